package cosquare.views.practice;

import cosquare.teach.practice.Offer;
import cosquare.teach.practice.Verdict;
import cosquare.views.matrix.TableauView;
import cosquare.views.shell.Controls;
import cosquare.views.shell.StepScroll;
import cosquare.views.tex.LinesView;
import cosquare.views.tex.ProseView;
import cosquare.views.tex.TexView;
import cosquare.views.theme.Appearance;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javafx.animation.Interpolator;
import javafx.animation.Transition;
import javafx.css.PseudoClass;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.Duration;

/** Your turn: the matrix and S as they stand, what was said of the last try, and the ways to make the next. */
public final class PracticePane extends VBox {
    /** The user's gestures. Columns are counted from 0. */
    public interface Listener {
        /** A line was typed, or an offer chosen. */
        void enter(String move);

        /** A column was dropped on another, or clicked. */
        void drop(int from, int to);

        void hint();

        void showMe();

        void undo();

        /** A matrix was given as S. */
        void check(String transform);
    }

    private static final Duration MOVE = Duration.seconds(1.5);

    private final Appearance appearance;
    private final Listener listener;
    private final Label counter = Controls.styled(new Label(), "muted");
    private final HBox heading;
    private final ProseView task = Controls.styled(new ProseView(), "explanation");
    private final TableauView tableau;
    private final ProseView words = Controls.styled(new ProseView(), "explanation");
    private final LinesView lines;
    private final VBox verdict;
    private final FlowPane offers = Controls.styled(new FlowPane(), "offers");
    private final TextField field = new TextField();
    private final TextArea pasted = new TextArea();
    private final Button undo;
    private final List<Button> helps;
    private final VBox controls;
    private final Transition motion = new Transition() {
        {
            setCycleDuration(MOVE);
            setInterpolator(Interpolator.LINEAR);
        }

        @Override
        protected void interpolate(double progress) {
            tableau().setProgress(progress);
        }
    };

    /** The column under the button when it was pressed. */
    private OptionalInt grabbed = OptionalInt.empty();

    public PracticePane(Appearance appearance, Listener listener) {
        this.appearance = appearance;
        this.listener = listener;
        getStyleClass().addAll("pane", "practice-pane");
        setId("practice");
        tableau = named(new TableauView(appearance), "tableau");
        lines = named(new LinesView(appearance, 0.9), "lines");
        verdict = Controls.styled(new VBox(named(words, "verdict"), lines), "verdict");
        heading = Controls.heading("Your turn", named(counter, "counter"));
        undo = named(Controls.button("Undo", "Take the last move back", listener::undo), "undo");
        helps = List.of(
                named(Controls.button("Hint", "Help with the matrix as it now stands", listener::hint), "hint"),
                named(Controls.button("Show me", "Make the move that the hint is about", listener::showMe), "show"));
        controls = controls();
        StepScroll scroll = new StepScroll(named(task, "task"), tableau);
        VBox.setVgrow(tableau, Priority.ALWAYS);
        VBox.setVgrow(scroll, Priority.ALWAYS);
        verdict.setMinHeight(USE_PREF_SIZE);
        heading.setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(heading, scroll, verdict, controls);
        List.of(verdict, offers).forEach(node -> Controls.show(node, false));
        followDrags();
    }

    private TableauView tableau() {
        return tableau;
    }

    private static <T extends Node> T named(T node, String id) {
        node.setId("practice-" + id);
        return node;
    }

    private VBox controls() {
        named(field, "move").setAccessibleText("Your move");
        Runnable enter = () -> {
            if (!field.getText().isBlank()) {
                listener.enter(field.getText());
            }
        };
        field.setOnAction(event -> enter.run());
        named(pasted, "pasted")
                .setPromptText("Paste or type your S, such as [1, -1/2; 0, 1]. Shift+Enter starts a new row.");
        pasted.setAccessibleText("Your S");
        pasted.setPrefRowCount(2);
        pasted.setWrapText(true);
        pasted.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                if (event.isShiftDown()) {
                    pasted.replaceSelection("\n");
                } else {
                    listener.check(pasted.getText());
                }
                event.consume();
            }
        });
        Button multiply =
                Controls.button("Check", "Multiply this S out (Enter)", () -> listener.check(pasted.getText()));
        HBox moveRow = Controls.styled(
                new HBox(field, named(Controls.button("Enter", "Make the typed move", enter), "enter")), "row");
        HBox checkRow = Controls.styled(new HBox(pasted, named(multiply, "multiply")), "row");
        List.of(field, pasted).forEach(input -> HBox.setHgrow(input, Priority.ALWAYS));
        ToggleButton check = new ToggleButton("Check my S");
        Controls.explain(check, "See what an S of your own gives");
        check.selectedProperty().subscribe(now -> {
            Controls.show(checkRow, now);
            Controls.show(moveRow, !now);
            (now ? pasted : field).requestFocus();
        });
        FlowPane buttons =
                Controls.styled(new FlowPane(helps.get(0), helps.get(1), undo, named(check, "check")), "offers");
        VBox all = Controls.styled(new VBox(named(offers, "offers"), moveRow, checkRow, buttons), "practice-controls");
        all.setMinHeight(USE_PREF_SIZE);
        return all;
    }

    private void followDrags() {
        tableau.setOnMouseMoved(event -> tableau.setCursor(
                tableau.columnAt(event.getX(), event.getY()).isPresent() ? Cursor.OPEN_HAND : Cursor.DEFAULT));
        tableau.setOnMousePressed(event -> {
            grabbed = tableau.columnAt(event.getX(), event.getY());
            tableau.hold(grabbed.stream().boxed().toList());
        });
        tableau.setOnMouseDragged(event -> tableau.hold(dragged(event)));
        tableau.setOnMouseReleased(event -> {
            List<Integer> columns = dragged(event);
            if (columns.size() == 2) {
                listener.drop(columns.get(0), columns.get(1));
            } else {
                tableau.hold(List.of());
                Controls.show(offers, false);
            }
        });
    }

    /** The column that is held, and then any under the pointer. */
    private List<Integer> dragged(MouseEvent event) {
        return grabbed.isEmpty()
                ? List.of()
                : IntStream.concat(grabbed.stream(), tableau.columnAt(event.getX(), event.getY()).stream())
                        .boxed()
                        .toList();
    }

    /** Adds a tool to the heading, such as the way back to the derivation. */
    public void addTool(Node tool) {
        heading.getChildren().add(tool);
    }

    public void show(PracticeCard card) {
        task.show(card.task());
        task.pseudoClassStateChanged(PseudoClass.getPseudoClass("finished"), card.finished());
        counter.setText(card.moves() == 1 ? "1 move" : card.moves() + " moves");
        field.setPromptText(card.example());
        undo.setDisable(card.moves() == 0);
        helps.forEach(button -> button.setDisable(card.finished()));
        controls.setDisable(false);
        Controls.show(tableau, true);
        tableau.show(card.tableau(), card.marks());
        tableau.hold(List.of());
        Controls.show(offers, false);
        say(card.verdict());
        motion.stop();
        boolean moves = card.tableau().operation() != null
                && !appearance.reducedMotion().get();
        tableau.setProgress(moves ? 0 : 1);
        if (moves) {
            motion.playFromStart();
        }
    }

    private void say(Verdict said) {
        words.show(said.words());
        lines.show(said.lines());
        Controls.show(words, !said.words().spans().isEmpty());
        Controls.show(lines, !said.lines().isEmpty());
        Controls.show(verdict, words.isVisible() || lines.isVisible());
        for (Verdict.Tone tone : Verdict.Tone.values()) {
            verdict.pseudoClassStateChanged(
                    PseudoClass.getPseudoClass(tone.name().toLowerCase(Locale.ROOT)), tone == said.tone());
        }
    }

    /** Says why this matrix cannot be practised on, and stops the controls until a card is shown. */
    public void decline(Verdict reason) {
        say(reason);
        Controls.show(tableau, false);
        controls.setDisable(true);
    }

    /** Empties the text field if it still holds a move that has been taken. */
    public void clear(String taken) {
        if (field.getText().equals(taken)) {
            field.clear();
        }
    }

    /** Shows the moves that a dropped column allows. */
    public void offer(List<Offer> choices) {
        offers.getChildren().clear();
        for (Offer choice : choices) {
            Button button = Controls.button("", choice.move(), () -> listener.enter(choice.move()));
            button.setGraphic(new TexView(choice.formula()));
            button.setAccessibleText(choice.move());
            offers.getChildren().add(button);
        }
        Controls.show(offers, true);
    }
}
