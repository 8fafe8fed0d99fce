package cosquare.app.state;

import cosquare.scene.figure.Moment;
import cosquare.teach.card.Stops;
import cosquare.teach.quiz.Riddle;
import cosquare.teach.story.Phase;
import cosquare.teach.story.Story;
import cosquare.teach.tell.Depth;
import cosquare.views.derivation.DerivationPane;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;

/**
 * Where the derivation stands, as one number: stop k runs from position k to position k + 1. Playing, stepping and
 * scrubbing only move that number, and every frame follows from it. Time comes in through {@link #advance}.
 */
public final class Playback implements DerivationPane.Listener {
    /** Whether the user does the reduction, in which case nothing is known until it is all done. */
    public enum Worked {
        NO,
        UNDER_WAY,
        TO_THE_END
    }

    private static final String OPENING = "Question";
    private static final double SECONDS_PER_STOP = 1.9;
    private static final double BACKWARDS = 3;

    /** Just inside a stop, so that its words show before anything moves. */
    private static final double BEGUN = 1e-6;

    private final ObjectProperty<Double> speed = new SimpleObjectProperty<>(1.0);
    private final BooleanProperty asking = new SimpleBooleanProperty();
    private final BooleanSupplier reducedMotion;
    private final List<Runnable> listeners = new ArrayList<>();
    private final ReadOnlyObjectWrapper<Depth> depth = new ReadOnlyObjectWrapper<>(Depth.IDEA);
    /** The chapters whose runs the user has unfolded. */
    private final Set<String> opened = new HashSet<>();

    private Story story = Story.EMPTY;
    private Map<Integer, List<Supplier<Riddle>>> riddles = Map.of();
    private Stops stops = fold();
    private double position;
    private double target;
    private boolean playing;
    private boolean ready;
    private Worked worked = Worked.NO;
    private double readingTime;
    private double rested;

    public Playback(BooleanSupplier reducedMotion) {
        this.reducedMotion = reducedMotion;
        asking.addListener((property, before, after) -> {
            if (after) {
                refold();
                scrub(0);
            } else {
                changed();
            }
        });
    }

    /** Runs after every change of position, stops or mode. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    /** Takes up a derivation with so many steps done, or at its start if the class is being asked. */
    public void load(Answer answer, Depth told, int done) {
        take(answer, told);
        goTo(asking.get() ? 0 : done);
    }

    private void take(Answer answer, Depth told) {
        story = answer.at(told).story();
        riddles = answer.at(told).riddles();
        refold();
        depth.set(told);
    }

    private void refold() {
        opened.clear();
        stops = fold();
        ready = false;
        position = 0;
    }

    /** Takes up another telling of the same answer: at its end if this one is, and otherwise in the same phase. */
    public void retell(Answer answer, Depth told) {
        boolean finished = position >= stops.size();
        Optional<Phase> phase =
                done() <= 1 ? Optional.empty() : Optional.of(stops.step(stop()).phase());
        boolean begun = position > 0;
        take(answer, told);
        int same = IntStream.range(0, stops.size())
                .filter(stop -> phase.equals(Optional.of(stops.step(stop).phase())))
                .findFirst()
                .orElse(0);
        scrub(finished ? stops.size() : !begun ? 0 : asksAt(same) ? same : same + 1);
    }

    private Stops fold() {
        Set<String> open = new HashSet<>(opened);
        if (asking.get()) {
            Stops all = new Stops(story, step -> true);
            riddles.keySet().forEach(beat -> open.add(all.step(beat).chapter()));
        }
        return new Stops(story, step -> open.contains(step.chapter()));
    }

    /** The depth of the story in hand. */
    public ReadOnlyObjectProperty<Depth> depth() {
        return depth.getReadOnlyProperty();
    }

    public Story story() {
        return story;
    }

    /** How many steps are done, counting the one under way. */
    public int done() {
        return position == 0 ? 0 : stops.stop(stop()).last() + 1;
    }

    /** Goes to where so many steps are done, to their last beat. */
    public void goTo(int done) {
        scrub(stops.before(done));
    }

    public ObjectProperty<Double> speed() {
        return speed;
    }

    /** "Ask the class": the answer is hidden, and playing stops before each reveal. */
    public BooleanProperty asking() {
        return asking;
    }

    public Stops stops() {
        return stops;
    }

    public boolean isEmpty() {
        return story.steps().isEmpty();
    }

    public double position() {
        return position;
    }

    public int stop() {
        return Math.max(0, (int) Math.ceil(position) - 1);
    }

    public double progress() {
        return position - stop();
    }

    public Moment moment() {
        if (worked == Worked.UNDER_WAY) {
            return new Moment(0, 0);
        }
        return isEmpty() || worked == Worked.TO_THE_END ? Moment.END : stops.moment(stop(), progress());
    }

    public void setWorked(Worked now) {
        if (now != worked) {
            worked = now;
            pause();
        }
    }

    public boolean isBeingWorked() {
        return worked == Worked.UNDER_WAY;
    }

    /** Whether the window is to show no more of the answer than the moment has reached. */
    public boolean conceals() {
        return asking.get() || worked == Worked.UNDER_WAY || (worked == Worked.NO && position < stops.size());
    }

    /** Whether it is at the result, or on the last beat towards it. */
    public boolean isFinishing() {
        return target >= stops.size();
    }

    public boolean isPlaying() {
        return playing;
    }

    public boolean isMoving() {
        return playing || position != target;
    }

    /** What the class is asked before the next stop; nothing unless it stands at a question. */
    public List<Supplier<Riddle>> riddles() {
        return isAtQuestion() ? riddles.getOrDefault(stops.beat((int) position), List.of()) : List.of();
    }

    /** Whether the class is to guess what the next stop reveals. */
    public boolean isAtQuestion() {
        return asksAt(position);
    }

    private boolean asksAt(double at) {
        return asking.get() && at == Math.rint(at) && at < stops.size() && riddles.containsKey(stops.beat((int) at));
    }

    /** Whether the words and matrices of this stop are on screen. Time stands still until they are. */
    public boolean isReady() {
        return ready;
    }

    public void setWaiting() {
        ready = false;
    }

    /** Lets time run again. Playing will rest for so many seconds at the end of this stop. */
    public void setReady(double secondsToRead) {
        ready = true;
        readingTime = secondsToRead;
    }

    public void scrub(double to) {
        playing = false;
        double clamped = Math.max(0, Math.min(to, stops.size()));
        position = reducedMotion.getAsBoolean() ? Math.ceil(clamped) : clamped;
        target = position;
        changed();
    }

    /** Plays on from here, or from the start if this is the end; or pauses. */
    public void toggle() {
        if (playing || isEmpty()) {
            pause();
            return;
        }
        playing = true;
        run(position >= stops.size() ? 0 : position);
    }

    public void pause() {
        scrub(position);
    }

    /** Runs to the end of this stop. Pressed again on the way, it skips to the next. */
    public void next() {
        playing = false;
        if (target > position && asksAt(target)) {
            scrub(target);
        } else {
            run(Math.max(position, target));
        }
    }

    /** Runs this stop backwards. */
    public void previous() {
        playing = false;
        position = Math.min(position, target);
        target = Math.max(0, Math.ceil(position) - 1);
        position = reducedMotion.getAsBoolean() ? target : position;
        changed();
    }

    @Override
    public void jump(String chapter) {
        playing = false;
        run(stops.startOf(chapter));
    }

    /** Whether the beat on show belongs to the opening, which is the same for any matrix. */
    public boolean isInOpening() {
        return !isEmpty()
                && stops.step(stop()).chapter().equals(OPENING)
                && stops.chapters().size() > 1;
    }

    @Override
    public void skipOpening() {
        stops.chapters().stream()
                .filter(chapter -> !chapter.equals(OPENING))
                .findFirst()
                .ifPresent(this::jump);
    }

    /** Opens the folded run that is showing, and runs its first step. */
    @Override
    public void unfold() {
        int first = stops.stop(stop()).first();
        opened.add(story.steps().get(first).chapter());
        stops = fold();
        playing = false;
        run(stops.before(first));
    }

    /** Sets off from a position for the next end of a stop. */
    private void run(double from) {
        target = Math.min(Math.floor(from) + 1, stops.size());
        position = reducedMotion.getAsBoolean() ? target : Math.min(from + BEGUN, target);
        rested = 0;
        changed();
    }

    /** Lets some seconds pass. */
    public void advance(double seconds) {
        if (!ready) {
            return;
        }
        double time = seconds * speed.get();
        if (position != target) {
            double way = time / SECONDS_PER_STOP;
            position =
                    target > position ? Math.min(position + way, target) : Math.max(position - BACKWARDS * way, target);
            changed();
        } else if (playing && (position >= stops.size() || isAtQuestion())) {
            pause();
        } else if (playing) {
            rested += time;
            if (rested >= readingTime + (reducedMotion.getAsBoolean() ? SECONDS_PER_STOP : 0)) {
                run(position);
            }
        }
    }

    private void changed() {
        listeners.forEach(Runnable::run);
    }
}
