package cosquare.input.dialect;

import cosquare.input.grammar.MatrixExpression;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Matrices whose brackets span several lines, as they are copied from a PDF or drawn in plain text. */
final class TallBrackets {
    /** Round and square brackets, whole and in pieces, as Unicode, Adobe's Symbol font and TeX's cmex encode them. */
    private static final String LEFT = "(\\[⎛-⎝⎡-⎣\\uF8EB-\\uF8F0\\x10\\x12\\x14";

    private static final String RIGHT = ")\\]⎞-⎠⎤-⎦\\uF8F6-\\uF8FB\\x11\\x13\\x15";

    /** A line that ends with left pieces, and what stands before them. */
    private static final Pattern OPENING =
            Pattern.compile("([^" + LEFT + RIGHT + "]*?)\\s*+[" + LEFT + "][\\s" + LEFT + "]*+");
    /** A line that starts with right pieces, and what follows them. */
    private static final Pattern CLOSING = Pattern.compile("\\s*+[" + RIGHT + "][\\s" + RIGHT + "]*+(.*)");

    private static final Pattern ADOBE_PIECE = Pattern.compile("[\\uF8EB-\\uF8F0\\uF8F6-\\uF8FB]");
    /** A name, and a row that starts with a bracket or a bar. */
    private static final Pattern NAMED_ROW = Pattern.compile("(\\s*+\\p{L}\\w*+\\s*+=)( *+([\\[(|⎢⎜⎣⎝]).*)");

    private static final Pattern NAME = Pattern.compile("\\s*+\\p{L}\\w*+\\s*+=");

    private TallBrackets() {}

    static String flattened(String text) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        if (text.contains("\\") || !(joinPieces(lines) || blankPieces(lines) || raiseName(lines))) {
            return text;
        }
        return String.join("\n", lines);
    }

    /** Brackets on lines of their own, around bare rows, become one statement with what stands before and after. */
    private static boolean joinPieces(List<String> lines) {
        int open = 0;
        while (open < lines.size() && !isOpening(lines.get(open))) {
            open++;
        }
        int top = open;
        while (top < lines.size() && isOpening(lines.get(top))) {
            top++;
        }
        int bottom = top;
        while (bottom < lines.size() && !CLOSING.matcher(lines.get(bottom)).matches()) {
            bottom++;
        }
        if (bottom >= lines.size()
                || bottom - top < 2
                || lines.subList(top, bottom).stream().anyMatch(row -> row.matches(".*[\\[\\]{},;=].*"))
                || lines.get(open).matches(".*\\w\\(.*")) {
            return false;
        }
        int end = bottom;
        StringBuilder after = new StringBuilder();
        for (Matcher closing = CLOSING.matcher("");
                end < lines.size() && closing.reset(lines.get(end)).matches();
                end++) {
            after.append(closing.group(1));
        }
        String before = lines.subList(open, top).stream()
                .map(line -> OPENING.matcher(line).replaceFirst("$1"))
                .collect(Collectors.joining(" "))
                .strip();
        int start = open;
        if (open > 0 && NAME.matcher(lines.get(open - 1)).lookingAt() && before.isEmpty()) {
            before = lines.get(--start);
        }
        String statement = before + " [" + String.join("\n", lines.subList(top, bottom)) + "]" + after;
        lines.subList(start, end).clear();
        lines.add(start, statement);
        return true;
    }

    private static boolean isOpening(String line) {
        return line.length() < 100 && OPENING.matcher(line).matches();
    }

    /** Pieces of brackets among the rows leave bare rows, of which one may have the name. */
    private static boolean blankPieces(List<String> lines) {
        int first = (int) lines.stream()
                .takeWhile(line -> !ADOBE_PIECE.matcher(line).find())
                .count();
        for (int k = first; k < lines.size(); k++) {
            String line = lines.get(k);
            Matcher piece = ADOBE_PIECE.matcher(line);
            if (!piece.find()) {
                continue;
            }
            String before = line.substring(0, piece.start());
            String after = line.replaceFirst(".*[\\uF8F6-\\uF8FB]|.*", "");
            if (!after.matches("[\\s.,]*+")
                    || (piece.group().charAt(0) < '\uF8F6'
                            && !before.isBlank()
                            && !NAME.matcher(before.strip()).matches())) {
                throw MatrixExpression.cannotApply(after.matches("[\\s.,]*+") ? before : after);
            }
            boolean named = NAME.matcher(before.strip()).matches();
            lines.set(
                    k,
                    ADOBE_PIECE
                            .matcher(line.substring(named ? piece.start() : 0, line.length() - after.length()))
                            .replaceAll(" "));
            if (named) {
                lines.add(first, before);
                k++;
            }
        }
        return first < lines.size();
    }

    /** In "B = [5 3 1]", with like rows above it, the name belongs to them all. */
    private static boolean raiseName(List<String> lines) {
        boolean raised = false;
        for (int k = 1; k < lines.size(); k++) {
            Matcher row = NAMED_ROW.matcher(lines.get(k));
            int top = k;
            while (top > 0 && row.matches() && isRowAt(lines.get(top - 1), row.start(3))) {
                top--;
            }
            if (top < k && !row.group(2).contains(";")) {
                lines.set(k, " ".repeat(row.start(2)) + row.group(2));
                lines.add(top, row.group(1));
                raised = true;
            }
        }
        return raised;
    }

    private static boolean isRowAt(String line, int column) {
        return line.length() > column
                && line.substring(0, column).isBlank()
                && "[(|⎡⎢⎛⎜".indexOf(line.charAt(column)) >= 0;
    }
}
