package cosquare.app.state;

import cosquare.model.internal.figure.Drawing;
import cosquare.model.internal.figure.Spectrum;
import cosquare.model.internal.figure.Viewport;
import cosquare.model.internal.formula.Tex;
import cosquare.model.internal.lesson.Problem;
import cosquare.model.internal.story.Story;
import cosquare.model.internal.tell.Depth;
import cosquare.model.internal.trace.Decomposition;
import cosquare.model.internal.witness.Evidence;
import cosquare.views.tex.Typesetter;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/** A problem with its decomposition, told at each depth. Two answers are equal only if they are the same object. */
public final class Answer {
    private static final int BLOCKS_PREPARED = 12;

    private final Problem problem;
    private final Decomposition decomposition;
    private final Map<Depth, Told> told = new EnumMap<>(Depth.class);
    private final Evidence evidence;

    /** A derivation, and the plane as it goes with it. */
    public record Told(Story story, Spectrum spectrum) {}

    /** Words the picture and typesets what will show first, so call it off the JavaFX thread. */
    public Answer(Problem problem, Decomposition decomposition) {
        this.problem = problem;
        this.decomposition = decomposition;
        evidence = Evidence.of(decomposition);
        for (Depth depth : Depth.values()) {
            Story story = depth.tell(decomposition);
            told.put(depth, new Told(story, new Spectrum(decomposition, story.timeline())));
        }
        Spectrum spectrum = at(Depth.IDEA).spectrum;
        Drawing.of(spectrum.figure(), Viewport.fit(spectrum.points(), 600, 600, 50, false), 1, Typesetter::measure);
        decomposition.blocks().stream().limit(BLOCKS_PREPARED).map(Tex::summand).forEach(Typesetter::outline);
    }

    public Problem problem() {
        return problem;
    }

    public Decomposition decomposition() {
        return decomposition;
    }

    public Evidence evidence() {
        return evidence;
    }

    public Told at(Depth depth) {
        return Objects.requireNonNull(told.get(depth));
    }
}
