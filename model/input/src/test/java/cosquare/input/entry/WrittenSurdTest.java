package cosquare.input.entry;

import static org.assertj.core.api.Assertions.assertThat;

import cosquare.algebra.number.Ball;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class WrittenSurdTest {
    private static final int BITS = 400;

    private static Scalar surd(Random random) {
        Supplier<Gaussian> small = () -> Gaussian.of(
                random.nextInt(-12, 13), random.nextBoolean() ? 0 : random.nextInt(-6, 7), random.nextInt(1, 5));
        Scalar sum = small.get().sqrt(BITS).multiply(small.get()).add(small.get());
        return sum.isZero() ? Gaussian.I : sum;
    }

    @Property(tries = 200, seed = "5")
    void whatIsWrittenReadsBack(@ForAll long seed) {
        Random random = new Random(seed);
        Scalar z = surd(random).multiply(surd(random).norm().sqrt(BITS).sqrt(BITS));
        if (z.isExact()) {
            Ball miss = z.toBall(BITS)
                    .subtract(Entry.of(z).value(BITS).toBall(BITS))
                    .toBall(BITS);
            assertThat(miss.mayBeZero()).as("%s", z).isTrue();
            assertThat(miss.radius().log2()).isLessThan(-100);
        }
    }
}
