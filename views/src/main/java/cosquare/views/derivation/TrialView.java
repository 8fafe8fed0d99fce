package cosquare.views.derivation;

import cosquare.scene.typeset.Typesetter;
import cosquare.teach.story.Trial;
import cosquare.views.shell.Controls;
import cosquare.views.tex.LinesView;
import cosquare.views.tex.ProseView;
import cosquare.views.theme.Appearance;
import javafx.scene.layout.VBox;

/** What came of the user's latest try at a step's claim. It takes no room until there is one. */
public final class TrialView extends VBox {
    private final LinesView lines;
    private final ProseView verdict = new ProseView();

    public TrialView(Appearance appearance) {
        setId("trial");
        getStyleClass().add("trial");
        setMinHeight(USE_PREF_SIZE);
        lines = new LinesView(appearance, 0.85);
        lines.setId("trial-lines");
        getChildren().addAll(lines, verdict);
        clear();
    }

    /** Typesets it now, so that showing it later costs nothing. */
    public static Trial prepared(Trial trial) {
        return new Trial(LinesView.prepared(trial.lines()), Typesetter.prepared(trial.verdict()), trial.cues());
    }

    public void show(Trial trial) {
        lines.show(trial.lines());
        verdict.show(trial.verdict());
        Controls.show(this, true);
    }

    public void clear() {
        Controls.show(this, false);
    }
}
