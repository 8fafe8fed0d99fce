package cosquare.teach.paper;

import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.scene.formula.Blocks;
import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Operator;
import cosquare.scene.text.Sentence;
import cosquare.scene.text.Symbols;
import cosquare.solve.form.Block;
import cosquare.solve.form.Eigenvalue;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.trace.Regularization;
import cosquare.teach.story.Calculations;
import cosquare.teach.story.Caption;
import cosquare.teach.story.Polynomials;
import cosquare.teach.story.Voice;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The words of the steps from the problem to the split. */
record OpeningCaptions(Decomposition answer, Voice voice, Symbols symbols) {
    static Formula list(List<Integer> numbers) {
        return Compose.bracketed(
                Compose.joined(Operator.COMMA, Polynomials.cut(numbers, 8, number -> Formula.of(number.longValue()))));
    }

    private boolean star() {
        return answer.relation() == Relation.STAR;
    }

    private String section() {
        return star() ? "Section 3" : "Section 2";
    }

    /** Whether the floating arithmetic brought the entries to a moderate size first. */
    boolean isScaled() {
        return answer.scaling().powers().stream().anyMatch(power -> power != 0);
    }

    Caption problem() {
        return voice.caption(
                "problem",
                List.of(),
                voice.say(star() ? "problem.star" : "problem.transpose"),
                voice.sayIf(isScaled(), "problem.scaled"),
                answer.rank() == answer.matrix().rows()
                        ? voice.say("problem.regular", voice.math(isScaled() ? "S^{‹adj›}AS" : "A"))
                        : voice.say("problem.singular"),
                star() ? "(b)" : "(a)");
    }

    Caption round(Regularization.Round round, int index) {
        Sentence rest = round.rest() == 0 ? voice.say("round.no-rest") : voice.say("round.rest", round.rest());
        Formula zeroRows = Formula.of("m_{‹1›}", 2 * index + 1);
        Formula links = Formula.of("m_{‹1›}", 2 * index + 2);
        return voice.caption(
                "round",
                List.of(
                        Formula.of("‹1› = ‹2›", zeroRows, round.zeroRows()),
                        Formula.of("‹1› = ‹2›", links, round.links())),
                index + 1,
                voice.count("row", round.zeroRows()),
                voice.say(index == 0 ? "round.first" : "round.later"),
                round.order() - round.zeroRows(),
                round.order(),
                round.links() == 0
                        ? voice.say("round.unlinked", rest)
                        : voice.say("round.linked", voice.count("row", round.links()), rest, links),
                zeroRows);
    }

    Caption chains() {
        List<Integer> chains = answer.trace().regularization().chains();
        int regular = answer.trace().regularization().regular().rows();
        List<Formula> counts = Polynomials.cut(
                chains.stream().distinct().toList(),
                3,
                k -> Formula.of("J_{‹1›}(0): m_{‹1›} - m_{‹2›} = ‹3›", k, k + 1, Collections.frequency(chains, k)));
        return voice.caption(
                "chains",
                List.of(
                        Formula.of(
                                "m_{‹1›} = 0",
                                2 * answer.trace().regularization().rounds().size() + 1),
                        Compose.joined(Operator.AND, counts)),
                voice.count("slide", chains.size()),
                Compose.joined(
                        Operator.DIRECT_SUM, Polynomials.cut(chains, 4, k -> Blocks.block(new Block.Singular(k)))),
                regular == 0 ? voice.say("chains.no-rest") : voice.say("chains.rest", regular));
    }

    Caption cosquare() {
        return voice.caption("cosquare", List.of(voice.math("\\Phi = (B^{‹adj›})^{-1}B")), section());
    }

    Caption spectrum() {
        List<Eigenvalue> spectrum = answer.spectrum();
        List<Polynomials.Root> roots = Polynomials.roots(answer, symbols);
        List<Integer> defective = IntStream.range(0, spectrum.size())
                .filter(k -> spectrum.get(k).sizes().size() < spectrum.get(k).multiplicity())
                .boxed()
                .toList();
        Sentence structure = defective.isEmpty()
                ? voice.say("spectrum.diagonalizable")
                : voice.say(
                        "spectrum.defective",
                        Compose.joined(
                                Operator.COMMA,
                                Polynomials.cut(
                                        defective,
                                        3,
                                        k -> Formula.of(
                                                "‹1› \\text{ at } ‹2›",
                                                list(spectrum.get(k).sizes()),
                                                symbols.root(k)))));
        return voice.caption(
                "spectrum",
                List.of(
                        Formula.of(
                                "\\det(zI - \\Phi) = ‹1›",
                                Polynomials.factored(Gaussian.ONE, answer.characteristic(), roots)),
                        Polynomials.listed(roots)),
                voice.count("found", roots.size()),
                structure,
                voice.sayIf(spectrum.stream().noneMatch(Eigenvalue::isPair), "spectrum.own", where()),
                section());
    }

    private Sentence where() {
        return voice.say(star() ? "where.star" : "where.transpose");
    }

    Caption mirrors() {
        long pairs = answer.spectrum().stream().filter(Eigenvalue::isPair).count();
        long own = answer.spectrum().size() - pairs;
        Sentence outcome = own == 0
                ? voice.say("mirrors.pairs", voice.count("couple", pairs))
                : voice.say("mirrors.both", voice.count("couple", pairs), voice.count("eigenvalue", own), where());
        return voice.caption(
                "mirrors",
                List.of(voice.math("(\\Phi^{‹adj›})^{-1} = B\\Phi B^{-1}")),
                Formula.of(star() ? "\\bar{\\mu}^{-1}" : "\\mu^{-1}"),
                outcome,
                section());
    }

    Caption split() {
        int count = answer.spectrum().size();
        List<Formula> names =
                Polynomials.cut(IntStream.range(0, count).boxed().toList(), 5, k -> Calculations.name("B", k));
        return voice.caption(
                "split",
                List.of(voice.math("X^{‹adj›}BX = ‹1›", Compose.joined(Operator.DIRECT_SUM, names))),
                voice.count("part", count),
                voice.sayIf(count > 1, "split.several"),
                voice.sayIf(answer.spectrum().stream().anyMatch(Eigenvalue::isPair), "split.pair"));
    }
}
