package cosquare.analysis.theory;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.scene.formula.Tex;
import cosquare.solve.form.Block;
import cosquare.solve.form.Value;
import cosquare.solve.reduction.Arithmetic;
import cosquare.solve.reduction.Exchange;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The pair that Theorem 3 lists for one block.
 *
 * @param formula the pair in the paper's notation, in LaTeX, with its sign
 * @param parameters c; a and b; μ; or ν
 */
public record PairBlock(Block block, Matrix first, Matrix second, String formula, List<Parameter> parameters) {
    /** {@code name} is LaTeX. */
    public record Parameter(String name, Value value) {}

    /** Such as "a = 1, b ≈ 0.5", in LaTeX; empty if there are none. */
    public String parametersTex() {
        return parameters.stream().map(p -> Tex.equation(p.name, p.value)).collect(Collectors.joining(", \\; "));
    }

    static PairBlock of(Block block, Relation relation, boolean alternative) {
        String n = "_{" + block.size() + "}";
        Matrix c = block.matrix();
        Matrix sum = c.plus(c.transpose());
        Matrix difference = c.minus(c.transpose());
        if (block instanceof Block.Singular) {
            boolean star = relation == Relation.STAR;
            return new PairBlock(
                    block,
                    sum,
                    star ? difference.scaled(Gaussian.I) : difference,
                    pair("M" + n, (star ? "iN" : "N") + n),
                    List.of());
        }
        if (block instanceof Block.Gamma) {
            String formula = block.size() % 2 == 1 ? pair("X" + n, "Y" + n) : pair("Y" + n, "X" + n);
            return new PairBlock(
                    block, sum.scaled(Gaussian.HALF), difference.scaled(Gaussian.HALF), formula, List.of());
        }
        if (block instanceof Block.Ray ray) {
            return ofRay(ray);
        }
        Block.Pair pair = (Block.Pair) block;
        if (relation == Relation.STAR || alternative) {
            return relation == Relation.STAR ? hermitian(pair) : alternative(pair);
        }
        String j = "J_{" + block.size() / 2 + "}";
        String formula = pair(skew(j + "(\\mu+1)", j + "(\\mu+1)^{T}"), skew(j + "(\\mu-1)", "-" + j + "(\\mu-1)^{T}"));
        return new PairBlock(block, sum, difference, formula, List.of(new Parameter("\\mu", pair.mu())));
    }

    /** The theorem leaves ± open. It is the sign of Re λ, and for λ = ±i that of (−1)ⁿ⁻¹ Im λ. */
    private static PairBlock ofRay(Block.Ray ray) {
        int n = ray.size();
        Value lambda = ray.direction();
        String delta = "\\Delta_{" + n + "}";
        boolean upright = lambda.re().isZero();
        Gaussian sign = Gaussian.of(
                upright
                        ? (n % 2 == 1 ? 1L : -1L) * lambda.im().sign()
                        : lambda.re().sign());
        String mark = sign.sign() < 0 ? "-" : "+";
        Matrix reversal = Block.delta(n, sign, Gaussian.ZERO);
        if (upright) {
            return new PairBlock(
                    ray,
                    Block.delta(n, Gaussian.ZERO, sign),
                    reversal,
                    mark + pair(delta + "(0,1)", delta + "(1,0)"),
                    List.of());
        }
        Scalar c = lambda.im().divide(lambda.re());
        return new PairBlock(
                ray,
                reversal,
                Block.delta(n, c.multiply(sign), sign),
                mark + pair(delta + "(1,0)", delta + "(c,1)"),
                List.of(new Parameter("c", Value.of(c))));
    }

    private static PairBlock hermitian(Block.Pair pair) {
        int m = pair.size() / 2;
        Scalar mu = pair.mu().number();
        Scalar below = mu.add(Gaussian.ONE).norm();
        Scalar a = pair.mu().im().timesPowerOfTwo(1).divide(below).re();
        Scalar b = mu.norm().subtract(Gaussian.ONE).divide(below).re();
        Matrix jordan = Block.jordan(m, a.add(b.multiply(Gaussian.I)));
        String j = "J_{" + m + "}(a+ib)";
        return new PairBlock(
                pair,
                Block.skewSum(Matrix.identity(m), Matrix.identity(m)),
                Block.skewSum(jordan, jordan.adjoint(Relation.STAR)),
                pair(skew("I_{" + m + "}", "I_{" + m + "}"), skew(j, j + "^{*}")),
                List.of(new Parameter("a", Value.of(a)), new Parameter("b", Value.of(b))));
    }

    private static PairBlock alternative(Block.Pair pair) {
        int m = pair.size() / 2;
        Matrix one = Matrix.identity(m);
        String i = "I_{" + m + "}";
        Scalar mu = pair.mu().number();
        if (mu.add(Gaussian.ONE).isZero()) {
            Matrix nilpotent = Block.jordan(m, Gaussian.ZERO);
            String j = "J_{" + m + "}(0)";
            return new PairBlock(
                    pair,
                    Block.skewSum(nilpotent, nilpotent.transpose()),
                    Block.skewSum(one, one.map(Scalar::negate)),
                    pair(skew(j, j + "^{T}"), skew(i, "-" + i)),
                    List.of());
        }
        Scalar nu = mu.subtract(Gaussian.ONE).divide(mu.add(Gaussian.ONE));
        Matrix jordan = Block.jordan(m, nu);
        String j = "J_{" + m + "}(\\nu)";
        return new PairBlock(
                pair,
                Block.skewSum(one, one),
                Block.skewSum(jordan, jordan.transpose().map(Scalar::negate)),
                pair(skew(i, i), skew(j, "-" + j + "^{T}")),
                List.of(new Parameter("\\nu", Value.of(nu))));
    }

    private static String pair(String first, String second) {
        return "\\left(" + first + ",\\; " + second + "\\right)";
    }

    private static String skew(String lower, String upper) {
        return "[" + lower + " \\diagdown " + (upper.startsWith("-") ? "{" + upper + "}" : upper) + "]";
    }

    /** T that takes the block to the matrix of this pair. These pairs are not simply the block's two parts. */
    Matrix transform(Relation relation, Arithmetic arithmetic) {
        int n = block.size();
        Matrix joined = PairSource.join(first, second, relation);
        if (block instanceof Block.Ray ray) {
            return Exchange.ofRay(ray, joined, arithmetic);
        }
        if (block instanceof Block.Pair pair) {
            // The Hermitian pair has μ on its second half.
            int[] order = IntStream.range(0, n)
                    .map(k -> relation == Relation.STAR ? (k + n / 2) % n : k)
                    .toArray();
            return Exchange.ofPair(pair, joined.select(order, order), relation, arithmetic)
                    .columns(order);
        }
        if (block instanceof Block.Gamma) {
            return Matrix.identity(n);
        }
        // The matrix is 2J, or 2Jᵀ for the Hermitian pair.
        return Matrix.of(
                n,
                n,
                (r, c) -> r == (relation == Relation.STAR ? n - 1 - c : c) ? Gaussian.of(1L + r % 2) : Gaussian.ZERO);
    }
}
