package cosquare.model.internal.export.latex;

import cosquare.model.internal.export.plane.Plates;
import cosquare.model.internal.export.plane.Tikz;
import cosquare.model.internal.figure.Drawing;
import cosquare.model.internal.figure.Figure;
import cosquare.model.internal.figure.Moment;
import cosquare.model.internal.figure.Spectrum;
import cosquare.model.internal.figure.Viewport;
import cosquare.model.internal.form.Certainty;
import cosquare.model.internal.formula.TexWidth;
import cosquare.model.internal.story.Caption;
import cosquare.model.internal.story.Phase;
import cosquare.model.internal.story.Scene;
import cosquare.model.internal.story.Step;
import cosquare.model.internal.text.Prose;
import cosquare.model.internal.trace.Decomposition;
import cosquare.model.internal.work.Cancel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A frame for each step, with the plane building up beside it. What does not fit on a frame goes on to the next. */
final class Slides {
    /** The column beside the plane. */
    private static final Page COLUMN = new Page(226, 190, 1);

    private static final double PLANE_WIDTH = 346;
    private static final double PLANE_HEIGHT = 370;
    private static final double LINE = 12.5;
    private static final double AROUND_DISPLAY = 12;
    private static final double LETTER = 4.9;
    private static final int TABLE_ROWS = 8;

    /** On a slide, the labels of more eigenvalues would hide the marks. */
    private static final int MOST_LABELLED = 8;

    private Slides() {}

    static List<Element> of(Subject.Form subject, List<Element> note) {
        Decomposition form = subject.form();
        Working working = Working.onSlides(form);
        Spectrum spectrum = new Spectrum(form, working.story().timeline());
        Viewport view = Plates.fit(spectrum, PLANE_WIDTH, PLANE_HEIGHT);
        List<Element> opening = new ArrayList<>(note);
        opening.addAll(Article.problem(subject, roomy()));
        List<Element> slides = new ArrayList<>(paged(Prose.parse("The problem"), opening));
        slides.addAll(paged(
                Prose.parse("The canonical blocks"),
                Article.theorem(form.relation(), form.options().gamma())));
        if (view.logSlope() > 0) {
            slides.add(new Element.Slide(
                    Prose.parse("The plane"),
                    "",
                    List.of(Element.say(
                            "Some eigenvalues lie far out, so the pictures that follow have a logarithmic radius.")),
                    Tikz.drawing(Figure.EMPTY, view, 0.85)));
        }
        for (int index : working.shown()) {
            Cancel.check();
            Step step = working.story().steps().get(index);
            Figure known = spectrum.figure(new Moment(index, 1), Set.of(), true);
            Drawing plane =
                    Tikz.drawing(form.spectrum().size() > MOST_LABELLED ? known.withoutLabels() : known, view, 0.85);
            slides.addAll(step(step, working.scene(step), form, plane));
            working.skippedAfter(index)
                    .ifPresent(
                            rest -> slides.add(new Element.Slide(Prose.parse("And so on"), "", List.of(rest), null)));
        }
        List<Element> result = new ArrayList<>(Article.result(form, roomy()));
        result.addAll(Statements.certainty(form, roomy()));
        slides.addAll(paged(Prose.parse("The result"), result));
        slides.addAll(paged(Prose.parse("The canonical angles"), Statements.angles(form, TABLE_ROWS)));
        return slides;
    }

    /** A slide, less the two lines of text that go with a matrix. */
    private static Page roomy() {
        return new Page(Page.SLIDE.width(), Page.SLIDE.height() - 2 * LINE, Page.SLIDE.mostPieces());
    }

    private static List<Element> step(Step step, Optional<Scene> scene, Decomposition form, Drawing plane) {
        Caption caption = step.caption();
        List<Element> body = new ArrayList<>(List.of(new Element.Paragraph(caption.explanation(), "")));
        caption.lines().forEach(line -> body.add(Formulas.broken(line.tex(), COLUMN)));
        scene.ifPresent(shown -> body.addAll(Working.named(shown, new Page(COLUMN.width(), 4 * LINE, 1))));
        if (step.phase() == Phase.RESULT && form.certainty() == Certainty.AMBIGUOUS) {
            body.add(Element.say("The form is ambiguous: this is the best candidate."));
        }
        List<Element> overflow = new ArrayList<>();
        Optional<MatrixDisplay> after = scene.map(Scene::after).map(MatrixDisplay::of);
        if (after.isPresent()) {
            double used =
                    body.stream().mapToDouble(part -> height(part, COLUMN)).sum();
            Page rest = new Page(COLUMN.width(), COLUMN.height() - used - AROUND_DISPLAY, 1);
            List<Element> fitted = scene.map(Scene::before)
                    .map(MatrixDisplay::of)
                    .filter(before -> !before.looksLike(after.get()))
                    .flatMap(before -> before.beside(Working.joint(scene.get()), after.get(), "", rest))
                    .map(List::of)
                    .orElseGet(() -> after.get().displays(rest, ""));
            body.addAll(fitted);
            // A matrix at rest only repeats the last one.
            if (fitted.isEmpty() && scene.get().link() != Scene.Link.NONE) {
                overflow.addAll(after.get().displays(Page.SLIDE.inPieces(1), ""));
                if (overflow.isEmpty()) {
                    (rest.height() > 3 * LINE ? body : overflow).add(after.get().leftOut());
                }
            }
        }
        Element slide = new Element.Slide(caption.title(), caption.reference(), body, plane);
        return overflow.isEmpty()
                ? List.of(slide)
                : List.of(slide, new Element.Slide(caption.title(), caption.reference(), overflow, null));
    }

    /** As many frames of one title as the elements need. A sentence stays with the display that it leads to. */
    static List<Element> paged(Prose title, List<Element> elements) {
        List<Element> pieces = elements.stream().flatMap(Slides::cut).toList();
        List<Element> slides = new ArrayList<>();
        List<Element> body = new ArrayList<>();
        double used = 0;
        for (int k = 0; k < pieces.size(); k++) {
            double height = height(pieces.get(k), Page.SLIDE);
            boolean leads = pieces.get(k) instanceof Element.Paragraph
                    && k + 1 < pieces.size()
                    && !(pieces.get(k + 1) instanceof Element.Paragraph);
            double needed = height + (leads ? height(pieces.get(k + 1), Page.SLIDE) : 0);
            if (!body.isEmpty() && used + needed > Page.SLIDE.height() + AROUND_DISPLAY + LINE) {
                slides.add(new Element.Slide(title, "", List.copyOf(body), null));
                body.clear();
                used = 0;
            }
            body.add(pieces.get(k));
            used += height;
        }
        if (!body.isEmpty()) {
            slides.add(new Element.Slide(title, "", body, null));
        }
        return slides;
    }

    /** A long formula or note, in parts that each fit on a frame. */
    private static Stream<Element> cut(Element element) {
        List<Element> parts = new ArrayList<>();
        if (element instanceof Element.Formula formula && formula.lines().size() > 1) {
            List<String> lines = formula.lines();
            int count = (int) Math.ceil(height(formula, Page.SLIDE) / (Page.SLIDE.height() - 4 * LINE));
            for (int k = 0; k < count; k++) {
                parts.add(new Element.Formula(lines.subList(k * lines.size() / count, (k + 1) * lines.size() / count)));
            }
        } else if (element instanceof Element.Paragraph paragraph
                && height(element, Page.SLIDE) > Page.SLIDE.height()) {
            Matcher part = Pattern.compile(".{1,500}(?:\\s|$)|.{1,100}")
                    .matcher(paragraph.text().plain());
            part.results().forEach(found -> parts.add(new Element.Paragraph(Element.verbatim(found.group()), "")));
        } else {
            parts.add(element);
        }
        return parts.stream();
    }

    /** An estimate, in points. */
    private static double height(Element element, Page page) {
        if (element instanceof Element.Paragraph paragraph) {
            double width = paragraph.place().isEmpty() ? 0 : 36 * LETTER;
            for (Prose.Span span : paragraph.text().spans()) {
                String words = new Prose(List.of(span)).plain();
                width += span instanceof Prose.Formula formula
                        ? 1.2 * TexWidth.of(formula.latex())
                        : LETTER
                                * (words.length()
                                        + 8 * Escape.unprintable(words).size());
            }
            return LINE * Math.ceil(width / page.width());
        } else if (element instanceof Element.Formula formula) {
            return AROUND_DISPLAY
                    + formula.lines().stream()
                            .mapToDouble(line -> line.contains("\\frac") ? 32 : 16)
                            .sum();
        } else if (element instanceof Element.Table table) {
            return AROUND_DISPLAY + 17 * (table.rows().size() + 1);
        }
        return AROUND_DISPLAY + ((Element.Matrices) element).height();
    }
}
