package cosquare.analysis.explore;

import cosquare.solve.form.Block;
import cosquare.solve.form.CanonicalAngle;
import cosquare.solve.form.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Where turning curves meet zero: a canonical ray, with its blocks of every order.
 *
 * @param opposed whether the opposite direction is a ray too
 */
public record Contact(Value direction, List<CanonicalAngle> orders, boolean opposed) {
    /** An angle this near to a whole turn is 0, so that rounding does not throw it from one end to the other. */
    private static final double SEAM = 1e-7;

    static List<Contact> of(List<Block> blocks) {
        Map<Value, List<CanonicalAngle>> rays = CanonicalAngle.of(blocks).stream()
                .collect(Collectors.groupingBy(CanonicalAngle::direction, LinkedHashMap::new, Collectors.toList()));
        return rays.entrySet().stream()
                .map(ray -> new Contact(
                        ray.getKey(),
                        ray.getValue(),
                        rays.keySet().stream().anyMatch(ray.getKey().negate()::mayEqual)))
                .toList();
    }

    /** The ray's angle, in [0, 2π). */
    public double angle() {
        return withinTurn(direction.angle());
    }

    /** Half a turn later, in [0, 2π). */
    public double opposite() {
        return withinTurn(direction.angle() + Math.PI);
    }

    private static double withinTurn(double angle) {
        return Math.abs(Math.IEEEremainder(angle, 2 * Math.PI)) < SEAM ? 0 : angle % (2 * Math.PI);
    }

    /** The positions of its blocks in the form. */
    public Set<Integer> blocks() {
        return orders.stream().flatMap(row -> row.blocks().stream()).collect(Collectors.toUnmodifiableSet());
    }
}
