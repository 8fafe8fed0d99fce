package cosquare.app.practice;

import cosquare.app.control.AppContext;
import cosquare.app.state.Answer;
import cosquare.app.state.Document;
import cosquare.app.state.Playback;
import cosquare.teach.lesson.Page;
import cosquare.teach.lesson.Problem;
import cosquare.views.derivation.DerivationPane;
import cosquare.views.shell.Tools;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** Puts the practice pane in place of the derivation while a page is being worked, and keeps its moves in the document. */
public final class YourTurn {
    private final AppContext app;
    private final Document document;
    private final Node derivation;

    /** Built when it is first needed. */
    private @Nullable PracticeController practice;

    public YourTurn(AppContext app, DerivationPane pane) {
        this.app = app;
        document = app.document();
        derivation = pane;
        ObservableValue<Optional<List<String>>> moves = document.watch(this::working);
        app.commands()
                .yourTurn
                .ticked(moves.map(Optional::isPresent), this::toggle)
                .unless(document.watch(() -> document.problem().kind() != Problem.Kind.MATRIX));
        pane.addTool(Tools.quietButton(app.commands().yourTurn));
        moves.subscribe(made -> show());
        app.results().stale().subscribe(stale -> show());
        app.results().onAnswer(answer -> show());
    }

    private Optional<List<String>> working() {
        return document.page().moves().filter(made -> document.page().isWorked());
    }

    /** Moves that were made stay with the page while its derivation shows. */
    private void toggle() {
        Page page = document.page();
        boolean starts = !page.isWorked();
        if (page.moves().orElse(List.of()).isEmpty()) {
            document.edit(
                    starts ? "starting your turn" : "leaving your turn",
                    page.withMoves(starts ? Optional.of(List.of()) : Optional.empty())
                            .seen(page.view().withPaused(false)));
        } else {
            document.look(view -> view.withPaused(!starts));
        }
        if (starts) {
            app.shell().showsRight().set(true);
            app.selection().set(Set.of());
            practice().pane().applyCss();
            practice().pane().lookup("#practice-move").requestFocus();
        }
    }

    private PracticeController practice() {
        if (practice == null) {
            PracticeController made = new PracticeController(app.appearance(), app.background("practice")::submit);
            practice = made;
            made.setOnMoves(moves -> {
                if (document.page().isWorked() && app.results().current().isPresent()) {
                    document.edit("a move", document.page().withMoves(Optional.of(moves)));
                }
            });
            made.finished().subscribe((before, finished) -> withhold());
            made.pane().addTool(Tools.quietButton(app.commands().yourTurn));
            // With nothing typed, the field has nothing of its own to undo.
            made.pane()
                    .addEventFilter(
                            KeyEvent.KEY_PRESSED,
                            event -> Stream.of(app.commands().undo, app.commands().redo)
                                    .filter(command -> command.getAccelerator().match(event)
                                            && event.getTarget() instanceof TextField field
                                            && field.getLength() == 0)
                                    .forEach(command -> {
                                        event.consume();
                                        command.run();
                                    }));
        }
        return practice;
    }

    private void show() {
        Optional<List<String>> moves = working();
        app.shell().setRight(moves.isPresent() ? practice().pane() : derivation);
        moves.ifPresent(made -> {
            Optional<Answer> answer = app.results().current();
            practice().pane().setDisable(answer.isEmpty());
            answer.ifPresent(solved -> practice().load(solved.decomposition(), made));
        });
        withhold();
    }

    /** The form and the plane would give the answer away until it is reached. */
    private void withhold() {
        app.playback()
                .setWorked(
                        working().isEmpty()
                                ? Playback.Worked.NO
                                : practice().finished().get() ? Playback.Worked.TO_THE_END : Playback.Worked.UNDER_WAY);
    }
}
