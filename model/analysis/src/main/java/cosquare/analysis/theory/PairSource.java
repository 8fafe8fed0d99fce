package cosquare.analysis.theory;

import cosquare.algebra.matrix.DoubleMatrix;
import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.matrix.Source;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Entries;
import java.util.Optional;

/** The matrix of a pair: H + iK for two Hermitian matrices, or S + C for a symmetric and a skew-symmetric one. */
public record PairSource(Source first, Source second, Relation relation) implements Source {
    /** Rounded data may miss its symmetry by this many roundings of its largest entry. */
    private static final double ROUNDINGS = 64;

    /** An entry that breaks the symmetry of one of the two matrices. */
    public static final class Asymmetry extends Refusal {
        private static final long serialVersionUID = 1L;

        private final boolean inFirst;
        private final transient Entries.BadEntry entry;

        private Asymmetry(boolean inFirst, String symmetry, Entries.BadEntry entry) {
            super("The " + (inFirst ? "first" : "second") + " matrix must be " + symmetry + ". " + entry.message());
            this.inFirst = inFirst;
            this.entry = entry;
        }

        public boolean inFirst() {
            return inFirst;
        }

        public Entries.BadEntry entry() {
            return entry;
        }
    }

    /** Throws {@link Asymmetry} naming the entry that breaks a symmetry. */
    public PairSource {
        if (first.order() != second.order()) {
            throw new Refusal("The two matrices must have the same order, but the first has " + first.order()
                    + " and the second " + second.order() + ".");
        }
        requireSymmetry(first, relation, true);
        requireSymmetry(second, relation, false);
    }

    private static void requireSymmetry(Source source, Relation relation, boolean isFirst) {
        int sign = isFirst || relation == Relation.STAR ? 1 : -1;
        String symmetry = relation == Relation.STAR ? "Hermitian" : isFirst ? "symmetric" : "skew-symmetric";
        Optional<DoubleMatrix> rounded = source.roundoff() > 0 ? source.doubles() : Optional.empty();
        Matrix matrix = rounded.isPresent() ? rounded.get() : withoutRadicals(source, 256 + 4 * source.spanBits());
        double allowed = matrix.log2Max() + Math.log(ROUNDINGS * source.roundoff()) / Math.log(2);
        Matrix defect = matrix.minus(matrix.adjoint(relation).scaled(Gaussian.of(sign)));
        for (int r = 0; r < matrix.rows(); r++) {
            for (int c = 0; c <= r; c++) {
                Scalar miss = defect.get(r, c);
                if (!miss.mayBeZero() && !(miss.log2Abs() <= allowed)) {
                    String partner = (relation == Relation.STAR
                                    ? "the conjugate of "
                                    : sign < 0 ? "the negative of " : "equal to ")
                            + "the entry in row " + (c + 1) + ", column " + (r + 1);
                    String wanted = r != c ? partner : relation == Relation.STAR ? "real" : "zero";
                    throw new Asymmetry(isFirst, symmetry, new Entries.BadEntry(r, c, "the entry is not " + wanted));
                }
            }
        }
    }

    /** first + i·second, or first + second. */
    static Matrix join(Matrix first, Matrix second, Relation relation) {
        return first.plus(relation == Relation.STAR ? second.scaled(Gaussian.I) : second);
    }

    @Override
    public int order() {
        return first.order();
    }

    @Override
    public Matrix evaluate(int bits) {
        return join(withoutRadicals(first, bits), withoutRadicals(second, bits), relation);
    }

    private static Matrix withoutRadicals(Source source, int bits) {
        return source.evaluate(bits).map(z -> z instanceof Gaussian ? z : z.toBall(bits));
    }

    @Override
    public Optional<DoubleMatrix> doubles() {
        return first.doubles().flatMap(x -> second.doubles().map(y -> DoubleMatrix.of(join(x, y, relation))));
    }

    @Override
    public double roundoff() {
        return Math.max(first.roundoff(), second.roundoff());
    }

    @Override
    public int spanBits() {
        return first.spanBits() + second.spanBits();
    }

    @Override
    public double lastDigit() {
        return Math.max(first.lastDigit(), second.lastDigit());
    }
}
