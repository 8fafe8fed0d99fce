package cosquare.app.control;

import cosquare.algebra.matrix.Relation;
import cosquare.analysis.generate.Genre;
import cosquare.analysis.generate.Scramble;
import cosquare.app.state.Document;
import cosquare.app.work.Background;
import cosquare.input.entry.Entries;
import cosquare.teach.lesson.Bookmark;
import cosquare.teach.lesson.Page;
import cosquare.teach.lesson.Problem;
import cosquare.views.shell.Command;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.TextFormatter;
import javafx.scene.control.TextInputDialog;
import org.controlsfx.control.action.ActionUtils;

/** Randomize and Scramble, and making a random matrix again from its seed. */
public final class RandomController {
    private final AppContext app;
    private final Document document;
    private final EditorController editing;
    private final Background worker;
    private final ObjectProperty<Genre> family = new SimpleObjectProperty<>(Genre.INTERESTING);
    private String seed = "";

    public RandomController(AppContext app, EditorController editing) {
        this.app = app;
        this.document = app.document();
        this.editing = editing;
        this.worker = app.backgroundUntilEdit("random");
        for (Genre kind : Genre.values()) {
            app.commands().families.getActions().add(Command.choice(kind.label(), kind, family, chosen -> {
                family.set(chosen);
                generate(freshSeed());
            }));
        }
        app.commands()
                .families
                .getActions()
                .addAll(ActionUtils.ACTION_SEPARATOR, new Command("From a seed…").does(this::askSeed));
        ObservableValue<Boolean> paired =
                document.watch(() -> document.problem().kind() == Problem.Kind.PAIR);

        app.commands().families.disabledProperty().bind(paired);
        app.commands()
                .families
                .getActions()
                .filtered(Command.class::isInstance)
                .forEach(kind -> kind.disabledProperty().bind(paired));
        app.commands().randomize.does(() -> generate(freshSeed())).unless(paired);
        app.commands().scramble.does(this::scramble).unless(paired);
    }

    private void askSeed() {
        TextInputDialog dialog = app.own(new TextInputDialog(seed), "Random matrix from a seed");
        dialog.setHeaderText("The same seed, kind, size and relation give the same matrix.");
        dialog.setContentText("Seed");
        dialog.getEditor()
                .setTextFormatter(
                        new TextFormatter<>(change -> change.getControlNewText().matches("\\d{0,18}") ? change : null));
        dialog.showAndWait().ifPresent(text -> generate(text.isEmpty() ? freshSeed() : Long.parseLong(text)));
    }

    private static long freshSeed() {
        return ThreadLocalRandom.current().nextInt(1, 10_000);
    }

    private void generate(long number) {
        Problem problem = document.problem();
        MatrixSlot slot = editing.inHand();
        int order = slot.entries().order();
        Genre kind = family.get();
        worker.submit(() -> kind.generate(order, problem.options().relation(), number), entries -> {
            app.shell().notice().clearStatement();
            if (problem.kind() == Problem.Kind.MATRIX) {
                // Random entries are complex, so real congruence gives way to *congruence.
                Problem asked = problem.with(problem.options().withReal(false)).replaced(0, entries);
                Page made = Page.borrowed(kind.label() + " matrix, seed " + number, "", asked)
                        .seen(document.page().view().framed(Optional.empty()).at(Bookmark.Edge.END));
                if (document.wasJustMade("randomizing")) {
                    document.edit("randomizing", made);
                } else {
                    document.offer("randomizing", made);
                }
            } else {
                slot.replace("randomizing", entries);
            }
            seed = String.valueOf(number);
        });
    }

    private void scramble() {
        MatrixSlot slot = editing.inHand();
        Entries entries = slot.entries();
        Relation relation = document.problem().options().relation();
        long number = freshSeed();
        worker.submit(() -> Scramble.of(entries, relation, number), scrambled -> {
            slot.change("scrambling", scrambled);
            app.shell().notice().confirm("Scrambled with seed " + number + ": the form stays the same.");
        });
    }
}
