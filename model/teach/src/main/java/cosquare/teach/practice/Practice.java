package cosquare.teach.practice;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Rounded;
import cosquare.algebra.number.Undecided;
import cosquare.algebra.work.Cancel;
import cosquare.algebra.work.Refusal;
import cosquare.scene.formula.Blocks;
import cosquare.scene.formula.Formula;
import cosquare.scene.text.Sentence;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.working.Aim;
import cosquare.solve.working.Arrangement;
import cosquare.solve.working.Leg;
import cosquare.solve.working.Nearness;
import cosquare.solve.working.Operation;
import cosquare.solve.working.Tableau;
import cosquare.solve.working.Working;
import cosquare.teach.story.Calculations;
import cosquare.teach.story.Handwork;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Your turn: a reduction that the user makes. It is immutable, and {@link #moves} gives it again.
 *
 * <p>It keeps a route from the matrix as it stands to the form. A move that is the route's next shortens it, and any
 * other has a new one found, so following hints always comes to an end. That may solve the matrix again: call this off
 * the JavaFX thread.
 */
public final class Practice {
    private static final int MOST_MOVES = 1000;
    private static final int LONGEST_MOVE = 20_000;
    private static final int LONGEST_ENTRY_BITS = 4000;

    /** Products of doubles beyond 2 to this power could overflow. */
    private static final int WIDEST_ROUNDED = 250;

    /** The power of 2 to which a factor without decimals must meet an irrational one of the route, to stand for it. */
    private static final int SAME_FACTOR = -40;

    private final PracticeContext exercise;
    private final @Nullable Practice previous;
    private final List<String> moves;
    private final Tableau tableau;
    private final Set<Question> settled;
    private final Arrangement arrangement;

    /** Empty at the finish, and where rounding hides the way on. */
    private final List<Leg> route;

    private Practice(
            PracticeContext exercise,
            @Nullable Practice previous,
            List<String> moves,
            Tableau tableau,
            Set<Question> settled,
            List<Leg> ahead) {
        this.exercise = exercise;
        this.previous = previous;
        this.moves = moves;
        this.tableau = tableau;
        this.settled = settled;
        arrangement = Arrangement.of(tableau.matrix(), exercise.answer());
        route = arrangement.isCanonical()
                ? List.of()
                : ahead.isEmpty()
                        ? Working.from(exercise.answer(), tableau)
                                .map(Working::legs)
                                .orElse(List.of())
                        : ahead;
    }

    /** Throws {@link Refusal} for a matrix that cannot be worked by hand. */
    public static Practice start(Decomposition answer) {
        return new Practice(PracticeContext.of(answer), null, List.of(), Tableau.start(answer), Set.of(), List.of());
    }

    /** The state after just these moves from the start. It stops before the first that is not taken, and says why. */
    public Reply replay(List<String> wanted) {
        Practice shared = this;
        while (shared.moves.size() > wanted.size() || !shared.moves.equals(wanted.subList(0, shared.moves.size()))) {
            shared = shared.undo();
        }
        Reply reply = Reply.of(shared);
        for (String move : wanted.subList(shared.moves.size(), wanted.size())) {
            Cancel.check();
            int before = reply.state().moves.size();
            reply = reply.state().enter(move);
            if (reply.state().moves.size() == before) {
                break;
            }
        }
        return reply;
    }

    /** The lines that were taken: operations, and right answers to questions. */
    public List<String> moves() {
        return moves;
    }

    public Tableau tableau() {
        return tableau;
    }

    /** Whether the matrix is the form, with its blocks in any order. */
    public boolean isFinished() {
        return arrangement.isCanonical();
    }

    /** The state before the last move; at the start, this. */
    public Practice undo() {
        return previous == null ? this : previous;
    }

    /** What is asked next. Questions are put only while the way on needs vectors, and the user may pass them over. */
    public Optional<Question> question() {
        return !route.isEmpty() && route.get(0).aim() instanceof Aim.Build
                ? Question.all(exercise.answer()).stream()
                        .filter(open -> !settled.contains(open))
                        .findFirst()
                : Optional.empty();
    }

    /** What to do now, or what has been reached. */
    public Sentence task() {
        if (isFinished()) {
            return exercise.voice().say(moves.isEmpty() ? "task.none" : "task.done", Blocks.form(arrangement.blocks()));
        }
        return question()
                .map(open -> examiner().ask(open, settled.stream().anyMatch(done -> follows(open, done))))
                .orElseGet(() -> exercise.voice().say("task"));
    }

    private boolean follows(Question open, Question done) {
        Decomposition answer = exercise.answer();
        return open.kind() == done.kind()
                && (open.kind() != Question.Kind.RAY
                        || answer.eigenvalueOf(open.index()) == answer.eigenvalueOf(done.index()));
    }

    /** Takes a typed operation or a try at a question. One that is wrong or unreadable is answered, and changes nothing. */
    public Reply enter(String typed) {
        try {
            if (moves.size() >= MOST_MOVES || typed.length() > LONGEST_MOVE) {
                throw new Refusal(exercise.voice()
                        .say("too-many", MOST_MOVES, LONGEST_MOVE)
                        .plain());
            }
            TypedNumbers numbers = new TypedNumbers(MoveText.plain(typed), exercise.bits());
            return examiner()
                    .judge(numbers)
                    .map(finding -> answered(typed, finding))
                    .orElseGet(() -> operated(typed, numbers));
        } catch (Refusal refusal) {
            return Reply.of(this, Verdict.of(refusal));
        } catch (Undecided lost) {
            return lost();
        }
    }

    private Reply answered(String typed, Examiner.Finding finding) {
        if (finding.settled().isEmpty()) {
            return Reply.of(this, finding.verdict());
        }
        Set<Question> known =
                Stream.concat(settled.stream(), finding.settled().stream()).collect(Collectors.toUnmodifiableSet());
        return Reply.of(then(typed, tableau, known, route), finding.verdict());
    }

    private Reply operated(String typed, TypedNumbers numbers) {
        Tableau now = tableau;
        List<Leg> ahead = route;
        List<Operation> made = new ArrayList<>();
        for (Operation operation : MoveText.read(numbers, exercise.order())) {
            boolean follows =
                    !ahead.isEmpty() && standsFor(operation, ahead.get(0).operation(), numbers);
            made.add(follows ? ahead.get(0).operation() : operation);
            now = now.after(made.get(made.size() - 1));
            ahead = follows ? ahead.subList(1, ahead.size()) : List.of();
        }
        if (isUnwieldy(now.matrix()) || isUnwieldy(now.transform())) {
            throw new Refusal(exercise.voice().say("too-long").plain());
        }
        Practice next = then(typed, now, settled, ahead);
        List<Formula> lines = made.stream()
                .map(operation -> Calculations.both(operation, tableau.relation()))
                .toList();
        return new Reply(
                next,
                new Verdict(next.isFinished() ? Verdict.Tone.RIGHT : Verdict.Tone.PLAIN, Verdict.SILENT.words(), lines),
                now,
                Set.of(),
                made.size() == 1 ? Optional.of(new Handwork.Operated(tableau, made.get(0))) : Optional.empty());
    }

    /** Decimals that come close to an irrational factor of the route are taken for it, since nothing else would finish. */
    private static boolean standsFor(Operation typed, Operation planned, TypedNumbers numbers) {
        if (typed instanceof Operation.Swap && planned instanceof Operation.Swap) {
            return Set.of(typed.to(), typed.from()).equals(Set.of(planned.to(), planned.from()));
        }
        double slack = planned.factor() instanceof Gaussian
                ? Double.NEGATIVE_INFINITY
                : planned.factor().log2Abs() + (numbers.isRounded() ? Nearness.TYPED : SAME_FACTOR);
        return typed.getClass() == planned.getClass()
                && typed.to() == planned.to()
                && typed.from() == planned.from()
                && Nearness.within(typed.factor(), planned.factor(), slack);
    }

    private static boolean isUnwieldy(Matrix matrix) {
        return matrix.entries().stream()
                .anyMatch(entry -> (entry instanceof Gaussian && entry.bitLength() > LONGEST_ENTRY_BITS)
                        || (entry instanceof Rounded
                                && !entry.isZero()
                                && !(Math.abs(entry.log2Abs()) < WIDEST_ROUNDED)));
    }

    private Practice then(String move, Tableau next, Set<Question> known, List<Leg> ahead) {
        return new Practice(
                exercise,
                this,
                Stream.concat(moves.stream(), Stream.of(move.strip())).toList(),
                next,
                known,
                ahead);
    }

    /** Help with the open question, or else with the next operation from the matrix as it stands. */
    public Reply hint() {
        if (route.isEmpty()) {
            return isFinished() ? Reply.of(this) : lost();
        }
        Leg leg = route.get(0);
        return question()
                .map(open -> Reply.of(this, examiner().hint(open)))
                .orElseGet(() ->
                        new Reply(this, Hints.of(exercise.voice(), leg), tableau, Hints.marks(leg), Optional.empty()));
    }

    /** Makes the move that {@link #hint} is about. */
    public Reply showMe() {
        if (route.isEmpty()) {
            return hint();
        }
        Optional<Question> open = question();
        if (open.isEmpty()) {
            return enter(MoveText.written(route.get(0).operation()));
        }
        Reply reply = enter(examiner().solution(open.get()));
        // Doubles may give a vector too roughly for it to pass, and the operations do not wait for it.
        return reply.state().settled.contains(open.get())
                ? reply
                : enter(MoveText.written(route.get(0).operation()));
    }

    /** Moves to choose from when column {@code from} is dropped on column {@code to}, counted from 0. */
    public List<Offer> offers(int from, int to) {
        return Offer.between(tableau, from, to, route.stream().findFirst().map(Leg::operation), exercise.bits());
    }

    /** Check my S, for a matrix in any notation that the editor reads. The practice stays as it is. */
    public Reply check(String transform) {
        try {
            return TransformCheck.of(this, exercise, transform);
        } catch (Refusal refusal) {
            return Reply.of(this, Verdict.of(refusal));
        }
    }

    private Reply lost() {
        return Reply.of(this, new Verdict(Verdict.Tone.WRONG, exercise.voice().say("lost"), List.of()));
    }

    private Examiner examiner() {
        return new Examiner(exercise, tableau);
    }
}
