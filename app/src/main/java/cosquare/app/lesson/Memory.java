package cosquare.app.lesson;

import cosquare.app.control.AppContext;
import cosquare.app.store.Disk;
import cosquare.app.store.Home;
import cosquare.app.store.Settings;
import cosquare.teach.tell.Depth;
import cosquare.views.shell.Section;
import cosquare.views.theme.Appearance;
import cosquare.views.theme.Theme;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;

/** All that carries over from one run to the next: the window's size, the settings, recent files and unsaved work. */
public final class Memory {
    private final Home home;
    private final Settings settings;

    public Memory(Home home, Disk disk) {
        this.home = home;
        settings = new Settings(home.settings(), disk);
    }

    /** What the first frame needs. Call it before the window is shown. The screen may be smaller than last time. */
    public void dress(Stage stage, Appearance appearance) {
        settings.bind("theme", appearance.theme(), Theme::valueOf);
        settings.number("text-zoom", Appearance.SMALLEST_TEXT, Appearance.LARGEST_TEXT)
                .ifPresent(appearance.textZoom()::set);
        appearance.textZoom().addListener((property, before, after) -> settings.put("text-zoom", after));
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        settings.number("width", stage.getMinWidth(), screen.getWidth()).ifPresent(stage::setWidth);
        settings.number("height", stage.getMinHeight(), screen.getHeight()).ifPresent(stage::setHeight);
        settings.get("maximized", Boolean::valueOf).ifPresent(stage::setMaximized);
    }

    public void keep(AppContext app, FileController files, RecoveryController recovery, List<Section> sections) {
        Appearance appearance = app.appearance();
        settings.bind("depth", app.results().preferredDepth(), Depth::valueOf);
        settings.bind("radians", appearance.radians(), Boolean::valueOf);
        settings.bind("reduced-motion", appearance.reducedMotion(), Boolean::valueOf);
        settings.bind("matrix-pane", app.shell().showsLeft(), Memory::unlessFalse);
        settings.bind("derivation-pane", app.shell().showsRight(), Memory::unlessFalse);
        for (Section section : sections) {
            settings.bind("section." + section.title().replaceAll("\\W", ""), section.open(), Boolean::valueOf);
        }
        settings.number("speed", 0.25, 4).ifPresent(app.playback().speed()::set);
        app.playback().speed().addListener((property, before, after) -> settings.put("speed", after));
        keepSize(app);
        files.recent().keepIn(settings);
        recovery.start(home);
        app.stage().addEventHandler(WindowEvent.WINDOW_HIDING, event -> {
            settings.write();
            recovery.close();
        });
    }

    private static Boolean unlessFalse(String text) {
        return !text.equals("false");
    }

    /** The size of a full screen or a maximized window is not the user's. */
    private void keepSize(AppContext app) {
        Stage stage = app.stage();
        Runnable note = () -> {
            if (!app.presenting().getValue() && !stage.isFullScreen()) {
                settings.put("maximized", stage.isMaximized());
                if (!stage.isMaximized()) {
                    settings.put("width", Math.round(stage.getWidth()));
                    settings.put("height", Math.round(stage.getHeight()));
                }
            }
        };
        // A moment later, since the size changes before the window says that it is maximized.
        PauseTransition settled = new PauseTransition(Duration.seconds(0.3));
        settled.setOnFinished(event -> note.run());
        List.of(stage.widthProperty(), stage.heightProperty(), stage.maximizedProperty())
                .forEach(property -> property.addListener(observable -> settled.playFromStart()));
        stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> note.run());
    }
}
