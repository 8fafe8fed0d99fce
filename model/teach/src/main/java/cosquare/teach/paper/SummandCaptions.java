package cosquare.teach.paper;

import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.scene.formula.Tex;
import cosquare.solve.form.Block;
import cosquare.solve.form.Options;
import cosquare.solve.form.Value;
import cosquare.solve.trace.Move;
import cosquare.solve.trace.Summand;
import cosquare.teach.story.Caption;
import cosquare.teach.story.Line;
import cosquare.teach.story.Polynomials;
import cosquare.teach.story.Voice;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** The words of the steps at one eigenvalue, whose letters the voice knows. */
record SummandCaptions(Summand summand, Options options, Voice voice) {
    private Caption caption(String key, String formula, String... arguments) {
        return voice.caption(key, formula.isEmpty() ? List.of() : List.of(Line.of(formula)), arguments);
    }

    private List<Integer> sizes() {
        return summand.eigenvalue().sizes();
    }

    private Value candidate() {
        return Objects.requireNonNull(summand.candidate());
    }

    Caption candidates() {
        return caption(
                "candidates",
                Tex.equation("‹omega›", candidate()) + ", \\quad "
                        + Tex.equation("-‹omega›", candidate().negate()),
                Tex.equation("‹z›", summand.eigenvalue().value()),
                voice.count("candidates", sizes().size()),
                candidate().angle() > 0 ? "" : question());
    }

    Caption turn() {
        return caption("turn", "‹turned› = ‹B› / ‹omega›", question());
    }

    /** What is asked of the turned block. */
    private String question() {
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
                    "M = G\\,\\Delta_{N}^{-1}",
                    OpeningCaptions.list(tried.sizes()),
                    tried.parts().size() == 1
                            ? "$‹turned›$"
                            : voice.say("quotient.part", String.valueOf(tried.part() + 1)));
        } else if (move instanceof Move.SplitNegative split) {
            return caption(
                    "negative",
                    "",
                    String.valueOf(split.parts().get(split.part())),
                    String.valueOf(split.parts().get(split.part() + 1)));
        } else if (move instanceof Move.Sorted) {
            return caption("sort", "");
        } else if (move instanceof Move.Exchanged) {
            return caption("exchange", "\\lambda\\Delta_{k} \\mapsto i^{k-1}\\lambda\\Gamma_{k}");
        }
        return summand.candidate() == null
                ? caption("gammas", "", String.valueOf(summand.blocks().size()))
                : manySigns();
    }

    private Caption chains() {
        String sizes = OpeningCaptions.list(sizes());
        if (summand.candidate() != null) {
            return voice.caption(
                    "toeplitz",
                    List.of(
                            Line.of(
                                    "\\left(‹turned› - ‹turned›^{*}\\right)v_{j+1} = i\\left(‹turned› + ‹turned›^{*}\\right)v_{j}, \\quad v_{0} = 0"),
                            Line.of("W = \\Delta_{N}^{-1}\\,V^{*}‹turned›V")),
                    sizes);
        } else if (summand.eigenvalue().isPair()) {
            return caption(
                    "pair-basis", "", Tex.equation("‹z›", summand.eigenvalue().value()), sizes);
        }
        boolean plus = summand.eigenvalue().value().re().sign() > 0;
        return caption(
                "gamma-basis",
                "\\left(‹B› " + (plus ? "-" : "+") + " ‹B›^{T}\\right)v_{j+1} = \\left(‹B› " + (plus ? "+" : "-")
                        + " ‹B›^{T}\\right)v_{j}, \\quad v_{0} = 0",
                plus ? "1" : "-1",
                sizes,
                plus ? "odd" : "even",
                plus ? "even" : "odd");
    }

    private Caption pair() {
        List<String> blocks = Polynomials.cut(summand.blocks(), 3, block -> "H_{" + block.size() + "}(‹z›)");
        return caption(
                "pair",
                "Y \\mapsto YF^{-1}",
                String.join(" \\oplus ", blocks),
                Tex.equation("‹z›", summand.eigenvalue().value()),
                Tex.equation(
                        "‹mirror›", Objects.requireNonNull(summand.eigenvalue().mirror())),
                voice.say(summand.eigenvalue().multiplicity() == 1 ? "pair.simple" : "pair.jordan"),
                options.relation() == Relation.STAR ? "Section 4, step 3" : "Section 2, proof of Theorem 1(a)",
                voice.sayIf(summand.blocks().size() > 1, "pair.sorted"));
    }

    /** The entry of W at which a chain's diagonal block starts. */
    private String pivot(int chain) {
        int row = 1
                + sizes().subList(0, chain).stream().mapToInt(Integer::intValue).sum();
        return "w_{" + row + (row > 9 ? "," : "") + row + "}";
    }

    private Caption lemma(Move.OnChain move) {
        int chain = move.chain();
        String pivot = pivot(chain);
        if (move instanceof Move.Swapped swapped) {
            return caption(
                    "swapped",
                    "",
                    String.valueOf(chain + 1),
                    String.valueOf(swapped.with() + 1),
                    pivot,
                    pivot(swapped.with()));
        } else if (move instanceof Move.Mixed mixed) {
            return caption(
                    "mixed",
                    "",
                    String.valueOf(chain + 1),
                    String.valueOf(chain + 2),
                    Tex.number(mixed.multiple()),
                    pivot);
        } else if (move instanceof Move.Scaled scaled) {
            return caption(
                    "scale",
                    Tex.equation(pivot, Value.of(scaled.pivot())) + ", \\quad "
                            + Tex.equation("a = |" + pivot + "|^{-1/2}", Value.of(scaled.factor())),
                    String.valueOf(chain + 1),
                    pivot,
                    scaled.pivot().sign() > 0 ? "1" : "-1");
        } else if (move instanceof Move.Straightened) {
            return caption(
                    "straighten",
                    "U^{-1/2} = I - \\tfrac{1}{2}(U - I) + \\tfrac{3}{8}(U - I)^{2} - \\cdots",
                    String.valueOf(sizes().get(chain)),
                    pivot,
                    String.valueOf(chain + 1));
        }
        return caption("clear", "", String.valueOf(chain + 1), pivot);
    }

    private Block.Ray ray(int block) {
        Block.Ray ray = (Block.Ray) summand.blocks().get(summand.places().get(block));
        return new Block.Ray(ray.size(), ray.direction());
    }

    private Caption sign(Move.ChoseSign move) {
        boolean plus = move.decider().sign() > 0;
        Block.Ray ray = ray(move.block());
        String kept = plus ? "‹omega›" : "-‹omega›";
        String word = plus ? "positive" : "negative";
        boolean simple = summand.form().rows() == 1;
        int rivals = Collections.frequency(sizes(), ray.size());
        return caption(
                "sign",
                kept + "\\Delta_{" + ray.size() + "}" + Tex.equality(Tex.isExact(ray.direction())) + Tex.block(ray),
                plus ? "+1" : "-1",
                simple
                        ? voice.say("sign.simple", word)
                        : voice.say("sign.pivot", pivot(move.block()), word, String.valueOf(move.block() + 1)),
                kept,
                Tex.angle(ray.direction(), true),
                rivals == 1
                        ? voice.say("sign.alone", String.valueOf(ray.size()))
                        : voice.say("sign.counted", String.valueOf(rivals), String.valueOf(ray.size())),
                simple ? "Section 5" : "Section 4, step 5",
                voice.sayIf(simple && !move.decider().norm().equals(Gaussian.ONE), "sign.scaled"));
    }

    private Caption quotientSign(Move.ChoseSign move) {
        boolean plus = move.decider().sign() > 0;
        List<Block.Ray> found = IntStream.range(move.block(), move.block() + move.count())
                .mapToObj(this::ray)
                .toList();
        String blocks = found.size() <= 3 ? Tex.form(found) : Tex.block(found.get(0)) + " \\oplus \\cdots";
        return caption(
                "quotient-sign",
                (plus ? "" : "-") + "‹omega›\\Delta_{N}" + Tex.equality(Tex.isExact(found)) + blocks,
                plus ? "+1" : "-1",
                plus ? "positive" : "negative",
                plus ? "" : "-",
                voice.say(plus ? "quotient-sign.plus" : "quotient-sign.minus"));
    }

    private Caption manySigns() {
        int all = summand.blocks().size();
        long plus = summand.blocks().stream()
                .filter(block -> ((Block.Ray) block).direction().equals(candidate()))
                .count();
        return caption(
                "signs",
                "",
                String.valueOf(all),
                voice.count("block", plus),
                voice.count("block", all - plus),
                options.route() == Options.Route.TOEPLITZ ? "Lemma 6" : "Section 3, Lemma 5");
    }

    private Caption gamma(Move.TookRoot move) {
        Block block = summand.blocks().get(move.block());
        String written = Tex.block(block);
        return caption(
                "gamma",
                "M = G\\," + written + "^{-1}, \\quad M^{-1/2}\\,G\\,\\left(M^{-1/2}\\right)^{T} = " + written,
                written,
                voice.say(block instanceof Block.Gamma ? "gamma.chain" : "gamma.chains"),
                Tex.equation("c", Value.of(move.eigenvalue())),
                voice.say(move.block() + 1 < summand.blocks().size() ? "gamma.cleared" : "gamma.no-sign"));
    }
}
