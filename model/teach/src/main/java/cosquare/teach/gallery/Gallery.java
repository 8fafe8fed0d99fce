package cosquare.teach.gallery;

import cosquare.analysis.family.Parameter;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.scene.text.Sentence;
import cosquare.scene.text.Wording;
import cosquare.teach.lesson.Congruence;
import cosquare.teach.lesson.Page;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** The examples in resources/gallery, in the order of a course. */
public final class Gallery {
    private static final Map<String, String> FIELDS = Wording.read("gallery/examples");

    private Gallery() {}

    public static List<Example> examples() {
        List<Example> examples = new ArrayList<>();
        String chapter = "";
        for (String key : FIELDS.keySet()) {
            if (key.endsWith(".title")) {
                String name = key.substring(0, key.indexOf('.'));
                chapter = FIELDS.getOrDefault(name + ".chapter", chapter);
                examples.add(example(name, chapter));
            }
        }
        return List.copyOf(examples);
    }

    /** What the window opens on: the smallest matrix with a ray and a pair. */
    public static Example opening() {
        return example("opening", field("opening.chapter"));
    }

    /** The example whose title and note a page has. */
    public static Optional<Example> behind(Page page) {
        return FIELDS.keySet().stream()
                .filter(key -> key.endsWith(".title") && page.title().equals(FIELDS.get(key)))
                .map(key -> example(key.substring(0, key.indexOf('.')), ""))
                .filter(example -> example.note().plain().equals(page.note()))
                .findFirst();
    }

    /** A page's note. An example's is typeset, and says so if it no longer speaks of the page's matrix. */
    public static Sentence note(Page page) {
        Example example = behind(page).orElse(null);
        if (example == null) {
            return Sentence.words(page.note());
        } else if (!example.template().equals(page.problem().entries())) {
            return Wording.sentence("example.changed", example.note());
        }
        return example.relation() == Congruence.of(page.problem().options())
                ? example.note()
                : Wording.sentence("example.other", example.note());
    }

    private static Example example(String name, String chapter) {
        List<List<String>> rows = Arrays.stream(field(name + ".matrix").split(";"))
                .map(row -> List.of(row.strip().split(" +")))
                .toList();
        Map<String, Parameter> values = Arrays.stream(
                        FIELDS.getOrDefault(name + ".set", "").split(" +"))
                .filter(binding -> !binding.isEmpty())
                .map(binding -> binding.split("[=,]", 5))
                .collect(Collectors.toUnmodifiableMap(
                        binding -> binding[0],
                        binding -> new Parameter(
                                Entry.of(binding[1]),
                                Entry.of(binding[2]),
                                Entry.of(binding[3]),
                                binding.length > 4
                                        ? Parameter.Course.valueOf(binding[4].toUpperCase(Locale.ROOT))
                                        : Parameter.Course.EVEN)));
        return new Example(
                chapter,
                field(name + ".title"),
                Wording.loaded(field(name + ".note")),
                Congruence.valueOf(
                        FIELDS.getOrDefault(name + ".relation", "star").toUpperCase(Locale.ROOT)),
                Entries.of(rows),
                values,
                FIELDS.getOrDefault(name + ".tool", ""),
                field(name + ".answer"));
    }

    private static String field(String key) {
        return Objects.requireNonNull(FIELDS.get(key), key);
    }
}
