package cosquare.views.gallery;

import cosquare.scene.figure.Figure;
import cosquare.scene.text.Sentence;
import cosquare.views.shell.Controls;
import cosquare.views.shell.Sheet;
import cosquare.views.theme.Appearance;
import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleRole;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** The examples as cards, each with its plane and what to notice. */
public final class GallerySheet extends Sheet {
    private static final double CARD_WIDTH = 415;

    private final Appearance appearance;
    private final GridPane grid;
    private final List<HBox> cards = new ArrayList<>();
    private final List<Thumbnail> thumbnails = new ArrayList<>();

    public GallerySheet(Appearance appearance, Runnable close) {
        this(appearance, Controls.styled(new GridPane(), "cards"), close);
    }

    private GallerySheet(Appearance appearance, GridPane grid, Runnable close) {
        super("Gallery", grid, close);
        this.appearance = appearance;
        this.grid = grid;
        setId("gallery");
        widthProperty().addListener((property, before, after) -> arrange());
    }

    public void add(String title, Sentence note, Runnable open) {
        Thumbnail thumbnail = new Thumbnail(appearance);
        LessonView lesson = new LessonView();
        lesson.show((cards.size() + 1) + ". " + title, note);
        lesson.setMinWidth(0);
        // The card is one control; its terms still explain themselves to the pointer.
        lesson.lookupAll(".term").forEach(term -> term.setFocusTraversable(false));
        HBox.setHgrow(lesson, Priority.ALWAYS);
        HBox card = Controls.styled(new HBox(thumbnail, lesson), "example");
        card.setFocusTraversable(true);
        card.setAccessibleRole(AccessibleRole.BUTTON);
        card.setAccessibleText(title + ". " + note.plain());
        card.setOnMouseClicked(event -> open.run());
        card.setOnKeyPressed(event -> {
            KeyCode key = event.getCode();
            if (key == KeyCode.ENTER || key == KeyCode.SPACE) {
                open.run();
            } else if (key.isArrowKey()) {
                int stride = key == KeyCode.UP || key == KeyCode.DOWN
                        ? grid.getColumnConstraints().size()
                        : 1;
                int next = cards.indexOf(card) + (key == KeyCode.UP || key == KeyCode.LEFT ? -stride : stride);
                cards.get(Math.max(0, Math.min(next, cards.size() - 1))).requestFocus();
                event.consume();
            }
        });
        card.focusedProperty().addListener((property, before, focused) -> {
            if (focused) {
                reveal(card.getBoundsInParent());
            }
        });
        cards.add(card);
        thumbnails.add(thumbnail);
        grid.getChildren().add(card);
    }

    public void setFigure(int index, Figure figure) {
        thumbnails.get(index).show(figure);
    }

    @Override
    public void requestFocus() {
        cards.get(0).requestFocus();
    }

    private void reveal(Bounds card) {
        double visible = scroll.getViewportBounds().getHeight();
        double hidden = grid.getHeight() - visible;
        if (hidden > 0) {
            double top = Math.min(scroll.getVvalue() * hidden, card.getMinY());
            scroll.setVvalue(Math.max(top, card.getMaxY() - visible) / hidden);
        }
    }

    private void arrange() {
        int columns = Math.max(1, (int) (getWidth() / (CARD_WIDTH * appearance.zoom())));
        grid.getColumnConstraints().clear();
        for (int column = 0; column < columns; column++) {
            ColumnConstraints share = new ColumnConstraints();
            share.setPercentWidth(100.0 / columns);
            grid.getColumnConstraints().add(share);
        }
        for (int index = 0; index < cards.size(); index++) {
            GridPane.setConstraints(cards.get(index), index % columns, index / columns);
        }
    }
}
