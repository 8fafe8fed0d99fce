package cosquare.input.table;

import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Something in the input that may be the matrix. Only the chosen one is loaded.
 *
 * @param name empty if it has none
 * @param shape such as 3 × 5, or text
 * @param order its number of rows if it is square and numeric, and otherwise 0
 * @param numbers of a binary array, whatever its shape
 * @param part whether another is made from it, so that it is read only when it is asked for by name
 */
public record FoundMatrix(
        String name,
        String shape,
        long order,
        boolean part,
        Supplier<Entries> load,
        @Nullable Rectangle numbers) {
    /** An array, loaded as the corner of a square of zeros. A vector is one column. */
    public record Rectangle(long rows, long columns, Supplier<Entries> padded) {}

    public FoundMatrix(String name, String shape, long order, Supplier<Entries> load) {
        this(name, shape, order, false, load, null);
    }

    /** An array of a binary file. {@code padded} is called only within the limit on order, and gives it as a {@link Rectangle} does. */
    public static FoundMatrix binary(String name, long[] dimensions, Supplier<Entries> padded) {
        FoundMatrix found = array(name, dimensions, padded);
        Rectangle numbers = dimensions.length > 2
                ? null
                : new Rectangle(dimensions[0], dimensions.length == 1 ? 1 : dimensions[1], padded);
        return new FoundMatrix(name, found.shape, found.order, false, found.load, numbers);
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

    public FoundMatrix named(String other) {
        return new FoundMatrix(other, shape, order, part, load, numbers);
    }

    public FoundMatrix asPart() {
        return new FoundMatrix(name, shape, order, true, load, numbers);
    }

    public FoundMatrix loadedBy(Supplier<Entries> other) {
        return new FoundMatrix(name, shape, order, part, other, numbers);
    }
}
