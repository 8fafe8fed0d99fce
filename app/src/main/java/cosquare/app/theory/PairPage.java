package cosquare.app.theory;

import cosquare.app.control.ImportController;
import cosquare.app.control.Workbench;
import cosquare.app.state.Document;
import cosquare.app.state.Problem;
import cosquare.model.internal.entry.Entries;
import cosquare.model.internal.export.latex.Subject;
import cosquare.model.internal.form.Options;
import cosquare.model.internal.matrix.Relation;
import cosquare.model.internal.reading.MatrixReader;
import cosquare.model.internal.text.Prose;
import cosquare.model.internal.theory.PairSource;
import cosquare.views.shell.Controls;
import cosquare.views.tex.ProseView;
import cosquare.views.theory.Page;
import cosquare.views.theory.PairView;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;

/** Reduces two matrices that the user gives, under the relation that the window has. */
final class PairPage {
    private final Workbench bench;
    private final Operand first;
    private final Operand second;
    private final ProseView demand = Controls.styled(new ProseView(), "muted");
    private final ObjectProperty<Set<Integer>> selection = new SimpleObjectProperty<>(Set.of());
    private final PairPanel panel;
    private final Page page;
    private Relation relation = Relation.STAR;
    private boolean open;

    PairPage(Workbench bench, ImportController files, Consumer<Subject> export, Runnable close) {
        this.bench = bench;
        boolean star = bench.document().problem().options().relation() == Relation.STAR;
        first = operand(files, "First matrix", "first", "[1 1 0; 1 1 1; 0 1 0]");
        second = operand(
                files, "Second matrix", "second", star ? "[2 2 0; 2 2 1-i; 0 1+i 0]" : "[0 0 0; 0 0 2; 0 -2 0]");
        panel = new PairPanel(bench, "given-pair", true, selection, this::refresh);
        panel.setOnFailure(failure -> {
            if (failure instanceof PairSource.Asymmetry broken) {
                (broken.inFirst() ? first : second).mark(broken.entry());
            }
        });
        Node inputs = Page.column(
                demand,
                first.editor(),
                Page.choices(first.buttons("the first").toArray(Node[]::new)),
                second.editor(),
                Page.choices(second.buttons("the second").toArray(Node[]::new)));
        page = new Page(
                "Reduce two matrices at once",
                panel.exportButton(export),
                close,
                List.of(inputs, Page.column(panel.node())),
                0.34);
        Operand.share(bench, page, List.of(first, second));
        panel.onResult(bench.results().onPage()::set);
        bench.document().onChange(problem -> {
            // Another relation is meant for this page, and any other change for the matrix behind it.
            if (open && problem.options().relation() == relation) {
                close.run();
            }
            refresh();
        });
    }

    private Operand operand(ImportController files, String title, String id, String example) {
        Document document = new Document();
        document.amend(document.problem().replaced(MatrixReader.read(example).entries(), ""));
        document.onChange(problem -> refresh());
        return new Operand(bench, files, title, id, document);
    }

    void open() {
        open = true;
        bench.shell().showPage(page);
        refresh();
        page.applyCss();
        first.editor().focus();
    }

    void close() {
        open = false;
        panel.stop();
    }

    private void refresh() {
        if (!open) {
            return;
        }
        first.refresh();
        second.refresh();
        selection.set(Set.of());
        Problem problem = bench.document().problem();
        relation = problem.options().relation();
        Options options = Options.of(relation);
        List<String> names = PairView.names(relation);
        demand.setProse(
                Prose.parse(
                        relation == Relation.STAR
                                ? "Under *congruence both matrices, $H$ and $K$, are Hermitian."
                                : "Under congruence the first matrix $S$ is symmetric, and the second, $C$, is skew-symmetric."));
        Entries x = first.entries();
        Entries y = second.entries();
        // An arithmetic or a tolerance that was chosen for A says nothing of these two.
        panel.ask(
                "The canonical pair of $(" + String.join(", ", names) + ")$, block by block",
                options,
                () -> new PairSource(
                        Operand.bound(names.get(0), x, problem),
                        Operand.bound(names.get(1), y, problem),
                        options.relation()),
                () -> Operand.letters(problem, x, y));
    }
}
