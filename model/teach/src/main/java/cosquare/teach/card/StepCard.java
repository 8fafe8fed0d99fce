package cosquare.teach.card;

import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Numbers;
import cosquare.scene.formula.Operator;
import cosquare.scene.matrix.MatrixChange;
import cosquare.scene.matrix.MatrixPicture;
import cosquare.scene.matrix.Table;
import cosquare.scene.text.Sentence;
import cosquare.scene.typeset.Typesetter;
import cosquare.solve.trace.Decomposition;
import cosquare.teach.story.Caption;
import cosquare.teach.story.Handwork;
import cosquare.teach.story.Panel;
import cosquare.teach.story.Step;
import cosquare.teach.story.StepMatrices;
import cosquare.teach.story.Story;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A stop of a derivation, ready to show in the window or in an animation.
 *
 * @param reference the place in the paper
 * @param focus the matrix that the step works on, unless its lines or its table show all
 * @param whole all of adj(S) A S, unless that is the focus already
 * @param factors the matrices that its lines name, such as adj(S), A and S at the last step; often none
 * @param table an operation on columns and rows, with S beside it
 */
public record StepCard(
        Sentence title,
        Sentence explanation,
        List<Formula> lines,
        String reference,
        Optional<MatrixChange> focus,
        Optional<MatrixChange> whole,
        List<MatrixChange> factors,
        Optional<Table> table) {
    /** It typesets all, and is slow for a large matrix. */
    public static StepCard of(Decomposition found, Story story, Stops.Stop stop) {
        List<Step> steps = story.steps();
        Step step = steps.get(stop.first());
        Supplier<Panel> before = () -> stop.first() == 0
                ? Panel.plain(Formula.of("A"), found.matrix())
                : steps.get(stop.first() - 1).whole();
        Supplier<MatrixChange> whole = () -> new MatrixChange(
                picture(before.get()),
                picture(steps.get(stop.last()).whole()),
                false,
                Formula.empty(),
                Formula.empty());
        Caption caption = step.caption();
        if (stop.isFolded()) {
            return new StepCard(
                    Sentence.of(
                            "The same for ‹1› more ‹2›",
                            stop.parts(),
                            step.turn().orElseThrow().things()),
                    Sentence.of(
                            "These ‹1› steps follow the pattern of those before, so they are shown as one.",
                            stop.last() - stop.first() + 1),
                    List.of(),
                    caption.reference(),
                    step.matrices()
                            .map(any ->
                                    change(before.get(), steps.get(stop.last()).whole(), false)),
                    Optional.empty(),
                    List.of(),
                    Optional.empty());
        }
        Optional<Table> table = step.handwork().orElse(null) instanceof Handwork.Operated move
                ? Optional.of(Table.of(Sentence.EMPTY, move.before(), move.operation()))
                : Optional.empty();
        Optional<StepMatrices> scene = table.isPresent() ? Optional.empty() : step.scene();
        List<Formula> lines = caption.lines();
        lines.forEach(Typesetter::outline);
        return new StepCard(
                Typesetter.prepared(caption.title()),
                Typesetter.prepared(caption.explanation()),
                lines,
                caption.reference(),
                scene.map(shown -> shown.link() == StepMatrices.Link.NONE
                        ? still(shown.after())
                        : change(shown.before(), shown.after(), shown.link() == StepMatrices.Link.PARTS)),
                scene.filter(shown -> step.turn().isPresent()
                                && shown.after().matrix().rows()
                                        < found.matrix().rows())
                        .map(any -> whole.get()),
                scene.stream()
                        .flatMap(shown -> shown.named().stream())
                        .map(StepCard::still)
                        .toList(),
                table);
    }

    private static MatrixChange still(Panel panel) {
        return MatrixChange.none(picture(panel), name(panel));
    }

    private static MatrixChange change(Panel before, Panel after, boolean parting) {
        return new MatrixChange(picture(before), picture(after), parting, name(before), name(after));
    }

    private static Formula name(Panel panel) {
        boolean rounded = panel.matrix().rows() <= MatrixPicture.TYPESET_LIMIT && !Numbers.isExact(panel.matrix());
        Formula label = panel.label();
        Formula name = rounded ? new Formula.Prefixed(Operator.APPROX, label) : label;
        Typesetter.outline(name);
        return name;
    }

    private static MatrixPicture picture(Panel panel) {
        return MatrixPicture.of(
                        panel.matrix(),
                        panel.parts().stream()
                                .map(part -> new MatrixPicture.Band(part.size(), part.ink(), part.blocks()))
                                .toList())
                .prepared();
    }
}
