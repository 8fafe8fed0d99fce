package cosquare.scene.figure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Sets labels side by side on one line, each as near to its own place as the others allow. */
final class LabelRow {
    /** A label that would like to be centred on {@code x}. */
    record Wish(int id, double x, double width) {}

    private final double left;
    private final double right;
    private final double gap;

    LabelRow(double left, double right, double gap) {
        this.left = left;
        this.right = right;
        this.gap = gap;
    }

    /** The centres, by id. Earlier wishes are met first, and one that would push any label far away is left out. */
    Map<Integer, Double> centres(List<Wish> wishes) {
        List<Wish> kept = List.of();
        Map<Integer, Double> centres = Map.of();
        for (Wish wish : wishes) {
            List<Wish> tried = Stream.concat(kept.stream(), Stream.of(wish))
                    .sorted(Comparator.comparingDouble(Wish::x))
                    .toList();
            Optional<Map<Integer, Double>> packed = pack(tried);
            if (packed.isPresent()) {
                kept = tried;
                centres = packed.get();
            }
        }
        return centres;
    }

    /** With the room of the labels before it taken off, each start must only be no less than the one before. */
    private Optional<Map<Integer, Double>> pack(List<Wish> row) {
        int count = row.size();
        double[] before = new double[count + 1];
        double[] starts = new double[count];
        for (int k = 0; k < count; k++) {
            before[k + 1] = before[k] + row.get(k).width + gap;
            starts[k] = row.get(k).x - row.get(k).width / 2 - before[k];
        }
        double last = right + gap - before[count];
        if (last < left) {
            return Optional.empty();
        }
        Map<Integer, Double> centres = new HashMap<>();
        for (int k = 0; k < count; k++) {
            Wish wish = row.get(k);
            double pushedRight = Arrays.stream(starts, 0, k + 1).max().orElseThrow();
            double pushedLeft = Arrays.stream(starts, k, count).min().orElseThrow();
            double start = Math.max(left, Math.min((pushedLeft + pushedRight) / 2, last));
            if (Math.abs(start - starts[k]) > wish.width / 2 + 2 * gap) {
                return Optional.empty();
            }
            centres.put(wish.id, start + before[k] + wish.width / 2);
        }
        return Optional.of(centres);
    }
}
