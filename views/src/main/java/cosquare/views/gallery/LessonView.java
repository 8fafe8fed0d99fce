package cosquare.views.gallery;

import cosquare.scene.text.Sentence;
import cosquare.views.shell.Controls;
import cosquare.views.tex.ProseView;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** The title of an example, and what to notice in it. */
public final class LessonView extends VBox {
    private final Label title = Controls.paragraph("", "heading-text");
    private final ProseView note = Controls.styled(new ProseView(), "muted");

    public LessonView() {
        getStyleClass().add("lesson");
        getChildren().addAll(title, note);
    }

    public void show(String name, Sentence text) {
        title.setText(name);
        note.show(text);
    }
}
