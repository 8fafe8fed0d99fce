package cosquare.model.internal.certified;

import cosquare.model.internal.form.ClosedForm;
import cosquare.model.internal.form.Value;
import cosquare.model.internal.number.Ball;
import cosquare.model.internal.number.Gaussian;
import cosquare.model.internal.number.Scalar;
import cosquare.model.internal.number.Undecided;
import cosquare.model.internal.polynomial.Divisors;
import cosquare.model.internal.polynomial.Polynomial;
import cosquare.model.internal.polynomial.Roots;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The roots of a monic square-free polynomial over Q(i), in isolating discs, and exact facts about them. */
final class AlgebraicRoots {
    private Polynomial polynomial;
    private List<Ball> discs = List.of();
    private int bits;

    /** For another polynomial, the factor of this one that has no root in common with it. */
    private final Map<Polynomial, Polynomial> cofactors = new HashMap<>();

    AlgebraicRoots(Polynomial polynomial) {
        this.polynomial = polynomial;
    }

    Polynomial polynomial() {
        return polynomial;
    }

    AlgebraicRoots restrictedTo(Polynomial factor) {
        return factor.equals(polynomial) ? this : new AlgebraicRoots(factor);
    }

    private void refine(int wanted) {
        for (int precision = wanted; bits < wanted; precision = Precision.doubled(precision)) {
            try {
                discs = Roots.isolate(polynomial, discs, precision);
                bits = precision;
            } catch (Undecided tooClose) {
                // The next round has twice the digits.
            }
        }
    }

    /** Divides out the rational roots. With d the common denominator, d times such a root is a Gaussian integer. */
    List<Gaussian> removeRational() {
        if (polynomial.degree() == 1) {
            Gaussian root = (Gaussian) polynomial.coefficient(0).negate();
            polynomial = Polynomial.ONE;
            return List.of(root);
        }
        Gaussian denominator = polynomial.denominator();
        refine(denominator.bitLength() + 128);
        while (discs.stream().anyMatch(disc -> disc.radius().log2() + denominator.bitLength() > -8)) {
            refine(Precision.doubled(bits));
        }
        List<Gaussian> rational = new ArrayList<>();
        List<Ball> others = new ArrayList<>();
        for (Ball disc : discs) {
            // A root is claimed for a disc only if it is in no other.
            Recognition.fraction(disc, denominator)
                    .filter(root -> polynomial.at(root).isZero()
                            && discs.stream()
                                            .filter(any -> any.subtract(root).mayBeZero())
                                            .count()
                                    == 1)
                    .ifPresentOrElse(rational::add, () -> others.add(disc));
        }
        for (Gaussian root : rational) {
            polynomial = polynomial.quotient(Polynomial.linear(root));
        }
        discs = others;
        return rational;
    }

    /** The roots, with a part that is zero made exactly so, and with closed forms where there are short ones. */
    List<Value> values(int precision) {
        refine(precision);
        List<Value> values = new ArrayList<>();
        for (int k = 0; k < discs.size(); k++) {
            Ball root = discs.get(k).withPrecision(precision);
            boolean real = isFixed(k, Scalar::conjugate, Polynomial::conjugate);
            boolean imaginary =
                    isFixed(k, z -> z.conjugate().negate(), p -> p.conjugate().reflected());
            Value value =
                    new Value(imaginary ? Gaussian.ZERO : root.re(), real ? Gaussian.ZERO : root.im(), closedForm(k));
            // A part that is not zero must be seen not to be.
            value.re().sign();
            value.im().sign();
            values.add(value);
        }
        return values;
    }

    boolean isOnCircle(int index) {
        return isFixed(index, z -> z.conjugate().inverse(), p -> p.conjugate().reversed());
    }

    /** A root is fixed by a reflection if its image is a root as well, and can be no other. */
    private boolean isFixed(int index, UnaryOperator<Scalar> reflect, UnaryOperator<Polynomial> reflectRoots) {
        Scalar image = reflect.apply(discs.get(index));
        if (!image.subtract(discs.get(index)).mayBeZero()) {
            return false;
        }
        long met =
                discs.stream().filter(disc -> image.subtract(disc).mayBeZero()).count();
        if (met == 1 && isSurelyRoot(index, reflectRoots.apply(polynomial))) {
            return true;
        }
        throw new Undecided("a root is too near an axis or the circle");
    }

    private boolean isSurelyRoot(int index, Polynomial other) {
        Polynomial cofactor =
                cofactors.computeIfAbsent(other, key -> polynomial.quotient(Divisors.gcd(polynomial, key)));
        return !cofactor.at(discs.get(index)).mayBeZero();
    }

    private @Nullable ClosedForm closedForm(int index) {
        Ball root = discs.get(index);
        Optional<ClosedForm.Turn> turn = Recognition.turn(root).filter(candidate -> {
            int order = 2 * candidate.denominator();
            return isSurelyRoot(index, Polynomial.of(order, k -> Gaussian.of(k == 0 ? -1 : k == order ? 1 : 0)));
        });
        if (turn.isPresent()) {
            return turn.get();
        }
        for (int other = 0; other < discs.size(); other++) {
            Ball partner = discs.get(other);
            Optional<Gaussian> sum = other == index ? Optional.empty() : Recognition.shortFraction(root.add(partner));
            Optional<Polynomial> quadratic = sum.flatMap(s -> Recognition.shortFraction(root.multiply(partner))
                    .map(product -> new Polynomial(List.of(product, s.negate(), Gaussian.ONE))));
            if (quadratic.isPresent() && isSurelyRoot(index, quadratic.get())) {
                return Recognition.surd(quadratic.get(), root).orElse(null);
            }
        }
        return null;
    }
}
