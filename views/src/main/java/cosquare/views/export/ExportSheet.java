package cosquare.views.export;

import cosquare.teach.tell.Depth;
import cosquare.teach.worksheet.Topic;
import cosquare.teach.worksheet.Worksheet;
import cosquare.views.shell.Controls;
import cosquare.views.shell.Sheet;
import cosquare.views.theme.Appearance;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The export dialog: what to export, its format and their options at the left, and a preview at the right. */
public final class ExportSheet extends Sheet {
    private static final int LONGEST_SOURCE = 60_000;

    /** What the user has filled in. The numbers are as typed, and the size may be blank. */
    public record Fields(
            String title,
            String note,
            String seed,
            String count,
            String size,
            Set<Topic> topics,
            Depth depth,
            boolean ownDepths) {}

    private final ToggleGroup subjects = new ToggleGroup();
    private final FlowPane subjectButtons = Controls.styled(new FlowPane(), "kinds");
    private final FlowPane formatButtons = Controls.styled(new FlowPane(), "kinds");
    private final Label about = Controls.paragraph("", "muted");
    private final TextField title = new TextField();
    private final TextArea note = new TextArea();
    private final TextField seed = new TextField("1");
    private final TextField count = new TextField(String.valueOf(Worksheet.USUAL_COUNT));
    private final TextField size = new TextField();
    private final ToggleGroup depths = new ToggleGroup();
    private final HBox depthButtons = Controls.styled(new HBox(new Label("Depth")), "fields", "depths");
    private final CheckBox ownDepths = new CheckBox("Each page at its own depth");
    private final Map<Topic, CheckBox> topics = new EnumMap<>(Topic.class);
    private final FlowPane topicBoxes = Controls.styled(new FlowPane(), "topics");
    private final VBox words = Controls.styled(new VBox(field("Title", title), field("Note", note)), "fields");
    private final HBox numbers =
            Controls.styled(new HBox(field("Seed", seed), field("Count", count), field("Size", size)), "fields");
    private final Label message = Controls.paragraph("", "export-message");
    private final BooleanProperty showsSource = new SimpleBooleanProperty();
    private final Button sourceOrPreview;
    private final Button copy;
    private final Button save;
    private final Preview preview;
    private final TextArea source = Controls.styled(new TextArea(), "source");
    private String text = "";
    private boolean hasPages;
    private Depth depth = Depth.PAPER;

    public ExportSheet(Appearance appearance, Runnable changed, Runnable onCopy, Runnable onSave, Runnable close) {
        super("Export", new VBox(), close);
        preview = new Preview(appearance);
        copy = Controls.button("Copy", "Put the export on the clipboard", onCopy);
        save = Controls.styled(Controls.button("Save…", "Write the export to a file", onSave), "accent");
        sourceOrPreview = Controls.button(
                "Show source", "Switch between the preview and the text", () -> showsSource.set(!showsSource.get()));
        Map.of("copy", copy, "save", save, "switch", sourceOrPreview, "message", message, "source", source)
                .forEach((name, node) -> node.setId("export-" + name));
        note.setPrefRowCount(2);
        note.setWrapText(true);
        source.setEditable(false);
        for (TextInputControl input : List.of(title, note, seed, count, size)) {
            input.textProperty().addListener((property, before, after) -> changed.run());
        }
        size.setPromptText("2 to 4");
        ownDepths.setSelected(true);
        ownDepths.selectedProperty().addListener((property, before, after) -> changed.run());
        depthButtons.disableProperty().bind(ownDepths.selectedProperty().and(ownDepths.visibleProperty()));
        for (Depth each : Depth.values()) {
            RadioButton button = new RadioButton(each.title());
            button.setId("export-depth-" + each.name().toLowerCase(Locale.ROOT));
            button.setToggleGroup(depths);
            button.setUserData(each);
            button.selectedProperty().addListener((property, before, selected) -> {
                if (selected) {
                    depth = each;
                    changed.run();
                }
            });
            depthButtons.getChildren().add(button);
        }
        for (Topic topic : Topic.values()) {
            CheckBox box = new CheckBox(topic.title());
            box.selectedProperty().addListener((property, before, after) -> changed.run());
            topics.put(topic, box);
            topicBoxes.getChildren().add(box);
        }
        showsSource.addListener((property, before, after) -> arrange());

        HBox actions = Controls.styled(new HBox(copy, save, Controls.spacer(), sourceOrPreview), "fields");
        VBox options = Controls.styled(
                new VBox(
                        Controls.styled(new Label("What"), "heading-text"),
                        subjectButtons,
                        Controls.styled(new Label("As"), "heading-text"),
                        formatButtons,
                        about,
                        ownDepths,
                        depthButtons,
                        topicBoxes,
                        numbers,
                        words),
                "export-options");
        ScrollPane choices = new ScrollPane(options);
        choices.setFitToWidth(true);
        VBox.setVgrow(choices, Priority.ALWAYS);
        // The buttons stay in sight when the options are too many for the window.
        message.setMinHeight(USE_PREF_SIZE);
        VBox side = Controls.styled(
                new VBox(choices, Controls.styled(new VBox(actions, message), "export-options")), "export-side");
        StackPane centred = new StackPane(preview);
        centred.setAlignment(Pos.TOP_CENTER);
        scroll.setContent(centred);
        StackPane paper = Controls.styled(new StackPane(scroll, source), "export-paper");
        HBox.setHgrow(paper, Priority.ALWAYS);
        HBox body = Controls.styled(new HBox(side, paper), "export");
        VBox.setVgrow(body, Priority.ALWAYS);
        getChildren().add(body);
        arrange();
    }

    private static Node field(String name, TextInputControl input) {
        Label label = new Label(name);
        label.setLabelFor(input);
        input.setId("export-" + name.toLowerCase(Locale.ROOT));
        return new VBox(2, label, input);
    }

    /** Offers one more thing to export. */
    public void addSubject(String name, boolean chosen, Runnable choose) {
        subjectButtons.getChildren().add(choice(subjects, name, chosen, choose));
    }

    /** Offers the formats of the chosen thing, in place of those before. */
    public <T> void showFormats(List<T> formats, Function<T, String> name, T chosen, Consumer<T> choose) {
        ToggleGroup group = new ToggleGroup();
        formatButtons
                .getChildren()
                .setAll(formats.stream()
                        .map(each -> choice(group, name.apply(each), each.equals(chosen), () -> choose.accept(each)))
                        .toList());
    }

    private static RadioButton choice(ToggleGroup group, String name, boolean chosen, Runnable choose) {
        RadioButton button = new RadioButton(name);
        button.setToggleGroup(group);
        button.setSelected(chosen);
        button.selectedProperty().addListener((property, before, selected) -> {
            if (selected) {
                choose.run();
            }
        });
        return button;
    }

    public void setWords(String newTitle, String newNote) {
        title.setText(newTitle);
        note.setText(newNote);
    }

    public void setDepth(Depth chosen) {
        depths.getToggles().forEach(button -> button.setSelected(button.getUserData() == chosen));
    }

    /** Shows these topics, all ticked. */
    public void offerTopics(List<Topic> offered) {
        topics.forEach((topic, box) -> {
            box.setSelected(offered.contains(topic));
            Controls.show(box, offered.contains(topic));
        });
    }

    public Fields fields() {
        Set<Topic> ticked = topics.entrySet().stream()
                .filter(box -> box.getValue().isSelected())
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        return new Fields(
                title.getText(),
                note.getText(),
                seed.getText(),
                count.getText(),
                size.getText(),
                ticked,
                depth,
                ownDepths.isSelected());
    }

    /** Describes the chosen kind, and dims the last preview until {@link #show} brings the new one. */
    public void prepare(
            String description, boolean hasWords, boolean hasDepth, boolean hasLesson, boolean hasExercises) {
        about.setText(description);
        Controls.show(words, hasWords);
        Controls.show(ownDepths, hasLesson);
        Controls.show(depthButtons, hasDepth);
        Controls.show(topicBoxes, hasExercises);
        Controls.show(numbers, hasExercises);
        copy.setDisable(true);
        save.setDisable(true);
        scroll.setOpacity(0.35);
        source.setOpacity(0.35);
        say("");
    }

    /** There is a preview, a text, or both. */
    public void show(Preview.@Nullable Pages pages, String newText, boolean canCopy) {
        text = newText;
        hasPages = pages != null;
        if (pages != null) {
            preview.show(pages);
        }
        copy.setDisable(!canCopy);
        save.setDisable(false);
        scroll.setOpacity(1);
        source.setOpacity(1);
        arrange();
    }

    public void scrollToTop() {
        scroll.setVvalue(0);
    }

    /** What came of the last action, or why there is no export. */
    public void say(String outcome) {
        message.setText(outcome);
    }

    private void arrange() {
        boolean asText = !text.isEmpty() && (showsSource.get() || !hasPages);
        Controls.show(sourceOrPreview, hasPages && !text.isEmpty());
        sourceOrPreview.setText(asText ? "Show preview" : "Show source");
        scroll.setVisible(!asText);
        source.setVisible(asText);
        source.setText(
                !asText
                        ? ""
                        : text.length() <= LONGEST_SOURCE
                                ? text
                                : text.substring(0, LONGEST_SOURCE) + "\n\n(The export goes on to the end.)");
    }

    @Override
    public void requestFocus() {
        if (subjects.getSelectedToggle() instanceof Node chosen) {
            chosen.requestFocus();
        }
    }
}
