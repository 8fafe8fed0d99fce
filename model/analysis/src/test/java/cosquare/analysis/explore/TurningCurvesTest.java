package cosquare.analysis.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cosquare.algebra.matrix.DoubleMatrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Rounded;
import cosquare.solve.Forms;
import cosquare.solve.form.Block;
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
import org.junit.jupiter.api.Test;

class TurningCurvesTest {
    private static final double STEP = 0.004;

    private static Decomposition solve(String matrix) {
        return Forms.solve(matrix, Relation.STAR);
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
                assertThat(measured(a, angle, side * STEP, TurningCurves.flat(blocks)))
                        .as("%s at %d°", blocks, 45 * eighth)
                        .containsExactlyInAnyOrderElementsOf(stated);
            }
        }
    }

    @Test
    void whatHasNoCurvesIsRefused() {
        assertThatThrownBy(() -> TurningCurves.of(Forms.solve("1 2\n0 1", Relation.TRANSPOSE)))
                .hasMessageContaining("*congruence");
        assertThat(TurningCurves.obstacle(solve("10^200 0\n0 1"))).isPresent();
    }
}
