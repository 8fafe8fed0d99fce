package cosquare.app.control;

import cosquare.app.state.Document;
import cosquare.app.state.Playback;
import cosquare.teach.lesson.Problem;
import cosquare.teach.quiz.Riddle;
import cosquare.views.derivation.DerivationPane;
import cosquare.views.derivation.QuestionView;
import cosquare.views.shell.Tools;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;

/** "Ask the class": before each reveal a question, and after the guess the reason. */
public final class QuizController {
    private final AppContext app;
    private final Playback playback;
    private final QuestionView view;

    /** The riddles that are being asked, or were last answered. */
    private List<Supplier<Riddle>> asked = List.of();

    /** The stop during which the last verdict stays. */
    private OptionalInt answered = OptionalInt.empty();

    public QuizController(AppContext app, DerivationPane pane) {
        this.app = app;
        this.playback = app.playback();
        this.view = pane.question();
        Document document = app.document();
        pane.addTool(Tools.quietButton(app.commands()
                .ask
                .toggles(playback.asking())
                .unless(document.watch(() -> document.problem().kind() == Problem.Kind.PAIR
                        || document.page().isWorked()))));
        playback.onChange(this::follow);
        app.results().stale().subscribe(stale -> follow());
    }

    private void follow() {
        boolean open = playback.asking().get() && app.results().current().isPresent();
        List<Supplier<Riddle>> now = open ? playback.riddles() : List.of();
        if (!now.isEmpty() && now.equals(asked)) {
            return;
        }
        asked = now;
        if (!open || !answered.equals(OptionalInt.of(playback.stop()))) {
            answered = OptionalInt.empty();
            view.clear();
        }
        if (!now.isEmpty()) {
            ask(now, 0);
        }
    }

    private void ask(List<Supplier<Riddle>> riddles, int index) {
        Riddle riddle = riddles.get(index).get();
        view.ask(riddle, guess -> {
            view.tell(riddle.verdict(guess));
            if (index + 1 < riddles.size()) {
                ask(riddles, index + 1);
            } else {
                answered = OptionalInt.of((int) playback.position());
                playback.next();
            }
        });
    }
}
