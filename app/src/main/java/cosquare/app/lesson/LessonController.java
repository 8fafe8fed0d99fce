package cosquare.app.lesson;

import cosquare.app.command.Commands;
import cosquare.app.control.AppContext;
import cosquare.app.state.Document;
import cosquare.teach.lesson.Page;
import cosquare.views.lesson.LessonBar;
import cosquare.views.shell.Controls;
import cosquare.views.shell.Tools;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** The list of pages, and the commands that add, remove, move and visit them. */
public final class LessonController {
    private final Document document;
    private final BooleanProperty words = new SimpleBooleanProperty();

    public LessonController(AppContext app, Runnable focusEditor) {
        document = app.document();
        Commands commands = app.commands();
        ObservableValue<Boolean> first = document.watch(() -> document.lesson().current() == 0);
        ObservableValue<Boolean> last = document.watch(() -> document.lesson().current() == count() - 1);

        commands.addPage.does(() -> {
            add("adding a page", Page.blank(document.problem().options().relation()));
            focusEditor.run();
        });
        commands.duplicatePage.does(() -> add("duplicating the page", document.page()));
        commands.removePage
                .does(() -> document.edit(
                        "removing “" + document.page().name() + "”",
                        document.lesson().removing()))
                .unless(document.watch(() -> count() == 1));
        commands.earlier
                .does(() -> document.edit("moving the page", document.lesson().moving(-1)))
                .unless(first);
        commands.later
                .does(() -> document.edit("moving the page", document.lesson().moving(1)))
                .unless(last);
        commands.previousPage.does(() -> visit(document.lesson().current() - 1)).unless(first);
        commands.nextPage.does(() -> visit(document.lesson().current() + 1)).unless(last);

        commands.words.ticked(words, () -> {
            words.set(!words.get());
            if (words.get()) {
                app.shell().lookup("#lesson-title").requestFocus();
            }
        });
        LessonBar bar = new LessonBar(
                this::visit,
                document::retitle,
                List.of(commands.undo, commands.redo),
                Tools.quietButton(commands.words),
                Tools.iconButton(commands.addPage, "add-page"),
                Tools.iconButton(commands.earlier, "earlier"),
                Tools.iconButton(commands.later, "later"),
                Tools.iconButton(commands.removePage, "remove-page"));
        Tools.contextMenu(
                bar.list(),
                event -> List.of(
                        commands.addPage,
                        commands.duplicatePage,
                        commands.removePage,
                        commands.earlier,
                        commands.later));
        // The list would keep Esc for itself.
        bar.list().addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                commands.back.run();
            }
        });
        Runnable show = () -> {
            boolean shown = (words.get() || count() > 1) && !document.isPresenting();
            app.shell().showBar(bar, shown);
            Controls.show(bar.words(), words.get());
            if (shown) {
                bar.show(document.lesson());
            }
        };
        document.onChange(show);
        words.subscribe(open -> show.run());
    }

    private int count() {
        return document.lesson().pages().size();
    }

    private void visit(int index) {
        if (index < count()) {
            document.goTo(index);
        }
    }

    private void add(String name, Page page) {
        document.edit(name, document.lesson().adding(page));
        words.set(true);
    }
}
