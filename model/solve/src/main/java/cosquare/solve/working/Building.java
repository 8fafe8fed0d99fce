package cosquare.solve.working;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.number.Undecided;
import cosquare.solve.form.Block;
import cosquare.solve.trace.Basis;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.trace.Summand;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The general route: each witness's vectors are built in columns of S, then scaled, and then put in order. */
final class Building {
    /** A rounded pivot may be this power of 2 smaller than the largest. */
    private static final int WEAKEST_PIVOT = -4;

    private final Decomposition answer;
    private final Walk walk;
    private final int order;

    /** The vectors wanted, as combinations of the present columns. */
    private Matrix wanted;

    /** For each vector so far, the column that holds it. */
    private final List<Integer> slots = new ArrayList<>();

    private Building(Decomposition answer, Tableau start, Matrix wanted) {
        this.answer = answer;
        this.wanted = wanted;
        walk = new Walk(answer, start);
        order = start.order();
    }

    /** {@code basis} gives the blocks in their order, with every ray as Δₙ, in the coordinates of {@code start}. */
    static List<Leg> of(Decomposition answer, Tableau start, Basis basis) {
        Building building = new Building(answer, start, basis.columns());
        building.build();
        building.normalize(basis.factors());
        if (answer.blocks().size() == start.order()) {
            building.walk.sortDiagonal();
        } else {
            building.walk.sort(building.slots, new Aim.Order());
            building.exchange();
        }
        return building.walk.legs();
    }

    private void build() {
        for (int index : answer.everyBlock()) {
            Block block = answer.blocks().get(index);
            for (int k = 0; k < block.size(); k++) {
                int position = k;
                Matrix vector = nextVector();
                place(vector, block.size() == 1, first -> new Aim.Build(index, block, position, vector, first));
            }
        }
    }

    private Matrix nextVector() {
        return Nearness.tidy(wanted.columns(slots.size(), slots.size() + 1));
    }

    /** Builds a vector in a free column. If it is {@code alone} in its block, a multiple that is there already will do. */
    private void place(Matrix vector, boolean alone, Function<Boolean, Aim> aim) {
        List<Integer> used = IntStream.range(0, order)
                .filter(k -> !vector.get(k, 0).isZero())
                .boxed()
                .toList();
        int slot = slot(vector, used.stream().filter(k -> !slots.contains(k)).toList());
        List<Operation> operations = new ArrayList<>();
        if (!Nearness.isOne(vector.get(slot, 0)) && !(alone && used.size() == 1)) {
            operations.add(new Operation.Scale(slot, vector.get(slot, 0)));
        }
        used.stream().filter(k -> k != slot).forEach(k -> operations.add(new Operation.Add(slot, k, vector.get(k, 0))));
        for (int k = 0; k < operations.size(); k++) {
            walk.make(operations.get(k), aim.apply(k == 0));
            wanted = operations.get(k).onCoordinates(wanted);
        }
        slots.add(slot);
    }

    /** The vector's own place if it can be, which saves a swap, and otherwise one that needs no scaling. */
    private int slot(Matrix vector, List<Integer> free) {
        double largest = free.stream()
                .mapToDouble(k -> vector.get(k, 0).log2Abs())
                .max()
                .orElseThrow(() -> new Undecided("the vectors may be dependent"));
        return free.stream()
                .filter(k -> vector.isExact() || vector.get(k, 0).log2Abs() >= largest + WEAKEST_PIVOT)
                .min(Comparator.comparingInt(k -> k == slots.size() ? 0 : Nearness.isOne(vector.get(k, 0)) ? 1 : 2))
                .orElseThrow();
    }

    private void normalize(List<Scalar> factors) {
        int at = 0;
        for (Block block : answer.blocks()) {
            if (block.size() > 1) {
                for (int k = at; k < at + block.size(); k++) {
                    walk.make(new Operation.Scale(slots.get(k), factors.get(k)), new Aim.Fit(block));
                }
            } else if (!(block instanceof Block.Singular)) {
                walk.normalize(slots.get(at));
            }
            at += block.size();
        }
    }

    private void exchange() {
        List<Matrix> changes = new ArrayList<>();
        for (Summand summand : answer.trace().summands()) {
            changes.add(summand.exchange()
                    .map(exchange -> exchange.change().matrix())
                    .orElse(Matrix.identity(summand.form().rows())));
        }
        changes.add(Matrix.identity(
                order - answer.trace().regularization().regular().rows()));
        wanted = Matrix.directSum(changes);
        slots.clear();
        for (int k = 0; k < order; k++) {
            place(nextVector(), false, first -> new Aim.Exchange());
        }
        walk.sort(slots, new Aim.Exchange());
    }
}
