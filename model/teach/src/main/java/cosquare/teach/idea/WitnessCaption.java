package cosquare.teach.idea;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.number.Scalar;
import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Operator;
import cosquare.scene.style.Ink;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.witness.Evidence;
import cosquare.solve.witness.Witness;
import cosquare.solve.working.Working;
import cosquare.teach.story.Calculations;
import cosquare.teach.story.Caption;
import cosquare.teach.story.Voice;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The witnesses of some rays in words and lines, for whoever selects them. They are in A's own coordinates. */
public final class WitnessCaption {
    private static final int MOST_SHOWN = 3;

    private WitnessCaption() {}

    public static Caption of(Decomposition answer, Evidence evidence, List<Witness> rays) {
        Voice voice = Voice.of("idea.", answer.relation());
        boolean written = answer.matrix().rows() <= Working.LARGEST && Working.hasModerateEntries(answer);
        List<Formula> lines = rays.stream()
                .limit(MOST_SHOWN)
                .map(ray -> line(
                        "u",
                        written ? evidence.chainOf(ray) : Matrix.zero(0, 0),
                        Formula.of(
                                "‹1›^{*}A‹2›",
                                Compose.numbered("u", ray.length() - 1, ray.length()),
                                Compose.numbered("u", 0, ray.length())),
                        ray.value()))
                .toList();
        return voice.caption(
                "witness",
                lines,
                voice.count("witness", rays.size()),
                voice.say(rays.stream().anyMatch(ray -> ray.length() > 1) ? "witness.chain" : "witness.vector"),
                voice.sayIf(rays.size() > MOST_SHOWN, "witness.more", MOST_SHOWN));
    }

    /** The vectors of a chain, and then the pairing that settles it. */
    static Formula line(String letter, Matrix chain, Formula pairing, Scalar value) {
        int k = chain.columns();
        return Compose.joined(
                Operator.AND,
                Stream.concat(
                                IntStream.range(0, k)
                                        .mapToObj(j -> Calculations.equation(
                                                Compose.numbered(letter, j, k), chain.columns(j, j + 1))),
                                Stream.of(
                                        Formula.of("‹1› = ‹2›", pairing, value).inked(Ink.LAYER)))
                        .toList());
    }
}
