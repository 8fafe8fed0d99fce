package cosquare.views.theme;

import cosquare.scene.style.Ink;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.DoubleBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.paint.Color;

/** How the window looks: the settings that every view follows. */
public final class Appearance {
    /** The ends of the range of {@link #textZoom}. */
    public static final double SMALLEST_TEXT = 0.8;

    public static final double LARGEST_TEXT = 2;

    private static final double FONT_SIZE = 13;

    private final ObjectProperty<Theme> theme = new SimpleObjectProperty<>(Theme.LIGHT);
    private final DoubleProperty textZoom = new SimpleDoubleProperty(1);
    private final DoubleProperty roomZoom = new SimpleDoubleProperty(1);
    private final DoubleBinding zoom = textZoom.multiply(roomZoom);
    private final BooleanProperty reducedMotion = new SimpleBooleanProperty();
    private final BooleanProperty radians = new SimpleBooleanProperty();
    private final ObservableList<String> stylesheets = FXCollections.observableArrayList();

    public Appearance() {
        onChange(this::restyle);
        restyle();
    }

    public ObjectProperty<Theme> theme() {
        return theme;
    }

    /** The user's text size, with 1 for normal. */
    public DoubleProperty textZoom() {
        return textZoom;
    }

    /** A further factor that suits the size of the window, and the back of the room while presenting. */
    public DoubleProperty roomZoom() {
        return roomZoom;
    }

    /** Whether steps show their end at once. */
    public BooleanProperty reducedMotion() {
        return reducedMotion;
    }

    /** Whether angles are in radians and not in degrees. */
    public BooleanProperty radians() {
        return radians;
    }

    public double zoom() {
        return zoom.get();
    }

    public Color color(Ink ink) {
        return theme.get().color(ink);
    }

    /** Runs an action whenever the colours or the size change. It is held for good, so this is for lasting views. */
    public void onChange(Runnable action) {
        theme.addListener((property, before, after) -> action.run());
        zoom.addListener((property, before, after) -> action.run());
    }

    /** Makes a scene follow these settings. */
    public void dress(Scene scene) {
        Bindings.bindContent(scene.getStylesheets(), stylesheets);
        scene.fillProperty().bind(theme.map(current -> current.color(Ink.PAPER)));
    }

    private void restyle() {
        String controls = theme.get().controls();
        if (!controls.equals(Application.getUserAgentStylesheet())) {
            Application.setUserAgentStylesheet(controls);
        }
        String root = ".root {" + theme.get().inks() + "-fx-font-size: " + FONT_SIZE * zoom() + "px;}";
        String settings =
                "data:text/css;base64," + Base64.getEncoder().encodeToString(root.getBytes(StandardCharsets.UTF_8));
        Stream<String> sheets = theme.get() == Theme.HIGH_CONTRAST
                ? Stream.of("window.css", "explore.css", "high-contrast.css")
                : Stream.of("window.css", "explore.css");
        stylesheets.setAll(Stream.concat(sheets.map(name -> resource("styles/" + name)), Stream.of(settings))
                .toList());
    }

    /** The application's icon in several sizes. */
    public static List<Image> icons() {
        return Stream.of(32, 128)
                .map(size -> new Image(resource("icons/cosquare-" + size + ".png")))
                .toList();
    }

    private static String resource(String name) {
        URL url = Appearance.class.getResource("/cosquare/" + name);
        return Objects.requireNonNull(url, name).toExternalForm();
    }
}
