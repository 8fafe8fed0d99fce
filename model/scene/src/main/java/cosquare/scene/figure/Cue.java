package cosquare.scene.figure;

import cosquare.scene.formula.Formula;
import java.util.List;
import java.util.stream.IntStream;

/** Something that moves on the plane during one beat, and is gone after it. Angles are in radians. */
public sealed interface Cue {
    List<Mark> marks(double progress);

    /** Another cue as it ends, for a later beat. */
    record Ended(Cue cue) implements Cue {
        @Override
        public List<Mark> marks(double progress) {
            return cue.marks(1);
        }
    }

    /** A halo that grows round the root in hand. */
    record Ringing(Point at) implements Cue {
        @Override
        public List<Mark> marks(double progress) {
            return List.of(new Mark.Glow(
                    at,
                    1.8 * Motion.between(progress, 0, 0.6),
                    Look.of(Role.TRIAL).faded(0.4)));
        }
    }

    /** The numbers of many multiples of a vector, which all lie on one half-line. */
    record Sliding(double angle) implements Cue {
        private static final int COUNT = 6;

        @Override
        public List<Mark> marks(double progress) {
            return IntStream.range(0, COUNT)
                    .<Mark>mapToObj(k -> new Mark.Glow(
                            Point.polar(0.19 * (k + 1), angle),
                            0.45,
                            Look.of(Role.VALUE).faded(0.8 * Motion.inTurn(progress, k, COUNT))))
                    .toList();
        }
    }

    /** A ray that has been ruled out. */
    record Struck(double angle, Formula name) implements Cue {
        @Override
        public List<Mark> marks(double progress) {
            Look look = Look.of(Role.LIMIT).faded(0.55 * Motion.between(progress, 0.2, 0.8));
            return List.of(
                    new Mark.Ray(angle, 1, 1, look),
                    new Mark.Dot(
                            Point.polar(0.6, angle),
                            Mark.Symbol.CROSS,
                            1,
                            1.4 * Motion.between(progress, 0.4, 1),
                            Look.of(Role.PAIR)),
                    new Mark.Label(
                            new Point(0, angle),
                            Mark.Ray.LENGTH,
                            angle,
                            Formula.of("\\text{not } ‹1›", name),
                            look.faded(1.6)));
        }
    }

    /** A number goes out from 0 to its place. One that is far out is pointed to. */
    record Landing(Point at, Formula label) implements Cue {
        private static final double FARTHEST = 1.15;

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
                                label.isEmpty() ? label : Formula.of("\\text{to } ‹1›", label),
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
