package cosquare.app.state;

import cosquare.algebra.matrix.Matrix;
import cosquare.analysis.theory.RealForm;
import cosquare.export.latex.Subject;
import cosquare.scene.figure.Drawing;
import cosquare.scene.figure.PlanePicture;
import cosquare.scene.figure.Ruler;
import cosquare.scene.figure.Viewport;
import cosquare.scene.formula.Blocks;
import cosquare.scene.typeset.Typesetter;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.witness.Evidence;
import cosquare.solve.working.Working;
import cosquare.teach.lesson.Problem;
import cosquare.teach.quiz.Quiz;
import cosquare.teach.quiz.Riddle;
import cosquare.teach.story.Story;
import cosquare.teach.tell.Depth;
import cosquare.views.answer.RealFormView;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** A problem with its decomposition, told at each depth. Two answers are equal only if they are the same object. */
public final class Answer {
    private static final int BLOCKS_PREPARED = 12;

    private final Problem problem;
    private final Decomposition decomposition;
    private final Map<Depth, Told> told = new ConcurrentHashMap<>();
    private final Evidence evidence;
    private final Optional<RealForm> real;
    private final Optional<RealFormView.Content> realWords;

    /** A derivation, the plane as it goes with it, and the riddles that come before some of its beats. */
    public record Told(Story story, PlanePicture spectrum, Map<Integer, List<Supplier<Riddle>>> riddles) {}

    /** Tells it at one depth and typesets what will show first, so call it off the JavaFX thread. */
    public Answer(Problem problem, Decomposition decomposition, Depth first) {
        this.problem = problem;
        this.decomposition = decomposition;
        real = problem.options().real()
                ? Optional.of(RealForm.of(problem.bound(), problem.options(), stage -> {}))
                : Optional.empty();
        realWords = real.map(RealFormView.Content::new);
        evidence = Working.evidence(decomposition);
        PlanePicture spectrum = at(first).spectrum;
        Drawing.of(spectrum.figure(), Viewport.fit(spectrum.points(), 600, 600, 50, false), 1, Ruler.TYPESET);
        decomposition.blocks().stream()
                .limit(BLOCKS_PREPARED)
                .map(block -> Blocks.block(block))
                .forEach(Typesetter::outline);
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

    /** Under real congruence, what is said of the real form. */
    public Optional<RealFormView.Content> realWords() {
        return realWords;
    }

    /** The result with the S of the derivation at this depth. A real form that it does not reach has its own S. Slow. */
    public Subject shown(Depth depth) {
        Matrix s = at(depth).story.transform();
        Decomposition d = decomposition;
        return real.<Subject>map(
                        form -> new Subject.Real(problem.bound(), form.by(d, s).orElse(form)))
                .orElseGet(() -> Subject.Form.of(
                        problem,
                        new Decomposition(
                                d.options(),
                                d.certainty(),
                                d.matrix(),
                                d.blocks(),
                                s,
                                d.trace(),
                                d.scaling(),
                                d.diagnostics())));
    }

    /** Whether the derivation at this depth ends on the S that is {@link #shown}. Slow. */
    public boolean derivesShown(Depth depth) {
        return real.map(form ->
                        form.by(decomposition, at(depth).story.transform()).isPresent())
                .orElse(true);
    }

    /** A depth that has not been told yet is told now, which takes a while. */
    public Told at(Depth depth) {
        Told known = told.get(depth);
        if (known == null) {
            Story story = depth.tell(decomposition);
            told.putIfAbsent(
                    depth,
                    new Told(
                            story,
                            new PlanePicture(decomposition, story.timeline()),
                            Quiz.of(decomposition, evidence, story)));
        }
        return Objects.requireNonNull(told.get(depth));
    }
}
