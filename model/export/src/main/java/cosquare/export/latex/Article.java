package cosquare.export.latex;

import static cosquare.export.latex.Element.joined;

import cosquare.algebra.matrix.Relation;
import cosquare.algebra.work.Cancel;
import cosquare.export.picture.PrintLayout;
import cosquare.export.picture.Tikz;
import cosquare.scene.figure.Drawing;
import cosquare.scene.figure.PlanePicture;
import cosquare.scene.figure.Viewport;
import cosquare.scene.formula.Formula;
import cosquare.scene.text.Sentence;
import cosquare.solve.form.Block;
import cosquare.solve.form.Eigenvalue;
import cosquare.solve.trace.Decomposition;
import cosquare.teach.tell.Depth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Derivations in prose, with a picture beside each beat that changes it. */
final class Article implements Composer {
    private static final DisplayArea ROOM = DisplayArea.ARTICLE;
    private static final int MOST_WORKED = 24;

    /** In points. No page can break beside the plane, so a taller column would leave gaps. */
    private static final double TALLEST_COLUMN = 190;

    private final Glossary notation = new Glossary();

    @Override
    public List<Element> alone(Chapter chapter) {
        return withTerms(body(chapter));
    }

    @Override
    public List<Element> together(List<Element> preface, List<Chapter> chapters) {
        List<Element> elements = new ArrayList<>(preface);
        for (int k = 0; k < chapters.size(); k++) {
            elements.add(new Element.Section(
                    Element.prefixed((k + 1) + ". ", chapters.get(k).heading())));
            elements.addAll(body(chapters.get(k)));
        }
        return withTerms(elements);
    }

    static List<Element> withTerms(List<Element> body) {
        List<Element> terms = Glossary.terms(body);
        return terms.isEmpty() ? body : joined(joined(body, List.of(Element.section("Terms"))), terms);
    }

    private List<Element> body(Chapter chapter) {
        List<Element> elements = new ArrayList<>(UserText.paragraphs(chapter.note()));
        if (chapter.subject() instanceof Subject.Form single) {
            Decomposition form = single.form();
            elements.addAll(Statements.problem(single, ROOM));
            elements.addAll(notation.blocks(form.options()));
            elements.addAll(steps(single, chapter.depth()));
            elements.add(Element.heading("The answer"));
            elements.addAll(Statements.answer(form, chapter.digits(), ROOM));
            elements.addAll(Statements.angles(form, Integer.MAX_VALUE));
            elements.add(plane(form, "A"));
        } else {
            elements.addAll(Statements.result(chapter, ROOM));
            if (chapter.subject() instanceof Subject.Compared compared) {
                elements.addAll(notation.blocks(compared.comparison().first().options()));
                elements.add(plane(compared.comparison().first(), "A"));
                elements.add(plane(compared.comparison().second(), "B"));
            }
        }
        return elements;
    }

    /** Each step under its heading. */
    static List<Element> steps(Subject.Form subject, Depth depth) {
        Telling telling = new Telling(subject, depth, MOST_WORKED);
        List<Telling.Passage> passages = telling.passages();
        List<Element> elements =
                new ArrayList<>(passages.stream().anyMatch(Telling.Passage::needsPlane) ? telling.legend() : List.of());
        for (Telling.Passage passage : passages) {
            Cancel.check();
            elements.add(new Element.Heading(passage.title()));
            elements.addAll(step(passage));
            passage.skippedAfter().ifPresent(elements::add);
        }
        return elements;
    }

    /** Each picture that is needed stands beside its beat, and those that follow with the same picture, if they fit. */
    private static List<Element> step(Telling.Passage passage) {
        List<Element> elements = new ArrayList<>();
        Optional<Drawing> printed = Optional.empty();
        for (Telling.Thought thought : passage.thoughts(ROOM, false)) {
            Optional<Drawing> picture = thought.picture().filter(any -> thought.needsPicture());
            Optional<List<Element>> column =
                    thought.column().filter(parts -> Heights.of(parts, DisplayArea.COLUMN) <= TALLEST_COLUMN);
            int last = elements.size() - 1;
            if (picture.isPresent() && !picture.equals(printed)) {
                elements.addAll(column.map(parts -> List.<Element>of(new Element.Beside(parts, List.of(picture.get()))))
                        .orElseGet(thought::alone));
            } else if (column.isPresent()
                    && last >= 0
                    && elements.get(last) instanceof Element.Beside open
                    && Heights.of(open.column(), DisplayArea.COLUMN) < Tikz.height(open.last())) {
                elements.set(last, new Element.Beside(joined(open.column(), column.get()), open.pictures()));
            } else {
                elements.addAll(thought.wide());
            }
            printed = picture;
        }
        return elements;
    }

    private static Element plane(Decomposition form, String name) {
        PlanePicture spectrum = new PlanePicture(form);
        Viewport view = PrintLayout.fit(spectrum.points(), 600, form.spectrum().size() > 4 ? 480 : 360);
        boolean star = form.relation() == Relation.STAR;
        Predicate<Class<?>> has = kind -> form.blocks().stream().anyMatch(kind::isInstance);
        Sentence caption = Sentence.joined(List.of(
                Sentence.of(
                        "The eigenvalues of the ‹1›cosquare of the regular part of ‹2›.",
                        star ? "*" : "",
                        new Formula.Letter(name)),
                Sentence.words(has.test(Block.Ray.class) ? "Arrows are canonical rays." : ""),
                form.spectrum().stream().anyMatch(Eigenvalue::isPair)
                        ? Sentence.of(
                                "Diamonds are pairs $\\mu$, $‹1›^{-1}$.",
                                star ? Formula.of("\\bar\\mu") : Formula.of("\\mu"))
                        : Sentence.EMPTY,
                Sentence.words(
                        has.test(Block.Singular.class)
                                ? "The square at the origin stands for the singular blocks."
                                : ""),
                Sentence.words(view.logSlope() > 0 ? "The radius is logarithmic." : "")));
        return new Element.Plane(Tikz.drawing(spectrum.figure(), view, 1), caption);
    }
}
