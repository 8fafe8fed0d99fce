package cosquare.app.theory;

import cosquare.app.control.ImportController;
import cosquare.app.control.Workbench;
import cosquare.app.state.Document;
import cosquare.app.state.Problem;
import cosquare.model.internal.entry.Entries;
import cosquare.model.internal.export.latex.Subject;
import cosquare.model.internal.form.Options;
import cosquare.model.internal.generate.Relatives;
import cosquare.model.internal.generate.Scramble;
import cosquare.model.internal.matrix.Relation;
import cosquare.model.internal.theory.Comparison;
import cosquare.views.plane.PlaneView;
import cosquare.views.shell.Controls;
import cosquare.views.tex.TexView;
import cosquare.views.theory.ComparisonView;
import cosquare.views.theory.Outcome;
import cosquare.views.theory.Page;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;

/** Compares the matrix in hand with a second one, which starts as a scramble of it. */
final class ComparePage {
    private record Result(
            Subject.Compared subject, ComparisonView.Content content, String letters, OptionalDouble rounding) {}

    private final Workbench bench;
    private final Operand a;
    private final Operand b;
    private final ComparisonView view;
    private final Label letters = Controls.paragraph("", "muted");
    private final Inquiry<Result> inquiry;
    private final Outcome outcome;
    private final Page page;
    private long scrambles;
    private boolean open;
    private boolean given;

    ComparePage(Workbench bench, ImportController files, Theory.Exporter exporter, Runnable close) {
        this.bench = bench;
        Document second = new Document();
        a = new Operand(bench, files, "Matrix A", "first", bench.document());
        b = new Operand(bench, files, "Matrix B", "second", second);
        view = new ComparisonView(bench.appearance());
        view.getChildren().add(1, letters);
        outcome = new Outcome("comparison", Controls.styled(new Label("Verdict"), "heading-text"), view);
        inquiry = new Inquiry<>(bench, "Comparing", outcome);
        PlaneView plane = view.plane().plane();
        inquiry.current().subscribe(result -> {
            Controls.setStale(plane, result == null);
            bench.results().onPage().set(result == null ? null : result.subject);
        });

        FlowPane choices = Page.choices(
                new TexView("B ="),
                relative("transpose", "A^{T}", "The transpose of A", Relatives::transpose),
                relative("adjoint", "A^{*}", "The conjugate transpose of A", Relatives::conjugateTranspose),
                relative("negative", "-A", "The negative of A", Relatives::negative),
                Controls.button("A scrambled", "A under a random congruence", this::scramble));
        b.editor().getChildren().add(1, choices);
        page = new Page(
                "Compare two matrices",
                inquiry.exportButton(result -> exporter.open(result.subject, plane)),
                close,
                List.of(
                        Page.column(
                                a.editor(),
                                b.editor(),
                                Page.choices(b.buttons("B").toArray(Node[]::new))),
                        view.plane(),
                        Page.column(outcome)),
                0.27,
                0.68);
        Operand.share(bench, page, List.of(b, a));
        bench.document().onChange(problem -> refresh());
        second.onChange(problem -> {
            given = true;
            refresh();
        });
    }

    private Button relative(String id, String tex, String help, UnaryOperator<Entries> of) {
        Button button = Controls.button("", help, () -> derive(of));
        button.setGraphic(new TexView(tex));
        button.setAccessibleText(help);
        button.setId(id);
        return button;
    }

    private void derive(UnaryOperator<Entries> of) {
        a.editor().commit();
        Entries entries = a.entries();
        b.make(() -> of.apply(entries));
    }

    private void scramble() {
        Relation relation = bench.document().problem().options().relation();
        long seed = ++scrambles;
        derive(entries -> Scramble.of(entries, relation, seed));
    }

    void open() {
        open = true;
        bench.shell().showPage(page);
        if (given || !a.entries().problems().isEmpty()) {
            refresh();
        } else {
            a.refresh();
            inquiry.stop();
            scramble();
        }
        page.applyCss();
        b.editor().focus();
    }

    void close() {
        open = false;
        inquiry.stop();
    }

    private void refresh() {
        if (!open) {
            return;
        }
        a.refresh();
        b.refresh();
        Problem problem = bench.document().problem();
        Entries typed = b.entries();
        inquiry.ask(
                stage -> {
                    Entries first = Operand.bound("A", problem.entries(), problem);
                    Entries second = Operand.bound("B", typed, problem);
                    Comparison comparison = Comparison.of(first, second, problem.options(), stage);
                    return new Result(
                            new Subject.Compared(first, second, comparison),
                            new ComparisonView.Content(comparison),
                            Operand.letters(problem, problem.entries(), typed),
                            comparison.rounding(first, second));
                },
                result -> {
                    view.show(result.content);
                    result.rounding.ifPresent(tolerance -> outcome.offer(
                            "These entries look rounded, and that alone may be why they differ.",
                            "Compare them as rounded data",
                            () -> bench.document()
                                    .change(problem.with(problem.options()
                                            .withMethod(Options.Method.AUTOMATIC)
                                            .withTolerance(tolerance)))));
                    letters.setText(result.letters);
                    Controls.show(letters, !result.letters.isEmpty());
                    return result.subject.comparison().certainty();
                });
    }
}
