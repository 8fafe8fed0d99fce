package cosquare.model.internal.reading.table;

import cosquare.model.internal.entry.Entries;
import cosquare.model.internal.entry.Entry;
import cosquare.model.internal.work.Refusal;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Something in the input that may be the matrix. Only the chosen one is loaded.
 *
 * @param name empty if it has none
 * @param shape such as 3 × 5, or text
 * @param order its number of rows if it is square and numeric, and otherwise 0
 * @param part whether another is made from it, so that it is read only when it is asked for by name
 */
public record FoundMatrix(String name, String shape, long order, boolean part, Supplier<Entries> load) {
    public FoundMatrix(String name, String shape, long order, Supplier<Entries> load) {
        this(name, shape, order, false, load);
    }

    /** An array of numbers. It is loaded only if it is square and within the limit. */
    public static FoundMatrix array(String name, long[] dimensions, Supplier<Entries> load) {
        String shape = Arrays.stream(dimensions).mapToObj(Long::toString).collect(Collectors.joining(" × "));
        if (dimensions.length != 2) {
            return other(name, dimensions.length == 1 ? "a vector of length " + shape : "an array of shape " + shape);
        }
        return new FoundMatrix(name, shape, dimensions[0] == dimensions[1] ? dimensions[0] : 0, () -> {
            Entries.checkSquare(dimensions[0], dimensions[1]);
            return load.get();
        });
    }

    public static FoundMatrix other(String name, String what) {
        return new FoundMatrix(name, what, 0, () -> {
            throw new Refusal((name.isEmpty() ? "This" : Entry.abridged(name)) + " is " + what
                    + ", not a square matrix of numbers.");
        });
    }

    public FoundMatrix asPart() {
        return new FoundMatrix(name, shape, order, true, load);
    }

    public FoundMatrix loadedBy(Supplier<Entries> other) {
        return new FoundMatrix(name, shape, order, part, other);
    }
}
