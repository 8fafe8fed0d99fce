package cosquare.app.theory;

import cosquare.algebra.matrix.Relation;
import cosquare.app.control.AppContext;
import cosquare.app.state.Document;
import cosquare.solve.form.Options;
import cosquare.teach.tell.Depth;
import cosquare.views.derivation.DerivationPane;
import cosquare.views.shell.Controls;
import cosquare.views.shell.Tools;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.MenuButton;
import org.controlsfx.control.action.ActionGroup;
import org.controlsfx.control.action.ActionUtils;

/** The two choices that *congruence leaves: the route to the signs, and Γₙ in place of Δₙ. */
public final class RouteController {
    public RouteController(AppContext app, DerivationPane pane) {
        Document document = app.document();
        ObservableValue<Boolean> signless =
                document.watch(() -> document.problem().options().relation() != Relation.STAR);
        ActionGroup route = app.commands().route;
        route.getActions()
                .setAll(
                        app.option(
                                        "Signs by Section 4: Toeplitz blocks",
                                        Options.Route.TOEPLITZ,
                                        Options::route,
                                        Options::withRoute)
                                .unless(signless),
                        app.option(
                                        "Signs by Section 3: splitting M",
                                        Options.Route.SPLITTING,
                                        Options::route,
                                        Options::withRoute)
                                .unless(signless),
                        ActionUtils.ACTION_SEPARATOR,
                        app.option("Write rays with Δ", false, Options::gamma, Options::withGamma)
                                .unless(signless),
                        app.option("Write rays with Γ", true, Options::gamma, Options::withGamma)
                                .unless(signless));
        route.disabledProperty().bind(signless);
        MenuButton tool = Controls.styled(Tools.menuButton(route), "flat", "quiet");
        tool.setId("route");
        Controls.explain(tool, "The way to the signs, and the blocks that stand for rays");
        pane.addChoice(tool);
        tool.visibleProperty()
                .bind(route.disabledProperty().not().and(app.playback().depth().isEqualTo(Depth.PAPER)));
        tool.managedProperty().bind(tool.visibleProperty());
    }
}
