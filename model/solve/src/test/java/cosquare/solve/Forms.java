package cosquare.solve;

import static org.assertj.core.api.Assertions.assertThat;

import cosquare.algebra.matrix.Echelon;
import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.input.entry.Entries;
import cosquare.input.reading.MatrixReader;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Block;
import cosquare.solve.form.Options;
import cosquare.solve.trace.Decomposition;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** What the tests of forms share. */
public final class Forms {
    private Forms() {}

    public static Entries read(String text) {
        return MatrixReader.read(text).entries();
    }

    public static Decomposition solve(String text, Relation relation) {
        return Engine.decompose(read(text), Options.of(relation));
    }

    /** Whether the lists hold the same blocks in some order, with parameters within this relative distance. */
    public static boolean same(List<Block> got, List<Block> wanted, double tolerance) {
        List<Block> left = new ArrayList<>(got);
        for (Block block : wanted) {
            left.stream()
                    .filter(other -> alike(block, other, tolerance))
                    .findFirst()
                    .ifPresent(left::remove);
        }
        return left.isEmpty() && got.size() == wanted.size();
    }

    private static boolean alike(Block a, Block b, double tolerance) {
        if (!a.kind().equals(b.kind()) || a.size() != b.size() || a.parameter().isEmpty()) {
            return a.equals(b);
        }
        Scalar x = a.parameter().orElseThrow().number();
        return Math.pow(2, x.subtract(b.parameter().orElseThrow().number()).log2Abs() - x.log2Abs()) <= tolerance;
    }

    public static void assertBlocks(Decomposition got, List<Block> wanted, double tolerance) {
        assertThat(same(got.blocks(), wanted, tolerance))
                .as("%s, want %s", got.blocks(), wanted)
                .isTrue();
    }

    /** Multiplies adj(S) A S out afresh. */
    public static void assertCarries(Matrix s, Matrix a, Matrix c, Relation relation, double tolerance) {
        Matrix precise = s.map(z -> z.toBall(400));
        double miss = a.map(z -> z.toBall(400))
                .congruence(precise, relation)
                .minus(c.map(z -> z.toBall(400)))
                .log2Max();
        assertThat(Math.pow(2, miss - Math.max(0, a.log2Max() + 2 * s.log2Max())))
                .isLessThan(tolerance);
        assertThat(Echelon.of(precise).rank()).isEqualTo(s.rows());
    }

    /** With random Gaussian integers, or integers. */
    public static Matrix small(int n, boolean complex, Random random) {
        return Matrix.of(n, n, (r, c) -> Gaussian.of(random.nextInt(-3, 4), complex ? random.nextInt(-2, 3) : 0));
    }

    /** {@code wanted} is a list that {@link Planted#parse} reads. */
    public static void assertBlocks(List<Block> got, String wanted, double tolerance) {
        assertThat(same(got, Planted.parse(wanted, Relation.STAR).blocks(), tolerance))
                .as("%s, want %s", got, wanted)
                .isTrue();
    }
}
