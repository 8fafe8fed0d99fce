package cosquare.app.theory;

import cosquare.algebra.matrix.Relation;
import cosquare.analysis.theory.PairSource;
import cosquare.app.control.AppContext;
import cosquare.app.control.EditorController;
import cosquare.app.control.MatrixSlot;
import cosquare.export.latex.Subject;
import cosquare.input.entry.Entries;
import cosquare.input.reading.MatrixReader;
import cosquare.scene.formula.Formula;
import cosquare.scene.text.Sentence;
import cosquare.solve.form.Options;
import cosquare.teach.lesson.Page;
import cosquare.teach.lesson.Problem;
import cosquare.views.shell.Controls;
import cosquare.views.tex.ProseView;
import cosquare.views.theory.Columns;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;

/** Reduces two matrices at once. */
final class PairPage implements TwoMatrices {
    private final MatrixSlot first;
    private final Letters letters;
    private final ProseView demand = Controls.styled(new ProseView(), "muted");
    private final ObjectProperty<Set<Integer>> selection = new SimpleObjectProperty<>(Set.of());
    private final PairPanel panel;
    private final Columns page;

    PairPage(AppContext app, EditorController editing) {
        first = editing.slot("First matrix", Problem.Kind.PAIR, 0);
        MatrixSlot second = editing.slot("Second matrix", Problem.Kind.PAIR, 1);
        first.editor().setId("first");
        second.editor().setId("second");
        letters = new Letters(app);
        panel = new PairPanel(app, "given-pair", true, selection);
        panel.inquiry().setOnFailure(failure -> {
            if (failure instanceof PairSource.Asymmetry broken) {
                (broken.inFirst() ? first : second).mark(broken.entry());
            }
        });
        panel.inquiry()
                .current()
                .subscribe(content ->
                        app.results().onPage().set(content == null ? null : new Subject.Pair(content.pair())));
        Node inputs = Columns.column(
                demand,
                first.editor(),
                Columns.choices(editing.buttons(first)),
                second.editor(),
                Columns.choices(editing.buttons(second)),
                letters.view());
        page = new Columns(
                "Reduce two matrices at once",
                app.commands().back,
                List.of(inputs, Columns.column(panel.node())),
                0.34);
    }

    /** A pair to type over. */
    static Page example(Relation relation) {
        List<Entries> matrices = Stream.of(
                        "[1 1 0; 1 1 1; 0 1 0]",
                        relation == Relation.STAR ? "[2 2 0; 2 2 1-i; 0 1+i 0]" : "[0 0 0; 0 0 2; 0 -2 0]")
                .map(text -> MatrixReader.read(text).entries())
                .toList();
        return Page.borrowed("", "", new Problem(Problem.Kind.PAIR, matrices, Map.of(), Options.of(relation), false));
    }

    @Override
    public Node node() {
        return page;
    }

    @Override
    public void focus() {
        first.editor().focus();
    }

    @Override
    public void stop() {
        panel.inquiry().stop();
    }

    @Override
    public void show(Problem problem) {
        selection.set(Set.of());
        letters.show(problem);
        demand.show(
                problem.options().relation() == Relation.STAR
                        ? Sentence.of("Under *congruence both matrices, $H$ and $K$, are Hermitian.")
                        : Sentence.of(
                                "Under congruence the first matrix $S$ is symmetric, and the second, $C$, is skew-symmetric."));
        panel.ask(
                Sentence.of(
                        "The canonical pair of $(‹1›, ‹2›)$, block by block",
                        new Formula.Letter(problem.names().get(0)),
                        new Formula.Letter(problem.names().get(1))),
                problem);
    }
}
