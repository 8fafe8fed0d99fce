package cosquare.teach.hand;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.scene.figure.Fact;
import cosquare.scene.formula.Tex;
import cosquare.scene.style.Ink;
import cosquare.scene.text.Symbols;
import cosquare.solve.form.Block;
import cosquare.solve.form.Eigenvalue;
import cosquare.solve.form.Value;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.witness.Witness;
import cosquare.solve.working.Nearness;
import cosquare.teach.story.Caption;
import cosquare.teach.story.Line;
import cosquare.teach.story.Phase;
import cosquare.teach.story.Polynomials;
import cosquare.teach.story.StepId;
import cosquare.teach.story.Voice;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The working that finds the roots, and at each the vectors of its blocks. */
record RootWorking(HandContext desk) {
    void add() {
        Decomposition answer = desk.answer();
        if (answer.spectrum().isEmpty()) {
            return;
        }
        desk.working(StepId.of("special"), Phase.COSQUARE, "roots", this::determinant)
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
            for (Witness witness : desk.evidence().witnesses()) {
                if (answer.isAt(witness.block(), k)) {
                    vectors(witness, symbols.root(k), later);
                    later = true;
                }
            }
        }
    }

    private Matrix form() {
        return desk.evidence().regular();
    }

    private Matrix flipped() {
        return form().adjoint(desk.relation());
    }

    private Caption determinant() {
        Expansion expansion = new Expansion(form(), desk.relation());
        List<Polynomials.Root> roots = Polynomials.roots(desk.answer(), new Symbols(desk.answer()));
        List<Line> lines = new ArrayList<>(expansion.lines("‹B›", "‹B›^{‹adj›}"));
        Scalar lead = expansion.coefficients().get(form().rows());
        lines.add(Line.of().and(Polynomials.factored(lead, desk.answer().characteristic(), roots), Ink.TEXT));
        lines.add(Line.of().and(Polynomials.listed(roots), Ink.RAY));
        Voice voice = desk.voice();
        return voice.caption(
                "roots", lines, voice.say(desk.key("roots.mirror")), voice.sayIf(form().rows() > 2, "roots.minors"));
    }

    private void solve(StepId id, int eigenvalue, String name, Value root) {
        int nullity = desk.answer().spectrum().get(eigenvalue).sizes().size();
        desk.working(id, Phase.SPLIT, "vectors", () -> {
                    Matrix taken = flipped().scaled(root.number().negate());
                    Matrix pencil = Matrix.of(
                            taken.rows(), taken.rows(), (r, c) -> Nearness.sum(form().get(r, c), taken.get(r, c)));
                    String letters = "‹B› - " + name + " ‹B›^{‹adj›}";
                    return desk.voice()
                            .caption(
                                    "solve",
                                    RowReduction.lines(letters, pencil, pencil.rows() - nullity),
                                    Tex.equation(name, root),
                                    desk.voice().fill(letters),
                                    desk.voice().count("solve", nullity));
                })
                .about(desk.answer().blocksByEigenvalue().get(eigenvalue));
    }

    private void vectors(Witness witness, String root, boolean later) {
        Block block = desk.block(witness);
        Phase phase =
                block instanceof Block.Pair ? Phase.PAIRS : block instanceof Block.Ray ? Phase.SIGNS : Phase.GAMMA;
        Pairing pairing = new Pairing(desk, witness, "‹B›", form());
        Voice voice = desk.voice();
        String apart = voice.sayIf(later, "apart");
        desk.working(
                        StepId.of("vectors", witness.block()),
                        phase,
                        "vectors",
                        () -> block instanceof Block.Pair pair
                                ? pair(pairing, pair, root, apart)
                                : chain(pairing, root, apart))
                .finding(List.of(witness.block()));
        if (witness.needsCorrection()) {
            desk.working(StepId.of("correct", witness.block()), phase, "vectors", () -> correction(pairing))
                    .about(List.of(witness.block()));
        }
    }

    private Caption chain(Pairing pairing, String root, String apart) {
        Witness witness = pairing.witness();
        int length = witness.length();
        boolean star = desk.relation() == Relation.STAR;
        Scalar z = desk.answer()
                .spectrum()
                .get(desk.answer().eigenvalueOf(witness.block()))
                .value()
                .number();
        Matrix rising = form().plus(flipped().scaled(z)).scaled(star ? Gaussian.I : Gaussian.ONE);
        List<Line> lines = new ArrayList<>(List.of(Line.of(named(pairing, 0))));
        for (int k = 1; k < length; k++) {
            lines.add(Line.of(
                    "(‹B› - " + root + " ‹B›^{‹adj›})" + pairing.letter(k),
                    "= " + (star ? "i" : "") + "(‹B› + " + root + " ‹B›^{‹adj›})" + pairing.letter(k - 1),
                    HandFormulas.equal(rising.times(witness.vector(k - 1))) + "{:}\\quad",
                    named(pairing, k)));
        }
        lines.addAll(pairing.lines(length - 1, 0));
        Block block = desk.block(witness);
        if (block instanceof Block.Ray ray) {
            lines.add(Line.of().and(Tex.equation("\\lambda = w/|w|", ray.direction()), Ink.RAY));
            block = new Block.Ray(length, ray.direction());
        }
        if (!witness.needsCorrection()) {
            lines.addAll(lifted(witness));
        }
        Voice voice = desk.voice();
        return voice.caption(
                length == 1 ? "single" : "chain",
                lines,
                Tex.block(block),
                root,
                apart,
                voice.say(desk.key("side")),
                String.valueOf(length));
    }

    private Caption pair(Pairing pairing, Block.Pair block, String root, String apart) {
        Witness witness = pairing.witness();
        int half = block.size() / 2;
        String conjugate = desk.relation() == Relation.STAR ? root.replace("\\mu", "\\bar{\\mu}") : root;
        String own = desk.answer()
                        .spectrum()
                        .get(desk.answer().eigenvalueOf(witness.block()))
                        .isPair()
                ? "mirror"
                : "twin";
        List<Line> lines = new ArrayList<>();
        for (int k = 0; k < block.size(); k++) {
            String equation = k < half
                    ? "(‹B› - " + root + " ‹B›^{‹adj›})" + pairing.letter(k) + " = "
                            + (k == 0 ? "0" : "‹B›^{‹adj›}" + pairing.letter(k - 1))
                    : "(‹B›^{‹adj›} - " + conjugate + " ‹B›)" + pairing.letter(k) + " = "
                            + (k + 1 == block.size() ? "0" : "‹B›" + pairing.letter(k + 1));
            lines.add(Line.of(equation + "{:}\\quad", named(pairing, k)));
        }
        lines.addAll(pairing.lines(0, half));
        lines.addAll(lifted(witness));
        Voice voice = desk.voice();
        return voice.caption(
                "pair",
                lines,
                Tex.block(block),
                voice.say("pair." + own, root),
                apart,
                voice.sayIf(half > 1, "pair.long"));
    }

    private Caption correction(Pairing pairing) {
        Witness witness = pairing.witness();
        int length = witness.length();
        List<Line> lines = new ArrayList<>();
        lines.add(Line.of(
                "\\text{Pairings over }w{:}\\;",
                HandFormulas.matrix(form().congruence(witness.vectors(), desk.relation())
                        .scaled(witness.value().inverse()))));
        lines.add(Line.of()
                .and(
                        IntStream.range(0, length - 1)
                                .mapToObj(j -> HandFormulas.name("t", j)
                                        + HandFormulas.equal(
                                                witness.corrections().get(j)) + "\\quad")
                                .toList(),
                        Ink.LAYER));
        lines.add(Line.of("\\text{Now}")
                .and(
                        IntStream.range(1, length)
                                .mapToObj(k -> pairing.letter(k)
                                        + HandFormulas.equal(witness.straight().columns(k, k + 1)) + "\\quad")
                                .toList(),
                        Ink.TEXT));
        lines.addAll(lifted(witness));
        return desk.voice()
                .caption(
                        "correct",
                        lines,
                        (desk.relation() == Relation.STAR ? "\\Delta" : "\\Gamma") + "_{" + length + "}");
    }

    private static String named(Pairing pairing, int position) {
        return pairing.letter(position) + HandFormulas.equal(pairing.witness().vector(position));
    }

    /** The vectors in A's own coordinates, if those are not B's. */
    private List<Line> lifted(Witness witness) {
        if (desk.evidence().rest() == null) {
            return List.of();
        }
        Pairing pairing = new Pairing(desk, witness, "B", form());
        return List.of(Line.of(IntStream.range(0, witness.length())
                .mapToObj(k -> desk.vector(witness.block(), k) + " = R" + pairing.letter(k)
                        + HandFormulas.equal(witness.columns().columns().columns(k, k + 1)) + "\\quad")
                .toArray(String[]::new)));
    }
}
