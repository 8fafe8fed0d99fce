package cosquare.app.state;

import cosquare.model.internal.export.latex.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** The latest answer, and whether it still belongs to the problem in hand. */
public final class Results {
    private final ReadOnlyBooleanWrapper stale = new ReadOnlyBooleanWrapper(true);
    private final List<Consumer<Answer>> listeners = new ArrayList<>();
    private final ReadOnlyBooleanWrapper previewing = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper unavailable = new ReadOnlyBooleanWrapper();
    private final ObjectProperty<@Nullable Subject> onPage = new SimpleObjectProperty<>();
    private @Nullable Answer latest;
    private @Nullable Consumer<Answer> waiting;

    /** The answer to the problem in hand. Whatever copies, exports or builds on an answer takes it from here. */
    public Optional<Answer> current() {
        return stale.get() ? Optional.empty() : latest();
    }

    /** Acts on the current answer, now or as soon as it comes. Nothing is done if the problem changes before that. */
    public void whenCurrent(Consumer<Answer> action) {
        current().ifPresentOrElse(action, () -> waiting = unavailable.get() ? null : action);
    }

    /** Whether there is no current answer, and none on its way. */
    public ReadOnlyBooleanProperty unavailable() {
        return unavailable.getReadOnlyProperty();
    }

    /** The current result of the page that is open in place of the panes; null while there is none. */
    public ObjectProperty<@Nullable Subject> onPage() {
        return onPage;
    }

    /** The answer on screen, which is dimmed while it is stale. */
    public Optional<Answer> latest() {
        return Optional.ofNullable(latest);
    }

    public ReadOnlyBooleanProperty stale() {
        return stale.getReadOnlyProperty();
    }

    /** Listeners hear of each new answer in the order in which they were added, before it counts as current. */
    public void onAnswer(Consumer<Answer> listener) {
        listeners.add(listener);
    }

    /** Whether a hand is moving the matrix, so that passing answers are shown and none is current. */
    public ReadOnlyBooleanProperty previewing() {
        return previewing.getReadOnlyProperty();
    }

    public void setPreviewing(boolean on) {
        previewing.set(on);
        if (on) {
            giveUp();
        }
    }

    /** The answer is out of date, and a new one is on its way. */
    public void invalidate() {
        waiting = null;
        stale.set(true);
        unavailable.set(false);
    }

    /** The answer is out of date, and no new one will come. */
    public void giveUp() {
        waiting = null;
        stale.set(true);
        unavailable.set(true);
    }

    public void publish(Answer answer) {
        latest = answer;
        listeners.forEach(listener -> listener.accept(answer));
        stale.set(false);
        Consumer<Answer> action = waiting;
        waiting = null;
        if (action != null) {
            action.accept(answer);
        }
    }
}
