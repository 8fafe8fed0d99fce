package cosquare.solve.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cosquare.algebra.matrix.DoubleMatrix;
import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.PivotedQr;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.matrix.Spectra;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Rounded;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.work.Cores;
import cosquare.input.entry.Entries;
import cosquare.solve.Forms;
import cosquare.solve.Planted;
import cosquare.solve.form.Block;
import cosquare.solve.form.Certainty;
import cosquare.solve.form.Options;
import cosquare.solve.trace.Decomposition;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The paths that small matrices do not take: updated factors, several cores, and guided roots. */
class LargeMatrixTest {
    private static final Options STAR = Options.of(Relation.STAR);

    private static Entries hidden(Matrix a, Relation relation) {
        return Entries.of(
                a.congruence(new PivotedQr(DoubleMatrix.gaussian(a.rows(), new Random(1))).unitary(), relation));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            J90                                        | STAR
            J91                                        | TRANSPOSE
            J40, J21, J6, J6, J2, J1, J1               | STAR
            J33, J32, J3, Gamma3, Gamma1, H2(3i/2)     | TRANSPOSE
            J60, J5, Delta2(i), Delta1(-1), H2(3)      | STAR
            """)
    void singularChainsAreFoundByUpdatedFactors(String blocks, Relation relation) {
        Planted known = Planted.parse(blocks, relation);
        Matrix plain = known.sum();
        for (Entries entries : List.of(Entries.of(plain), hidden(plain, relation))) {
            Decomposition form = Engine.decompose(entries, Options.of(relation));

            assertThat(form.certainty()).isEqualTo(Certainty.LIKELY);
            Forms.assertBlocks(form, known.blocks(), 1e-8);
            assertThat(form.diagnostics().backwardError()).isLessThan(1e-12);
        }
    }

    @Test
    void theZeroMatrixIsAllSingularBlocks() {
        assertThat(Engine.decompose(Entries.of(Matrix.zero(70, 70)), STAR).blocks())
                .hasSize(70)
                .containsOnly(new Block.Singular(1));
    }

    @Test
    void aLinkNearTheToleranceIsAmbiguous() {
        Matrix weak = Matrix.of(80, 80, (r, c) -> new Rounded(c != r + 1 ? 0 : r == 30 ? 3e-9 : 1, 0));

        assertThat(Engine.decompose(hidden(weak, Relation.STAR), STAR).certainty())
                .isEqualTo(Certainty.AMBIGUOUS);
    }

    @Test
    void aHermitianMatrixIsLikelyThoughItsTransformIsIllConditioned() {
        DoubleMatrix noise = DoubleMatrix.gaussian(300, new Random(1));
        DoubleMatrix hermitian = noise.plus(noise.star());
        Decomposition form = Engine.decompose(Entries.of(hermitian), STAR);

        assertThat(form.certainty()).isEqualTo(Certainty.LIKELY);
        assertThat(form.blocks().stream()
                        .filter(block -> block.parameter().orElseThrow().re().sign() > 0)
                        .count())
                .isEqualTo(Spectra.ofHermitianPart(hermitian).values().stream()
                        .filter(x -> x > 0)
                        .count());
    }

    @ParameterizedTest
    @CsvSource({"1e-12, LIKELY", "3e-9, AMBIGUOUS"})
    void aTurnedHermitianMatrixWithNoiseIsSureOnlyWellWithinTheTolerance(double size, Certainty certainty) {
        Random random = new Random(1);
        DoubleMatrix half = DoubleMatrix.gaussian(150, random);
        DoubleMatrix a = half.plus(half.star())
                .scaled(Rounded.polar(1, 0.7))
                .plus(DoubleMatrix.gaussian(150, random).scaled(new Rounded(size, 0)));

        assertThat(Engine.decompose(Entries.of(a), STAR).certainty()).isEqualTo(certainty);
    }

    /** Parallel streams run in the pool of the thread that starts them. */
    @Test
    void theAnswerIsTheSameToTheBitOnAnyNumberOfCores() throws Exception {
        Matrix chain = new Block.Singular(160).matrix();
        Entries entries = hidden(
                Matrix.directSum(List.of(
                        chain,
                        DoubleMatrix.gaussian(210, new Random(1))
                                .scaled(new Rounded(0.002, 0))
                                .shifted(Gaussian.ONE))),
                Relation.STAR);
        List<List<Scalar>> transforms = new ArrayList<>();
        for (int cores : new int[] {1, 2, 5}) {
            ForkJoinPool pool = new ForkJoinPool(cores);
            try {
                transforms.add(pool.submit(() ->
                                Engine.decompose(entries, STAR).transform().entries())
                        .get());
            } finally {
                pool.shutdown();
            }
        }

        assertThat(new HashSet<>(transforms).size()).isOne();
    }

    @Test
    void interruptingTheCallerCancelsSharedWork() {
        Thread caller = Thread.currentThread();
        AtomicInteger done = new AtomicInteger();
        try {
            assertThatThrownBy(() -> Cores.each(100_000, Long.MAX_VALUE, k -> {
                        done.incrementAndGet();
                        caller.interrupt();
                    }))
                    .isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(done.get()).isLessThan(100_000);
    }

    /** A turned Hermitian matrix, spoilt in its twelfth digit, has all its eigenvalues in one cluster. */
    @ParameterizedTest
    @CsvSource({"1, 12", "2, 12", "1, 30"})
    void clusteredEigenvaluesAreProved(int clusters, int digits) {
        Random random = new Random(1);
        Matrix.Cells integers = (r, c) -> Gaussian.of(random.nextInt(19) - 9L, random.nextInt(19) - 9L);
        List<Matrix> parts = new ArrayList<>();
        for (int k = 0; k < clusters; k++) {
            Matrix half = Matrix.of(14 / clusters, 14 / clusters, integers);
            parts.add(half.plus(half.adjoint(Relation.STAR)).scaled(Gaussian.of(3, 1L + k)));
        }
        assertProved(
                Matrix.directSum(parts)
                        .plus(Matrix.of(14, 14, integers).scaled(Gaussian.of(10).pow(-digits))),
                Relation.STAR);
    }

    @ParameterizedTest
    @EnumSource
    void aHugeEigenvalueBesideModerateOnesIsProved(Relation relation) {
        assertProved(Matrix.of(25, 25, (r, c) -> Gaussian.of(r == c ? 1 : r < c ? -1 : 0)), relation);
    }

    private static void assertProved(Matrix a, Relation relation) {
        Decomposition form =
                Engine.decompose(Entries.of(a), Options.of(relation).withMethod(Options.Method.EXACT));

        assertThat(form.certainty()).isEqualTo(Certainty.PROVED);
        Forms.assertCarries(form.transform(), a, form.canonical(), relation, 1e-20);
    }
}
