package cosquare.views.practice;

import cosquare.scene.matrix.Table;
import cosquare.scene.text.Sentence;
import cosquare.scene.typeset.Typesetter;
import cosquare.solve.working.Arrangement;
import cosquare.teach.practice.Practice;
import cosquare.teach.practice.Reply;
import cosquare.teach.practice.Verdict;
import cosquare.views.tex.LinesView;
import java.util.Set;

/**
 * A reply, ready to show. Making one typesets it, so do that off the JavaFX thread.
 *
 * @param example what the text field suggests
 * @param moves how many have been made
 */
public record PracticeCard(
        Sentence task,
        String example,
        Table tableau,
        Set<Arrangement.Position> marks,
        Verdict verdict,
        int moves,
        boolean finished) {
    public static PracticeCard of(Reply reply) {
        Practice state = reply.state();
        Verdict verdict = reply.verdict();
        Sentence name = reply.shown().equals(state.tableau()) ? Sentence.of("$M =$") : Sentence.words("your");
        return new PracticeCard(
                Typesetter.prepared(state.task()),
                state.question()
                        .map(question -> question.kind().word() + " = …")
                        .orElse(
                                reply.shown().order() > 1
                                        ? "c2 <- c2 - 1/2 c1,  c1 <-> c2,  c1 <- c1/sqrt(2)"
                                        : "c1 <- c1/sqrt(2)"),
                reply.made()
                        .map(move -> Table.of(name, move.before(), move.operation()))
                        .orElseGet(() -> Table.atRest(name, reply.shown())),
                reply.marks(),
                new Verdict(verdict.tone(), Typesetter.prepared(verdict.words()), LinesView.prepared(verdict.lines())),
                state.moves().size(),
                state.isFinished());
    }
}
