package cosquare.teach.paper;

import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.scene.formula.Tex;
import cosquare.scene.style.Ink;
import cosquare.scene.text.Symbols;
import cosquare.solve.form.Block;
import cosquare.solve.form.Eigenvalue;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.trace.Regularization;
import cosquare.teach.story.Caption;
import cosquare.teach.story.Line;
import cosquare.teach.story.Polynomials;
import cosquare.teach.story.Voice;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The words of the steps from the problem to the split. */
record OpeningCaptions(Decomposition answer, Voice voice, Symbols symbols) {
    /** For math mode. */
    static String list(List<Integer> numbers) {
        return "(" + String.join(", ", Polynomials.cut(numbers, 8, String::valueOf)) + ")";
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
        int n = answer.matrix().rows();
        return voice.caption(
                "problem",
                List.of(),
                voice.say(star() ? "problem.star" : "problem.transpose"),
                voice.sayIf(isScaled(), "problem.scaled"),
                answer.rank() == n
                        ? voice.say("problem.regular", isScaled() ? "S^{‹adj›}AS" : "A")
                        : voice.say("problem.singular"),
                star() ? "(b)" : "(a)");
    }

    Caption round(Regularization.Round round, int index) {
        String rest =
                round.rest() == 0 ? voice.say("round.no-rest") : voice.say("round.rest", String.valueOf(round.rest()));
        String zeroRows = "m_{" + (2 * index + 1) + "}";
        String links = "m_{" + (2 * index + 2) + "}";
        return voice.caption(
                "round",
                List.of(Line.of(zeroRows + " = " + round.zeroRows() + ", \\quad " + links + " = " + round.links())),
                String.valueOf(index + 1),
                voice.count("row", round.zeroRows()),
                voice.say(index == 0 ? "round.first" : "round.later"),
                String.valueOf(round.order() - round.zeroRows()),
                String.valueOf(round.order()),
                round.links() == 0
                        ? voice.say("round.unlinked", rest, links)
                        : voice.say("round.linked", voice.count("row", round.links()), rest, links),
                zeroRows);
    }

    Caption chains() {
        List<Integer> chains = answer.trace().regularization().chains();
        int regular = answer.trace().regularization().regular().rows();
        List<String> counts = Polynomials.cut(
                chains.stream().distinct().toList(),
                3,
                k -> "J_{" + k + "}(0)\\!: m_{" + k + "} - m_{" + (k + 1) + "} = " + Collections.frequency(chains, k));
        return voice.caption(
                "chains",
                List.of(Line.of(String.join(", \\quad ", counts))),
                voice.count("slide", chains.size()),
                String.join(" \\oplus ", Polynomials.cut(chains, 4, k -> Tex.block(new Block.Singular(k)))),
                regular == 0 ? voice.say("chains.no-rest") : voice.say("chains.rest", String.valueOf(regular)));
    }

    Caption cosquare() {
        return voice.caption("cosquare", List.of(Line.of("\\Phi = \\left(B^{‹adj›}\\right)^{-1}B")), section());
    }

    Caption spectrum() {
        List<Eigenvalue> spectrum = answer.spectrum();
        List<Polynomials.Root> roots = Polynomials.roots(answer, symbols);
        List<Integer> defective = IntStream.range(0, spectrum.size())
                .filter(k -> spectrum.get(k).sizes().size() < spectrum.get(k).multiplicity())
                .boxed()
                .toList();
        String structure = defective.isEmpty()
                ? voice.say("spectrum.diagonalizable")
                : voice.say(
                        "spectrum.defective",
                        String.join(
                                ", ",
                                Polynomials.cut(
                                        defective,
                                        3,
                                        k -> list(spectrum.get(k).sizes()) + " \\text{ at } " + symbols.root(k))));
        return voice.caption(
                "spectrum",
                List.of(
                        Line.of("\\det(zI - \\Phi)")
                                .and(Polynomials.factored(Gaussian.ONE, answer.characteristic(), roots), Ink.TEXT),
                        Line.of().and(Polynomials.listed(roots), Ink.TEXT)),
                voice.count("found", roots.size()),
                structure,
                voice.sayIf(spectrum.stream().noneMatch(Eigenvalue::isPair), "spectrum.own", where()),
                section());
    }

    private String where() {
        return voice.say(star() ? "where.star" : "where.transpose");
    }

    Caption mirrors() {
        long pairs = answer.spectrum().stream().filter(Eigenvalue::isPair).count();
        long own = answer.spectrum().size() - pairs;
        String outcome = own == 0
                ? voice.say("mirrors.pairs", voice.count("couple", pairs))
                : voice.say("mirrors.both", voice.count("couple", pairs), voice.count("eigenvalue", own), where());
        return voice.caption(
                "mirrors",
                List.of(Line.of("\\left(\\Phi^{‹adj›}\\right)^{-1} = B\\,\\Phi\\,B^{-1}")),
                star() ? "\\bar{\\mu}^{-1}" : "\\mu^{-1}",
                outcome,
                section());
    }

    Caption split() {
        int count = answer.spectrum().size();
        List<String> names = Polynomials.cut(IntStream.range(0, count).boxed().toList(), 5, k -> "B_{" + (k + 1) + "}");
        return voice.caption(
                "split",
                List.of(Line.of("X^{‹adj›}BX = " + String.join(" \\oplus ", names))),
                voice.count("part", count),
                voice.sayIf(count > 1, "split.several"),
                voice.sayIf(answer.spectrum().stream().anyMatch(Eigenvalue::isPair), "split.pair"));
    }
}
