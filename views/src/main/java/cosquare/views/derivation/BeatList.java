package cosquare.views.derivation;

import cosquare.algebra.work.Lazy;
import cosquare.scene.figure.Motion;
import cosquare.scene.formula.Formula;
import cosquare.scene.text.Sentence;
import cosquare.teach.story.Beat;
import cosquare.views.shell.Controls;
import cosquare.views.tex.FormulaView;
import cosquare.views.tex.ProseView;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The beats of a step so far. The last is kept in view, and the others are dimmed and may scroll away. */
final class BeatList extends ScrollPane {
    private static final PseudoClass EARLIER = PseudoClass.getPseudoClass("earlier");

    private static final double SMALLEST_SCALE = 0.6;

    private final VBox column = Controls.styled(new VBox(), "beats");
    private List<Beat> shown = List.of();

    /** The last beat, or the aside that was last opened. */
    private Node wanted = column;

    /** Of the type of the last beat, which gets smaller sooner than be cut off. */
    private double scale = 1;

    BeatList() {
        setId("step-text");
        setContent(column);
        Controls.uncache(this);
        setFitToWidth(true);
        setFocusTraversable(false);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        setMinHeight(0);
        setPrefHeight(0);
        column.setMinWidth(0);
        // Not at once, since the beats have their new places only after the column has its new size.
        column.heightProperty().subscribe((before, after) -> Platform.runLater(this::reveal));
        layoutBoundsProperty().subscribe((before, after) -> {
            setScale(1);
            Platform.runLater(this::reveal);
        });
    }

    /** Beats that are on show already stay as they are, with any asides that were opened. */
    @SuppressWarnings("ReferenceEquality") // Their pictures are costly to compare.
    void show(List<Beat> beats) {
        setScale(1);
        int kept = 0;
        while (kept < Math.min(shown.size(), beats.size()) && shown.get(kept) == beats.get(kept)) {
            kept++;
        }
        List<Node> nodes = column.getChildren();
        nodes.subList(kept, nodes.size()).clear();
        boolean stepped = kept > 0 && kept == beats.size() - 1;
        beats.subList(kept, beats.size()).forEach(beat -> nodes.add(node(beat, stepped)));
        shown = beats;
        wanted = nodes.get(nodes.size() - 1);
        nodes.forEach(node -> node.pseudoClassStateChanged(EARLIER, !node.equals(wanted)));
    }

    private void setScale(double next) {
        scale = next;
        if (!shown.isEmpty()) {
            column.getChildren()
                    .get(shown.size() - 1)
                    .setStyle(String.format(Locale.ROOT, "-fx-font-size: %.3fem", next));
        }
    }

    /** Scrolls as little from the top as shows all that is wanted, or else its beginning. */
    private void reveal() {
        applyCss();
        layout();
        Bounds box = column.sceneToLocal(wanted.localToScene(wanted.getLayoutBounds()));
        double room = getViewportBounds().getHeight();
        boolean closed = column.getChildren().indexOf(wanted) == shown.size() - 1
                && wanted.lookupAll(".opener:selected").stream()
                        .allMatch(opener -> opener.getStyleClass().contains("method-opener"));
        if (closed && box.getHeight() > room && scale > SMALLEST_SCALE) {
            setScale(Math.max(SMALLEST_SCALE, 0.98 * scale * Math.sqrt(Math.max(room, 0) / box.getHeight())));
        }
        double hidden = column.getHeight() - room;
        setVvalue(hidden <= 0 ? 0 : Motion.clamp(Math.min(box.getMinY(), box.getMaxY() - room) / hidden));
    }

    /** The method is open for one who has {@code stepped} to it, but not where a new matrix opens at its end. */
    private Node node(Beat beat, boolean stepped) {
        VBox node = thought(beat.say(), beat.lines(), "beat");
        HBox questions = Controls.styled(new HBox(), "questions");
        if (!beat.asides().isEmpty() || !beat.method().isEmpty()) {
            node.getChildren().add(questions);
        }
        beat.asides()
                .forEach(aside -> questions
                        .getChildren()
                        .add(opener(
                                aside.kind().question(),
                                () -> thought(aside.say(), aside.lines(), "aside"),
                                node,
                                questions)));
        if (!beat.method().isEmpty()) {
            ToggleButton method = opener(
                    Beat.METHOD,
                    () -> Controls.styled(
                            new VBox(beat.numberedMethod().stream()
                                    .map(ProseView::new)
                                    .toArray(Node[]::new)),
                            "aside",
                            "method"),
                    node,
                    questions);
            method.getStyleClass().add("method-opener");
            questions.getChildren().add(method);
            method.setSelected(stepped);
        }
        return node;
    }

    private ToggleButton opener(String name, Supplier<Node> content, VBox beat, Node questions) {
        ToggleButton button = Controls.styled(new ToggleButton(name), "quiet", "opener");
        Lazy<Node> answer = new Lazy<>(content);
        button.selectedProperty().subscribe((before, open) -> {
            wanted = open && !name.equals(Beat.METHOD) ? answer.get() : beat;
            if (open) {
                beat.getChildren().add(beat.getChildren().indexOf(questions) + 1, answer.get());
            } else {
                beat.getChildren().remove(answer.get());
            }
        });
        return button;
    }

    private static VBox thought(Sentence say, List<Formula> lines, String style) {
        VBox box = Controls.styled(new VBox(new ProseView(say)), style);
        for (Formula line : lines) {
            FormulaView view = new FormulaView();
            view.show(line);
            view.setAccessibleRole(AccessibleRole.TEXT);
            view.setAccessibleText(line.plain());
            box.getChildren().add(view);
        }
        return box;
    }
}
