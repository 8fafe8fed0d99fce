package cosquare.teach.idea;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.scene.diagram.Diagram;
import cosquare.scene.figure.Cue;
import cosquare.scene.figure.Fact;
import cosquare.scene.figure.Point;
import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Numbers;
import cosquare.scene.formula.Operator;
import cosquare.solve.form.Block;
import cosquare.solve.form.Eigenvalue;
import cosquare.solve.form.Value;
import cosquare.solve.witness.Witness;
import cosquare.solve.working.Nearness;
import cosquare.teach.story.Calculations;
import cosquare.teach.story.Phase;
import cosquare.teach.story.StepId;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The blocks λΔₖ and Γₖ: each vector is derived from the block, and one number settles the ray. */
record ChainSteps(Narration story, FoundVectors found) {
    private Phase phase() {
        return story.star ? Phase.SIGNS : Phase.GAMMA;
    }

    private void step(StepId id, List<Integer> subject, String key, Object... fillers) {
        story.step(id, phase(), "chains", subject, key, fillers);
    }

    /** A regular part that is a single number. */
    void lone(Witness witness) {
        step(StepId.of("chain", witness.block()), List.of(witness.block()), "lone");
        Narration.Draft beat = story.say("lone.value", found.number(witness))
                .show("‹1› = ‹2›", found.number(witness), witness.value())
                .plane(List.of())
                .moving(landing(witness));
        if (story.answer.blocks().get(witness.block()) instanceof Block.Ray ray) {
            beat = story.say("lone.ray", Numbers.angle(ray.direction(), true), found.number(witness))
                    .moving(new Cue.Ended(landing(witness)));
        }
        beat.revealing(Fact.found(List.of(witness.block())));
    }

    private Cue landing(Witness witness) {
        return new Cue.Landing(
                Point.of(Value.of(witness.value())),
                Compose.joined(Operator.EQUALS, found.number(witness), Numbers.brief(Value.of(witness.value()))));
    }

    /** The two rays that the root of this eigenvalue allows. */
    private void halve(int eigenvalue, boolean first) {
        Value root = story.answer.spectrum().get(eigenvalue).value();
        Value candidate = Objects.requireNonNull(
                story.answer.trace().summands().get(eigenvalue).candidate());
        double angle = root.number().argument();
        Value half = Math.cos(candidate.angle() - angle / 2) > 0 ? candidate : candidate.negate();
        if (first) {
            step(StepId.of("halve"), List.of(), "halve", story.root(eigenvalue));
        }
        story.say(
                        first ? "halve.square" : "halve.again",
                        story.root(eigenvalue),
                        Numbers.angle(root, true),
                        Numbers.angle(half, true),
                        Numbers.angle(half.negate(), true))
                .plane(List.of())
                .revealing(List.of(new Fact.Candidates(eigenvalue)))
                .moving(new Cue.Halving(angle, 0.45));
        if (first) {
            story.say("halve.open").moving(new Cue.Ended(new Cue.Halving(angle, 0.45)));
        }
    }

    /** {@code explained} says whether the reason for the equations has been given already, for a chain of this kind. */
    void add(Witness witness, List<Witness> earlier, boolean explained) {
        int k = witness.length();
        int eigenvalue = story.answer.eigenvalueOf(witness.block());
        Eigenvalue root = story.answer.spectrum().get(eigenvalue);
        Formula z = story.symbols.root(eigenvalue);
        List<Integer> subject = List.of(witness.block());
        boolean halves = story.star && earlier.isEmpty();
        if (halves && eigenvalue == 0) {
            halve(eigenvalue, true);
        }
        step(
                StepId.of(k == 1 ? "chain" : "links", witness.block()),
                subject,
                k == 1 ? "single" : "links",
                story.root(eigenvalue),
                k);
        if (halves && eigenvalue > 0) {
            halve(eigenvalue, false);
        }
        if (!explained) {
            story.say(
                            k == 1 ? "single.equation" : "links.equation",
                            story.voice.math("(‹B› - ‹1›‹B›^{‹adj›})x = 0", z),
                            story.root(eigenvalue))
                    .why(k == 1 ? "single.why" : "links.why", z)
                    .plane(found.table());
        }
        String choice = root.sizes().size() == 1
                ? (k == 1 ? "single.solve" : "links.solve")
                : earlier.isEmpty() ? "choose.first" : "choose.later";
        Narration.Draft solved = found.solve(
                witness,
                0,
                z,
                root.value(),
                choice,
                story.root(eigenvalue),
                found.name(witness, 0),
                story.words(k == 1 ? "choose.value" : "choose.chain", k));
        if (story.writes(witness.vector(0)) && !earlier.isEmpty()) {
            Witness before = earlier.get(earlier.size() - 1);
            solved.show("‹1›^{‹adj›}‹B›‹2› = 0", found.name(before, before.length() - 1), found.name(witness, 0));
        }
        if (k > 1) {
            links(witness, z, root, explained);
            step(StepId.of("chain", witness.block()), subject, "settle");
        }
        settle(witness, root, explained);
        if (k > 1 && story.writes(witness.vectors())) {
            straighten(witness);
        } else {
            found.learn(witness, witness.straight(), (r, c) -> true);
        }
    }

    private void links(Witness witness, Formula z, Eigenvalue root, boolean explained) {
        Matrix form = story.evidence.regular();
        Formula unit = story.star ? Numbers.I : Numbers.ONE;
        if (!explained) {
            story.say("links.rule")
                    .show(
                            story.star
                                    ? "\\Delta_{2} - \\Delta_{2}^{*} = [0 & 0 \\\\ 0 & 2i], \\quad \\Delta_{2} + \\Delta_{2}^{*} = [0 & 2 \\\\ 2 & 0]"
                                    : "\\Gamma_{2} + \\Gamma_{2}^{T} = [0 & 0 \\\\ 0 & 2], \\quad \\Gamma_{2} - \\Gamma_{2}^{T} = [0 & -2 \\\\ 2 & 0]")
                    .picture(Candidates.blocks(story, 2).lighting(1));
        }
        Matrix rising =
                story.writes(form) ? Nearness.pencil(form, root.value().number().negate(), story.relation) : form;
        for (int k = 1; k < (story.writes(form) ? witness.length() : 2); k++) {
            Formula equation = Compose.joined(
                    Operator.EQUALS,
                    story.voice.math("(‹B› - ‹1›‹B›^{‹adj›})‹2›", z, found.name(witness, k)),
                    Compose.times(unit, story.voice.math("(‹B› + ‹1›‹B›^{‹adj›})‹2›", z, found.name(witness, k - 1))));
            Formula x = found.name(witness, k);
            Narration.Draft beat = story.say(
                            k == 1 && !explained ? "links.carry" : k == 1 ? "links.next" : "links.again",
                            x,
                            found.name(witness, k - 1))
                    .plane(found.table());
            if (k == 1 && !explained) {

                beat.show(List.of(equation)).why("links.carry.why");
                beat = story.say("links.next", x, found.name(witness, 0))
                        .moving(new Cue.Ringing(Point.of(root.value())));
            } else {
                beat.show(List.of(equation));
            }
            if (story.writes(form)) {
                Matrix right = Nearness.tidy(
                        rising.times(witness.vector(k - 1)).scaled(story.star ? Gaussian.I : Gaussian.ONE));
                beat.show(
                                "‹1›‹2› = ‹3›",
                                Nearness.tidy(Nearness.pencil(form, root.value().number(), story.relation)),
                                x,
                                right)
                        .show(found.given(witness, k))
                        .how(
                                List.of(
                                        Calculations.equation(story.voice.math("‹B› + ‹1›‹B›^{‹adj›}", z), rising),
                                        Formula.of(
                                                "‹1› = ‹2›",
                                                Compose.times(
                                                        unit,
                                                        Formula.of(
                                                                "‹1›‹2›",
                                                                rising,
                                                                Nearness.tidy(witness.vector(k - 1)))),
                                                right)),
                                "how.link");
            }
        }
    }

    private void settle(Witness witness, Eigenvalue root, boolean explained) {
        int k = witness.length();
        Formula c = found.number(witness);
        Narration.Draft beat = story.say(
                        k == 1 ? "settle.value" : "settle.corner",
                        c,
                        found.name(witness, k - 1),
                        found.name(witness, 0))
                .show(found.pairing(witness, k - 1, 0))
                .plane(found.learn(witness, witness.vectors(), (row, column) -> row == k - 1 && column == 0))
                .moving(landing(witness));
        story.offer(new Trials(story).ofChain(witness));
        Set<Fact> block = Fact.found(List.of(witness.block()));
        if (!(story.answer.blocks().get(witness.block()) instanceof Block.Ray ray)) {
            beat = story.say("settle.gamma", c, story.answer.blocks().get(witness.block()))
                    .revealing(block);
            if (k > 1 && root.sizes().size() == 1) {
                beat.why("settle.gamma.why");
            }
            return;
        }
        Formula kept = Numbers.angle(ray.direction(), true);
        Formula rival = Numbers.angle(ray.direction().negate(), true);
        if (Collections.frequency(root.sizes(), k) > 1) {
            beat.revealing(block);
            story.say("settle.side", c, kept).moving(new Cue.Ended(landing(witness)));
            return;
        }
        if (!explained && k == 2 && root.sizes().size() == 1) {
            story.say("settle.two")
                    .show(
                            "[a & b \\\\ 0 & a]^{*}\\lambda[0 & 1 \\\\ 1 & i][a & b \\\\ 0 & a] = |a|^{2}\\lambda[0 & 1 \\\\ 1 & i + t]")
                    .show("t = b/a + \\bar{b}/\\bar{a}")
                    .why("settle.two.why");
            story.say("settle.two.corner", c)
                    .moving(new Cue.Sliding(ray.direction().angle()));
        } else if (!explained) {
            beat = story.say(
                            root.sizes().size() > 1 ? "settle.mixed" : k == 1 ? "settle.multiple" : "settle.other",
                            c,
                            found.name(witness, k - 1))
                    .moving(new Cue.Sliding(Point.of(Value.of(witness.value())).angle()));
            if (k > 1 && root.sizes().size() == 1) {
                beat.why("settle.other.why", found.name(witness, 0));
            }
        }
        beat = story.say(k == 1 ? "settle.ray" : "settle.ray.chain", c, kept, rival, k)
                .revealing(block)
                .moving(new Cue.Ended(landing(witness)));
        if (root.sizes().size() == 1) {
            beat.leaving(new Cue.Struck(ray.direction().negate().angle(), rival));
        }
    }

    /** Mends the last row of the chain's table from left to right. */
    private void straighten(Witness witness) {
        int k = witness.length();
        Matrix target = story.star ? Block.delta(k, Gaussian.ONE, Gaussian.I) : new Block.Gamma(k).matrix();
        Formula name = Formula.of(story.star ? "\\Delta_{‹1›}" : "\\Gamma_{‹1›}", k);
        Formula c = found.number(witness);
        step(StepId.of("straighten", witness.block()), List.of(witness.block()), "straighten");
        story.say(witness.needsCorrection() ? "straighten.table" : "straighten.already", c, name)
                .show("‹1›‹2› = ‹3›", c, name, Nearness.tidy(target.scaled(witness.value())))
                .how(
                        List.of(story.voice.math(
                                "X = ‹1›, \\quad X^{‹adj›}‹B›X = ‹2›",
                                Nearness.tidy(witness.vectors()),
                                Nearness.tidy(story.evidence.regular().congruence(witness.vectors(), story.relation)))),
                        "how.pairings")
                .picture(found.learn(witness, witness.vectors(), (r, column) -> true)
                        .toArray(Diagram[]::new));
        if (story.star && k == 2 && !witness.needsCorrection()) {
            story.say("straighten.unneeded", found.name(witness, 0), found.name(witness, 1), c)
                    .show("t = \\frac{‹1›^{*}‹B›‹1›}{‹2›} - i = 0", found.name(witness, 1), c)
                    .why("straighten.why", Formula.of("t"), c);
        }
        Matrix chain = witness.vectors();
        for (int j = 1; j < k; j++) {
            Scalar excess = witness.corrections().get(j - 1);
            if (!excess.isZero()) {
                Formula t = Compose.numbered("t", j - 1, k - 1);
                Matrix shift = Matrix.identity(k);
                for (int power = 0; power < j; power++) {
                    shift = shift.times(Block.jordan(k, Gaussian.ZERO));
                }
                chain = chain.minus(chain.times(shift).scaled(excess.multiply(Gaussian.HALF)));
                story.say("straighten.excess", t, found.name(witness, k - 1), found.name(witness, j), c)
                        .show(
                                "‹1› = \\frac{‹2›^{‹adj›}‹B›‹3›}{‹4›} - ‹5› = ‹6›",
                                t,
                                found.name(witness, k - 1),
                                found.name(witness, j),
                                c,
                                target.get(k - 1, j),
                                excess);
                Narration.Draft beat = story.say(
                                k == 2 ? "straighten.mend" : "straighten.mend.all",
                                t,
                                j,
                                found.name(witness, 0),
                                found.name(witness, 1))
                        .why("straighten.why", t, c)
                        .picture(
                                found.learn(witness, chain, (r, column) -> true).toArray(Diagram[]::new));
                for (int m = k - 1; m >= j; m--) {
                    beat.show(
                            "‹1› \\leftarrow ‹1› - \\frac{‹2›}{2}‹3› = ‹4›",
                            found.name(witness, m), t, found.name(witness, m - j), chain.columns(m, m + 1));
                }
            }
        }
    }
}
