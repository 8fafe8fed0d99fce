package cosquare.views.derivation;

import cosquare.views.shell.Controls;
import java.util.List;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;

/** The chapters of the derivation as stations on a line. A click goes to one. */
public final class PhaseTrack extends HBox {
    private static final PseudoClass REACHED = PseudoClass.getPseudoClass("reached");
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    private final Consumer<String> onJump;
    private List<String> chapters = List.of();

    PhaseTrack(Consumer<String> onJump) {
        this.onJump = onJump;
        getStyleClass().add("phase-track");
    }

    void show(List<String> all, String current) {
        if (!all.equals(chapters)) {
            chapters = all;
            getChildren().setAll(all.stream().map(this::station).toList());
        }
        for (int index = 0; index < all.size(); index++) {
            getChildren().get(index).pseudoClassStateChanged(REACHED, index <= all.indexOf(current));
            getChildren()
                    .get(index)
                    .pseudoClassStateChanged(CURRENT, all.get(index).equals(current));
        }
    }

    private static double weight(String chapter) {
        return chapter.length() + 3;
    }

    private Button station(String chapter) {
        Region arriving = Controls.styled(new Region(), "rail", "arriving");
        Region leaving = Controls.styled(new Region(), "rail", "leaving");
        arriving.setVisible(!chapter.equals(chapters.get(0)));
        leaving.setVisible(!chapter.equals(chapters.get(chapters.size() - 1)));
        Region stop = Controls.styled(new Region(), "stop");
        stop.setViewOrder(-1);
        HBox line = Controls.styled(new HBox(arriving, stop, leaving), "line");
        Button station = new Button(chapter, line);
        station.getStyleClass().setAll("station");
        station.setContentDisplay(ContentDisplay.TOP);
        station.setMinWidth(0);
        double share = weight(chapter)
                / chapters.stream().mapToDouble(PhaseTrack::weight).sum();
        station.prefWidthProperty().bind(widthProperty().multiply(share));
        station.setMaxWidth(Double.MAX_VALUE);
        line.minWidthProperty().bind(station.widthProperty());
        station.setMinHeight(USE_PREF_SIZE);
        station.setOnAction(event -> onJump.accept(chapter));
        List.of(arriving, leaving, station).forEach(node -> HBox.setHgrow(node, Priority.ALWAYS));
        return station;
    }
}
