package cosquare.teach.lesson;

import cosquare.analysis.family.Parameter;
import cosquare.solve.form.Options;
import cosquare.teach.tell.Depth;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The words of the file format. Renaming a constant must not change a file; the depths are named as on the command line. */
final class Vocabulary {
    static final String FORMAT = "cosquare";
    static final int VERSION = 3;

    /** The unit roundoff of single precision. */
    static final double SINGLE = 0x1p-24;

    static final Map<String, Congruence> RELATIONS =
            Map.of("star", Congruence.STAR, "transpose", Congruence.TRANSPOSE, "real", Congruence.REAL);
    static final Map<String, Options.Method> METHODS = Map.of(
            "automatic", Options.Method.AUTOMATIC,
            "exact", Options.Method.EXACT,
            "precise", Options.Method.PRECISE,
            "floating", Options.Method.FLOATING);
    static final Map<String, Options.Route> ROUTES =
            Map.of("toeplitz", Options.Route.TOEPLITZ, "splitting", Options.Route.SPLITTING);

    static final Map<String, Depth> DEPTHS = Arrays.stream(Depth.values())
            .collect(Collectors.toUnmodifiableMap(depth -> depth.name().toLowerCase(Locale.ROOT), depth -> depth));
    static final Map<String, Problem.Kind> KINDS =
            Map.of("matrix", Problem.Kind.MATRIX, "comparison", Problem.Kind.COMPARISON, "pair", Problem.Kind.PAIR);
    static final Map<String, Page.Origin> ORIGINS =
            Map.of("own", Page.Origin.OWN, "borrowed", Page.Origin.BORROWED, "changed", Page.Origin.CHANGED);
    static final Map<String, Parameter.Course> COURSES = Map.of(
            "even",
            Parameter.Course.EVEN,
            "logarithmic",
            Parameter.Course.LOGARITHMIC,
            "frequency",
            Parameter.Course.FREQUENCY,
            "complex",
            Parameter.Course.COMPLEX);
    static final Map<String, Bookmark> EDGES = Map.of("start", Bookmark.Edge.START, "end", Bookmark.Edge.END);

    private Vocabulary() {}

    static <T> String word(Map<String, T> words, T value) {
        return words.keySet().stream()
                .filter(word -> value.equals(words.get(word)))
                .findFirst()
                .orElseThrow();
    }
}
