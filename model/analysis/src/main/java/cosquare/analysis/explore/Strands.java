package cosquare.analysis.explore;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Joins sorted samples into curves, so that two curves that cross do not seem to bounce off each other. */
final class Strands {
    /** Curves change places only if that misses by less than this share of staying. A narrow escape is no crossing. */
    private static final double CLEARLY = 0.05;

    private Strands() {}

    /** From the ascending values at each of the ascending places, the values of each curve at all places. */
    static double[][] through(double[] places, double[][] values) {
        int count = values[0].length;
        double[][] paths = new double[count][places.length];
        List<Integer> order = IntStream.range(0, count).boxed().toList();
        for (int k = 0; k < places.length; k++) {
            if (k >= 2) {
                double ahead = (places[k] - places[k - 1]) / (places[k - 1] - places[k - 2]);
                double[] heading = new double[count];
                for (int curve = 0; curve < count; curve++) {
                    heading[curve] = paths[curve][k - 1] + ahead * (paths[curve][k - 1] - paths[curve][k - 2]);
                }
                order = next(order, heading, values[k]);
            }
            for (int rank = 0; rank < count; rank++) {
                paths[order.get(rank)][k] = values[k][rank];
            }
        }
        return paths;
    }

    /** The curves from the lowest to the highest, one step on. */
    private static List<Integer> next(List<Integer> order, double[] heading, double[] values) {
        List<Integer> crossed = order.stream()
                .sorted(Comparator.comparingDouble(curve -> heading[curve]))
                .toList();
        double staying = 0;
        double crossing = 0;
        for (int rank = 0; rank < values.length; rank++) {
            if (!crossed.get(rank).equals(order.get(rank))) {
                staying += Math.abs(heading[order.get(rank)] - values[rank]);
                crossing += Math.abs(heading[crossed.get(rank)] - values[rank]);
            }
        }
        return crossing < CLEARLY * staying ? crossed : order;
    }
}
