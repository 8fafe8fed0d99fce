package cosquare.solve.engine;

import static org.assertj.core.api.Assertions.assertThat;

import cosquare.algebra.matrix.Assembly;
import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.input.entry.Entries;
import cosquare.solve.Forms;
import cosquare.solve.form.Options;
import cosquare.solve.trace.Decomposition;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class QuadraticSpectrumTest {

    private static Matrix scrambled(Matrix a, Relation relation, Random random) {
        int n = a.rows();
        Matrix upper = Matrix.of(n, n, (r, c) -> Gaussian.of(r == c ? 1 : r < c ? random.nextInt(-1, 2) : 0));
        return a.congruence(upper.times(upper.transpose()), relation);
    }

    private static Decomposition assertExact(Matrix a, Relation relation) {
        Decomposition form = Engine.decompose(Entries.of(a), Options.of(relation));
        assertThat(form.transform().isExact()).as("S of %s", a).isTrue();
        assertThat(form.canonical().isExact()).as("C of %s", a).isTrue();
        Forms.assertCarries(form.transform(), a, form.canonical(), relation, 1e-100);
        return form;
    }

    @Property(tries = 300, seed = "1")
    void everyMatrixOfOrderTwoHasAClosedForm(@ForAll long seed, @ForAll boolean complex, @ForAll Relation relation) {
        Matrix a = Forms.small(2, complex, new Random(seed));
        assertExact(a, relation);
    }

    @Property(tries = 60, seed = "2")
    void soHasEveryRealMatrixOfOrderThree(@ForAll long seed, @ForAll Relation relation) {
        Matrix a = Forms.small(3, false, new Random(seed));
        assertExact(a, relation);
    }

    @Property(tries = 30, seed = "3")
    void sumsWithRepeatedAndDifferentRootsStayExact(@ForAll long seed, @ForAll Relation relation) {
        Random random = new Random(seed);
        Matrix twice = Forms.small(2, random.nextBoolean(), random);
        Matrix sum = Matrix.directSum(List.of(twice, twice.scaled(Gaussian.of(-3)), Forms.small(2, true, random)));
        assertExact(scrambled(sum, relation, random), relation);
    }

    @Property(tries = 20, seed = "4")
    void soDoJordanBlocks(@ForAll long seed, @ForAll Relation relation) {
        Random random = new Random(seed);
        Matrix part = Forms.small(2, false, random);
        Matrix coupled = new Assembly(4, 4)
                .put(0, 2, part)
                .put(2, 0, part)
                .put(2, 2, Forms.small(2, false, random))
                .matrix();
        assertExact(scrambled(coupled, relation, random), relation);
    }

    @Example
    void theParametersAreExactWhereTheBasisIsNot() {
        Matrix sum = Matrix.directSum(IntStream.rangeClosed(1, 7)
                .mapToObj(t -> Forms.read("1 " + t + "; 0 5").evaluate(0))
                .toList());
        Decomposition form =
                Engine.decompose(Entries.of(scrambled(sum, Relation.STAR, new Random(1))), Options.of(Relation.STAR));
        assertThat(form.canonical().isExact()).isTrue();
    }
}
