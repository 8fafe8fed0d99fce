package cosquare.teach.idea;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.number.Gaussian;
import cosquare.input.entry.Entries;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Options;
import cosquare.solve.working.Aim;
import cosquare.solve.working.Arrangement;
import cosquare.solve.working.Leg;
import cosquare.solve.working.Working;
import cosquare.teach.story.Phase;
import cosquare.teach.story.StepId;
import java.util.List;
import java.util.Set;

/** For a matrix that is all paths, the branch that it did not take: a corner that is not 0, worked on a sample. */
record OtherBranch(Narration story) {
    private static final Gaussian CORNER = Gaussian.of(0, 4);
    private static final Gaussian ARROW = Gaussian.of(2);

    void add() {
        Matrix tidy = Matrix.of(
                3,
                3,
                (r, c) ->
                        r == 0 && c < 2 ? (c == 0 ? CORNER : ARROW) : r == 1 && c == 2 ? Gaussian.ONE : Gaussian.ZERO);
        Working sample = Working.of(Engine.decompose(Entries.of(tidy), Options.of(story.relation)))
                .orElseThrow();
        Set<Arrangement.Position> link = Set.of(new Arrangement.Position(1, 2));
        story.step(StepId.of("branch"), Phase.REGULARIZE, "singular", List.of(), "branch");
        story.say("branch.other", CORNER, ARROW)
                .picture(Tables.still(sample.start(), Tables.where(3, (r, c) -> r == 0 && c < 2), link));
        for (Leg leg : sample.legs()) {
            story.say(
                            leg.aim() instanceof Aim.Detach
                                    ? "branch.clear"
                                    : leg.aim() instanceof Aim.Erase ? "branch.erase" : "branch.scale")
                    .show(List.of(MoveBeats.written(List.of(leg))))
                    .picture(Tables.moving(List.of(leg), link));
        }
    }
}
