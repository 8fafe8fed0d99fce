package cosquare.app.lesson;

import cosquare.app.store.Settings;
import cosquare.views.shell.Controls;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.Menu;
import javafx.scene.control.SeparatorMenuItem;
import org.jspecify.annotations.Nullable;

/** The lessons and matrices that were last opened or saved, newest first. */
final class RecentFiles {
    private static final int KEPT = 10;

    private final Menu menu = new Menu("Open recent");
    private final List<Path> files = new ArrayList<>();
    private final Consumer<Path> open;
    private @Nullable Settings settings;

    RecentFiles(Consumer<Path> open) {
        this.open = open;
        changed();
    }

    Menu menu() {
        return menu;
    }

    /** Takes up the list of the last run, and keeps it for the next. */
    void keepIn(Settings kept) {
        for (int k = 1; k <= KEPT; k++) {
            kept.get("recent." + k, Path::of).filter(Path::isAbsolute).ifPresent(files::add);
        }
        changed();
        settings = kept;
    }

    void add(Path file) {
        Path whole = file.toAbsolutePath().normalize();
        files.remove(whole);
        files.add(0, whole);
        files.subList(Math.min(KEPT, files.size()), files.size()).clear();
        changed();
    }

    private void changed() {
        menu.getItems().clear();
        for (Path file : files) {
            menu.getItems()
                    .add(Controls.item(file.getFileName() + "  –  " + file.getParent(), "", () -> open.accept(file)));
        }
        menu.getItems().addAll(new SeparatorMenuItem(), Controls.item("Clear the list", "", () -> {
            files.clear();
            changed();
        }));
        menu.setDisable(files.isEmpty());
        for (int k = 0; settings != null && k < KEPT; k++) {
            settings.put("recent." + (k + 1), k < files.size() ? files.get(k) : "");
        }
    }
}
