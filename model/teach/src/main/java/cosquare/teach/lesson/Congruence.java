package cosquare.teach.lesson;

import cosquare.algebra.matrix.Relation;
import cosquare.solve.form.Options;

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
