package cosquare.algebra.number;

import cosquare.algebra.work.Cancel;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An irrational sum of square roots, Σ c·√d, with each c in Q(i). No two radicands have a square of Q(i) as their
 * quotient, so the roots are linearly independent and a surd is never zero. With the Gaussian rationals the surds make a
 * field, except that a result with too many terms becomes a ball.
 */
public final class Surd implements Scalar {
    /**
     * coefficient · √radicand, with the principal root.
     *
     * @param radicand a Gaussian integer with positive real part: 1 or no square, and real if its square class allows
     */
    public record Term(Gaussian coefficient, Gaussian radicand) {
        public boolean isRational() {
            return radicand.equals(Gaussian.ONE);
        }

        private Term scaled(Gaussian factor) {
            return new Term(coefficient.multiply(factor), radicand);
        }

        private Term times(Term other) {
            Gaussian both = coefficient.multiply(other.coefficient);
            if (isRational() || other.isRational()) {
                return new Term(both, isRational() ? other.radicand : radicand);
            }
            if (radicand.equals(other.radicand)) {
                return new Term(both.multiply(radicand), Gaussian.ONE);
            }
            Gaussian common = radicand.isReal() && other.radicand.isReal()
                    ? Gaussian.of(Integers.gcd(radicand.realNumerator(), other.radicand.realNumerator()))
                    : Gaussian.ONE;
            // Both arguments are below π/2 in size, so the product of the roots is the principal root.
            return root(radicand.multiply(other.radicand).divide(common.multiply(common)))
                    .scaled(both.multiply(common));
        }

        /** The coefficient that this term has as a multiple of another root, if it is one. */
        private Optional<Gaussian> inUnitsOf(Gaussian other) {
            if (radicand.equals(other)) {
                return Optional.of(coefficient);
            }
            if (isRational() || other.equals(Gaussian.ONE) || radicand.isReal() != other.isReal()) {
                return Optional.empty();
            }
            Gaussian both = radicand.multiply(other);
            return Integers.exactSqrt((radicand.isReal() ? both : both.norm()).realNumerator())
                    .map(necessary -> root(both))
                    .filter(Term::isRational)
                    .map(product -> product.coefficient.multiply(coefficient).divide(other));
        }
    }

    private static final int MOST_TERMS = 16;

    /** A longer complex radicand is never shown, so its square factors are not sought. */
    private static final int LONGEST_TIDIED = 256;

    private static final int GUARD_BITS = 32;
    private static final Term UNIT = new Term(Gaussian.ONE, Gaussian.ONE);
    private static final Comparator<Term> ORDER = Comparator.comparing((Term term) -> !term.radicand.isReal())
            .thenComparing(term -> term.radicand.realNumerator())
            .thenComparing(term -> term.radicand.imagNumerator());

    private final List<Term> terms;
    private final int bits;

    private Surd(List<Term> terms, int bits) {
        this.terms = terms;
        this.bits = bits;
    }

    /** The nonzero terms of a Gaussian rational or a surd, with the rational one first. */
    public static List<Term> terms(Scalar number) {
        if (number instanceof Surd surd) {
            return surd.terms;
        }
        return number.isZero() ? List.of() : List.of(new Term((Gaussian) number, Gaussian.ONE));
    }

    /** The coefficients of all the terms of some Gaussian rationals and surds. */
    public static List<Gaussian> coefficients(List<Scalar> numbers) {
        return numbers.stream()
                .flatMap(number -> terms(number).stream())
                .map(Term::coefficient)
                .toList();
    }

    /** The positive rational that turns all the coefficients into Gaussian integers with no common integer divisor. */
    public static Gaussian clearing(List<Scalar> numbers) {
        BigInteger above = BigInteger.ONE;
        BigInteger below = BigInteger.ZERO;
        for (Gaussian c : coefficients(numbers)) {
            above = Integers.lcm(above, c.denominator());
            below = Integers.gcd(Integers.gcd(below, c.realNumerator()), c.imagNumerator());
        }
        return Gaussian.of(above, BigInteger.ZERO, below.max(BigInteger.ONE));
    }

    /** From terms with independent roots. */
    private static Scalar of(Stream<Term> independent, int bits) {
        List<Term> terms = independent
                .filter(term -> !term.coefficient.isZero())
                .sorted(ORDER)
                .toList();
        if (terms.isEmpty()) {
            return Gaussian.ZERO;
        }
        return terms.size() == 1 && terms.get(0).isRational() ? terms.get(0).coefficient : new Surd(terms, bits);
    }

    private static Scalar collected(List<Term> terms, int bits) {
        List<Term> merged = new ArrayList<>();
        for (Term term : terms) {
            merge(merged, term);
        }
        return of(merged.stream(), bits);
    }

    private static void merge(List<Term> independent, Term term) {
        for (int k = 0; k < independent.size(); k++) {
            Term known = independent.get(k);
            Optional<Gaussian> more = term.inUnitsOf(known.radicand);
            if (more.isPresent()) {
                independent.set(k, new Term(known.coefficient.add(more.get()), known.radicand));
                return;
            }
        }
        independent.add(term);
    }

    private static Scalar capped(Scalar number) {
        return terms(number).size() > MOST_TERMS ? number.toBall(number.bits()) : number;
    }

    private static Scalar uncappedSum(Scalar x, Scalar y) {
        List<Term> merged = new ArrayList<>(terms(x));
        terms(y).forEach(term -> merge(merged, term));
        return of(merged.stream(), Math.max(x.bits(), y.bits()));
    }

    static Scalar sum(Scalar x, Scalar y) {
        return capped(uncappedSum(x, y));
    }

    static Scalar product(Scalar x, Scalar y) {
        if (x instanceof Gaussian || y instanceof Gaussian) {
            return x instanceof Gaussian factor ? scaled(y, factor) : scaled(x, (Gaussian) y);
        }
        List<Term> products = new ArrayList<>();
        for (Term left : terms(x)) {
            terms(y).forEach(right -> products.add(left.times(right)));
        }
        return capped(collected(products, Math.max(x.bits(), y.bits())));
    }

    private static Scalar scaled(Scalar number, Gaussian factor) {
        return of(terms(number).stream().map(term -> term.scaled(factor)), number.bits());
    }

    /** The principal square root. */
    static Scalar root(Gaussian x, int bits) {
        return x.isZero() ? x : of(Stream.of(root(x)), Math.max(bits, 2 * GUARD_BITS));
    }

    private static Term root(Gaussian x) {
        if (x.sign() < 0) {
            return root(x.negate()).scaled(x.im().sign() < 0 ? Gaussian.I.negate() : Gaussian.I);
        }
        if (x.isReal()) {
            Gaussian outside = Gaussian.of(
                    Integers.rootOfPowerFactor(x.realNumerator(), 2),
                    BigInteger.ZERO,
                    x.denominator().divide(Integers.rootOfPowerFactor(x.denominator(), 2)));
            return new Term(outside, x.divide(outside.multiply(outside)));
        }
        Gaussian below = Gaussian.of(x.denominator());
        Gaussian whole = x.multiply(below).multiply(below);
        Optional<Gaussian> modulus =
                Integers.exactSqrt(whole.norm().realNumerator()).map(Gaussian::of);
        if (modulus.isPresent()) {
            // z + |z| bisects the angle of z.
            Gaussian bisector = whole.add(modulus.get());
            return root(bisector.re().timesPowerOfTwo(1).inverse()).scaled(bisector.divide(below));
        }
        Gaussian outside = rootOfSquareFactor(whole);
        Gaussian inside = whole.divide(outside.multiply(outside));
        Term term = inside.sign() > 0
                ? new Term(outside.divide(below), inside)
                : new Term(outside.multiply(Gaussian.I).divide(below), inside.negate());
        // The term is one of the two roots, so this angle is 0 or π, and doubles can tell which.
        double miss = term.coefficient.argument() + (term.radicand.argument() - x.argument()) / 2;
        return Math.cos(miss) > 0 ? term : term.scaled(Gaussian.of(-1));
    }

    /** A Gaussian integer whose square divides this one. */
    private static Gaussian rootOfSquareFactor(Gaussian whole) {
        if (whole.bitLength() > LONGEST_TIDIED) {
            return Gaussian.ONE;
        }
        Gaussian content = clearing(List.of(whole)).inverse();
        Gaussian primitive = whole.divide(content);
        Gaussian real = Gaussian.of(Integers.rootOfPowerFactor(content.realNumerator(), 2));
        Gaussian complex = primitive.gcd(
                Gaussian.of(Integers.rootOfPowerFactor(primitive.norm().realNumerator(), 2)));
        Gaussian shared = content.divide(real.pow(2)).gcd(primitive.divide(complex.pow(2)));
        return real.multiply(complex).multiply(shared);
    }

    /** The root of a positive rational, or of a positive a + b√d with a² − b²d a square. No other a + b√d has one. */
    static Optional<Scalar> denested(Scalar positive, int bits) {
        if (positive instanceof Gaussian rational) {
            return Optional.of(root(rational, bits));
        }
        List<Term> terms = terms(positive);
        if (terms.size() != 2 || !terms.get(0).isRational()) {
            return Optional.empty();
        }
        Gaussian a = terms.get(0).coefficient;
        Term rest = terms.get(1);
        Gaussian norm = a.multiply(a).subtract(rest.times(rest).coefficient);
        if (norm.sign() < 0 || !(root(norm, bits) instanceof Gaussian s)) {
            return Optional.empty();
        }
        Scalar smaller = root(a.subtract(s).multiply(Gaussian.HALF), bits);
        return Optional.of(root(a.add(s).multiply(Gaussian.HALF), bits)
                .add(rest.coefficient.sign() < 0 ? smaller.negate() : smaller));
    }

    private Scalar map(UnaryOperator<Term> change) {
        return of(terms.stream().map(change), bits);
    }

    @Override
    public Scalar negate() {
        return scaled(this, Gaussian.of(-1));
    }

    @Override
    public Scalar conjugate() {
        return map(term -> new Term(term.coefficient.conjugate(), term.radicand.conjugate()));
    }

    /** Changing the sign of one generator of the field gives a partner whose product with this lies in a smaller field. */
    @Override
    public Scalar inverse() {
        List<Term> field = List.of(UNIT);
        List<Term> subfield = field;
        for (Term term : terms) {
            if (!spans(field, term)) {
                if (2 * field.size() > MOST_TERMS) {
                    return toBall(bits).inverse();
                }
                Term generator = new Term(Gaussian.ONE, term.radicand);
                subfield = field;
                field = Stream.concat(field.stream(), field.stream().map(generator::times))
                        .toList();
            }
        }
        List<Term> fixed = subfield;
        Scalar partner = map(term -> spans(fixed, term) ? term : term.scaled(Gaussian.of(-1)));
        return partner.multiply(multiply(partner).inverse());
    }

    private static boolean spans(List<Term> basis, Term term) {
        return basis.stream().anyMatch(known -> term.inUnitsOf(known.radicand).isPresent());
    }

    @Override
    public Scalar re() {
        return terms.stream().allMatch(term -> term.radicand.isReal())
                ? map(term -> new Term(term.coefficient.re(), term.radicand))
                : scaled(uncappedSum(this, conjugate()), Gaussian.HALF);
    }

    @Override
    public Scalar im() {
        return scaled(this, Gaussian.I.negate()).re();
    }

    @Override
    public double real() {
        return re().toBall(64).real();
    }

    @Override
    public double imag() {
        return im().toBall(64).real();
    }

    @Override
    public double log2Abs() {
        return toBall(64).log2Abs();
    }

    @Override
    public boolean isZero() {
        return false;
    }

    @Override
    public int sign() {
        return re().toBall(GUARD_BITS).sign();
    }

    /** The terms may cancel, so the work is repeated until the digits that were asked for are sure. */
    @Override
    public Ball toBall(int wanted) {
        for (int precision = wanted + GUARD_BITS; ; precision *= 2) {
            Ball sum = Gaussian.ZERO.toBall(precision);
            for (Term term : terms) {
                Ball coefficient = term.coefficient.toBall(precision);
                sum = sum.add(
                        term.isRational()
                                ? coefficient
                                : coefficient.multiply(
                                        term.radicand.toBall(precision).sqrt(precision)));
            }
            if (sum.accuracy() > wanted + 2) {
                return sum.withPrecision(wanted);
            }
            Cancel.check();
        }
    }

    @Override
    public Scalar timesPowerOfTwo(int power) {
        return map(term -> new Term(term.coefficient.timesPowerOfTwo(power), term.radicand));
    }

    @Override
    public Scalar sqrt(int precision) {
        return Radical.root(this, Math.max(bits, precision));
    }

    @Override
    public int bits() {
        return bits;
    }

    @Override
    public int bitLength() {
        return terms.stream()
                .mapToInt(term -> term.coefficient.bitLength() + term.radicand.bitLength())
                .sum();
    }

    /** By value, since a radicand may hold a large square that was not found. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Surd surd
                && (terms.equals(surd.terms) || uncappedSum(this, surd.negate()).isZero());
    }

    @Override
    public int hashCode() {
        return terms.size() + (terms.get(0).isRational() ? terms.get(0).hashCode() : 0);
    }

    /** As one would type it: sqrt(2)/2, (1+i*sqrt(3))/2. */
    @Override
    public String toString() {
        Gaussian below = Gaussian.of(clearing(List.of(this)).realNumerator());
        String top = terms.stream()
                .map(term -> typed(term.scaled(below)))
                .collect(Collectors.joining("+"))
                .replace("+-", "-");
        return below.equals(Gaussian.ONE) ? top : (terms.size() == 1 ? top : "(" + top + ")") + "/" + below;
    }

    private static String typed(Term term) {
        String top = term.coefficient.toString();
        if (term.isRational()) {
            return top;
        }
        String times =
                top.matches("-?1") ? top.replace("1", "") : top.matches(".+[+-].+") ? "(" + top + ")*" : top + "*";
        return times + "sqrt(" + term.radicand + ")";
    }
}
