package cosquare.app;

import cosquare.app.command.Commands;
import cosquare.app.lesson.Memory;
import cosquare.app.store.Disk;
import cosquare.app.store.Home;
import cosquare.views.shell.Shell;
import cosquare.views.theme.Appearance;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.controlsfx.control.action.ActionGroup;
import org.jspecify.annotations.Nullable;

/** What is on screen first: the window with its theme, its size and its bars. {@link MainWindow} then fills it. */
public final class WindowFrame {
    private static final int STEADY_PULSES = 4;
    private static final int MOST_PULSES = 40;

    final Stage stage;
    final Appearance appearance = new Appearance();
    final Commands commands = new Commands();
    final Shell shell = new Shell(commands.cancel);
    final Disk disk = new Disk();
    final @Nullable Memory memory;

    /** Settings and unsaved work are kept in the home. Without one nothing is kept. */
    public WindowFrame(Stage stage, @Nullable Home home) {
        this.stage = stage;
        stage.setTitle("Cosquare");
        // The items come with the controllers that give them their effects.
        shell.setMenus(commands.menus().stream()
                .map(menu -> new ActionGroup(menu.getText()))
                .toList());
        shell.status().setText("Starting…");
        open();
        memory = home == null ? null : new Memory(home, disk);
        if (memory != null) {
            memory.dress(stage, appearance);
        }
    }

    /** A stage that has been given a size keeps it. */
    private void open() {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double width = Double.isNaN(stage.getWidth()) ? Math.min(1440, screen.getWidth()) : stage.getWidth();
        double height = Double.isNaN(stage.getHeight()) ? Math.min(860, screen.getHeight()) : stage.getHeight();

        Scene scene = new Scene(shell, width, height);
        appearance.dress(scene);
        stage.setScene(scene);
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> disk.finish());

        stage.getIcons().setAll(Appearance.icons());
        stage.setMinWidth(Math.min(900, screen.getWidth()));
        stage.setMinHeight(Math.min(560, screen.getHeight()));
        stage.setWidth(width);
        stage.setHeight(height);
        stage.addEventHandler(
                WindowEvent.WINDOW_SHOWING, event -> keepOpeningSize(stage, stage.getWidth(), stage.getHeight()));
    }

    /** Goes on once the window has been painted at a size that stands. */
    void whenSteady(Runnable then) {
        new AnimationTimer() {
            private double width;
            private int pulses;
            private int steady;

            @Override
            public void handle(long now) {
                steady = stage.getWidth() == width ? steady + 1 : 0;
                width = stage.getWidth();
                if (steady == STEADY_PULSES || ++pulses == MOST_PULSES) {
                    stop();
                    then.run();
                }
            }
        }.start();
    }

    /** Under GTK a window whose first frame is slow can fall to its minimum size as it appears. This undoes that. */
    private static void keepOpeningSize(Stage stage, double width, double height) {
        stage.widthProperty().addListener(new ChangeListener<Number>() {
            @Override
            public void changed(ObservableValue<? extends Number> property, Number before, Number after) {
                if (after.doubleValue() <= stage.getMinWidth()) {
                    Platform.runLater(() -> {
                        stage.setWidth(width);
                        stage.setHeight(height);
                    });
                }
                // Only once: any later size is the user's or the window manager's choice.
                if (Math.abs(after.doubleValue() - width) > 4) {
                    property.removeListener(this);
                }
            }
        });
    }
}
