package cosquare.model.internal.export.latex;

import cosquare.model.internal.matrix.Relation;
import cosquare.model.internal.story.Caption;
import cosquare.model.internal.story.Phase;
import cosquare.model.internal.story.Scene;
import cosquare.model.internal.story.Step;
import cosquare.model.internal.story.Story;
import cosquare.model.internal.tell.Depth;
import cosquare.model.internal.text.Prose;
import cosquare.model.internal.trace.Decomposition;
import cosquare.model.internal.work.Cancel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The steps of a derivation that a document works through, and the matrices that it shows for them. */
final class Working {
    private static final int MOST_ON_PAPER = 24;
    private static final int MOST_ON_SLIDES = 12;
    private static final int SAMPLES = 3;

    private final Decomposition form;
    private final Story story;
    private final List<Integer> shown = new ArrayList<>();
    /** By the index of the step that they follow. */
    private final Map<Integer, Set<Step.Turn>> skipped = new HashMap<>();

    static Working onPaper(Decomposition form) {
        return new Working(form, MOST_ON_PAPER);
    }

    static Working onSlides(Decomposition form) {
        return new Working(form, MOST_ON_SLIDES);
    }

    /** With more like things than {@code most}, only the first few of each kind are worked through. */
    private Working(Decomposition form, int most) {
        this.form = form;
        story = Depth.PAPER.tell(form);
        long things = story.steps().stream()
                .flatMap(step -> step.turn().stream())
                .distinct()
                .count();
        Map<String, Set<Step.Turn>> worked = new HashMap<>();
        for (int index = 0; index < story.steps().size(); index++) {
            Step.Turn turn = story.steps().get(index).turn().orElse(null);
            if (turn != null) {
                Set<Step.Turn> samples = worked.computeIfAbsent(turn.things(), kind -> new HashSet<>());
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

    Story story() {
        return story;
    }

    /** Indices of steps. */
    List<Integer> shown() {
        return shown;
    }

    /** A sentence on the steps that are left out after this one, if any are. */
    Optional<Element> skippedAfter(int index) {
        return Optional.ofNullable(skipped.get(index))
                .map(rest -> Element.say("The same steps are taken for the remaining "
                        + rest.iterator().next().things() + " (" + rest.size()
                        + " more), and are not printed here. Their blocks are listed in the result."));
    }

    /** A step's matrices, if they are worth computing: those of a large whole take long, and fit on no page. */
    Optional<Scene> scene(Step step) {
        int order = step.turn().isEmpty() || step.subject().isEmpty()
                ? form.matrix().rows()
                : step.subject().stream()
                        .mapToInt(block -> form.blocks().get(block).size())
                        .sum();
        return order <= MatrixDisplay.LARGEST_ORDER && step.phase() != Phase.RESULT ? step.scene() : Optional.empty();
    }

    /** The steps as paragraphs, under a section for each phase if asked. The last step, the result, is left out. */
    List<Element> paragraphs(MatrixDisplay start, boolean sections, Page page) {
        List<Element> elements = new ArrayList<>();
        MatrixDisplay last = start;
        Phase phase = null;
        for (int index : shown) {
            Cancel.check();
            Step step = story.steps().get(index);
            if (step.phase() == Phase.RESULT) {
                continue;
            }
            if (sections && step.phase() != phase) {
                elements.add(Element.section(name(step.phase())));
            }
            phase = step.phase();
            Caption caption = step.caption();
            List<Prose.Span> title = new ArrayList<>(caption.title().spans());
            title.add(new Prose.Words("."));
            elements.add(new Element.Heading(new Prose(title)));
            elements.add(new Element.Paragraph(caption.explanation(), caption.reference()));
            caption.lines().forEach(line -> elements.add(Formulas.broken(line.tex(), page)));
            Scene scene = scene(step).orElse(null);
            if (scene != null) {
                elements.addAll(named(scene, page));
                MatrixDisplay after = MatrixDisplay.of(scene.after());
                if (!after.looksLike(last)) {
                    elements.addAll(change(scene, last, after, page));
                }
                last = after;
            }
            skippedAfter(index).ifPresent(elements::add);
        }
        return elements;
    }

    /** The matrices that a step's lines name, if they fit on a line. */
    static List<Element> named(Scene scene, Page page) {
        List<MatrixDisplay> named =
                scene.named().stream().map(MatrixDisplay::of).toList();
        if (named.size() == 2) {
            return named.get(0)
                    .beside(", \\qquad", named.get(1), "", page)
                    .map(List::of)
                    .orElse(List.of());
        }
        return named.stream()
                .flatMap(matrix -> matrix.displays(page.inPieces(1), "").stream())
                .toList();
    }

    /** The matrix before a step is repeated only if it is not the last one that the reader saw. */
    private static List<Element> change(Scene scene, MatrixDisplay last, MatrixDisplay after, Page page) {
        Optional<MatrixDisplay> before = Optional.of(MatrixDisplay.of(scene.before()))
                .filter(first -> !first.looksLike(last) && !first.looksLike(after));
        Optional<Element> both = before.flatMap(first -> first.beside(joint(scene), after, "", page));
        if (both.isPresent()) {
            return List.of(both.get());
        }
        List<Element> elements = new ArrayList<>();
        before.ifPresent(first -> elements.addAll(first.displays(page.inPieces(1), "")));
        if (!elements.isEmpty() && scene.link() != Scene.Link.GIVES) {
            elements.add(Element.say("becomes"));
        }
        elements.addAll(after.on(page.inPieces(3), ""));
        return elements;
    }

    static String joint(Scene scene) {
        return scene.link() == Scene.Link.GIVES ? ", \\qquad" : " \\;\\longmapsto\\;";
    }

    private String name(Phase phase) {
        return switch (phase) {
            case REGULARIZE -> "Regularization";
            case COSQUARE -> form.relation() == Relation.STAR ? "The *cosquare" : "The cosquare";
            case SPLIT -> "The split into diagonal blocks";
            case PAIRS -> "Pairs of eigenvalues";
            case SIGNS -> "Canonical rays and their signs";
            case GAMMA -> "The eigenvalues $\\pm 1$";
            case RESULT -> "The result";
        };
    }
}
