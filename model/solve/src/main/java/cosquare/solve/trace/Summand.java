package cosquare.solve.trace;

import cosquare.algebra.matrix.Matrix;
import cosquare.solve.form.Block;
import cosquare.solve.form.Eigenvalue;
import cosquare.solve.form.Value;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The reduction of the diagonal block that belongs to one eigenvalue.
 *
 * @param candidate the square root of the eigenvalue with its angle in [0, π); null where there are no rays
 * @param form the block, as the split left it
 * @param moves what was done to it; the last one ends at the canonical blocks
 */
public record Summand(
        Eigenvalue eigenvalue, @Nullable Value candidate, Matrix form, List<Move> moves, List<Block> blocks) {
    public Basis basis() {
        return moves.get(moves.size() - 1).basis();
    }

    /** The last basis in which rays are written with Δₙ. */
    public Basis beforeExchange() {
        return moves.get(moves.size() - (exchange().isPresent() ? 2 : 1)).basis();
    }

    /** For each block in the order in which the moves found them, its index in {@link #blocks}. */
    public List<Integer> places() {
        return moves(Move.Sorted.class)
                .findFirst()
                .map(Move.Sorted::places)
                .orElseGet(() -> IntStream.range(0, blocks.size()).boxed().toList());
    }

    public Optional<Move.Exchanged> exchange() {
        return moves(Move.Exchanged.class).findFirst();
    }

    public <M extends Move> Stream<M> moves(Class<M> kind) {
        return moves.stream().filter(kind::isInstance).map(kind::cast);
    }
}
