package cosquare.scene.formula;

import java.util.Map;

/** Turns the LaTeX that this project writes into Unicode text, for terminals, tooltips and screen readers. */
public final class PlainText {
    private static final String PLAIN_BELOW = "0123456789+−=()aeijkmnrt";
    private static final String BELOW = "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑᵢⱼₖₘₙᵣₜ";
    private static final String PLAIN_ABOVE = "0123456789+−()nkmT*°⊛′";
    private static final String ABOVE = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿᵏᵐᵀ*°⊛′";
    private static final Map<String, String> SYMBOLS = Map.ofEntries(
            Map.entry("Delta", "Δ"),
            Map.entry("Gamma", "Γ"),
            Map.entry("Phi", "Φ"),
            Map.entry("lambda", "λ"),
            Map.entry("mu", "μ"),
            Map.entry("nu", "ν"),
            Map.entry("pi", "π"),
            Map.entry("rho", "ρ"),
            Map.entry("theta", "θ"),
            Map.entry("varphi", "φ"),
            Map.entry("phi", "φ"),
            Map.entry("varepsilon", "ε"),
            Map.entry("chi", "χ"),
            Map.entry("omega", "ω"),
            Map.entry("ell", "ℓ"),
            Map.entry("oplus", " ⊕ "),
            Map.entry("approx", " ≈ "),
            Map.entry("ne", " ≠ "),
            Map.entry("le", " ≤ "),
            Map.entry("ge", " ≥ "),
            Map.entry("to", " → "),
            Map.entry("leftarrow", " ← "),
            Map.entry("leftrightarrow", " ↔ "),
            Map.entry("mapsto", " ↦ "),
            Map.entry("sim", " ~ "),
            Map.entry("cdot", "·"),
            Map.entry("times", "×"),
            Map.entry("pm", "±"),
            Map.entry("circ", "°"),
            Map.entry("circledast", "⊛"),
            Map.entry("dots", "…"),
            Map.entry("cdots", "…"),
            Map.entry("ldots", "…"),
            Map.entry("colon", ":"),
            Map.entry("div", "÷"),
            Map.entry("infty", "∞"),
            Map.entry("angle", "∠"),
            Map.entry("quad", " "),
            Map.entry("qquad", " "),
            Map.entry(";", " "),
            Map.entry(":", " "),
            Map.entry(",", ""),
            Map.entry("!", ""),
            Map.entry("|", "‖"),
            Map.entry("left", ""),
            Map.entry("right", ""),
            Map.entry("diagdown", " ╲ "));

    private final String latex;
    private int at;

    private PlainText(String latex) {
        this.latex = latex;
    }

    public static String of(String latex) {
        return new PlainText(flattened(latex))
                .sequence()
                .replaceAll(" +", " ")
                .replaceAll("([·±]) ", "$1")
                .strip();
    }

    /** A matrix goes on one line, with commas between its entries and semicolons between its rows. */
    private static String flattened(String latex) {
        return latex.replaceAll("\\\\begin\\{array}\\{c+}\\s*|\\s*\\\\end\\{array}", "")
                .replaceAll("\\s*\\\\\\\\(\\[3pt])?\\s*", "; ")
                .replace(" & ", ", ");
    }

    private String sequence() {
        StringBuilder text = new StringBuilder();
        while (at < latex.length() && latex.charAt(at) != '}') {
            text.append(atom());
        }
        return text.toString();
    }

    private String atom() {
        char c = latex.charAt(at++);
        return switch (c) {
            case '{' -> {
                String group = sequence();
                at++;
                yield group;
            }
            case '\\' -> command();
            case '_' -> script(argument(), PLAIN_BELOW, BELOW, "_");
            case '^' -> script(argument(), PLAIN_ABOVE, ABOVE, "^");
            case '-' -> "−";
            default -> String.valueOf(c);
        };
    }

    private String argument() {
        while (latex.charAt(at) == ' ') {
            at++;
        }
        return atom();
    }

    private String command() {
        int start = at++;
        while (Character.isLetter(latex.charAt(start)) && at < latex.length() && Character.isLetter(latex.charAt(at))) {
            at++;
        }
        String name = latex.substring(start, at);
        if (SYMBOLS.containsKey(name) && latex.startsWith(" i", at)) {
            // The space only ends the command's name.
            at++;
        }
        return switch (name) {
            case "frac", "tfrac", "dfrac" -> fraction();
            case "sqrt" -> root();
            case "bar", "overline" -> argument() + "\u0304";
            case "hat" -> argument() + "\u0302";
            case "text", "mathrm", "mathcal", "operatorname" -> argument();
            default -> SYMBOLS.getOrDefault(name, name);
        };
    }

    private String fraction() {
        String above = bracketed(argument());
        String below = argument();
        String text = above + "/" + (below.matches("\\d+[√∜ρ].*") ? "(" + below + ")" : bracketed(below));
        boolean factorFollows = latex.startsWith("\\Delta", at)
                || latex.startsWith("\\Gamma", at)
                || (at < latex.length() && Character.isLetter(latex.charAt(at)));
        return factorFollows ? "(" + text + ")" : text;
    }

    private String root() {
        boolean fourth = latex.startsWith("[4]", at);
        at += fourth ? 3 : 0;
        String radicand = argument();
        return (fourth ? "∜" : "√") + (radicand.matches(".+[√∜].*") ? "(" + radicand + ")" : bracketed(radicand));
    }

    private static String bracketed(String text) {
        return Tex.isSum(text) ? "(" + text + ")" : text;
    }

    private static String script(String text, String plain, String raised, String mark) {
        StringBuilder converted = new StringBuilder();
        for (int k = 0; k < text.length(); k++) {
            int index = plain.indexOf(text.charAt(k));
            if (index < 0) {
                return mark + (text.length() == 1 ? text : "(" + text + ")");
            }
            converted.append(raised.charAt(index));
        }
        return converted.toString();
    }
}
