package cosquare.teach.lesson;

import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonWriter;
import cosquare.algebra.number.Rounded;
import cosquare.algebra.work.Cancel;
import cosquare.analysis.family.Parameter;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.scene.figure.Framing;
import cosquare.solve.form.Options;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;

/** Writes a lesson as JSON that a person can read and a version control system can compare: one row to a line. */
public final class LessonWriter {
    /** Above this order plain numbers are written as numbers, which are much quicker to write and read than text. */
    private static final int LARGEST_AS_TEXT = 64;

    private LessonWriter() {}

    public static void write(Lesson lesson, Writer out) throws IOException {
        JsonWriter json = new JsonWriter(out);
        json.setIndent("  ");
        json.beginObject();
        json.name("format").value(Vocabulary.FORMAT);
        json.name("version").value(Vocabulary.VERSION);
        json.name("current").value(lesson.current() + 1L);
        json.name("pages").beginArray();
        for (Page page : lesson.pages()) {
            page(page, json);
        }
        json.endArray().endObject();
        out.write('\n');
        out.flush();
    }

    private static void page(Page page, JsonWriter json) throws IOException {
        Problem problem = page.problem();
        Options options = problem.options();
        json.beginObject();
        json.name("kind").value(Vocabulary.word(Vocabulary.KINDS, problem.kind()));
        json.name("title").value(page.title());
        json.name("note").value(page.note());
        json.name("origin").value(Vocabulary.word(Vocabulary.ORIGINS, page.origin()));
        json.name("relation").value(Vocabulary.word(Vocabulary.RELATIONS, Congruence.of(options)));
        entries(problem.entries(), json);
        if (problem.kind() != Problem.Kind.MATRIX) {
            entries(problem.matrices().get(1), json.name("second").beginObject());
            json.endObject();
        }
        json.name("parameters").beginArray();
        // A letter that was left as it started is written too, so that the file does not depend on how letters start.
        Map<String, Parameter> parameters = new TreeMap<>(problem.parameters());
        problem.letters().forEach(letter -> parameters.computeIfAbsent(letter, problem::parameter));
        for (Map.Entry<String, Parameter> named : parameters.entrySet()) {
            Parameter parameter = named.getValue();
            json.beginObject();
            json.name("name")
                    .value(named.getKey())
                    .name("value")
                    .value(parameter.value().text());
            json.name("from")
                    .value(parameter.from().text())
                    .name("to")
                    .value(parameter.to().text());
            if (parameter.course() != Parameter.Course.EVEN) {
                json.name("course").value(Vocabulary.word(Vocabulary.COURSES, parameter.course()));
            }
            json.endObject();
        }
        json.endArray();
        json.name("options").beginObject();
        json.name("arithmetic").value(Vocabulary.word(Vocabulary.METHODS, options.method()));
        if (options.tolerance() > 0) {
            json.name("tolerance").value(options.tolerance());
        }
        json.name("route").value(Vocabulary.word(Vocabulary.ROUTES, options.route()));
        json.name("gamma").value(options.gamma());
        json.name("alternative").value(problem.alternative());
        json.endObject();
        if (page.moves().isPresent()) {
            texts(page.moves().get(), json.name("moves"));
        }
        view(page.view(), json);
        json.endObject();
    }

    private static void view(View view, JsonWriter json) throws IOException {
        json.name("view").beginObject().name("logarithmic").value(view.logarithmic());
        if (view.paused()) {
            json.name("paused").value(true);
        }
        if (view.framing().isPresent()) {
            Framing framing = view.framing().get();
            json.name("region").beginObject();
            json.name("x").value(framing.x()).name("y").value(framing.y());
            json.name("radius").value(framing.radius()).endObject();
        }
        texts(view.layers().stream().sorted().toList(), json.name("layers"));
        if (!view.charted().isEmpty()) {
            texts(view.charted(), json.name("chart"));
        }
        json.endObject();
        if (view.depth().isPresent()) {
            json.name("depth")
                    .value(Vocabulary.word(Vocabulary.DEPTHS, view.depth().get()));
        }
        if (view.place() instanceof Bookmark.Counted counted) {
            json.name("step").value(counted.steps());
        } else if (view.place() instanceof Bookmark.After after) {
            json.name("step").value(after.step().name());
            if (after.beat().isPresent()) {
                json.name("beat").value(after.beat().getAsInt());
            }
        } else {
            json.name("step").value(Vocabulary.word(Vocabulary.EDGES, view.place()));
        }
    }

    private static void texts(List<String> texts, JsonWriter json) throws IOException {
        json.beginArray();
        for (String text : texts) {
            json.value(text);
        }
        json.endArray();
    }

    private static void entries(Entries entries, JsonWriter json) throws IOException {
        int n = entries.order();
        boolean single = entries.roundoff() == Vocabulary.SINGLE;
        if (single) {
            json.name("precision").value("single");
        }
        json.name("entries").beginArray();
        for (int r = 0; r < n; r++) {
            Cancel.check();
            StringJoiner row = new StringJoiner(n > LARGEST_AS_TEXT ? "," : ", ", "[", "]");
            for (int c = 0; c < n; c++) {
                row.add(cell(entries.get(r, c), n > LARGEST_AS_TEXT, single));
            }
            json.jsonValue(row.toString());
        }
        json.endArray();
    }

    /** Numbers are written only if they give back the very same entry. */
    private static String cell(Entry entry, boolean large, boolean single) {
        Optional<Rounded> data = large || entry.roundoff() > 0 ? entry.approximate() : Optional.empty();
        return data.filter(z -> Entry.rounded(z, single ? Vocabulary.SINGLE : 0).equals(entry))
                .map(z -> z.imag() == 0 ? number(z.real()) : "[" + number(z.real()) + "," + number(z.imag()) + "]")
                .orElseGet(() -> new JsonPrimitive(entry.text()).toString());
    }

    private static String number(double x) {
        return x == Math.rint(x) && Math.abs(x) < 1e15 ? Long.toString((long) x) : Double.toString(x);
    }
}
