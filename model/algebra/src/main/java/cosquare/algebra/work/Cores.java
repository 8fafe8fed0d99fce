package cosquare.algebra.work;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Shares large work among the cores, through Java's common pool. The caller cuts the pieces, and each piece writes only to
 * its own part of the result, so the result is the same on any number of cores.
 */
public final class Cores {
    /** Fewer multiplications than this are done before another core has woken. */
    private static final long WORTH_SHARING = 500_000;

    private Cores() {}

    /** Runs the pieces 0 to count − 1 in any order. Once the calling thread is interrupted, it is cancelled between pieces. */
    public static void each(int count, long multiplications, IntConsumer piece) {
        if (multiplications < WORTH_SHARING) {
            for (int k = 0; k < count; k++) {
                piece.accept(k);
            }
        } else {
            Thread caller = Thread.currentThread();
            IntStream.range(0, count)
                    .parallel()
                    .filter(k -> !caller.isInterrupted())
                    .forEach(piece);
        }
        Cancel.check();
    }

    /** The same for two unlike pieces. */
    public static void both(long multiplications, Runnable first, Runnable second) {
        each(2, multiplications, k -> (k == 0 ? first : second).run());
    }
}
