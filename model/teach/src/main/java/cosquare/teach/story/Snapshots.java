package cosquare.teach.story;

import cosquare.algebra.matrix.DoubleMatrix;
import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.work.Lazy;
import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Formula;
import cosquare.scene.style.Ink;
import cosquare.solve.form.Diagnostics;
import cosquare.solve.trace.Basis;
import cosquare.solve.trace.Decomposition;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Makes the matrices that the steps of one answer show. */
public final class Snapshots {
    private final Decomposition answer;
    /** In floating point, the size relative to the largest entry below which a part is shown as zero. */
    private final double noise;

    public Snapshots(Decomposition answer) {
        this.answer = answer;
        Diagnostics floating = answer.diagnostics();
        noise = floating == null
                ? 0
                : Math.max(1e-11, 10 * floating.backwardError() * Math.min(floating.condition(), 100));
    }

    /** Before anything is done. */
    public Snapshot start() {
        return new Snapshot(
                () -> Matrix.identity(answer.matrix().rows()), () -> Panel.plain(Formula.of("A"), answer.matrix()));
    }

    /** The whole matrix in a basis of the trace, multiplied out. */
    public Snapshot traced(Supplier<Basis> source, Supplier<List<Panel.Part>> parts) {
        Supplier<Basis> basis = new Lazy<>(source);
        return stage(
                () -> answer.scaling().times(basis.get().matrix()),
                () -> basis.get().carry(answer.trace().matrix(), answer.relation()),
                parts);
    }

    /** The whole matrix in a basis of A's own coordinates. */
    public Snapshot in(Supplier<Matrix> source, Supplier<List<Panel.Part>> parts) {
        Supplier<Matrix> basis = new Lazy<>(source);
        return stage(basis, () -> answer.matrix().congruence(basis.get(), answer.relation()), parts);
    }

    private Snapshot stage(Supplier<Matrix> transform, Supplier<Matrix> whole, Supplier<List<Panel.Part>> parts) {
        Formula label = Formula.of("‹1›AS", adjoint());
        return new Snapshot(transform, new Lazy<>(() -> new Panel(label, clean(whole.get()), parts.get())));
    }

    /** The canonical matrix, reached by this S. */
    public Snapshot end(Supplier<Matrix> transform) {
        return new Snapshot(
                new Lazy<>(transform),
                new Lazy<>(() -> new Panel(Formula.of("C"), answer.canonical(), parts(answer.everyBlock()))));
    }

    /** adj(S) A S multiplied out, with its three factors. */
    public StepMatrices product(Snapshot end) {
        Matrix s = end.transform().get();
        return StepMatrices.still(end.whole().get())
                .naming(List.of(
                        Panel.plain(adjoint(), s.adjoint(answer.relation())),
                        Panel.plain(Formula.of("A"), answer.matrix()),
                        Panel.plain(Formula.of("S"), s)));
    }

    private Formula adjoint() {
        return Compose.adjoint(Formula.of("S"), answer.relation());
    }

    /** A part for each of these blocks. */
    public List<Panel.Part> parts(List<Integer> blocks) {
        return blocks.stream()
                .map(index -> new Panel.Part(
                        answer.blocks().get(index).size(),
                        Ink.of(answer.blocks().get(index)),
                        Set.of(index)))
                .toList();
    }

    /** These parts, and then one for each singular block. */
    public List<Panel.Part> beforeSingular(List<Panel.Part> regular) {
        return Stream.concat(regular.stream(), parts(answer.singularBlocks()).stream())
                .toList();
    }

    /** With what is zero in theory made exactly zero. */
    public Matrix clean(Matrix matrix) {
        return clean(matrix, matrix.log2Max());
    }

    /** The same for a matrix that was computed from numbers as large as 2^size. */
    public Matrix clean(Matrix matrix, double size) {
        if (!(matrix instanceof DoubleMatrix doubles)) {
            return matrix.map(entry -> entry.mayBeZero() ? Gaussian.ZERO : entry);
        }
        double floor = noise * Math.pow(2, size);
        double[][] re = new double[matrix.rows()][matrix.columns()];
        double[][] im = new double[matrix.rows()][matrix.columns()];
        for (int r = 0; r < matrix.rows(); r++) {
            for (int c = 0; c < matrix.columns(); c++) {
                re[r][c] = Math.abs(doubles.real(r, c)) < floor ? 0 : doubles.real(r, c);
                im[r][c] = Math.abs(doubles.imag(r, c)) < floor ? 0 : doubles.imag(r, c);
            }
        }
        return DoubleMatrix.wrap(re, im);
    }
}
