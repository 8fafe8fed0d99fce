package cosquare.solve.form;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A canonical angle of one order: a row of the table of angles.
 *
 * @param blocks the indices of its blocks in the form
 */
public record CanonicalAngle(Value direction, int order, List<Integer> blocks) {
    /** By angle, then by order. The engine gives equal rays the same value, so no tolerance is needed. */
    public static List<CanonicalAngle> of(List<Block> form) {
        Map<Block.Ray, List<Integer>> equal = new LinkedHashMap<>();
        for (int k = 0; k < form.size(); k++) {
            if (form.get(k) instanceof Block.Ray ray) {
                equal.computeIfAbsent(ray, key -> new ArrayList<>()).add(k);
            }
        }
        return equal.entrySet().stream()
                .map(entry -> new CanonicalAngle(
                        entry.getKey().direction(), entry.getKey().size(), List.copyOf(entry.getValue())))
                .sorted(Comparator.comparingDouble((CanonicalAngle row) -> row.direction.angle())
                        .thenComparingInt(CanonicalAngle::order))
                .toList();
    }

    public int multiplicity() {
        return blocks.size();
    }
}
