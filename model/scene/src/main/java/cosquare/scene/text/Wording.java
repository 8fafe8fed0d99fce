package cosquare.scene.text;

import cosquare.algebra.work.Resources;
import cosquare.scene.formula.Fillers;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The sentences in resources/wording. A line is {@code key = text}, and an indented line continues it. The text is in the
 * markup of {@link Sentence#of}. Backslashes and braces are LaTeX's own, which is why these are not properties files.
 */
public final class Wording {
    /** The keys in these files get the file's name and a dot before them. */
    private static final List<String> TELLERS = List.of("idea", "paper", "hand", "practice", "quiz");

    private static final Map<String, String> TEXTS =
            load(Stream.concat(TELLERS.stream(), Stream.of("terms", "theory")).toList());

    private Wording() {}

    public static Sentence sentence(String key, Object... fillers) {
        return filled(key, Fillers.of(fillers));
    }

    public static Sentence filled(String key, Fillers fillers) {
        return Sentence.read(Objects.requireNonNull(TEXTS.get(key), key), fillers);
    }

    /** A part of a text, with the number of ↓ that stood in it. */
    public record Passage(Sentence words, int marks) {}

    /** The parts of a text, which ¶ divides. */
    public static List<Passage> passages(String key, Fillers fillers) {
        return Arrays.stream(Objects.requireNonNull(TEXTS.get(key), key).split("¶", -1))
                .map(part -> new Passage(Sentence.read(part.replace("↓", "").strip(), fillers), (int)
                        part.chars().filter(c -> c == '↓').count()))
                .toList();
    }

    /** Reads markup that {@link #read} gave. */
    public static Sentence loaded(String markup) {
        return Sentence.read(markup, Fillers.of());
    }

    public static boolean has(String key) {
        return TEXTS.containsKey(key);
    }

    private static Map<String, String> load(List<String> names) {
        Map<String, String> texts = new HashMap<>();
        for (String name : names) {
            String prefix = TELLERS.contains(name) ? name + "." : "";
            read("wording/" + name).forEach((key, text) -> texts.put(prefix + key, text));
        }
        return texts;
    }

    /** The keys and texts of a resource in this format, in their order. */
    public static Map<String, String> read(String name) {
        Map<String, String> texts = new LinkedHashMap<>();
        Resources.text(name + ".txt")
                .replaceAll("\\r?\\n +", " ")
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split(" =", 2))
                .forEach(pair -> texts.put(pair[0], pair[1].strip()));
        return texts;
    }
}
