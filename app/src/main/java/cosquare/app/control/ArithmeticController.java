package cosquare.app.control;

import cosquare.model.internal.form.Options;
import cosquare.model.internal.form.Options.Method;
import cosquare.model.internal.work.Refusal;
import cosquare.views.shell.Controls;
import cosquare.views.shell.Shell;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Menu;
import javafx.scene.control.TextInputDialog;

/** Overriding the arithmetic and the tolerance. */
public final class ArithmeticController {
    private final Workbench bench;

    public ArithmeticController(Workbench bench) {
        this.bench = bench;
        ObjectProperty<Method> chosen = new SimpleObjectProperty<>(Method.AUTOMATIC);
        Menu menu = new Menu("Arithmetic");
        for (Method method : Method.values()) {
            menu.getItems().add(Controls.choice(title(method), method, chosen, () -> choose(method, 0)));
        }
        bench.shell().addToMenu(Shell.Menus.MATRIX, menu, Controls.item("Tolerance…", "", this::askTolerance));
        bench.document().onChange(problem -> chosen.set(problem.options().method()));
    }

    static String title(Method method) {
        return switch (method) {
            case AUTOMATIC -> "Automatic";
            case EXACT -> "Exact";
            case PRECISE -> "Precise";
            case FLOATING -> "Floating";
        };
    }

    private Options options() {
        return bench.document().problem().options();
    }

    private void choose(Method method, double tolerance) {
        Options next = options().withMethod(method).withTolerance(tolerance);
        if (!next.equals(options())) {
            bench.document().change(bench.document().problem().with(next));
        }
    }

    private void askTolerance() {
        TextInputDialog dialog = new TextInputDialog(
                options().tolerance() == 0 ? "" : "" + options().tolerance());
        bench.own(dialog, "Tolerance")
                .setHeaderText("The floating arithmetic takes anything relatively smaller for zero.");
        dialog.setContentText("Such as 1e-8, or empty to let it choose");
        dialog.showAndWait().map(String::strip).ifPresent(this::setTolerance);
    }

    private void setTolerance(String text) {
        double tolerance = text.matches("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?") ? Double.parseDouble(text) : 0;
        if (text.isEmpty()) {
            choose(options().method(), 0);
        } else if (tolerance > 0 && tolerance < 1) {
            choose(Method.FLOATING, tolerance);
        } else {
            bench.report(new Refusal("The tolerance must be a number between 0 and 1, such as 1e-8."));
        }
    }
}
