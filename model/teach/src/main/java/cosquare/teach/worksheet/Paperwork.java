package cosquare.teach.worksheet;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.solve.form.Block;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.working.Working;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides whether a matrix can be reduced on paper, and is worth reducing. */
final class Paperwork {
    private static final int LARGEST_PART = 9;

    /** Of the squares of the entries of S. Up to order 4 they may have this many, and 2 more for each row beyond. */
    private static final int MOST_BITS = 12;

    /** Up to this order, no operation by hand takes an entry much beyond 2 to the power below. */
    private static final int LARGEST_WATCHED = 4;

    private static final int LOG2_LARGEST_ON_THE_WAY = 5;

    private Paperwork() {}

    /** The real and imaginary parts have one digit, and few entries are zero, which would give the blocks away. */
    static boolean isPresentable(Matrix matrix) {
        List<Scalar> entries = matrix.entries();
        return entries.stream().allMatch(z -> Math.max(Math.abs(z.real()), Math.abs(z.imag())) <= LARGEST_PART)
                && entries.stream().filter(Scalar::isZero).count() <= (matrix.rows() - 1L) * (matrix.rows() - 2) / 2;
    }

    /** Whether it is not canonical already, and each way reaches its form with short numbers. A released seed depends on this. */
    static boolean isWorkable(Decomposition form) {
        if (!form.canonical().isRational()
                || form.matrix().minus(form.canonical()).mayBeZero()) {
            return false;
        }
        Working working = Working.unpeeled(form);
        return Stream.of(
                                form.transform(),
                                working.evidence().transform(form),
                                working.end().transform())
                        .allMatch(transform -> hasOneRootPerBlock(transform, form.blocks()))
                && (form.matrix().rows() > LARGEST_WATCHED
                        || IntStream.rangeClosed(0, working.legs().size())
                                .allMatch(made -> working.after(made).matrix().log2Max() <= LOG2_LARGEST_ON_THE_WAY));
    }

    /** Whether the columns of each block are Gaussian rationals times one square root of a rational number. */
    static boolean hasOneRootPerBlock(Matrix transform, List<Block> blocks) {
        int bits = MOST_BITS + 2 * Math.max(0, transform.rows() - 4);
        int from = 0;
        for (Block block : blocks) {
            List<Scalar> entries = transform.columns(from, from + block.size()).entries().stream()
                    .filter(entry -> !entry.isZero())
                    .toList();
            Scalar first = entries.get(0);
            boolean simple = first.multiply(first.conjugate()) instanceof Gaussian
                    && entries.stream()
                            .allMatch(entry ->
                                    entry.multiply(first) instanceof Gaussian product && product.bitLength() <= bits);
            if (!simple) {
                return false;
            }
            from += block.size();
        }
        return true;
    }
}
