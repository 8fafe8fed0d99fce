package cosquare.teach.idea;

import cosquare.scene.figure.Cue;
import cosquare.scene.formula.Tex;
import cosquare.scene.style.Ink;
import cosquare.solve.form.Block;
import cosquare.solve.form.Value;
import cosquare.solve.witness.Witness;
import cosquare.teach.story.Caption;
import java.util.List;

/** Several chains of one length at one root: only the numbers on each side are the same in every basis. */
final class Tally {
    private static final int MOST_LANDED = 4;

    private Tally() {}

    static Caption caption(Setting setting, Board board, List<Witness> chains, int length) {
        Value first = ((Block.Ray) setting.block(chains.get(0))).direction();
        for (Value side : List.of(first, first.negate())) {
            List<Witness> there = chains.stream()
                    .filter(chain ->
                            ((Block.Ray) setting.block(chain)).direction().equals(first) == side.equals(first))
                    .toList();
            board.write(Line.of()
                    .and(
                            "\\text{" + there.size() + " on the ray at }" + Tex.angle(side, true)
                                    + (there.isEmpty() ? "" : "{:}\\quad"),
                            Ink.RAY)
                    .and(
                            OldPolynomials.cut(
                                    there, 4, chain -> setting.value(chain) + board.equal(chain.value()) + "\\quad"),
                            Ink.LAYER));
        }
        return board.caption(
                "count",
                setting.voice.say(length == 1 ? "count.vectors" : "count.chains"),
                setting.voice.say(length == 1 ? "count.value" : "count.number"));
    }

    static List<Cue> cues(Setting setting, List<Witness> chains) {
        return chains.stream()
                .limit(MOST_LANDED)
                .map(chain -> Values.landing(setting.value(chain), chain.value()))
                .toList();
    }
}
