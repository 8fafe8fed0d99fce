package cosquare.model;

import cosquare.analysis.theory.PairForm;
import java.util.List;

/** The canonical pair of Theorem 3, with an R that reduces both given matrices to it at once. */
public final class CanonicalPair {
    private final PairForm pair;
    private final int digits;

    CanonicalPair(PairForm pair, int digits) {
        this.pair = pair;
        this.digits = digits;
    }

    public Certainty certainty() {
        return Boundary.twin(Certainty.class, pair.decomposition().certainty());
    }

    /** The blocks of H + iK or of S + C that the summands of the pair belong to. */
    public List<CanonicalBlock> blocks() {
        return CanonicalBlock.of(pair.decomposition().blocks(), digits);
    }

    public List<List<Complex>> first() {
        return Complex.rows(pair.first(), digits);
    }

    public List<List<Complex>> second() {
        return Complex.rows(pair.second(), digits);
    }

    /** The rows of R. */
    public List<List<Complex>> transform() {
        return Complex.rows(pair.transform(), digits);
    }
}
