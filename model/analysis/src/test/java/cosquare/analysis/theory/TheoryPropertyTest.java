package cosquare.analysis.theory;

import static cosquare.solve.Forms.assertCarries;
import static org.assertj.core.api.Assertions.assertThat;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.analysis.generate.Genre;
import cosquare.input.entry.Entries;
import cosquare.solve.form.Options;
import cosquare.solve.form.Options.Method;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class TheoryPropertyTest {
    @Property(tries = 120, seed = "1")
    void everyMatrixIsEquivalentToItsTranspose(
            @ForAll Genre family,
            @ForAll @IntRange(min = 1, max = 7) int order,
            @ForAll Relation relation,
            @ForAll Method method,
            @ForAll long seed) {
        Entries entries = family.generate(order, relation, seed);
        Matrix a = entries.evaluate(64);
        Comparison comparison = Comparison.of(
                entries, Entries.of(a.transpose()), Options.of(relation).withMethod(method), stage -> {});
        assertThat(comparison.equivalent()).isTrue();
        assertCarries(comparison.transform(), a, a.transpose(), relation, method == Method.FLOATING ? 1e-8 : 1e-20);
    }

    @Property(tries = 150, seed = "2")
    void oneTransformReducesBothParts(
            @ForAll Genre family,
            @ForAll @IntRange(min = 1, max = 7) int order,
            @ForAll Relation relation,
            @ForAll Method method,
            @ForAll boolean alternative,
            @ForAll long seed) {
        Matrix a = family.generate(order, relation, seed).evaluate(64);
        Matrix first = a.plus(a.adjoint(relation)).scaled(Gaussian.HALF);
        Matrix second = a.minus(first).scaled(relation == Relation.STAR ? Gaussian.of(0, -1) : Gaussian.ONE);
        PairSource source = new PairSource(Entries.of(first), Entries.of(second), relation);
        PairForm pair = PairForm.of(source, Options.of(relation).withMethod(method), alternative, stage -> {});
        double tolerance = method == Method.FLOATING ? 1e-8 : 1e-20;
        assertCarries(pair.transform(), first, pair.first(), relation, tolerance);
        assertCarries(pair.transform(), second, pair.second(), relation, tolerance);
    }
}
