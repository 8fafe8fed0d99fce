package cosquare.teach.paper;

import cosquare.solve.form.Options;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.trace.Move;
import cosquare.solve.trace.Regularization;
import cosquare.solve.trace.Summand;
import cosquare.teach.story.StepId;
import cosquare.teach.story.Story;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Version 1 of the lesson format saves a step as a count, in a list that also had the steps where nothing happens. This
 * is that list, which must never change.
 */
public final class ReleasedSteps {
    private final Decomposition answer;
    private final List<StepId> ids = new ArrayList<>();

    private ReleasedSteps(Decomposition answer) {
        this.answer = answer;
    }

    /**
     * The step of the Paper depth that tells what the last of so many steps told. For one in which nothing happened it
     * is the latest before it, so that no more is given away than was.
     */
    public static StepId find(Decomposition answer, Story paper, int done) {
        List<StepId> ids = new ReleasedSteps(answer).list();
        for (int k = Math.min(done, ids.size()) - 1; k > 0; k--) {
            if (paper.indexOf(ids.get(k)).isPresent()) {
                return ids.get(k);
            }
        }
        return paper.indexOf(ids.get(0)).isPresent()
                ? ids.get(0)
                : paper.steps().get(0).id();
    }

    private List<StepId> list() {
        List<Regularization.Round> rounds = answer.trace().regularization().rounds();
        IntStream.range(0, rounds.size())
                .filter(k -> rounds.get(k).transform() != null)
                .forEach(k -> ids.add(StepId.of("round", k)));
        add(rounds.isEmpty() ? "problem" : "singular", "cosquare");
        if (!answer.spectrum().isEmpty()) {
            add("spectrum", "spectrum", "mirrors");
        }
        add("split");
        summands(true);
        summands(false);
        add("result");
        return ids;
    }

    private void add(String... topics) {
        Arrays.stream(topics).map(StepId::new).forEach(ids::add);
    }

    private void summands(boolean pairs) {
        int before = ids.size();
        List<Summand> summands = answer.trace().summands();
        for (int index = 0; index < summands.size(); index++) {
            if (summands.get(index).eigenvalue().isPair() == pairs) {
                summand(summands.get(index), index);
            }
        }
        if (ids.size() == before) {
            add("nothing");
        }
    }

    private void summand(Summand summand, int index) {
        boolean rays = summand.candidate() != null;
        if (rays) {
            ids.add(StepId.of("candidates", index));
            ids.add(StepId.of("turn", index));
        }
        boolean several = summand.form().rows() > 1
                && summand.moves(Move.Unfollowed.class).findAny().isEmpty();
        boolean lemma = rays && answer.options().route() == Options.Route.TOEPLITZ;
        if ((several && (lemma || !(rays || summand.eigenvalue().isPair())))
                || summand.moves(Move.FoundChains.class).findAny().isPresent()) {
            ids.add(StepId.of("chains", index));
        }
        if (several && lemma) {
            // The first chain had all four steps of Lemma 6.
            Stream.of("pivot", "scale", "straighten", "clear").forEach(topic -> ids.add(StepId.of(topic, index, 0)));
        }
        for (Move move : summand.moves()) {
            if (!(move instanceof Move.OnChain on && on.chain() == 0)
                    && !(move instanceof Move.FoundChains || move instanceof Move.Sorted)) {
                ids.add(MoveNames.id(summand, index, move));
            }
        }
    }
}
