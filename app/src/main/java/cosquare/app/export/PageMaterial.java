package cosquare.app.export;

import cosquare.algebra.matrix.Relation;
import cosquare.algebra.work.Refusal;
import cosquare.analysis.family.Family;
import cosquare.export.Choices;
import cosquare.export.Content;
import cosquare.export.Illustration;
import cosquare.export.Material;
import cosquare.export.latex.Subject;
import cosquare.scene.formula.Numbers;
import cosquare.teach.lesson.Lesson;
import cosquare.teach.lesson.Problem;
import cosquare.teach.worksheet.Worksheet;
import cosquare.views.export.ExportSheet;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * What the dialog exports from: the window as it was when the dialog opened, and the fields as they are now. Nothing
 * here touches the window.
 *
 * @param result made off the JavaFX thread
 * @param single whether it is the form of the problem, and not a comparison or a pair
 */
record PageMaterial(
        Supplier<Subject> result,
        boolean single,
        Lesson lesson,
        Illustration plane,
        boolean degrees,
        ExportSheet.Fields fields)
        implements Material {
    PageMaterial with(ExportSheet.Fields next) {
        return new PageMaterial(result, single, lesson, plane, degrees, next);
    }

    @Override
    public Set<Content> contents() {
        return Arrays.stream(Content.values()).filter(this::has).collect(Collectors.toSet());
    }

    private boolean has(Content content) {
        return switch (content) {
            case RESULT -> true;
            case LESSON -> lesson.pages().size() > 1;
            case PLANE -> single || subject() instanceof Subject.Compared;
            case ANGLES, CURVES -> single && problem().options().relation() == Relation.STAR;
            case SWEEP -> single && !sweeps().isEmpty();
            case CHART -> single && lesson.page().family().isPresent();
            // The chart's own table has them.
            case PHASES -> false;
            // A folder of files is for the command line.
            case BEATS -> false;
            default -> single;
        };
    }

    @Override
    public Choices choices() {
        return new Choices(fields.title(), fields.note(), fields.depth(), fields.ownDepths(), Numbers.DIGITS, degrees);
    }

    @Override
    public Subject subject() {
        return result.get();
    }

    @Override
    public Family family() {
        return lesson.page().family().orElseThrow();
    }

    @Override
    public List<Family> sweeps() {
        return problem().charts().stream()
                .map(problem()::family)
                .filter(family -> !family.isMap())
                .toList();
    }

    @Override
    public Worksheet worksheet() {
        return new Worksheet(
                whole("seed", fields.seed()),
                whole("count", fields.count()),
                fields.size().isBlank() ? OptionalInt.empty() : OptionalInt.of(whole("size", fields.size())),
                problem().options().relation(),
                fields.topics());
    }

    private Problem problem() {
        return lesson.page().problem();
    }

    private static int whole(String name, String text) {
        try {
            return Integer.parseInt(text.strip());
        } catch (NumberFormatException e) {
            throw new Refusal("The " + name + " must be a whole number of at most nine digits.");
        }
    }
}
