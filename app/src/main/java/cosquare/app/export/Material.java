package cosquare.app.export;

import cosquare.algebra.matrix.Relation;
import cosquare.algebra.work.Refusal;
import cosquare.analysis.explore.TurningCurves;
import cosquare.analysis.family.Family;
import cosquare.analysis.family.Survey;
import cosquare.analysis.family.Sweep;
import cosquare.export.data.Csv;
import cosquare.export.latex.Chapter;
import cosquare.export.latex.Escape;
import cosquare.export.latex.Handout;
import cosquare.export.latex.Latex;
import cosquare.export.latex.Manuscript;
import cosquare.export.latex.Subject;
import cosquare.export.picture.Tikz;
import cosquare.scene.figure.Chart;
import cosquare.scene.figure.Drawing;
import cosquare.scene.figure.Figure;
import cosquare.scene.formula.Tex;
import cosquare.teach.lesson.Lesson;
import cosquare.teach.lesson.Problem;
import cosquare.teach.worksheet.Worksheet;
import cosquare.teach.worksheet.WorksheetLesson;
import cosquare.views.export.ExportSheet;
import cosquare.views.export.Preview;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * All that the dialog exports from, as it was when the dialog opened. Nothing here touches the window.
 *
 * @param subject made off the JavaFX thread
 * @param single whether it is the form of the problem, and not a comparison or a pair
 * @param drawing the figure as it is laid out on screen
 * @param degrees whether angles are shown in degrees and not in radians
 */
record Material(
        Supplier<Subject> subject, boolean single, Lesson lesson, Figure figure, Drawing drawing, boolean degrees) {
    /** An export with its preview. A PNG has a picture in place of a text, a GIF has neither, and a table has no pages. */
    record Made(
            Preview.@Nullable Pages pages,
            String text,
            @Nullable Drawing picture) {
        Made(Preview.@Nullable Pages pages, String text) {
            this(pages, text, null);
        }
    }

    private Problem problem() {
        return lesson.page().problem();
    }

    boolean offers(Format format) {
        return switch (format) {
            case SNIPPET, ARTICLE, BEAMER -> true;
            case LESSON_ARTICLE, LESSON_TALK -> lesson.pages().size() > 1;
            case TIKZ, SVG, PNG -> single || subject.get() instanceof Subject.Compared;
            case ANGLES, TIKZ_CURVES, SVG_CURVES, PNG_CURVES, CSV_CURVES ->
                single && problem().options().relation() == Relation.STAR;
            case SWEEP -> single && !sweeps().isEmpty();
            case TIKZ_CHART, SVG_CHART, PNG_CHART, CSV_CHART ->
                single && lesson.page().family().isPresent();
            default -> single;
        };
    }

    /** It may take long. */
    Made make(Format format, ExportSheet.Fields fields) {
        Preview.Pages plane = Preview.Pages.of(Latex.picture(drawing));
        return switch (format) {
            case SNIPPET -> compose(Manuscript.Layout.SNIPPET, fields);
            case ARTICLE -> compose(Manuscript.Layout.ARTICLE, fields);
            case BEAMER -> compose(Manuscript.Layout.BEAMER, fields);
            case TIKZ -> made(Latex.picture(Tikz.drawing(figure, drawing.viewport(), 1)));
            case LESSON_ARTICLE -> wholeLesson(Manuscript.Layout.ARTICLE, fields);
            case LESSON_TALK -> wholeLesson(Manuscript.Layout.BEAMER, fields);
            case PRACTICE -> new Made(null, WorksheetLesson.file(worksheet(fields)));
            case WORKSHEET -> made(new Handout(worksheet(fields)).sheet(fields.title(), fields.note()));
            case KEY -> made(new Handout(worksheet(fields)).key(fields.title(), fields.note(), fields.depth()));
            case SVG -> new Made(plane, SvgFile.of(drawing, figure.description()));
            case TIKZ_CURVES, SVG_CURVES, PNG_CURVES -> pictured(curves(), format);
            case CSV_CURVES -> new Made(null, Csv.curves(curves()));
            case TIKZ_CHART, SVG_CHART, PNG_CHART -> pictured(survey().chart(degrees), format);
            case CSV_CHART -> new Made(null, Csv.of(survey()));
            case PNG -> new Made(plane, "", drawing);
            case GIF -> new Made(plane, "");
            case ANGLES -> new Made(null, Csv.angles(((Subject.Form) subject.get()).form()));
            case SWEEP ->
                new Made(null, Csv.sweeps(sweeps().stream().map(Sweep::of).toList()));
        };
    }

    private List<Family> sweeps() {
        return problem().charts().stream()
                .map(problem()::family)
                .filter(family -> !family.isMap())
                .toList();
    }

    private Survey survey() {
        return Survey.of(lesson.page().family().orElseThrow());
    }

    private Chart curves() {
        return TurningCurves.of(((Subject.Form) subject.get()).form()).chart(degrees);
    }

    private static Made pictured(Chart chart, Format format) {
        ChartFile file = new ChartFile(chart);
        String text = format.isPng() ? "" : format.extension.equals("svg") ? file.svg() : file.tikz();
        return new Made(Preview.Pages.of(file.preview()), text, file.drawing());
    }

    private Made compose(Manuscript.Layout layout, ExportSheet.Fields fields) {

        return made(Latex.compose(new Chapter(fields.title(), fields.note(), subject.get(), fields.depth()), layout));
    }

    private Made wholeLesson(Manuscript.Layout layout, ExportSheet.Fields fields) {
        List<Chapter> chapters = Chapter.of(
                lesson,
                page -> page.view().depth().filter(own -> fields.ownDepths()).orElse(fields.depth()),
                Tex.DIGITS);
        return made(Latex.compose(chapters, layout, fields.title(), fields.note()));
    }

    /** What to say of characters that this export cannot print. */
    String warning(Format format, ExportSheet.Fields fields) {
        String words = format.hasWords() ? fields.title() + fields.note() : "";
        return (format.isWholeLesson() ? Escape.warning(words, lesson) : Escape.warning(words)).orElse("");
    }

    private static Made made(Manuscript manuscript) {
        return new Made(Preview.Pages.of(manuscript), manuscript.latex());
    }

    private Worksheet worksheet(ExportSheet.Fields fields) {
        return new Worksheet(
                whole("seed", fields.seed()),
                whole("count", fields.count()),
                fields.size().isBlank() ? OptionalInt.empty() : OptionalInt.of(whole("size", fields.size())),
                problem().options().relation(),
                fields.topics());
    }

    private static int whole(String name, String text) {
        try {
            return Integer.parseInt(text.strip());
        } catch (NumberFormatException e) {
            throw new Refusal("The " + name + " must be a whole number of at most nine digits.");
        }
    }
}
