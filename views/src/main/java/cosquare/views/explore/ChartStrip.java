package cosquare.views.explore;

import cosquare.scene.figure.Chart;
import cosquare.scene.text.Sentence;
import cosquare.views.shell.Controls;
import cosquare.views.tex.ProseView;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A chart over its caption, or a remark in place of both. */
public final class ChartStrip extends VBox {
    private final ChartView view;
    private final ProseView words = Controls.styled(new ProseView(), "chart-caption");

    /** The chart gets the id, and its words get the id with "-caption". */
    public ChartStrip(String id, ChartView view) {
        this.view = view;
        getStyleClass().addAll("strip", "chart-strip");
        view.setId(id);
        words.setId(id + "-caption");
        getChildren().addAll(view, words);
        Controls.show(this, false);
    }

    public void show(Chart chart) {
        show(chart, chart.caption());
    }

    public void say(String remark) {
        show(null, Sentence.words(remark));
    }

    private void show(@Nullable Chart chart, Sentence prose) {
        view.show(chart);
        Controls.show(view, chart != null);
        words.show(prose);
    }
}
