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
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A frame for each step, whose beats are its overlays, with their picture beside them. What does not fit on a frame goes on to the next. */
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
        List<Telling.Thought> thoughts = passage.thoughts(ROOM, true);
        boolean roomy = thoughts.stream().allMatch(Slides::fitsBeside) && height(thoughts, true) <= FULL;
        boolean wanted = roomy || thoughts.stream().anyMatch(Telling.Thought::needsPicture);
        Predicate<Telling.Thought> beside = thought -> wanted && fitsBeside(thought);
        List<Element> slides = new ArrayList<>();
        for (int from = 0, to; from < thoughts.size(); from = to) {
            boolean pictured = beside.test(thoughts.get(from));
            to = from + 1;
            while (to < thoughts.size()
                    && beside.test(thoughts.get(to)) == pictured
                    && height(thoughts.subList(from, to + 1), pictured)
                            <= (to + 1 == thoughts.size() ? FULLEST : FULL)) {
                to++;
            }
            List<Telling.Thought> run = thoughts.subList(from, to);
            List<Element> overlays = IntStream.range(0, run.size())
                    .<Element>mapToObj(k -> new Element.Overlay(k + 1, parts(run.get(k), pictured)))
                    .toList();
            if (pictured) {
                List<Drawing> pictures = run.stream()
                        .map(thought -> thought.picture().orElseThrow())
                        .toList();
                slides.add(new Element.Slide(title, place, List.of(new Element.Beside(overlays, pictures))));
            } else {
                slides.addAll(paged(title, place, run.size() == 1 ? run.get(0).alone() : overlays));
            }
        }
        return slides;
    }

    private static boolean fitsBeside(Telling.Thought thought) {
        return thought.picture().isPresent()
                && thought.column().isPresent()
                && height(List.of(thought), true) <= FULLEST;
    }

    private static List<Element> parts(Telling.Thought thought, boolean beside) {
        return beside ? thought.column().orElseThrow() : thought.alone();
    }

    private static double height(List<Telling.Thought> thoughts, boolean beside) {
        return thoughts.stream()
                .mapToDouble(thought -> Heights.of(parts(thought, beside), beside ? DisplayArea.COLUMN : ROOM))
                .sum();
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
