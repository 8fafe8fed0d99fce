package cosquare.model.internal.export.latex;

import cosquare.model.internal.derivation.Step;
import cosquare.model.internal.matrix.Relation;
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
    private final List<Integer> shown = new ArrayList<>();

    /** By the index of the step that they follow. */
    private final Map<Integer, Set<Integer>> skipped = new HashMap<>();

    static Working onPaper(Decomposition form) {
        return new Working(form, MOST_ON_PAPER);
    }

    static Working onSlides(Decomposition form) {
        return new Working(form, MOST_ON_SLIDES);
    }

    /** With more eigenvalues than {@code most}, only the first few of each phase are worked through. */
    private Working(Decomposition form, int most) {
        this.form = form;
        Map<Step.Phase, Set<Integer>> worked = new HashMap<>();
        for (int index = 0; index < form.steps().size(); index++) {
            Step step = form.steps().get(index);
            Set<Integer> samples = worked.computeIfAbsent(step.phase(), phase -> new HashSet<>());
            if (step.eigenvalue() >= 0 && (form.spectrum().size() <= most || samples.size() < SAMPLES)) {
                samples.add(step.eigenvalue());
            }
            if (step.eigenvalue() < 0 || samples.contains(step.eigenvalue())) {
                shown.add(index);
            } else {
                skipped.computeIfAbsent(shown.get(shown.size() - 1), last -> new HashSet<>())
                        .add(step.eigenvalue());
            }
        }
    }

    /** Indices of steps. */
    List<Integer> shown() {
        return shown;
    }

    /** A sentence on the steps that are left out after this one, if any are. */
    Optional<Element> skippedAfter(int index) {
        String things = form.steps().get(index).phase() == Step.Phase.PAIRS ? "pairs" : "eigenvalues";
        return Optional.ofNullable(skipped.get(index))
                .map(rest -> Element.say("The same steps are taken for the remaining " + things + " (" + rest.size()
                        + " more), and are not printed here. Their blocks are listed in the result."));
    }

    /** Whether a step's matrices are worth computing: those of a large whole take long, and fit on no page. */
    boolean hasSmallMatrices(Step step) {
        int order = step.eigenvalue() < 0
                ? form.matrix().rows()
                : form.spectrum().get(step.eigenvalue()).dimension();
        return order <= MatrixDisplay.LARGEST_ORDER;
    }

    /** The steps as paragraphs, under a section for each phase if asked. The last step, the result, is left out. */
    List<Element> paragraphs(MatrixDisplay start, boolean sections, Page page) {
        List<Element> elements = new ArrayList<>();
        MatrixDisplay last = start;
        Step.Phase phase = null;
        for (int index : shown) {
            Cancel.check();
            Step step = form.steps().get(index);
            if (step.kind() == Step.Kind.RESULT || (!sections && step.kind() == Step.Kind.NOTHING)) {
                continue;
            }
            if (sections && step.phase() != phase) {
                elements.add(Element.section(name(step.phase())));
            }
            phase = step.phase();
            List<Prose.Span> title = new ArrayList<>(step.title().spans());
            title.add(new Prose.Words("."));
            elements.add(new Element.Heading(new Prose(title)));
            elements.add(new Element.Paragraph(step.explanation(), step.reference()));
            if (!step.formula().isEmpty()) {
                elements.add(Formulas.broken(step.formula(), page));
            }
            elements.addAll(named(step, page));
            if (step.kind() != Step.Kind.NOTHING && hasSmallMatrices(step)) {
                MatrixDisplay after = step.after().map(MatrixDisplay::of).orElse(last);
                if (!after.looksLike(last)) {
                    elements.addAll(change(step, last, after, page));
                }
                last = after;
            }
            skippedAfter(index).ifPresent(elements::add);
        }
        return elements;
    }

    /** The two matrices that a step's formula names, if it has them and they fit. */
    static List<Element> named(Step step, Page page) {
        List<MatrixDisplay> named = step.named().stream().map(MatrixDisplay::of).toList();
        if (named.size() != 2) {
            return List.of();
        }
        return named.get(0)
                .beside(", \\qquad", named.get(1), "", page)
                .map(List::of)
                .orElse(List.of());
    }

    /** The matrix before a step is repeated only if it is not the last one that the reader saw. */
    private static List<Element> change(Step step, MatrixDisplay last, MatrixDisplay after, Page page) {
        Optional<MatrixDisplay> before =
                step.before().map(MatrixDisplay::of).filter(first -> !first.looksLike(last) && !first.looksLike(after));
        Optional<Element> both = before.flatMap(first -> first.beside(joint(step), after, "", page));
        if (both.isPresent()) {
            return List.of(both.get());
        }
        List<Element> elements = new ArrayList<>();
        before.ifPresent(first -> elements.addAll(first.displays(page.inPieces(1), "")));
        if (!elements.isEmpty() && step.kind() != Step.Kind.COSQUARE) {
            elements.add(Element.say("becomes"));
        }
        elements.addAll(after.on(page.inPieces(3), ""));
        return elements;
    }

    static String joint(Step step) {
        return step.kind() == Step.Kind.COSQUARE ? ", \\qquad" : " \\;\\longmapsto\\;";
    }

    private String name(Step.Phase phase) {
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
