package cosquare.app.explore;

import cosquare.app.control.EditorController;
import cosquare.app.control.GalleryController;
import cosquare.app.control.PlaneController;
import cosquare.app.control.Workbench;
import cosquare.app.explore.LayersController.Layer;
import cosquare.model.internal.gallery.Example;
import cosquare.views.answer.AnswerPane;
import cosquare.views.plane.PlanePane;
import cosquare.views.shell.Controls;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.util.Duration;

/** The Explore menu and its tools. Nothing of them shows until it is asked for. */
public final class Explorer {
    private final Previews previews;
    private final ParameterController parameters;
    private final BooleanProperty shaking = new SimpleBooleanProperty();
    private final LayersController layers;
    private final BuildController build;

    /** The tool that the example in hand shows off, until the matrix changes. */
    private String awaited = "";

    /** Whether an example turned the layers on, and so the next one may turn them off. */
    private boolean lent;

    public Explorer(
            Workbench bench,
            AnswerPane answer,
            PlanePane pane,
            PlaneController plane,
            EditorController editor,
            GalleryController gallery) {
        previews = new Previews(bench, answer, plane, editor);
        layers = new LayersController(bench, pane, plane, previews, shaking);
        new CurvesController(bench, pane, plane, previews, layers.on(Layer.CURVES));
        new ShakeController(bench, pane, editor.editor(), previews, shaking);
        parameters = new ParameterController(bench, pane, plane, previews);
        build = new BuildController(bench);

        MenuButton menu = new MenuButton("Explore");
        menu.setId("explore");
        menu.getItems()
                .addAll(
                        Controls.check("Shake by a congruence", "Shortcut+J", shaking),
                        Controls.check("Perturb", "Shortcut+U", layers.on(Layer.CLOUD)),
                        Controls.item("Build a form…", "Shortcut+B", build::open),
                        new SeparatorMenuItem(),
                        Controls.check("Eigenvalues of A", "", layers.on(Layer.EIGENVALUES)),
                        Controls.check("Numerical range", "", layers.on(Layer.RANGE)),
                        Controls.check("Signature ring", "", layers.on(Layer.RING)),
                        Controls.check("Turning curves", "", layers.on(Layer.CURVES)),
                        new SeparatorMenuItem());
        menu.getItems().addAll(new DragController(bench, pane.plane(), previews).items());
        bench.shell().addInputTool(menu);

        bench.document().onChange(problem -> awaited = "");
        gallery.setOnOpen(this::showOff);
        // The example is first seen at rest. A lecture shows its derivation, which cannot play while it shakes.
        PauseTransition rest = new PauseTransition(Duration.seconds(1));
        rest.setOnFinished(event -> {
            if (awaited.equals("shake") && !bench.presenting().get()) {
                shaking.set(true);
            }
        });
        bench.results().onAnswer(found -> {
            if (awaited.equals("shake")) {
                rest.playFromStart();
            }
        });
        bench.presenting()
                .addListener(observable ->
                        shaking.set(shaking.get() && !bench.presenting().get()));
    }

    private void showOff(Example example) {
        awaited = example.tool();
        boolean lends = false;
        for (Layer layer : Layer.values()) {
            boolean wanted = layer.name().equalsIgnoreCase(awaited);
            layers.on(layer).set(wanted || (layers.on(layer).get() && !lent));
            lends |= wanted;
        }
        lent = lends;
    }

    /** The names of the layers that are on, as a lesson keeps them. */
    public List<String> layers() {
        return Arrays.stream(Layer.values())
                .filter(layer -> layers.on(layer).get())
                .map(Explorer::name)
                .toList();
    }

    public void showLayers(List<String> names) {
        for (Layer layer : Layer.values()) {
            layers.on(layer).set(names.contains(name(layer)));
        }
    }

    private static String name(Layer layer) {
        return layer.name().toLowerCase(Locale.ROOT);
    }

    public Previews previews() {
        return previews;
    }

    public ParameterController parameters() {
        return parameters;
    }
}
