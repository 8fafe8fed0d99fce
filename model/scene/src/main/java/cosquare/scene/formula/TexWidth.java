package cosquare.scene.formula;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Estimates, a little generously, the room that a formula takes in 10 pt Computer Modern. It needs no fonts. */
public final class TexWidth {
    private static final double SCRIPT = 0.8;

    /** The rows of an array that has none inside it. */
    private static final Pattern ARRAY =
            Pattern.compile("\\\\begin\\{array}\\{[^}]*}(.*?)\\\\end\\{array}", Pattern.DOTALL);

    private static final Pattern ROW_END = Pattern.compile("\\\\\\\\(?:\\[\\d+pt])?");

    private enum Style {
        DISPLAY,
        TEXT,
        SCRIPT
    }

    private final String latex;
    private int at;

    private TexWidth(String latex) {
        this.latex = latex;
    }

    /** In points, in text style. */
    public static double of(String latex) {
        return new TexWidth(latex).sequence(Style.TEXT);
    }

    /** In points, in a display, where fractions are full size. */
    public static double displayed(String latex) {
        return new TexWidth(latex).sequence(Style.DISPLAY);
    }

    /** In points, in text style, from the lowest ink to the highest. */
    public static double height(String latex) {
        if (latex.contains("\\frac")) {
            return latex.contains("\\sqrt") ? 14 : 12.5;
        }
        return latex.matches(".*[\\^_(\\\\].*") ? 10.5 : 7;
    }

    /** In points, of a line of a display. */
    public static double displayedHeight(String latex) {
        double height = ARRAY.matcher(latex).replaceAll("").contains("frac") ? 24 : 12;
        for (Matcher array = ARRAY.matcher(latex); array.find(); ) {
            String rows = array.group(1);
            height = Math.max(height, ROW_END.split(rows).length * (rows.contains("frac") ? 16 : 12));
        }
        return height;
    }

    /** The array that starts at a backslash: each column is as wide as its widest entry. */
    private double array(int backslash) {
        Matcher array = ARRAY.matcher(latex).region(backslash, latex.length());
        if (!array.lookingAt()) {
            return 0;
        }
        at = array.end();
        Map<Integer, Double> columns = new HashMap<>();
        for (String row : ROW_END.split(array.group(1), -1)) {
            String[] cells = row.split("&", -1);
            for (int c = 0; c < cells.length; c++) {
                columns.merge(c, of(cells[c]) + 10, Math::max);
            }
        }
        return columns.values().stream().mapToDouble(width -> width).sum();
    }

    private double sequence(Style style) {
        double width = 0;
        while (at < latex.length() && latex.charAt(at) != '}') {
            width += atom(style, width == 0);
        }
        return width;
    }

    private double atom(Style style, boolean first) {
        char c = latex.charAt(at++);
        return switch (c) {
            case '{' -> {
                double group = sequence(style);
                at++;
                yield group;
            }
            case '\\' -> command(style);
            case '_', '^' -> SCRIPT * argument(Style.SCRIPT) + 0.5;
            case '+', '-', '=', '<', '>' -> style == Style.SCRIPT || first ? 7.8 : 13;
            case ' ', '&', '\n' -> 0;
            case '.', 'i', 't', '|' -> 3.6;
            case '(', ')', '[', ']', ',' -> 4.6;
            default -> Character.isUpperCase(c) ? 9 : Character.isDigit(c) ? 5 : 6;
        };
    }

    private double argument(Style style) {
        return at < latex.length() ? atom(style, true) : 0;
    }

    private double command(Style style) {
        int start = at++;
        while (Character.isLetter(latex.charAt(start)) && at < latex.length() && Character.isLetter(latex.charAt(at))) {
            at++;
        }
        String name = latex.substring(start, at);
        return switch (name) {
            case "frac", "tfrac" ->
                name.equals("frac") && style == Style.DISPLAY
                        ? Math.max(argument(Style.TEXT), argument(Style.TEXT)) + 2.4
                        : SCRIPT * Math.max(argument(Style.SCRIPT), argument(Style.SCRIPT)) + 2.4;
            case "dfrac" -> Math.max(argument(Style.TEXT), argument(Style.TEXT)) + 2.4;
            case "begin" -> array(start - 1);
            case "sqrt" -> {
                boolean fourth = latex.startsWith("[4]", at);
                at += fourth ? 3 : 0;
                yield fourth ? 11 : 9;
            }
            case "text" -> {
                int from = at;
                argument(style);
                yield 4.7 * (at - from - 2);
            }
            case "bar", "hat", "overline", "mathrm", "mathbf", "hline", "!" -> 0;
            case "left", "right" -> style == Style.DISPLAY ? 4 : 1.7;
            case ",", ";", " ", "operatorname" -> 3.3;
            case "mu", "nu", "pi", "lambda", "theta", "varepsilon", "circ" -> 6;
            case "oplus", "approx", "times", "ne", "sim", "pm" -> 13.4;
            case "sin", "cos", "tan", "exp", "log", "det", "cdots", "ldots", "dots", "mapsto", "diagdown" -> 16;
            case "quad", "xrightarrow" -> 10;
            case "qquad", "longmapsto" -> 22;
            default -> 8.4;
        };
    }
}
