package cosquare.app.state;

import static org.assertj.core.api.Assertions.assertThat;

import cosquare.algebra.matrix.Relation;
import cosquare.analysis.generate.Genre;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Options;
import cosquare.teach.card.Stops;
import cosquare.teach.lesson.Problem;
import cosquare.teach.story.Step;
import cosquare.teach.tell.Depth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PlaybackTest {
    private static final Problem PROBLEM =
            Problem.of(Genre.SECTORIAL.generate(14, Relation.STAR, 3), Options.of(Relation.STAR));
    private static final Answer ANSWER =
            new Answer(PROBLEM, Engine.decompose(PROBLEM.bound(), PROBLEM.options()), Depth.PAPER);
    private static final List<Step> STEPS = ANSWER.at(Depth.PAPER).story().steps();

    private static Playback playback(boolean reducedMotion) {
        Playback playback = new Playback(() -> reducedMotion);
        playback.load(ANSWER, Depth.PAPER, STEPS.size());
        playback.setReady(1);
        return playback;
    }

    @Test
    void aLongRunFoldsIntoOneStopThatOpens() {
        Playback playback = playback(false);
        Stops folded = playback.stops();
        assertThat(IntStream.range(0, folded.size())
                        .mapToObj(folded::stop)
                        .filter(stop -> stop.beat() == 0)
                        .flatMapToInt(stop -> IntStream.rangeClosed(stop.first(), stop.last())))
                .containsExactlyElementsOf(
                        IntStream.range(0, STEPS.size()).boxed().toList());
        int fold = folded.before(STEPS.size() - 1) - 1;
        assertThat(folded.stop(fold).isFolded()).isTrue();

        playback.scrub(fold + 0.5);
        playback.unfold();
        assertThat(playback.stops().size())
                .isEqualTo(playback.story().timeline().size());
        assertThat(playback.moment().beat()).isEqualTo(folded.beat(fold));
    }

    @Test
    void reducedMotionShowsOnlyTheEndsOfSteps() {
        Playback playback = playback(true);
        playback.toggle();
        while (playback.isPlaying()) {
            assertThat(playback.progress()).isEqualTo(1);
            playback.advance(0.3);
        }
        assertThat(playback.position()).isEqualTo(playback.stops().size());
    }

    @Test
    void aStepIsReachedAtItsLastBeatAndLeftOneBeatAtATime() {
        Playback playback = playback(true);
        int step = IntStream.range(0, STEPS.size())
                .filter(k -> STEPS.get(k).caption().beats().size() > 1)
                .findFirst()
                .orElseThrow();
        int beats = STEPS.get(step).caption().beats().size();
        playback.goTo(step + 1);
        assertThat(playback.stops().stop(playback.stop())).isEqualTo(new Stops.Stop(step, step, 0, beats - 1));
        playback.previous();
        assertThat(playback.stops().stop(playback.stop())).isEqualTo(new Stops.Stop(step, step, 0, beats - 2));
        assertThat(playback.done()).isEqualTo(step + 1);
    }

    @Test
    void timeStandsStillUntilTheStepIsBuilt() {
        Playback playback = playback(false);
        playback.toggle();
        playback.setWaiting();
        playback.advance(10);
        assertThat(playback.position()).isLessThan(0.001);
    }

    @Test
    void anImpatientClickerDoesNotSkipAQuestion() {
        Playback playback = playback(false);
        playback.asking().set(true);
        List<Integer> stopped = new ArrayList<>();
        while (playback.position() < playback.stops().size()) {
            if (playback.isAtQuestion()) {
                stopped.add(playback.stops().beat((int) playback.position()));
            }
            playback.next();
        }
        assertThat(stopped)
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(
                        ANSWER.at(Depth.PAPER).riddles().keySet());
    }
}
