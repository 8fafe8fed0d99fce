package cosquare.teach.idea;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.analysis.generate.Seeds;
import cosquare.scene.figure.Cue;
import cosquare.scene.figure.Point;
import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Formula;
import cosquare.solve.form.Block;
import cosquare.solve.form.Value;
import cosquare.solve.witness.Witness;
import cosquare.solve.working.Operation;
import cosquare.solve.working.Tableau;
import cosquare.solve.working.Working;
import cosquare.teach.story.Calculations;
import cosquare.teach.story.Expansion;
import cosquare.teach.story.Polynomials;
import cosquare.teach.story.Trial;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.stream.Stream;

/** Lets the user try to break a step's claim, with another vector or another basis. Each outcome is multiplied out. */
record Trials(Narration story) {
    /** Up to this order the table of a new basis is written. */
    private static final int LARGEST = 5;

    private Map<Trial.Kind, LongFunction<Trial>> offer(Map<Trial.Kind, Function<Random, Trial>> trials) {
        Map<Trial.Kind, LongFunction<Trial>> offered = new EnumMap<>(Trial.Kind.class);
        if (story.working.isPresent() && form().rows() <= LARGEST) {
            trials.forEach((kind, trial) -> offered.put(kind, seed -> trial.apply(Seeds.random(seed))));
        }
        return offered;
    }

    private Matrix form() {
        return story.evidence.regular();
    }

    /** A few shears of a diagonal of units, which is never I. */
    private Matrix basis(Random random) {
        int n = form().rows();
        IntFunction<Gaussian> unit = k -> Gaussian.I.pow(story.quadratic ? 2 * k : k);
        Matrix basis = Matrix.of(n, n, (r, c) -> r == c ? unit.apply(random.nextInt(4)) : Gaussian.ZERO);
        for (int k = 0; k < n; k++) {
            basis = new Operation.Add(k, (k + 1 + random.nextInt(n - 1)) % n, unit.apply(random.nextInt(4)))
                    .onColumns(basis);
        }
        return basis;
    }

    private static Formula moved(Matrix table) {
        return Formula.of("\\text{In a new basis: } ‹1›", Calculations.equation(Formula.of("D"), table));
    }

    Map<Trial.Kind, LongFunction<Trial>> ofRoots() {
        return offer(Map.of(Trial.Kind.BASIS, random -> {
            Matrix table = form().congruence(basis(random), story.relation);
            Scalar lead = new Expansion(table, story.relation).coefficients().get(table.rows());
            Formula factors = Polynomials.factored(
                    lead, story.answer.characteristic(), Polynomials.roots(story.answer, story.symbols));
            return new Trial(
                    List.of(moved(table), story.voice.math("\\det(D - zD^{‹adj›}) = ‹1›", factors)),
                    story.words("trial.roots"),
                    List.of());
        }));
    }

    Map<Trial.Kind, LongFunction<Trial>> ofChain(Witness chain) {
        return offer(Map.of(
                Trial.Kind.VECTOR,
                        random -> ofNumber(story.voice.math("‹B›"), form(), chain.vectors(), random, List.of()),
                Trial.Kind.BASIS,
                        random -> {
                            Matrix basis = basis(random);
                            Matrix table = form().congruence(basis, story.relation);
                            return ofNumber(
                                    Formula.of("D"),
                                    table,
                                    basis.solve(chain.vectors()),
                                    random,
                                    List.of(moved(table)));
                        }));
    }

    /** A chain stays one when it is scaled, and when each vector takes on the same multiple of the one below. */
    private Trial ofNumber(Formula name, Matrix table, Matrix given, Random random, List<Formula> before) {
        int k = given.columns();
        Gaussian multiple =
                Gaussian.of(1 + random.nextInt(2), random.nextInt(3), 2).multiply(Gaussian.I.pow(random.nextInt(4)));
        Matrix chain = given.times(Matrix.identity(k)
                .scaled(multiple)
                .plus(Block.jordan(k, Gaussian.ZERO).scaled(Gaussian.of(random.nextInt(3) - 1L))));
        Scalar value = table.congruence(chain, story.relation).get(k - 1, 0);
        Formula pairing = story.voice.math(
                "‹1›^{‹adj›}‹2›‹3›", Compose.numbered("y", k - 1, k), name, Compose.numbered("y", 0, k));
        return new Trial(
                Stream.concat(before.stream(), Stream.of(WitnessCaption.line("y", chain, pairing, value)))
                        .toList(),
                story.words("trial.side", story.words(k == 1 ? "trial.vector" : "trial.chain")),
                List.of(new Cue.Landing(Point.of(Value.of(value)), pairing)));
    }

    Map<Trial.Kind, LongFunction<Trial>> ofPair(Witness pair) {
        return offer(Map.of(Trial.Kind.BASIS, random -> {
            Matrix basis = basis(random);
            Matrix table = form().congruence(basis, story.relation);
            Matrix both = basis.solve(Matrix.beside(
                    pair.vector(0),
                    pair.vector(pair.length() / 2).scaled(pair.value().inverse())));
            Matrix pairings = table.congruence(both, story.relation);
            return new Trial(
                    List.of(
                            moved(table),
                            story.voice.math(
                                    "x = ‹1›, \\quad y = ‹2›, \\quad x^{‹adj›}Dy = ‹3›, \\quad y^{‹adj›}Dx = ‹4›",
                                    both.columns(0, 1),
                                    both.columns(1, 2),
                                    pairings.get(0, 1),
                                    pairings.get(1, 0))),
                    story.words("trial.pair"),
                    List.of());
        }));
    }

    Map<Trial.Kind, LongFunction<Trial>> ofSquares() {
        return !form().isRational()
                ? Map.of()
                : offer(Map.of(Trial.Kind.BASIS, random -> {
                    Matrix basis = basis(random);
                    Matrix table = form().congruence(basis, story.relation);
                    Working working = Working.from(story.answer, new Tableau(story.relation, table, basis))
                            .orElseThrow();
                    return new Trial(
                            List.of(
                                    moved(table),
                                    Formula.of(
                                            "\\text{Cleared: } ‹1›",
                                            working.after(working.untilScaling())
                                                    .matrix())),
                            story.words("trial.squares"),
                            List.of());
                }));
    }
}
