package cosquare.solve.engine;

import static cosquare.solve.Forms.assertBlocks;
import static cosquare.solve.Forms.assertCarries;
import static org.assertj.core.api.Assertions.assertThat;

import cosquare.algebra.matrix.DoubleMatrix;
import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.PivotedQr;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Rounded;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.solve.Planted;
import cosquare.solve.form.Block;
import cosquare.solve.form.Certainty;
import cosquare.solve.form.Options;
import cosquare.solve.form.Options.Method;
import cosquare.solve.form.Options.Route;
import cosquare.solve.trace.Decomposition;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Plant, scramble, recover. */
class EnginePropertyTest {
    @Property(tries = 150, seed = "1")
    void exactArithmeticRecoversPlantedBlocks(
            @ForAll @IntRange(min = 1, max = 12) int order, @ForAll Relation relation, @ForAll long seed) {
        Planted known = Planted.random(order, relation, seed);
        Decomposition form = Engine.decompose(known.hidden(seed), Options.of(relation));
        assertThat(form.certainty()).isEqualTo(Certainty.PROVED);
        assertBlocks(form, known.blocks(), 1e-30);
        assertCarries(form.transform(), form.matrix(), form.canonical(), relation, 1e-20);
    }

    @Property(tries = 60, seed = "2")
    void preciseArithmeticKeepsJordanBlocks(
            @ForAll @IntRange(min = 1, max = 8) int order, @ForAll Relation relation, @ForAll long seed) {
        Planted known = Planted.random(order, relation, seed);
        Entries planted = known.hidden(seed);
        Entries irrational = Entries.parse(
                order,
                (r, c) -> "(" + planted.get(r, c).text() + ")*sqrt(" + (r + 2) + "*pi)*sqrt(" + (c + 2) + "*pi)");
        Decomposition form = Engine.decompose(irrational, Options.of(relation).withMethod(Method.PRECISE));
        assertThat(form.certainty()).isEqualTo(Certainty.CONFIRMED);
        assertBlocks(form, known.blocks(), 1e-30);
        assertCarries(form.transform(), form.matrix(), form.canonical(), relation, 1e-20);
    }

    @Property(tries = 150, seed = "3")
    void floatingArithmeticFindsStructureInRoundedDataAtAnyScale(
            @ForAll @IntRange(min = 1, max = 16) int order,
            @ForAll Relation relation,
            @ForAll long seed,
            @ForAll @IntRange(min = -200, max = 200) int scale) {
        Planted known = Planted.random(order, relation, seed);
        DoubleMatrix unitary = new PivotedQr(DoubleMatrix.gaussian(order, new Random(seed))).unitary();
        Matrix rounded = known.hidden(seed)
                .evaluate(64)
                .congruence(unitary, relation)
                .scaled(new Rounded(Math.pow(10, scale), 0));
        Decomposition form =
                Engine.decompose(Entries.of(rounded), Options.of(relation).withMethod(Method.FLOATING));
        assertBlocks(form, known.blocks(), 1e-6);
        assertCarries(form.transform(), form.matrix(), form.canonical(), relation, 1e-10);
    }

    @Property(tries = 80, seed = "4")
    void bothRoutesGiveTheSameSigns(
            @ForAll @IntRange(min = 1, max = 9) int order, @ForAll long seed, @ForAll Method method) {
        Random random = new Random(seed);
        StringBuilder blocks = new StringBuilder();
        for (int left = order, size; left > 0; left -= size) {
            size = 1 + random.nextInt(Math.min(left, 3));
            blocks.append(blocks.isEmpty() ? "" : ", ")
                    .append("Delta")
                    .append(size)
                    .append(random.nextBoolean() ? "(2+i)" : "(-2-i)");
        }
        Planted known = Planted.parse(blocks.toString(), Relation.STAR);
        for (Route route : Route.values()) {
            Decomposition form = Engine.decompose(
                    known.hidden(seed),
                    Options.of(Relation.STAR).withMethod(method).withRoute(route));
            assertBlocks(form, known.blocks(), 1e-8);
            assertCarries(form.transform(), form.matrix(), form.canonical(), Relation.STAR, 1e-10);
        }
    }

    /** Sparse matrices over {0, ±1, ±i} are rich in singular chains and repeated irrational eigenvalues. */
    @Property(tries = 200, seed = "5")
    void theArithmeticsAgreeOnSparseMatricesAndScramblingChangesNothing(
            @ForAll @IntRange(min = 1, max = 7) int order, @ForAll Relation relation, @ForAll long seed) {
        Random random = new Random(seed);
        Entries entries = Entries.of(
                order, (r, c) -> Entry.of(random.nextInt(3) == 0 ? Gaussian.I.pow(random.nextInt(4)) : Gaussian.ZERO));
        List<Block> blocks = Engine.decompose(entries, Options.of(relation)).blocks();
        assertBlocks(
                Engine.decompose(Planted.scrambled(entries.evaluate(64), relation, random), Options.of(relation)),
                blocks,
                1e-25);
        assertBlocks(Engine.decompose(entries, Options.of(relation).withMethod(Method.PRECISE)), blocks, 1e-25);
        assertBlocks(Engine.decompose(entries, Options.of(relation).withMethod(Method.FLOATING)), blocks, 1e-8);
    }
}
