package cosquare.app.control;

import cosquare.algebra.matrix.Relation;
import cosquare.analysis.theory.RealForm;
import cosquare.app.state.Answer;
import cosquare.app.work.Background;
import cosquare.app.work.Solver;
import cosquare.scene.formula.Blocks;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Options;
import cosquare.solve.trace.Decomposition;
import cosquare.teach.lesson.Congruence;
import cosquare.teach.lesson.Problem;
import cosquare.teach.tell.Depth;
import cosquare.views.answer.AnswerPane;
import cosquare.views.shell.StatusLine;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;

/** Computes the answer whenever the problem changes, and keeps the user told of how that goes. */
public final class SolveController {
    private static final int BLOCKS_QUOTED = 6;

    private record Advice(Optional<Decomposition> nearby, boolean leavesTheReals) {}

    private final AppContext app;
    private final AnswerPane pane;
    private final StatusLine status;
    private final Solver solver;
    private final Background worker;
    private final Background neighbour;

    public SolveController(AppContext app, AnswerPane pane, Solver solver) {
        this.app = app;
        this.pane = pane;
        this.status = app.shell().status();
        this.solver = solver;
        this.worker = app.backgroundUntilEdit("solve").onFailure(this::failed).onUserCancel(this::cancelled);
        this.neighbour = app.backgroundUntilEdit("nearby");
        app.document().onProblem(this::solve);
        app.results().previewing().addListener((property, before, previewing) -> {
            if (previewing) {
                worker.cancel();
                neighbour.cancel();
                pane.clearCallout();
                status.setText("Floating arithmetic, as a preview");
            }
        });
    }

    private void solve(Problem problem) {
        pane.clearCallout();
        pane.setStale("Working…", "The form below belongs to an earlier matrix.");
        status.setText("");
        if (problem.kind() != Problem.Kind.MATRIX) {
            return;
        }
        Depth depth = app.results().depth();
        worker.submit(
                "Computing",
                stage -> new Answer(problem, solver.decompose(problem.bound(), problem.options(), stage), depth),
                this::solved);
    }

    private void solved(Answer answer) {
        app.selection().set(Set.of());
        app.results().publish(answer);
        Decomposition found = answer.decomposition();
        pane.setCertainty(found.certainty());
        status.setText(String.join(
                "  ·  ",
                ArithmeticController.title(found.options().method()) + " arithmetic"
                        + (answer.problem().options().method() == Options.Method.AUTOMATIC ? "" : " (your choice)"),
                "rank " + found.rank(),
                Congruence.of(answer.problem().options()).formula().plain() + " checked against the form"));
        Depth depth = app.results().depth();
        neighbour.submit(
                () -> {
                    // So that switching the depth finds it told.
                    Arrays.stream(Depth.values()).forEach(answer::at);
                    return new Advice(
                            Engine.nearby(answer.problem().bound(), found),
                            found.relation() == Relation.TRANSPOSE
                                    && RealForm.isReal(found.matrix())
                                    && !RealForm.isReal(answer.at(depth).story().transform()));
                },
                advice -> {
                    if (advice.leavesTheReals) {
                        pane.setCallout(
                                "This matrix is real, but its S is complex.",
                                "Show the real form",
                                () -> app.relate(Congruence.REAL));
                    }
                    advice.nearby.ifPresent(this::offer);
                });
    }

    private void offer(Decomposition near) {
        String form = near.blocks().size() <= BLOCKS_QUOTED
                ? ": " + Blocks.form(near.blocks()).plain()
                : "";
        pane.setCallout(
                "These entries look rounded. Within their last digit lies a more degenerate form" + form + ".",
                "Use that form",
                () -> app.choose("using the nearby form", options -> near.options()));
    }

    private void cancelled() {
        stopped("Cancelled");
        pane.setCallout("The computation was cancelled.", "Compute again", app.document()::refresh);
    }

    private void failed(Throwable failure) {
        Problem problem = app.document().problem();
        stopped("Out of date");
        if (!problem.entries().problems().isEmpty()) {
            status.setText("Mend the marked entry to see the form");
            return;
        }
        if (failure instanceof RealForm.NotReal) {
            pane.setCallout(AppContext.explain(failure), "Use *congruence", () -> app.relate(Congruence.STAR));
            return;
        }
        boolean forced = problem.options().method() != Options.Method.AUTOMATIC;
        pane.setCallout(
                AppContext.explain(failure),
                forced ? "Choose the arithmetic automatically" : "",
                () -> app.choose(
                        "choosing the arithmetic",
                        options -> options.withMethod(Options.Method.AUTOMATIC).withTolerance(0)));
    }

    private void stopped(String word) {
        app.results().giveUp();
        pane.setStale(word, "This matrix has no answer yet. The dimmed form belongs to an earlier one.");
    }
}
