package cosquare.views.answer;

import cosquare.scene.formula.Numbers;
import cosquare.scene.text.Wording;
import cosquare.solve.form.Certainty;
import cosquare.solve.form.Diagnostics;
import cosquare.views.shell.Controls;
import cosquare.views.tex.TexView;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;

/** How far a floating answer can be trusted. */
final class DiagnosticsView extends VBox {
    DiagnosticsView() {
        setId("diagnostics");
        getStyleClass().add("diagnostics");
    }

    void show(Diagnostics diagnostics, Certainty certainty) {
        GridPane figures = Controls.styled(new GridPane(), "figures");
        getChildren().setAll(figures);
        add(figures, "Backward error", diagnostics.backwardError());
        add(figures, "Condition of S", diagnostics.condition());
        add(figures, "Tolerance", diagnostics.tolerance());
        Diagnostics.Decision closest = diagnostics.closest();
        if (closest != null) {
            add(figures, "Closest decision", closest.size());
            double ratio = closest.size() / diagnostics.tolerance();
            String side = ratio < 1e-3 ? "far below" : ratio > 1e3 ? "far above" : ratio < 1 ? "below" : "above";
            getChildren()
                    .add(Controls.paragraph(
                            "The closest decision was on " + closest.subject() + ". It lay " + side + " the tolerance.",
                            "muted"));
        }
        if (!diagnostics.alternative().isEmpty()) {
            FormView other = Controls.styled(new FormView(), "minor");
            other.setId("alternative");
            other.show(diagnostics.alternative());
            getChildren().add(0, Controls.paragraph("This form fits the data about as well:"));
            getChildren().add(1, other);
        } else if (certainty == Certainty.AMBIGUOUS) {
            getChildren().add(0, Controls.paragraph(Wording.sentence("best-fit").plain()));
        }
    }

    private static void add(GridPane figures, String name, double value) {
        figures.addRow(figures.getRowCount(), Controls.paragraph(name, "muted"), new TexView(Numbers.magnitude(value)));
    }
}
