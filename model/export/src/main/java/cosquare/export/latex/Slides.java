package cosquare.export.latex;

import static cosquare.export.latex.Element.joined;

import cosquare.algebra.work.Cancel;
import cosquare.scene.figure.Drawing;
import cosquare.scene.formula.Formula;
import cosquare.scene.text.Sentence;
import cosquare.solve.trace.Decomposition;
import cosquare.teach.tell.Depth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A frame for each step, with the plane building up beside it. What does not fit on a frame goes on to the next. */
final class Slides implements Composer {
    private static final DisplayArea ROOM = DisplayArea.SLIDE;
    private static final int MOST_WORKED = 12;
    private static final int TABLE_ROWS = 8;

    /** The height under a frame's title. */
    private static final double FULL = 232;

    /** The template shrinks a frame that is too full. Up to this height, that reads better than a second frame. */
    private static final double FULLEST = 280;

    private final Glossary notation = new Glossary();

    /** The frames of derivations whose words leave their terms to be looked up. */
    private final List<Element> technical = new ArrayList<>();

    @Override
    public List<Element> alone(Chapter chapter) {
        return withTerms(frames(
                chapter,
                chapter.subject() instanceof Subject.Form
                        ? Sentence.words("The matrix to reduce")
                        : chapter.heading()));
    }

    @Override
    public List<Element> together(List<Element> preface, List<Chapter> chapters) {
        List<Element> slides = new ArrayList<>(paged(Sentence.words("Introduction"), "", preface));
        for (int k = 0; k < chapters.size(); k++) {
            slides.addAll(frames(
                    chapters.get(k),
                    Element.prefixed((k + 1) + ". ", chapters.get(k).heading())));
        }
        return withTerms(slides);
    }

    private List<Element> withTerms(List<Element> slides) {
        return joined(slides, paged(Sentence.words("Terms"), "", Glossary.terms(technical)));
    }

    private List<Element> frames(Chapter chapter, Sentence title) {
        List<Element> opening = new ArrayList<>(UserText.paragraphs(chapter.note()));
        if (!(chapter.subject() instanceof Subject.Form single)) {
            return paged(title, "", joined(opening, Statements.result(chapter, ROOM)));
        }
        Decomposition form = single.form();
        Telling telling = new Telling(single, chapter.depth(), MOST_WORKED);
        opening.addAll(Statements.problem(single, ROOM));
        opening.addAll(notation.blocks(form.options()));
        opening.addAll(telling.legend());
        List<Element> slides = new ArrayList<>(paged(title, "", opening));
        for (Telling.Passage passage : telling.passages()) {
            Cancel.check();
            slides.addAll(step(passage));
            passage.skippedAfter()
                    .ifPresent(rest -> slides.add(new Element.Slide(Sentence.words("And so on"), "", List.of(rest))));
        }
        slides.addAll(paged(
                Sentence.words("The answer"),
                "",
                joined(Statements.answer(form, chapter.digits(), ROOM), Statements.angles(form, TABLE_ROWS))));
        // The Idea depth defines each term in the sentence that first uses it.
        if (chapter.depth() != Depth.IDEA) {
            technical.addAll(slides);
        }
        return slides;
    }

    /** The plane stays if there is room for it, or if the step draws on it. */
    private static List<Element> step(Telling.Passage passage) {
        Sentence title = passage.title();
        String place = passage.caption().reference();
        List<Element> words = List.of(passage.words(false));
        Drawing plane = passage.plane().orElse(null);
        if (plane != null) {
            Optional<List<Element>> body = passage.column(true)
                    .map(displays -> arranged(words, displays, plane))
                    .filter(parts -> Heights.of(parts, ROOM) <= (passage.needsPlane() ? FULLEST : FULL));
            if (body.isPresent()) {
                return List.of(new Element.Slide(title, place, body.get()));
            }
        }
        return paged(
                title,
                place,
                plane != null && passage.needsPlane()
                        ? passage.around(passage.words(false), plane, ROOM, true)
                        : joined(words, passage.displays(ROOM, true)));
    }

    /** Everything beside the plane if that fits, and otherwise the words across the top. */
    private static List<Element> arranged(List<Element> words, List<Element> displays, Drawing plane) {
        List<Element> beside = List.of(new Element.Beside(joined(words, displays), plane));
        return Heights.of(beside, ROOM) <= FULL ? beside : joined(words, List.of(new Element.Beside(displays, plane)));
    }

    /** As many frames of one title as the elements need. A sentence stays with the display that it leads to. */
    private static List<Element> paged(Sentence title, String place, List<Element> elements) {
        if (Heights.of(elements, ROOM) <= FULLEST) {
            return elements.isEmpty() ? List.of() : List.of(new Element.Slide(title, place, elements));
        }
        List<Element> pieces = elements.stream().flatMap(Slides::cut).toList();
        List<Element> slides = new ArrayList<>();
        List<Element> body = new ArrayList<>();
        for (int k = 0; k < pieces.size(); k++) {
            boolean leads = pieces.get(k) instanceof Element.Paragraph
                    && k + 1 < pieces.size()
                    && !(pieces.get(k + 1) instanceof Element.Paragraph);
            double needed = Heights.of(pieces.subList(k, k + (leads ? 2 : 1)), ROOM);
            if (!body.isEmpty() && Heights.of(body, ROOM) + needed > FULL) {
                slides.add(new Element.Slide(title, place, List.copyOf(body)));
                body.clear();
            }
            body.add(pieces.get(k));
        }
        slides.add(new Element.Slide(title, place, body));
        return slides;
    }

    /** A long formula or note, in parts that each fit on a frame. */
    private static Stream<Element> cut(Element element) {
        double height = Heights.of(element, ROOM);
        if (element instanceof Element.Display formula) {
            List<Formula> lines = formula.lines();
            int count = Math.min(lines.size(), (int) Math.ceil(height / (FULL - 5 * Heights.LINE)));
            return IntStream.range(0, count)
                    .mapToObj(k -> new Element.Display(
                            lines.subList(k * lines.size() / count, (k + 1) * lines.size() / count), formula.tight()));
        }
        if (element instanceof Element.Paragraph paragraph && height > FULL) {
            return Pattern.compile(".{1,500}(?:\\s|$)|.{1,100}")
                    .matcher(paragraph.text().plain())
                    .results()
                    .map(found -> new Element.Paragraph(Sentence.words(found.group()), ""));
        }
        return Stream.of(element);
    }
}
