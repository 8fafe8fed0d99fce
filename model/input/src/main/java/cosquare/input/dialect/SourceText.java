package cosquare.input.dialect;

import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Brackets;
import cosquare.input.entry.Limits;
import cosquare.input.grammar.NotRun;
import cosquare.input.grammar.Remarks;
import cosquare.input.table.Notes;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The input without its wrapping, and its lines without the comments, prompts and headers that consoles put around a matrix. */
final class SourceText {
    /** NumPy wraps a complex matrix of the largest order into about this many lines. */
    private static final int MOST_LINES = 500_000;

    /** The start of a comment or a code fence, but not #DIV/0!, PARI's %1 = or Maxima's %i. */
    private static final Pattern COMMENT = Pattern.compile(
            "\\s*+(?:#(?![A-Z/0]++[!?]|N/A|#{3,}+[,;\\t])|%(?!\\d++ =|(?:i|e|pi)\\b)|//|\\(\\*|```|~~~)");
    /** A comment after code, but not R's %*% or a remainder such as ) % 5. */
    private static final Pattern LATE_COMMENT = Pattern.compile(
            "(?<=[\\s;,\\]])(?:#\\s|(?<= )#\\p{Ll}|%(?!(?:i|e|pi)\\b|[*xo/]%)(?!(?<=\\) %)%? *+\\d++$))");
    /** The prompts of Python, MATLAB, Scilab, R, PARI, Julia, Octave, Sage, Mathematica, Maxima, GAP and Macaulay2. */
    private static final Pattern PROMPT = Pattern.compile(
            "\\s*+(?:>{1,3}|-->|\\?|(?:julia|octave(?::\\d++)?|gp ?)>|sage:|In ?\\[\\d++\\]:=?|\\(%i\\d++\\)|gap>|i\\d++ :)(?:\\s|$|(?=\\p{L}))");

    private static final Pattern BARE_PROMPT = Pattern.compile(">{1,3}|\\w++>|sage:|\\?");

    /** What consoles put before their output, or before a continued line. */
    private static final Pattern LABEL = Pattern.compile(
            "\\s*+(?:Out ?\\[\\d++\\](?://\\w++)?[=:]|%\\d++ =|\\(%o\\d++\\)|\\(\\w++\\)(?=\\s++matrix\\()|\\.{3,4}:|\\.{3} (?=\\s*+[\\[\\]]))");
    /** A header such as "2×2 Matrix{Int64}:". */
    private static final Pattern TYPE = Pattern.compile("\\s*+\\d++ ?[×x] ?\\d++ ++(?:\\p{L}{3}|\\p{Lu}).*");
    /** The marks of entries that were left out. */
    private static final Pattern ELLIPSIS = Pattern.compile("\\.\\.\\.|[…⋯⋮⋱]|\\\\[lcvd]?dots|<<\\d++>>|max\\.print");
    /** Prose, in which dots leave out no entries. */
    private static final Pattern SENTENCE =
            Pattern.compile("\\s*+(?:\\p{L}{2,}+ \\p{L}{2}|\\p{Lu}\\p{Ll}{3,}+[ .,:…])[^\\[=]*+$");

    private static final Pattern ASSIGNMENT = Pattern.compile("\\s*+(\\w++)\\s*+(?:\\([^=]*\\)\\s*+)?=(?!=)");

    private final String whole;
    private final Notes notes;
    private @Nullable List<String> lines;

    SourceText(String raw, Notes notes) {
        this.whole = Wrapping.peeled(raw, notes);
        this.notes = notes;
    }

    String whole() {
        return whole;
    }

    /** No line is blank, and continued lines are joined. */
    List<String> lines() {
        if (lines == null) {
            lines = withoutPrompts(withoutComments());
            lines.forEach(SourceText::refuseEllipsis);
        }
        return lines;
    }

    static void refuseEllipsis(String text) {
        if (mayHaveEllipsis(text)
                && ELLIPSIS.matcher(text).find()
                && !SENTENCE.matcher(text).lookingAt()) {
            throw new Refusal("The printout is abbreviated: entries were left out at “...”. Print the whole"
                    + " matrix, or save it to a file.");
        }
    }

    /** False for a line of numbers, which is told sooner than a pattern could. */
    private static boolean mayHaveEllipsis(String text) {
        char last = ' ';
        for (int k = 0; k < text.length(); k++) {
            char c = text.charAt(k);
            if (c > 127 || c == '\\' || c == '<' || c == 'x' || (c == '.' && last == '.')) {
                return true;
            }
            last = c;
        }
        return false;
    }

    private List<String> withoutComments() {
        List<String> kept = new ArrayList<>();
        StringBuilder continued = new StringBuilder();
        for (Iterator<String> all = whole.lines().iterator(); all.hasNext(); ) {
            String line = all.next();
            if (line.isBlank()) {
                continue;
            }
            line = withoutComment(line).stripTrailing();
            Matcher label = LABEL.matcher(line);
            if (label.lookingAt()) {
                skipNumbered(label.group());
                line = " ".repeat(label.end()) + line.substring(label.end());
            }
            if (line.endsWith("...") && line.indexOf("...") == line.length() - 3 && hasOperand(line)) {
                continued.append(line, 0, line.length() - 3).append(' ');
            } else if (line.endsWith("\\") && line.length() > 1 && Character.isDigit(line.charAt(line.length() - 2))) {
                continued.append(line, 0, line.length() - 1);
            } else if (TYPE.matcher(line).matches()) {
                Remarks.skipSetting("the header", line, notes);
            } else if (!line.isBlank()) {
                kept.add(continued.isEmpty() ? line : continued + line);
                continued.setLength(0);
                Limits.checkOrder((long) kept.size() * Limits.ORDER / MOST_LINES);
            }
        }
        if (!continued.isEmpty()) {
            kept.add(continued + "...");
        }
        return kept;
    }

    /** A bare prompt cannot be mathematics, and needs no note. */
    private void skipNumbered(String prompt) {
        if (prompt.chars().anyMatch(Character::isDigit)) {
            notes.skipped("the prompt", prompt);
        }
    }

    private static boolean hasOperand(String line) {
        return !SENTENCE.matcher(line).lookingAt()
                && line.chars().anyMatch(c -> Character.isDigit(c) || "[;,".indexOf(c) >= 0);
    }

    private String withoutComment(String line) {
        if (COMMENT.matcher(line).lookingAt()) {
            Remarks.skipComment(line, notes);
            return "";
        }
        if (line.indexOf('#') >= 0 || line.indexOf('%') > 0) {
            Matcher late = LATE_COMMENT.matcher(line);
            if (late.find() && !line.substring(0, late.start()).isBlank()) {
                Remarks.skipComment(line.substring(late.start()), notes);
                return line.substring(0, late.start());
            }
        }
        return line;
    }

    /** In a session with output, the output is the matrix. Without any, the commands are. */
    private List<String> withoutPrompts(List<String> all) {
        List<String> commands = new ArrayList<>();
        List<String> output = new ArrayList<>();
        int depth = 0;
        int answered = 0;
        for (String line : all) {
            Matcher prompt = PROMPT.matcher(line);
            boolean prompted = prompt.lookingAt();
            if (prompted) {
                skipNumbered(prompt.group());
            }
            if (prompted || depth > 0) {
                commands.add(prompted ? line.substring(prompt.end()) : line);
                depth += Brackets.balance(line);
            } else if (!BARE_PROMPT.matcher(line.strip()).matches()) {
                output.add(line);
                answered = commands.size();
            }
        }
        if (output.stream().noneMatch(line -> line.chars().anyMatch(Character::isDigit))) {
            commands.addAll(output);
            return commands;
        }
        commands.subList(answered, commands.size()).forEach(command -> refuseChange(command, output));
        commands.forEach(command -> Remarks.skipSetting("the command", command, notes));
        return output;
    }

    /** The output is out of date if a later command assigns to what it shows. */
    private static void refuseChange(String command, List<String> output) {
        Matcher assignment = ASSIGNMENT.matcher(command);
        if (assignment.lookingAt()
                && output.stream().anyMatch(line -> line.strip().equals(assignment.group(1) + " ="))) {
            throw NotRun.call(command);
        }
    }
}
