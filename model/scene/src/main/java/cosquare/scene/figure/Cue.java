package cosquare.scene.figure;

import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Operator;
import cosquare.scene.text.Legacy;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Something that moves on the plane during one step, and is gone after it. Angles are in radians. */
public sealed interface Cue {
    List<Mark> marks(double progress);

    /**
     * The region that the values x*Ax fill, anticlockwise from an angle.
     *
     * @param label to bring it in with; empty once it has become the background
     */
    record Cone(double from, double sweep, Formula label) implements Cue {
        public Cone(double from, double sweep, String tex) {
            this(from, sweep, Legacy.formula(tex));
        }

        @Override
        public List<Mark> marks(double progress) {
            Look look = Look.of(Role.VALUE);
            if (label.isEmpty()) {
                return List.of(new Mark.Sector(from, sweep, look.faded(0.08)));
            }
            double shown = Motion.between(progress, 0.35, 0.85);
            double within = from + (sweep > 6 ? 4.3 : sweep < 0.5 ? 0.25 : 0.25 * sweep);
            return List.of(
                    new Mark.Sector(from, sweep, look.faded(0.11 * shown)),
                    new Mark.Label(new Point(0, within), 1.3, within, label, look.faded(shown)));
        }
    }

    /** Values that rain down one after another. */
    record Cloud(List<Point> points) implements Cue {
        @Override
        public List<Mark> marks(double progress) {
            return IntStream.range(0, points.size())
                    .<Mark>mapToObj(k -> new Mark.Glow(
                            points.get(k),
                            0.17,
                            Look.of(Role.VALUE).faded(0.6 * Motion.inTurn(progress, k, points.size()))))
                    .toList();
        }
    }

    /** A number goes out from 0 to its place. One that is far out is pointed to. */
    record Landing(Point at, Formula label) implements Cue {
        private static final double FARTHEST = 1.15;

        public Landing(Point at, String tex) {
            this(at, Legacy.formula(tex));
        }

        @Override
        public List<Mark> marks(double progress) {
            Look look = Look.of(Role.VALUE).faded(Motion.between(progress, 0, 0.1));
            double way = Motion.between(progress, 0, 0.5);
            Look late = look.faded(Motion.between(progress, 0.35, 0.6));
            double side = at.angle() - Math.PI / 2;
            if (at.logRadius() > Math.log(FARTHEST)) {
                return List.of(
                        new Mark.Ray(at.angle(), 1.7, 0.88 * way, look),
                        new Mark.Label(
                                new Point(0, at.angle()),
                                0.45,
                                side,
                                Compose.joined(Operator.BESIDE, new Formula.Words("to "), label),
                                late));
            }
            Point now = new Point(at.logRadius() + Math.log(way), at.angle());
            return List.of(new Mark.Dot(now, Mark.Symbol.DISC, 1, 0.9, look), new Mark.Label(at, 1, side, label, late));
        }
    }

    /** Scaling a vector takes its value to a point of the unit circle. */
    record Settling(Point from, Point to) implements Cue {
        @Override
        public List<Mark> marks(double progress) {
            Point start = new Point(
                    Math.max(-3, Math.min(from.logRadius(), 0.3)),
                    to.angle() + Math.IEEEremainder(from.angle() - to.angle(), 2 * Math.PI));
            double way = Motion.between(progress, 0.1, 0.9);
            List<Point> path = IntStream.rangeClosed(0, 24)
                    .mapToObj(k -> start.towards(to, way * k / 24))
                    .toList();
            Look look = Look.of(Role.VALUE);
            return List.of(
                    new Mark.Line(path, 1, look.faded(0.6)),
                    new Mark.Dot(path.get(24), Mark.Symbol.DISC, 1, 0.7, look));
        }
    }

    /** The angle of a unit eigenvalue, and half of it. */
    record Halving(double angle, double radius) implements Cue {
        @Override
        public List<Mark> marks(double progress) {
            Look look = Look.of(Role.ANGLE);
            double halved = angle * (1 - Motion.between(progress, 0.2, 0.9) / 2);
            return List.of(
                    new Mark.Arc(radius, 0, angle, 0.8, look.faded(0.6)),
                    new Mark.Arc(radius, 0, halved, 4, look.faded(0.6)));
        }
    }

    /** The half-planes that the values of λΔ₂ and of −λΔ₂ fill, with their names. */
    record HalfPlanes(double ray, Formula own, Formula rival) implements Cue {
        public HalfPlanes(double ray, String own, String rival) {
            this(ray, Legacy.formula(own), Legacy.formula(rival));
        }

        @Override
        public List<Mark> marks(double progress) {
            double shown = Motion.between(progress, 0.1, 0.6);
            List<Mark> marks = new ArrayList<>();
            for (int side = 0; side < 2; side++) {
                Look look = Look.of(side == 0 ? Role.VALUE : Role.RIVAL).faded(shown);
                double from = ray + side * Math.PI;
                marks.add(new Mark.Sector(from, Math.PI * shown, look.faded(0.1)));
                marks.add(new Mark.Label(new Point(0, from + 0.62), 1.1, from + 0.62, side == 0 ? own : rival, look));
            }
            return marks;
        }
    }

    /** Dividing by the candidate at this angle turns both rays onto the real axis, where they are the signs ±1. */
    record Turning(double candidate) implements Cue {
        @Override
        public List<Mark> marks(double progress) {
            double angle = candidate * (1 - Motion.between(progress, 0.1, 0.85));
            Look ghost = Look.of(Role.CANDIDATE).faded(0.45 * Motion.between(progress, 0, 0.15));
            return List.of(
                    new Mark.Ray(angle, 1, 0.62, ghost),
                    new Mark.Ray(angle + Math.PI, 1, 0.62, ghost),
                    new Mark.Arc(0.55, candidate, angle, 1, ghost.as(Role.ANGLE)),
                    new Mark.Arc(0.55, candidate + Math.PI, angle + Math.PI, 1, ghost.as(Role.ANGLE)));
        }
    }

    /** Some blocks are tried on a ray, and if {@code swings}, a part of them swings from it to the opposite one. */
    record Trying(double ray, boolean swings, Formula label) implements Cue {
        private static final double LENGTH = 0.7;

        public Trying(double ray, boolean swings, String tex) {
            this(ray, swings, Legacy.formula(tex));
        }

        @Override
        public List<Mark> marks(double progress) {
            Look look = Look.of(Role.TRIAL);
            double end = swings ? ray + Math.PI : ray;
            double now = Motion.mix(ray, end, Motion.between(progress, 0.1, 0.8));
            double drawn = LENGTH * (swings ? 1 : Motion.between(progress, 0.05, 0.7));
            return List.of(
                    new Mark.Ray(ray, 1, drawn, look),
                    new Mark.Ray(now, 1, drawn, look),
                    new Mark.Arc(0.3, ray, now, 0.5, look),
                    new Mark.Label(
                            new Point(0, end),
                            0.6,
                            end - Math.PI / 2,
                            label,
                            look.faded(Motion.between(progress, 0.6, 0.95))));
        }
    }
}
