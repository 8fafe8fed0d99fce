package cosquare.views.derivation;

import cosquare.model.internal.derivation.Step;
import cosquare.views.shell.Controls;
import java.util.List;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;

/** The phases of the derivation as stations on a line. A click goes to one. */
public final class PhaseTrack extends HBox {
    private static final PseudoClass REACHED = PseudoClass.getPseudoClass("reached");
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    private final Consumer<Step.Phase> onJump;
    private List<Step.Phase> phases = List.of();

    PhaseTrack(Consumer<Step.Phase> onJump) {
        this.onJump = onJump;
        getStyleClass().add("phase-track");
    }

    public static String title(Step.Phase phase) {
        return switch (phase) {
            case REGULARIZE -> "Regularize";
            case COSQUARE -> "Cosquare";
            case SPLIT -> "Split";
            case PAIRS -> "Pairs";
            case SIGNS -> "Signs";
            case GAMMA -> "At ±1";
            case RESULT -> "Result";
        };
    }

    void show(List<Step.Phase> all, Step.Phase current) {
        if (!all.equals(phases)) {
            phases = all;
            getChildren().setAll(all.stream().map(this::station).toList());
        }
        for (int index = 0; index < all.size(); index++) {
            getChildren().get(index).pseudoClassStateChanged(REACHED, index <= all.indexOf(current));
            getChildren().get(index).pseudoClassStateChanged(CURRENT, all.get(index) == current);
        }
    }

    private static double weight(Step.Phase phase) {
        return title(phase).length() + 3;
    }

    private Button station(Step.Phase phase) {
        Region arriving = Controls.styled(new Region(), "rail", "arriving");
        Region leaving = Controls.styled(new Region(), "rail", "leaving");
        arriving.setVisible(phase != phases.get(0));
        leaving.setVisible(phase != phases.get(phases.size() - 1));
        Region stop = Controls.styled(new Region(), "stop");
        stop.setViewOrder(-1);
        HBox line = Controls.styled(new HBox(arriving, stop, leaving), "line");
        Button station = new Button(title(phase), line);
        station.getStyleClass().setAll("station");
        station.setContentDisplay(ContentDisplay.TOP);
        station.setMinWidth(0);
        double share =
                weight(phase) / phases.stream().mapToDouble(PhaseTrack::weight).sum();
        station.prefWidthProperty().bind(widthProperty().multiply(share));
        station.setMaxWidth(Double.MAX_VALUE);
        line.minWidthProperty().bind(station.widthProperty());
        station.setMinHeight(USE_PREF_SIZE);
        station.setOnAction(event -> onJump.accept(phase));
        List.of(arriving, leaving, station).forEach(node -> HBox.setHgrow(node, Priority.ALWAYS));
        return station;
    }
}
