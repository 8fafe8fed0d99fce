package cosquare.views.derivation;

import cosquare.scene.figure.Lines;
import cosquare.scene.matrix.MatrixChange;
import cosquare.scene.matrix.Table;
import cosquare.teach.card.StepCard;
import cosquare.views.shell.Controls;
import cosquare.views.shell.StepScroll;
import cosquare.views.tex.PictureView;
import cosquare.views.tex.ProseView;
import cosquare.views.theme.Appearance;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The right pane: one step of the derivation in words, in a formula and in its matrices, with the controls. */
public final class DerivationPane extends VBox {
    /** The user's wishes. */
    public interface Listener {
        void jump(String chapter);

        /** Open the folded run of steps that is showing. */
        void unfold();
    }

    private static final double LEGIBLE_AT_EASE = 1.15;

    private final Label counter = Controls.styled(new Label("Derivation"), "heading-text");
    private final FlowPane tools = Controls.styled(new FlowPane(), "wrapping-tools");
    private final PhaseTrack track;
    private final ProseView title = Controls.styled(new ProseView(), "step-title");
    private final ProseView explanation = Controls.styled(new ProseView(), "explanation");
    private final PictureView lines;
    private final FactorsView factors;
    private final Label reference = Controls.styled(new Label(), "muted", "reference");
    private final Button unfold;
    private final QuestionView question;
    private final PictureView focus;
    private final PictureView whole;
    private final PictureView tableau;
    private final HBox wholeBox;
    private final VBox card;
    private final StepScroll scroll;
    private final Transport transport;
    private Optional<MatrixChange> focused = Optional.empty();
    private boolean waiting;

    public DerivationPane(Appearance appearance, Transport transport, Listener listener) {
        this.transport = transport;
        getStyleClass().addAll("pane", "derivation-pane");
        question = new QuestionView(appearance);
        lines = new PictureView(appearance);
        lines.setId("step-lines");
        explanation.setId("step-text");
        factors = new FactorsView(appearance, this::roomForFactors);
        track = new PhaseTrack(listener::jump);

        unfold = Controls.button("Open these steps", "Show each of the folded steps", listener::unfold);
        focus = Controls.styled(new PictureView(appearance), "focus-matrix");
        whole = Controls.styled(new PictureView(appearance), "whole-matrix");
        wholeBox = Controls.styled(new HBox(Controls.paragraph("The whole matrix so far", "muted"), whole), "whole");
        tableau = new PictureView(appearance);
        tableau.setId("step-tableau");
        counter.setId("step-counter");
        title.setId("step-title");
        focus.setId("step-matrix");
        scroll = new StepScroll(title, reference, explanation, lines, unfold, factors, focus, tableau, wholeBox);
        card = Controls.styled(scroll.card(), "result");
        card.setId("step");
        counter.setMinWidth(USE_PREF_SIZE);
        HBox heading = Controls.styled(new HBox(counter, tools), "heading");
        heading.setMinHeight(USE_PREF_SIZE);
        HBox.setHgrow(tools, Priority.ALWAYS);
        transport.setMinHeight(USE_PREF_SIZE);
        scroll.heightProperty().addListener((property, before, after) -> factors.requestLayout());
        VBox.setVgrow(tableau, Priority.ALWAYS);
        VBox.setVgrow(focus, Priority.ALWAYS);
        VBox.setVgrow(scroll, Priority.ALWAYS);
        getChildren().addAll(heading, track, scroll, question, transport);
        List.of(unfold, factors, tableau, wholeBox).forEach(node -> Controls.show(node, false));
        setStale(true);
    }

    /** What is left once the words and the step's own matrix can be read. */
    private double roomForFactors(double width) {
        double taken = card.getInsets().getTop() + 4;
        for (Node part : card.getChildren()) {
            if (part.isManaged() && !part.equals(factors)) {
                taken += card.getSpacing()
                        + Math.ceil(part.equals(lines) ? part.prefHeight(width) : part.minHeight(width));
            }
        }
        double legible = focused.flatMap(matrix -> matrix.legibleSize(focus.space()))
                .filter(size -> size.width() <= width)
                .map(size -> LEGIBLE_AT_EASE * size.height())
                .orElse(0.0);
        return scroll.getHeight() - taken - Math.max(0, legible - focus.minHeight(width));
    }

    /** Adds a tool to the heading. */
    public void addTool(Node tool) {
        tools.getChildren().add(0, tool);
    }

    /** Adds a choice to the foot. One that comes and goes in the heading would move the depths from under the pointer. */
    public void addChoice(MenuButton choice) {
        transport.addChoice(choice);
    }

    public void setOnSelect(Consumer<Set<Integer>> action) {
        focus.setOnSelect(action);
        whole.setOnSelect(action);
    }

    public QuestionView question() {
        return question;
    }

    public void show(StepCard step, boolean folded) {
        title.show(step.title());
        explanation.show(step.explanation());
        lines.show(new Lines(step.lines(), 1));
        // Lines that stand alone take the room, and beside a matrix they leave it.
        VBox.setVgrow(lines, step.focus().isEmpty() && step.table().isEmpty() ? Priority.ALWAYS : Priority.NEVER);
        reference.setText(step.reference());
        focused = step.focus();
        focused.ifPresent(focus::show);
        step.whole().ifPresent(whole::show);
        step.table().map(Table::recalling).ifPresent(tableau::show);
        Controls.show(tableau, step.table().isPresent());
        factors.show(step.factors());
        Controls.show(factors, !step.factors().isEmpty());
        Controls.show(lines, !step.lines().isEmpty());
        Controls.show(reference, !step.reference().isEmpty());
        Controls.show(focus, focused.isPresent());
        Controls.show(wholeBox, step.whole().isPresent());
        Controls.show(unfold, folded);
    }

    /** Says where the derivation stands, such as "Step 3 of 15". */
    public void setPlace(String place, List<String> chapters, String chapter) {
        counter.setText(place);
        track.show(chapters, chapter);
    }

    public void setPosition(double position, int stops) {
        transport.show(position, stops);
    }

    /** The progress of the step that is showing. */
    public void setProgress(double progress) {
        // The operation is read before it is watched.
        lines.setProgress(tableau.isVisible() ? 1 : progress);
        tableau.setProgress(progress);
        focus.setProgress(progress);
        whole.setProgress(progress);
    }

    public void select(Set<Integer> blocks) {
        focus.select(blocks);
        whole.select(blocks);
    }

    /** Dims the step and stops the controls, while the answer is not current. */
    public void setStale(boolean stale) {
        Controls.setStale(card, stale || waiting);
        track.setDisable(stale);
        transport.setDisable(stale);
        unfold.setDisable(stale);
    }

    /** Dims the step while another is being built. */
    public void setWaiting(boolean building) {
        waiting = building;
        Controls.setStale(card, waiting || transport.isDisable());
    }
}
