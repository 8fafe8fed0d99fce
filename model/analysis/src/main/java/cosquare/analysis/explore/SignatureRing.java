package cosquare.analysis.explore;

import cosquare.solve.form.Block;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The signature of Re(e^{−iφ}A) as φ goes round, read from the form under *congruence: the sum of sign cos(θ − φ) over the
 * rays θ of odd order. For a Seifert matrix it is the Levine–Tristram signature.
 */
public final class SignatureRing {
    /** Jumps closer than this are one. */
    private static final double TOGETHER = 1e-9;

    /** The signature for φ strictly between two angles, the second the larger. */
    public record Arc(double from, double to, int signature) {}

    private SignatureRing() {}

    /** The arcs of one full turn. It jumps a quarter turn to each side of a ray of odd order. */
    public static List<Arc> of(List<Block> blocks) {
        double[] angles = blocks.stream()
                .filter(block -> block instanceof Block.Ray && block.size() % 2 == 1)
                .mapToDouble(block -> ((Block.Ray) block).direction().angle())
                .toArray();
        double[] jumps = DoubleStream.of(angles)
                .flatMap(angle -> DoubleStream.of(angle + Math.PI / 2, angle + 3 * Math.PI / 2))
                .map(angle -> angle % (2 * Math.PI))
                .sorted()
                .toArray();
        List<Arc> arcs = new ArrayList<>();
        for (int k = 0; k < jumps.length; k++) {
            double to = k + 1 < jumps.length ? jumps[k + 1] : jumps[0] + 2 * Math.PI;
            double middle = (jumps[k] + to) / 2;
            if (to - jumps[k] > TOGETHER) {
                arcs.add(new Arc(
                        jumps[k],
                        to,
                        DoubleStream.of(angles)
                                .mapToInt(angle -> (int) Math.signum(Math.cos(angle - middle)))
                                .sum()));
            }
        }
        return arcs.stream().allMatch(arc -> arc.signature == 0) ? List.of(new Arc(0, 2 * Math.PI, 0)) : arcs;
    }
}
