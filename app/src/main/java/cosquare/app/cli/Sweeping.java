package cosquare.app.cli;

import cosquare.algebra.work.Refusal;
import cosquare.analysis.family.Family;
import cosquare.analysis.family.Parameter;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.input.entry.Expression;
import cosquare.solve.form.Options;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** The options that let letters run over ranges. */
final class Sweeping {
    @Option(
            names = "--sweep",
            paramLabel = "t=FROM:TO",
            description =
                    "Let a letter run over a range. Given twice, it makes a map. With w for a matrix in s, s is iw.")
    private List<String> ranges = new ArrayList<>();

    @Option(names = "--log", description = "Space the sweep logarithmically.")
    private boolean logarithmic;

    @Option(
            names = "--complex",
            description = "Map the swept letter over the complex plane, with its range for both parts.")
    private boolean complex;

    /** Whether there is a sweep. It refuses flags that would do nothing. */
    boolean isAsked() {
        if (ranges.isEmpty() && (logarithmic || complex)) {
            throw new Refusal((complex ? "--complex" : "--log") + " goes with --sweep.");
        }
        return !ranges.isEmpty();
    }

    /** Whether it covers a plane, and not a line. */
    boolean isMap() {
        return complex || ranges.size() > 1;
    }

    /** The letters that are swept, as they were typed. */
    List<String> names() {
        return ranges.stream().map(range -> range.split("=", -1)[0]).toList();
    }

    Family family(Entries template, Options options) {
        if (ranges.size() > 2 || (complex && (logarithmic || ranges.size() > 1))) {
            throw new Refusal(
                    complex
                            ? "--complex takes one --sweep, and no --log."
                            : "A map takes two --sweep options, and no more.");
        }
        Parameter.Course course =
                complex ? Parameter.Course.COMPLEX : logarithmic ? Parameter.Course.LOGARITHMIC : Parameter.Course.EVEN;
        Map<String, Parameter> swept = new LinkedHashMap<>();
        for (String range : ranges) {
            String[] parts = range.split("[=:]", -1);
            if (parts.length != 3) {
                throw new Refusal("--sweep takes a letter and its range, as in t=0:4.");
            }
            String letter = Entry.of(parts[0]).expression().orElse(null) instanceof Expression.Parameter named
                    ? named.name()
                    : "";
            if (!template.withoutProblems().parameters().contains(letter) || swept.containsKey(letter)) {
                throw new Refusal("--sweep: the entries have no free letter “" + Entry.abridged(parts[0]) + "”.");
            }
            swept.put(letter, new Parameter(Entry.of(parts[1]), Entry.of(parts[1]), Entry.of(parts[2]), course));
        }
        if (template.parameters().size() > swept.size()) {
            throw new Refusal("--sweep: give each of the other letters a value with --set.");
        }
        return new Family(template, swept, List.copyOf(swept.keySet()), options);
    }
}
