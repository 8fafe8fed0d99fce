package cosquare.analysis.explore;

import cosquare.teach.chart.TurningChart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cosquare.algebra.matrix.DoubleMatrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Rounded;
import cosquare.analysis.generate.Genre;
import cosquare.export.picture.Tikz;
import cosquare.scene.figure.Chart;
import cosquare.scene.figure.Drawing;
import cosquare.scene.figure.Rect;
import cosquare.scene.figure.Shape;
import cosquare.scene.formula.Tex;
import cosquare.solve.Forms;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Block;
import cosquare.solve.form.Options;
import cosquare.solve.form.Value;
import cosquare.solve.trace.Decomposition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TurningCurvesTest {
    private static final double STEP = 0.004;

    private static Decomposition solve(String matrix) {
        return Forms.solve(matrix, Relation.STAR);
    }

    private static Chart chart(String matrix) {
        return TurningCurves.of(solve(matrix)).chart(true);
    }

    /** Rays at multiples of 45°, which often coincide or are opposite, with pairs and singular blocks. */
    private static List<Block> planted(Random random) {
        List<Block> blocks = new ArrayList<>();
        for (int k = random.nextInt(4); k >= 0; k--) {
            Value direction =
                    Value.of(Rounded.polar(1, Math.PI / 4 * random.nextInt(2))).turned(random.nextInt(4));
            blocks.add(new Block.Ray(1 + random.nextInt(4), direction));
        }
        if (random.nextBoolean()) {
            blocks.add(new Block.Pair(2, Value.of(new Rounded(2, 1))));
        }
        if (random.nextBoolean()) {
            blocks.add(new Block.Singular(1 + random.nextInt(3)));
        }
        return blocks;
    }

    /** Each eigenvalue that vanishes at an angle, as its order times its sign a step away. */
    private static List<Integer> measured(DoubleMatrix a, double angle, double step, int flat) {
        long zeros = Arrays.stream(TurningCurves.at(a, angle))
                .filter(value -> Math.abs(value) < 1e-9)
                .count();
        List<Double> near = smallest(TurningCurves.at(a, angle + step), flat, zeros);
        List<Double> far = smallest(TurningCurves.at(a, angle + 2 * step), flat, zeros);
        return IntStream.range(0, near.size())
                .mapToObj(k -> (int) Math.signum(near.get(k))
                        * (int) Math.round(Math.log(Math.abs(far.get(k) / near.get(k))) / Math.log(2)))
                .toList();
    }

    private static List<Double> smallest(double[] values, int from, long to) {
        return Arrays.stream(values)
                .boxed()
                .sorted(Comparator.comparingDouble(Math::abs))
                .limit(to)
                .skip(from)
                .toList();
    }

    @Property(tries = 80, seed = "1")
    void eachContactHasTheOrderAndTheDirectionOfItsBlocks(@ForAll long seed) {
        Random random = new Random(seed);
        List<Block> blocks = planted(random);
        DoubleMatrix a = new Shake(DoubleMatrix.of(Block.directSum(blocks)), Relation.STAR, seed).at(2);
        List<Contact> contacts = Contact.of(blocks);
        for (int eighth = 0; eighth < 8; eighth++) {
            double angle = eighth * Math.PI / 4;
            for (int side : new int[] {-1, 1}) {
                List<Integer> stated = new ArrayList<>();
                for (Contact contact : contacts) {
                    for (int block : contact.blocks()) {
                        int order = blocks.get(block).size();
                        int sign = order % 2 == 0 ? -1 : -side;
                        if (Math.abs(contact.angle() - angle) < 1e-9) {
                            stated.add(sign * order);
                        } else if (Math.abs(contact.opposite() - angle) < 1e-9) {
                            stated.add(-sign * order);
                        }
                    }
                }
                assertThat(measured(a, angle, side * STEP, TurningChart.flat(blocks)))
                        .as("%s at %d°", Tex.form(blocks), 45 * eighth)
                        .containsExactlyInAnyOrderElementsOf(stated);
            }
        }
    }

    @Property(tries = 25, seed = "2")
    void curvesPassThroughTheDotsAndTextNeverOverlapsOrLeavesThePage(
            @ForAll Genre family,
            @ForAll @IntRange(min = 2, max = 7) int order,
            @ForAll @IntRange(min = 60, max = 900) int width,
            @ForAll @IntRange(min = 30, max = 400) int height,
            @ForAll long seed) {
        Decomposition form = Engine.decompose(family.generate(order, Relation.STAR, seed), Options.of(Relation.STAR));
        Chart chart = TurningCurves.of(form).chart(seed % 2 == 0);
        for (Chart.Dot dot : chart.dots()) {
            assertThat(chart.curves().stream().flatMap(curve -> curve.places().stream()))
                    .anyMatch(place -> Math.abs(place.x() - dot.at().x()) < 1e-5
                            && Math.abs(place.y()) < 1e-5 * chart.up().to());
        }
        Drawing drawing = Tikz.drawing(chart, width, height, 1.15);
        List<Rect> boxes = drawing.shapes().stream()
                .filter(Shape.Text.class::isInstance)
                .map(text -> ((Shape.Text) text).box())
                .toList();
        for (int k = 0; k < boxes.size(); k++) {
            assertThat(drawing.viewport().page().contains(boxes.get(k))).isTrue();
            assertThat(boxes.subList(0, k)).noneMatch(boxes.get(k)::overlaps);
        }
    }

    @Test
    void aChainOfTwoTouchesFromBelow() {
        Chart chart = chart("1 2\n0 1");
        for (int k = 0; k < 2; k++) {
            for (Chart.Position place : chart.curves().get(k).places()) {
                assertThat(place.y()).isCloseTo(2 * k - 1 - Math.sin(place.x()), within(1e-12));
            }
        }
        assertThat(chart.dots())
                .map(dot ->
                        dot.symbol() + " " + Math.round(Math.toDegrees(dot.at().x())) + " "
                                + (dot.label().isEmpty() ? "" : dot.label().latex()))
                .containsExactly("HOLLOW 90 ", "FILLED 270 -i\\Delta_{2}");
        assertThat(chart.caption().plain()).contains("touches zero from below").doesNotContain("falls", "logarithmic");
    }

    @Test
    void curvesThatCrossGoStraightOn() {
        Chart.Curve first = chart("1 0\n0 2+3i").curves().get(0);
        for (Chart.Position place : first.places()) {
            assertThat(place.y()).isCloseTo(-Math.sin(place.x()), within(1e-12));
        }
    }

    @Test
    void theCaptionSpeaksOfThisMatrix() {
        assertThat(chart("1 0\n0 -1").caption().plain())
                .contains("falls", "Opposite rays")
                .doesNotContain("touches");
        assertThat(chart("1 0\n0 i").caption().plain()).doesNotContain("Opposite", "pair", "singular");
        assertThat(chart("0 1\n2 0").caption().plain()).isEqualTo("There are no rays, and no curve reaches zero.");
        assertThat(chart("0 1 0\n0 0 1\n0 0 0").caption().plain()).contains("no rays", "one curve on zero");
        assertThat(chart("0 0\n0 0").caption().plain()).isEqualTo("The matrix is zero, and so is every curve.");
        assertThat(chart("1000 0\n0 i").caption().plain()).contains("logarithmic");
    }

    @Test
    void whatHasNoCurvesIsRefused() {
        assertThatThrownBy(() -> TurningCurves.of(Forms.solve("1 2\n0 1", Relation.TRANSPOSE)))
                .hasMessageContaining("*congruence");
        assertThat(TurningCurves.obstacle(solve("10^200 0\n0 1"))).isPresent();
    }
}
