package cosquare.app.control;

import cosquare.app.state.Answer;
import cosquare.app.state.Itinerary.Stop;
import cosquare.model.internal.derivation.Step;
import cosquare.model.internal.derivation.Step.Panel;
import cosquare.model.internal.figure.Ink;
import cosquare.model.internal.formula.Tex;
import cosquare.model.internal.text.Prose;
import cosquare.model.internal.trace.Decomposition;
import cosquare.views.derivation.StepCard;
import cosquare.views.matrix.ChangeView.Captioned;
import cosquare.views.matrix.MatrixChange;
import cosquare.views.matrix.MatrixPicture;
import cosquare.views.tex.FormulaView;
import cosquare.views.tex.ProseView;
import cosquare.views.tex.Typesetter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** Makes the stops of one answer's derivation ready to show. It is slow for a large matrix. */
public final class StepCards {
    private final Answer answer;
    private final Decomposition found;

    public StepCards(Answer answer) {
        this.answer = answer;
        this.found = answer.decomposition();
    }

    public StepCard card(Stop stop) {
        Step step = found.steps().get(stop.first());
        Panel start = stop.first() == 0
                ? new Panel("A", found.matrix(), List.of())
                : found.steps().get(stop.first() - 1).whole();
        Panel end = found.steps().get(stop.last()).whole();
        boolean parting = step.kind() == Step.Kind.CHAINS;
        if (stop.isFolded()) {
            String what = step.kind() == Step.Kind.ROUND
                    ? "rounds"
                    : step.phase() == Step.Phase.PAIRS ? "pairs" : "eigenvalues";
            return new StepCard(
                    Prose.parse("The same for " + stop.parts() + " more " + what),
                    Prose.parse("These " + (stop.last() - stop.first() + 1)
                            + " steps follow the pattern of those before, so they are shown as one."),
                    List.of(),
                    step.reference(),
                    change(start, end, false),
                    null,
                    List.of());
        }
        Panel after = step.after().or(step::before).orElse(end);
        Panel before = step.before().orElse(after);
        boolean local = after.matrix().rows() < end.matrix().rows() && step.eigenvalue() >= 0;

        return new StepCard(
                ProseView.prepared(step.title()),
                ProseView.prepared(step.explanation()),
                FormulaView.pieces(step.formula()),
                step.reference(),
                change(before, after, parting),
                local ? change(start, end, false) : null,
                (step.kind() == Step.Kind.RESULT ? factors() : step.named())
                        .stream().map(panel -> change(panel, panel, false)).toList());
    }

    private List<Panel> factors() {
        return List.of(
                new Panel(Tex.adjoint("S", found.relation()), found.transform().adjoint(found.relation()), List.of()),
                new Panel("A", found.matrix(), List.of()),
                new Panel("S", found.transform(), List.of()));
    }

    // One panel in both roles is a matrix at rest, and comparing contents would read every entry.
    @SuppressWarnings("ReferenceEquality")
    private Captioned change(Panel before, Panel after, boolean parting) {
        MatrixPicture second = picture(after);
        MatrixPicture first = before == after ? second : picture(before);
        return new Captioned(new MatrixChange(first, second, parting), caption(before), caption(after));
    }

    private static String caption(Panel panel) {
        boolean rounded = panel.matrix().rows() <= MatrixPicture.TYPESET_LIMIT && !Tex.isExact(panel.matrix());
        String caption = (rounded ? "\\approx " : "") + panel.label();
        Typesetter.outline(caption);
        return caption;
    }

    private MatrixPicture picture(Panel panel) {
        List<MatrixPicture.Band> bands = new ArrayList<>();
        int row = firstRow(panel);
        for (Step.Part part : panel.parts()) {
            Set<Integer> blocks = row >= 0 ? answer.spectrum().timeline().blocksIn(row, part.size()) : Set.of();
            boolean sorted = part.eigenvalue() >= 0 || part.role() != Step.Role.PENDING;
            bands.add(new MatrixPicture.Band(part.size(), ink(part), sorted ? blocks : Set.of()));
            row += row >= 0 ? part.size() : 0;
        }
        return MatrixPicture.of(panel.matrix(), bands).prepared();
    }

    /** Where a panel lies in the whole matrix, or −1 if it is neither the whole nor one eigenvalue's block. */
    private int firstRow(Panel panel) {
        int rows = panel.matrix().rows();
        int eigenvalue = panel.parts().isEmpty() ? -1 : panel.parts().get(0).eigenvalue();
        if (rows == found.matrix().rows()) {
            return 0;
        }
        return eigenvalue >= 0 && rows == found.spectrum().get(eigenvalue).dimension()
                ? found.offset(Collections.min(answer.spectrum().timeline().blocksOf(eigenvalue)))
                : -1;
    }

    private static Ink ink(Step.Part part) {
        return switch (part.role()) {
            case PENDING -> Ink.TEXT;
            case SINGULAR -> Ink.SINGULAR;
            case RAY, GAMMA -> Ink.RAY;
            case PAIR -> Ink.PAIR;
        };
    }
}
