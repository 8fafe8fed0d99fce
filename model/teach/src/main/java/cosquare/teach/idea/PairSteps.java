package cosquare.teach.idea;

import cosquare.scene.figure.Fact;
import cosquare.scene.formula.Formula;
import cosquare.scene.text.Sentence;
import cosquare.solve.form.Eigenvalue;
import cosquare.solve.witness.Witness;
import cosquare.teach.story.Phase;
import cosquare.teach.story.StepId;
import java.util.List;
import java.util.Objects;

/** The blocks H₂ₘ(μ): a vector at a root, and its partner at the mirror. */
record PairSteps(Narration story, FoundVectors found) {
    /** {@code later} says whether another block of this root came before, and {@code explained} whether another pair did. */
    void add(Witness witness, boolean later, boolean explained) {
        int half = witness.length() / 2;
        int eigenvalue = story.answer.eigenvalueOf(witness.block());
        Eigenvalue root = story.answer.spectrum().get(eigenvalue);
        Formula mu = story.symbols.root(eigenvalue);
        Formula mirror = root.isPair() ? story.symbols.mirror(eigenvalue) : mu;
        Formula x = found.name(witness, 0);
        Formula y = found.name(witness, witness.length() - 1);
        List<Integer> subject = List.of(witness.block());
        story.step(
                StepId.of("pair-target", witness.block()),
                Phase.PAIRS,
                "pairs",
                subject,
                root.isPair() ? "pair" : "twin",
                story.root(eigenvalue));
        if (!explained) {
            story.say(
                            root.isPair() ? "pair.equations" : "twin.equations",
                            story.voice.math("(‹B› - z‹B›^{‹adj›})x = 0"),
                            mu,
                            mirror,
                            half)
                    .why(
                            half > 1
                                    ? List.of()
                                    : List.of(Formula.of(
                                            story.star
                                                    ? "[0 & 1 - z\\bar{\\mu} \\\\ \\mu - z & 0]"
                                                    : "[0 & 1 - z\\mu \\\\ \\mu - z & 0]")),
                            half == 1 ? "pair.why" : "pair.why.long")
                    .plane(found.table());
        }
        Sentence apart = story.voice.sayIf(later, "pair.apart");
        found.solve(witness, 0, mu, root.value(), "pair.solve", story.root(eigenvalue), x, apart);
        if (root.isPair()) {
            found.solve(
                    witness,
                    witness.length() - 1,
                    mirror,
                    Objects.requireNonNull(root.mirror()),
                    "pair.mirror",
                    story.root(mirror, Objects.requireNonNull(root.mirror())),
                    y,
                    apart);
        } else {
            story.say("twin.second", y).show(found.given(witness, witness.length() - 1));
        }
        if (half > 1) {
            chains(witness, mu);
        }
        story.step(StepId.of("partners", witness.block()), Phase.PAIRS, "pairs", subject, "partners");
        Narration.Draft zero = story.say(half == 1 ? "partners.zero" : "partners.zero.long")
                .plane(found.learn(witness, witness.vectors(), (r, c) -> (r < half) == (c < half)));
        if (half == 1) {
            zero.show(
                            story.writes(witness.vector(0))
                                    ? List.of(story.voice.math(
                                            "‹1›^{‹adj›}‹B›‹1› = 0, \\quad ‹2›^{‹adj›}‹B›‹2› = 0", x, y))
                                    : List.of())
                    .why("partners.zero.why");
        }
        Formula c = found.number(witness);
        Formula partner = found.name(witness, half);
        story.say("partners.pairing", c, x, partner)
                .show(found.pairing(witness, 0, half))
                .plane(found.learn(witness, witness.vectors(), (r, column) -> r < half));
        Formula barred = story.star ? Formula.of("\\bar{‹1›}", c) : c;
        Narration.Draft back =
                story.say("partners.back").plane(found.learn(witness, witness.vectors(), (r, column) -> true));
        if (story.writes(witness.vector(0))) {
            back.show(
                    "‹1›^{‹adj›}‹B›‹2› = ‹3›‹1›^{‹adj›}‹B›^{‹adj›}‹2› = ‹3›‹4› = ‹5›",
                    partner,
                    x,
                    mu,
                    barred,
                    root.value().number().multiply(story.star ? witness.value().conjugate() : witness.value()));
        }
        story.say(
                        half == 1 ? "partners.divide" : "partners.divide.long",
                        partner,
                        c,
                        mu,
                        story.answer.blocks().get(witness.block()))
                .show(
                        half > 1 || !story.writes(witness.vector(0))
                                ? List.of()
                                : List.of(
                                        story.voice.math(
                                                "‹1›^{‹adj›}‹B›\\frac{‹2›}{‹3›} = \\frac{‹3›}{‹3›} = 1", x, partner, c),
                                        story.voice.math(
                                                "(\\frac{‹2›}{‹3›})^{‹adj›}‹B›‹1› = \\frac{‹4›‹5›}{‹5›} = ‹6›",
                                                x,
                                                partner,
                                                c,
                                                mu,
                                                barred,
                                                root.value())))
                .revealing(Fact.found(subject));
        story.offer(new Trials(story).ofPair(witness));
    }

    /** The later vectors of the two chains. The second is continued from its end. */
    private void chains(Witness witness, Formula mu) {
        int half = witness.length() / 2;
        Narration.Draft first = story.say("pair.chain", half)
                .plane(found.learn(witness, witness.vectors(), (r, c) -> r < half && c < half));
        boolean writes = story.writes(witness.vector(0));
        for (int k = 1; k < (writes ? half : 2); k++) {
            first.show(
                            "(‹B› - ‹1›‹B›^{‹adj›})‹2› = ‹B›^{‹adj›}‹3›",
                            mu,
                            found.name(witness, k),
                            found.name(witness, k - 1))
                    .show(found.given(witness, k));
        }
        Narration.Draft second = story.say("pair.chain.back");
        for (int k = witness.length() - 2; k >= (writes ? half : witness.length() - 2); k--) {
            second.show(
                            "(‹B›^{‹adj›} - ‹1›‹B›)‹2› = ‹B›‹3›",
                            story.star ? Formula.of("\\bar{‹1›}", mu) : mu,
                            found.name(witness, k),
                            found.name(witness, k + 1))
                    .show(found.given(witness, k));
        }
    }
}
