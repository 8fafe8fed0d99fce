package cosquare.views.derivation;

import cosquare.teach.story.Caption;
import cosquare.views.shell.Controls;
import cosquare.views.tex.ProseView;
import cosquare.views.theme.Appearance;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The right pane: the words and formulas of one step, as far as the present beat, with the controls. */
public final class DerivationPane extends VBox {
    /** The user's wishes. */
    public interface Listener {
        void jump(String chapter);

        /** Go on to where the derivation turns to this matrix. */
        void skipOpening();

        /** Open the folded run of steps that is showing. */
        void unfold();
    }

    private final Label counter = Controls.styled(new Label("Derivation"), "heading-text");
    private final FlowPane tools = Controls.styled(new FlowPane(), "wrapping-tools");
    private final PhaseTrack track;
    private final ProseView title = Controls.styled(new ProseView(), "step-title");
    private final Label reference = Controls.styled(new Label(), "muted", "reference");
    private final BeatList beats = new BeatList();
    private final Button skip;
    private final Button unfold;
    private final QuestionView question;
    private final VBox card = Controls.styled(new VBox(title, reference, beats), "step", "result");
    private final Transport transport;
    private boolean waiting;

    public DerivationPane(Appearance appearance, Transport transport, Listener listener) {
        this.transport = transport;
        getStyleClass().addAll("pane", "derivation-pane");
        question = new QuestionView(appearance);
        track = new PhaseTrack(listener::jump);
        skip = Controls.quietButton(
                "Skip to this matrix", "Leave out the opening, which holds for any matrix", listener::skipOpening);
        unfold = Controls.button("Open these steps", "Show each of the folded steps", listener::unfold);
        skip.setId("skip-opening");
        counter.setId("step-counter");
        title.setId("step-title");
        card.setId("step");
        counter.setMinWidth(USE_PREF_SIZE);
        // A strut, so that the tools do not wrap anew as the number grows.
        StackPane place = new StackPane(Controls.styled(new Region(), "counter-strut"), counter);
        place.setAlignment(Pos.CENTER_LEFT);
        HBox heading = Controls.styled(new HBox(place, tools), "heading");
        heading.setMinHeight(USE_PREF_SIZE);
        HBox.setHgrow(tools, Priority.ALWAYS);
        transport.setMinHeight(USE_PREF_SIZE);
        VBox.setVgrow(beats, Priority.ALWAYS);
        VBox.setVgrow(card, Priority.ALWAYS);
        getChildren().addAll(heading, track, card, skip, unfold, question, transport);
        List.of(skip, unfold).forEach(node -> Controls.show(node, false));
        setStale(true);
    }

    /** Adds a tool to the heading. */
    public void addTool(Node tool) {
        tools.getChildren().add(0, tool);
    }

    /** Adds a choice to the foot. One that comes and goes in the heading would move the depths from under the pointer. */
    public void addChoice(MenuButton choice) {
        transport.addChoice(choice);
    }

    public QuestionView question() {
        return question;
    }

    /** Shows a step as far as one of its beats. */
    public void show(Caption step, int beat, boolean folded) {
        title.show(step.title());
        reference.setText(step.reference());
        beats.show(step.beats().subList(0, beat + 1));
        Controls.show(reference, !step.reference().isEmpty());
        Controls.show(unfold, folded);
    }

    /** Says where the derivation stands, such as "Step 3 of 15". */
    public void setPlace(String place, List<String> chapters, String chapter, boolean opening) {
        counter.setText(place);
        track.show(chapters, chapter);
        Controls.show(skip, opening);
    }

    public void setPosition(double position, int stops) {
        transport.show(position, stops);
    }

    /** Dims the step and stops the controls, while the answer is not current. */
    public void setStale(boolean stale) {
        Controls.setStale(card, stale || waiting);
        track.setDisable(stale);
        transport.setDisable(stale);
        skip.setDisable(stale);
        unfold.setDisable(stale);
    }

    /** Dims the step while another is being built. */
    public void setWaiting(boolean building) {
        waiting = building;
        Controls.setStale(card, waiting || transport.isDisable());
    }
}
