package cosquare.app.theory;

import cosquare.app.control.Workbench;
import cosquare.app.state.Document;
import cosquare.app.state.Problem;
import cosquare.model.internal.form.Options;
import cosquare.model.internal.matrix.Relation;
import cosquare.model.internal.tell.Depth;
import cosquare.views.derivation.DerivationPane;
import cosquare.views.shell.Controls;
import cosquare.views.shell.Shell;
import java.util.function.BiFunction;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** The two choices that *congruence leaves: the route to the signs, and Γₙ in place of Δₙ. */
final class RouteController {
    private final Document document;
    private final ObjectProperty<Options.Route> route = new SimpleObjectProperty<>(Options.Route.TOEPLITZ);
    private final ObjectProperty<Boolean> gamma = new SimpleObjectProperty<>(false);
    private final BooleanProperty signless = new SimpleBooleanProperty();

    RouteController(Workbench bench, DerivationPane pane) {
        document = bench.document();
        bench.shell().addToMenu(Shell.Menus.DERIVATION, routes());
        bench.shell().addToMenu(Shell.Menus.DERIVATION, blocks());
        MenuButton tool = Controls.styled(new MenuButton("Route", null, routes()), "flat", "quiet");
        tool.getItems().add(new SeparatorMenuItem());
        tool.getItems().addAll(blocks());
        tool.setId("route");
        Controls.explain(tool, "The way to the signs, and the blocks that stand for rays");
        pane.addTool(tool);
        document.onChange(problem -> {
            route.set(problem.options().route());
            gamma.set(problem.options().gamma());
            signless.set(problem.options().relation() != Relation.STAR);
        });
        tool.visibleProperty().bind(signless.not().and(bench.playback().depth().isEqualTo(Depth.PAPER)));
        tool.managedProperty().bind(tool.visibleProperty());
    }

    private MenuItem[] routes() {
        return new MenuItem[] {
            choice("Signs by Section 4: Toeplitz blocks", Options.Route.TOEPLITZ, route, Options::withRoute),
            choice("Signs by Section 3: splitting M", Options.Route.SPLITTING, route, Options::withRoute)
        };
    }

    private MenuItem[] blocks() {
        return new MenuItem[] {
            choice("Write rays with Δ", false, gamma, Options::withGamma),
            choice("Write rays with Γ", true, gamma, Options::withGamma)
        };
    }

    private <T> MenuItem choice(String text, T value, ObjectProperty<T> setting, BiFunction<Options, T, Options> with) {
        MenuItem item = Controls.choice(text, value, setting, () -> {
            Problem problem = document.problem();
            if (!value.equals(setting.get())) {
                document.change(problem.with(with.apply(problem.options(), value)));
            }
        });
        item.disableProperty().bind(signless);
        return item;
    }
}
