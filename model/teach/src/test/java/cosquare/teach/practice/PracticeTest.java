package cosquare.teach.practice;

import static cosquare.solve.Forms.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.input.entry.Entries;
import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Numbers;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Options;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.working.Arrangement;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class PracticeTest {
    private static final String SYMMETRIC = "[2, 1; 1, 0]";
    private static final String TWO_RAYS = "[4, 4; 4, 4-i]";

    private static Practice after(String matrix, String... moves) {
        Practice state = Practice.start(solve(matrix, Relation.STAR))
                .replay(List.of(moves))
                .state();
        assertThat(state.moves()).containsExactly(moves);
        return state;
    }

    private static String said(Reply reply) {
        return reply.verdict().words().plain() + " "
                + reply.verdict().lines().stream().map(line -> line.plain()).collect(Collectors.joining(" "));
    }

    private static String cells(Matrix matrix) {
        return Compose.matrix(Numbers.cells(matrix)).plain();
    }

    @Test
    void oneMoveHasManySpellings() {
        assertThat(List.of(
                        "c2 <- c2 - 1/2 c1",
                        "C2=C2-C1/2",
                        "c₂ ← −0.5*c₁ + c₂",
                        "c2 := c2 + (-1/2)c1",
                        "c2 <- c2 + -5e-1 c1"))
                .allSatisfy(move -> assertThat(
                                cells(after(SYMMETRIC, move).tableau().matrix()))
                        .isEqualTo("[2, 0; 0, −1/2]"));
        assertThat(cells(after(SYMMETRIC, "swap c1 c2").tableau().matrix())).isEqualTo("[0, 1; 1, 2]");
        assertThat(cells(after(SYMMETRIC, "c2 <- 2c2 - c1").tableau().transform()))
                .isEqualTo("[1, −1; 0, 2]");
    }

    @Test
    void theRowFollowsWithTheConjugate() {
        assertThat(cells(after(SYMMETRIC, "c2 <- i c2").tableau().matrix())).isEqualTo("[2, i; −i, 0]");
    }

    @Test
    void anErrorNamesThePlaceAndTheCause() {
        Practice start = after(SYMMETRIC);
        Map.of(
                        "c2 <- c2 - c3", "Character 12: there is no column 3",
                        "c2 <- c1", "Character 7: column 2 must keep a multiple of itself",
                        "c2 <- c2 + 1+i c1", "Character 10: this term has no column",
                        "c2 <- c2 + t c1", "Character 12: “t” is not a number",
                        "c1 <- c1/0", "division by zero",
                        "r2 <- r2 - r1", "the rows will follow",
                        "c2 c1", "Character 4: expected <-",
                        "c1 <-> c1", "two different columns",
                        "x = 1, 2, 3", "expected 2 numbers",
                        "$\\bad{", "Character 1: start with the column")
                .forEach((move, message) -> {
                    Reply reply = start.enter(move);
                    assertThat(said(reply)).contains(message);
                    assertThat(reply.state()).isSameAs(start);
                });
    }

    @Test
    void theFinishIsRecognisedInEitherOrderAndCanBeUndone() {
        Practice done = after(SYMMETRIC, "c2 <- c2 - 1/2 c1", "c1 <- c1/sqrt(2)", "c2 <- sqrt(2) c2");
        assertThat(done.isFinished()).isTrue();
        assertThat(done.enter("c1 <-> c2").state().isFinished()).isTrue();
        assertThat(done.undo().isFinished()).isFalse();
        assertThat(done.replay(List.of("c1 <-> c2")).state().moves()).containsExactly("c1 <-> c2");
    }

    @Test
    void underCongruenceEitherOfTheMirrorsFinishes() {
        assertThat(Practice.start(solve("[0, 1; 1/2, 0]", Relation.TRANSPOSE)).isFinished())
                .isTrue();
        assertThat(after("[0, 1; 1/2, 0]").isFinished()).isFalse();
    }

    @Test
    void aHintIsForTheMatrixAsItStands() {
        assertThat(said(after(SYMMETRIC).hint())).contains("The pivot in row 1 is 2");
        assertThat(said(after(SYMMETRIC, "c1 <- 3 c1").hint())).contains("The pivot in row 1 is 18");
        assertThat(after(SYMMETRIC, "c1 <- 3 c1").showMe().state().moves()).endsWith("c2 <- c2 - 1/6 c1");
    }

    @Test
    void aWrongTryIsAnsweredWithWhatItGives() {
        Practice start = after(TWO_RAYS);
        assertThat(said(start.enter("z = 2"))).contains("not a root", "= 12i");
        assertThat(said(start.enter("x = (0, 1)"))).contains("Mx is not a multiple of M*x", "[4; 4−i]", "[4; 4+i]");
        assertThat(said(start.enter("ray = i"))).contains("opposite side", "= −i");
        assertThat(said(start.enter("ray = 1+i"))).contains("λ² = i");
        assertThat(start.enter("z = 2").state()).isSameAs(start);
    }

    @Test
    void rightAnswersSettleTheQuestionsInTurn() {
        assertThat(after(TWO_RAYS, "z = 1").question()).contains(new Question(Question.Kind.ROOT, 1));
        assertThat(after(TWO_RAYS, "z = 1, -1", "x = (3, 0)").question()).contains(new Question(Question.Kind.RAY, 0));
        assertThat(after(TWO_RAYS, "z = 1, -1", "x = (3, 0)", "ray = 4", "x = -1, 1", "ray = -i")
                        .question())
                .isEmpty();
    }

    @Test
    void checkMySMarksTheOffendingEntries() {
        Practice start = after(TWO_RAYS);
        assertThat(said(start.check("[-1, 1/2; 1, 0]"))).contains("is right");
        Reply unscaled = start.check("[1, -1; 0, 1]");
        assertThat(unscaled.marks()).containsExactly(new Arrangement.Position(0, 0));
        assertThat(cells(unscaled.shown().matrix())).isEqualTo("[4, 0; 0, −i]");
        assertThat(said(after("[1, 0; 0, 0]").check("[1, 0; 0, 0]"))).contains("not invertible");
        assertThat(said(after(SYMMETRIC).check("[0.7071, -0.7071; 0, 1.4142]"))).contains("three decimals");
        assertThat(said(start.check("[1]"))).contains("order 1");
        assertThat(start.check("").verdict().tone()).isEqualTo(Verdict.Tone.WRONG);
    }

    @Test
    void aLargeMatrixIsDeclined() {
        Decomposition large = Engine.decompose(Entries.of(Matrix.identity(9)), Options.of(Relation.STAR));
        assertThatThrownBy(() -> Practice.start(large)).hasMessageContaining("up to order 8");
    }
}
