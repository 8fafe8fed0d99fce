package cosquare.app.tools;

import cosquare.algebra.matrix.DoubleMatrix;
import cosquare.algebra.matrix.PivotedQr;
import cosquare.algebra.matrix.Relation;
import cosquare.app.cli.CommandLine;
import cosquare.solve.form.Block;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;

/** The most heap that is live while {@code cosquare form} goes from a file of doubles to JSON, by order. */
public final class HeapPeaks {
    private HeapPeaks() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path file = Files.createTempFile("cosquare", ".npy");
        try {
            // The first run loads the classes, whose share is then taken off.
            peak(file, 70, HeapPeaks::dense);
            long resting = live();
            System.out.printf(Locale.ROOT, "at rest: %.1f MB%n", resting / 1e6);
            for (int order : new int[] {100, 300, 1000}) {
                report("dense", order, peak(file, order, HeapPeaks::dense) - resting);
                report("one singular chain", order, peak(file, order, HeapPeaks::chain) - resting);
            }
        } finally {
            Files.delete(file);
        }
    }

    private static DoubleMatrix dense(int order) {
        return DoubleMatrix.gaussian(order, new Random(1));
    }

    /** Jₙ(0), hidden by a unitary *congruence. */
    static DoubleMatrix chain(int order) {
        DoubleMatrix unitary = new PivotedQr(dense(order)).unitary();
        return DoubleMatrix.of(new Block.Singular(order).matrix().congruence(unitary, Relation.STAR));
    }

    private static void report(String kind, int order, long bytes) {
        System.out.printf(
                Locale.ROOT,
                "%s, n = %d: %.1f MB more, %d bytes for each entry%n",
                kind,
                order,
                bytes / 1e6,
                bytes / order / order);
    }

    /** Stops the work for a full collection some dozens of times. */
    private static long peak(Path file, int order, IntFunction<DoubleMatrix> matrix)
            throws IOException, InterruptedException {
        Files.write(file, numpy(matrix.apply(order)));
        var streams = new CommandLine.Streams(
                System.in, OutputStream.nullOutputStream(), new PrintWriter(System.err, true, StandardCharsets.UTF_8));
        var status = CompletableFuture.supplyAsync(
                () -> CommandLine.run(new String[] {"form", "--format", "json", file.toString()}, streams, none -> 0),
                work -> new Thread(work).start());
        long peak = 0;
        while (!status.isDone()) {
            Thread.sleep(1 + order * order / 7000);
            peak = Math.max(peak, live());
        }
        if (status.join() != 0) {
            throw new IllegalStateException("There is no answer at order " + order + ".");
        }
        return peak;
    }

    private static long live() {
        System.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .map(MemoryPoolMXBean::getCollectionUsage)
                .mapToLong(usage -> usage == null ? 0 : usage.getUsed())
                .sum();
    }

    private static byte[] numpy(DoubleMatrix matrix) {
        int n = matrix.rows();
        byte[] header = ("{'descr': '<c16', 'fortran_order': False, 'shape': (" + n + ", " + n + ")}\n")
                .getBytes(StandardCharsets.US_ASCII);
        ByteBuffer bytes = ByteBuffer.allocate(10 + header.length + 16 * n * n).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put("\u0093NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1))
                .putShort((short) header.length)
                .put(header);
        matrix.entries().forEach(entry -> bytes.putDouble(entry.real()).putDouble(entry.imag()));
        return bytes.array();
    }
}
