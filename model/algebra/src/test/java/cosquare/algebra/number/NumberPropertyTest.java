package cosquare.algebra.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class NumberPropertyTest {
    private static Gaussian random(Random random) {
        return Gaussian.of(
                        2L * random.nextInt() + 1,
                        random.nextInt(4) == 0 ? 0 : random.nextInt(),
                        1 + random.nextInt(1_000_000))
                .timesPowerOfTwo(random.nextInt(80) - 40);
    }

    /** In exact arithmetic, so that the test does not lean on what it tests. */
    private static void assertHolds(Ball ball, Gaussian exact) {
        Gaussian radius = ((Ball) new Rounded(ball.radius().mantissa(), 0)
                        .toBall(64)
                        .timesPowerOfTwo(ball.radius().exponent()))
                .midpoint();
        assertThat(radius.norm()
                        .subtract(ball.midpoint().subtract(exact).norm())
                        .sign())
                .isNotNegative();
    }

    @Property(tries = 500, seed = "1")
    void ballsHoldTheExactResult(@ForAll long seed, @ForAll @IntRange(min = 20, max = 300) int bits) {
        Random random = new Random(seed);
        Gaussian exact = random(random);
        Ball ball = exact.toBall(bits);
        for (int k = 0; k < 8; k++) {
            Gaussian other = random(random);
            switch (ball.mayBeZero() ? 0 : random.nextInt(3)) {
                case 0 -> {
                    exact = exact.add(other);
                    ball = ball.add(other.toBall(bits));
                }
                case 1 -> {
                    exact = exact.multiply(other);
                    ball = ball.multiply(other.toBall(bits));
                }
                default -> {
                    exact = exact.inverse();
                    ball = ball.inverse();
                }
            }
            assertHolds(ball, exact);
        }
    }

    @Property(tries = 500, seed = "5")
    void aSumOfProductsHoldsTheExactResult(@ForAll long seed, @ForAll @IntRange(min = 20, max = 300) int bits) {
        Random random = new Random(seed);
        Ball[] left = new Ball[1 + random.nextInt(9)];
        Ball[] right = new Ball[left.length];
        boolean dyadic = random.nextBoolean();
        Gaussian exact = Gaussian.ZERO;
        for (int k = 0; k < left.length; k++) {
            Gaussian x = dyadic ? Gaussian.of(1 + random.nextInt(99), random.nextInt(99)) : random(random);
            Gaussian y = x.conjugate().timesPowerOfTwo(random.nextInt(3) * random.nextInt(600));
            exact = exact.add(x.multiply(x).multiply(y));
            left[k] = x.multiply(x).toBall(bits);
            right[k] = y.toBall(bits);
        }
        assertHolds((Ball) Ball.dot(left, right), exact);
    }

    @Property(tries = 300, seed = "2")
    void theRootOfASquareIsTightAndPrincipal(@ForAll long seed, @ForAll @IntRange(min = 60, max = 300) int bits) {
        Gaussian z = random(new Random(seed));
        Ball root = z.multiply(z).toBall(bits).sqrt(bits);
        assertHolds(root, z.sign() > 0 ? z : z.negate());
        assertThat(root.accuracy()).isGreaterThan(bits - 6.0);
    }

    @Property(tries = 300, seed = "3")
    void integersAgreeWithTheLibrary(@ForAll long seed) {
        Random random = new Random(seed);
        BigInteger common = new BigInteger(random.nextInt(300), random);
        BigInteger x = common.multiply(new BigInteger(random.nextInt(600), random));
        BigInteger y =
                common.multiply(new BigInteger(random.nextInt(600), random)).negate();
        assertThat(Integers.gcd(x, y)).isEqualTo(x.gcd(y));
        assertThat(Integers.sqrt(x)).isEqualTo(x.sqrt());
    }

    @Property(tries = 100, seed = "4")
    void radicalsStayExact(@ForAll long seed) {
        Gaussian x = random(new Random(seed)).norm();
        Scalar root = x.sqrt(64).sqrt(64);
        assertThat(root.pow(4)).isEqualTo(x);
        assertThat(root.add(root).divide(root)).isEqualTo(Gaussian.of(2));
    }
}
