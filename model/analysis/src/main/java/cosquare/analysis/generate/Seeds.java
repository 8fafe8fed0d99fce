package cosquare.analysis.generate;

import cosquare.algebra.number.Gaussian;
import java.util.Random;
import java.util.SplittableRandom;

/** Random choices that a seed repeats. */
public final class Seeds {
    private Seeds() {}

    /** The seed is mixed first: {@link Random} starts alike from neighbouring seeds. */
    public static Random random(long seed) {
        return new Random(new SplittableRandom(seed).nextLong());
    }

    /** A Gaussian integer with both parts between −reach and reach. */
    static Gaussian integer(Random random, int reach) {
        return Gaussian.of(random.nextInt(-reach, reach + 1), random.nextInt(-reach, reach + 1));
    }
}
