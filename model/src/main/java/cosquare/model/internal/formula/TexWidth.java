package cosquare.model.internal.formula;

/** Estimates, a little generously, the room that a formula takes in 10 pt Computer Modern. It needs no fonts. */
public final class TexWidth {
    private static final double SCRIPT = 0.8;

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
            case ' ', '&' -> 0;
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
            case "bar", "hat", "overline", "mathrm", "!" -> 0;
            case "left", "right" -> style == Style.DISPLAY ? 4 : 1.7;
            case ",", ";", " ", "operatorname" -> 3.3;
            case "mu", "nu", "pi", "lambda", "theta", "varepsilon", "circ" -> 6;
            case "oplus", "approx", "times", "ne", "sim", "pm" -> 13.4;
            case "sin", "cos", "tan", "exp", "log", "det", "cdots", "ldots", "dots", "mapsto", "diagdown" -> 16;
            case "quad" -> 10;
            case "qquad", "longmapsto" -> 22;
            default -> 8.4;
        };
    }
}
