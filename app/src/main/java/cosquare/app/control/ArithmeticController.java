package cosquare.app.control;

import cosquare.algebra.work.Refusal;
import cosquare.solve.form.Options;
import cosquare.solve.form.Options.Method;
import javafx.scene.control.TextInputDialog;

/** Overriding the arithmetic and the tolerance. */
public final class ArithmeticController {
    private final AppContext app;

    public ArithmeticController(AppContext app) {
        this.app = app;
        for (Method method : Method.values()) {
            app.commands()
                    .arithmetics
                    .getActions()
                    .add(app.option(
                            title(method),
                            method,
                            Options::method,
                            (options, chosen) -> options.withMethod(chosen).withTolerance(0)));
        }
        app.commands().tolerance.does(this::askTolerance);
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
        return app.document().problem().options();
    }

    private void choose(Method method, double tolerance) {
        app.choose(
                "setting the tolerance", options -> options.withMethod(method).withTolerance(tolerance));
    }

    private void askTolerance() {
        TextInputDialog dialog = new TextInputDialog(
                options().tolerance() == 0 ? "" : "" + options().tolerance());
        app.own(dialog, "Tolerance")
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
            app.report(new Refusal("The tolerance must be a number between 0 and 1, such as 1e-8."));
        }
    }
}
