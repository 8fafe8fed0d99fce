package cosquare.views.answer;

import cosquare.scene.typeset.Typesetter;
import cosquare.teach.story.Caption;
import cosquare.views.shell.Controls;
import cosquare.views.tex.LinesView;
import cosquare.views.tex.ProseView;
import cosquare.views.theme.Appearance;
import javafx.scene.layout.VBox;

/** The witness of the selected ray. It takes no room while none is selected. */
public final class WitnessView extends VBox {
    private final ProseView title = Controls.styled(new ProseView(), "heading-text");
    private final ProseView text = Controls.styled(new ProseView(), "muted");
    private final LinesView lines;

    public WitnessView(Appearance appearance) {
        setId("witness");
        getStyleClass().add("witness");
        lines = new LinesView(appearance, 0.85);
        lines.setMinHeight(USE_PREF_SIZE);
        lines.setId("witness-lines");
        getChildren().addAll(title, text, lines);
        clear();
    }

    /** Typesets it now, so that showing it later costs nothing. */
    public static Caption prepared(Caption caption) {
        Typesetter.prepared(caption.explanation());
        LinesView.prepared(caption.lines());
        return caption;
    }

    public void show(Caption caption) {
        title.show(caption.title());
        text.show(caption.explanation());
        lines.show(caption.lines());
        Controls.show(this, true);
    }

    public void clear() {
        Controls.show(this, false);
    }
}
