package cosquare.views.explore;

import cosquare.scene.text.Sentence;
import cosquare.views.shell.Controls;
import cosquare.views.tex.ProseView;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.Duration;

/** The chart of a matrix with letters, over what its cursor stands on and the choice of other charts. */
public final class FamilyStrip extends VBox {
    private final FamilyView view;
    private final ProseView words = Controls.styled(new ProseView(), "chart-caption");
    private final MenuButton others = Controls.styled(new MenuButton("Chart"), "flat", "quiet");
    private final Consumer<List<String>> onChoose;
    private final PauseTransition resting = new PauseTransition(Duration.millis(150));
    private Sentence unread = Sentence.EMPTY;
    private Map<List<String>, String> offered = Map.of();

    /** {@code onChoose} hears the letters of another chart. */
    public FamilyStrip(FamilyView view, Consumer<List<String>> onChoose) {
        this.view = view;
        this.onChoose = onChoose;
        getStyleClass().addAll("strip", "family-strip");
        view.setId("chart");
        words.setId("chart-reading");
        others.setId("charts");
        others.setMinWidth(USE_PREF_SIZE);
        Controls.explain(others, "Choose the letters that the chart runs over");
        HBox foot = Controls.styled(new HBox(words, others), "chart-foot");
        HBox.setHgrow(words, Priority.ALWAYS);
        getChildren().addAll(view, foot);
        resting.setOnFinished(event -> word());
        Controls.show(this, false);
    }

    /** The letters of each chart, with its name. */
    public void offer(Map<List<String>, String> charts) {
        if (!charts.equals(offered)) {
            offered = charts;
            others.getItems().clear();
            charts.forEach((letters, name) -> {
                MenuItem item = new MenuItem(name);
                item.setMnemonicParsing(false);
                item.setOnAction(event -> onChoose.accept(letters));
                others.getItems().add(item);
            });
        }
        Controls.show(others, charts.size() > 1);
    }

    /** In place of the chart. */
    public void say(String message) {
        view.show(null);
        unread = Sentence.EMPTY;
        words.show(Sentence.words(message));
    }

    /** Words that change faster than they can be read wait their turn. */
    public void read(Sentence reading) {
        unread = reading;
        if (resting.getStatus() != Animation.Status.RUNNING) {
            word();
        }
    }

    private void word() {
        if (!unread.isEmpty()) {
            words.show(unread);
            unread = Sentence.EMPTY;
            resting.playFromStart();
        }
    }
}
