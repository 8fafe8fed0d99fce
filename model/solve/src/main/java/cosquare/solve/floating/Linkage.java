package cosquare.solve.floating;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The single-linkage tree of some points: a group splits in two at its widest gap. A single point has no halves. */
record Linkage(List<Integer> members, List<Linkage> halves) {
    static Linkage of(List<SpherePoint> points) {
        int n = points.size();
        // Prim's algorithm: each point but the first gets its edge of the shortest spanning tree.
        double[] gap = new double[n];
        int[] nearest = new int[n];
        Arrays.fill(gap, Double.POSITIVE_INFINITY);
        List<Integer> outside = new ArrayList<>(IntStream.range(1, n).boxed().toList());
        for (int added = 0; !outside.isEmpty(); ) {
            int next = outside.get(0);
            for (int k : outside) {
                double distance = points.get(k).distanceSquared(points.get(added));
                if (distance < gap[k]) {
                    gap[k] = distance;
                    nearest[k] = added;
                }
                next = gap[k] < gap[next] ? k : next;
            }
            outside.remove(Integer.valueOf(next));
            added = next;
        }
        Linkage[] groups = new Linkage[n];
        Arrays.setAll(groups, k -> new Linkage(List.of(k), List.of()));
        IntStream.range(1, n)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> gap[k]))
                .forEachOrdered(k -> {
                    List<Linkage> halves = List.of(groups[k], groups[nearest[k]]);
                    Linkage joined = new Linkage(
                            Stream.concat(halves.get(0).members.stream(), halves.get(1).members.stream())
                                    .toList(),
                            halves);
                    joined.members.forEach(member -> groups[member] = joined);
                });
        return groups[0];
    }
}
