package cosquare.views.shell;

import cosquare.model.internal.formula.Tex;
import cosquare.model.internal.matrix.Relation;
import cosquare.views.tex.TexView;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ToggleButton;
import org.controlsfx.control.SegmentedButton;

/** The switch between *congruence and congruence. */
public final class RelationSwitch extends SegmentedButton {
    private Relation shown = Relation.STAR;

    public RelationSwitch(Consumer<Relation> choose) {
        for (Relation relation : Relation.values()) {
            ToggleButton button = new ToggleButton(title(relation));
            button.setId("relation-" + relation.name().toLowerCase(Locale.ROOT));
            button.setUserData(relation);
            button.setContentDisplay(ContentDisplay.RIGHT);
            button.setOnAction(event -> {
                choose.accept(relation);
                show(shown);
            });
            getButtons().add(button);
        }
        getButtons().get(0).setSelected(true);
    }

    public static String title(Relation relation) {
        return relation == Relation.STAR ? "*Congruence" : "Congruence";
    }

    public void show(Relation relation) {
        shown = relation;
        for (ToggleButton button : getButtons()) {
            Relation each = (Relation) button.getUserData();
            button.setSelected(each == relation);
            // Typeset on first use, so that the window's first frame does not wait for the fonts.
            if (button.getGraphic() == null) {
                button.setGraphic(new TexView(Tex.adjoint("S", each) + "AS"));
            }
        }
    }
}
