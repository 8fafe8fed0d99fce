package cosquare.solve.reduction;

import cosquare.algebra.matrix.Matrix;
import cosquare.solve.form.Block;
import cosquare.solve.form.Eigenvalue;
import cosquare.solve.form.Value;
import cosquare.solve.trace.Basis;
import cosquare.solve.trace.Move;
import cosquare.solve.trace.Summand;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Collects the blocks and the moves of one summand. Of a summand too large to follow, only the outcome is kept. */
final class Log {
    private static final int LARGEST_FOLLOWED = 64;

    private final Eigenvalue eigenvalue;
    private final @Nullable Value candidate;
    private final Matrix form;
    private final Supplier<Basis> basis;
    private final List<Move> moves = new ArrayList<>();
    private final List<Block> blocks = new ArrayList<>();

    /** {@code basis} gives the basis as it stands. */
    Log(Eigenvalue eigenvalue, @Nullable Value candidate, Matrix form, Supplier<Basis> basis) {
        this.eigenvalue = eigenvalue;
        this.candidate = candidate;
        this.form = form;
        this.basis = basis;
    }

    void found(Block block) {
        blocks.add(block);
    }

    /** How many blocks have been found. */
    int count() {
        return blocks.size();
    }

    void record(Function<Basis, Move> move) {
        if (form.rows() <= LARGEST_FOLLOWED) {
            moves.add(move.apply(basis.get()));
        }
    }

    Summand summand() {
        List<Move> kept = moves.isEmpty() ? List.of(new Move.Unfollowed(basis.get())) : List.copyOf(moves);
        return new Summand(eigenvalue, candidate, form, kept, List.copyOf(blocks));
    }
}
