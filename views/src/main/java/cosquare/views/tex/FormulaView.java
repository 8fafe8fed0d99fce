package cosquare.views.tex;

import cosquare.scene.typeset.Typesetter;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.layout.FlowPane;

/** A displayed formula that breaks into lines: at its wide spaces, and in a long sum before each sign. */
public final class FormulaView extends FlowPane {
    /** In ems. A wider clause is cut into its terms. */
    private static final double WIDEST_CLAUSE = 17;

    private static final List<String> SPACES = List.of("\\quad", "\\qquad");
    private static final List<String> SIGNS = List.of("+", "-", "\\oplus", ",");

    public FormulaView() {
        getStyleClass().add("formula");
        setMinHeight(USE_PREF_SIZE);
        setMinWidth(0);
    }

    /** The parts between which a line may break. This typesets them, so that showing them later costs nothing. */
    public static List<String> pieces(String tex) {
        List<String> pieces = new ArrayList<>();
        for (String clause : cut(tex, SPACES)) {
            boolean wide = Typesetter.outline(clause).width() > WIDEST_CLAUSE;
            pieces.addAll(wide ? cut(clause, SIGNS) : List.of(clause));
        }
        pieces.forEach(Typesetter::outline);
        return pieces;
    }

    /** Cuts outside all braces, brackets and environments: after a comma or a space, and before a sign between terms. */
    private static List<String> cut(String tex, List<String> marks) {
        List<String> parts = new ArrayList<>();
        String lead = "";
        int depth = 0;
        int start = 0;
        for (int at = 0; at < tex.length(); at++) {
            char c = tex.charAt(at);
            depth += c == '{' || c == '(' || c == '[' || tex.startsWith("\\begin", at) || tex.startsWith("\\left|", at)
                    ? 1
                    : 0;
            depth -= c == '}' || c == ')' || c == ']' || tex.startsWith("\\end", at) || tex.startsWith("\\right|", at)
                    ? 1
                    : 0;
            for (String mark : marks) {
                if (depth == 0 && at >= start && tex.startsWith(mark, at) && endsTerm(tex.substring(start, at), mark)) {
                    boolean after = mark.equals(",") || SPACES.contains(mark);
                    parts.add(lead + tex.substring(start, at) + (after ? mark + "\\," : ""));
                    lead = after ? "" : "\\:{" + mark + "}\\:";
                    start = at + mark.length();
                }
            }
        }
        if (!tex.substring(start).isBlank()) {
            parts.add(lead + tex.substring(start));
        }
        return parts;
    }

    private static boolean endsTerm(String before, String mark) {
        return SPACES.contains(mark) || !before.matches("(?s)(.*(=|\\\\approx|\\\\oplus|[\\\\^_]))?(\\s|\\\\[ ,;])*");
    }

    public void show(List<String> pieces) {
        getChildren().clear();
        for (String piece : pieces) {
            TexView view = new TexView(piece);
            view.shrinkToFit(this);
            getChildren().add(view);
        }
    }
}
