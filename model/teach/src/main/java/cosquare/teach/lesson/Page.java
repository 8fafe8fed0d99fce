package cosquare.teach.lesson;

import cosquare.algebra.matrix.Relation;
import cosquare.analysis.family.Family;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.input.reading.Reading;
import cosquare.solve.form.Options;
import java.util.List;
import java.util.Optional;

/**
 * One page of a lesson, with all that is needed to show it again.
 *
 * @param title plain text, as is the note
 * @param moves the user's own operations as typed, while the page is being worked in "Your turn"
 */
public record Page(String title, String note, Origin origin, Problem problem, Optional<List<String>> moves, View view) {
    private static final int LONGEST_NAME = 28;

    /** Whose the words and the matrices are. */
    public enum Origin {
        /** The user's. */
        OWN,
        /** An example, a file or a seed gave both, and can give them again. */
        BORROWED,
        /** The words came with a matrix that the user has since changed. */
        CHANGED
    }

    public Page {
        moves = moves.map(List::copyOf);
    }

    /** A page of the user's, with no words. */
    public static Page of(Problem problem) {
        return new Page("", "", Origin.OWN, problem, Optional.empty(), View.FRESH);
    }

    public static Page borrowed(String title, String note, Problem problem) {
        return new Page(title, note, Origin.BORROWED, problem, Optional.empty(), View.FRESH);
    }

    /** The identity of order 2, to be typed over. */
    public static Page blank(Relation relation) {
        return borrowed("", "", Problem.of(Entries.of(2, (r, c) -> Entry.of(r == c ? 1 : 0, 0)), Options.of(relation)));
    }

    /** Whether it holds nothing that anyone chose to keep. */
    public boolean isBlank() {
        return origin == Origin.BORROWED && title.isEmpty() && problem.kind() == Problem.Kind.MATRIX;
    }

    /** Its title in short, or else what it holds. */
    public String name() {
        String name = title.strip();
        if (!name.isEmpty()) {
            return name.codePointCount(0, name.length()) > LONGEST_NAME
                    ? name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME - 1))
                                    .strip() + "…"
                    : name;
        }
        int n = problem.entries().order();
        return switch (problem.kind()) {
            case MATRIX -> n + " × " + n + " matrix";
            case COMPARISON -> "Comparison";
            case PAIR -> "Pair";
        };
    }

    public Page titled(String otherTitle, String otherNote) {
        return otherTitle.equals(title) && otherNote.equals(note)
                ? this
                : new Page(otherTitle, otherNote, Origin.OWN, problem, moves, view);
    }

    /** The problem changed, under the same words. Its derivation goes to the result, and the working of other entries starts again. */
    public Page asking(Problem other) {
        if (other.equals(problem)) {
            return this;
        }
        boolean typed = !other.matrices().equals(problem.matrices());
        Origin now = origin != Origin.BORROWED || !typed ? origin : title.isEmpty() ? Origin.OWN : Origin.CHANGED;
        return new Page(
                title, note, now, other, typed ? moves.map(made -> List.of()) : moves, view.at(Bookmark.Edge.END));
    }

    /** With another matrix altogether. Only words of the user's own stay. */
    public Page replaced(int index, Entries other) {
        Page next = asking(problem.replaced(index, other))
                .seen(view.framed(Optional.empty()).at(Bookmark.Edge.END));
        return origin == Origin.OWN ? next : new Page("", "", Origin.OWN, next.problem, next.moves, next.view);
    }

    /** The same with what was read. A quadratic form asks for real congruence, or if it is complex for congruence. */
    public Page reading(int index, Reading read) {
        Page next = replaced(index, read.entries());
        if (!read.quadratic() || problem.kind() != Problem.Kind.MATRIX) {
            return next;
        }
        return next.asking(
                next.problem.with(Congruence.ofQuadratic(read.entries()).on(next.problem.options())));
    }

    public Page withMoves(Optional<List<String>> other) {
        boolean worked = origin == Origin.BORROWED && !other.orElse(List.of()).isEmpty();
        return new Page(title, note, worked ? Origin.OWN : origin, problem, other, view);
    }

    /** Whether it shows the user's own working in place of its derivation. */
    public boolean isWorked() {
        return moves.isPresent() && !view.paused();
    }

    /** What its chart shows, if its matrix has letters. */
    public Optional<Family> family() {
        List<List<String>> charts = problem.charts();
        return charts.stream()
                .filter(view.charted()::equals)
                .findFirst()
                .or(() -> charts.stream().findFirst())
                .map(problem::family);
    }

    public Page seen(View other) {
        return new Page(title, note, origin, problem, moves, other);
    }

    /** Whether the two differ at most in how they are looked at. */
    public boolean sameWork(Page other) {
        return seen(other.view).equals(other);
    }
}
