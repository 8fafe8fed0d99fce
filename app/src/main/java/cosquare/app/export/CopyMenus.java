package cosquare.app.export;

import cosquare.app.control.CopyController;
import cosquare.app.control.Workbench;
import cosquare.model.internal.entry.Entries;
import cosquare.model.internal.export.latex.Subject;
import cosquare.model.internal.formula.PlainText;
import cosquare.model.internal.formula.Tex;
import cosquare.model.internal.writing.Notation;
import cosquare.views.shell.Controls;
import cosquare.views.shell.Shell;
import cosquare.views.theory.PairView;
import java.util.List;
import java.util.Objects;
import javafx.scene.control.Menu;
import org.jspecify.annotations.Nullable;

/** Copy a matrix of the result on screen in another program's notation: A, S or C, or those of a comparison or a pair. */
public final class CopyMenus {
    private final Workbench bench;
    private final List<Menu> menus;

    public CopyMenus(Workbench bench) {
        this.bench = bench;
        menus = List.of(menu(0), menu(1), menu(2));
        bench.shell().addToMenu(Shell.Menus.EDIT, menus.toArray(Menu[]::new));
        bench.results().onPage().subscribe(this::rename);
    }

    private Menu menu(int index) {
        Menu menu = new Menu();
        menu.disableProperty().bind(bench.noResult().or(menu.visibleProperty().not()));
        for (Notation notation : Notation.values()) {
            Runnable copy = () -> bench.withResult(subject -> CopyController.copy(
                    bench,
                    names(bench.results().onPage().get()).get(index) + " as " + notation.label(),
                    () -> notation.write(matrix(subject.get(), index))));
            menu.getItems().add(Controls.item(notation.label(), "", copy));
        }
        return menu;
    }

    private void rename(@Nullable Subject page) {
        List<String> names = names(page);
        for (int index = 0; index < menus.size(); index++) {
            menus.get(index).setVisible(index < names.size());
            menus.get(index).setText(index < names.size() ? "Copy " + names.get(index) + " as" : "");
        }
    }

    private static List<String> names(@Nullable Subject page) {
        if (page instanceof Subject.Compared compared) {
            return compared.comparison().equivalent() ? List.of("A", "B", "S") : List.of("A", "B");
        }
        if (page instanceof Subject.Pair pair) {
            var relation = pair.pair().decomposition().relation();
            String left = PlainText.of(Tex.adjoint("R", relation));
            List<String> letters = PairView.names(relation);
            return List.of(left + letters.get(0) + "R", left + letters.get(1) + "R", "R");
        }
        return List.of("A", "S", "C");
    }

    private static Entries matrix(Subject subject, int index) {
        if (subject instanceof Subject.Compared compared) {
            return index == 0
                    ? compared.first()
                    : index == 1
                            ? compared.second()
                            : Entries.of(
                                    Objects.requireNonNull(compared.comparison().transform()));
        }
        if (subject instanceof Subject.Pair given) {
            var pair = given.pair();
            return Entries.of(index == 0 ? pair.first() : index == 1 ? pair.second() : pair.transform());
        }
        Subject.Form single = (Subject.Form) subject;
        return index == 0
                ? single.entries()
                : Entries.of(
                        index == 1 ? single.form().transform() : single.form().canonical());
    }
}
