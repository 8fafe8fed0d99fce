package cosquare.solve.certified;

import cosquare.algebra.number.Ball;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.number.Undecided;
import cosquare.algebra.polynomial.Divisors;
import cosquare.algebra.polynomial.Polynomial;
import cosquare.algebra.polynomial.Roots;
import cosquare.algebra.work.Cancel;
import cosquare.algebra.work.Lazy;
import cosquare.solve.form.RootOfUnity;
import cosquare.solve.form.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The roots of a monic square-free polynomial over Q(i), in isolating discs, and exact facts about them. */
final class AlgebraicRoots {
    /** The roots of a quadratic with a coefficient of more bits are too long to show, and are quicker as balls. */
    private static final int LONGEST_QUADRATIC = 256;

    private static final int GUARD_BITS = 16;

    private final Supplier<List<Scalar>> guesses;
    private Polynomial polynomial;
    private List<Ball> discs = List.of();

    /** The precision that the discs were found with. Close roots have far fewer sure bits. */
    private int bits;

    /** For another polynomial, the factor of this one that has no root in common with it. */
    private final Map<Polynomial, Polynomial> cofactors = new HashMap<>();

    AlgebraicRoots(Polynomial polynomial) {
        this(polynomial, () -> Roots.guesses(polynomial));
    }

    AlgebraicRoots(Polynomial polynomial, Supplier<List<Scalar>> guesses) {
        this.polynomial = polynomial;
        this.guesses = new Lazy<>(guesses);
    }

    Polynomial polynomial() {
        return polynomial;
    }

    AlgebraicRoots restrictedTo(Polynomial factor) {
        return factor.equals(polynomial) ? this : new AlgebraicRoots(factor);
    }

    /** Until each root is isolated, and has so many sure bits. */
    private void refine(int sure) {
        int precision = discs.isEmpty() ? Roots.FIRST_BITS : precisionFor(sure);
        while (discs.isEmpty() || accuracy() < sure) {
            try {
                discs = Roots.isolate(polynomial, discs.isEmpty() ? guesses.get() : discs, precision);
                bits = precision;
                precision = precisionFor(sure);
            } catch (Undecided tooClose) {
                precision = Precision.doubled(precision);
            }
        }
    }

    private double accuracy() {
        return discs.stream().mapToDouble(Ball::accuracy).min().orElseThrow();
    }

    private int precisionFor(int sure) {
        return Precision.checked(bits + (int) Math.max(0, sure - Math.max(0, accuracy())) + GUARD_BITS);
    }

    /** Refines until a product of so many discs can hold only one fraction with this denominator. */
    private void resolve(Gaussian denominator, int factors) {
        refine(0);
        double largest = discs.stream().mapToDouble(Ball::log2Abs).reduce(0, Math::max);
        refine(denominator.bitLength() + (int) (factors * largest) + GUARD_BITS);
    }

    /** A root is claimed for a disc only if it is in no other. */
    private List<Ball> discsMeeting(Scalar number) {
        return discs.stream().filter(disc -> disc.subtract(number).mayBeZero()).toList();
    }

    /** Divides out the rational roots. With d the common denominator, d times such a root is a Gaussian integer. */
    List<Gaussian> removeRational() {
        if (polynomial.degree() == 1) {
            Gaussian root = (Gaussian) polynomial.coefficient(0).negate();
            polynomial = Polynomial.ONE;
            return List.of(root);
        }
        Gaussian denominator = polynomial.denominator();
        resolve(denominator, 1);
        List<Gaussian> rational = new ArrayList<>();
        List<Ball> others = new ArrayList<>();
        for (Ball disc : discs) {
            Recognition.fraction(disc, denominator)
                    .filter(root ->
                            polynomial.at(root).isZero() && discsMeeting(root).size() == 1)
                    .ifPresentOrElse(rational::add, () -> others.add(disc));
        }
        for (Gaussian root : rational) {
            polynomial = polynomial.quotient(Polynomial.linear(root));
        }
        discs = others;
        return rational;
    }

    /**
     * Divides out the short quadratic factors, once the rational roots are gone. By Gauss's lemma the common denominator serves
     * their coefficients too.
     */
    List<Polynomial> removeQuadratic() {
        List<Polynomial> factors = new ArrayList<>();
        if (polynomial.degree() > 3) {
            Gaussian denominator = polynomial.denominator();
            resolve(denominator, 2);
            List<Ball> all = discs;
            for (int k = 0; k < all.size(); k++) {
                Cancel.check();
                for (Ball other : all.subList(0, k)) {
                    quadratic(all.get(k), other, denominator)
                            .filter(this::remove)
                            .ifPresent(factors::add);
                }
            }
        }
        if (polynomial.degree() == 2 && isShort(polynomial)) {
            factors.add(polynomial);
            polynomial = Polynomial.ONE;
            discs = List.of();
        }
        return factors;
    }

    private static boolean isShort(Polynomial quadratic) {
        return quadratic.coefficients().stream().allMatch(c -> c.bitLength() <= LONGEST_QUADRATIC);
    }

    /** The only polynomial with this denominator that can have the two roots. */
    private static Optional<Polynomial> quadratic(Ball first, Ball second, Gaussian denominator) {
        return Recognition.fraction(first.add(second), denominator)
                .flatMap(sum -> Recognition.fraction(first.multiply(second), denominator)
                        .map(product -> new Polynomial(List.of(product, sum.negate(), Gaussian.ONE))));
    }

    /** Divides out a quadratic if it is a factor and the discs of its roots can be told. */
    private boolean remove(Polynomial quadratic) {
        if (!isShort(quadratic) || !polynomial.isMultipleOf(quadratic)) {
            return false;
        }
        List<Ball> met = solve(quadratic, bits).stream()
                .flatMap(root -> discsMeeting(root).stream())
                .toList();
        if (met.size() != 2) {
            return false;
        }
        polynomial = polynomial.quotient(quadratic);
        discs = discs.stream().filter(disc -> !met.contains(disc)).toList();
        return true;
    }

    /** The two roots of a monic quadratic. */
    static List<Scalar> solve(Polynomial quadratic, int bits) {
        Scalar middle = quadratic.coefficient(1).multiply(Gaussian.HALF).negate();
        Scalar offset =
                middle.multiply(middle).subtract(quadratic.coefficient(0)).sqrt(bits);
        return List.of(middle.add(offset), middle.subtract(offset));
    }

    /** The roots, with a part that is zero made exactly so, and with the roots of unity named. */
    List<Value> values(int precision) {
        refine(precision);
        List<Value> values = new ArrayList<>();
        for (int k = 0; k < discs.size(); k++) {
            Ball root = discs.get(k).withPrecision(precision);
            boolean real = isFixed(k, Scalar::conjugate, Polynomial::conjugate);
            boolean imaginary =
                    isFixed(k, z -> z.conjugate().negate(), p -> p.conjugate().reflected());
            Value value = new Value(imaginary ? Gaussian.ZERO : root.re(), real ? Gaussian.ZERO : root.im(), turn(k));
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
        if (discsMeeting(image).size() == 1 && isSurelyRoot(index, reflectRoots.apply(polynomial))) {
            return true;
        }
        throw new Undecided("a root is too near an axis or the circle");
    }

    private boolean isSurelyRoot(int index, Polynomial other) {
        Polynomial cofactor =
                cofactors.computeIfAbsent(other, key -> polynomial.quotient(Divisors.gcd(polynomial, key)));
        return !cofactor.at(discs.get(index)).mayBeZero();
    }

    private @Nullable RootOfUnity turn(int index) {
        return Recognition.turn(discs.get(index))
                .filter(candidate -> {
                    int order = 2 * candidate.denominator();
                    return isSurelyRoot(
                            index, Polynomial.of(order, k -> Gaussian.of(k == 0 ? -1 : k == order ? 1 : 0)));
                })
                .orElse(null);
    }
}
