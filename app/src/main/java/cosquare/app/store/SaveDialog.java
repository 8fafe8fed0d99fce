package cosquare.app.store;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** Asks where to save. */
public final class SaveDialog {
    private final Stage owner;
    private @Nullable File folder;
    private Function<FileChooser, @Nullable File> show;

    public SaveDialog(Stage owner) {
        this.owner = owner;
        this.show = chooser -> chooser.showSaveDialog(owner);
    }

    /** Where the dialog next starts. */
    public void startBeside(Path file) {
        folder = file.toAbsolutePath().toFile().getParentFile();
    }

    /** Puts something else in place of the system's dialog, which a test cannot drive. */
    public void answerWith(Function<FileChooser, @Nullable File> other) {
        show = other;
    }

    /** The file, with the extension added if it was left off; empty if the user thinks better of it. */
    public Optional<Path> ask(String kind, String name, String extension) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle("Save " + kind);
        chooser.setInitialFileName(name + "." + extension);
        chooser.setInitialDirectory(folder != null && folder.isDirectory() ? folder : null);
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("*." + extension, "*." + extension));
        File chosen = show.apply(chooser);
        if (chosen == null) {
            return Optional.empty();
        }
        folder = chosen.getParentFile();
        if (chosen.getName().toLowerCase(Locale.ROOT).endsWith("." + extension)) {
            return Optional.of(chosen.toPath());
        }
        // The system has asked about replacing the name as typed, not this one.
        Path file = Path.of(chosen + "." + extension);
        return Files.exists(file) && !mayReplace(file.getFileName() + " exists already.")
                ? Optional.empty()
                : Optional.of(file);
    }

    public boolean mayReplace(String why) {
        ButtonType replace = new ButtonType("Replace", ButtonBar.ButtonData.YES);
        Alert alert = new Alert(Alert.AlertType.NONE, "", replace, ButtonType.CANCEL);
        alert.setHeaderText(why + " Replace it?");
        alert.initOwner(owner);
        alert.setTitle("Replace the file?");
        return alert.showAndWait().filter(replace::equals).isPresent();
    }
}
