package cosquare.app.control;

import cosquare.teach.card.Stops.Stop;
import cosquare.scene.formula.Tex;
import cosquare.scene.text.Prose;
import cosquare.scene.typeset.Typesetter;
import cosquare.solve.trace.Decomposition;
import cosquare.teach.story.Caption;
import cosquare.teach.story.Panel;
import cosquare.teach.story.Step;
import cosquare.teach.story.StepMatrices;
import cosquare.teach.story.Story;
import cosquare.teach.card.StepCard;
import cosquare.views.matrix.ChangeView.Captioned;
import cosquare.scene.matrix.MatrixChange;
import cosquare.scene.matrix.MatrixPicture;
import cosquare.views.tex.LinesView;
import cosquare.views.tex.ProseView;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Makes the stops of one story ready to show. It is slow for a large matrix. */
public record StepCards(Decomposition found, Story story) {
    public StepCard card(Stop stop) {
        List<Step> steps = story.steps();
        Step step = steps.get(stop.first());
        Supplier<Captioned> whole = () -> change(
                stop.first() == 0
                        ? Panel.plain("A", found.matrix())
                        : steps.get(stop.first() - 1).whole(),
                steps.get(stop.last()).whole(),
                false);
        if (stop.isFolded()) {
            return new StepCard(
                    Prose.parse("The same for " + stop.parts() + " more "
                            + step.turn().orElseThrow().things()),
                    Prose.parse("These " + (stop.last() - stop.first() + 1)
                            + " steps follow the pattern of those before, so they are shown as one."),
                    List.of(),
                    step.caption().reference(),
                    step.matrices().isPresent() ? whole.get() : null,
                    null,
                    List.of());
        }
        Caption caption = step.caption();
        Optional<StepMatrices> scene = step.scene();
        boolean local = step.turn().isPresent()
                && scene.filter(shown ->
                                shown.after().matrix().rows() < found.matrix().rows())
                        .isPresent();
        return new StepCard(
                        ProseView.prepared(caption.title()),
                        ProseView.prepared(caption.explanation()),
                        LinesView.prepared(caption.lines()),
                        caption.reference(),
                        scene.map(shown -> shown.link() == StepMatrices.Link.NONE
                                        ? still(shown.after())
                                        : change(
                                                shown.before(), shown.after(), shown.link() == StepMatrices.Link.PARTS))
                                .orElse(null),
                        local ? whole.get() : null,
                        scene.stream()
                                .flatMap(shown -> shown.named().stream())
                                .map(StepCards::still)
                                .toList())
                .playing(step);
    }

    private static Captioned still(Panel panel) {
        return new Captioned(MatrixChange.none(picture(panel)), caption(panel), caption(panel));
    }

    private static Captioned change(Panel before, Panel after, boolean parting) {
        return new Captioned(
                new MatrixChange(picture(before), picture(after), parting), caption(before), caption(after));
    }

    private static String caption(Panel panel) {
        boolean rounded = panel.matrix().rows() <= MatrixPicture.TYPESET_LIMIT && !Tex.isExact(panel.matrix());
        String caption = (rounded ? "\\approx " : "") + panel.label();
        Typesetter.outline(caption);
        return caption;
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
