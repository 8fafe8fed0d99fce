package cosquare.analysis.theory;

import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Entry;
import cosquare.solve.form.Block;
import cosquare.solve.form.Value;

/**
 * A block as one asks for it. A ray is w·Δₙ for any nonzero w, and a pair may be given by μ or by its mirror.
 *
 * @param size the number of rows
 * @param parameter w or μ; zero for the other kinds
 */
public record Ingredient(Kind kind, int size, Entry parameter) {
    private static final int BITS = 256;

    public enum Kind {
        J("J"),
        GAMMA("Gamma"),
        DELTA("Delta"),
        H("H");

        private final String label;

        Kind(String label) {
            this.label = label;
        }

        public boolean hasParameter() {
            return this == DELTA || this == H;
        }
    }

    public static Ingredient singular(int size) {
        return new Ingredient(Kind.J, size, Entry.ZERO);
    }

    public static Ingredient gamma(int size) {
        return new Ingredient(Kind.GAMMA, size, Entry.ZERO);
    }

    public static Ingredient ray(int size, Scalar direction) {
        return new Ingredient(Kind.DELTA, size, Entry.of(direction));
    }

    public static Ingredient pair(int size, Scalar mu) {
        return new Ingredient(Kind.H, size, Entry.of(mu));
    }

    /** The block of Theorem 1 that this is equivalent to. Throws {@link Refusal} if the theorem lists none. */
    public Block block(Relation relation) {
        boolean star = relation == Relation.STAR;
        require(size >= 1, "a block has at least one row");
        require(parameter.problem().isEmpty(), parameter.problem().orElse(""));
        require(parameter.parameters().isEmpty(), "its parameter must be a number");
        Scalar z = parameter.value(BITS);
        require(
                kind.hasParameter() != z.mayBeZero(),
                z.mayBeZero() ? "its parameter must not be 0" : "it takes no parameter");
        require(kind != Kind.GAMMA || !star, "Gamma blocks belong to congruence; under *congruence use Delta");
        require(kind != Kind.DELTA || star, "Delta blocks belong to *congruence; under congruence use Gamma");
        return switch (kind) {
            case J -> new Block.Singular(size);
            case GAMMA -> new Block.Gamma(size);
            case DELTA -> new Block.Ray(size, Value.of(z.divide(z.norm().sqrt(BITS))));
            case H -> new Block.Pair(size, Value.of(listed(z, star)));
        };
    }

    /** Of μ and its mirror, the one outside the circle, or on its upper half. */
    private Scalar listed(Scalar mu, boolean star) {
        require(size % 2 == 0, "an H block has an even number of rows");
        Scalar excess = mu.norm().subtract(Gaussian.ONE);
        if (star) {
            require(!excess.mayBeZero(), "under *congruence μ must lie off the unit circle");
            return excess.sign() > 0 ? mu : mu.conjugate().inverse();
        }
        Gaussian barred = Gaussian.of(size % 4 == 2 ? 1 : -1);
        require(!mu.subtract(barred).mayBeZero(), "with μ = " + barred + " it splits into two Gamma blocks");
        Scalar side = excess.mayBeZero() ? mu.im() : excess;
        return side.mayBeZero() || side.sign() > 0 ? mu : mu.inverse();
    }

    private void require(boolean holds, String reason) {
        if (!holds) {
            throw new Refusal(Entry.abridged(toString()) + ": " + reason + ".");
        }
    }

    /** As a recipe reads it: Delta2(-i), H2(1+i), J3, Gamma2. */
    @Override
    public String toString() {
        return kind.label + size + (kind.hasParameter() || !parameter.equals(Entry.ZERO) ? "(" + parameter + ")" : "");
    }
}
