package cosquare.app.tools;

import cosquare.algebra.matrix.Relation;
import cosquare.analysis.family.Family;
import cosquare.analysis.family.FormMap;
import cosquare.analysis.family.Parameter;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.input.reading.MatrixReader;
import cosquare.scene.figure.Chart;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Options;
import cosquare.teach.chart.FamilyCharts;
import java.util.List;
import java.util.Map;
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

/** The first map of a 4 × 4 family in a JVM that has found one form, as the window's has. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(5)
public class MapBenchmark {
    @Param({"24", "200"})
    public int size;

    private Family family;

    @Setup
    public void read() {
        Entries template =
                MatrixReader.read("[1 s 0 1; t 2 1 0; 0 i -1 s; 1 0 t 1+i]").entries();
        Parameter range = new Parameter(Entry.ZERO, Entry.of("-3"), Entry.of("3"));
        family = new Family(template, Map.of("s", range, "t", range), List.of("s", "t"), Options.of(Relation.STAR));
        Engine.decompose(Parameter.bind(template, family.parameters()), family.options());
    }

    @Benchmark
    public Chart map() {
        return FamilyCharts.of(FormMap.of(family, size), true);
    }
}
