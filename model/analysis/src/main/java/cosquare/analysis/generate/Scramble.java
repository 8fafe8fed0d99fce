package cosquare.analysis.generate;

import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Rounded;
import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A seeded congruence by a small unimodular S: a permutation and two sweeps of shears, so that each column of S has at
 * most four units in it. A real matrix stays real, symbols stay symbols, and rounded data stays rounded.
 */
public final class Scramble {
    /** Up to this order, the best of several congruences is taken. */
    private static final int LARGEST_WITH_CHOICE = 16;

    private static final int CHOICES = 6;
    /** Sixteen integers up to this size add up exactly in doubles, and to fewer than 15 digits. */
    private static final double SMALL = 1e12;

    private static final List<Gaussian> UNITS = List.of(Gaussian.ONE, Gaussian.I, Gaussian.of(-1), Gaussian.of(0, -1));
    private static final int[] REAL = {1, 0, -1, 0};

    /** i^turns times a basis vector. */
    private record Unit(int index, int turns) {}

    private final List<List<Unit>> columns;
    /** The sign of the turns on the left of adj(S) A S. */
    private final int leftSign;

    private Scramble(int order, Relation relation, boolean real, Random random) {
        leftSign = relation == Relation.STAR ? -1 : 1;
        columns = new ArrayList<>();
        for (int k = 0; k < order; k++) {
            columns.add(List.of(new Unit(k, turns(real, random))));
        }
        for (int sweep = 0; sweep < 2; sweep++) {
            Collections.shuffle(columns, random);
            for (int k = 0; k < order - 1; k++) {
                int turns = turns(real, random);
                List<Unit> sum = new ArrayList<>(columns.get(k));
                for (Unit unit : columns.get(k + 1 + random.nextInt(order - 1 - k))) {
                    sum.add(new Unit(unit.index(), unit.turns() + turns));
                }
                columns.set(k, sum);
            }
        }
        Collections.shuffle(columns, random);
    }

    /** adj(S) A S, which has the canonical form of A. Throws {@link Refusal} if an entry is bad. */
    public static Entries of(Entries entries, Relation relation, long seed) {
        int n = entries.withoutProblems().order();
        Random random = Seeds.random(seed);
        Rounded[] numbers = new Rounded[n * n];
        boolean finite = true;
        boolean real = true;
        boolean small = true;
        for (int k = 0; k < numbers.length; k++) {
            Entry entry = entries.get(k / n, k % n);
            Optional<Rounded> number = entry.approximate();
            numbers[k] = number.orElse(new Rounded(Math.sqrt(k + 2.0), 0));
            finite &= number.isPresent();
            real &= numbers[k].imag() == 0;
            small = small && number.isPresent() && numbers[k].abs() < SMALL && entry.isIntegral();
        }
        Scramble best = new Scramble(n, relation, real, random);
        for (int k = 1; k < CHOICES && n <= LARGEST_WITH_CHOICE; k++) {
            Scramble other = new Scramble(n, relation, real, random);
            best = other.cost(numbers) < best.cost(numbers) ? other : best;
        }
        Scramble chosen = best;
        double roundoff = small ? 0 : entries.roundoff();
        if (small || (finite && roundoff > 0)) {
            return Entries.of(n, (r, c) -> Entry.rounded(chosen.at(numbers, r, c), roundoff));
        }
        List<Terms> terms = IntStream.range(0, n * n)
                .mapToObj(k -> Terms.of(entries.get(k / n, k % n)))
                .toList();
        return Entries.of(n, (r, c) -> chosen.at(terms, r, c).entry());
    }

    private static int turns(boolean real, Random random) {
        return real ? 2 * random.nextInt(2) : random.nextInt(4);
    }

    /** The largest entry of the result, made worse by zeros, which give the blocks away, and by a lack of change. */
    private double cost(Rounded[] numbers) {
        int n = columns.size();
        double largest = 0;
        int zeros = 0;
        boolean changed = false;
        for (int k = 0; k < numbers.length; k++) {
            Rounded z = at(numbers, k / n, k % n);
            largest = Math.max(largest, z.abs());
            zeros += z.isZero() ? 1 : 0;
            changed |= !z.subtract(numbers[k]).isZero();
        }
        return changed ? largest * (1 + 4.0 * zeros / numbers.length) : Double.POSITIVE_INFINITY;
    }

    private Rounded at(Rounded[] numbers, int row, int column) {
        double re = 0;
        double im = 0;
        for (Unit left : columns.get(row)) {
            for (Unit right : columns.get(column)) {
                Rounded z = numbers[left.index() * columns.size() + right.index()];
                int turns = leftSign * left.turns() + right.turns();
                int cos = REAL[turns & 3];
                int sin = REAL[(turns - 1) & 3];
                re += cos * z.real() - sin * z.imag();
                im += sin * z.real() + cos * z.imag();
            }
        }
        return new Rounded(re, im);
    }

    private Terms at(List<Terms> terms, int row, int column) {
        Terms sum = Terms.ZERO;
        for (Unit left : columns.get(row)) {
            for (Unit right : columns.get(column)) {
                Gaussian unit = UNITS.get((leftSign * left.turns() + right.turns()) & 3);
                sum = sum.plus(unit, terms.get(left.index() * columns.size() + right.index()));
            }
        }
        return sum;
    }
}
