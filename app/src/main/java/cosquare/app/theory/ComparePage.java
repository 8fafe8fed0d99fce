package cosquare.app.theory;

import cosquare.analysis.theory.Comparison;
import cosquare.app.control.AppContext;
import cosquare.app.control.EditorController;
import cosquare.app.control.MatrixSlot;
import cosquare.app.control.PlaneController;
import cosquare.export.latex.Subject;
import cosquare.input.entry.Entries;
import cosquare.scene.formula.Formula;
import cosquare.solve.form.Options;
import cosquare.teach.lesson.Problem;
import cosquare.teach.quiz.Quiz;
import cosquare.teach.quiz.Riddle;
import cosquare.views.shell.Command;
import cosquare.views.shell.Controls;
import cosquare.views.shell.Tools;
import cosquare.views.tex.TexView;
import cosquare.views.theory.Columns;
import cosquare.views.theory.ComparisonView;
import cosquare.views.theory.ResultBox;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.layout.FlowPane;

/** Whether two matrices are equivalent, with both on one plane. */
final class ComparePage implements TwoMatrices {
    private record ComparisonResult(
            Subject.Compared subject, ComparisonView.Content content, OptionalDouble rounding) {}

    private final AppContext app;
    private final MatrixSlot b;
    private final Letters letters;
    private final ComparisonView view;
    private final ResultController<ComparisonResult> inquiry;
    private final ResultBox outcome;
    private final Columns page;

    ComparePage(AppContext app, EditorController editing, PlaneController planes) {
        this.app = app;
        MatrixSlot a = editing.slot("Matrix A", Problem.Kind.COMPARISON, 0);
        b = editing.slot("Matrix B", Problem.Kind.COMPARISON, 1);
        a.editor().setId("first");
        b.editor().setId("second");
        letters = new Letters(app);
        view = new ComparisonView(app.appearance());
        view.plane().addStrip(letters.view());
        planes.attach(Problem.Kind.COMPARISON, view.plane());
        outcome = new ResultBox("comparison", Controls.heading("Verdict", Tools.quietButton(app.commands().ask)), view);
        inquiry = new ResultController<>(app, "Comparing", outcome);
        inquiry.current().subscribe(result -> {
            Controls.setStale(view.plane().plane(), result == null);
            app.results().onPage().set(result == null ? null : result.subject);
            ask();
        });
        app.playback().asking().subscribe(asking -> ask());
        FlowPane choices = Columns.choices(new TexView(Formula.of("B =")));
        app.commands()
                .relatives
                .getActions()
                .forEach(relative -> choices.getChildren().add(Tools.button((Command) relative)));
        b.editor().getChildren().add(1, choices);
        page = new Columns(
                "Compare two matrices",
                app.commands().back,
                List.of(
                        Columns.column(a.editor(), b.editor(), Columns.choices(editing.buttons(b))),
                        view.plane(),
                        Columns.column(outcome)),
                0.27,
                0.68);
    }

    private void ask() {
        ComparisonResult result = inquiry.current().getValue();
        boolean asking = app.playback().asking().get();
        view.conceal(asking);
        view.question().clear();
        if (asking && result != null) {
            Riddle riddle = Quiz.of(result.subject.comparison());
            view.question().ask(riddle, guess -> {
                view.question().tell(riddle.verdict(guess));
                view.conceal(false);
            });
        }
    }

    /** Makes B from A, in the background. */
    void derive(String name, UnaryOperator<Entries> of) {
        Entries entries = app.document().problem().entries();
        b.make("setting B to " + name, () -> of.apply(entries));
    }

    @Override
    public Node node() {
        return page;
    }

    @Override
    public void focus() {
        b.editor().focus();
    }

    @Override
    public void stop() {
        inquiry.stop();
    }

    @Override
    public void show(Problem problem) {
        letters.show(problem);
        inquiry.ask(
                stage -> {
                    Entries first = problem.bound(0);
                    Entries second = problem.bound(1);
                    Comparison comparison = Comparison.of(first, second, problem.options(), stage);
                    return new ComparisonResult(
                            new Subject.Compared(first, second, comparison),
                            new ComparisonView.Content(comparison),
                            comparison.rounding(first, second));
                },
                result -> {
                    view.show(result.content);
                    result.rounding.ifPresent(tolerance -> outcome.offer(
                            "These entries look rounded, and that alone may be why they differ.",
                            "Compare them as rounded data",
                            () -> app.choose(
                                    "comparing as rounded data",
                                    options -> options.withMethod(Options.Method.AUTOMATIC)
                                            .withTolerance(tolerance))));
                    return result.subject.comparison().certainty();
                });
    }
}
