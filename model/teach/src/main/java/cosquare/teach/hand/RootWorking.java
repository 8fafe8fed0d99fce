package cosquare.teach.hand;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.scene.figure.Fact;
import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Numbers;
import cosquare.scene.formula.Operator;
import cosquare.scene.style.Ink;
import cosquare.scene.text.Sentence;
import cosquare.scene.text.Symbols;
import cosquare.solve.form.Block;
import cosquare.solve.form.Eigenvalue;
import cosquare.solve.form.Value;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.witness.Witness;
import cosquare.solve.working.Nearness;
import cosquare.solve.working.RowReduction;
import cosquare.teach.story.Calculations;
import cosquare.teach.story.Caption;
import cosquare.teach.story.Expansion;
import cosquare.teach.story.Phase;
import cosquare.teach.story.Polynomials;
import cosquare.teach.story.StepId;
import cosquare.teach.story.Voice;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The working that finds the roots, and at each the vectors of its blocks. */
record RootWorking(HandContext context) {
    void add() {
        Decomposition answer = context.answer();
        if (answer.spectrum().isEmpty()) {
            return;
        }
        context.working(StepId.of("special"), Phase.COSQUARE, "roots", this::determinant)
                .revealing(List.of(Fact.Overall.EIGENVALUES, Fact.Overall.MIRRORS));
        Symbols symbols = new Symbols(answer);
        for (int k = 0; k < answer.spectrum().size(); k++) {
            Eigenvalue root = answer.spectrum().get(k);
            solve(StepId.of("solve", k, 0), k, symbols.root(k), root.value());
            Value mirror = root.mirror();
            if (mirror != null) {
                solve(StepId.of("solve", k, 1), k, symbols.mirror(k), mirror);
            }
            boolean later = false;
            for (Witness witness : context.evidence().witnesses()) {
                if (answer.isAt(witness.block(), k)) {
                    vectors(witness, context.voice().with("z", symbols.root(k)), later);
                    later = true;
                }
            }
        }
    }

    private Matrix form() {
        return context.evidence().regular();
    }

    private Caption determinant() {
        Voice voice = context.voice();
        Expansion expansion = new Expansion(form(), context.relation());
        List<Polynomials.Root> roots = Polynomials.roots(context.answer(), new Symbols(context.answer()));
        List<Formula> lines =
                new ArrayList<>(List.of(voice.math("‹B› - z‹B›^{‹adj›} = ‹1›", Compose.matrix(expansion.pencil()))));
        lines.addAll(expansion.minors());
        lines.add(voice.math("\\det(‹B› - z‹B›^{‹adj›}) = ‹1›", expansion.expanded()));
        lines.add(Formula.of(
                "= ‹1›",
                Polynomials.factored(
                        expansion.coefficients().get(form().rows()),
                        context.answer().characteristic(),
                        roots)));
        lines.add(Polynomials.listed(roots).inked(Ink.RAY));
        return voice.caption(
                "roots", lines, voice.say(context.key("roots.mirror")), voice.sayIf(form().rows() > 2, "roots.minors"));
    }

    private void solve(StepId id, int eigenvalue, Formula name, Value root) {
        int nullity = context.answer().spectrum().get(eigenvalue).sizes().size();
        Voice voice = context.voice();
        context.working(id, Phase.SPLIT, "vectors", () -> {
                    RowReduction reduction = RowReduction.of(
                            Nearness.pencil(form(), root.number(), context.relation()), form().rows() - nullity);
                    Formula letters = voice.math("‹B› - ‹1›‹B›^{‹adj›}", name);
                    List<Formula> lines = new ArrayList<>(List.of(Calculations.equation(letters, reduction.start())));
                    lines.addAll(Calculations.lines(reduction));
                    return voice.caption(
                            "solve",
                            lines,
                            voice.math("‹1› = ‹2›", name, root),
                            letters,
                            voice.count("solve", nullity));
                })
                .about(context.answer().blocksByEigenvalue().get(eigenvalue));
    }

    /** In the voice, ‹z› is the witness's root. */
    private void vectors(Witness witness, Voice voice, boolean later) {
        Block block = context.block(witness);
        Phase phase =
                block instanceof Block.Pair ? Phase.PAIRS : block instanceof Block.Ray ? Phase.SIGNS : Phase.GAMMA;
        Sentence apart = voice.sayIf(later, "apart");
        context.working(
                        StepId.of("vectors", witness.block()),
                        phase,
                        "vectors",
                        () -> block instanceof Block.Pair ? pair(witness, voice, apart) : chain(witness, voice, apart))
                .finding(List.of(witness.block()));
        if (witness.needsCorrection()) {
            context.working(StepId.of("correct", witness.block()), phase, "vectors", () -> correction(witness))
                    .about(List.of(witness.block()));
        }
    }

    private Eigenvalue root(Witness witness) {
        return context.answer().spectrum().get(context.answer().eigenvalueOf(witness.block()));
    }

    private Caption chain(Witness witness, Voice voice, Sentence apart) {
        int length = witness.length();
        boolean star = context.relation() == Relation.STAR;
        Matrix rising = Nearness.pencil(form(), root(witness).value().number().negate(), context.relation())
                .scaled(star ? Gaussian.I : Gaussian.ONE);
        List<Formula> lines = new ArrayList<>(List.of(named(witness, 0)));
        for (int k = 1; k < length; k++) {
            lines.add(voice.math(
                    "(‹B› - ‹z›‹B›^{‹adj›})‹1› = ‹2› = ‹3›: ‹4›",
                    context.local(witness, k),
                    Compose.times(
                            star ? Numbers.I : Numbers.ONE,
                            voice.math("(‹B› + ‹z›‹B›^{‹adj›})‹1›", context.local(witness, k - 1))),
                    Nearness.tidy(rising.times(witness.vector(k - 1))),
                    named(witness, k)));
        }
        lines.addAll(pairing(witness, length - 1, 0));
        Block block = context.block(witness);
        if (block instanceof Block.Ray ray) {
            lines.add(Formula.of("\\lambda = w/|w| = ‹1›", ray.direction()).inked(Ink.RAY));
            block = new Block.Ray(length, ray.direction());
        }
        if (!witness.needsCorrection()) {
            lines.addAll(lifted(witness));
        }
        return voice.caption(
                length == 1 ? "single" : "chain", lines, block, apart, voice.say(context.key("side")), length);
    }

    private Caption pair(Witness witness, Voice voice, Sentence apart) {
        int half = witness.length() / 2;
        Formula conjugate = context.relation() == Relation.STAR ? voice.math("\\bar{‹z›}") : voice.math("‹z›");
        List<Formula> lines = new ArrayList<>();
        for (int k = 0; k < witness.length(); k++) {
            Formula x = context.local(witness, k);
            Formula equation = k < half
                    ? voice.math(
                            "(‹B› - ‹z›‹B›^{‹adj›})‹1› = ‹2›",
                            x,
                            k == 0 ? Numbers.ZERO : voice.math("‹B›^{‹adj›}‹1›", context.local(witness, k - 1)))
                    : voice.math(
                            "(‹B›^{‹adj›} - ‹3›‹B›)‹1› = ‹2›",
                            x,
                            k + 1 == witness.length()
                                    ? Numbers.ZERO
                                    : voice.math("‹B›‹1›", context.local(witness, k + 1)),
                            conjugate);
            lines.add(Compose.joined(Operator.COLON, equation, named(witness, k)));
        }
        lines.addAll(pairing(witness, 0, half));
        lines.addAll(lifted(witness));
        return voice.caption(
                "pair",
                lines,
                context.block(witness),
                voice.say(root(witness).isPair() ? "pair.mirror" : "pair.twin"),
                apart,
                voice.sayIf(half > 1, "pair.long"));
    }

    /** The number w that settles a block, multiplied out. */
    private List<Formula> pairing(Witness witness, int left, int right) {
        Matrix image = Nearness.tidy(form().times(witness.vector(right)));
        Formula product = context.voice().math("‹B›‹1›", context.local(witness, right));
        Matrix row = Nearness.tidy(witness.vector(left).adjoint(context.relation()));
        return List.of(
                Calculations.equation(product, image),
                context.voice()
                        .math(
                                "w = ‹1›^{‹adj›}(‹2›) = ‹3› = ‹4›",
                                context.local(witness, left),
                                product,
                                Calculations.multipliedOut(row, image).inked(Ink.LAYER),
                                Numbers.number(witness.value()).inked(Ink.LAYER)));
    }

    private Caption correction(Witness witness) {
        int length = witness.length();
        List<Formula> lines = new ArrayList<>(List.of(
                Formula.of(
                        "\\text{Pairings over } w: ‹1›",
                        Nearness.tidy(form().congruence(witness.vectors(), context.relation())
                                .scaled(witness.value().inverse()))),
                row(
                                0,
                                length - 1,
                                j -> Formula.of(
                                        "t_{‹1›} = ‹2›",
                                        j + 1,
                                        witness.corrections().get(j)))
                        .inked(Ink.LAYER),
                Formula.of(
                        "\\text{Now } ‹1›",
                        row(
                                1,
                                length,
                                k -> Formula.of(
                                        "‹1› \\leftarrow ‹2›",
                                        context.local(witness, k),
                                        Nearness.tidy(witness.straight().columns(k, k + 1)))))));
        lines.addAll(lifted(witness));
        return context.voice()
                .caption(
                        "correct",
                        lines,
                        Formula.of(context.relation() == Relation.STAR ? "\\Delta_{‹1›}" : "\\Gamma_{‹1›}", length));
    }

    private static Formula row(int from, int to, IntFunction<Formula> each) {
        return Compose.joined(
                Operator.AND, IntStream.range(from, to).mapToObj(each).toList());
    }

    private Formula named(Witness witness, int position) {
        return Calculations.equation(context.local(witness, position), witness.vector(position));
    }

    /** The vectors in A's own coordinates, if those are not B's. */
    private List<Formula> lifted(Witness witness) {
        return context.evidence().rest() == null
                ? List.of()
                : List.of(row(
                        0,
                        witness.length(),
                        k -> Calculations.equation(
                                Formula.of("‹1› = R‹2›", context.vector(witness.block(), k), context.local(witness, k)),
                                witness.columns().columns().columns(k, k + 1))));
    }
}
