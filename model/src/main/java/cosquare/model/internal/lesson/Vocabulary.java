package cosquare.model.internal.lesson;

import cosquare.model.internal.form.Options;
import cosquare.model.internal.matrix.Relation;
import cosquare.model.internal.tell.Depth;
import java.util.Map;

/** The words of the file format. They are spelled out, so that renaming a constant cannot change a file. */
final class Vocabulary {
    static final String FORMAT = "cosquare";
    static final int VERSION = 2;

    /** The unit roundoff of single precision. */
    static final double SINGLE = 0x1p-24;

    static final Map<String, Relation> RELATIONS = Map.of("star", Relation.STAR, "transpose", Relation.TRANSPOSE);
    static final Map<String, Options.Method> METHODS = Map.of(
            "automatic", Options.Method.AUTOMATIC,
            "exact", Options.Method.EXACT,
            "precise", Options.Method.PRECISE,
            "floating", Options.Method.FLOATING);
    static final Map<String, Options.Route> ROUTES =
            Map.of("toeplitz", Options.Route.TOEPLITZ, "splitting", Options.Route.SPLITTING);

    static final Map<String, Depth> DEPTHS = Map.of("idea", Depth.IDEA, "paper", Depth.PAPER);
    static final Map<String, Place> EDGES = Map.of("start", Place.Edge.START, "end", Place.Edge.END);

    private Vocabulary() {}

    static <T> String word(Map<String, T> words, T value) {
        return words.keySet().stream()
                .filter(word -> value.equals(words.get(word)))
                .findFirst()
                .orElseThrow();
    }
}
