package cosquare.views.lesson;

import cosquare.scene.formula.Formula;
import cosquare.scene.text.Sentence;
import cosquare.views.shell.Controls;
import cosquare.views.tex.ProseView;
import cosquare.views.tex.TexView;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableDoubleValue;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** While presenting: the place in the lesson, with the title, the note and the family of the page in hand. */
public final class LessonBanner extends HBox {
    private static final PseudoClass LONG = PseudoClass.getPseudoClass("long");
    private static final int LONG_NOTE = 300;

    /** A note that would take more of the screen than this scrolls. */
    private static final double SHARE = 0.4;

    private final Label title = Controls.paragraph("", "heading-text");
    private final Label place = Controls.styled(new Label(), "muted");
    private final ProseView note = Controls.styled(new ProseView(), "muted", "banner-note");
    private final TexView family = new TexView(Formula.empty());
    private final ScrollPane scroll;

    public LessonBanner(ObservableDoubleValue screenHeight) {
        setId("lesson-banner");
        family.setId("family");
        place.setMinWidth(USE_PREF_SIZE);
        family.setMinWidth(USE_PREF_SIZE);
        scroll = new ScrollPane(note);
        scroll.setFitToWidth(true);
        scroll.setFocusTraversable(false);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        scroll.setMinHeight(USE_PREF_SIZE);
        scroll.prefHeightProperty()
                .bind(Bindings.min(note.heightProperty().add(2), Bindings.multiply(screenHeight, SHARE)));
        VBox words = new VBox(title, scroll);
        words.setPrefWidth(0);
        HBox.setHgrow(words, Priority.ALWAYS);
        getChildren().addAll(words, family, place);
    }

    /** {@code formula} is the matrix with its letters, or empty. */
    public void show(String where, String name, Sentence remark, Formula formula) {
        title.setText(name);
        place.setText(where);
        note.show(remark);
        note.pseudoClassStateChanged(LONG, remark.plain().length() > LONG_NOTE);
        family.show(formula);
        Controls.show(scroll, !remark.isEmpty());
        Controls.show(family, !formula.isEmpty());
        setAccessibleText((where + " " + name + ". " + remark.plain()).strip());
    }
}
