package cosquare.algebra.work;

import java.lang.ref.SoftReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed when first asked for, and again if memory ran short in between. */
public final class Lazy<T> implements Supplier<T> {
    private final Supplier<T> source;
    private volatile @Nullable SoftReference<T> kept;

    public Lazy(Supplier<T> source) {
        this.source = source;
    }

    @Override
    public T get() {
        SoftReference<T> reference = kept;
        T value = reference == null ? null : reference.get();
        if (value == null) {
            value = source.get();
            kept = new SoftReference<>(value);
        }
        return value;
    }
}
