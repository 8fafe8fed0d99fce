package cosquare.model.internal.derivation;

import cosquare.model.internal.matrix.Matrix;
import cosquare.model.internal.text.Prose;
import cosquare.model.internal.work.Lazy;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A step whose words and matrices are built on demand. */
record LazyStep(
        Phase phase,
        Kind kind,
        int eigenvalue,
        List<Integer> blocks,
        Supplier<Caption> caption,
        @Nullable Supplier<Panel> from,
        @Nullable Supplier<Panel> to,
        List<Supplier<Panel>> aside,
        Stage stage)
        implements Step {

    /** The state of the whole matrix. Steps that do not change it share one. */
    record Stage(Supplier<Matrix> transform, Supplier<Panel> whole) {}

    static LazyStep of(Phase phase, Kind kind, Stage stage, Supplier<Caption> caption) {
        return new LazyStep(phase, kind, -1, List.of(), new Lazy<>(caption), null, null, List.of(), stage);
    }

    LazyStep showing(@Nullable Supplier<Panel> before, Supplier<Panel> after) {
        return new LazyStep(phase, kind, eigenvalue, blocks, caption, before, after, aside, stage);
    }

    LazyStep about(int index, List<Integer> found) {
        return new LazyStep(phase, kind, index, found, caption, from, to, aside, stage);
    }

    LazyStep naming(List<Supplier<Panel>> matrices) {
        return new LazyStep(phase, kind, eigenvalue, blocks, caption, from, to, matrices, stage);
    }

    @Override
    public List<Panel> named() {
        return aside.stream().map(Supplier::get).toList();
    }

    @Override
    public Prose title() {
        return caption.get().title();
    }

    @Override
    public Prose explanation() {
        return caption.get().explanation();
    }

    @Override
    public String formula() {
        return caption.get().formula();
    }

    @Override
    public String reference() {
        return caption.get().reference();
    }

    @Override
    public Optional<Panel> before() {
        return Optional.ofNullable(from).map(Supplier::get);
    }

    @Override
    public Optional<Panel> after() {
        return Optional.ofNullable(to).map(Supplier::get);
    }

    @Override
    public Panel whole() {
        return stage.whole.get();
    }

    @Override
    public Matrix transform() {
        return stage.transform.get();
    }
}
