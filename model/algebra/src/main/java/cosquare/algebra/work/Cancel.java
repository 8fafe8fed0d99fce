package cosquare.algebra.work;

import java.util.concurrent.CancellationException;

/** Long work is cancelled by interrupting its thread. */
public final class Cancel {
    private Cancel() {}

    /** Throws {@link CancellationException} if this thread has been interrupted. */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }
}
