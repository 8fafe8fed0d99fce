package cosquare.scene.figure;

import cosquare.algebra.work.Cancel;
import cosquare.solve.form.CanonicalAngle;
import cosquare.solve.trace.Decomposition;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * The picture of an answer at any moment of its derivation. All wording is done when it is built, so that a frame
 * is cheap, and a frame depends on nothing but the arguments of {@link #figure}.
 */
public final class PlanePicture {
    private final Schedule timeline;
    private final List<EigenvalueMarks> eigenvalues = new ArrayList<>();
    private final List<RayMarks> rays = new ArrayList<>();
    private final SingularMarks singular;

    /** The finished picture alone. */
    public PlanePicture(Decomposition answer) {
        this(answer, Schedule.FINISHED);
    }

    public PlanePicture(Decomposition answer, Schedule timeline) {
        this.timeline = timeline;
        List<List<Integer>> blocksAt = answer.blocksByEigenvalue();
        Captions captions = new Captions(answer);
        List<CanonicalAngle> angles = CanonicalAngle.of(answer.blocks());
        for (int index = 0; index < answer.spectrum().size(); index++) {
            Cancel.check();
            Set<Integer> blocks = new TreeSet<>(blocksAt.get(index));
            List<CanonicalAngle> own = angles.stream()
                    .filter(row -> blocks.contains(row.blocks().get(0)))
                    .toList();
            eigenvalues.add(new EigenvalueMarks(answer, index, blocks, timeline, captions, !own.isEmpty()));
            if (!own.isEmpty()) {
                rays.add(new RayMarks(answer, index, blocks, own, timeline, captions));
            }
        }
        singular = new SingularMarks(answer.singularBlocks(), timeline, captions);
    }

    /** Every eigenvalue, for fitting the view. */
    public List<Point> points() {
        return eigenvalues.stream().flatMap(marks -> marks.points().stream()).toList();
    }

    /** The finished picture, with nothing selected and angles in degrees. */
    public Figure figure() {
        return figure(Moment.END, Set.of(), true);
    }

    /** What is known at a moment, with all but the selected blocks faded if there are any. */
    public Figure figure(Moment moment, Set<Integer> selected, boolean degrees) {
        MarkLayers frame = new MarkLayers(moment, selected, degrees, eigenvalues.size());
        rays.forEach(marks -> marks.addTo(frame));
        eigenvalues.forEach(marks -> marks.addTo(frame));
        singular.addTo(frame);
        timeline.cues(moment).forEach(cue -> cue.marks(moment.progress()).forEach(frame::add));
        return frame.figure();
    }
}
