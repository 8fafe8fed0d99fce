package cosquare.model.internal.derivation;

import cosquare.model.internal.derivation.Step.Panel;
import cosquare.model.internal.derivation.Step.Part;
import cosquare.model.internal.derivation.Step.Role;
import cosquare.model.internal.form.Block;
import cosquare.model.internal.formula.Tex;
import cosquare.model.internal.matrix.DoubleMatrix;
import cosquare.model.internal.matrix.Matrix;
import cosquare.model.internal.matrix.Relation;
import cosquare.model.internal.matrix.Scaling;
import cosquare.model.internal.number.Gaussian;
import cosquare.model.internal.trace.Basis;
import cosquare.model.internal.work.Lazy;
import java.util.List;
import java.util.function.Supplier;

/**
 * Makes the matrices that steps show.
 *
 * @param noise in floating point, the size relative to the largest entry below which a part is shown as zero
 * @param scaling {@code a} is D A D, for the matrix A that was given
 */
record Panels(Matrix a, Relation relation, double noise, Scaling scaling) {
    /** The matrix that the steps start from. */
    Supplier<Panel> start() {
        int power = scaling.powers().get(0);
        return panel(
                !scaling.isUniform() ? "DAD" : power == 0 ? "A" : "4^{" + power + "}A",
                () -> a,
                List.of(new Part(a.rows(), Role.PENDING, -1)));
    }

    static Role role(Block block) {
        if (block instanceof Block.Ray) {
            return Role.RAY;
        }
        return block instanceof Block.Pair ? Role.PAIR : block instanceof Block.Gamma ? Role.GAMMA : Role.SINGULAR;
    }

    Supplier<Panel> panel(String label, Supplier<Matrix> matrix, List<Part> parts) {
        return new Lazy<>(() -> new Panel(label, clean(matrix.get()), nonempty(parts)));
    }

    /** The whole matrix in a basis, multiplied out. */
    LazyStep.Stage stage(Supplier<Basis> source, Supplier<List<Part>> parts) {
        Supplier<Basis> basis = new Lazy<>(source);
        String label = Tex.adjoint("S", relation) + "AS";
        return new LazyStep.Stage(
                () -> scaling.times(basis.get().matrix()),
                new Lazy<>(() -> new Panel(label, clean(basis.get().carry(a, relation)), nonempty(parts.get()))));
    }

    private static List<Part> nonempty(List<Part> parts) {
        return parts.stream().filter(part -> part.size() > 0).toList();
    }

    private Matrix clean(Matrix matrix) {
        if (!(matrix instanceof DoubleMatrix doubles)) {
            return matrix.map(entry -> entry.mayBeZero() ? Gaussian.ZERO : entry);
        }
        double floor = noise * Math.pow(2, matrix.log2Max());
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
