package cosquare.teach.tell;

import static cosquare.solve.Forms.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Rounded;
import cosquare.scene.formula.Formula;
import cosquare.scene.text.Symbols;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Options;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.trace.Move;
import cosquare.solve.trace.Summand;
import cosquare.solve.working.Pass;
import cosquare.solve.working.Working;
import cosquare.teach.story.Beat;
import cosquare.teach.story.Calculations;
import cosquare.teach.story.Phase;
import cosquare.teach.story.Quadratics;
import cosquare.teach.story.Step;
import cosquare.teach.story.StepMatrices;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class EquationsTest {
    @Property(tries = 450, seed = "2")
    void everyEquationThatADepthShowsIsTrue(
            @ForAll @IntRange(max = 3) int kind,
            @ForAll @IntRange(min = 1, max = 6) int order,
            @ForAll Relation relation,
            @ForAll long seed,
            @ForAll Options.Route route,
            @ForAll Depth depth) {

        Decomposition form = Engine.decompose(
                Matrices.of(kind, order, relation, seed), Options.of(relation).withRoute(route));
        assertThat(read(form, depth, seed).checked()).isPositive();
    }

    @Property(tries = 80, seed = "3")
    void soIsEveryEquationOfARealQuadraticForm(@ForAll @IntRange(min = 1, max = 6) int order, @ForAll long seed) {
        Decomposition form = Engine.decompose(
                Matrices.symmetric(order, seed), Options.of(Relation.STAR).withReal(true));
        assertThat(read(form, Depth.IDEA, seed).checked()).isPositive();
    }

    @Test
    void aWrongNumberAndAnUnknownLetterAreCaught() {
        EquationChecker checker = read(solve("[0 2; 2 3-i]", Relation.STAR), Depth.HAND, 0);
        assertThat(checker.checked()).isGreaterThanOrEqualTo(14);
        assertThatThrownBy(() -> checker.check(List.of(Formula.of("x_{2}^{*}Ax_{1} = 17"))))
                .hasMessageContaining("side 1");
        assertThatThrownBy(() -> checker.check(List.of(Formula.of("AQ = A"))))
                .hasMessageContaining("cannot evaluate Q");
    }

    static EquationChecker read(Decomposition form, Depth depth, long seed) {
        EquationChecker checker = new EquationChecker();
        for (Step step : depth.tell(form).steps()) {
            Map<Formula, Matrix> letters = everywhere(form, step);
            List<Integer> sizes = depth == Depth.PAPER ? paper(form, step, letters) : List.of();
            if (depth != Depth.PAPER) {
                worked(form, step, letters);
            }
            try {
                if (depth == Depth.IDEA) {
                    idea(form, step, letters);
                }
                checker.startStep(letters, sizes);
                if (step.id().topic().equals("links")) {
                    // The rule of a chain is stated a beat before its next vector is found.
                    checker.check(step.caption().lines());
                }

                for (Beat beat : step.caption().beats()) {
                    checker.check(beat.lines());
                    beat.asides().forEach(aside -> checker.check(aside.lines()));
                }
                step.trials().values().forEach(trial -> {
                    checker.startStep(letters, sizes);
                    checker.check(trial.apply(seed).lines());
                });
            } catch (AssertionError e) {
                throw new AssertionError(form.matrix() + ", " + step.id().name() + ": " + e.getMessage(), e);
            }
        }
        return checker;
    }

    private static Map<Formula, Matrix> everywhere(Decomposition form, Step step) {
        Map<Formula, Matrix> letters = new HashMap<>(Map.of(
                Formula.of("A"), form.matrix(), Formula.of("S"), step.transform(), Formula.of("C"), form.canonical()));
        Symbols symbols = new Symbols(form);
        for (int k = 0; k < form.spectrum().size(); k++) {
            Summand summand = form.trace().summands().get(k);
            letters.put(
                    symbols.root(k).bare(),
                    Evaluation.number(summand.eigenvalue().value().number()));
            if (summand.candidate() != null) {
                letters.put(
                        symbols.candidate(k),
                        Evaluation.number(summand.candidate().number()));
            }
        }
        return letters;
    }

    private static void worked(Decomposition form, Step step, Map<Formula, Matrix> letters) {
        letters.put(Formula.of("B"), Working.evidence(form).regular());
        if (step.id().topic().equals("null") && !step.id().name().contains("more")) {
            int corner =
                    form.trace().regularization().rounds().get(places(step)[0]).order();
            Pass pass = Working.of(form).orElseThrow().peeling().get(3 * places(step)[0]);
            letters.put(Formula.of("K"), pass.before().matrix().block(0, corner, 0, corner));
        }
    }

    /** The basis vectors, and arbitrary values for the letters of a claim that is general. */
    private static void idea(Decomposition form, Step step, Map<Formula, Matrix> letters) {
        int n = form.matrix().rows();
        int rank = Working.evidence(form).regular().rows();
        Random random = new Random(n);
        Matrix.Cells any = (r, c) -> new Rounded(random.nextGaussian(), random.nextGaussian());
        for (int k = 0; k < n; k++) {
            letters.put(Calculations.name("e", k), Matrix.identity(n).columns(k, k + 1));
            letters.put(Calculations.name("s", k), step.transform().columns(k, k + 1));
        }
        switch (step.id().topic()) {
            case "blocks" ->
                letters.putAll(Map.of(Formula.of("a"), Matrix.of(1, 1, any), Formula.of("x"), Matrix.of(rank, 1, any)));
            case "corner" ->
                Stream.of("p", "q", "r").forEach(name -> letters.put(new Formula.Letter(name), Matrix.of(1, 1, any)));
            case "chain" -> {
                Matrix a = Matrix.of(1, 1, any);
                Matrix b = Matrix.of(1, 1, any);
                letters.putAll(Map.of(
                        Formula.of("a"),
                        a,
                        Formula.of("b"),
                        b,
                        Formula.of("t"),
                        b.times(a.inverse()).map(ratio -> ratio.add(ratio.conjugate())),
                        Formula.of("\\lambda"),
                        Evaluation.number(Rounded.polar(1, 2))));
            }
            case "test" -> letters.put(Formula.of(rank == n ? "S" : "P"), Matrix.of(rank, rank, any));
            case "target" ->
                letters.putAll(Map.of(
                        Formula.of("\\lambda"),
                        Evaluation.number(Rounded.polar(1, 2)),
                        Formula.of("\\mu"),
                        Matrix.of(1, 1, any)));
            default -> {}
        }
        if (form.options().real()) {
            Quadratics.variables(n)
                    .forEach(variable ->
                            letters.put(variable.bare(), Evaluation.number(new Rounded(random.nextGaussian(), 0))));
            Matrix point = Matrix.of(
                    n,
                    1,
                    (r, c) -> letters.get(Quadratics.variables(n).get(r).bare()).get(0, 0));
            letters.put(Formula.of("q"), form.matrix().congruence(point, Relation.TRANSPOSE));
        }
    }

    private static int[] places(Step step) {
        return Arrays.stream(step.id().name().replaceFirst("/more.*", "").split("/"))
                .skip(1)
                .mapToInt(place -> Integer.parseInt(place) - 1)
                .toArray();
    }

    /** The matrices on show and those of the solver's record. It returns the sizes that N stands for. */
    private static List<Integer> paper(Decomposition form, Step step, Map<Formula, Matrix> letters) {
        List<Summand> summands = form.trace().summands();
        letters.put(Formula.of("B"), form.trace().regularization().regular());
        IntStream.range(0, summands.size())
                .forEach(k ->
                        letters.put(Calculations.name("B", k), summands.get(k).form()));
        StepMatrices shown = step.scene().orElseThrow();
        Stream.concat(Stream.of(shown.after(), shown.before()), shown.named().stream())
                .filter(panel -> !panel.label().equals(Formula.of("S")))
                .forEach(panel -> letters.put(panel.label(), panel.matrix()));
        if (step.phase().compareTo(Phase.SPLIT) <= 0 || step.phase() == Phase.RESULT) {
            return List.of();
        }
        Summand summand = summands.get(places(step)[0]);
        Matrix before = shown.before().matrix();
        IntStream.range(0, before.rows())
                .forEach(k -> letters.put(Formula.of("w_{‹1›}", 11 * (k + 1)), before.block(k, k + 1, k, k + 1)));
        switch (step.id().topic()) {
            case "straighten" -> {
                List<Integer> sizes = summand.eigenvalue().sizes();
                int from = sizes.subList(0, places(step)[1]).stream()
                        .mapToInt(size -> size)
                        .sum();
                int to = from + sizes.get(places(step)[1]);
                letters.put(
                        Formula.of("U"),
                        before.block(from, to, from, to)
                                .scaled(before.get(from, from).inverse()));
            }
            case "quotient" -> {
                Move.TriedCandidate tried =
                        (Move.TriedCandidate) summand.moves().get(places(step)[1]);
                int from = tried.parts().subList(0, tried.part()).stream()
                        .mapToInt(size -> size)
                        .sum();
                int to = from + tried.parts().get(tried.part());
                letters.put(Formula.of("G"), before.block(from, to, from, to));
                return tried.sizes();
            }
            case "sign" -> {
                int first = places(step)[1];
                int count = summand.moves(Move.ChoseSign.class)
                        .filter(sign -> sign.block() == first)
                        .findFirst()
                        .orElseThrow()
                        .count();
                return summand.places().subList(first, first + count).stream()
                        .map(place -> summand.blocks().get(place).size())
                        .toList();
            }
            // The record keeps only the eigenvalue of M. The lemma holds for any G with the block's cosquare.
            case "root" ->
                letters.put(
                        Formula.of("G"),
                        summand.blocks().get(places(step)[1]).matrix().scaled(Gaussian.of(2, 1)));
            default -> {}
        }
        return summand.eigenvalue().sizes();
    }
}
