package cosquare.app.lesson;

import cosquare.app.store.Settings;
import cosquare.views.shell.Command;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.controlsfx.control.action.Action;
import org.controlsfx.control.action.ActionGroup;
import org.controlsfx.control.action.ActionUtils;
import org.jspecify.annotations.Nullable;

/** The lessons and matrices that were last opened or saved, newest first. */
final class RecentFiles {
    private static final int KEPT = 10;

    private final ActionGroup menu;
    private final List<Path> files = new ArrayList<>();
    private final Consumer<Path> open;
    private @Nullable Settings settings;

    RecentFiles(ActionGroup menu, Consumer<Path> open) {
        this.menu = menu;
        this.open = open;
        changed();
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
        List<Action> commands = new ArrayList<>();
        for (Path file : files) {
            commands.add(new Command(file.getFileName() + "  –  " + file.getParent()).does(() -> open.accept(file)));
        }
        if (!files.isEmpty()) {
            commands.add(ActionUtils.ACTION_SEPARATOR);
            commands.add(new Command("Clear the list").does(() -> {
                files.clear();
                changed();
            }));
        }
        menu.getActions().setAll(commands);
        menu.setDisabled(files.isEmpty());
        for (int k = 0; settings != null && k < KEPT; k++) {
            settings.put("recent." + (k + 1), k < files.size() ? files.get(k) : "");
        }
    }
}
