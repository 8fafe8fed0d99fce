package cosquare.app.cli;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;

/** Solves several matrices at once, while the calling thread reads the next ones and prints the answers in their order. */
final class Batch implements AutoCloseable {
    /** A larger matrix has the heap to itself, and uses the cores on its own. */
    private static final int LARGEST_SHARED = 256;

    /** What one matrix up to that order may need. */
    private static final long BYTES_EACH = 128L << 20;

    private final int ahead;
    private final ExecutorService solvers;
    private final Queue<IntSupplier> unprinted = new ArrayDeque<>();
    private int status;

    Batch() {
        Runtime runtime = Runtime.getRuntime();
        int cores = runtime.availableProcessors();
        ahead = (int) Math.min(2L * cores, Math.max(0, runtime.maxMemory() / BYTES_EACH - 1));
        solvers = Executors.newFixedThreadPool(cores);
    }

    /** {@code print} is called in turn, with a supplier that gives the answer or throws as the work did. It returns an exit status. */
    void add(int order, Supplier<Output.Printable> work, ToIntFunction<Supplier<Output.Printable>> print) {
        if (order > LARGEST_SHARED) {
            unprinted.add(() -> print.applyAsInt(work));
            printAllBut(0);
        } else {
            CompletableFuture<Output.Printable> answer = CompletableFuture.supplyAsync(work, solvers);
            unprinted.add(() -> print.applyAsInt(() -> awaited(answer)));
            printAllBut(ahead);
        }
    }

    /** Prints what is left, and gives the worst exit status of all. */
    int finish() {
        printAllBut(0);
        return status;
    }

    private void printAllBut(int count) {
        while (unprinted.size() > count) {
            status = Math.max(status, unprinted.remove().getAsInt());
        }
    }

    private static Output.Printable awaited(CompletableFuture<Output.Printable> answer) {
        try {
            return answer.join();
        } catch (CompletionException wrapped) {
            if (wrapped.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapped.getCause() instanceof RuntimeException problem ? problem : wrapped;
        }
    }

    @Override
    public void close() {
        solvers.shutdownNow();
    }
}
