package cosquare.analysis.explore;

import static cosquare.solve.Forms.assertBlocks;
import static org.assertj.core.api.Assertions.assertThat;

import cosquare.algebra.matrix.DoubleMatrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.matrix.Spectra;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Rounded;
import cosquare.analysis.generate.Genre;
import cosquare.input.entry.Entries;
import cosquare.solve.Forms;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Block;
import cosquare.solve.form.Options;
import cosquare.solve.form.Value;
import cosquare.solve.trace.Decomposition;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ExplorePropertyTest {
    private static final double RESOLUTION = 0.003;

    private static Decomposition solve(Genre family, int order, Relation relation, long seed) {
        return Engine.decompose(family.generate(order, relation, seed), Options.of(relation));
    }

    @Property(tries = 120, seed = "1")
    void aDragKeepsEveryOtherBlock(
            @ForAll boolean planted,
            @ForAll @IntRange(min = 2, max = 8) int order,
            @ForAll Relation relation,
            @ForAll long seed) {
        Decomposition form = solve(planted ? Genre.INTERESTING : Genre.DENSE, order, relation, seed);
        Random random = new Random(seed);
        List<Integer> movable = IntStream.range(0, form.blocks().size())
                .filter(k -> form.blocks().get(k).parameter().isPresent())
                .boxed()
                .toList();
        Assume.that(!movable.isEmpty());
        int index = movable.get(random.nextInt(movable.size()));
        Block held = form.blocks().get(index);
        double angle = 2 * Math.PI * random.nextDouble();
        Value target = held instanceof Block.Ray
                ? Nearby.ray(angle, true)
                : Nearby.pair(0.2 + random.nextDouble(), angle, true, relation);
        List<Block> wanted = new ArrayList<>(form.blocks());
        wanted.set(
                index,
                held instanceof Block.Ray ? new Block.Ray(held.size(), target) : new Block.Pair(held.size(), target));

        BlockEditor mould = new BlockEditor(form, Set.of(index));
        Entries rebuilt = mould.rebuilt(target, RESOLUTION);
        Decomposition after = Engine.decompose(rebuilt, form.options().withMethod(Options.Method.AUTOMATIC));
        assertThat(after.diagnostics())
                .as("the rebuilt matrix is not rounded data")
                .isNull();
        assertBlocks(
                Engine.decompose(
                        Entries.of(mould.preview(target)), form.options().withMethod(Options.Method.FLOATING)),
                wanted,
                1e-5);
        for (int k = 0; k < wanted.size(); k++) {
            Block block = wanted.get(k);
            boolean rational = block.parameter()
                    .map(value -> value.number().pow(block instanceof Block.Ray ? 2 : 1) instanceof Gaussian)
                    .orElse(true);
            // Under congruence a rounded μ on the circle may fall inside it, and is then named by its mirror.
            Block mirror = block instanceof Block.Pair pair && relation == Relation.TRANSPOSE
                    ? new Block.Pair(pair.size(), Value.of(pair.mu().number().inverse()))
                    : block;
            assertThat(after.blocks())
                    .anyMatch(found -> Forms.same(List.of(found), List.of(block), rational ? 1e-25 : 1.01 * RESOLUTION)
                            || Forms.same(List.of(found), List.of(mirror), rational ? 1e-25 : 1.01 * RESOLUTION));
        }
        assertThat(after.blocks().stream().map(block -> block.kind() + block.size()))
                .containsExactlyInAnyOrderElementsOf(wanted.stream()
                        .map(block -> block.kind() + block.size())
                        .toList());
    }

    @Property(tries = 60, seed = "2")
    void shakingChangesTheEntriesAndNoBlock(
            @ForAll @IntRange(min = 2, max = 12) int order,
            @ForAll Relation relation,
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 60) int seconds) {
        Decomposition form = solve(Genre.INTERESTING, order, relation, seed);
        DoubleMatrix a = DoubleMatrix.of(form.matrix());
        Shake shake = new Shake(a, relation, seed);
        assertThat(shake.at(0).minus(a).norm()).isLessThan(1e-12);
        assertThat(shake.at(seconds).minus(a).norm()).isGreaterThan(0.01 * a.norm());
        assertBlocks(
                Engine.decompose(Entries.of(shake.at(seconds)), form.options().withMethod(Options.Method.FLOATING)),
                form.blocks(),
                1e-7);
    }

    @Property(tries = 100, seed = "3")
    void theRingAgreesWithSignaturesComputedDirectly(
            @ForAll Genre family, @ForAll @IntRange(min = 1, max = 7) int order, @ForAll long seed) {
        Decomposition form = solve(family, order, Relation.STAR, seed);
        DoubleMatrix a = DoubleMatrix.of(form.matrix());
        List<SignatureRing.Arc> arcs = SignatureRing.of(form.blocks());
        assertThat(arcs.stream().mapToDouble(arc -> arc.to() - arc.from()).sum())
                .isBetween(2 * Math.PI - 1e-7, 2 * Math.PI + 1e-7);
        for (SignatureRing.Arc arc : arcs) {
            double phi = arc.from() + 0.437 * (arc.to() - arc.from());
            int signature = Spectra.ofHermitianPart(a.scaled(Rounded.polar(1, -phi))).values().stream()
                    .mapToInt(x -> Math.abs(x) <= 1e-12 * a.norm() ? 0 : x > 0 ? 1 : -1)
                    .sum();
            assertThat(arc.signature()).isEqualTo(signature);
        }
    }
}
