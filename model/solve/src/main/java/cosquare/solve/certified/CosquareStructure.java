package cosquare.solve.certified;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.number.Undecided;
import cosquare.algebra.polynomial.Polynomial;
import cosquare.solve.form.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;

/** The cosquare of a regular part, and its Jordan structure. */
interface CosquareStructure {
    /**
     * One eigenvalue.
     *
     * @param sizes of its Jordan blocks, ascending
     * @param basis of its generalized eigenspace
     * @param onCircle whether its modulus is 1
     */
    record Root(Value value, List<Integer> sizes, Matrix basis, BooleanSupplier onCircle) {}

    Polynomial characteristic();

    List<Root> roots(int bits);

    /** The ascending Jordan sizes, from the dimensions of ker N, ker N², … up to the full multiplicity. */
    static List<Integer> sizes(List<Integer> nullities) {
        List<Integer> sizes = new ArrayList<>();
        int last = nullities.size() - 1;
        for (int k = 0; k <= last; k++) {
            int count =
                    2 * nullities.get(k) - (k == 0 ? 0 : nullities.get(k - 1)) - nullities.get(Math.min(k + 1, last));
            if (count < 0) {
                throw new Undecided("the ranks fit no Jordan form");
            }
            sizes.addAll(Collections.nCopies(count, k + 1));
        }
        return sizes;
    }
}
