package cosquare.solve.working;

import cosquare.algebra.matrix.Assembly;
import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Scalar;
import cosquare.solve.form.Block;
import cosquare.solve.form.Value;
import cosquare.solve.trace.Decomposition;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The order of a form's blocks that a matrix comes closest to.
 *
 * @param blocks in that order
 * @param faults the entries that differ from their direct sum
 */
public record Arrangement(List<Block> blocks, Set<Position> faults) {
    /** Of an entry, counted from 0. */
    public record Position(int row, int column) {}

    public boolean isCanonical() {
        return faults.isEmpty();
    }

    public static Arrangement of(Matrix matrix, Decomposition answer) {
        return of(matrix, answer, (a, b) -> Nearness.agree(a, b, Math.max(0, b.log2Abs())));
    }

    /** The work doubles with each block. Under congruence, H(1/μ) does as well as H(μ). */
    public static Arrangement of(Matrix matrix, Decomposition answer, BiPredicate<Scalar, Scalar> agree) {
        List<Block> all = answer.blocks();
        Map<Integer, Arrangement> best = new HashMap<>(Map.of(0, new Arrangement(List.of(), Set.of())));
        Map<List<Integer>, Arrangement> placed = new HashMap<>();
        for (int used = 0; used + 1 < 1 << all.size(); used++) {
            Arrangement start = Objects.requireNonNull(best.get(used));
            int at = start.blocks.stream().mapToInt(Block::size).sum();
            for (int k = 0; k < all.size(); k++) {
                if ((used >> k & 1) == 0) {
                    Block block = all.get(k);
                    Arrangement next = placed.computeIfAbsent(
                            List.of(k, at),
                            key -> spellings(block, answer.relation())
                                    .map(spelling -> placed(matrix, spelling, at, agree))
                                    .reduce(Arrangement::better)
                                    .orElseThrow());
                    best.merge(used | 1 << k, start.then(next), Arrangement::better);
                }
            }
        }
        return Objects.requireNonNull(best.get((1 << all.size()) - 1));
    }

    private static Stream<Block> spellings(Block block, Relation relation) {
        return relation == Relation.TRANSPOSE && block instanceof Block.Pair pair
                ? Stream.of(
                        block,
                        new Block.Pair(pair.size(), Value.of(pair.mu().number().inverse())))
                : Stream.of(block);
    }

    /** One block, held against the rows from {@code at} on. */
    private static Arrangement placed(Matrix matrix, Block block, int at, BiPredicate<Scalar, Scalar> agree) {
        Matrix wanted = new Assembly(block.size(), matrix.columns())
                .put(0, at, block.matrix())
                .matrix();
        Set<Position> faults = new HashSet<>();
        for (int r = 0; r < block.size(); r++) {
            for (int c = 0; c < matrix.columns(); c++) {
                if (!agree.test(matrix.get(at + r, c), wanted.get(r, c))) {
                    faults.add(new Position(at + r, c));
                }
            }
        }
        return new Arrangement(List.of(block), faults);
    }

    private Arrangement then(Arrangement next) {
        return new Arrangement(
                Stream.concat(blocks.stream(), next.blocks.stream()).toList(),
                Stream.concat(faults.stream(), next.faults.stream()).collect(Collectors.toUnmodifiableSet()));
    }

    private Arrangement better(Arrangement other) {
        return other.faults.size() < faults.size() ? other : this;
    }
}
