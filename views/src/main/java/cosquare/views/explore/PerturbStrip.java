package cosquare.views.explore;

import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Numbers;
import cosquare.scene.text.Sentence;
import cosquare.views.shell.Controls;
import cosquare.views.tex.ProseView;
import cosquare.views.tex.TexView;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The slider for ε, on a logarithmic scale, over the forms that were met. */
public final class PerturbStrip extends VBox {
    private final ProseView met = Controls.styled(new ProseView(), "chart-caption");
    private final Slider exponent = new Slider(-10, -0.5, -3);

    public PerturbStrip(BooleanProperty shown, Runnable onChange) {
        getStyleClass().add("strip");
        met.setId("met");
        exponent.setId("epsilon");
        exponent.setBlockIncrement(0.5);
        exponent.setAccessibleText("The exponent of epsilon, relative to the norm of A");
        ProseView words = new ProseView(Sentence.of("Spectra for $A + \\varepsilon E$"));
        words.setMinWidth(USE_PREF_SIZE);
        TexView value = Controls.styled(new TexView(Formula.empty()), "epsilon");
        exponent.valueProperty().addListener((property, before, after) -> onChange.run());
        Runnable word =
                () -> value.show(shown.get() ? Formula.of("ε = ‹1›", Numbers.magnitude(epsilon())) : Formula.empty());
        exponent.valueProperty().subscribe(word);
        shown.subscribe(on -> {
            Controls.show(this, on);
            word.run();
        });
        HBox.setHgrow(exponent, Priority.ALWAYS);
        Button close =
                Controls.styled(Controls.iconButton("close", "Remove the cloud", () -> shown.set(false)), "flat");
        getChildren().addAll(Controls.styled(new HBox(words, exponent, value, close), "row"), met);
    }

    public void setMet(Sentence words) {
        met.show(words);
    }

    /** To one significant digit. */
    public double epsilon() {
        double decade = Math.pow(10, Math.floor(exponent.getValue()));
        return decade * Math.round(Math.pow(10, exponent.getValue()) / decade);
    }
}
