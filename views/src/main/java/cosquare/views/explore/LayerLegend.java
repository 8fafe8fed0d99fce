package cosquare.views.explore;

import cosquare.scene.style.Ink;
import cosquare.scene.text.Sentence;
import cosquare.views.plane.PlanePane;
import cosquare.views.shell.Controls;
import cosquare.views.tex.ProseView;
import java.util.List;
import javafx.scene.layout.FlowPane;

/** The legend of the layers that are on. */
public final class LayerLegend extends FlowPane {
    /** {@code icon} names a shape in the stylesheet, or is empty for a remark. */
    public record LegendItem(Ink ink, String icon, Sentence text) {}

    private List<LegendItem> keys = List.of();

    public LayerLegend() {
        getStyleClass().add("legend");
        setId("layer-legend");
        setMinHeight(USE_PREF_SIZE);
        Controls.show(this, false);
    }

    public List<LegendItem> keys() {
        return keys;
    }

    public void show(List<LegendItem> next) {
        if (!next.equals(keys)) {
            keys = next;
            getChildren()
                    .setAll(next.stream()
                            .map(key -> key.icon.isEmpty()
                                    ? new ProseView(key.text)
                                    : PlanePane.key(key.icon, key.ink, key.text))
                            .toList());
            Controls.show(this, !next.isEmpty());
        }
    }
}
