package cosquare.views.plane;

import cosquare.algebra.matrix.Relation;
import cosquare.scene.figure.Figure;
import cosquare.scene.figure.Mark;
import cosquare.scene.figure.Rect;
import cosquare.scene.figure.Role;
import cosquare.scene.style.Ink;
import cosquare.scene.text.Sentence;
import cosquare.views.shell.Controls;
import cosquare.views.tex.ProseView;
import cosquare.views.theme.Appearance;
import cosquare.views.theme.Theme;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The middle pane: the beat's picture, with the heading, tools and legend of the plane, and any strips under it. */
public final class PlanePane extends VBox {
    private final PlaneView plane;
    private final BeatView picture;
    private final BasisView basis;
    private final ObservableValue<Boolean> showsPlane;
    private final ProseView title = Controls.styled(new ProseView(), "heading-text");
    private final HBox tools = Controls.styled(new HBox(), "tools");
    private final FlowPane legend = Controls.styled(new FlowPane(), "legend");
    private final VBox corner = Controls.styled(new VBox(), "corner-tools");
    private Relation relation = Relation.STAR;
    private String word = "eigenvalue";
    private List<Key> keys = List.of();

    private record Key(String icon, Ink ink, Sentence text) {}

    public PlanePane(Appearance appearance) {
        getStyleClass().addAll("pane", "plane-pane");
        plane = new PlaneView(appearance);
        picture = new BeatView(appearance, plane);
        tools.setMinWidth(USE_PREF_SIZE);
        legend.setMinHeight(USE_PREF_SIZE);
        // A strut, so that the plane stands still as the keys come and go.
        HBox footer = new HBox(Controls.styled(new Region(), "legend-strut"), legend);
        HBox.setHgrow(legend, Priority.ALWAYS);
        footer.setMinHeight(USE_PREF_SIZE);
        basis = new BasisView(appearance);
        basis.setPrefHeight(0);
        showBasis(false);
        StackPane stack = new StackPane(picture, corner, basis);
        stack.setAlignment(Pos.TOP_LEFT);
        corner.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        corner.layoutBoundsProperty()
                .subscribe(size -> plane.setCovered(List.of(new Rect(0, 0, size.getWidth(), size.getHeight()))));
        stack.minHeightProperty().bind(plane.minHeightProperty());
        plane.setOnShow(this::explain);
        showsPlane = plane.visibleProperty().and(picture.visibleProperty());
        List.of(title, legend).forEach(part -> part.visibleProperty().bind(showsPlane));
        VBox.setVgrow(stack, Priority.ALWAYS);
        getChildren().addAll(Controls.heading(title, tools), stack, footer);
    }

    public BeatView picture() {
        return picture;
    }

    public BasisView basis() {
        return basis;
    }

    /** In place of the beat's picture. */
    public void showBasis(boolean shown) {
        Controls.show(basis, shown);
        picture.setVisible(!shown);
        corner.setVisible(!shown);
    }

    /** Whether the plane is on show. */
    public ObservableValue<Boolean> showsPlane() {
        return showsPlane;
    }

    public PlaneView plane() {
        return plane;
    }

    /** Adds a tool to the heading. */
    public void addTool(Node tool) {
        tools.getChildren().add(tool);
    }

    /** Adds a tool in a corner of the plane itself. */
    public void addCornerTool(Node tool) {
        corner.getChildren().add(tool);
    }

    /** Adds a strip under the plane. Its owner shows and hides it with {@link Controls#show}. */
    public void addStrip(Node strip) {
        getChildren().add(strip);
    }

    /** Replaces the title that {@link #describe} gave. */
    public void setTitle(Sentence words) {
        title.show(words);
    }

    /** {@code plain} keeps to the words that a newcomer has met. */
    public void describe(Relation next, boolean plain) {
        relation = next;
        word = plain ? "root" : "eigenvalue";
        setTitle(
                plain
                        ? Sentence.words("The complex plane")
                        : next == Relation.STAR
                                ? Sentence.of("Spectrum of the [[*cosquare|cosquare]] $B^{-*}B$")
                                : Sentence.of("Spectrum of the [[cosquare]] $B^{-T}B$"));
        explain(plane.figure());
    }

    /** The legend names what is on the plane, and nothing else. */
    private void explain(Figure figure) {
        Set<Role> roles = EnumSet.noneOf(Role.class);
        figure.marks().stream()
                .map(Mark::look)
                .filter(look -> look.opacity() > 0.01)
                .forEach(look -> roles.add(look.role()));
        List<Key> next = new ArrayList<>();
        BiConsumer<Boolean, Key> offer = (shown, key) -> next.addAll(shown ? List.of(key) : List.of());
        offer.accept(roles.contains(Role.VALUE), new Key("square", Ink.LAYER, Sentence.words("values, pairings")));
        offer.accept(
                roles.contains(Role.UNIT) || roles.contains(Role.EIGENVALUE),
                new Key("disc", roles.contains(Role.UNIT) ? Ink.RAY : Ink.TEXT, Sentence.of("‹1› $z$", word)));
        offer.accept(
                roles.contains(Role.RAY) || roles.contains(Role.CANDIDATE),
                new Key("ray", Ink.RAY, Sentence.of("ray $\\lambda$")));
        offer.accept(
                roles.contains(Role.PAIR_LINK) && roles.contains(Role.PAIR),
                new Key(
                        "diamond",
                        Ink.PAIR,
                        relation == Relation.STAR
                                ? Sentence.of("pair $\\mu, \\bar{\\mu}^{-1}$")
                                : Sentence.of("pair $\\mu, \\mu^{-1}$")));
        offer.accept(roles.contains(Role.SINGULAR), new Key("square", Ink.SINGULAR, Sentence.of("singular block $J$")));
        if (!next.equals(keys)) {
            keys = next;
            legend.getChildren()
                    .setAll(next.stream()
                            .map(key -> key(key.icon, key.ink, key.text))
                            .toList());
        }
    }

    /** One entry of a legend. */
    public static Node key(String icon, Ink ink, Sentence text) {
        return Controls.styled(
                new HBox(Controls.styled(Controls.icon(icon), Theme.styleClass(ink)), new ProseView(text)), "key");
    }
}
