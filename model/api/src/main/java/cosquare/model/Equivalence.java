package cosquare.model;

import cosquare.analysis.theory.Comparison;
import cosquare.scene.text.Sentence;
import cosquare.teach.words.ComparisonWords;
import java.util.List;
import java.util.Optional;

/** Whether two matrices A and B are congruent, or *congruent. */
public final class Equivalence {
    private final Comparison comparison;
    private final int digits;

    Equivalence(Comparison comparison, int digits) {
        this.comparison = comparison;
        this.digits = digits;
    }

    public boolean holds() {
        return comparison.equivalent();
    }

    public Certainty certainty() {
        return Boundary.twin(Certainty.class, comparison.certainty());
    }

    /** If they are: the rows of an S with adj(S) A S = B. For two real matrices it is real whenever a real one exists. */
    public Optional<List<List<Complex>>> transform() {
        return Optional.ofNullable(comparison.transform()).map(s -> Complex.rows(s, digits));
    }

    /** If they are not: the first invariant that differs, in words. */
    public Optional<String> reason() {
        return ComparisonWords.reason(comparison).map(Sentence::plain);
    }
}
