package cosquare.teach.lesson;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Rounded;
import cosquare.algebra.work.Cancel;
import cosquare.algebra.work.Refusal;
import cosquare.analysis.family.Parameter;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.input.entry.Expression;
import cosquare.input.entry.Limits;
import cosquare.scene.figure.Framing;
import cosquare.solve.form.Options;
import cosquare.teach.story.StepId;
import cosquare.teach.tell.Depth;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a lesson of any version up to ours. It gives the whole lesson or a {@link Refusal}, never a part. */
public final class LessonReader {
    /** The bytes of a file. They are read twice, since the version may stand anywhere and decides all else. */
    @FunctionalInterface
    public interface Bytes {
        InputStream open() throws IOException;
    }

    private static final int MOST_SHARED = 10_000;

    private final JsonCursor in;
    private final Map<String, Entry> shared = new HashMap<>();
    private @Nullable List<Page> pages;
    private int current = 1;

    private LessonReader(JsonCursor in) {
        this.in = in;
    }

    /** Throws {@link IOException} only if the bytes cannot be had. */
    public static Lesson read(Bytes bytes) throws IOException {
        int version = pass(bytes, LessonReader::version);
        return pass(bytes, reader -> reader.lesson(version));
    }

    @FunctionalInterface
    private interface Pass<T> {
        T over(LessonReader reader) throws IOException;
    }

    private static <T> T pass(Bytes bytes, Pass<T> pass) throws IOException {
        try (Reader text = new InputStreamReader(bytes.open(), UTF_8.newDecoder())) {
            JsonCursor in = new JsonCursor(text);
            try {
                return pass.over(new LessonReader(in));
            } catch (EOFException e) {
                throw in.damaged("the file stops before its end");
            } catch (MalformedJsonException e) {
                throw in.damaged("it is not valid JSON");
            } catch (CharacterCodingException e) {
                throw new Refusal("The lesson is damaged: it is not text in UTF-8.");
            }
        }
    }

    private int version() throws IOException {
        boolean ours = false;
        int version = 0;
        if (in.json.peek() == JsonToken.BEGIN_OBJECT) {
            in.json.beginObject();
            while (!(ours && version > 0) && in.json.hasNext()) {
                switch (in.json.nextName()) {
                    case "format" -> ours = in.text().equals(Vocabulary.FORMAT);
                    case "version" -> version = in.integer(1);
                    default -> in.json.skipValue();
                }
            }
        }
        if (!ours || version == 0) {
            throw new Refusal("This is not a Cosquare lesson: it does not name that format and its version.");
        }
        if (version > Vocabulary.VERSION) {
            throw new Refusal("The lesson is from a newer Cosquare: its format has version " + version
                    + ", and this program reads up to version " + Vocabulary.VERSION + ". Update Cosquare to open it.");
        }
        return version;
    }

    /** Version 1 calls its pages "matrices", and counts their steps. Version 2 has other names for some steps. */
    private Lesson lesson(int version) throws IOException {
        String list = version == 1 ? "matrices" : "pages";
        in.object(key -> {
            switch (key) {
                case "format", "version" -> in.json.skipValue();
                case "current" -> current = in.integer(1);
                default -> {
                    if (!key.equals(list)) {
                        throw in.unknown(key);
                    }
                    pages = in.list(Integer.MAX_VALUE, () -> new PageKeys().page(version));
                }
            }
        });
        List<Page> all = in.required(pages, list);
        if (all.isEmpty() || in.json.peek() != JsonToken.END_DOCUMENT) {
            throw in.damaged(all.isEmpty() ? "it holds no matrix" : "there is more after its end");
        }
        return new Lesson(all, Math.min(current, all.size()) - 1);
    }

    /** An entry that waits for the precision of its matrix, which may be given after it. */
    @FunctionalInterface
    private interface PendingEntry {
        Entry at(double roundoff);
    }

    /** The keys of one matrix. */
    private final class Grid {
        private @Nullable List<List<PendingEntry>> rows;

        private double roundoff;

        void member(String key) throws IOException {
            switch (key) {
                case "precision" -> roundoff = in.word(Map.of("single", Vocabulary.SINGLE, "double", 0.0));
                case "entries" -> rows = in.list(Limits.ORDER, LessonReader.this::row);
                default -> throw in.unknown(key);
            }
        }

        Entries entries() {
            List<List<PendingEntry>> cells = in.required(rows, "entries");
            if (cells.isEmpty() || cells.stream().anyMatch(row -> row.size() != cells.size())) {
                throw in.damaged("the entries of the matrix that ends here do not make a square");
            }
            return Entries.of(cells.size(), (r, c) -> cells.get(r).get(c).at(roundoff));
        }
    }

    /** The keys of one page, which may come in any order. */
    private final class PageKeys {
        private Problem.Kind kind = Problem.Kind.MATRIX;
        private String title = "";
        private String note = "";
        private Page.Origin origin = Page.Origin.OWN;
        private @Nullable Congruence relation;
        private final Grid first = new Grid();
        private @Nullable Grid second;
        private final Map<String, Parameter> parameters = new HashMap<>();
        private Options options = Options.of(Relation.STAR);
        private boolean alternative;
        private Optional<List<String>> moves = Optional.empty();
        private boolean logarithmic;
        private boolean paused;
        private Optional<Framing> framing = Optional.empty();
        private List<String> layers = List.of();
        private List<String> charted = List.of();
        private Optional<Depth> depth = Optional.empty();
        private Bookmark place = Bookmark.Edge.END;
        private OptionalInt beat = OptionalInt.empty();

        Page page(int version) throws IOException {
            in.object(key -> {
                switch (key) {
                    case "kind" -> kind = in.word(Vocabulary.KINDS);
                    case "title" -> title = in.text();
                    case "note" -> note = in.text();
                    case "origin" -> origin = in.word(Vocabulary.ORIGINS);
                    case "relation" -> relation = in.word(Vocabulary.RELATIONS);
                    case "second" -> {
                        second = new Grid();
                        in.object(second::member);
                    }
                    case "parameters" -> in.list(Integer.MAX_VALUE, () -> parameter(parameters));
                    case "options" -> in.object(this::option);
                    case "moves" -> moves = Optional.of(in.list(Integer.MAX_VALUE, in::text));
                    case "view" -> in.object(this::view);
                    case "depth" -> depth = Optional.of(in.word(Vocabulary.DEPTHS));
                    case "step" -> place = place();
                    case "beat" -> beat = OptionalInt.of(in.integer(1));
                    default -> first.member(key);
                }
            });
            if (kind == Problem.Kind.MATRIX && second != null) {
                throw in.damaged("a page with a “second” matrix should have the kind comparison or pair");
            }
            List<Entries> matrices = kind == Problem.Kind.MATRIX
                    ? List.of(first.entries())
                    : List.of(first.entries(), in.required(second, "second").entries());
            Options asked = in.required(relation, "relation").on(options);
            if (place instanceof Bookmark.After after) {
                place = new Bookmark.After(
                        version > 2 ? after.step() : SavedSteps.renamed(after.step(), depth.orElse(Depth.IDEA)), beat);
            }
            View view = new View(
                    logarithmic,
                    framing,
                    Set.copyOf(layers),
                    charted,
                    place instanceof Bookmark.Counted ? Optional.of(Depth.PAPER) : depth,
                    place,
                    paused);
            return new Page(
                    title, note, origin, new Problem(kind, matrices, parameters, asked, alternative), moves, view);
        }

        private Bookmark place() throws IOException {
            if (in.json.peek() == JsonToken.NUMBER) {
                return new Bookmark.Counted(in.integer(0));
            }
            String name = in.text();
            return Vocabulary.EDGES.getOrDefault(name, new Bookmark.After(new StepId(name)));
        }

        private void option(String key) throws IOException {
            switch (key) {
                case "arithmetic" -> options = options.withMethod(in.word(Vocabulary.METHODS));
                case "tolerance" -> options = options.withTolerance(tolerance());
                case "route" -> options = options.withRoute(in.word(Vocabulary.ROUTES));
                case "gamma" -> options = options.withGamma(in.flag());
                case "alternative" -> alternative = in.flag();
                default -> throw in.unknown(key);
            }
        }

        private double tolerance() throws IOException {
            double tolerance = in.number();
            if (tolerance < 0 || tolerance >= 1) {
                throw in.damaged("the tolerance should be between 0 and 1");
            }
            return tolerance;
        }

        private void view(String key) throws IOException {
            switch (key) {
                case "logarithmic" -> logarithmic = in.flag();
                case "paused" -> paused = in.flag();
                case "chart" -> charted = in.list(Integer.MAX_VALUE, in::text);
                case "layers" -> layers = in.list(Integer.MAX_VALUE, in::text);
                case "region" -> {
                    List<Double> numbers = members(List.of("x", "y", "radius"), in::number);
                    Framing region = new Framing(numbers.get(0), numbers.get(1), numbers.get(2));
                    if (region.radius() <= 0 || Math.hypot(region.x(), region.y()) > 1e100) {
                        throw in.damaged("the region should have a positive radius, and a centre within reach");
                    }
                    framing = Optional.of(region);
                }
                default -> throw in.unknown(key);
            }
        }
    }

    /** Adds a parameter to those read so far, and gives its letter. */
    private String parameter(Map<String, Parameter> parameters) throws IOException {
        List<String> keys = List.of("name", "value", "from", "to");
        Map<String, Entry> found = new HashMap<>();
        List<Parameter.Course> course = new ArrayList<>(List.of(Parameter.Course.EVEN));
        in.object(key -> {
            if (key.equals("course")) {
                course.set(0, in.word(Vocabulary.COURSES));
            } else if (keys.contains(key)) {
                found.put(key, Entry.of(in.text()));
            } else {
                throw in.unknown(key);
            }
        });
        List<Entry> texts =
                keys.stream().map(key -> in.required(found.get(key), key)).toList();
        if (!(texts.get(0).expression().orElse(null) instanceof Expression.Parameter letter)
                || parameters.containsKey(letter.name())) {
            throw in.damaged("each parameter should be named by a letter of its own, other than i, j and e");
        }
        try {
            parameters.put(letter.name(), new Parameter(texts.get(1), texts.get(2), texts.get(3), course.get(0)));
        } catch (Refusal e) {
            throw in.damaged("the parameter " + letter.name() + " cannot be used (" + e.getMessage() + ")");
        }
        return letter.name();
    }

    /** The values of an object that has exactly these keys, in their order. */
    private <T> List<T> members(List<String> keys, JsonCursor.ValueReader<T> value) throws IOException {
        Map<String, T> found = new HashMap<>();
        in.object(key -> {
            if (!keys.contains(key)) {
                throw in.unknown(key);
            }
            found.put(key, value.read());
        });
        return keys.stream().map(key -> in.required(found.get(key), key)).toList();
    }

    private List<PendingEntry> row() throws IOException {
        Cancel.check();
        return in.list(Limits.ORDER, this::cell);
    }

    private static PendingEntry rounded(double re, double im) {
        return roundoff -> Entry.rounded(new Rounded(re, im), roundoff);
    }

    private PendingEntry cell() throws IOException {
        JsonToken token = in.json.peek();
        if (token == JsonToken.NUMBER) {
            return rounded(in.number(), 0);
        }
        if (token == JsonToken.BEGIN_ARRAY) {
            List<Double> parts = in.list(2, in::number);
            if (parts.size() < 2) {
                throw in.damaged("a complex number should have two parts");
            }
            return rounded(parts.get(0), parts.get(1));
        }
        String text = in.text();
        Entry entry = shared.size() < MOST_SHARED || shared.containsKey(text)
                ? shared.computeIfAbsent(text, Entry::of)
                : Entry.of(text);
        return roundoff -> entry;
    }
}
