package cosquare.app.explore;

import cosquare.algebra.matrix.DoubleMatrix;
import cosquare.algebra.matrix.Relation;
import cosquare.analysis.explore.Cloud;
import cosquare.app.control.AppContext;
import cosquare.app.control.PlaneController;
import cosquare.app.work.Background;
import cosquare.scene.figure.Mark;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Numbers;
import cosquare.scene.style.Ink;
import cosquare.scene.text.Sentence;
import cosquare.scene.text.Wording;
import cosquare.solve.trace.Decomposition;
import cosquare.teach.chart.LayerMarks;
import cosquare.teach.words.KindWords;
import cosquare.views.explore.LayerLegend;
import cosquare.views.explore.LayerLegend.LegendItem;
import cosquare.views.explore.PerturbStrip;
import cosquare.views.plane.PlanePane;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javafx.beans.property.BooleanProperty;
import org.jspecify.annotations.Nullable;

/** What can be drawn behind the answer. The layers follow each answer and each preview, in the background. */
final class LayersController {
    /** The numerical range of a larger matrix would take minutes. */
    private static final int LARGEST = 200;

    /** log₂ of the largest and the smallest size of A whose square is still a double. */
    private static final int WIDEST_SCALE = 400;

    enum Layer {
        EIGENVALUES,
        RANGE,
        RING,
        CLOUD,
        /** Only its switch is here: {@link CurvesController} draws it, under the plane. */
        CURVES
    }

    /** @param met what is to be said of the cloud */
    private record DrawnLayers(List<Mark> marks, List<LegendItem> keys, Sentence met) {
        DrawnLayers(List<Mark> marks, List<LegendItem> keys) {
            this(marks, keys, Sentence.EMPTY);
        }
    }

    private final PlaneController plane;
    private final Background worker;
    private final Map<Layer, BooleanProperty> switches = new EnumMap<>(Layer.class);
    private final BooleanProperty shaking;
    private final LayerLegend legend = new LayerLegend();
    private final PerturbStrip perturb;
    private List<Mark> marks = List.of();
    private boolean concealed;

    /** The answer that sets the scale, which then stays fixed during a motion. */
    private @Nullable Decomposition resting;

    private @Nullable Decomposition shown;

    LayersController(
            AppContext app, PlanePane pane, PlaneController plane, Previews previews, BooleanProperty shaking) {
        this.plane = plane;
        this.shaking = shaking;
        this.worker = app.backgroundUntilEdit("layers");
        for (Layer layer : Layer.values()) {
            String name = layer.name().toLowerCase(Locale.ROOT);
            BooleanProperty on = app.document()
                    .viewSwitch(view -> view.layers().contains(name), (view, shown) -> view.withLayer(name, shown));
            if (layer != Layer.CURVES) {
                on.addListener((property, before, after) -> update());
            }
            switches.put(layer, on);
        }
        perturb = new PerturbStrip(on(Layer.CLOUD), this::update);
        pane.addStrip(legend);
        pane.addStrip(perturb);
        plane.addLayer(() -> marks);
        app.document().onProblem(problem -> shown = null);
        app.results().onAnswer(answer -> {
            resting = answer.decomposition();
            shown = resting;
            display(new DrawnLayers(List.of(), legend.keys()));
            update();
        });
        app.playback().onChange(() -> {
            if (concealed != app.playback().conceals()) {
                concealed = !concealed;
                perturb.setDisable(concealed);
                update();
            }
        });
        previews.onFrame(form -> {
            shown = form;
            update();
        });
    }

    BooleanProperty on(Layer layer) {
        return Objects.requireNonNull(switches.get(layer));
    }

    private void update() {
        Set<Layer> wanted = EnumSet.complementOf(EnumSet.of(Layer.CURVES));
        wanted.removeIf(layer -> !on(layer).get() && !(layer == Layer.EIGENVALUES && shaking.get()));
        if (concealed) {
            // These are drawn from the answer, or around it.
            wanted.removeAll(Set.of(Layer.CLOUD, Layer.RING, Layer.RANGE));
        }
        Decomposition form = shown;
        Decomposition scale = resting;
        double epsilon = perturb.epsilon();
        if (wanted.isEmpty() || form == null || scale == null) {
            worker.cancel();
            display(new DrawnLayers(List.of(), List.of()));
        } else {
            worker.submitWhenFree(() -> draw(wanted, form, scale, epsilon), this::display);
        }
    }

    private void display(DrawnLayers drawn) {
        boolean changes = !(marks.isEmpty() && drawn.marks.isEmpty());
        marks = drawn.marks;
        legend.show(drawn.keys);
        perturb.setMet(drawn.met);
        if (changes) {
            plane.refresh();
        }
    }

    private static DrawnLayers draw(Set<Layer> wanted, Decomposition form, Decomposition scale, double epsilon) {
        List<Mark> marks = new ArrayList<>();
        List<LegendItem> keys = new ArrayList<>();
        boolean star = form.relation() == Relation.STAR;
        if (wanted.contains(Layer.RING)) {
            marks.addAll(star ? LayerMarks.ring(form.blocks()) : List.of());
            keys.add(
                    star
                            ? new LegendItem(Ink.LAYER, "ring", Wording.sentence("legend.ring"))
                            : new LegendItem(Ink.MUTED, "", Wording.sentence("legend.ring.not")));
        }
        if (wanted.equals(Set.of(Layer.RING))) {
            return new DrawnLayers(marks, keys);
        }
        if (form.matrix().rows() > LARGEST
                || (form.rank() > 0 && Math.abs(form.matrix().log2Max()) > WIDEST_SCALE)) {
            keys.add(new LegendItem(Ink.MUTED, "", Wording.sentence("legend.limits", LARGEST)));
            return new DrawnLayers(marks, keys);
        }
        DoubleMatrix a = DoubleMatrix.of(form.matrix());
        double divisor = LayerMarks.divisor(DoubleMatrix.of(scale.matrix()), wanted.contains(Layer.RANGE));
        Formula name = divisor == 1 ? Formula.of("A") : Formula.of("A ÷ {‹1›}", Numbers.magnitude(divisor));
        if (wanted.contains(Layer.RANGE)) {
            marks.addAll(LayerMarks.range(a, star ? form.blocks() : List.of(), divisor));
            keys.add(new LegendItem(Ink.LAYER, "square", Wording.sentence("legend.range", name)));
        }
        if (wanted.contains(Layer.EIGENVALUES)) {
            marks.addAll(LayerMarks.eigenvalues(a, divisor));
            keys.add(new LegendItem(Ink.ASIDE, "disc", Wording.sentence("legend.eigenvalues", name)));
        }
        if (wanted.contains(Layer.CLOUD)) {
            Cloud cloud = Cloud.of(a, epsilon, form.relation());
            marks.addAll(LayerMarks.cloud(cloud));
            keys.add(new LegendItem(Ink.TEXT, "disc", Wording.sentence("legend.cloud")));
            return new DrawnLayers(marks, keys, KindWords.met(cloud));
        }
        return new DrawnLayers(marks, keys);
    }
}
