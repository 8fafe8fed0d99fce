package cosquare.model.internal.figure;

import cosquare.model.internal.derivation.Step;
import java.util.List;
import java.util.Set;

/** The Section 3 route at one eigenvalue: every block is tried on +λ, and the negative part of M swings to −λ. */
final class TrialMarks {
    private static final double LENGTH = 0.7;

    private final double angle;
    private final Set<Integer> blocks;
    private final List<Integer> quotients;
    private final List<Integer> splits;

    TrialMarks(Timeline timeline, int eigenvalue, double angle) {
        this.angle = angle;
        this.blocks = timeline.blocksOf(eigenvalue);
        this.quotients = timeline.stepsAt(eigenvalue, Step.Kind.QUOTIENT);
        this.splits = timeline.stepsAt(eigenvalue, Step.Kind.NEGATIVE_SPLIT);
    }

    void addTo(Frame frame) {
        int step = frame.moment.step();
        double progress = frame.moment.progress();
        Look look = frame.look(Role.TRIAL, blocks, "");
        if (quotients.contains(step)) {
            frame.add(new Mark.Ray(angle, 1, LENGTH * Motion.between(progress, 0.05, 0.7), look));
            label(frame, angle, "\\text{try }\\mathord{+}\\lambda", look.faded(Motion.between(progress, 0.5, 0.9)));
        } else if (splits.contains(step)) {
            double swung = angle + Math.PI * Motion.between(progress, 0.1, 0.8);
            Look late = look.faded(Motion.between(progress, 0.7, 1));
            frame.add(new Mark.Ray(angle, 1, LENGTH, look));
            frame.add(new Mark.Ray(swung, 1, LENGTH, look));
            frame.add(new Mark.Arc(0.3, angle, swung, 0.5, look));
            label(frame, angle, "M_{+}", late);
            label(frame, angle + Math.PI, "M_{-}", late);
        }
    }

    private static void label(Frame frame, double angle, String tex, Look look) {
        frame.add(new Mark.Label(new Point(0, angle), 0.6, angle - Math.PI / 2, tex, "", look));
    }
}
