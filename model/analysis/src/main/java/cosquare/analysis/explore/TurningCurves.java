package cosquare.analysis.explore;

import cosquare.algebra.matrix.DoubleMatrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.matrix.Spectra;
import cosquare.algebra.number.Rounded;
import cosquare.algebra.work.Cancel;
import cosquare.algebra.work.Refusal;
import cosquare.solve.form.Block;
import cosquare.solve.trace.Decomposition;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The eigenvalues of Im(e^{−iφ}A) as φ goes round. For each block of order k on a ray θ, one of them is close to
 * −c(φ − θ)ᵏ with c > 0. Each singular block of odd size keeps one at zero, and there are no other zeros than these and
 * those half a turn later.
 */
public final class TurningCurves {
    public static final int LARGEST = 64;

    /** log₂ of the largest and the smallest size of A whose square is still a double. */
    private static final int WIDEST_SCALE = 400;

    /** Angles closer than this are sampled once. */
    private static final double TOGETHER = 1e-6;

    /** If the lowest curve is mostly below this share of the highest, an even scale would hide its contacts. */
    private static final double LOW = 0.05;

    /** A smaller share of the highest curve would show its rounding errors. */
    private static final double FINEST = 1e-12;

    private static final int PROBES = 17;

    /** The vertical scale: the largest size of an eigenvalue, and the size above which it is logarithmic, or 0. */
    public record Scale(double top, double knee) {}

    private final List<Block> blocks;
    private final List<Contact> contacts;
    private final double[] angles;

    /** The eigenvalues at each angle, ascending. */
    private final double[][] values;

    private final double highest;

    /** The median size of the eigenvalue nearest to zero, leaving out those that are always zero. */
    private final double lowest;

    private TurningCurves(DoubleMatrix a, List<Block> blocks) {
        this.blocks = blocks;
        contacts = Contact.of(blocks);
        double[] half = halfTurn(a.rows() <= 32 ? 120 : 60, contacts);
        int n = a.rows();
        angles = new double[2 * half.length + 1];
        values = new double[angles.length][];
        // Half a turn changes only the sign of the matrix.
        for (int k = 0; k < angles.length; k++) {
            angles[k] = half[k % half.length] + Math.PI * Math.floorDiv(k, half.length);
            values[k] = k < half.length ? at(a, angles[k]) : negated(values[k - half.length]);
        }
        int flat = flat(blocks);
        highest = Arrays.stream(values).flatMapToDouble(Arrays::stream).max().orElseThrow();
        lowest = flat == n ? highest : usualSize(a, flat);
    }

    /** Why a matrix has no turning curves to show, in plain words. */
    public static Optional<String> obstacle(Decomposition form) {
        if (form.relation() != Relation.STAR) {
            return Optional.of("The turning curves belong to *congruence.");
        }
        if (form.matrix().rows() > LARGEST) {
            return Optional.of("The turning curves need a matrix of order at most " + LARGEST + ".");
        }
        return form.rank() > 0 && Math.abs(form.matrix().log2Max()) > WIDEST_SCALE
                ? Optional.of("The turning curves need the largest entry to lie between 1e−120 and 1e120 in size.")
                : Optional.empty();
    }

    /** It takes a second or two at the largest order, and refuses a matrix that has an {@link #obstacle}. */
    public static TurningCurves of(Decomposition form) {
        obstacle(form).ifPresent(reason -> {
            throw new Refusal(reason);
        });
        return new TurningCurves(DoubleMatrix.of(form.matrix()), form.blocks());
    }

    /** The eigenvalues at one angle, ascending. */
    static double[] at(DoubleMatrix a, double angle) {
        Cancel.check();
        return Spectra.ofHermitianPart(a.scaled(Rounded.polar(1, -angle - Math.PI / 2))).values().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    private static double[] negated(double[] ascending) {
        return Arrays.stream(ascending).map(value -> -value).sorted().toArray();
    }

    /** Even steps, and the contacts themselves, so that the curves pass through their dots. */
    private static double[] halfTurn(int steps, List<Contact> contacts) {
        double[] all = DoubleStream.concat(
                        IntStream.range(0, steps).mapToDouble(k -> k * Math.PI / steps),
                        contacts.stream().mapToDouble(contact -> contact.angle() % Math.PI))
                .filter(angle -> angle < Math.PI - TOGETHER)
                .sorted()
                .toArray();
        return IntStream.range(0, all.length)
                .filter(k -> k == 0 || all[k] - all[k - 1] > TOGETHER)
                .mapToDouble(k -> all[k])
                .toArray();
    }

    /** The median size of the eigenvalue that has so many others nearer to zero, at angles that are seldom contacts. */
    private static double usualSize(DoubleMatrix a, int nearer) {
        return IntStream.range(0, PROBES)
                .mapToObj(k -> at(a, 1 + k * Math.PI / PROBES))
                .mapToDouble(row -> Arrays.stream(row).map(Math::abs).sorted().toArray()[nearer])
                .sorted()
                .toArray()[PROBES / 2];
    }

    /** The scale that shows these curves best. */
    public Scale scale() {
        return new Scale(highest == 0 ? 1 : highest, lowest < LOW * highest ? Math.max(lowest, FINEST * highest) : 0);
    }

    public List<Block> blocks() {
        return blocks;
    }

    /** The largest size of an eigenvalue. */
    public double highest() {
        return highest;
    }

    public List<Contact> contacts() {
        return contacts;
    }

    /** Where the curves are sampled, from 0 to 2π. */
    public double[] angles() {
        return angles.clone();
    }

    /** Each curve's values at the angles. Curves that cross go straight on. */
    public double[][] paths() {
        return Strands.through(angles, values);
    }

    /** Whether a curve which is not zero cannot be told from it. */
    public boolean isUnresolved() {
        return lowest < FINEST * highest;
    }

    /** How many curves lie on zero. */
    public static int flat(List<Block> blocks) {
        return (int) blocks.stream()
                .filter(block -> block instanceof Block.Singular && block.size() % 2 == 1)
                .count();
    }
}
