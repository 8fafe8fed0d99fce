package cosquare.app.export;

import cosquare.app.control.CopyController;
import cosquare.app.control.Workbench;
import cosquare.app.state.Answer;
import cosquare.model.internal.entry.Entries;
import cosquare.model.internal.writing.Notation;
import cosquare.views.shell.Controls;
import cosquare.views.shell.Shell;
import java.util.function.Function;
import javafx.scene.control.Menu;

/** Copy A, S or C in another program's notation. */
public final class CopyMenus {
    public CopyMenus(Workbench bench) {
        bench.shell()
                .addToMenu(
                        Shell.Menus.EDIT,
                        menu(bench, "A", answer -> answer.problem().bound()),
                        menu(
                                bench,
                                "S",
                                answer -> Entries.of(answer.decomposition().transform())),
                        menu(
                                bench,
                                "C",
                                answer -> Entries.of(answer.decomposition().canonical())));
    }

    private static Menu menu(Workbench bench, String name, Function<Answer, Entries> matrix) {
        Menu menu = new Menu("Copy " + name + " as");
        menu.disableProperty().bind(bench.results().unavailable());
        for (Notation notation : Notation.values()) {
            menu.getItems()
                    .add(Controls.item(
                            notation.label(),
                            "",
                            () -> bench.results()
                                    .whenCurrent(answer -> CopyController.copy(
                                            bench,
                                            name + " as " + notation.label(),
                                            () -> notation.write(matrix.apply(answer))))));
        }
        return menu;
    }
}
