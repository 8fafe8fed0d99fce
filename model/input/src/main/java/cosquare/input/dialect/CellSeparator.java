package cosquare.input.dialect;

import cosquare.input.table.CellRow;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** One way to cut lines into cells: at a delimiter, or at spaces when the delimiter is a space. */
record CellSeparator(char delimiter, CellRow.Spacing spacing) {
    private static final int SAMPLE = 60;
    /** Three letters that start no function. */
    private static final Pattern WORD = Pattern.compile("(?i)\\b(?!sqrt|exp|sin|cos|tan|conj|abs|log)\\p{L}{3}");
    /** A comma that does not stand between digits. */
    private static final Pattern SEPARATING_COMMA = Pattern.compile("(?<!\\d),|,(?!\\d)");

    private static final Pattern QUOTED_OR_BRACKETED = Pattern.compile("\"[^\"]*+\"|\\([^()]*+\\)|\\[[^\\[\\]]*+\\]");

    CellSeparator(char delimiter) {
        this(delimiter, CellRow.Spacing.PLAIN);
    }

    boolean isDelimited() {
        return delimiter != ' ';
    }

    List<String> cells(String line) {
        return isDelimited() ? CellRow.delimited(line, delimiter) : CellRow.spaced(line, spacing);
    }

    /** The layouts that these lines may have, the likeliest first. Titles have no say. */
    static List<CellSeparator> plausible(List<String> lines) {
        List<String> tail = lines.subList(Math.max(0, lines.size() - SAMPLE), lines.size()).stream()
                .map(line -> line.substring(0, Math.min(line.length(), 2000)))
                .map(line -> QUOTED_OR_BRACKETED.matcher(line).replaceAll("0").strip())
                .toList();
        List<String> wordless =
                tail.stream().filter(line -> !WORD.matcher(line).find()).toList();
        List<String> sample = wordless.isEmpty() ? tail : wordless;
        boolean commas = isCommon(',', sample);
        boolean decimal =
                sample.stream().noneMatch(line -> SEPARATING_COMMA.matcher(line).find());
        List<CellSeparator> layouts = new ArrayList<>();
        for (char delimiter : ";&|\t".toCharArray()) {
            if (isCommon(delimiter, sample) && (delimiter != '\t' || !commas || decimal)) {
                layouts.add(new CellSeparator(delimiter));
            }
        }
        boolean spaces = !commas
                || (decimal
                        && sample.stream()
                                .allMatch(line -> CellRow.spaced(line, CellRow.Spacing.PLAIN)
                                                .size()
                                        > 1));
        if (spaces) {
            for (CellRow.Spacing spacing : CellRow.Spacing.values()) {
                layouts.add(new CellSeparator(' ', spacing));
            }
        }
        if (commas && layouts.isEmpty()) {
            layouts.add(new CellSeparator(','));
        }
        return layouts;
    }

    private static boolean isCommon(char delimiter, List<String> sample) {
        return 2 * sample.stream().filter(line -> line.indexOf(delimiter) >= 0).count() >= sample.size();
    }
}
