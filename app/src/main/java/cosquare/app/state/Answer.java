package cosquare.app.state;

import cosquare.model.internal.figure.Drawing;
import cosquare.model.internal.figure.Spectrum;
import cosquare.model.internal.figure.Viewport;
import cosquare.model.internal.formula.Tex;
import cosquare.model.internal.trace.Decomposition;
import cosquare.views.tex.Typesetter;

/** A problem with its decomposition and its picture. Two answers are equal only if they are the same object. */
public final class Answer {
    private static final int BLOCKS_PREPARED = 12;

    private final Problem problem;
    private final Decomposition decomposition;
    private final Spectrum spectrum;

    /** Words the picture and typesets what will show first, so call it off the JavaFX thread. */
    public Answer(Problem problem, Decomposition decomposition) {
        this.problem = problem;
        this.decomposition = decomposition;
        this.spectrum = new Spectrum(decomposition);
        Drawing.of(spectrum.figure(), Viewport.fit(spectrum.points(), 600, 600, 50, false), 1, Typesetter::measure);
        decomposition.blocks().stream().limit(BLOCKS_PREPARED).map(Tex::summand).forEach(Typesetter::outline);
    }

    public Problem problem() {
        return problem;
    }

    public Decomposition decomposition() {
        return decomposition;
    }

    public Spectrum spectrum() {
        return spectrum;
    }
}
