package cosquare.app.explore;

import cosquare.algebra.work.Refusal;
import cosquare.app.control.AppContext;
import cosquare.app.control.MatrixSlot;
import cosquare.app.control.PlaneController;
import cosquare.app.work.Background;
import cosquare.input.entry.Entries;
import cosquare.scene.figure.Figure;
import cosquare.scene.figure.Mark;
import cosquare.scene.figure.Moment;
import cosquare.scene.figure.PlanePicture;
import cosquare.scene.typeset.Typesetter;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Options;
import cosquare.solve.trace.Decomposition;
import cosquare.teach.lesson.Problem;
import cosquare.views.answer.AnswerPane;
import cosquare.views.matrix.MatrixEditor;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Shows floating answers while a hand is moving. The document is left alone until the motion ends, so a gesture is one
 * undo, and any other change to the document interrupts it.
 */
public final class Previews {
    /** The typeset form and its table follow at this interval; the plane follows every frame. */
    private static final Duration WORDS_INTERVAL = Duration.millis(200);

    /** With more eigenvalues than this, labels wait until the hand rests. */
    private static final int MOST_LABELLED = 4;

    private record FloatingAnswer(Decomposition form, Figure figure, MatrixEditor.@Nullable Content entries) {}

    private final AppContext app;
    private final AnswerPane answer;
    private final PlaneController plane;
    private final MatrixSlot editor;
    private final Background worker;
    private final List<Consumer<Decomposition>> listeners = new ArrayList<>();
    private BiConsumer<Problem, Decomposition> onLetters = (problem, form) -> {};
    private @Nullable Runnable interruption;
    private final PauseTransition wording = new PauseTransition(WORDS_INTERVAL);
    private @Nullable Decomposition unworded;

    Previews(AppContext app, AnswerPane answer, PlaneController plane, MatrixSlot editor) {
        this.app = app;
        this.answer = answer;
        this.plane = plane;
        this.editor = editor;
        this.worker = app.background("preview");
        wording.setOnFinished(event -> word());
        app.document().onProblem(problem -> stop());
    }

    /** Listeners hear of each preview as it is shown. */
    public void onFrame(Consumer<Decomposition> listener) {
        listeners.add(listener);
    }

    /** Starts a motion in place of any other. {@code onEnd} is told when it is over, for whatever reason. */
    void begin(Runnable onEnd) {
        stop();
        interruption = onEnd;
        app.selection().set(Set.of());
        app.results().setPreviewing(true);
        setBadge();
    }

    private void setBadge() {
        answer.setStale(
                "Preview", "A quick answer in floating point, while you move. It is computed in full when you stop.");
    }

    /** Shows a matrix as soon as the one before is done. {@code showsEntries} puts its numbers in the editor. */
    void show(Supplier<Entries> matrix, boolean showsEntries) {
        show(matrix, showsEntries, form -> {});
    }

    /** The same for the document's matrix with other values of its letters. */
    void show(Problem problem) {
        show(problem::bound, false, form -> onLetters.accept(problem, form));
    }

    /** Hears of each preview that is of other values of the letters. */
    void onLetters(BiConsumer<Problem, Decomposition> listener) {
        onLetters = listener;
    }

    private void show(Supplier<Entries> matrix, boolean showsEntries, Consumer<Decomposition> then) {
        Options options = app.document().problem().options().withMethod(Options.Method.FLOATING);
        boolean degrees = !app.appearance().radians().get();
        worker.submitWhenFree(
                () -> compute(matrix.get(), options, degrees, showsEntries),
                frame -> frame.ifPresentOrElse(
                        shown -> {
                            display(shown);
                            then.accept(shown.form);
                        },
                        this::blank));
    }

    private static Optional<FloatingAnswer> compute(
            Entries entries, Options options, boolean degrees, boolean showsEntries) {
        try {
            Decomposition form = Engine.decompose(entries, options);
            Figure figure = new PlanePicture(form).figure(Moment.END, Set.of(), degrees);
            figure = form.spectrum().size() > MOST_LABELLED ? figure.withoutLabels() : figure;
            for (Mark mark : figure.marks()) {
                if (mark instanceof Mark.Label label) {
                    List.of(label.formula(), label.note()).forEach(Typesetter::outline);
                }
            }
            return Optional.of(
                    new FloatingAnswer(form, figure, showsEntries ? MatrixEditor.Content.moving(entries) : null));
        } catch (Refusal noValue) {
            return Optional.empty();
        }
    }

    private void display(FloatingAnswer frame) {
        plane.preview(frame.figure);
        if (frame.entries != null) {
            editor.preview(frame.entries);
        }
        unworded = frame.form;
        if (wording.getStatus() != Animation.Status.RUNNING) {
            word();
        }
        listeners.forEach(listener -> listener.accept(frame.form));
    }

    private void word() {
        if (unworded != null) {
            answer.preview(unworded);
            unworded = null;
            wording.playFromStart();
        }
    }

    /** The matrix has no value here, as at a division by zero. */
    private void blank() {
        unworded = null;
        plane.preview(Figure.EMPTY);
        setBadge();
    }

    /** Ends the motion with a change that one undo takes back. */
    void commit(String name, Problem next) {
        app.document().edit(name, next);
        abandon();
    }

    /** Ends the motion, and goes back to the matrix of the document. */
    void abandon() {
        if (interruption != null) {
            app.document().refresh();
        }
    }

    private void stop() {
        Runnable ended = interruption;
        if (ended != null) {
            interruption = null;
            unworded = null;
            worker.cancel();
            app.results().setPreviewing(false);
            ended.run();
        }
    }
}
