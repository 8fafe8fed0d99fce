package cosquare.app.state;

import cosquare.export.latex.Subject;
import cosquare.teach.lesson.Bookmark;
import cosquare.teach.lesson.Problem;
import cosquare.teach.story.Story;
import cosquare.teach.tell.Depth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** The latest answer, whether it belongs to the problem in hand, and its derivation at the depth and step of the page. */
public final class Results {
    private final ReadOnlyBooleanWrapper stale = new ReadOnlyBooleanWrapper(true);
    private final List<Consumer<Answer>> listeners = new ArrayList<>();
    private final ReadOnlyBooleanWrapper previewing = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper unavailable = new ReadOnlyBooleanWrapper();
    private final ObjectProperty<@Nullable Subject> onPage = new SimpleObjectProperty<>();
    private final ObjectProperty<Depth> preferredDepth = new SimpleObjectProperty<>(Depth.IDEA);
    private final Document document;
    private final Playback playback;
    private @Nullable Answer latest;
    private @Nullable Consumer<Answer> waiting;

    /** While the playback is being put where the page says, its moves are not the user's. */
    private boolean seeking;

    public Results(Document document, Playback playback) {
        this.document = document;
        this.playback = playback;
        document.onProblem(problem -> expire(problem.kind() != Problem.Kind.MATRIX));
        document.onChange(() -> current().ifPresent(this::seek));
        playback.onChange(this::mark);
    }

    /** The answer to the problem in hand. Whatever copies, exports or builds on an answer takes it from here. */
    @SuppressWarnings("ReferenceEquality")
    public Optional<Answer> current() {
        return latest().filter(answer -> !stale.get() && answer.problem() == document.problem());
    }

    /** The depth of a page that has none of its own. */
    public ObjectProperty<Depth> preferredDepth() {
        return preferredDepth;
    }

    public Depth depth() {
        return document.page().view().depth().orElse(preferredDepth.get());
    }

    /** Tells this page, and those that have no depth of their own, at another depth. */
    public void tell(Depth depth) {
        seeking = true;
        preferredDepth.set(depth);
        current().ifPresent(answer -> playback.retell(answer, depth));
        document.look(view -> view.told(depth).at(current().isPresent() ? place() : view.place()));
        seeking = false;
    }

    private Bookmark place() {
        return Bookmark.of(playback.story(), playback.stops(), stopsDone());
    }

    private int stopsDone() {
        return (int) Math.ceil(playback.position());
    }

    @SuppressWarnings("ReferenceEquality")
    private void seek(Answer answer) {
        if (!seeking) {
            seeking = true;
            Story story = answer.at(depth()).story();
            Bookmark saved = document.page().view().place();
            boolean other = story != playback.story();
            if (other) {
                playback.load(answer, depth(), saved.done(answer.decomposition(), story));
            }
            int done = saved.stopsDone(answer.decomposition(), story, playback.stops());
            // A class that is being asked starts each derivation at its beginning.
            if (done != stopsDone() && !(other && playback.asking().get())) {
                playback.scrub(done);
            }
            seeking = false;
            mark();
        }
    }

    /** A step's id means something only at its depth, so the page then keeps that too. */
    private void mark() {
        if (!seeking
                && current().isPresent()
                && !place().equals(document.page().view().place())) {
            document.look(view -> (place() instanceof Bookmark.After ? view.told(depth()) : view).at(place()));
        }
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

    /** Listeners hear of each new answer once the playback has its steps, and before it counts as current. */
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

    /** The answer is out of date, and no new one will come. */
    public void giveUp() {
        expire(true);
    }

    private void expire(boolean forGood) {
        waiting = null;
        stale.set(true);
        unavailable.set(forGood);
    }

    public void publish(Answer answer) {
        latest = answer;
        seek(answer);
        listeners.forEach(listener -> listener.accept(answer));
        stale.set(false);
        mark();
        Consumer<Answer> action = waiting;
        waiting = null;
        if (action != null) {
            action.accept(answer);
        }
    }
}
