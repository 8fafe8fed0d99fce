package cosquare.analysis.theory;

import cosquare.algebra.number.Scalar;
import cosquare.solve.form.Block;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** How many eigenvalues of a Hermitian matrix have each sign. */
public record Inertia(int positive, int negative, int zero) {
    public int signature() {
        return positive - negative;
    }

    public int order() {
        return positive + negative + zero;
    }

    /** Of a form under *congruence. Empty unless every block is 1 × 1 and real, by this test of an imaginary part. */
    static Optional<Inertia> of(List<Block> blocks, Predicate<Scalar> isZero) {
        int[] counts = new int[3];
        for (Block block : blocks) {
            if (block.size() > 1
                    || block instanceof Block.Gamma
                    || block.parameter().filter(z -> !isZero.test(z.im())).isPresent()) {
                return Optional.empty();
            }
            counts[block.parameter().map(z -> z.re().real() > 0 ? 0 : 1).orElse(2)]++;
        }
        return Optional.of(new Inertia(counts[0], counts[1], counts[2]));
    }
}
