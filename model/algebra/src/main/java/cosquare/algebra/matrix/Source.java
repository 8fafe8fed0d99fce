package cosquare.algebra.matrix;

import java.util.Optional;

/** A square matrix as the engine takes it: entries that can be evaluated to any precision. */
public interface Source {
    int order();

    /**
     * The entries: Gaussian rationals where they are known to be, decimals as written, and otherwise radicals or balls
     * computed with this many bits. Throws {@code Refusal} for an entry that has no value.
     */
    Matrix evaluate(int bits);

    /** The nearest doubles, found quickly; empty if an entry is outside their range. */
    Optional<DoubleMatrix> doubles();

    /** 0 for entries that are meant exactly; for rounded data its unit roundoff, 2⁻⁵³ or 2⁻²⁴. */
    double roundoff();

    /**
     * The bits between the largest and the smallest magnitudes of all subexpressions, 1 and the last digits of literals
     * included. The precise arithmetic starts beyond it.
     */
    int spanBits();

    /**
     * The place value of the last digit, when the entries look like a printout rounded to three or more decimals or
     * significant digits: 10⁻⁴ for MATLAB's short format. Otherwise 0.
     */
    double lastDigit();
}
