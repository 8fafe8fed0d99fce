package cosquare.views.derivation;

import cosquare.model.internal.tell.Depth;
import cosquare.views.shell.Controls;
import java.util.Locale;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.ToggleButton;
import org.controlsfx.control.SegmentedButton;

/** The one control for the depth of the derivation. */
public final class DepthSwitch extends SegmentedButton {
    public DepthSwitch(ObjectProperty<Depth> chosen) {
        getStyleClass().add("depth");
        for (Depth depth : Depth.values()) {
            ToggleButton button = new ToggleButton(depth.title());
            button.setId("depth-" + depth.name().toLowerCase(Locale.ROOT));
            button.setMinWidth(USE_PREF_SIZE);
            Controls.explain(button, depth.purpose());
            button.setOnAction(event -> {
                chosen.set(depth);
                button.setSelected(true);
            });
            chosen.subscribe(now -> button.setSelected(now == depth));
            getButtons().add(button);
        }
    }
}
