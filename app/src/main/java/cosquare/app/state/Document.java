package cosquare.app.state;

import cosquare.algebra.matrix.Relation;
import cosquare.teach.lesson.Lesson;
import cosquare.teach.lesson.Page;
import cosquare.teach.lesson.Problem;
import cosquare.teach.lesson.View;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/**
 * The lesson that the window edits, with its one history and its file. All of it has changed before any listener hears
 * of a change, so listeners read it and do not depend on each other.
 */
public final class Document {
    private final List<Runnable> listeners = new ArrayList<>();
    private final List<Consumer<Problem>> problemListeners = new ArrayList<>();

    private History own = new History(Lesson.of(Page.blank(Relation.STAR)));

    /** The copy that a lecture works on, while there is one. */
    private @Nullable History copy;

    private @Nullable Path file;

    /** What the file holds, if that is known. */
    private @Nullable Lesson saved;

    private @Nullable Problem announced;

    private History history() {
        return copy == null ? own : copy;
    }

    /** What is on screen. */
    public Lesson lesson() {
        return history().lesson();
    }

    /** What is saved and recovered, which a lecture does not change. */
    public Lesson kept() {
        return own.lesson();
    }

    public Page page() {
        return lesson().page();
    }

    public Problem problem() {
        return page().problem();
    }

    /** Makes a change that one undo takes back. The name follows "Undo" in the Edit menu. */
    public void edit(String name, Lesson next) {
        if (next.sameWork(lesson())) {
            history().look(next);
        } else {
            history().edit(name, next);
        }
        changed();
    }

    public void edit(String name, Page next) {
        edit(name, lesson().with(next));
    }

    public void edit(String name, Problem next) {
        edit(name, page().asking(next));
    }

    /** A run of typing is one edit. */
    public void retitle(String title, String note) {
        history()
                .extend(
                        title.equals(page().title()) ? "typing the note" : "typing the title",
                        lesson().with(page().titled(title, note)));
        changed();
    }

    /** Shows an example, a file or a seed's matrix. It takes the place of nothing that the user chose to keep. */
    public void offer(String name, Page page) {
        edit(name, isBorrowed() ? Lesson.of(page) : page().isBlank() ? lesson().with(page) : lesson().adding(page));
    }

    /** Whether all there is, is an example or a file as it was opened, which is no work to lose. */
    public boolean isBorrowed() {
        return isBorrowed(lesson());
    }

    private boolean isBorrowed(Lesson lesson) {
        return file == null
                && lesson.pages().stream().allMatch(page -> page.origin() == Page.Origin.BORROWED)
                && lesson.pages().stream()
                                .filter(page -> page.problem().kind() == Problem.Kind.MATRIX)
                                .count()
                        <= 1;
    }

    public void goTo(int index) {
        history().look(lesson().at(index));
        changed();
    }

    public void look(UnaryOperator<View> change) {
        history().look(lesson().with(page().seen(change.apply(page().view()))));
        changed();
    }

    public void undo() {
        history().undo();
        changed();
    }

    public void redo() {
        history().redo();
        changed();
    }

    /** Whether the last edit has this name, and nothing has been visited, saved or undone since. */
    public boolean wasJustMade(String name) {
        return history().wasJustMade(name);
    }

    public Optional<String> undoName() {
        return history().undoName();
    }

    public Optional<String> redoName() {
        return history().redoName();
    }

    /** Takes up another lesson, with no history. {@code whole} is whether the file holds all of it. */
    public void open(Lesson lesson, @Nullable Path from, boolean whole) {
        own = new History(lesson);
        copy = null;
        file = from;
        saved = whole ? lesson : null;
        changed();
    }

    /** A file now holds this lesson, which may be an earlier state of ours. */
    public void saved(Lesson lesson, Path to) {
        own.seal();
        file = to;
        saved = lesson;
        changed();
    }

    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    public boolean isUnsaved() {
        return !isBorrowed(kept()) && (saved == null || !saved.sameWork(kept()));
    }

    /** From now on every change is made to a lesson that stands in for ours. */
    public void present(Lesson standIn) {
        copy = new History(standIn);
        changed();
    }

    public void endPresenting() {
        copy = null;
        changed();
    }

    public boolean isPresenting() {
        return copy != null;
    }

    /** Runs after every change, of a view too. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    /** Hears of each other problem that comes on screen, and of {@link #refresh}. */
    public void onProblem(Consumer<Problem> listener) {
        problemListeners.add(listener);
    }

    /** Announces the problem in hand again, so that it is shown and solved anew. */
    public void refresh() {
        announced = null;
        changed();
    }

    // An unchanged problem is the same object, and comparing its contents could take a million steps.
    @SuppressWarnings("ReferenceEquality")
    private void changed() {
        if (problem() != announced) {
            announced = problem();
            List.copyOf(problemListeners).forEach(listener -> listener.accept(problem()));
        }
        List.copyOf(listeners).forEach(Runnable::run);
    }

    /** A value that follows the document. */
    public <T> ObservableValue<T> watch(Supplier<T> value) {
        ObjectProperty<T> watched = new SimpleObjectProperty<>(value.get());
        onChange(() -> watched.set(value.get()));
        return watched;
    }

    /** Whether the page in hand is of another kind. */
    public ObservableValue<Boolean> isNot(Problem.Kind kind) {
        return watch(() -> problem().kind() != kind);
    }

    /** A switch of the view of whichever page is in hand. */
    public BooleanProperty viewSwitch(Predicate<View> get, BiFunction<View, Boolean, View> set) {
        BooleanProperty on = new SimpleBooleanProperty(get.test(page().view()));
        onChange(() -> on.set(get.test(page().view())));
        on.subscribe(wanted -> {
            if (on.get() != get.test(page().view())) {
                look(view -> set.apply(view, on.get()));
            }
        });
        return on;
    }
}
