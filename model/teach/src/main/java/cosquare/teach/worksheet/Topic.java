package cosquare.teach.worksheet;

import cosquare.algebra.matrix.Relation;
import java.util.Arrays;
import java.util.List;

/** What an exercise practises, from the easiest to the hardest. */
public enum Topic {
    INERTIA("Inertia", 0, true),
    RAYS("Rays", 1, true),
    PAIRS("Pairs", 2, false),
    SINGULAR("Singular blocks", 3, false),
    CHAINS("Jordan chains", 4, false),
    COMPARE("Two matrices", 5, false);

    private final String title;
    private final int difficulty;
    private final boolean needsSigns;

    Topic(String title, int difficulty, boolean needsSigns) {
        this.difficulty = difficulty;
        this.title = title;
        this.needsSigns = needsSigns;
    }

    public String title() {
        return title;
    }

    int difficulty() {
        return difficulty;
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
