package cosquare.teach.practice;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Numbers;
import cosquare.solve.working.Nearness;
import cosquare.solve.working.Operation;
import cosquare.solve.working.Tableau;
import cosquare.teach.story.Calculations;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A move that can be chosen with the mouse.
 *
 * @param move as it would be typed
 * @param formula the same, to be shown
 */
public record Offer(String move, Formula formula) {
    private static final int MOST_FACTORS = 5;

    /**
     * For one column dropped on another: the multiples that make a zero, ±1 and the swap. For one dropped on itself: the
     * scalings that make an entry 1, −1 and i. The {@code next} operation of the route is among them, in no special place.
     */
    static List<Offer> between(Tableau now, int from, int to, Optional<Operation> next, int bits) {
        Matrix m = now.matrix();
        List<Scalar> factors = new ArrayList<>();
        next.filter(step -> step.from() == from && step.to() == to && !(step instanceof Operation.Swap))
                .ifPresent(step -> factors.add(step.factor()));
        if (from == to && !m.get(to, to).mayBeZero()) {
            factors.add(now.normalizer(to, bits));
        }
        IntStream.concat(IntStream.of(from), IntStream.range(0, m.rows()))
                .filter(r ->
                        r != to && !m.get(r, from).mayBeZero() && !m.get(r, to).mayBeZero())
                .forEach(r -> factors.add(
                        from == to
                                ? m.get(r, to).inverse()
                                : m.get(r, to).divide(m.get(r, from)).negate()));
        factors.addAll(List.of(Gaussian.ONE, Gaussian.of(-1), Gaussian.I));
        Stream<Operation> multiples = factors.stream()
                .filter(factor -> from != to || !Nearness.isOne(factor))
                .collect(Collectors.toMap(
                        Numbers::number, factor -> factor, (first, second) -> first, LinkedHashMap::new))
                .values()
                .stream()
                .limit(MOST_FACTORS)
                .sorted(Comparator.comparingDouble(Scalar::real))
                .map(factor -> from == to ? new Operation.Scale(to, factor) : new Operation.Add(to, from, factor));
        return Stream.concat(multiples, from == to ? Stream.empty() : Stream.of(new Operation.Swap(to, from)))
                .map(operation -> new Offer(MoveText.written(operation), Calculations.operation(operation, "c")))
                .toList();
    }
}
