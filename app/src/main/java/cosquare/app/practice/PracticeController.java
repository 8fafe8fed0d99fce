package cosquare.app.practice;

import cosquare.algebra.work.Refusal;
import cosquare.solve.trace.Decomposition;
import cosquare.teach.practice.Practice;
import cosquare.teach.practice.Reply;
import cosquare.teach.practice.Verdict;
import cosquare.views.practice.PracticeCard;
import cosquare.views.practice.PracticePane;
import cosquare.views.theme.Appearance;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import org.jspecify.annotations.Nullable;

/** Your turn on a solved matrix. It is called on the JavaFX thread, and calculates elsewhere. */
public final class PracticeController implements PracticePane.Listener {
    /** Runs a job off the JavaFX thread, and reports on it. A new job may cancel the one before. */
    public interface Background {
        <T> void submit(Callable<T> job, Consumer<T> done);
    }

    /** What a gesture does to the state, and whether the user made it here. */
    private record Gesture(Function<Practice, Reply> effect, boolean own, String typed) {}

    private @Nullable Decomposition answer;
    private final Background background;
    private final PracticePane pane;

    /** Gestures wait their turn, so that quick typing loses none. The first is being worked on. */
    private final Deque<Gesture> waiting = new ArrayDeque<>();

    private @Nullable Practice state;
    private Consumer<List<String>> onMoves = moves -> {};
    private final ReadOnlyBooleanWrapper finished = new ReadOnlyBooleanWrapper();

    /** {@code background} must be this controller's own, since a cancelled job never reports. */
    public PracticeController(Appearance appearance, Background background) {
        this.background = background;
        pane = new PracticePane(appearance, this);
    }

    public PracticePane pane() {
        return pane;
    }

    /** Hears the whole list of moves whenever the user changes it in the pane. */
    public void setOnMoves(Consumer<List<String>> action) {
        onMoves = action;
    }

    /** Whether the moves have reached the canonical form. */
    public ReadOnlyBooleanProperty finished() {
        return finished.getReadOnlyProperty();
    }

    /** Shows a matrix after these moves, without reporting them. The list that was just reported changes nothing. */
    // Each answer is one object, and costly to compare.
    @SuppressWarnings("ReferenceEquality")
    public void load(Decomposition solved, List<String> moves) {
        if (solved != answer) {
            answer = solved;
            state = null;
            waiting.clear();
            finished.set(false);
        }
        List<String> wanted = List.copyOf(moves);
        boolean replaying = waiting.stream().anyMatch(gesture -> !gesture.own);
        if (replaying || state == null || !state.moves().equals(wanted)) {
            queue(new Gesture(now -> now.replay(wanted), false, ""));
        }
    }

    @Override
    public void enter(String move) {
        act(now -> now.enter(move), move);
    }

    @Override
    public void drop(int from, int to) {
        if (state != null && waiting.isEmpty()) {
            pane.offer(state.offers(from, to));
        }
    }

    @Override
    public void hint() {
        act(Practice::hint, "");
    }

    @Override
    public void showMe() {
        act(Practice::showMe, "");
    }

    @Override
    public void undo() {
        act(now -> Reply.of(now.undo()), "");
    }

    @Override
    public void check(String transform) {
        act(now -> now.check(transform), "");
    }

    private void act(Function<Practice, Reply> effect, String typed) {
        queue(new Gesture(effect, true, typed));
    }

    private void queue(Gesture gesture) {
        waiting.add(gesture);
        if (waiting.size() == 1) {
            work(gesture);
        }
    }

    private void work(Gesture gesture) {
        Practice before = state;
        Decomposition solved = Objects.requireNonNull(answer);
        background.submit(() -> outcome(gesture, before, solved), report -> {
            waiting.remove();
            Gesture next = waiting.peek();
            try {
                report.run();
            } finally {
                if (next != null) {
                    work(next);
                }
            }
        });
    }

    /** Calculates, and gives what is then to be done on the JavaFX thread. A failure is thrown there, so the queue goes on. */
    private Runnable outcome(Gesture gesture, @Nullable Practice before, Decomposition solved) {
        try {
            Practice start = before == null ? Practice.start(solved) : before;
            Reply reply = gesture.effect.apply(start);
            PracticeCard card = PracticeCard.of(reply);
            return () -> {
                state = reply.state();
                pane.show(card);
                finished.set(reply.state().isFinished());
                if (gesture.own && !reply.state().moves().equals(start.moves())) {
                    pane.clear(gesture.typed);
                    onMoves.accept(reply.state().moves());
                }
            };
        } catch (Refusal refusal) {
            return () -> pane.decline(Verdict.of(refusal));
        } catch (RuntimeException failure) {
            return () -> {
                throw failure;
            };
        }
    }
}
