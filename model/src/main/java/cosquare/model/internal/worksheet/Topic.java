package cosquare.model.internal.worksheet;

import cosquare.model.internal.matrix.Relation;
import java.util.Arrays;
import java.util.List;

/** What an exercise practises, from the easiest to the hardest. */
public enum Topic {
    INERTIA("Inertia", true),
    RAYS("Rays", true),
    PAIRS("Pairs", false),
    SINGULAR("Singular blocks", false),
    CHAINS("Jordan chains", false),
    COMPARE("Two matrices", false);

    private final String title;
    private final boolean needsSigns;

    Topic(String title, boolean needsSigns) {
        this.title = title;
        this.needsSigns = needsSigns;
    }

    public String title() {
        return title;
    }

    /** Congruence over the complex numbers keeps no signs and no rays. */
    public boolean appliesTo(Relation relation) {
        return relation == Relation.STAR || !needsSigns;
    }

    public static List<Topic> under(Relation relation) {
        return Arrays.stream(values())
                .filter(topic -> topic.appliesTo(relation))
                .toList();
    }
}
