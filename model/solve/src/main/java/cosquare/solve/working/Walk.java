package cosquare.solve.working;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Rounded;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.work.Cancel;
import cosquare.solve.trace.Decomposition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** A route being made, with the two endings that all routes share. */
final class Walk {
    private final Decomposition answer;
    private final List<Leg> legs = new ArrayList<>();
    private Tableau now;

    Walk(Decomposition answer, Tableau start) {
        this.answer = answer;
        now = start;
    }

    Tableau now() {
        return now;
    }

    List<Leg> legs() {
        return List.copyOf(legs);
    }

    /** A scaling by 1 is passed over. */
    void make(Operation operation, Aim aim) {
        Cancel.check();
        if (!(operation instanceof Operation.Scale && Nearness.isOne(operation.factor()))) {
            legs.add(new Leg(now, operation, aim));
            now = now.after(operation);
        }
    }

    /** In rounded data, takes for zero whatever is below this power of 2 times the largest entry. */
    void dropNoise(int power) {
        double floor = now.matrix().log2Max() + power;
        now = new Tableau(
                now.relation(),
                now.matrix().map(entry -> entry instanceof Rounded && entry.log2Abs() < floor ? Gaussian.ZERO : entry),
                now.transform());
    }

    /** Swaps columns until the one at {@code slots[k]} stands at k, and keeps the list up to date. */
    void sort(List<Integer> slots, Aim aim) {
        for (int place = 0; place < slots.size(); place++) {
            if (slots.get(place) != place) {
                make(new Operation.Swap(place, slots.get(place)), aim);
                Collections.swap(slots, place, slots.indexOf(place));
            }
        }
    }

    /** Scales a column that pairs only with itself. */
    void normalize(int column) {
        make(new Operation.Scale(column, now.normalizer(column, Working.bits(answer))), new Aim.Normalize());
    }

    /** Brings a diagonal into the order of the form, leaving alone what is in its place. */
    void sortDiagonal() {
        Matrix form = answer.canonical();
        for (int place = 0; place < now.order(); place++) {
            int to = place;
            if (!fits(to, form.get(to, to))) {
                IntStream.range(to + 1, now.order())
                        .filter(k -> fits(k, form.get(to, to)) && !fits(k, form.get(k, k)))
                        .findFirst()
                        .ifPresent(from -> make(new Operation.Swap(to, from), new Aim.Order()));
            }
        }
    }

    private boolean fits(int column, Scalar wanted) {
        return Nearness.agree(now.matrix().get(column, column), wanted, 0);
    }
}
