package cosquare.model.internal.figure;

import cosquare.model.internal.form.Block;
import cosquare.model.internal.form.CanonicalAngle;
import cosquare.model.internal.trace.Decomposition;
import cosquare.model.internal.work.Cancel;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * The picture of an answer at any moment of its derivation. All wording is done when it is built, so that a frame
 * is cheap, and a frame depends on nothing but the arguments of {@link #figure}.
 */
public final class Spectrum {
    private final Timeline timeline;
    private final List<EigenvalueMarks> eigenvalues = new ArrayList<>();
    private final List<RayMarks> rays = new ArrayList<>();
    private final Set<Integer> singular = new TreeSet<>();
    private final String singularLabel;
    private final String singularHint;

    public Spectrum(Decomposition answer) {
        timeline = new Timeline(answer);
        Captions captions = new Captions(answer);
        List<CanonicalAngle> angles = CanonicalAngle.of(answer.blocks());
        for (int index = 0; index < answer.spectrum().size(); index++) {
            Cancel.check();
            Set<Integer> blocks = timeline.blocksOf(index);
            List<CanonicalAngle> own = angles.stream()
                    .filter(row -> blocks.contains(row.blocks().get(0)))
                    .toList();
            eigenvalues.add(new EigenvalueMarks(answer, index, timeline, captions, !own.isEmpty()));
            if (!own.isEmpty()) {
                rays.add(new RayMarks(answer, index, own, timeline, captions));
            }
        }
        for (int index = 0; index < answer.blocks().size(); index++) {
            if (answer.blocks().get(index) instanceof Block.Singular) {
                singular.add(index);
            }
        }
        singularLabel = captions.sum(singular, false);
        singularHint = captions.singularHint(singular);
    }

    public Timeline timeline() {
        return timeline;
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
        Frame frame = new Frame(moment, selected, degrees, eigenvalues.size());
        rays.forEach(marks -> marks.addTo(frame));
        eigenvalues.forEach(marks -> marks.addTo(frame));
        if (!singular.isEmpty()) {
            int step = timeline.stepOf(singular.iterator().next());
            double shown = Motion.between(moment.of(step), 0.35, 0.95);
            if (shown > 0) {
                Look look = frame.look(Role.SINGULAR, singular, singularHint).faded(shown);
                double size = shown * (1 + 0.9 * Math.sin(Math.PI * shown));
                frame.add(new Mark.Dot(Point.ORIGIN, Mark.Symbol.SQUARE, singular.size(), size, look));
                frame.add(new Mark.Label(Point.ORIGIN, 1, -Math.PI / 4, singularLabel, "", look));
                frame.say(Captions.spoken(singularHint));
            }
        }
        return frame.figure();
    }
}
