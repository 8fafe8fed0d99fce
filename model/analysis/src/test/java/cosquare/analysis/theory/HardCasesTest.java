package cosquare.analysis.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cosquare.algebra.matrix.DoubleMatrix;
import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.PivotedQr;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Rounded;
import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.input.reading.MatrixReader;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Block;
import cosquare.solve.form.CanonicalAngle;
import cosquare.solve.form.Certainty;
import cosquare.solve.form.Options;
import cosquare.solve.form.Value;
import cosquare.solve.trace.Decomposition;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Ordinary matrices at the edges of each arithmetic. */
class HardCasesTest {
    private static final Options STAR = Options.of(Relation.STAR);
    private static final Options TRANSPOSE = Options.of(Relation.TRANSPOSE);

    private static Entries read(String text) {
        return MatrixReader.read(text).entries();
    }

    private static Entries rounded(Matrix matrix) {
        return Entries.of(
                matrix.rows(),
                (r, c) -> Entry.of(matrix.get(r, c).real(), matrix.get(r, c).imag()));
    }

    private static Matrix random(int n, Random random) {
        return DoubleMatrix.of(Matrix.of(n, n, (r, c) -> new Rounded(random.nextGaussian(), random.nextGaussian())));
    }

    /** A multiple of BᵀB, with B unit bidiagonal and 10^power above its diagonal. */
    private static Entries definite(int n, int power, String factor) {
        return Entries.parse(
                n,
                (r, c) -> factor + "*("
                        + (r == c ? (r == 0 ? "1" : "1+10^" + 2 * power) : Math.abs(r - c) == 1 ? "10^" + power : "0")
                        + ")");
    }

    @Test
    void aTinyPivotIsNotTakenForZero() {
        for (String factor : List.of("sqrt(2)", "(1+sqrt(3)+sqrt(5))", "pi")) {
            Decomposition answer = Engine.decompose(definite(8, 30, factor), STAR);
            assertThat(answer.rank()).as(factor).isEqualTo(8);
            assertThat(answer.certainty()).isEqualTo(Certainty.CONFIRMED);
        }
    }

    @Test
    void zerosBeyondTheReachOfTheBoundAreNotConfirmed() {
        List<Integer> primes = List.of(2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31);
        Decomposition answer = Engine.decompose(
                Entries.parse(12, (r, c) -> r == c && r < 11 ? "sqrt(" + primes.get(r) + ")" : "0"), STAR);
        assertThat(answer.rank()).isEqualTo(11);
        assertThat(answer.certainty()).isEqualTo(Certainty.LIKELY);
    }

    private static Entries moler(int n) {
        return Entries.of(n, (r, c) -> Entry.of(r == c ? r + 1 : Math.min(r, c) - 1, 0));
    }

    @Test
    void anIntegerMatrixPastTheUsualLimitKeepsItsRank() {
        Decomposition answer = Engine.decompose(moler(66), STAR);
        assertThat(answer.rank()).isEqualTo(66);
        assertThat(answer.certainty()).isEqualTo(Certainty.PROVED);
        assertThatThrownBy(() -> Engine.decompose(moler(130), STAR))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("rank at least 130");
        assertThat(Engine.decompose(Entries.of(66, (r, c) -> Entry.of(1, 0)), STAR)
                        .rank())
                .isEqualTo(1);
    }

    @Property(seed = "3", tries = 30)
    void aMultipleOfHermitianDoublesHasItsInertia(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 2 + random.nextInt(7);
        Matrix q = new PivotedQr(DoubleMatrix.of(random(n, random))).unitary();
        Matrix d = Matrix.of(
                n, n, (r, c) -> new Rounded(r == c ? Math.pow(10, -11.0 * r / (n - 1)) * (r % 2 == 0 ? 1 : -1) : 0, 0));
        Gaussian turn = seed % 2 == 0 ? Gaussian.ONE : Gaussian.I;
        Decomposition answer =
                Engine.decompose(rounded(d.congruence(q, Relation.STAR).scaled(turn)), STAR);
        assertThat(answer.rank()).isEqualTo(n);
        assertThat(CanonicalAngle.of(answer.blocks()))
                .extracting(CanonicalAngle::multiplicity)
                .containsExactly((n + 1) / 2, n / 2);
    }

    @Test
    void aPairInUnlikeUnitsKeepsBoth() {
        Matrix x = random(4, new Random(1));
        Matrix h = Matrix.directSum(List.of(Block.delta(2, Gaussian.ONE, Gaussian.ZERO), Matrix.identity(2)))
                .congruence(x, Relation.STAR);
        Matrix k = Matrix.directSum(List.of(
                        Block.delta(2, Gaussian.of(3), Gaussian.ONE),
                        Block.delta(1, Gaussian.of(5), Gaussian.ZERO),
                        Block.delta(1, Gaussian.of(7), Gaussian.ZERO)))
                .congruence(x, Relation.STAR)
                .scaled(new Rounded(1e-12, 0));
        PairForm pair = PairForm.of(new PairSource(rounded(h), rounded(k), Relation.STAR), STAR, false, stage -> {});
        assertThat(pair.blocks().stream()
                        .map(block -> block.block().size() + ": "
                                + Math.round(block.parameters().get("c").re().real() * 1e18)))
                .containsExactlyInAnyOrder("2: 3000000", "1: 5000000", "1: 7000000");
        assertThat(h.congruence(pair.transform(), Relation.STAR)
                                .minus(pair.first())
                                .log2Max()
                        - 2 * pair.transform().log2Max())
                .isLessThan(-40);
    }

    @Property(seed = "4", tries = 30)
    void twoRoundingsOfAPairOnTheCircleAreCongruent(@ForAll long seed) {
        Random random = new Random(seed);
        double angle = 0.5 + 2 * random.nextDouble();
        int size = seed % 2 == 0 ? 2 : 4;
        Function<Double, Entries> scaled = radius -> rounded(new Block.Pair(
                        size, Value.of(new Rounded(radius * Math.cos(angle), radius * Math.sin(angle))))
                .matrix()
                .congruence(new PivotedQr(DoubleMatrix.of(random(size, random))).unitary(), Relation.TRANSPOSE));
        Comparison comparison = Comparison.of(
                scaled.apply(1 + 1e-6), scaled.apply(1 - 1e-6), TRANSPOSE.withTolerance(1e-7), stage -> {});
        assertThat(comparison.equivalent()).isTrue();
        assertThat(comparison
                        .first()
                        .matrix()
                        .congruence(comparison.transform(), Relation.TRANSPOSE)
                        .minus(comparison.second().matrix())
                        .log2Max())
                .isLessThan(-12);
    }

    @Test
    void spectraThatDifferFarOutAreBlamed() {
        Comparison.Difference difference = Comparison.of(
                        read("[2 1; 0 1]"), read("[-2, -1-1/10^400; 0, -1]"), STAR, stage -> {})
                .difference();
        assertThat(difference.invariant()).isEqualTo(Comparison.Invariant.SPECTRUM);
    }

    @Test
    void aGradedMatrixWithUprightRaysIsNotHermitian() {
        Entries graded = read("[333333333333.33331 0 0; 0 0 1; 0 -1 0]");
        assertThat(Traits.of(graded, Engine.decompose(graded, STAR)).inertia()).isEmpty();
    }

    @Test
    void oneFormIsListedInOneOrderByBothRoutes() {
        for (String matrix : List.of("[1 0 0; 0 -1 0; 0 0 1]", "[-1 0 0; 0 1 0; 0 0 1]", "[0 1 0; 1 0 0; 0 0 1]")) {
            for (Options.Route route : Options.Route.values()) {
                assertThat(Engine.decompose(read(matrix), STAR.withRoute(route)).blocks())
                        .extracting(
                                block -> block.parameter().orElseThrow().re().sign())
                        .containsExactly(1, 1, -1);
            }
        }
    }
}
