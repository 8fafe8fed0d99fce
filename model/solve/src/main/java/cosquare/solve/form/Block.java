package cosquare.solve.form;

import cosquare.algebra.matrix.Assembly;
import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import java.util.List;
import java.util.Optional;

/** One summand of a canonical form (Horn and Sergeichuk 2006, Theorem 1). */
public sealed interface Block {
    /** Number of rows. */
    int size();

    Matrix matrix();

    /** J, Gamma, Delta or H. */
    String kind();

    /** λ or μ. */
    default Optional<Value> parameter() {
        return Optional.empty();
    }

    /** Whether the kind and size are the same, and the parameters are equal or are balls that meet. */
    default boolean mayEqual(Block other) {
        return kind().equals(other.kind())
                && size() == other.size()
                && parameter()
                        .flatMap(mine -> other.parameter().map(mine::mayEqual))
                        .orElse(true);
    }

    /** Jₙ(0). */
    record Singular(int size) implements Block {
        @Override
        public Matrix matrix() {
            return jordan(size, Gaussian.ZERO);
        }

        @Override
        public String kind() {
            return "J";
        }
    }

    /** Γₙ, under congruence. */
    record Gamma(int size) implements Block {
        @Override
        public Matrix matrix() {
            Matrix ones = delta(size, Gaussian.ONE, Gaussian.ONE);
            return Matrix.of(
                    size,
                    size,
                    (r, c) -> (size - r) % 2 == 1
                            ? ones.get(r, c)
                            : ones.get(r, c).negate());
        }

        @Override
        public String kind() {
            return "Gamma";
        }
    }

    /**
     * λΔₙ with |λ| = 1: a canonical ray of order n, under *congruence.
     *
     * @param asGamma whether it is written as the *congruent iⁿ⁻¹λΓₙ, as Theorem 1 allows
     */
    record Ray(int size, Value direction, boolean asGamma) implements Block {
        public Ray(int size, Value direction) {
            this(size, direction, false);
        }

        /** The factor before Δₙ or Γₙ. */
        public Value coefficient() {
            return asGamma ? direction.turned(size - 1) : direction;
        }

        @Override
        public Matrix matrix() {
            return (asGamma ? new Gamma(size).matrix() : delta(size, Gaussian.ONE, Gaussian.I))
                    .scaled(coefficient().number());
        }

        @Override
        public String kind() {
            return asGamma ? "Gamma" : "Delta";
        }

        @Override
        public Optional<Value> parameter() {
            return Optional.of(coefficient());
        }
    }

    /** H₂ₘ(μ), of size 2m. */
    record Pair(int size, Value mu) implements Block {
        @Override
        public Matrix matrix() {
            return skewSum(jordan(size / 2, mu.number()), Matrix.identity(size / 2));
        }

        @Override
        public String kind() {
            return "H";
        }

        @Override
        public Optional<Value> parameter() {
            return Optional.of(mu);
        }
    }

    /** The canonical matrix C. */
    static Matrix directSum(List<? extends Block> blocks) {
        return Matrix.directSum(blocks.stream().map(Block::matrix).toList());
    }

    /** Jₙ(value). */
    static Matrix jordan(int n, Scalar value) {
        return Matrix.of(n, n, (r, c) -> r == c ? value : c == r + 1 ? Gaussian.ONE : Gaussian.ZERO);
    }

    /** Δₙ(a, b): a on the antidiagonal and b below it. */
    static Matrix delta(int n, Scalar a, Scalar b) {
        return Matrix.of(n, n, (r, c) -> r + c == n - 1 ? a : r + c == n ? b : Gaussian.ZERO);
    }

    /** [0, upper; lower, 0]. */
    static Matrix skewSum(Matrix lower, Matrix upper) {
        int m = lower.rows();
        return new Assembly(2 * m, 2 * m).put(m, 0, lower).put(0, m, upper).matrix();
    }
}
