package cosquare.views.plane;

import cosquare.model.internal.figure.Ink;
import cosquare.model.internal.formula.Tex;
import cosquare.model.internal.matrix.Relation;
import cosquare.model.internal.text.Prose;
import cosquare.views.shell.Controls;
import cosquare.views.tex.ProseView;
import cosquare.views.theme.Appearance;
import cosquare.views.theme.Theme;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The middle pane: the plane with its heading, tools and legend, and any strips under it. */
public final class PlanePane extends VBox {
    private final PlaneView plane;
    private final ProseView title = Controls.styled(new ProseView(), "heading-text");
    private final HBox tools = Controls.styled(new HBox(), "tools");
    private final FlowPane legend = Controls.styled(new FlowPane(), "legend");
    private @Nullable Relation relation;

    public PlanePane(Appearance appearance) {
        getStyleClass().addAll("pane", "plane-pane");
        plane = new PlaneView(appearance);
        String log = "Draw the modulus on a logarithmic scale, so that each pair is symmetric about the circle";
        tools.getChildren()
                .addAll(
                        Controls.styled(Controls.toggle("Log radius", log, plane.logarithmic()), "quiet"),
                        Controls.quietButton(
                                "Fit", "Show the whole spectrum. Scroll to zoom, drag to pan.", plane::fit));
        tools.setMinWidth(USE_PREF_SIZE);
        legend.setMinHeight(USE_PREF_SIZE);
        VBox.setVgrow(plane, Priority.ALWAYS);
        getChildren().addAll(Controls.heading(title, tools), plane, legend);
    }

    public PlaneView plane() {
        return plane;
    }

    /** Adds a tool to the heading. */
    public void addTool(Node tool) {
        tools.getChildren().add(0, tool);
    }

    /** Adds a strip under the plane. Its owner shows and hides it with {@link Controls#show}. */
    public void addStrip(Node strip) {
        getChildren().add(strip);
    }

    /** Replaces the title that {@link #setRelation} gave. */
    public void setTitle(String markup) {
        title.setProse(Prose.parse(markup));
    }

    public void setRelation(Relation next) {
        if (next == relation) {
            return;
        }
        relation = next;
        boolean star = next == Relation.STAR;
        title.setProse(Prose.parse("Spectrum of the " + (star ? "[[*cosquare|cosquare]]" : "[[cosquare]]") + " $"
                + Tex.cosquare("B", next) + "$"));
        legend.getChildren()
                .setAll(
                        star
                                ? List.of(
                                        key("disc", Ink.RAY, "eigenvalue $\\lambda^2$"),
                                        key("ray", Ink.RAY, "ray $\\lambda$"),
                                        key("diamond", Ink.PAIR, "pair $\\mu,\\ \\bar{\\mu}^{-1}$"))
                                : List.of(
                                        key("disc", Ink.RAY, "eigenvalue $\\pm 1$"),
                                        key("diamond", Ink.PAIR, "pair $\\mu,\\ \\mu^{-1}$")));
        legend.getChildren().add(key("square", Ink.SINGULAR, "singular block"));
    }

    /** One entry of a legend. */
    public static Node key(String icon, Ink ink, String text) {
        return Controls.styled(
                new HBox(Controls.styled(Controls.icon(icon), Theme.styleClass(ink)), new ProseView(text)), "key");
    }
}
