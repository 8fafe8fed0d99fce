package cosquare.solve.form;

import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An eigenvalue or a block's parameter. Its parts are held apart, so that one can be exactly zero while the other is a
 * ball.
 *
 * @param name the root of unity that it is, if it is to be written as one
 */
public record Value(Scalar re, Scalar im, @Nullable RootOfUnity name) {
    public static Value of(Scalar number) {
        return new Value(number.re(), number.im(), null);
    }

    public Scalar number() {
        return re.add(im.multiply(Gaussian.I));
    }

    /** The argument in [0, 2π). */
    public double angle() {
        double angle = number().argument();
        return angle < 0 ? Math.min(angle + 2 * Math.PI, Math.nextDown(2 * Math.PI)) : angle;
    }

    /** The value as a root of unity, if it is known to be one. */
    public Optional<RootOfUnity> turn() {
        if (name != null) {
            return Optional.of(name);
        }
        // The roots of unity whose square is a Gaussian rational are the eighth ones.
        boolean eighthRoot = re.isExact()
                && im.isExact()
                && number().pow(2) instanceof Gaussian square
                && square.pow(4).equals(Gaussian.ONE);
        return eighthRoot ? Optional.of(RootOfUnity.of((int) Math.round(angle() * 4 / Math.PI), 4)) : Optional.empty();
    }

    /** Whether the two are equal, or are balls that meet. */
    public boolean mayEqual(Value other) {
        return number().subtract(other.number()).mayBeZero();
    }

    public Value with(@Nullable RootOfUnity turn) {
        return new Value(re, im, turn);
    }

    public Value negate() {
        return turned(2);
    }

    /** The product with this power of i. */
    public Value turned(int quarters) {
        RootOfUnity turn = name == null
                ? null
                : RootOfUnity.of(2 * name.numerator() + quarters * name.denominator(), 2 * name.denominator());
        return switch (Math.floorMod(quarters, 4)) {
            case 0 -> this;
            case 1 -> new Value(im.negate(), re, turn);
            case 2 -> new Value(re.negate(), im.negate(), turn);
            default -> new Value(im, re.negate(), turn);
        };
    }
}
