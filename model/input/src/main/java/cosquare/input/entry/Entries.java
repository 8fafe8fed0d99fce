package cosquare.input.entry;

import cosquare.algebra.matrix.DoubleMatrix;
import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Source;
import cosquare.algebra.number.Rounded;
import cosquare.algebra.work.Cancel;
import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Expression.Literal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable square grid of entries, indexed from 0. It may hold bad entries and unbound parameters. */
public final class Entries implements Source {
    /** The entry at each place. It is asked once for each, row by row. */
    @FunctionalInterface
    public interface Cells<T> {
        T at(int row, int column);
    }

    /** Why the entry at a place, counted from 0, has no value. */
    public record BadEntry(int row, int column, String reason) {
        public static BadEntry twoReadings(int row, int column, String first, String second) {
            return new BadEntry(row, column, Parser.twoReadings(first, second));
        }

        public String message() {
            return "Row " + (row + 1) + ", column " + (column + 1) + ": " + reason + ".";
        }
    }

    /** Above this order plain numbers are kept as doubles, not as typed. */
    public static final int LARGEST_AS_TYPED = 64;

    private static final int MOST_SHARED = 10_000;

    private final int order;
    private final Entry[] cells;

    /** The polynomial that this is the matrix of, where the text may also have meant its value. */
    private final @Nullable Entry polynomial;

    private Entries(int order, Entry[] cells) {
        this(order, cells, null);
    }

    private Entries(int order, Entry[] cells, @Nullable Entry polynomial) {
        this.order = order;
        this.cells = cells;
        this.polynomial = polynomial;
    }

    /** These entries as the matrix of a form. Values for all its letters turn the form into one number. */
    public Entries asMatrixOf(Entry form) {
        return new Entries(order, cells, form);
    }

    public static Entries of(int order, Cells<Entry> source) {
        Limits.checkOrder(order);
        if (order < 1) {
            throw new Refusal("The matrix is empty.");
        }
        Entry[] cells = new Entry[order * order];
        for (int r = 0; r < order; r++) {
            Cancel.check();
            for (int c = 0; c < order; c++) {
                cells[r * order + c] = source.at(r, c);
            }
        }
        return new Entries(order, cells);
    }

    /** Throws {@link Refusal} unless the rows make a square. Bad entries are kept. */
    public static Entries of(List<? extends List<String>> rows) {
        checkSquare(rows);
        return parse(rows.size(), (r, c) -> rows.get(r).get(c));
    }

    public static Entries of(Matrix matrix) {
        return of(matrix.rows(), (r, c) -> Entry.of(matrix.get(r, c)));
    }

    /** Bad entries are kept. */
    public static Entries parse(int order, Cells<String> texts) {
        Evaluator evaluator = new Evaluator();
        Map<String, Entry> shared = new HashMap<>();
        return of(order, (r, c) -> {
            String text = texts.at(r, c);
            Entry lean = order > LARGEST_AS_TYPED ? DecimalScanner.whole(text) : null;
            Entry entry = lean != null ? lean : shared.get(text);
            if (entry == null) {
                entry = Typed.parse(text, evaluator);
                if (shared.size() < MOST_SHARED) {
                    shared.put(text, entry);
                }
            }
            return entry;
        });
    }

    /** Refuses rows that are ragged, too many or not square. */
    public static void checkSquare(List<? extends List<String>> rows) {
        int n = rows.size();
        Limits.checkOrder(n);
        // The row to blame is one that differs from a square, if any row fits one.
        int width = n == 0 || rows.stream().anyMatch(row -> row.size() == n)
                ? n
                : rows.get(0).size();
        for (int r = 0; r < n; r++) {
            int count = rows.get(r).size();
            Limits.checkOrder(count);
            if (count != width) {
                int model = IntStream.range(0, n)
                        .filter(k -> rows.get(k).size() == width)
                        .findFirst()
                        .orElseThrow();
                throw new Refusal("Row " + (r + 1) + " has " + count + (count == 1 ? " entry" : " entries")
                        + ", but row " + (model + 1) + " has " + width + ".");
            }
        }
        checkSquare(n, width);
    }

    /** Refuses a shape that is too large or not square. */
    public static void checkSquare(long rows, long columns) {
        Limits.checkOrder(Math.max(rows, columns));
        if (rows != columns) {
            throw new Refusal("The matrix must be square, but it has " + rows + (rows == 1 ? " row" : " rows") + " and "
                    + columns + (columns == 1 ? " column." : " columns."));
        }
    }

    @Override
    public int order() {
        return order;
    }

    public Entry get(int row, int column) {
        return cells[row * order + column];
    }

    /** The text of each entry, row by row. */
    public List<List<String>> texts() {
        return IntStream.range(0, order)
                .mapToObj(r -> Arrays.stream(cells, r * order, (r + 1) * order)
                        .map(Entry::text)
                        .toList())
                .toList();
    }

    public Entries withEntry(int row, int column, Entry entry) {
        Entry[] changed = cells.clone();
        changed[row * order + column] = entry;
        return new Entries(order, changed);
    }

    /** The top left corner, or this with zeros around it. */
    public Entries resized(int newOrder) {
        return of(newOrder, (r, c) -> r < order && c < order ? get(r, c) : Entry.ZERO);
    }

    /** The bad entries, row by row. An unbound parameter is not one. */
    public List<BadEntry> problems() {
        List<BadEntry> problems = new ArrayList<>();
        for (int k = 0; k < cells.length; k++) {
            Optional<String> problem = cells[k].problem();
            if (problem.isPresent()) {
                problems.add(new BadEntry(k / order, k % order, problem.get()));
            }
        }
        return problems;
    }

    /** The letters that need a value, in order of first use. Greek ones are given as letters: θ, not theta. */
    public List<String> parameters() {
        Set<String> letters = new LinkedHashSet<>();
        for (Entry cell : cells) {
            if (cell instanceof Typed) {
                letters.addAll(cell.parameters());
            }
        }
        return List.copyOf(letters);
    }

    /** The entries with values in place of parameters, which may be named as θ or theta. Other letters stay. */
    public Entries with(Map<String, Entry> values) {
        Map<String, Expression> expressions = new HashMap<>();
        values.forEach((name, value) -> {
            String letter = Words.letter(name);
            if (letter == null) {
                throw new Refusal(
                        "“" + Entry.abridged(name) + "” cannot be a parameter. Use one letter other than i, j and e.");
            }
            if (value.problem().isPresent()) {
                throw new Refusal(
                        "The value of " + name + ": " + value.problem().get() + ".");
            }
            expressions.put(letter, value.expression().orElseThrow());
        });
        Evaluator evaluator = new Evaluator();
        if (polynomial instanceof Typed form && expressions.keySet().containsAll(form.parameters())) {
            return of(1, (r, c) -> form.with(expressions, evaluator));
        }
        return of(order, (r, c) -> get(r, c) instanceof Typed typed ? typed.with(expressions, evaluator) : get(r, c));
    }

    /** Gives these entries, or throws {@link Refusal} for the first bad one. */
    public Entries withoutProblems() {
        for (int k = 0; k < cells.length; k++) {
            Optional<String> problem = cells[k].problem();
            if (problem.isPresent()) {
                throw new Refusal(new BadEntry(k / order, k % order, problem.get()).message());
            }
        }
        return this;
    }

    /** Throws {@link Refusal} for the first entry that is bad or has an unbound parameter. */
    public void checkValues() {
        for (int k = 0; k < cells.length; k++) {
            Optional<String> reason = cells[k].problem();
            if (!cells[k].parameters().isEmpty()) {
                String letter = cells[k].parameters().iterator().next();
                reason = Optional.of("the letter " + letter + " in “" + Entry.abridged(cells[k].text())
                        + "” has no value. Correct the entry, or give it one, as with --set " + Words.ascii(letter)
                        + "=2");
            }
            if (reason.isPresent()) {
                throw new Refusal(new BadEntry(k / order, k % order, reason.get()).message());
            }
        }
    }

    @Override
    public Matrix evaluate(int bits) {
        checkValues();
        Evaluator evaluator = new Evaluator(bits);
        return Matrix.of(order, order, (r, c) -> get(r, c).result(evaluator).number());
    }

    @Override
    public Optional<DoubleMatrix> doubles() {
        checkValues();
        double[][] re = new double[order][order];
        double[][] im = new double[order][order];
        for (int k = 0; k < cells.length; k++) {
            Optional<Rounded> nearest = cells[k].approximate();
            if (nearest.isEmpty()) {
                return Optional.empty();
            }
            re[k / order][k % order] = nearest.get().real();
            im[k / order][k % order] = nearest.get().imag();
        }
        return Optional.of(DoubleMatrix.wrap(re, im));
    }

    @Override
    public double roundoff() {
        if (Arrays.stream(cells).anyMatch(cell -> cell instanceof Numeric number && number.isSingle())) {
            return Numeric.SINGLE;
        }
        return Arrays.stream(cells).anyMatch(cell -> cell.roundoff() > 0) ? Numeric.DOUBLE : 0;
    }

    @Override
    public int spanBits() {
        checkValues();
        Evaluator evaluator = new Evaluator();
        int top = 0;
        int bottom = 0;
        for (Entry cell : cells) {
            Evaluator.Result result = cell.result(evaluator);
            top = Math.max(top, result.top());
            bottom = Math.min(bottom, result.bottom());
        }
        return top - bottom;
    }

    /** The longest numbers of a printout show its last place, whether it fixes decimals or significant digits. */
    @Override
    public double lastDigit() {
        if (order > LARGEST_AS_TYPED || roundoff() > 0) {
            return 0;
        }
        List<Expression> expressions =
                Arrays.stream(cells).flatMap(cell -> cell.expression().stream()).toList();
        if (!expressions.stream().allMatch(Expression::isDecimal)) {
            return 0;
        }
        return expressions.stream()
                .flatMap(expression -> expression.literals().stream())
                .filter(literal -> literal.digits().matches(".*\\.\\d+"))
                .map(Literal::value)
                .filter(x -> x.signum() != 0 && x.precision() < 15 && (x.scale() >= 3 || x.precision() >= 4))
                .max(Comparator.comparingInt(BigDecimal::precision).thenComparing(BigDecimal::ulp))
                .map(x -> x.ulp().doubleValue())
                .orElse(0.0);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Entries entries && Arrays.equals(cells, entries.cells);
    }

    @Override
    public int hashCode() {
        return 31 * order + cells[0].hashCode() + 7 * cells[cells.length - 1].hashCode();
    }

    @Override
    public String toString() {
        return order <= LARGEST_AS_TYPED ? texts().toString() : order + " × " + order + " entries";
    }
}
