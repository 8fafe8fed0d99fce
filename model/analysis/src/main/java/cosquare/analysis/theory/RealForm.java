package cosquare.analysis.theory;

import cosquare.algebra.matrix.DoubleMatrix;
import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.matrix.Schur;
import cosquare.algebra.matrix.Source;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.number.Undecided;
import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Entries;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Block;
import cosquare.solve.form.Options;
import cosquare.solve.form.Value;
import cosquare.solve.reduction.MatrixFunctions;
import cosquare.solve.trace.Decomposition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The canonical form of a real matrix under real congruence. Real matrices are congruent by a real S exactly when they are
 * *congruent, so it is the form under *congruence with conjugate blocks joined.
 *
 * @param transform a real S with SᵀAS the direct sum of the blocks
 */
public record RealForm(Decomposition decomposition, List<RealBlock> blocks, Matrix transform) {
    /** The refusal of a matrix with an entry that is not real. */
    public static final class NotReal extends Refusal {
        private static final long serialVersionUID = 1L;

        private NotReal(int row, int column) {
            super(new Entries.BadEntry(row, column, "the entry is not real, and only a real matrix has a real form")
                    .message());
        }
    }

    /** Throws {@link NotReal} unless the matrix is real. */
    public static RealForm of(Source source, Options options, Consumer<String> stage) {
        Matrix a = source.doubles()
                .filter(doubles -> source.roundoff() > 0)
                .map(Matrix.class::cast)
                .orElseGet(() -> source.evaluate(128 + 2 * source.spanBits()));
        for (int k = 0; k < a.rows() * a.rows(); k++) {
            if (!a.get(k / a.rows(), k % a.rows()).im().mayBeZero()) {
                throw new NotReal(k / a.rows(), k % a.rows());
            }
        }
        Options star = options.withRelation(Relation.STAR).withGamma(true);
        return Digits.untilSure(
                star.withMethod(Engine.method(source, star)),
                more -> of(Engine.decompose(source, more.withMethod(star.method()), stage), Digits.sureBits(options)));
    }

    public static boolean isReal(Matrix matrix) {
        return matrix.entries().stream().allMatch(entry -> entry.im().mayBeZero());
    }

    public static boolean isSymmetric(Matrix matrix) {
        return matrix.minus(matrix.transpose()).mayBeZero();
    }

    /** Of the quadratic form, if the matrix is symmetric. */
    public Optional<Inertia> inertia() {
        return isSymmetric(decomposition.matrix())
                ? Inertia.of(blocks.stream().map(RealBlock::complex).toList(), Scalar::mayBeZero)
                : Optional.empty();
    }

    /** With the S that a derivation of {@code told} ends on, if that is real and gives this very form. */
    public Optional<RealForm> by(Decomposition told, Matrix derived) {
        return isReal(derived) && told.canonical().minus(canonical()).mayBeZero()
                ? Optional.of(new RealForm(decomposition, blocks, derived.map(Scalar::re)))
                : Optional.empty();
    }

    public Matrix canonical() {
        return Matrix.directSum(blocks.stream().map(RealBlock::matrix).toList());
    }

    /** From a form under *congruence that writes its rays with Γ. */
    static RealForm of(Decomposition form, int bits) {
        int working = 2 * Digits.sureBits(form.options());
        Scalar half = Gaussian.HALF.sqrt(working);
        List<RealBlock> blocks = new ArrayList<>();
        List<Matrix> columns = new ArrayList<>();
        List<Integer> left = new ArrayList<>(form.everyBlock());
        while (!left.isEmpty()) {
            int one = left.get(0);
            int other = conjugate(form, one, left);
            left.removeAll(List.of(one, other));
            if (one == other) {
                blocks.add(new RealBlock(withRealParameter(form.blocks().get(one)), false));
                columns.add(form.columnsOf(List.of(one)));
            } else {
                boolean upper =
                        form.blocks().get(one).parameter().orElseThrow().im().sign() > 0;
                Matrix x = form.columnsOf(List.of(upper ? one : other));
                // At two different eigenvalues the conjugate vectors serve, and keep S real and exact.
                Matrix y = form.eigenvalueOf(one) == form.eigenvalueOf(other)
                        ? form.columnsOf(List.of(upper ? other : one))
                        : x.conjugate();
                Matrix sums = x.plus(y).scaled(half);
                Matrix differences = y.minus(x).scaled(half).scaled(Gaussian.I);
                blocks.add(new RealBlock(form.blocks().get(upper ? one : other), true));
                columns.add(Matrix.of(
                        x.rows(), 2 * x.columns(), (r, c) -> (c % 2 == 0 ? sums : differences).get(r, c / 2)));
            }
        }
        RealForm real = new RealForm(form, List.copyOf(blocks), realTransform(Matrix.beside(columns), working));
        Digits.check(form, real.transform, real.canonical(), Relation.TRANSPOSE, bits);
        return real;
    }

    /** The block, among those left, that is the conjugate of this one: itself if it is real. In floating point, the nearest. */
    private static int conjugate(Decomposition form, int index, List<Integer> left) {
        Block block = form.blocks().get(index);
        Value own = block.parameter().orElse(null);
        if (own == null) {
            return index;
        }
        Scalar sought = own.number().conjugate();
        Function<Integer, Scalar> gap =
                k -> form.blocks().get(k).parameter().orElseThrow().number().subtract(sought);
        Stream<Integer> alike = left.stream()
                .filter(k -> form.blocks().get(k).size() == block.size()
                        && form.blocks().get(k).kind().equals(block.kind()));
        return (form.diagnostics() != null
                        ? alike.min(Comparator.comparingDouble(k -> gap.apply(k).log2Abs()))
                        : own.im().mayBeZero()
                                ? Optional.of(index)
                                : alike.filter(k -> k != index && gap.apply(k).mayBeZero())
                                        .findFirst())
                .orElseThrow(() -> new Undecided("a block has no conjugate"));
    }

    private static Block withRealParameter(Block block) {
        if (block instanceof Block.Ray ray) {
            return new Block.Ray(
                    ray.size(),
                    Value.of(Gaussian.of(ray.coefficient().re().sign())).turned(1 - ray.size()),
                    true);
        }
        return block instanceof Block.Pair pair
                ? new Block.Pair(pair.size(), Value.of(pair.mu().re()))
                : block;
    }

    /**
     * For T*AT = C with A and C real, conj(T)·M^(−1/2) is real and does the same, where M = T⁻¹conj(T). The root has its cut
     * in the widest gap between the angles of the eigenvalues of M.
     */
    static Matrix realTransform(Matrix t, int bits) {
        if (t.entries().stream().allMatch(entry -> entry.im().isZero())) {
            return t;
        }
        Matrix near = t instanceof DoubleMatrix || t.isRational() ? t : t.map(z -> z.toBall(bits));
        Matrix m = near.solve(near.conjugate());
        double[] angles = Schur.eigenvalues(DoubleMatrix.of(m)).stream()
                .mapToDouble(Scalar::argument)
                .sorted()
                .toArray();
        IntToDoubleFunction gap = k -> (k + 1 < angles.length ? angles[k + 1] : angles[0] + 2 * Math.PI) - angles[k];
        int widest = IntStream.range(0, angles.length)
                .boxed()
                .max(Comparator.comparingDouble(gap::applyAsDouble))
                .orElseThrow();
        double quarter = Math.IEEEremainder(Math.PI - angles[widest] - gap.applyAsDouble(widest) / 2, 2 * Math.PI) / 4;
        // A rational point of the circle, whose square turns that gap onto the negative axis.
        Gaussian w = Gaussian.of(4096, Math.round(4096 * Math.tan(quarter)));
        Scalar turn = w.divide(w.conjugate());
        return near.conjugate()
                .times(MatrixFunctions.inverseRoot(m.scaled(turn.multiply(turn)), bits))
                .scaled(turn)
                .map(Scalar::re);
    }
}
