package cosquare.model.internal.reduction;

import cosquare.model.internal.derivation.Step;
import cosquare.model.internal.form.Block;
import cosquare.model.internal.form.Eigenvalue;
import cosquare.model.internal.form.Value;
import cosquare.model.internal.matrix.Matrix;
import cosquare.model.internal.number.Scalar;
import cosquare.model.internal.trace.Basis;
import cosquare.model.internal.trace.Summand;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Collects the blocks and the moves of one summand. Of a summand too large to follow, only the outcome is kept. */
final class Log {
    private static final int LARGEST_FOLLOWED = 64;

    private final Eigenvalue eigenvalue;
    private final @Nullable Value lambda;
    private final Matrix form;
    private final List<Summand.Move> moves = new ArrayList<>();
    private final List<Block> blocks = new ArrayList<>();

    Log(Eigenvalue eigenvalue, @Nullable Value lambda, Matrix form) {
        this.lambda = lambda;
        this.eigenvalue = eigenvalue;
        this.form = form;
    }

    void found(Block block) {
        blocks.add(block);
    }

    /** How many blocks have been found. */
    int count() {
        return blocks.size();
    }

    void record(Step.Kind kind, Supplier<Basis> basis, List<Integer> parts, int lead, List<Scalar> numbers) {
        if (form.rows() <= LARGEST_FOLLOWED) {
            moves.add(new Summand.Move(kind, basis.get(), List.copyOf(parts), lead, blocks.size(), numbers));
        }
    }

    /** {@code kind} names the one move that stands for all, if they were not kept. */
    Summand summand(Step.Kind kind, Supplier<Basis> basis) {
        if (moves.isEmpty()) {
            moves.add(new Summand.Move(
                    kind, basis.get(), blocks.stream().map(Block::size).toList(), 0, blocks.size(), List.of()));
        }
        return new Summand(eigenvalue, lambda, form, List.copyOf(moves), List.copyOf(blocks));
    }
}
