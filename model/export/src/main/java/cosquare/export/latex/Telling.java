package cosquare.export.latex;

import static cosquare.export.latex.Element.say;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.work.Cancel;
import cosquare.export.picture.PrintLayout;
import cosquare.export.picture.Tikz;
import cosquare.scene.figure.BeatPicture;
import cosquare.scene.figure.Drawing;
import cosquare.scene.figure.Figure;
import cosquare.scene.figure.Mark;
import cosquare.scene.figure.Moment;
import cosquare.scene.figure.Picture;
import cosquare.scene.figure.PlanePicture;
import cosquare.scene.figure.Space;
import cosquare.scene.figure.Viewport;
import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Extent;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Numbers;
import cosquare.scene.formula.Operator;
import cosquare.scene.formula.RootNames;
import cosquare.scene.text.Sentence;
import cosquare.solve.trace.Decomposition;
import cosquare.teach.story.Beat;
import cosquare.teach.story.Caption;
import cosquare.teach.story.Handwork;
import cosquare.teach.story.Panel;
import cosquare.teach.story.Snapshots;
import cosquare.teach.story.Step;
import cosquare.teach.story.StepMatrices;
import cosquare.teach.story.Story;
import cosquare.teach.tell.Depth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A story as a document tells it: the steps that it works through, each beat with its displays and its picture. */
final class Telling {
    private static final int SAMPLES = 3;
    private static final double MOST_SHRINKING = 1.2;

    /** In pixels. */
    private static final double PLANE_WIDTH = 330;

    private static final double PLANE_HEIGHT = 270;
    private static final double TALLEST_PICTURE = 420;
    private static final double PLANE_ZOOM = 0.85;
    private static final double ROOM_FOR_LABELS = 0.87;

    /** In points. */
    private static final double WIDEST_LABEL = 68;

    /** The labels of more eigenvalues would hide the marks. */
    private static final int MOST_LABELLED = 8;

    private final Subject.Form subject;
    private final Decomposition form;
    private final Story story;
    private final boolean pictorial;
    private final PlanePicture spectrum;

    private final RootNames names = new RootNames();
    private final List<Integer> shown = new ArrayList<>();

    /** By the index of the step that they follow. */
    private final Map<Integer, Set<Step.Repeat>> skipped = new HashMap<>();

    /** With more like things than {@code most}, only the first few of each kind are worked through. */
    Telling(Subject.Form subject, Depth depth, int most) {
        this.subject = subject;
        form = subject.form();
        story = depth.tell(form);
        pictorial = story.steps().stream().anyMatch(step -> !step.cues().isEmpty());
        spectrum = new PlanePicture(form, story.timeline());

        long things = story.steps().stream()
                .flatMap(step -> step.turn().stream())
                .distinct()
                .count();
        Map<String, Set<Step.Repeat>> worked = new HashMap<>();
        for (int index = 0; index < story.steps().size(); index++) {
            Step.Repeat turn = story.steps().get(index).turn().orElse(null);
            if (turn != null) {
                Set<Step.Repeat> samples = worked.computeIfAbsent(turn.things(), kind -> new HashSet<>());
                if (things > most && samples.size() >= SAMPLES && !samples.contains(turn)) {
                    skipped.computeIfAbsent(shown.get(shown.size() - 1), last -> new HashSet<>())
                            .add(turn);
                    continue;
                }
                samples.add(turn);
            }
            shown.add(index);
        }
    }

    List<Passage> passages() {
        List<Passage> passages = new ArrayList<>();
        MatrixDisplay last = Statements.given(subject);
        for (int index : shown) {
            Cancel.check();
            Step step = story.steps().get(index);
            Optional<StepMatrices> scene = scene(step);
            passages.add(new Passage(index, step, scene, last));
            last = scene.map(matrices -> display(matrices.after())).orElse(last);
        }
        return passages;
    }

    /** A sentence on the pictures, if they need one. */
    List<Element> legend() {
        return PrintLayout.fit(spectrum.points(), PLANE_WIDTH, PLANE_HEIGHT).logSlope() > 0
                ? List.of(say("Some eigenvalues lie far out, so the pictures have a logarithmic radius."))
                : List.of();
    }

    private Figure figure(int beat) {
        return spectrum.figure(new Moment(beat, 1), Set.of(), true);
    }

    /** The plane as a beat of the story leaves it. */
    private Drawing plane(int beat, double width, double height) {
        Figure known = figure(beat);
        Viewport fitted = PrintLayout.fit(spectrum.points(), width, height);
        return Tikz.drawing(
                form.spectrum().size() > MOST_LABELLED
                        ? known.withoutLabels()
                        : new Figure(
                                known.marks().stream().map(Telling::abridged).toList(), known.description()),
                fitted.zoomed(ROOM_FOR_LABELS, fitted.page().centre()),
                PLANE_ZOOM);
    }

    /** The pictures that a beat has of its own, as it leaves them. */
    private Drawing drawing(Beat.Visuals visuals, int beat) {
        Picture picture =
                BeatPicture.of(visuals.parts()).with((space, progress) -> plane(beat, space.width(), space.height()));
        Space space = new Space(PLANE_WIDTH, 0, PLANE_ZOOM);
        return picture.draw(space.resized(PLANE_WIDTH, Math.min(picture.usualHeight(space), TALLEST_PICTURE)), 1);
    }

    private MatrixDisplay display(Panel panel) {
        return MatrixDisplay.of(panel, names);
    }

    /** In a small picture a long equation is cut to its left side. The step's lines have the number. */
    private static Mark abridged(Mark mark) {
        return mark instanceof Mark.Label label && Extent.TEXT.width(label.formula()) > WIDEST_LABEL
                ? new Mark.Label(
                        label.at(),
                        label.reach(),
                        label.direction(),
                        leftSide(label.formula()),
                        label.note(),
                        label.look())
                : mark;
    }

    /** With any words that lead up to the equation. */
    private static Formula leftSide(Formula formula) {
        if (!(formula.bare() instanceof Formula.Infix infix)) {
            return formula;
        }
        return switch (Compose.level(infix)) {
            case RELATION -> infix.parts().get(0);
            case PHRASE ->
                Compose.joined(
                        Operator.BESIDE,
                        infix.parts().stream().map(Telling::leftSide).toList());
            default -> formula;
        };
    }

    /** A step's matrices, if they are worth computing: those of a large whole take long, and fit on no page. */
    private Optional<StepMatrices> scene(Step step) {
        int order = step.turn().isEmpty() || step.subject().isEmpty()
                ? form.matrix().rows()
                : step.subject().stream()
                        .mapToInt(block -> form.blocks().get(block).size())
                        .sum();
        return order <= MatrixDisplay.LARGEST_ORDER ? step.scene() : Optional.empty();
    }

    /**
     * One beat.
     *
     * @param wide its words, formulas, asides and method across the page
     * @param column the same beside a picture, if none of them is the worse for it
     * @param needsPicture whether the picture is more than a reminder of the plane
     */
    record Thought(
            List<Element> wide, Optional<List<Element>> column, Optional<Drawing> picture, boolean needsPicture) {
        /** Across the page, over the picture if it needs one. */
        List<Element> alone() {
            return Element.joined(
                    wide,
                    picture
                            .filter(any -> needsPicture)
                            .<Element>map(drawing -> new Element.Plane(drawing, Sentence.EMPTY))
                            .stream()
                            .toList());
        }
    }

    /** One step. */
    final class Passage {
        private final int index;
        private final Step step;
        private final Optional<StepMatrices> scene;

        /** The last matrix that the reader saw. */
        private final MatrixDisplay last;

        private Passage(int index, Step step, Optional<StepMatrices> scene, MatrixDisplay last) {
            this.index = index;
            this.step = step;
            this.scene = scene;
            this.last = last;
        }

        /** With the number that the step has on screen. */
        Sentence title() {
            return Element.prefixed("Step " + (index + 1) + ": ", step.caption().title());
        }

        Caption caption() {
            return step.caption();
        }

        /** Whether the step changes the plane, in a story whose words may speak of the picture. */
        boolean needsPlane() {
            boolean acts =
                    !step.cues().isEmpty() || (pictorial && !step.reveals().isEmpty());
            int first = story.beatsBefore(index);
            return acts
                    && (first == 0
                            || !figure(first).marks().equals(figure(first - 1).marks()));
        }

        /** A slide cites the paper in its title, and must repeat a matrix that the reader has just seen. */
        List<Thought> thoughts(DisplayArea room, boolean slide) {
            List<Beat> beats = caption().beats();
            List<Thought> thoughts = new ArrayList<>();

            for (int k = 0; k < beats.size(); k++) {
                int beat = story.beatsBefore(index) + k;
                List<Element> wide = elements(k, room, slide);
                List<Element> column = elements(k, DisplayArea.COLUMN, slide);
                Optional<Drawing> own = beats.get(k)
                        .visuals()
                        .filter(visuals -> !visuals.parts().isEmpty())
                        .map(visuals -> drawing(visuals, beat));
                thoughts.add(new Thought(
                        wide,
                        Optional.of(column)
                                .filter(parts -> rounded(parts) == rounded(wide)
                                        && parts.stream().allMatch(part -> isComfortable(part, wide))),
                        own.or(() -> figure(beat).marks().isEmpty()
                                ? Optional.empty()
                                : Optional.of(plane(beat, PLANE_WIDTH, PLANE_HEIGHT))),
                        own.isPresent() || (k == 0 && needsPlane())));
            }
            return thoughts;
        }

        /** The matrices of a step come after its last beat. */
        private List<Element> elements(int k, DisplayArea room, boolean slide) {
            Beat beat = caption().beats().get(k);
            List<Element> elements = new ArrayList<>();
            elements.add(new Element.Paragraph(
                    beat.say(), k == 0 && !slide ? caption().reference() : ""));
            elements.addAll(lines(beat.lines(), room));
            for (Beat.Aside aside : beat.asides()) {
                elements.add(new Element.Definition(Sentence.words(aside.kind().question()), aside.say()));
                elements.addAll(lines(aside.lines(), room));
            }
            if (k == caption().beats().size() - 1) {
                elements.addAll(matrices(beat, room, slide));
            }
            if (!beat.method().isEmpty()) {
                elements.add(new Element.Definition(Sentence.words(Beat.METHOD), Sentence.EMPTY));
                beat.numberedMethod().forEach(item -> elements.add(new Element.Paragraph(item, "")));
            }
            return elements;
        }

        private static List<Element> lines(List<Formula> lines, DisplayArea room) {
            return lines.isEmpty() ? List.of() : List.of(Element.display(lines, room));
        }

        private List<Element> matrices(Beat beat, DisplayArea room, boolean repeating) {
            if (step.handwork().orElse(null) instanceof Handwork.Operated move) {
                Element.Display moves = Element.display(operation(move), room);
                if (!moves.tight()) {
                    return List.of(moves);
                }
            }
            if (index == story.steps().size() - 1 && step.matrices().isPresent()) {
                return MatrixDisplay.packed(Statements.solution(form, story.transform(), names), room);
            }
            return scene.filter(any -> beat.visuals().isEmpty())
                    .map(matrices -> matrices(matrices, room.inPieces(Math.min(3, room.mostPieces())), repeating))
                    .orElse(List.of());
        }

        /** The matrix before the operation, after its column move and after its row move, and then S. */
        private List<Formula> operation(Handwork.Operated move) {
            Snapshots stages = new Snapshots(form);
            List<Matrix> matrices = Stream.of(
                            move.before().matrix(),
                            move.before().halfway(move.operation()),
                            step.whole().matrix())
                    .map(stages::clean)
                    .toList();
            boolean exact = matrices.stream().allMatch(RootNames::isExact);
            List<Formula> written = matrices.stream()
                    .map(matrix -> Compose.matrix(exact ? names.cells(matrix) : Numbers.roundedCells(matrix)))
                    .toList();
            Formula moves = Formula.of(
                    "‹1› = ‹2› \\xrightarrow{\\text{column}} ‹3› \\xrightarrow{\\text{row}} ‹4›, \\quad S = ‹5›",
                    Statements.transformed(form.relation()),
                    written.get(0),
                    written.get(1),
                    written.get(2),
                    Compose.matrix(names.cells(step.transform())));
            return Stream.concat(
                            Stream.of(moves),
                            names.definitionsIn(moves).stream().map(MatrixDisplay::with))
                    .toList();
        }

        private static boolean rounded(List<Element> displays) {
            return displays.stream()
                    .anyMatch(display -> display instanceof Element.Matrices matrices
                            && matrices.formula().isRounded());
        }

        /** A line may shrink a little. Words that the wide page does without say that a matrix was left out. */
        private static boolean isComfortable(Element part, List<Element> wide) {
            if (part instanceof Element.Display display) {
                return display.lines().stream()
                        .allMatch(line -> Extent.DISPLAY.width(line) <= MOST_SHRINKING * DisplayArea.COLUMN.width());
            }
            return part instanceof Element.Matrices matrices
                    ? matrices.size().compareTo(Element.Size.SMALL) <= 0
                    : wide.contains(part);
        }

        private List<Element> matrices(StepMatrices matrices, DisplayArea room, boolean repeating) {
            MatrixDisplay before = display(matrices.before());
            MatrixDisplay after = display(matrices.after());
            List<MatrixDisplay> named =
                    matrices.named().stream().map(Telling.this::display).toList();
            boolean moves = matrices.link() != StepMatrices.Link.NONE && !before.looksLike(after);
            List<MatrixDisplay> listed = new ArrayList<>();
            if (moves && matrices.link() != StepMatrices.Link.GIVES) {
                List<Element> displays = new ArrayList<>(change(before, after, room, repeating));
                displays.addAll(MatrixDisplay.packed(named, room));
                return displays;
            }
            if (moves && (repeating || !before.looksLike(last))) {
                listed.add(before);
            }
            listed.addAll(named);
            if (moves || !after.looksLike(last) || (repeating && after.fits(DisplayArea.COLUMN))) {
                listed.add(after);
            }
            return MatrixDisplay.packed(listed, room);
        }

        /** Before and after on one line. Failing that, the matrix before is shown only if it is new to the reader. */
        private List<Element> change(MatrixDisplay before, MatrixDisplay after, DisplayArea room, boolean repeating) {
            boolean seen = before.looksLike(last);
            Optional<Element> both =
                    seen && !repeating ? Optional.empty() : before.beside(Operator.MAPS_TO, after, "", room);
            if (both.isPresent()) {
                return List.of(both.get());
            }
            List<Element> displays = new ArrayList<>(seen ? List.of() : before.displays(room.inPieces(1), ""));
            if (!displays.isEmpty()) {
                displays.add(say("becomes"));
            }
            displays.addAll(after.on(room, ""));
            return displays;
        }

        /** A sentence on the steps that are left out after this one, if any are. */
        Optional<Element> skippedAfter() {
            return Optional.ofNullable(skipped.get(index))
                    .map(rest -> say(
                            "The same steps are taken for the remaining ‹1› (‹2› more), and are not printed here. Their blocks are listed in the answer.",
                            rest.iterator().next().things(),
                            rest.size()));
        }
    }
}
