package cosquare.analysis.theory;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.solve.form.Block;
import cosquare.solve.form.Value;
import cosquare.solve.reduction.Arithmetic;
import cosquare.solve.reduction.Exchange;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The pair that Theorem 3 lists for one block.
 *
 * @param sign the ± before the pair of a ray, and otherwise 0
 * @param parameters by name: c; a and b; mu; or nu
 */
public record PairBlock(
        Block block, Matrix first, Matrix second, Listed listed, int sign, Map<String, Value> parameters) {
    /** The lines of the theorem's tables. */
    public enum Listed {
        SINGULAR,
        HERMITIAN_SINGULAR,
        ODD_GAMMA,
        EVEN_GAMMA,
        RAY,
        /** For λ = ±i. */
        UPRIGHT_RAY,
        PAIR,
        HERMITIAN_PAIR,
        /** Of the alternative table, as is the next. */
        PAIR_IN_NU,
        PAIR_AT_MINUS_ONE
    }

    static PairBlock of(Block block, Relation relation, boolean alternative) {
        Matrix c = block.matrix();
        Matrix sum = c.plus(c.transpose());
        Matrix difference = c.minus(c.transpose());
        if (block instanceof Block.Singular) {
            boolean star = relation == Relation.STAR;
            return new PairBlock(
                    block,
                    sum,
                    star ? difference.scaled(Gaussian.I) : difference,
                    star ? Listed.HERMITIAN_SINGULAR : Listed.SINGULAR,
                    0,
                    Map.of());
        }
        if (block instanceof Block.Gamma) {
            Listed listed = block.size() % 2 == 1 ? Listed.ODD_GAMMA : Listed.EVEN_GAMMA;
            return new PairBlock(
                    block, sum.scaled(Gaussian.HALF), difference.scaled(Gaussian.HALF), listed, 0, Map.of());
        }
        if (block instanceof Block.Ray ray) {
            return ofRay(ray);
        }
        Block.Pair pair = (Block.Pair) block;
        if (relation == Relation.STAR || alternative) {
            return relation == Relation.STAR ? hermitian(pair) : alternative(pair);
        }
        return new PairBlock(block, sum, difference, Listed.PAIR, 0, Map.of("mu", pair.mu()));
    }

    /** The theorem leaves ± open. It is the sign of Re λ, and for λ = ±i that of (−1)ⁿ⁻¹ Im λ. */
    private static PairBlock ofRay(Block.Ray ray) {
        int n = ray.size();
        Value lambda = ray.direction();
        boolean upright = lambda.re().isZero();
        Gaussian sign = Gaussian.of(
                upright
                        ? (n % 2 == 1 ? 1L : -1L) * lambda.im().sign()
                        : lambda.re().sign());
        Matrix reversal = Block.delta(n, sign, Gaussian.ZERO);
        if (upright) {
            return new PairBlock(
                    ray, Block.delta(n, Gaussian.ZERO, sign), reversal, Listed.UPRIGHT_RAY, sign.sign(), Map.of());
        }
        Scalar c = lambda.im().divide(lambda.re());
        return new PairBlock(
                ray,
                reversal,
                Block.delta(n, c.multiply(sign), sign),
                Listed.RAY,
                sign.sign(),
                Map.of("c", Value.of(c)));
    }

    private static PairBlock hermitian(Block.Pair pair) {
        int m = pair.size() / 2;
        Scalar mu = pair.mu().number();
        Scalar below = mu.add(Gaussian.ONE).norm();
        Scalar a = pair.mu().im().timesPowerOfTwo(1).divide(below).re();
        Scalar b = mu.norm().subtract(Gaussian.ONE).divide(below).re();
        Matrix jordan = Block.jordan(m, a.add(b.multiply(Gaussian.I)));
        return new PairBlock(
                pair,
                Block.skewSum(Matrix.identity(m), Matrix.identity(m)),
                Block.skewSum(jordan, jordan.adjoint(Relation.STAR)),
                Listed.HERMITIAN_PAIR,
                0,
                new TreeMap<>(Map.of("a", Value.of(a), "b", Value.of(b))));
    }

    private static PairBlock alternative(Block.Pair pair) {
        int m = pair.size() / 2;
        Matrix one = Matrix.identity(m);
        Scalar mu = pair.mu().number();
        if (mu.add(Gaussian.ONE).isZero()) {
            Matrix nilpotent = Block.jordan(m, Gaussian.ZERO);
            return new PairBlock(
                    pair,
                    Block.skewSum(nilpotent, nilpotent.transpose()),
                    Block.skewSum(one, one.map(Scalar::negate)),
                    Listed.PAIR_AT_MINUS_ONE,
                    0,
                    Map.of());
        }
        Scalar nu = mu.subtract(Gaussian.ONE).divide(mu.add(Gaussian.ONE));
        Matrix jordan = Block.jordan(m, nu);
        return new PairBlock(
                pair,
                Block.skewSum(one, one),
                Block.skewSum(jordan, jordan.transpose().map(Scalar::negate)),
                Listed.PAIR_IN_NU,
                0,
                Map.of("nu", Value.of(nu)));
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
