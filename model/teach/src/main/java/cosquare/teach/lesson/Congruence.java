package cosquare.teach.lesson;

import cosquare.algebra.matrix.Relation;
import cosquare.input.entry.Entries;
import cosquare.scene.formula.Formula;
import cosquare.solve.form.Options;
import cosquare.teach.words.FormNotation;
import java.util.stream.IntStream;

/** The relations that a user chooses between. Real congruence is *congruence of a real matrix, with a real S. */
public enum Congruence {
    STAR("*Congruence", Relation.STAR),
    TRANSPOSE("Congruence", Relation.TRANSPOSE),
    REAL("Real congruence", Relation.STAR);

    private final String title;
    private final Relation relation;

    Congruence(String title, Relation relation) {
        this.title = title;
        this.relation = relation;
    }

    public static Congruence of(Options options) {
        return options.real() ? REAL : options.relation() == Relation.STAR ? STAR : TRANSPOSE;
    }

    /** What a quadratic form with this matrix asks for. */
    public static Congruence ofQuadratic(Entries entries) {
        int n = entries.order();
        boolean complex = IntStream.range(0, n * n)
                .anyMatch(k -> entries.get(k / n, k % n)
                        .approximate()
                        .filter(z -> z.imag() != 0)
                        .isPresent());
        return complex ? TRANSPOSE : REAL;
    }

    /** SᵀAS or S*AS. */
    public Formula formula() {
        return FormNotation.congruence(this == STAR ? Relation.STAR : Relation.TRANSPOSE);
    }

    public String title() {
        return title;
    }

    /** These options under this relation. */
    public Options on(Options options) {
        return options.withRelation(relation).withReal(this == REAL);
    }

    public Options options() {
        return on(Options.of(relation));
    }
}
