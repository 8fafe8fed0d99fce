package cosquare.teach.idea;

import cosquare.algebra.matrix.Matrix;
import cosquare.scene.style.Ink;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.witness.Evidence;
import cosquare.solve.witness.Witness;
import cosquare.teach.story.Caption;
import java.util.List;

/** The witnesses of some rays in words and lines, for whoever selects them. They are in A's own coordinates. */
public final class WitnessCaption {
    private static final int MOST_SHOWN = 3;

    private WitnessCaption() {}

    public static Caption of(Decomposition answer, Evidence evidence, List<Witness> rays) {
        Setting setting = new Setting(answer, evidence);
        Board board = new Board(setting);
        for (Witness ray : rays.subList(0, Math.min(MOST_SHOWN, rays.size()))) {
            int k = ray.length();
            Line line = Line.of();
            Matrix chain = Board.fits(answer.matrix(), Board.VECTORS) ? evidence.chainOf(ray) : null;
            for (int j = 0; chain != null && j < k; j++) {
                line = line.and("u" + Line.index(j, k) + board.equal(chain.columns(j, j + 1)) + ",\\;\\;");
            }
            board.write(line.and(
                    "u" + Line.index(k - 1, k) + "^{*}Au" + Line.index(0, k) + board.equal(ray.value()), Ink.LAYER));
        }
        OldVoice voice = setting.voice;
        boolean chains = rays.stream().anyMatch(ray -> ray.length() > 1);
        return board.caption(
                "witness",
                voice.count("witness", rays.size()),
                voice.say(chains ? "witness.chain" : "witness.vector"),
                voice.sayIf(rays.size() > MOST_SHOWN, "witness.more", String.valueOf(MOST_SHOWN)));
    }
}
