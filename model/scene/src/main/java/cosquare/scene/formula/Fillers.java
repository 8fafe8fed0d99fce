package cosquare.scene.formula;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.number.Scalar;
import cosquare.solve.form.Block;
import cosquare.solve.form.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * What stands for each ‹slot› of a template. A filler is a {@link Formula}, an {@code Integer} or {@code Long}, a
 * {@code Scalar}, {@code Value}, {@code Matrix} or {@code Block}, or a {@code String}, which stays words and is never read as notation.
 */
public record Fillers(Map<String, Object> byName) {
    public static final Pattern SLOT = Pattern.compile("‹([^‹›]+)›");

    /** For ‹1›, ‹2›, … */
    public static Fillers of(Object... inOrder) {
        return new Fillers(Map.of()).and(inOrder);
    }

    public Fillers and(Object... inOrder) {
        Map<String, Object> more = new HashMap<>(byName);
        for (int k = 0; k < inOrder.length; k++) {
            more.put(Integer.toString(k + 1), inOrder[k]);
        }
        return new Fillers(more);
    }

    public Fillers with(String name, Object filler) {
        Map<String, Object> more = new HashMap<>(byName);
        more.put(name, filler);
        return new Fillers(more);
    }

    public Object get(String name) {
        return Objects.requireNonNull(byName.get(name), () -> "Nothing fills ‹" + name + "›");
    }

    /** Whether all the numbers that a template names can be exact. If one cannot, all are rounded. */
    boolean areExactIn(String template) {
        return SLOT.matcher(template).results().map(slot -> get(slot.group(1))).allMatch(Fillers::isExact);
    }

    private static boolean isExact(Object filler) {
        if (filler instanceof Scalar number) {
            return Numbers.isExact(number);
        } else if (filler instanceof Value value) {
            return Numbers.isExact(value);
        } else if (filler instanceof Block block) {
            return Blocks.isExact(List.of(block));
        }
        return !(filler instanceof Matrix matrix) || Numbers.isExact(matrix);
    }

    public Formula formula(String name) {
        return formula(name, isExact(get(name)));
    }

    Formula formula(String name, boolean exact) {
        Object filler = get(name);
        if (filler instanceof Formula formula) {
            return formula;
        } else if (filler instanceof Integer || filler instanceof Long) {
            return Formula.of(((Number) filler).longValue());
        } else if (filler instanceof Scalar number) {
            return Numbers.number(number, exact);
        } else if (filler instanceof Value value) {
            return Numbers.value(value, exact, Numbers.DIGITS);
        } else if (filler instanceof Matrix matrix) {
            return Numbers.compactMatrix(exact ? Numbers.cells(matrix) : Numbers.roundedCells(matrix));
        } else if (filler instanceof Block block) {
            return Blocks.block(block, exact);
        } else if (filler instanceof String words) {
            return new Formula.Words(words);
        }
        throw new IllegalArgumentException(
                "‹" + name + "› cannot be filled with a " + filler.getClass().getName());
    }
}
