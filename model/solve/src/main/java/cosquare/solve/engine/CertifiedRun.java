package cosquare.solve.engine;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Scaling;
import cosquare.algebra.matrix.Source;
import cosquare.algebra.number.Decimals;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Undecided;
import cosquare.solve.certified.CertifiedArithmetic;
import cosquare.solve.form.Block;
import cosquare.solve.form.Certainty;
import cosquare.solve.form.Options;
import cosquare.solve.reduction.Reduction;
import cosquare.solve.trace.Basis;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.trace.Trace;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** Runs the exact or the precise arithmetic, doubling the precision until every decision and digit is sure. */
final class CertifiedRun {
    private static final int GUARD_BITS = 32;

    private final Source source;
    private final Options options;
    private final Consumer<String> stage;
    private final boolean exact;

    CertifiedRun(Source source, Options options, Consumer<String> stage) {
        this.source = source;
        this.options = options;
        this.stage = stage;
        this.exact = options.method() == Options.Method.EXACT;
    }

    /** Balls lose some bits for each row, mostly in the eigenvectors. */
    static int startingBits(Source source, Options options) {
        int wanted = Decimals.bits(options.digits()) + 2 * GUARD_BITS;
        return options.method() == Options.Method.EXACT
                ? wanted + 16 * Math.max(0, source.order() - 4)
                : wanted + 16 * source.order() + 2 * source.spanBits();
    }

    Decomposition decompose() {
        List<Block> previous = List.of();
        int least = 0;
        for (var arithmetic = new CertifiedArithmetic(startingBits(source, options));
                ;
                arithmetic = arithmetic.doubled(least)) {
            try {
                Trace reduction = Reduction.of(evaluate(arithmetic.bits()), options, arithmetic, stage);
                stage.accept("Checking S");
                Basis basis = reduction.basis();
                List<Block> blocks = reduction.blocks();
                int sureBits = Decimals.bits(options.digits()) + GUARD_BITS;
                Certificate.check(
                        reduction.matrix(),
                        basis,
                        Block.directSum(blocks),
                        options.relation(),
                        sureBits + (exact ? 0 : source.spanBits()));
                Matrix transform = basis.matrix();
                Certificate.requireDigits(transform, sureBits);
                Certificate.requireDigits(reduction.matrix(), sureBits);
                blocks.forEach(
                        block -> block.parameter().ifPresent(value -> Certificate.requireDigits(value, sureBits)));
                OptionalInt needed = exact || isGeneric(reduction)
                        ? OptionalInt.of(0)
                        : PivotBound.bits(source.evaluate(startingBits(source, options)), source.spanBits());
                if (exact || (agree(previous, blocks) && arithmetic.bits() >= needed.orElse(0))) {
                    return new Decomposition(
                            options,
                            exact ? Certainty.PROVED : needed.isPresent() ? Certainty.CONFIRMED : Certainty.LIKELY,
                            reduction.matrix(),
                            blocks,
                            transform,
                            reduction,
                            Scaling.uniform(source.order(), 0),
                            null);
                }
                previous = blocks;
                least = needed.orElse(0);
            } catch (Undecided unsure) {
                previous = List.of();
            }
        }
    }

    /** Whether nothing was taken to be zero: there is no singular block, and no eigenvalue is repeated. */
    private static boolean isGeneric(Trace reduction) {
        return reduction.regularization().chains().isEmpty()
                && reduction.spectrum().stream().allMatch(eigenvalue -> eigenvalue.multiplicity() == 1);
    }

    /** The precise arithmetic takes balls. Rational entries stay exact unless there are no others. */
    private Matrix evaluate(int bits) {
        Matrix matrix = source.evaluate(bits);
        boolean rational = matrix.isRational();
        return exact
                ? matrix
                : matrix.map(z -> z.isZero() || (z instanceof Gaussian && !rational) ? z : z.toBall(bits));
    }

    /** Whether each block is in both lists as often. The order can differ where two angles are equal. */
    private static boolean agree(List<Block> first, List<Block> second) {
        return first.size() == second.size()
                && first.stream().allMatch(block -> count(first, block) == count(second, block));
    }

    private static long count(List<Block> blocks, Block sought) {
        return blocks.stream().filter(sought::mayEqual).count();
    }
}
