package cosquare.model;

import cosquare.solve.form.Block;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * One summand of a canonical form.
 *
 * @param size its number of rows, which is 2m for H₂ₘ
 * @param parameter the factor of a ray, or μ
 */
public record CanonicalBlock(Kind kind, int size, Optional<Complex> parameter) {
    /** Jₙ(0), Γₙ, λΔₙ and H₂ₘ(μ) of Theorem 1. */
    public enum Kind {
        J,
        GAMMA,
        DELTA,
        H
    }

    static List<CanonicalBlock> of(List<Block> blocks, int digits) {
        return blocks.stream()
                .map(block -> new CanonicalBlock(
                        Kind.valueOf(block.kind().toUpperCase(Locale.ROOT)),
                        block.size(),
                        block.parameter().map(value -> Complex.of(value.re(), value.im(), digits))))
                .toList();
    }
}
