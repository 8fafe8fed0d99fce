package cosquare.solve.reduction;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.solve.form.Eigenvalue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The decisions that a reduction needs. Sums, products and solutions belong to {@link Matrix}; ranks and the spectrum
 * are where the arithmetics differ. Any method may throw {@code Undecided}.
 */
public interface Arithmetic {
    /** Bases that together span the whole space. In floating point, together they are unitary. */
    record Split(Matrix complement, Matrix kernel) {}

    /**
     * An eigenvalue with its part of the space.
     *
     * @param basis of the generalized eigenspace, followed for a pair by one of its mirror's, in columns of moderate size
     * @param form the matrix in that basis
     */
    record Eigenspace(Eigenvalue eigenvalue, Matrix basis, Matrix form) {}

    /** The eigenspaces in any order, and the characteristic polynomial as a row if it is known. */
    record Spectrum(List<Eigenspace> spaces, @Nullable Matrix characteristic) {}

    /** Decides the rank of a block of a matrix that is congruent to A. */
    Split kernel(Matrix matrix);

    /** For a matrix whose kernel is known to have this dimension. */
    Split kernel(Matrix matrix, int nullity);

    /** The rounds that split off the singular blocks of A. */
    Staircase staircase(Matrix a, Relation relation);

    /** Of the cosquare of a nonsingular matrix. */
    Spectrum spectrum(Matrix regular, Relation relation);

    /** The precision of roots that cannot be exact. */
    int bits();
}
