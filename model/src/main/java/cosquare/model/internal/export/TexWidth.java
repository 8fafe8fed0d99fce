package cosquare.model.internal.export;

/** Estimates, a little generously, how wide a formula is set in 10 pt Computer Modern. */
final class TexWidth {
    private static final double SCRIPT = 0.8;

    private final String latex;
    private int at;

    private TexWidth(String latex) {
        this.latex = latex;
    }

    /** In points, in text style. */
    static double of(String latex) {
        return new TexWidth(latex).sequence(false);
    }

    private double sequence(boolean small) {
        double width = 0;
        while (at < latex.length() && latex.charAt(at) != '}') {
            width += atom(small, width == 0);
        }
        return width;
    }

    private double atom(boolean small, boolean first) {
        char c = latex.charAt(at++);
        return switch (c) {
            case '{' -> {
                double group = sequence(small);
                at++;
                yield group;
            }
            case '\\' -> command(small);
            case '_', '^' -> SCRIPT * argument(true);
            case '+', '-', '=' -> small || first ? 7.8 : 13;
            case ' ' -> 0;
            case '.', 'i' -> 3.5;
            case '(', ')', '[', ']', ',' -> 4.6;
            default -> Character.isUpperCase(c) ? 9 : Character.isDigit(c) ? 5 : 6;
        };
    }

    private double argument(boolean small) {
        return at < latex.length() ? atom(small, true) : 0;
    }

    private double command(boolean small) {
        int start = at++;
        while (Character.isLetter(latex.charAt(start)) && at < latex.length() && Character.isLetter(latex.charAt(at))) {
            at++;
        }
        return switch (latex.substring(start, at)) {
            case "frac", "tfrac", "dfrac" -> SCRIPT * Math.max(argument(true), argument(true)) + 2.4;
            case "left", "right", "," -> 1.7;
            case "oplus", "approx", "sin", "cos", "tan", "exp", "cdots", "diagdown" -> 15;
            case "quad" -> 10;
            default -> 8.4;
        };
    }
}
