package cosquare.app.control;

import cosquare.app.state.Problem;
import cosquare.app.work.Worker;
import cosquare.model.internal.generate.Family;
import cosquare.model.internal.generate.Scramble;
import cosquare.views.shell.Controls;
import cosquare.views.shell.Shell;
import java.util.concurrent.ThreadLocalRandom;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Label;
import javafx.scene.control.SplitMenuButton;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;

/** Randomize and Scramble, with the seed in view so that a matrix can be made again. */
public final class RandomController {
    private final Workbench bench;
    private final Worker worker;
    private final ObjectProperty<Family> family = new SimpleObjectProperty<>(Family.INTERESTING);
    private final TextField seed = new TextField();

    public RandomController(Workbench bench) {
        this.bench = bench;
        this.worker = bench.worker("random");
        SplitMenuButton randomize = new SplitMenuButton();
        randomize.setText("Randomize");
        randomize.setId("randomize");
        Controls.explain(randomize, "A new random matrix of this size. The arrow lists the kinds.");
        randomize.setOnAction(event -> randomize());
        for (Family kind : Family.values()) {
            randomize.getItems().add(Controls.choice(kind.label(), kind, family, () -> {
                family.set(kind);
                randomize();
            }));
        }
        seed.setId("seed");
        Controls.explain(seed, "Type a seed and press Enter to make its matrix again");
        seed.setTextFormatter(
                new TextFormatter<>(change -> change.getControlNewText().matches("\\d{0,18}") ? change : null));
        seed.setOnAction(event -> generate(seed.getText().isEmpty() ? freshSeed() : Long.parseLong(seed.getText())));
        Label label = Controls.styled(new Label("seed"), "muted");
        label.setLabelFor(seed);
        String scramble = "Apply a random congruence: the entries change, and the form does not";
        bench.shell().addInputTool(randomize, label, seed, Controls.button("Scramble", scramble, this::scramble));
        bench.shell()
                .addToMenu(
                        Shell.Menus.MATRIX,
                        Controls.item("Randomize", "Shortcut+R", this::randomize),
                        Controls.item("Scramble", "Shortcut+Shift+R", this::scramble));
        bench.document().onChange(problem -> {
            worker.cancel();
            seed.clear();
        });
    }

    private static long freshSeed() {
        return ThreadLocalRandom.current().nextInt(1, 10_000);
    }

    private void randomize() {
        generate(freshSeed());
    }

    private void generate(long number) {
        Problem problem = bench.document().problem();
        Family kind = family.get();
        worker.submit(
                () -> kind.generate(problem.entries().order(), problem.options().relation(), number), entries -> {
                    bench.shell().notice().clear();
                    bench.document().change(problem.replaced(entries, kind.label() + " matrix, seed " + number));
                    seed.setText(String.valueOf(number));
                });
    }

    private void scramble() {
        Problem problem = bench.document().problem();
        long number = freshSeed();
        worker.submit(() -> Scramble.of(problem.entries(), problem.options().relation(), number), entries -> {
            bench.document().change(problem.edited(entries));
            bench.shell().status().flash("Scrambled with seed " + number + ": the form stays the same");
        });
    }
}
