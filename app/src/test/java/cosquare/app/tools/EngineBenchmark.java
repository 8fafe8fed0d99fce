package cosquare.app.tools;

import cosquare.algebra.matrix.DoubleMatrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Options;
import cosquare.solve.trace.Decomposition;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The checked form of dense random matrices, with S. The small heaps are part of the measurement. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 1, time = 3)
@Measurement(iterations = 3, time = 1)
public class EngineBenchmark {
    /** Gaussian integers with parts from −9 to 9. */
    @State(Scope.Benchmark)
    public static class Integers {
        @Param({"8", "16", "32", "64"})
        public int order;

        Entries entries;

        @Setup
        public void draw() {
            Random random = new Random(1);
            entries = Entries.of(
                    order, (r, c) -> Entry.of(Gaussian.of(random.nextInt(19) - 9L, random.nextInt(19) - 9L)));
        }
    }

    /** Complex normal doubles. */
    @State(Scope.Benchmark)
    public static class Doubles {
        @Param({"12", "100", "200", "500", "1000"})
        public int order;

        Entries entries;

        @Setup
        public void draw() {
            entries = Entries.of(DoubleMatrix.gaussian(order, new Random(1)));
        }
    }

    /** One singular chain, in doubles. */
    @State(Scope.Benchmark)
    public static class Chain {
        @Param({"100", "200", "500", "1000"})
        public int order;

        Entries entries;

        @Setup
        public void draw() {
            entries = Entries.of(HeapPeaks.chain(order));
        }
    }

    @Benchmark
    @Fork(value = 1, jvmArgsAppend = "-Xmx512m")
    public Decomposition chain(Chain matrix) {
        return Engine.decompose(matrix.entries, Options.of(Relation.STAR));
    }

    @Benchmark
    @Fork(value = 1, jvmArgsAppend = "-Xmx128m")
    public Decomposition exact(Integers matrix) {
        return Engine.decompose(matrix.entries, Options.of(Relation.STAR));
    }

    @Benchmark
    @Fork(value = 1, jvmArgsAppend = "-Xmx512m")
    public Decomposition floating(Doubles matrix) {
        return Engine.decompose(matrix.entries, Options.of(Relation.STAR));
    }
}
