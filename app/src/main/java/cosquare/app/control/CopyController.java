package cosquare.app.control;

import cosquare.export.latex.Latex;
import cosquare.export.latex.Subject;
import cosquare.export.notation.Notation;
import cosquare.input.entry.Entries;
import cosquare.teach.words.FormNotation;
import cosquare.views.shell.Command;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.controlsfx.control.action.Action;
import org.controlsfx.control.action.ActionGroup;

/** Copying the result on screen: as LaTeX, or one of its matrices in another program's notation. */
public final class CopyController {
    private final AppContext app;

    public CopyController(AppContext app) {
        this.app = app;
        app.commands()
                .copyLatex
                .does(() ->
                        app.withShown(subject -> copy(app, "the result as LaTeX", () -> Latex.snippet(subject.get()))))
                .unless(app.noResult());
        app.commands().copyAs.disabledProperty().bind(app.noResult());
        app.results()
                .onPage()
                .map(CopyController::names)
                .orElse(List.of("A", "S", "C"))
                .subscribe(names -> app.commands()
                        .copyAs
                        .getActions()
                        .setAll(IntStream.range(0, names.size())
                                .mapToObj(index -> notations(names.get(index), index))
                                .toList()));
    }

    /** Writes a text in the background, puts it on the clipboard, and says so. */
    static void copy(AppContext app, String what, Callable<String> text) {
        app.background("copy").submit(text, written -> {
            Clipboard.getSystemClipboard().setContent(Map.<DataFormat, Object>of(DataFormat.PLAIN_TEXT, written));
            app.shell().notice().confirm("Copied " + what + ".");
        });
    }

    private ActionGroup notations(String name, int index) {
        return new ActionGroup(
                name + " as",
                Arrays.stream(Notation.values())
                        .<Action>map(notation -> new Command(notation.label())
                                .does(() -> app.withShown(subject -> copy(
                                        app,
                                        name + " as " + notation.label(),
                                        () -> notation.write(matrix(subject.get(), index)))))
                                .unless(app.commands().copyAs.disabledProperty()))
                        .toList());
    }

    private static List<String> names(Subject page) {
        if (page instanceof Subject.Compared compared) {
            return compared.comparison().equivalent() ? List.of("A", "B", "S") : List.of("A", "B");
        }
        if (page instanceof Subject.Pair pair) {
            var relation = pair.pair().decomposition().relation();
            return List.of(
                    FormNotation.reduced(relation, 0).plain(),
                    FormNotation.reduced(relation, 1).plain(),
                    "R");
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
        if (subject instanceof Subject.Real real) {
            return index == 0
                    ? real.entries()
                    : Entries.of(
                            index == 1 ? real.real().transform() : real.real().canonical());
        }
        Subject.Form single = (Subject.Form) subject;
        return index == 0
                ? single.entries().with(single.letters())
                : Entries.of(
                        index == 1 ? single.form().transform() : single.form().canonical());
    }
}
