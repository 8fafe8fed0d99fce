package cosquare.export;

import static cosquare.export.Choices.Choice.ANGLE_UNIT;
import static cosquare.export.Choices.Choice.DEPTH;
import static cosquare.export.Choices.Choice.DIGITS;
import static cosquare.export.Choices.Choice.WORDS;

import cosquare.analysis.explore.TurningCurves;
import cosquare.analysis.family.Survey;
import cosquare.analysis.family.Sweep;
import cosquare.export.data.Csv;
import cosquare.export.latex.Chapter;
import cosquare.export.latex.Handout;
import cosquare.export.latex.Latex;
import cosquare.export.latex.Manuscript.Layout;
import cosquare.export.web.WebPage;
import cosquare.scene.figure.Chart;
import cosquare.teach.chart.FamilyCharts;
import cosquare.teach.chart.TurningChart;
import cosquare.teach.worksheet.WorksheetLesson;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * Every export, in the order of the dialog. The dialog, {@code --as} and its help are all made from this list, so a new
 * export needs a method from a {@link Material} to an {@link Export}, and one entry here.
 */
public final class Exporters {
    public static final List<Exporter> ALL = List.copyOf(new Exporters().list);

    private final List<Exporter> list = new ArrayList<>();
    private String group = "";

    private Exporters() {
        group = "This page";
        offer("Snippet", "The result alone, to paste into a paper. It needs amsmath and amssymb.")
                .as("snippet", Content.RESULT, "snippet.tex", document(Layout.SNIPPET), WORDS, DIGITS);
        offer("Article", "A whole document: each step at the depth chosen, with its figures.")
                .as("article", Content.RESULT, "article.tex", document(Layout.ARTICLE), WORDS, DEPTH, DIGITS);
        offer("Slides", "A beamer talk. Each step of a derivation has its frame, and its beats are overlays.")
                .as("beamer", Content.RESULT, "slides.tex", document(Layout.BEAMER), WORDS, DEPTH, DIGITS);
        offer("Web page", "One HTML file that steps through the derivation, on a phone too. It needs no network.")
                .as(
                        "web",
                        Content.RESULT,
                        "derivation.html",
                        from -> web(List.of(chapter(from)), "", ""),
                        WORDS,
                        DEPTH);
        offer("GIF animation", "The whole derivation as it plays, with its words, formulas and pictures.")
                .as("gif", Content.DERIVATION, "derivation.gif", Animation::gif, DEPTH);
        offer("Frames", "One SVG for each beat of the derivation, with its words and its picture.")
                .as("frames", Content.BEATS, "frame.svg", Animation::frames, DEPTH);
        offer("Angles, CSV", "The canonical angles, with their orders and multiplicities.")
                .as("csv", Content.ANGLES, "angles.csv", from -> Export.of(Csv.angles(from.form())));

        group = "The plane";
        offer("TikZ plane", "The plane as it is on screen, in named styles. It needs amsmath and tikz.")
                .as("tikz", Content.PLANE, "plane.tex", from -> from.plane().tikz());
        offer("SVG", "The plane as it is on screen, as a vector picture on white.")
                .as("svg", Content.PLANE, "plane.svg", from -> from.plane().svg());
        offer("PNG", "The plane as it is on screen, on white, 3000 pixels on its longer side.")
                .as("png", Content.PLANE, "plane.png", from -> from.plane().png());

        group = "The whole lesson";
        offer("One article", "One document, with a section for each page.")
                .as("article", Content.LESSON, "lesson.tex", lesson(Layout.ARTICLE), WORDS, DEPTH, DIGITS);
        offer("One talk", "One beamer talk, with slides for each page in turn.")
                .as("beamer", Content.LESSON, "talk.tex", lesson(Layout.BEAMER), WORDS, DEPTH, DIGITS);
        offer("One web page", "One HTML file that steps through every page, on a phone too. It needs no network.")
                .as(
                        "web",
                        Content.LESSON,
                        "lesson.html",
                        from -> web(
                                chapters(from),
                                from.choices().title(),
                                from.choices().note()),
                        WORDS,
                        DEPTH);
        offer("Results", "The result of each page, to paste into a paper.")
                .as("snippet", Content.LESSON, "results.tex", lesson(Layout.SNIPPET), WORDS, DIGITS);

        group = "Exercises";
        offer("Worksheet", "New exercises that rise in difficulty, under the relation in hand.")
                .as("worksheet", Content.WORKSHEET, "worksheet.tex", Exporters::sheet, WORDS);
        offer("Worksheet key", "Worked solutions to the worksheet with the same topics and numbers.")
                .as("worksheet", Content.KEY, "worksheet-key.tex", Exporters::key, WORDS, DEPTH);
        offer("Worksheet lesson", "The same exercises as a lesson file, to be worked in Your turn.")
                .as(
                        "worksheet",
                        Content.PRACTICE,
                        "worksheet.cosquare",
                        from -> Export.of(WorksheetLesson.file(from.worksheet())));

        group = "The chart of the letters";
        offer("TikZ chart", "The sweep or the map, with its caption in a comment. It needs amsmath and tikz.")
                .as(
                        "tikz",
                        Content.CHART,
                        "chart.tex",
                        from -> Illustration.of(chart(from)).tikz(),
                        ANGLE_UNIT);
        offer("SVG chart", "The sweep or the map, as a vector picture on white.")
                .as(
                        "svg",
                        Content.CHART,
                        "chart.svg",
                        from -> Illustration.of(chart(from)).svg(),
                        ANGLE_UNIT);
        offer("PNG chart", "The sweep or the map, on white, 3000 pixels wide.")
                .as(
                        "png",
                        Content.CHART,
                        "chart.png",
                        from -> Illustration.of(chart(from)).png(),
                        ANGLE_UNIT);
        offer("Sweep, CSV", "The blocks as each real letter in the entries runs over its range.")
                .as(
                        "csv",
                        Content.SWEEP,
                        "sweep.csv",
                        from -> Export.of(
                                Csv.sweeps(from.sweeps().stream().map(Sweep::of).toList())));
        offer("Phases, CSV", "The phases along a sweep.").as("phases", Content.PHASES, "phases.csv", Exporters::survey);
        offer("CSV chart", "The phases along a sweep, or the kind of form at each point of a map.")
                .as("csv", Content.CHART, "chart.csv", Exporters::survey);

        group = "The turning curves";
        offer("TikZ curves", "The turning curves, with their caption in a comment. It needs amsmath and tikz.")
                .as(
                        "tikz",
                        Content.CURVES,
                        "turning-curves.tex",
                        from -> Illustration.of(curves(from)).tikz(),
                        ANGLE_UNIT);
        offer("SVG curves", "The turning curves, as a vector picture on white.")
                .as(
                        "svg",
                        Content.CURVES,
                        "turning-curves.svg",
                        from -> Illustration.of(curves(from)).svg(),
                        ANGLE_UNIT);
        offer("PNG curves", "The turning curves, on white, 3000 pixels wide.")
                .as(
                        "png",
                        Content.CURVES,
                        "turning-curves.png",
                        from -> Illustration.of(curves(from)).png(),
                        ANGLE_UNIT);
        offer("CSV curves", "The points of each turning curve: x is the angle in radians, and y the eigenvalue.")
                .as("csv", Content.CURVES, "turning-curves.csv", from -> Export.of(Csv.curves(curves(from))));
    }

    private interface Offer {
        void as(String name, Content content, String file, Function<Material, Export> maker, Choices.Choice... heeds);
    }

    private Offer offer(String label, String description) {
        return (name, content, file, maker, heeds) ->
                list.add(new Exporter(name, content, group, label, file, description, maker, Set.of(heeds)));
    }

    private static Chapter chapter(Material from) {
        Choices wish = from.choices();
        return new Chapter(wish.title(), wish.note(), from.subject(), wish.depth(), wish.digits());
    }

    private static List<Chapter> chapters(Material from) {
        Choices wish = from.choices();
        return Chapter.of(
                from.lesson(),
                page -> page.view().depth().filter(own -> wish.ownDepths()).orElse(wish.depth()),
                wish.digits());
    }

    private static Function<Material, Export> document(Layout layout) {
        return from -> Export.of(Latex.compose(chapter(from), layout));
    }

    private static Function<Material, Export> lesson(Layout layout) {
        return from -> Export.of(Latex.compose(
                chapters(from), layout, from.choices().title(), from.choices().note()));
    }

    private static Export web(List<Chapter> chapters, String title, String note) {
        return Export.of(WebPage.of(chapters, title, note));
    }

    private static Export sheet(Material from) {
        return Export.of(new Handout(from.worksheet())
                .sheet(from.choices().title(), from.choices().note()));
    }

    private static Export key(Material from) {
        Choices wish = from.choices();
        return Export.of(new Handout(from.worksheet()).key(wish.title(), wish.note(), wish.depth()));
    }

    private static Export survey(Material from) {
        return Export.of(Csv.of(Survey.of(from.family())));
    }

    private static Chart chart(Material from) {
        return FamilyCharts.of(Survey.of(from.family()), from.choices().degrees());
    }

    private static Chart curves(Material from) {
        return TurningChart.of(TurningCurves.of(from.form()), from.choices().degrees());
    }
}
