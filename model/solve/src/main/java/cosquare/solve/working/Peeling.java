package cosquare.solve.working;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.number.Undecided;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.trace.Regularization;
import cosquare.solve.working.Arrangement.Position;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Splits off the singular blocks by elementary moves. The solver's record gives every rank, so nothing is decided here. */
final class Peeling {
    /** In rounded data, an entry below this power of 2 times the largest is taken for what a move has cleared. */
    private static final int CLEARED = -26;

    private final List<Regularization.Round> rounds;
    private final Relation relation;
    private final Walk walk;
    private final List<Pass> passes = new ArrayList<>();
    private final Set<Position> links = new HashSet<>();

    /** Of the corner that is reduced so far: the columns of each chain, from its first vector to its last. */
    private List<List<Integer>> chains = new ArrayList<>();

    private Peeling(Decomposition answer, Tableau start) {
        rounds = answer.trace().regularization().rounds();
        relation = answer.relation();
        walk = new Walk(answer, start);
    }

    /** Throws {@link Undecided} if rounding hides a pivot. */
    static List<Pass> of(Decomposition answer, Tableau start) {
        Peeling peeling = new Peeling(answer, start);
        int count = peeling.rounds.size();
        IntStream.range(0, count).forEach(peeling::down);
        IntStream.range(0, count).forEach(k -> peeling.back(count - 1 - k));
        if (count > 0) {
            peeling.pass(Pass.Kind.ORDER, 0, peeling::sort);
        }
        return List.copyOf(peeling.passes);
    }

    private void pass(Pass.Kind kind, int round, Runnable moves) {
        Tableau before = walk.now();
        int made = walk.legs().size();
        moves.run();
        passes.add(new Pass(
                kind, round, before, walk.legs().subList(made, walk.legs().size()), Set.copyOf(links)));
    }

    private void down(int index) {
        Regularization.Round round = rounds.get(index);
        pass(Pass.Kind.ENDS, index, () -> ends(round));
        pass(Pass.Kind.PARTNERS, index, () -> partners(round));
        pass(Pass.Kind.ERASE, index, () -> erase(round));
    }

    private void back(int index) {
        Regularization.Round round = rounds.get(index);
        Map<Integer, List<Integer>> before = new HashMap<>();
        pass(Pass.Kind.DETACH, index, () -> detach(round));
        pass(Pass.Kind.JOIN, index, () -> join(round, before));
        pass(Pass.Kind.ERASE_AGAIN, index, () -> erase(round));
        chains = new ArrayList<>();
        for (int partner = round.rest(); partner < round.rest() + round.links(); partner++) {
            chains.add(Stream.concat(
                            before.getOrDefault(partner, List.of()).stream(),
                            Stream.of(partner, partner + round.links()))
                    .toList());
        }
        IntStream.range(round.rest() + 2 * round.links(), round.order()).forEach(alone -> chains.add(List.of(alone)));
    }

    private Scalar entry(int row, int column) {
        return walk.now().matrix().get(row, column);
    }

    private boolean isZero(int row, int column) {
        return entry(row, column).mayBeZero();
    }

    /** What a factor on a column becomes on its row. */
    private Scalar barred(Scalar factor) {
        return relation == Relation.STAR ? factor.conjugate() : factor;
    }

    /** A move that would change nothing is passed over. */
    private void make(Operation operation, Aim aim) {
        boolean idle = operation instanceof Operation.Swap
                ? operation.to() == operation.from()
                : operation.factor().mayBeZero();
        if (!idle) {
            walk.make(operation, aim);
            walk.dropNoise(CLEARED);
        }
    }

    private void ends(Regularization.Round round) {
        List<RowReduction.Solution> solutions = Working.ends(walk.now(), round).solutions();
        for (RowReduction.Solution solution : solutions) {
            Matrix whole = solution.whole();
            int slot = solution.free();
            make(new Operation.Scale(slot, whole.get(slot, 0)), new Aim.End(whole));
            IntStream.range(0, round.order())
                    .filter(k -> k != slot)
                    .forEach(k -> make(new Operation.Add(slot, k, whole.get(k, 0)), new Aim.End(whole)));
        }
        int first = round.order() - round.zeroRows();
        List<Integer> taken =
                solutions.stream().map(RowReduction.Solution::free).toList();
        Iterator<Integer> vacant = IntStream.range(first, round.order())
                .filter(k -> !taken.contains(k))
                .iterator();
        taken.stream()
                .filter(slot -> slot < first)
                .forEach(slot -> make(new Operation.Swap(vacant.next(), slot), new Aim.Last()));
    }

    private void partners(Regularization.Round round) {
        int firstEnd = round.rest() + round.links();
        for (int k = 0; k < round.links(); k++) {
            int partner = round.rest() + k;
            int end = firstEnd + k;
            Position pivot = simplest(
                    IntStream.concat(IntStream.range(partner, firstEnd), IntStream.range(0, round.rest()))
                            .boxed()
                            .toList(),
                    IntStream.range(end, round.order()).boxed().toList());
            Aim aim = new Aim.Link(partner, end);
            make(new Operation.Swap(end, pivot.column()), aim);
            make(new Operation.Swap(partner, pivot.row()), aim);
            make(new Operation.Scale(end, entry(partner, end).inverse()), aim);
            IntStream.range(0, firstEnd)
                    .filter(row -> row != partner)
                    .forEach(row -> make(
                            new Operation.Add(
                                    row, partner, barred(entry(row, end)).negate()),
                            new Aim.Lone(row, end)));
            IntStream.range(end + 1, round.order())
                    .forEach(other -> make(
                            new Operation.Add(other, end, entry(partner, other).negate()), new Aim.Erase(partner)));
            links.add(new Position(partner, end));
        }
    }

    /** Of entries that are equally simple, the first. */
    private Position simplest(List<Integer> rows, List<Integer> columns) {
        return columns.stream()
                .flatMap(column -> rows.stream().map(row -> new Position(row, column)))
                .filter(at -> !isZero(at.row(), at.column()))
                .min(Comparator.comparingDouble(at -> Nearness.effort(entry(at.row(), at.column()))))
                .orElseThrow(() -> new Undecided("a pivot may be zero"));
    }

    private void erase(Regularization.Round round) {
        for (int partner = round.rest(); partner < round.rest() + round.links(); partner++) {
            for (int column = 0; column < round.rest() + round.links(); column++) {
                make(
                        new Operation.Add(
                                column,
                                partner + round.links(),
                                entry(partner, column).negate()),
                        new Aim.Erase(partner));
            }
        }
    }

    private void detach(Regularization.Round round) {
        int regular = rounds.get(rounds.size() - 1).rest();
        for (int partner = round.rest(); partner < round.rest() + round.links(); partner++) {
            Matrix m = walk.now().matrix();
            Matrix mix = regular == 0
                    ? m
                    : Nearness.tidy(m.block(0, regular, 0, regular).solve(m.block(0, regular, partner, partner + 1)));
            for (int column = 0; column < regular; column++) {
                make(new Operation.Add(partner, column, mix.get(column, 0).negate()), new Aim.Detach(mix));
            }
            for (List<Integer> chain : chains) {
                for (int k = 1; k < chain.size(); k++) {
                    make(
                            new Operation.Add(
                                    partner,
                                    chain.get(k),
                                    entry(chain.get(k - 1), partner).negate()),
                            new Aim.Erase(chain.get(k - 1)));
                }
            }
        }
    }

    /** Notes, for each partner that continues a chain, that chain. A move on partners disturbs their own 1s, which are mended. */
    private void join(Regularization.Round round, Map<Integer, List<Integer>> before) {
        List<Integer> partners = IntStream.range(round.rest(), round.rest() + round.links())
                .boxed()
                .toList();
        int shift = round.links();
        for (List<Integer> chain : chains) {
            int last = chain.get(chain.size() - 1);
            int partner = simplest(
                            List.of(last),
                            partners.stream()
                                    .filter(k -> !before.containsKey(k))
                                    .toList())
                    .column();
            before.put(partner, chain);
            // A lone vector can be scaled itself, which disturbs nothing.
            Scalar factor = entry(last, partner).inverse();
            make(
                    chain.size() == 1
                            ? new Operation.Scale(last, barred(factor))
                            : new Operation.Scale(partner, factor),
                    new Aim.Link(last, partner));
            make(
                    new Operation.Scale(
                            partner + shift, entry(partner, partner + shift).inverse()),
                    new Aim.Link(partner, partner + shift));
            for (int other : partners) {
                if (other != partner) {
                    make(new Operation.Add(other, partner, entry(last, other).negate()), new Aim.Erase(last));
                    make(
                            new Operation.Add(
                                    partner + shift,
                                    other + shift,
                                    entry(other, partner + shift).negate()),
                            new Aim.Erase(other));
                }
            }
            links.add(new Position(last, partner));
        }
    }

    private void sort() {
        int regular = rounds.get(rounds.size() - 1).rest();
        chains.sort(Comparator.comparingInt(chain -> -chain.size()));
        List<Integer> slots =
                new ArrayList<>(IntStream.range(0, regular).boxed().toList());
        chains.forEach(slots::addAll);
        List<Integer> old = List.copyOf(slots);
        walk.sort(slots, new Aim.Order());
        List<Position> moved = links.stream()
                .map(at -> new Position(old.indexOf(at.row()), old.indexOf(at.column())))
                .toList();
        links.clear();
        links.addAll(moved);
    }
}
