package cosquare.solve.form;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An eigenvalue of the cosquare of the regular part, together with its mirror.
 *
 * @param value μ of a pair, or an eigenvalue that is its own mirror: one on the unit circle under *congruence, ±1 under
 *     congruence
 * @param mirror 1/μ̄ under *congruence and 1/μ under congruence; null if the eigenvalue is its own mirror
 * @param sizes the sizes of the Jordan blocks at {@code value}, ascending. The mirror has the same.
 */
public record Eigenvalue(Value value, @Nullable Value mirror, List<Integer> sizes) {
    public Eigenvalue {
        sizes = sizes.stream().sorted().toList();
    }

    public boolean isPair() {
        return mirror != null;
    }

    /** The algebraic multiplicity of {@code value}. */
    public int multiplicity() {
        return sizes.stream().mapToInt(Integer::intValue).sum();
    }
}
