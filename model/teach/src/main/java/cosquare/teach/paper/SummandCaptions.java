package cosquare.teach.paper;

import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.scene.formula.Blocks;
import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Numbers;
import cosquare.scene.formula.Operator;
import cosquare.scene.text.Sentence;
import cosquare.solve.form.Block;
import cosquare.solve.form.Options;
import cosquare.solve.form.Value;
import cosquare.solve.trace.Move;
import cosquare.solve.trace.Summand;
import cosquare.teach.story.Caption;
import cosquare.teach.story.Polynomials;
import cosquare.teach.story.Voice;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** The words of the steps at one eigenvalue, whose letters the voice knows. */
record SummandCaptions(Summand summand, Options options, Voice voice) {
    /** The binomial series is written out up to this many terms. */
    private static final int MOST_TERMS = 6;

    private Caption caption(String key, Formula formula, Object... fillers) {
        return voice.caption(key, formula.isEmpty() ? List.of() : List.of(formula), fillers);
    }

    private List<Integer> sizes() {
        return summand.eigenvalue().sizes();
    }

    private Value candidate() {
        return Objects.requireNonNull(summand.candidate());
    }

    private Formula eigenvalue() {
        return voice.math("‹z› = ‹1›", summand.eigenvalue().value());
    }

    Caption candidates() {
        return caption(
                "candidates",
                voice.math(
                        "‹omega› = ‹1›, \\quad -‹omega› = ‹2›",
                        candidate(),
                        candidate().negate()),
                eigenvalue(),
                voice.count("candidates", sizes().size()),
                candidate().angle() > 0 ? Sentence.EMPTY : question());
    }

    Caption turn() {
        return caption("turn", voice.math("‹turned› = ‹B›/‹omega›"), question());
    }

    /** What is asked of the turned block. */
    private Sentence question() {
        int size = summand.form().rows();
        return size == 1
                ? voice.say("turn.simple")
                : size > sizes().size()
                        ? voice.say("turn.general")
                        : voice.say(
                                "turn.hermitian", voice.sayIf(options.route() == Options.Route.TOEPLITZ, "turn.named"));
    }

    Caption of(Move move) {
        if (move instanceof Move.OnChain on) {
            return lemma(on);
        } else if (move instanceof Move.FoundChains) {
            return chains();
        } else if (move instanceof Move.Paired) {
            return pair();
        } else if (move instanceof Move.ChoseSign sign) {
            return options.route() == Options.Route.SPLITTING ? quotientSign(sign) : sign(sign);
        } else if (move instanceof Move.TookRoot root) {
            return gamma(root);
        } else if (move instanceof Move.TriedCandidate tried) {
            return caption(
                    "quotient",
                    Formula.of("M = G\\Delta_{N}^{-1}"),
                    OpeningCaptions.list(tried.sizes()),
                    tried.parts().size() == 1 ? voice.math("‹turned›") : voice.say("quotient.part", tried.part() + 1));
        } else if (move instanceof Move.SplitNegative split) {
            return caption(
                    "negative",
                    Formula.empty(),
                    split.parts().get(split.part()),
                    split.parts().get(split.part() + 1));
        } else if (move instanceof Move.Sorted) {
            return caption("sort", Formula.empty());
        } else if (move instanceof Move.Exchanged) {
            return caption("exchange", Formula.of("\\lambda\\Delta_{k} \\mapsto i^{k-1}\\lambda\\Gamma_{k}"));
        }
        return summand.candidate() == null
                ? caption("gammas", Formula.empty(), summand.blocks().size())
                : manySigns();
    }

    private Caption chains() {
        Formula sizes = OpeningCaptions.list(sizes());
        if (summand.candidate() != null) {
            return voice.caption(
                    "toeplitz",
                    List.of(
                            voice.math("(‹turned› - ‹turned›^{*})V = i(‹turned› + ‹turned›^{*})VJ_{N}(0)"),
                            voice.math("W = \\Delta_{N}^{-1}V^{*}‹turned›V")),
                    sizes);
        } else if (summand.eigenvalue().isPair()) {
            return caption("pair-basis", Formula.empty(), eigenvalue(), sizes);
        }
        boolean plus = summand.eigenvalue().value().re().sign() > 0;
        return caption(
                "gamma-basis",
                voice.math(
                        plus
                                ? "(‹B› - ‹B›^{T})V = (‹B› + ‹B›^{T})VJ_{N}(0)"
                                : "(‹B› + ‹B›^{T})V = (‹B› - ‹B›^{T})VJ_{N}(0)"),
                plus ? 1 : -1,
                sizes,
                plus ? "odd" : "even",
                plus ? "even" : "odd");
    }

    private Caption pair() {
        return caption(
                "pair",
                Formula.of("Y \\mapsto YF^{-1}"),
                Compose.joined(
                        Operator.DIRECT_SUM,
                        Polynomials.cut(summand.blocks(), 3, block -> voice.math("H_{‹1›}(‹z›)", block.size()))),
                eigenvalue(),
                voice.math(
                        "‹mirror› = ‹1›",
                        Objects.requireNonNull(summand.eigenvalue().mirror())),
                voice.say(summand.eigenvalue().multiplicity() == 1 ? "pair.simple" : "pair.jordan"),
                options.relation() == Relation.STAR ? "Section 4, step 3" : "Section 2, proof of Theorem 1(a)",
                voice.sayIf(summand.blocks().size() > 1, "pair.sorted"));
    }

    /** The entry of W at which a chain's diagonal block starts. */
    private Formula pivot(int chain) {
        int row = 1
                + sizes().subList(0, chain).stream().mapToInt(Integer::intValue).sum();
        return row > 9 ? Formula.of("w_{‹1›,‹1›}", row) : Formula.of("w_{‹1›}", 11 * row);
    }

    private Caption lemma(Move.OnChain move) {
        int chain = move.chain();
        Formula pivot = pivot(chain);
        if (move instanceof Move.Swapped swapped) {
            return caption("swapped", Formula.empty(), chain + 1, swapped.with() + 1, pivot, pivot(swapped.with()));
        } else if (move instanceof Move.Mixed mixed) {
            return caption("mixed", Formula.empty(), chain + 1, chain + 2, mixed.multiple(), pivot);
        } else if (move instanceof Move.Scaled scaled) {
            return caption(
                    "scale",
                    Formula.of(
                            "‹1› = ‹2›, \\quad a = |‹1›|^{-1/2} = ‹3›",
                            pivot,
                            Value.of(scaled.pivot()),
                            Value.of(scaled.factor())),
                    chain + 1,
                    pivot,
                    scaled.pivot().sign());
        } else if (move instanceof Move.Straightened) {
            return caption("straighten", series(sizes().get(chain)), sizes().get(chain), pivot, chain + 1);
        }
        return caption("clear", Formula.empty(), chain + 1, pivot);
    }

    private static Formula series(int length) {
        List<Formula> terms = new ArrayList<>(List.of(Formula.of("I")));
        Scalar coefficient = Gaussian.ONE;
        for (int k = 1; k < length && k < MOST_TERMS; k++) {
            coefficient = coefficient.multiply(Gaussian.of(1 - 2L * k, 0, 2L * k));
            terms.add(Formula.of("‹1›(U - I)^{‹2›}", coefficient, k == 1 ? Formula.empty() : Formula.of(k)));
        }
        return Formula.of(length > MOST_TERMS ? "U^{-1/2} = ‹1› + \\cdots" : "U^{-1/2} = ‹1›", Compose.sum(terms));
    }

    private Block.Ray ray(int block) {
        Block.Ray ray = (Block.Ray) summand.blocks().get(summand.places().get(block));
        return new Block.Ray(ray.size(), ray.direction());
    }

    private Caption sign(Move.ChoseSign move) {
        boolean plus = move.decider().sign() > 0;
        Block.Ray ray = ray(move.block());
        Formula kept = voice.math(plus ? "‹omega›" : "-‹omega›");
        String word = plus ? "positive" : "negative";
        boolean simple = summand.form().rows() == 1;
        int rivals = Collections.frequency(sizes(), ray.size());
        return caption(
                "sign",
                Formula.of("‹1›\\Delta_{‹2›} = ‹3›", kept, ray.size(), ray),
                Formula.of(plus ? "+1" : "-1"),
                simple
                        ? voice.say("sign.simple", word)
                        : voice.say("sign.pivot", pivot(move.block()), word, move.block() + 1),
                kept,
                Numbers.angle(ray.direction(), true),
                rivals == 1 ? voice.say("sign.alone", ray.size()) : voice.say("sign.counted", rivals, ray.size()),
                simple ? "Section 5" : "Section 4, step 5",
                voice.sayIf(simple && !move.decider().norm().equals(Gaussian.ONE), "sign.scaled"));
    }

    private Caption quotientSign(Move.ChoseSign move) {
        boolean plus = move.decider().sign() > 0;
        List<Block.Ray> found = IntStream.range(move.block(), move.block() + move.count())
                .mapToObj(this::ray)
                .toList();
        return caption(
                "quotient-sign",
                voice.math(
                        plus ? "‹omega›\\Delta_{N} = ‹1›" : "-‹omega›\\Delta_{N} = ‹1›",
                        Compose.joined(Operator.DIRECT_SUM, Polynomials.cut(found, 6, Blocks::block))),
                Formula.of(plus ? "+1" : "-1"),
                plus ? "positive" : "negative",
                Formula.of(plus ? "M" : "-M"),
                voice.say(plus ? "quotient-sign.plus" : "quotient-sign.minus"));
    }

    private Caption manySigns() {
        int all = summand.blocks().size();
        long plus = summand.blocks().stream()
                .filter(block -> ((Block.Ray) block).direction().equals(candidate()))
                .count();
        return caption(
                "signs",
                Formula.empty(),
                all,
                voice.count("block", plus),
                voice.count("block", all - plus),
                options.route() == Options.Route.TOEPLITZ ? "Lemma 6" : "Section 3, Lemma 5");
    }

    private Caption gamma(Move.TookRoot move) {
        Block block = summand.blocks().get(move.block());
        return caption(
                "gamma",
                Formula.of("M = G‹1›^{-1}, \\quad M^{-1/2}G(M^{-1/2})^{T} = ‹1›", block),
                block,
                voice.say(block instanceof Block.Gamma ? "gamma.chain" : "gamma.chains"),
                Formula.of("c = ‹1›", Value.of(move.eigenvalue())),
                voice.say(move.block() + 1 < summand.blocks().size() ? "gamma.cleared" : "gamma.no-sign"));
    }
}
