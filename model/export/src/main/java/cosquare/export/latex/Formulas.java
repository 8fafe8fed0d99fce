package cosquare.export.latex;

import cosquare.scene.formula.TexWidth;
import cosquare.scene.style.Ink;
import cosquare.teach.story.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Breaks long formulas into lines: between their pieces, or else at operators outside all brackets and numbers. */
final class Formulas {
    private static final Pattern TOKEN = Pattern.compile("\\\\[a-zA-Z]+|\\\\.|.", Pattern.DOTALL);
    private static final Set<String> JOINTS = Set.of("=", "\\approx", "\\mapsto", "\\oplus", "\\quad", "\\qquad");
    private static final Set<String> SIGNS = Set.of("+", "-");

    /** A term with no letter in it. The sign after it may be the middle of a number such as 2 + 3i. */
    private static final Pattern NUMBER = Pattern.compile(
            "(?:\\\\(?:approx|q?quad|d?frac|sqrt|cdot|left|right|rho_|[,;])|[-+=\\d.i^\\s{}()\\[\\]])*+");

    private static final Pattern WORDS = Pattern.compile("\\\\text\\{[^{}]*}");
    private static final Pattern WORD_GAP =
            Pattern.compile("(\\{:|\\\\text\\{[^{}]*\\w)}\0|(?<!quad|\\\\;)\0\\\\text\\{\\w");

    /** In points. A narrower left side stays with its right side. */
    private static final double SHORT_SIDE = 45;

    private static final Line.Piece INDENT = new Line.Piece("\\qquad{}", Ink.TEXT);

    private Formulas() {}

    static Element.Formula broken(String tex, DisplayArea room) {
        return broken(List.of(Line.of(tex)), room);
    }

    static Element.Formula broken(List<Line> lines, DisplayArea room) {
        List<Line> rows =
                lines.stream().flatMap(line -> rows(line, room).stream()).toList();
        return new Element.Formula(rows, rows.stream().anyMatch(row -> !fits(row.tex(), room)));
    }

    private static boolean fits(String tex, DisplayArea room) {
        return TexWidth.displayed(tex) <= room.width();
    }

    private static List<Line> rows(Line line, DisplayArea room) {
        List<Line> rows = new ArrayList<>();
        List<Line.Piece> row = new ArrayList<>();
        for (Line.Piece piece : spaced(line.pieces())) {
            boolean whole = fits((row.isEmpty() ? "" : INDENT.tex()) + piece.tex(), room);
            for (String part : whole ? List.of(piece.tex()) : parts(piece.tex())) {
                String sofar = new Line(row).tex();
                String ink = part.replaceFirst("(\\s|\\\\q?quad|\\\\;)+$", "");
                boolean full = !row.isEmpty() && !fits(sofar + " " + ink, room);
                if (full) {
                    Line ended = new Line(List.copyOf(row));
                    rows.add(part.startsWith(",") ? ended.and(",") : ended);
                    row = new ArrayList<>(List.of(INDENT));
                }
                row.add(new Line.Piece(full ? part.replaceFirst("^,?(\\s|\\\\q?quad|\\\\;)*", "") : part, piece.ink()));
            }
        }
        rows.add(new Line(List.copyOf(row)));
        return rows;
    }

    /** On screen there is a gap between pieces, which words and colons rely on. */
    private static List<Line.Piece> spaced(List<Line.Piece> pieces) {
        List<Line.Piece> spaced = new ArrayList<>(pieces);
        for (int k = 1; k < pieces.size(); k++) {
            Line.Piece before = pieces.get(k - 1);
            if (WORD_GAP.matcher(before.tex() + "\0" + pieces.get(k).tex()).find()) {
                spaced.set(k - 1, new Line.Piece(before.tex() + "\\;", before.ink()));
            }
        }
        return spaced;
    }

    /** Each part but the first starts with the operator or space at which a line may break. */
    private static List<String> parts(String whole) {
        String tex = WORDS.matcher(whole)
                .replaceAll(words ->
                        Matcher.quoteReplacement(words.group().replaceAll("(?<=[^{ ]) (?=[^} ])", "}\\\\text{ ")));
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int from = 0;
        int term = 0;
        boolean afterOperand = false;
        String previous = "";
        for (Matcher match = TOKEN.matcher(tex); match.find(); ) {
            String token = match.group();
            boolean operator = JOINTS.contains(token) || SIGNS.contains(token);
            boolean factor = previous.equals(")") && (token.equals("(") || token.equals("\\left"));
            if (depth == 0 && afterOperand && (operator || factor || tex.startsWith("\\text{ ", match.start()))) {
                boolean inNumber = SIGNS.contains(token)
                        && NUMBER.matcher(tex.substring(term, match.start())).matches();
                boolean tooSoon = token.equals("=") && TexWidth.of(tex.substring(from, match.start())) < SHORT_SIDE;
                if (!inNumber && !tooSoon) {
                    parts.add(tex.substring(from, match.start()));
                    from = match.start();
                }
                term = match.start();
            }
            boolean opens = "{([".contains(token) || token.equals("\\left") || token.equals("\\begin");
            boolean closes = "})]".contains(token) || token.equals("\\right") || token.equals("\\end");
            depth += opens ? 1 : closes ? -1 : 0;
            afterOperand = token.isBlank() ? afterOperand : !operator;
            previous = token;
        }
        parts.add(tex.substring(from));
        return parts;
    }
}
