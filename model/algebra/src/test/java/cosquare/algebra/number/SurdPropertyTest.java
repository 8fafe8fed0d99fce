package cosquare.algebra.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SurdPropertyTest {
    private static final int BITS = 400;

    private static Gaussian small(Random random) {
        Gaussian z = Gaussian.of(
                random.nextInt(-12, 13), random.nextBoolean() ? 0 : random.nextInt(-6, 7), random.nextInt(1, 5));
        return z.isZero() ? Gaussian.ONE : z;
    }

    private static Scalar root(long n) {
        return Gaussian.of(n).sqrt(BITS);
    }

    private static Scalar surd(Random random) {
        Scalar sum = small(random).sqrt(BITS).multiply(small(random)).add(small(random));
        return sum.isZero() ? Gaussian.I : sum;
    }

    private static void assertMeets(Scalar number, Scalar enclosure) {
        Scalar miss = number.toBall(BITS).subtract(enclosure);
        assertThat(miss.mayBeZero()).as("%s in %s", number, enclosure).isTrue();
        assertThat(miss.toBall(BITS).radius().log2()).isLessThan(-100);
    }

    @Property(tries = 400, seed = "1")
    void operationsAgreeWithBalls(@ForAll long seed) {
        Random random = new Random(seed);
        Scalar exact = surd(random);
        Scalar ball = exact.toBall(BITS);
        for (int k = 0; k < 5 && !exact.mayBeZero(); k++) {
            Scalar other = random.nextInt(4) == 0 ? surd(random).sqrt(BITS) : surd(random);
            UnaryOperator<Scalar> operation = switch (random.nextInt(8)) {
                case 0 -> z -> z.add(z.isExact() ? other : other.toBall(BITS));
                case 1 -> z -> z.multiply(z.isExact() ? other : other.toBall(BITS));
                case 2 -> z -> z.add(z.multiply(other));
                case 3 -> Scalar::inverse;
                case 4 -> Scalar::conjugate;
                case 5 -> Scalar::re;
                case 6 -> Scalar::im;
                default -> z -> z.norm().sqrt(BITS);
            };
            exact = operation.apply(exact);
            ball = operation.apply(ball);
            assertMeets(exact, ball);
        }
    }

    @Property(tries = 400, seed = "2")
    void rootsArePrincipal(@ForAll long seed) {
        Random random = new Random(seed);
        Gaussian rational = small(random).multiply(small(random).pow(2));
        assertThat(rational.sqrt(BITS).pow(2)).isEqualTo(rational);
        for (Scalar z : List.of(rational, surd(random), surd(random).re(), rational.sqrt(BITS))) {
            Scalar root = z.sqrt(BITS);
            assertMeets(z, root.toBall(BITS).pow(2));
            assertThat(root.re().isZero() ? root.im().sign() : root.sign()).isNotNegative();
        }
    }

    @Property(tries = 200, seed = "3")
    void surdsMakeAField(@ForAll long seed) {
        Random random = new Random(seed);
        Scalar x = surd(random);
        Scalar y = surd(random);
        Scalar sum = x.add(y);
        assertThat(sum.subtract(x)).isEqualTo(y).hasSameHashCodeAs(y);
        assertThat(x.multiply(y).divide(x)).isEqualTo(y);
        assertThat(x.re().add(x.im().multiply(Gaussian.I))).isEqualTo(x);
        assertThat(sum.isZero() || sum.multiply(sum.inverse()).equals(Gaussian.ONE))
                .isTrue();
    }

    @Property(tries = 200, seed = "4")
    void theRootsOfARealSurdStayExact(@ForAll long seed) {
        Random random = new Random(seed);
        Scalar x = root(random.nextInt(2, 40)).multiply(small(random).re()).add(Gaussian.of(1, 0, 7));
        Scalar positive = x.multiply(Gaussian.of(x.sign()));
        Scalar fourth = positive.sqrt(BITS).sqrt(BITS);
        assertThat(x.multiply(x).sqrt(BITS)).isEqualTo(positive);
        assertThat(positive.sqrt(BITS).pow(2)).isEqualTo(positive);
        if (fourth.isExact()) {
            assertThat(fourth.pow(4)).isEqualTo(positive);
            assertThat(fourth.add(fourth.multiply(x)).divide(fourth)).isEqualTo(x.add(Gaussian.ONE));
        }
    }

    @Example
    void aLargeSquareUnderARootIsStillSeen() {
        Gaussian prime = Gaussian.of(BigInteger.TWO.pow(89).subtract(BigInteger.ONE));
        for (Gaussian d : List.of(Gaussian.of(1_000_003), Gaussian.of(1_000_003, 2))) {
            Gaussian large = prime.add(Gaussian.I).pow(3);
            assertThat(d.multiply(prime.pow(2)).sqrt(BITS))
                    .isEqualTo(d.sqrt(BITS).multiply(prime));
            assertThat(d.multiply(large.pow(2)).sqrt(BITS))
                    .isEqualTo(d.sqrt(BITS).multiply(large));
        }
    }

    @Example
    void cancellationCostsNoDigits() {
        Scalar tiny = root(2).subtract(Gaussian.ONE).pow(1001);
        assertThat(tiny.sign()).isPositive();
        assertThat(tiny.toBall(100).accuracy()).isGreaterThan(95);
        assertThat(Gaussian.of(-2)
                        .add(tiny.multiply(Gaussian.I).negate())
                        .sqrt(BITS)
                        .imag())
                .isNegative();
    }

    @Example
    void whatLeavesTheExactKindsKeepsThePrecision() {
        Scalar sum = Gaussian.ONE;
        for (int n = 2; n < 40; n++) {
            sum = sum.add(root(n));
        }
        assertThat(((Ball) sum).accuracy()).isGreaterThan(BITS - 16.0);
        assertThat(((Ball) root(2).sqrt(0).add(Gaussian.ONE)).accuracy()).isGreaterThan(BITS - 16.0);
    }
}
