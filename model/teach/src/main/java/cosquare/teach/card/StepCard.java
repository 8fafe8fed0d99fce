package cosquare.teach.card;

import cosquare.algebra.work.Lazy;
import cosquare.scene.figure.BeatPicture;
import cosquare.scene.figure.Picture;
import cosquare.scene.figure.Space;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Numbers;
import cosquare.scene.formula.Operator;
import cosquare.scene.matrix.MatrixChange;
import cosquare.scene.matrix.MatrixPicture;
import cosquare.scene.matrix.MatrixRow;
import cosquare.scene.matrix.Table;
import cosquare.scene.text.Sentence;
import cosquare.scene.typeset.Typesetter;
import cosquare.solve.trace.Decomposition;
import cosquare.teach.story.Beat;
import cosquare.teach.story.Caption;
import cosquare.teach.story.Handwork;
import cosquare.teach.story.Panel;
import cosquare.teach.story.Step;
import cosquare.teach.story.StepMatrices;
import cosquare.teach.story.Story;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A step of a derivation, or a folded run of them, ready to show in the window or in an export.
 *
 * @param pictures one for each beat
 */
public record StepCard(Caption caption, List<BeatPicture> pictures) {
    private static final int LARGEST_IN_ONE_ROW = 4;
    private static final double LETTERS_PER_SECOND = 20;
    private static final double SECONDS_PER_FORMULA = 1.5;

    /** It typesets all, and is slow for a large matrix. */
    public static StepCard of(Decomposition found, Story story, Stops.Stop stop) {
        Step step = story.steps().get(stop.first());
        Caption caption = stop.isFolded() ? folded(step, stop) : step.caption();
        boolean acts =
                stop.isFolded() || !step.reveals().isEmpty() || !step.cues().isEmpty();
        Lazy<List<Picture>> matrices = new Lazy<>(() -> matrices(found, story, stop));
        List<BeatPicture> pictures = new ArrayList<>();
        Typesetter.prepared(caption.title());
        for (Beat beat : caption.beats()) {
            Typesetter.prepared(beat.say());
            beat.lines().forEach(Typesetter::outline);
            List<Picture> parts = new ArrayList<>(beat.visuals()
                    .map(Beat.Visuals::pictures)
                    .orElseGet(() -> pictures.isEmpty()
                            ? matrices.get()
                            : matrices.get().stream()
                                    .<Picture>map(BeatPicture.Ended::new)
                                    .toList()));
            boolean ends = stop.last() == story.steps().size() - 1
                    && pictures.size() == caption.beats().size() - 1
                    && !(found.options().real() && beat.visuals().isPresent());
            if (ends
                    || parts.isEmpty()
                    || beat.visuals().map(Beat.Visuals::plane).orElse(acts)) {
                parts.add(0, BeatPicture.PLANE);
            }
            BeatPicture picture = BeatPicture.of(parts);
            picture.draw(new Space(600, 600, 1), 1);
            pictures.add(pictures.isEmpty() ? picture : picture.after(pictures.get(pictures.size() - 1)));
        }
        return new StepCard(caption, List.copyOf(pictures));
    }

    /** The picture of a beat. That of the first comes out of the last of the step before, if that is known. */
    public BeatPicture picture(int beat, @Nullable StepCard before) {
        return beat > 0 || before == null
                ? pictures.get(beat)
                : pictures.get(0).after(before.pictures.get(before.pictures.size() - 1));
    }

    /** How long a beat's words and formulas stay, once its picture has moved. */
    public double secondsToRead(int index) {
        Beat beat = caption.beats().get(index);
        int letters = beat.say().plain().length()
                + Sentence.joined(beat.method()).plain().length();
        return Math.max(
                1,
                letters / LETTERS_PER_SECOND
                        + SECONDS_PER_FORMULA * beat.lines().size());
    }

    private static Caption folded(Step step, Stops.Stop stop) {
        return new Caption(
                Sentence.of(
                        "The same for ‹1› more ‹2›",
                        stop.parts(),
                        step.turn().orElseThrow().things()),
                List.of(new Beat(
                        Sentence.of(
                                "These ‹1› steps follow the pattern of those before, so they are shown as one.",
                                stop.last() - stop.first() + 1),
                        List.of())),
                step.caption().reference());
    }

    /** For beats with no pictures of their own: the matrix that the step works on, over the others that it names. */
    private static List<Picture> matrices(Decomposition found, Story story, Stops.Stop stop) {
        Step step = story.steps().get(stop.first());
        if (stop.isFolded()) {

            return step.matrices().isEmpty()
                    ? List.of()
                    : List.of(change(
                            story.steps().get(stop.first() - 1).whole(),
                            story.steps().get(stop.last()).whole(),
                            false));
        }
        if (step.handwork().orElse(null) instanceof Handwork.Operated move) {
            return List.of(
                    Table.of(Sentence.EMPTY, move.before(), move.operation()).recalling());
        }
        StepMatrices scene = step.scene().orElse(null);
        if (scene == null) {
            boolean planeIsBare = story.steps().subList(0, stop.first() + 1).stream()
                    .allMatch(each -> each.reveals().isEmpty());
            return planeIsBare ? List.of(still(step.whole())) : List.of();
        }
        MatrixChange focus = scene.link() == StepMatrices.Link.NONE
                ? still(scene.after())
                : change(scene.before(), scene.after(), scene.link() == StepMatrices.Link.PARTS);
        List<MatrixChange> others =
                new ArrayList<>(scene.named().stream().map(StepCard::still).toList());
        if (step.turn().isPresent()
                && scene.after().matrix().rows() < found.matrix().rows()) {
            others.add(still(step.whole().named(new Formula.Words("the whole so far"))));
        }
        if (scene.link() == StepMatrices.Link.NONE && found.matrix().rows() <= LARGEST_IN_ONE_ROW) {
            others.add(focus);
            return List.of(others.size() == 1 ? focus : new MatrixRow(others));
        }
        return others.isEmpty() ? List.of(focus) : List.of(focus, new MatrixRow(others));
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
