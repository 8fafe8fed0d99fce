package cosquare.solve.trace;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Columns with a factor each. The square roots stay in the factors, so that products of the columns stay rational. */
public record Basis(Matrix columns, List<Scalar> factors) {
    public static Basis of(Matrix columns) {
        return new Basis(columns, Collections.nCopies(columns.columns(), Gaussian.ONE));
    }

    public static Basis beside(List<Basis> parts) {
        return new Basis(
                Matrix.beside(parts.stream().map(Basis::columns).toList()),
                parts.stream().flatMap(part -> part.factors.stream()).toList());
    }

    /**
     * The power of 2 to give the first vectors and take from the second, which their form does not notice. Equal sizes keep
     * S well conditioned, but exact numbers of everyday size read better as they are.
     */
    public static int evening(Matrix first, Matrix second) {
        int power = (int) Math.round((second.log2Max() - first.log2Max()) / 2);
        return first.isExact() && second.isExact() && Math.abs(power) <= 6 ? 0 : power;
    }

    /** Powers of 2 that bring the columns to about 2^size. A column within 2^32 of that is left as it is. */
    public static List<Scalar> taming(Matrix columns, double size) {
        return IntStream.range(0, columns.columns())
                .map(c -> (int) Math.round(size - columns.columns(c, c + 1).log2Max()))
                .<Scalar>mapToObj(power -> Gaussian.ONE.timesPowerOfTwo(Math.abs(power) <= 32 ? 0 : power))
                .toList();
    }

    /** The same vectors, given that their coordinates refer to the columns of {@code outer}. */
    public Basis within(Matrix outer) {
        return new Basis(outer.times(columns), factors);
    }

    /** This basis times a block diagonal change. Within each of its blocks, the factors here must be equal. */
    public Basis then(Basis change) {
        return new Basis(
                columns.times(change.columns),
                IntStream.range(0, factors.size())
                        .mapToObj(k -> factors.get(k).multiply(change.factors.get(k)))
                        .toList());
    }

    /** The vectors {@code from} to {@code to − 1}. */
    public Basis part(int from, int to) {
        return new Basis(columns.columns(from, to), factors.subList(from, to));
    }

    public Matrix matrix() {
        return columns.scaledColumns(factors);
    }

    /** adj(S) · form · S. */
    public Matrix carry(Matrix form, Relation relation) {
        Matrix right = form.congruence(columns, relation).scaledColumns(factors);
        return right.adjoint(relation).scaledColumns(factors).adjoint(relation);
    }
}
