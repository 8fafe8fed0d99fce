package cosquare.teach.idea;

import cosquare.algebra.matrix.DoubleMatrix;
import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Rounded;
import cosquare.algebra.number.Scalar;
import cosquare.scene.figure.Cue;
import cosquare.scene.figure.Point;
import cosquare.scene.formula.Tex;
import cosquare.solve.form.Block;
import cosquare.solve.form.Value;
import cosquare.solve.trace.Decomposition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The values adj(x) A x on the plane: the region that they fill, and samples of them. */
final class Values {
    private static final int SAMPLES = 140;
    private static final int LARGEST_SAMPLED = 64;
    private static final double SLACK = 1e-9;

    private final Relation relation;
    /** One region, or the two halves of a line, or none if every value is 0. */
    private final List<Cue.Cone> cones;

    Values(Decomposition answer) {
        relation = answer.relation();
        cones = relation == Relation.STAR ? hull(answer.blocks()) : plane(answer.blocks());
    }

    /** Under congruence only a skew-symmetric matrix has no value but 0, and any other value turns all the way round. */
    private static List<Cue.Cone> plane(List<Block> blocks) {
        boolean skew = blocks.stream()
                .allMatch(block -> block.equals(new Block.Singular(1))
                        || (block instanceof Block.Pair pair
                                && pair.size() == 2
                                && pair.mu().number().add(Gaussian.ONE).mayBeZero()));
        return skew ? List.of() : List.of(new Cue.Cone(0, 2 * Math.PI, ""));
    }

    /** λΔ₁ has a half-line of values, λΔ₂ a half-plane, and any larger block the plane. Those of a sum add up. */
    private static List<Cue.Cone> hull(List<Block> blocks) {
        TreeSet<Double> angles = new TreeSet<>();
        for (Block block : blocks) {
            double from = block instanceof Block.Ray ray ? ray.direction().angle() : 0;
            int quarters = block instanceof Block.Ray ? Math.min(2 * block.size() - 1, 4) : block.size() == 1 ? 0 : 4;
            IntStream.range(0, quarters).forEach(k -> angles.add((from + k * Math.PI / 2) % (2 * Math.PI)));
        }
        if (angles.isEmpty()) {
            return List.of();
        }
        double start = angles.first();
        double gap = 2 * Math.PI - (angles.last() - start);
        for (double angle : angles) {
            Double before = angles.lower(angle);
            if (before != null && angle - before > gap) {
                gap = angle - before;
                start = angle;
            }
        }
        double from = start;
        boolean line = Math.abs(gap - Math.PI) < SLACK
                && angles.stream().allMatch(angle -> Math.abs(Math.sin(angle - from)) < SLACK);
        return line
                ? List.of(new Cue.Cone(start, 0, ""), new Cue.Cone(start + Math.PI, 0, ""))
                : List.of(new Cue.Cone(start, gap < Math.PI - SLACK ? 2 * Math.PI : 2 * Math.PI - gap, ""));
    }

    /** Whether some vector has a value other than 0. */
    boolean areShaded() {
        return !cones.isEmpty();
    }

    /** The whole plane would say nothing as a background. */
    List<Cue.Cone> background() {
        return cones.stream().filter(cone -> cone.sweep() < 2 * Math.PI).toList();
    }

    List<Cue> shading(String label) {
        return cones.stream()
                .<Cue>map(cone -> new Cue.Cone(cone.from(), cone.sweep(), cone.equals(cones.get(0)) ? label : ""))
                .toList();
    }

    /** The values of random vectors of about one length. */
    List<Cue> cloud(Matrix form, long seed) {
        if (!Board.fits(form, LARGEST_SAMPLED) || cones.isEmpty()) {
            return List.of();
        }
        Random random = new Random(seed);
        DoubleMatrix a = DoubleMatrix.of(form);
        List<Scalar> found = new ArrayList<>();
        for (int k = 0; k < SAMPLES; k++) {
            Matrix x = Matrix.of(a.rows(), 1, (r, c) -> new Rounded(random.nextGaussian(), random.nextGaussian()));
            found.add(a.congruence(x, relation).get(0, 0));
        }
        double usual = found.stream()
                .mapToDouble(Scalar::log2Abs)
                .sorted()
                .skip(SAMPLES * 3L / 4)
                .findFirst()
                .orElseThrow();
        return List.of(new Cue.Cloud(found.stream()
                .map(value -> new Point((value.log2Abs() - usual) * Math.log(2), value.argument()))
                .toList()));
    }

    /** A short random vector, halved until its value is in view. */
    Matrix sample(Matrix form, Random random) {
        Matrix x = Matrix.of(
                form.rows(),
                1,
                (r, c) -> r > 0 && random.nextInt(5) == 0
                        ? Gaussian.ZERO
                        : Gaussian.I.pow(random.nextInt(4)).multiply(Gaussian.of(1 + random.nextInt(2), 0, 2)));
        double size = form.congruence(x, relation).get(0, 0).log2Abs();
        return x.timesPowerOfTwo(size > 0.2 ? -(int) Math.ceil((size - 0.2) / 2) : 0);
    }

    /** Of a few samples, the shortest to write whose value is clear of 0 and the axes. */
    Matrix example(Matrix form) {
        Random random = new Random(1);
        return Stream.generate(() -> sample(form, random))
                .limit(24)
                .min(Comparator.comparingDouble(x -> {
                    Scalar value = form.congruence(x, relation).get(0, 0);
                    boolean plain = value.re().mayBeZero() || value.im().mayBeZero();
                    return Tex.cells(x).toString().length()
                            + 2 * Tex.number(value).length()
                            + (plain ? 60 : 0)
                            + (value.log2Abs() < -1.1 ? 200 : 0);
                }))
                .orElseThrow();
    }

    static Point point(Scalar value) {
        return value.mayBeZero() ? Point.ORIGIN : Point.of(Value.of(value));
    }

    /** A number goes to its place, under its letter. */
    static Cue landing(String name, Scalar value) {
        String written = Tex.equation(name, Value.of(value));
        return new Cue.Landing(point(value), written.length() > 40 ? name : written);
    }
}
