package cosquare.analysis.explore;

import cosquare.algebra.matrix.DoubleMatrix;
import cosquare.algebra.matrix.Echelon;
import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Rounded;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.work.Lazy;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.solve.form.Block;
import cosquare.solve.form.Value;
import cosquare.solve.trace.Decomposition;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Gives some blocks of a form a new parameter, and keeps the others: A′ = adj(P) C′ P with P = S⁻¹. Rounding A′ would burst
 * every Jordan block, so the exact version rounds P and the parameters instead, and multiplies out.
 */
public final class BlockEditor {
    /** The largest order that can be dragged. */
    public static final int LARGEST = 64;

    /** The largest entries that are tried for the rows of P, in turn. */
    private static final int[] REACHES = {1, 2, 3, 5, 8, 20, 100, 10_000, 1_000_000};

    /** The rounded P may be this much worse conditioned than its order. */
    private static final double CONDITION_PER_ROW = 40;

    private final Decomposition form;
    private final Set<Integer> moved;
    private final Supplier<DoubleMatrix> inverse;

    /** {@code moved} are the positions of rays, or of pairs. Nothing slow is done until a matrix is asked for. */
    public BlockEditor(Decomposition form, Set<Integer> moved) {
        this.form = form;
        this.moved = moved;
        int power = (int) form.transform().log2Max();
        inverse = new Lazy<>(() -> DoubleMatrix.of(form.transform().timesPowerOfTwo(-power))
                .inverse()
                .scaled(new Rounded(Math.abs(power) < 400 ? Math.scalb(1.0, -power) : 1, 0)));
    }

    /** A′ in doubles, which moves continuously with the parameter. */
    public DoubleMatrix preview(Value parameter) {
        List<Block> blocks = new ArrayList<>(form.blocks());
        moved.forEach(k -> blocks.set(
                k,
                blocks.get(k) instanceof Block.Ray ray
                        ? new Block.Ray(ray.size(), parameter, ray.asGamma())
                        : new Block.Pair(blocks.get(k).size(), parameter)));
        return DoubleMatrix.of(DoubleMatrix.of(Block.directSum(blocks)).congruence(inverse.get(), form.relation()));
    }

    /** For rounded data: A + adj(P) (C′ − C) P, which changes only those blocks, and stays rounded to the same precision. */
    public Entries measured(Value parameter, double roundoff) {
        Matrix unmoved = DoubleMatrix.of(form.canonical()).congruence(inverse.get(), form.relation());
        Matrix next = preview(parameter).minus(unmoved).plus(form.matrix());
        return Entries.of(next.rows(), (r, c) -> {
            Scalar z = next.get(r, c);
            return roundoff > 1e-10 ? Entry.ofSingle((float) z.real(), (float) z.imag()) : Entry.of(z.real(), z.imag());
        });
    }

    /**
     * A′ with short exact entries. Rational eigenvalues and multiples of 15° are kept, and the others move by at most the
     * resolution, relative to their modulus.
     */
    public Entries rebuilt(Value parameter, double resolution) {
        List<Matrix> rational = new ArrayList<>();
        List<Matrix> rooted = new ArrayList<>();
        for (int k = 0; k < form.blocks().size(); k++) {
            Block block = form.blocks().get(k);
            Matrix plain = block.matrix();
            Matrix withRoot = Matrix.zero(block.size(), block.size());
            if (block instanceof Block.Ray ray) {
                Nearby.Direction w = Nearby.direction(moved.contains(k) ? parameter : ray.direction(), resolution);
                Matrix unit = new Block.Ray(ray.size(), Value.of(Gaussian.ONE), ray.asGamma()).matrix();
                plain = unit.scaled(w.rational());
                withRoot = unit.scaled(w.timesRootThree());
            } else if (block instanceof Block.Pair pair) {
                plain = new Block.Pair(
                                pair.size(),
                                Value.of(Nearby.pairParameter(
                                        moved.contains(k) ? parameter : pair.mu(), resolution, form.relation())))
                        .matrix();
            }
            rational.add(plain);
            rooted.add(withRoot);
        }
        Matrix p = shortInverse();
        Relation relation = form.relation();
        Matrix first = Matrix.directSum(rational).congruence(p, relation);
        Matrix second = Matrix.directSum(rooted).congruence(p, relation);
        return Entries.of(p.rows(), (r, c) -> entry(first.get(r, c), second.get(r, c)));
    }

    private static Entry entry(Scalar rational, Scalar timesRootThree) {
        if (timesRootThree.isZero()) {
            return Entry.of(rational);
        }
        String factor = timesRootThree.toString();
        String root = (timesRootThree.re().isZero() || timesRootThree.im().isZero()
                ? factor.replaceAll("^(-?)1$", "$1")
                : "(" + factor + ")");
        root += (root.isEmpty() || root.equals("-") ? "" : "*") + "sqrt(3)";
        return Entry.of(rational.isZero() ? root : rational + (root.startsWith("-") ? "" : "+") + root);
    }

    /** P in small Gaussian integers. Any nonsingular matrix would give the same form; this one has the pattern of the true P. */
    private Matrix shortInverse() {
        DoubleMatrix p = inverse.get();
        int n = p.rows();
        List<Scalar> shapes = IntStream.range(0, n)
                .mapToObj(r -> shape(p.block(r, r + 1, 0, n)))
                .toList();
        for (int reach : REACHES) {
            Matrix rounded = Matrix.of(n, n, (r, c) -> {
                Scalar z = p.get(r, c).multiply(shapes.get(r));
                return Gaussian.of(Math.round(z.real() * reach), Math.round(z.imag() * reach));
            });
            if (Echelon.of(rounded).rank() == n && isFair(DoubleMatrix.of(rounded))) {
                return rounded;
            }
        }
        // S is too ill-conditioned to round, and the blocks themselves are a matrix with this form.
        return Matrix.identity(n);
    }

    /** The factor that makes a row's largest entry 1. */
    private static Scalar shape(Matrix row) {
        return row.entries().stream()
                .reduce((x, y) -> y.log2Abs() > x.log2Abs() + 1e-9 ? y : x)
                .orElseThrow()
                .inverse();
    }

    private static boolean isFair(DoubleMatrix p) {
        return p.norm() * p.inverse().norm() <= CONDITION_PER_ROW * p.rows();
    }
}
