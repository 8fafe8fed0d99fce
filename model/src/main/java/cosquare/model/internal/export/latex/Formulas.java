package cosquare.model.internal.export.latex;

import cosquare.model.internal.form.Block;
import cosquare.model.internal.formula.Tex;
import cosquare.model.internal.formula.TexWidth;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Breaks a long formula into lines, at the operators and commas that are outside all brackets. */
final class Formulas {
    private static final Pattern TOKEN = Pattern.compile("\\\\[a-zA-Z]+|\\\\.|.", Pattern.DOTALL);
    private static final Set<String> RELATIONS = Set.of("=", "\\approx", "\\mapsto");
    private static final Set<String> OPERATORS = Set.of("+", "-", "\\oplus");
    private static final Set<String> SPACES = Set.of("\\quad", "\\qquad", "\\;");

    private Formulas() {}

    static Element.Formula broken(String tex, Page page) {
        if (TexWidth.displayed(tex) <= page.width()) {
            return new Element.Formula(List.of(tex));
        }
        List<String> pieces = pieces(tex);
        double indent = TexWidth.displayed(pieces.get(0));
        boolean hanging = pieces.size() > 1 && indent < page.width() / 6 && isRelation(pieces.get(1));
        double room = page.width() - (hanging ? indent : 0) - 8;
        List<String> lines = new ArrayList<>();
        String start = hanging ? pieces.get(0) + "&" : "&";
        String line = "";
        for (String piece : pieces.subList(hanging ? 1 : 0, pieces.size())) {
            if (!line.isEmpty() && TexWidth.displayed(line + piece) > room) {
                lines.add((start + line).strip());
                start = "&";
                line = "\\quad " + piece.replaceFirst("^\\\\(q?quad|;) *", "");
            } else {
                line += piece;
            }
        }
        lines.add((start + line).strip());
        return new Element.Formula(lines.size() == 1 ? List.of(tex) : lines);
    }

    private static boolean isRelation(String piece) {
        return RELATIONS.stream().anyMatch(piece::startsWith);
    }

    /** Each piece but the first starts with the operator or space at which a line may break. */
    private static List<String> pieces(String tex) {
        List<String> pieces = new ArrayList<>();
        int depth = 0;
        int from = 0;
        boolean afterOperand = false;
        String previous = "";
        for (Matcher match = TOKEN.matcher(tex); match.find(); ) {
            String token = match.group();
            boolean joint = RELATIONS.contains(token) || OPERATORS.contains(token) || SPACES.contains(token);
            if (depth == 0 && afterOperand && (joint || (token.equals("(") && previous.equals(")")))) {
                pieces.add(tex.substring(from, match.start()));
                from = match.start();
            }
            depth += "{([".contains(token) ? 1 : "})]".contains(token) ? -1 : 0;
            afterOperand = token.isBlank() ? afterOperand : !joint;
            previous = token;
        }
        pieces.add(tex.substring(from));
        return pieces;
    }

    /** left = the direct sum, or ≈ if a parameter is rounded. */
    static Element.Formula directSum(String left, List<Block> blocks, String ending, Page page) {
        return broken(left + Tex.equality(Tex.isExact(blocks)) + Tex.form(blocks) + ending, page);
    }
}
