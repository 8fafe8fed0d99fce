package cosquare.app.control;

import cosquare.algebra.work.Refusal;
import cosquare.app.command.Commands;
import cosquare.app.state.Answer;
import cosquare.app.state.Document;
import cosquare.app.state.Playback;
import cosquare.app.state.Results;
import cosquare.app.work.Background;
import cosquare.export.latex.Subject;
import cosquare.solve.form.Options;
import cosquare.teach.lesson.Congruence;
import cosquare.teach.lesson.Problem;
import cosquare.teach.tell.Depth;
import cosquare.views.shell.Command;
import cosquare.views.shell.Shell;
import cosquare.views.theme.Appearance;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Dialog;
import javafx.stage.Stage;

/**
 * What every controller works with: the state, and the frame of the window.
 *
 * @param selection the positions in the canonical form of the selected blocks
 */
public record AppContext(
        Stage stage,
        Shell shell,
        Appearance appearance,
        Commands commands,
        Document document,
        Results results,
        Playback playback,
        ObjectProperty<Set<Integer>> selection,
        ObservableValue<Boolean> presenting) {

    /** A place for slow work, whose failures are told to the user. */
    public Background background(String name) {
        return new Background(name, shell.status(), this::report);
    }

    /**
     * The same for work that a change of the problem makes pointless, or that must not overwrite what the user has gone
     * on to do. It is cancelled before any listener that is added later hears of the change.
     */
    public Background backgroundUntilEdit(String name) {
        Background work = background(name);
        document.onProblem(problem -> work.cancel());
        return work;
    }

    /** Acts on the result that is on screen, a page's or the panes', once it is current. Get it off the JavaFX thread. */
    public void withResult(Consumer<Supplier<Subject>> action) {
        withResult(answer -> Subject.Form.of(answer.problem(), answer.decomposition()), action);
    }

    /** The same with the S and the form that the panes show, which is for copying and cannot be derived again. */
    public void withShown(Consumer<Supplier<Subject>> action) {
        Depth depth = results.depth();
        withResult(answer -> answer.shown(depth), action);
    }

    private void withResult(Function<Answer, Subject> subject, Consumer<Supplier<Subject>> action) {
        if (document.problem().kind() != Problem.Kind.MATRIX) {
            Optional.ofNullable(results.onPage().get()).ifPresent(page -> action.accept(() -> page));
        } else {
            results.whenCurrent(answer -> action.accept(() -> subject.apply(answer)));
        }
    }

    /** Whether {@link #withResult} would do nothing. */
    public ObservableValue<Boolean> noResult() {
        // A comparison or a pair has no answer of the panes, and a matrix no result of a page.
        return results.unavailable().and(results.onPage().isNull());
    }

    /** Changes the options of the problem in hand. */
    public void choose(String name, UnaryOperator<Options> change) {
        document.edit(
                name, document.problem().with(change.apply(document.problem().options())));
    }

    public void relate(Congruence relation) {
        choose("switching the relation", relation::on);
    }

    /** One of several commands that set an option, ticked while the page has its value. */
    public <T> Command option(String name, T value, Function<Options, T> get, BiFunction<Options, T, Options> set) {
        return Command.choice(
                name,
                value,
                document.watch(() -> get.apply(document.problem().options())),
                chosen -> choose("choosing “" + name + "”", options -> set.apply(options, chosen)));
    }

    public void report(Throwable failure) {
        shell.notice().warn(explain(failure));
    }

    /** For a file or a text that could not be read. */
    public void reportUnread(Throwable failure) {
        shell.notice().warn("Nothing was changed. " + explain(failure));
    }

    /** A failure in plain words. One that is not the input's fault is also logged, for a bug report. */
    public static String explain(Throwable failure) {
        if (failure instanceof Refusal) {
            return String.valueOf(failure.getMessage());
        }
        if (failure instanceof OutOfMemoryError) {
            return "There is not enough memory for this. Your matrix is kept. Java's option -Xmx2g allows more.";
        }
        System.getLogger("cosquare").log(System.Logger.Level.ERROR, "Unexpected failure", failure);
        String detail = failure.getMessage() == null ? failure.getClass().getSimpleName() : failure.getMessage();
        return "Something went wrong inside Cosquare (" + detail + "). Your matrix is kept.";
    }

    /** Makes a dialog belong to the window. It takes on the window's styles. */
    public <T extends Dialog<?>> T own(T dialog, String title) {
        dialog.initOwner(stage);
        dialog.setTitle(title);
        dialog.setGraphic(null);
        return dialog;
    }
}
