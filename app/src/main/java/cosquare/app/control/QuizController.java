package cosquare.app.control;

import cosquare.app.state.Answer;
import cosquare.app.state.Playback;
import cosquare.model.internal.form.Block;
import cosquare.model.internal.form.Value;
import cosquare.model.internal.formula.Tex;
import cosquare.model.internal.lesson.Problem;
import cosquare.model.internal.story.Step;
import cosquare.model.internal.text.Prose;
import cosquare.views.derivation.DerivationPane;
import cosquare.views.derivation.QuestionView;
import cosquare.views.shell.Command;
import cosquare.views.shell.Tools;
import java.util.List;
import java.util.stream.IntStream;

/** "Ask the class": before each sign, a question, and after the guess, the verdict. */
public final class QuizController {
    private static final int MOST_CHOICES = 9;

    private final Playback playback;
    private final QuestionView view;

    /** The stop whose sign is being asked for or has been guessed, or −1. */
    private int asked = -1;

    private boolean guessed;

    public QuizController(Workbench bench, DerivationPane pane) {
        this.playback = bench.playback();
        this.view = pane.question();
        Command ask = bench.commands()
                .ask
                .toggles(playback.asking())
                .unless(bench.document().isNot(Problem.Kind.MATRIX));
        pane.addTool(Tools.quietButton(ask));
        playback.onChange(() -> bench.results().current().ifPresentOrElse(this::follow, this::clear));
    }

    private void follow(Answer answer) {
        if (playback.isAtQuestion()) {
            if (asked != playback.position() || guessed) {
                ask(answer, (int) playback.position());
            }
        } else if (!guessed || playback.stop() != asked || !playback.asking().get()) {
            clear();
        }
    }

    private void clear() {
        asked = -1;
        guessed = false;
        view.clear();
    }

    private void ask(Answer answer, int stop) {
        asked = stop;
        guessed = false;
        Step step = playback.itinerary().step(stop);
        List<Block> blocks =
                step.found().stream().map(answer.decomposition().blocks()::get).toList();
        int count = blocks.size();
        int upper = (int) blocks.stream()
                .filter(block -> ((Block.Ray) block).direction().angle() < Math.PI)
                .count();
        Value ray = ((Block.Ray) blocks.get(0)).direction();
        String first = Tex.angle(ray.angle() < Math.PI ? ray : ray.negate(), true);
        String second = Tex.angle(ray.angle() < Math.PI ? ray.negate() : ray, true);
        if (count == 1) {
            view.ask(
                    Prose.parse("Which ray does this block keep?"),
                    List.of(first, second),
                    guess -> judge(guess == 1 - upper, "it is the one at $" + (upper == 1 ? first : second) + "$"));
        } else {
            int least = Math.max(0, Math.min(upper - upper % MOST_CHOICES, count + 1 - MOST_CHOICES));
            view.ask(
                    Prose.parse("How many of these " + count + " blocks keep the ray at $" + first + "$?"),
                    IntStream.rangeClosed(least, Math.min(count, least + MOST_CHOICES - 1))
                            .mapToObj(number -> number + (number == 1 ? "\\text{ block}" : "\\text{ blocks}"))
                            .toList(),
                    guess -> judge(
                            least + guess == upper,
                            upper + " at $" + first + "$ and " + (count - upper) + " at $" + second + "$"));
        }
    }

    private void judge(boolean right, String truth) {
        int stop = asked;
        playback.next();
        asked = stop;
        guessed = true;
        view.tell(Prose.parse((right ? "Right: " : "Not this time: ") + truth + "."));
    }
}
