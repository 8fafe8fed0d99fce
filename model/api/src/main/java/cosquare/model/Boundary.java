package cosquare.model;

import cosquare.algebra.work.Refusal;
import java.util.function.Supplier;

/** Where the public types meet the internal ones, which never import them. */
final class Boundary {
    private Boundary() {}

    /** Does internal work, whose refusal reaches the caller as an {@link InputException}. */
    static <T> T cross(Supplier<T> work) {
        try {
            return work.get();
        } catch (Refusal refusal) {
            throw new InputException(String.valueOf(refusal.getMessage()));
        }
    }

    /** The constant of the same name on the other side. */
    static <E extends Enum<E>> E twin(Class<E> type, Enum<?> constant) {
        return Enum.valueOf(type, constant.name());
    }
}
