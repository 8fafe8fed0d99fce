package cosquare.input.grammar;

import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Entry;
import cosquare.input.entry.Expression;
import cosquare.input.entry.Limits;
import cosquare.input.entry.Syntax;
import cosquare.input.table.CellTable;
import cosquare.input.table.Notes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the formulas of one text share: the names defined so far, the tables cut out of it, and the bound on work. */
public final class Scope {
    /** A name with any subscript, as in A, eps, \omega or A_{1}. */
    public static final String NAME = "\\\\?\\p{L}[\\p{L}\\d]*+(?:_\\{[\\w,]++\\}|_\\w++|[₀-₉]++)?";

    /** Numbers are matched too, so that the e of 1e3 and the i of 2i are not taken for names. */
    private static final Pattern NUMBER_OR_NAME = Pattern.compile(
            "(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eEdD][+-]?\\d++)?(?:[ij](?!\\p{L}))?|(?<![\\p{L}.%])(" + NAME + ")");

    /** "e > 0", "0 < e", "where e is small", Sage's var('e') and K.&lt;e&gt;. */
    private static final Pattern E_AS_VARIABLE = Pattern.compile(
            "(?<![\\w.\\\\<])e\\s*+(?:[>≤≥≠∈≪]|<(?!-)|\\\\(?:in|neq?|geq?|leq?|ll|to)\\b)|(?:<|\\\\leq?)\\s*+e(?![\\w^,|(])"
                    + "|\\b(?:where|[Ll]et|small|parameter)\\s++e\\b(?!\\s*+[=^:]|.{0,30}(?:Euler|base|Napier))|\\bvar\\(['\"][\\w, ]*\\be\\b");

    private static final int LONGEST_PROSE = 100_000;

    /** Tables are marked in the text by the characters for private use. */
    private static final char FIRST_MARK = '\uE000';

    /** A matrix with a name, and what was assumed on the way to it. */
    record BoundMatrix(Supplier<CellGrid> value, Notes notes) {}

    final Conventions conventions;

    final CellArithmetic arithmetic;
    final GridAlgebra algebra;
    private final List<CellTable> tables = new ArrayList<>();
    private final Map<String, BoundMatrix> matrices = new HashMap<>();
    private final Map<String, String> numbers = new HashMap<>();

    /** Names such as e that have a meaning of their own, but were given another that is not known. */
    private final Set<String> clouded = new HashSet<>();

    public Scope(Conventions conventions, String text) {
        this.conventions = conventions;
        this.arithmetic = new CellArithmetic(text.length());
        this.algebra = new GridAlgebra(arithmetic);
        if (text.length() <= LONGEST_PROSE
                && E_AS_VARIABLE.matcher(text.replace('$', ' ')).find()) {
            clouded.add("e");
        }
    }

    boolean isTypeset() {
        return conventions.typeset();
    }

    /** The character that stands for this table in a formula. */
    public String mark(CellTable table) {
        tables.add(table);
        Limits.checkOrder(tables.size());
        return String.valueOf((char) (FIRST_MARK + tables.size() - 1));
    }

    public static boolean isMark(int c) {
        return c >= FIRST_MARK && c <= FIRST_MARK + Limits.ORDER;
    }

    @Nullable
    CellTable marked(char c) {
        return c >= FIRST_MARK && c < FIRST_MARK + tables.size() ? tables.get(c - FIRST_MARK) : null;
    }

    void defineMatrix(String name, BoundMatrix definition) {
        forget(name);
        clouded.remove(key(name));
        matrices.put(key(name), definition);
    }

    public void defineNumber(String name, String value) {
        forget(name);
        clouded.remove(key(name));
        numbers.put(key(name), value);
    }

    /** The name has a value that is not known. A letter becomes a parameter again. */
    public void forget(String name) {
        matrices.remove(key(name));
        numbers.remove(key(name));
        Entry entry = Entry.of(name);
        if (entry.problem().isEmpty() && entry.parameters().isEmpty()) {
            clouded.add(key(name));
        }
    }

    @Nullable
    BoundMatrix matrix(String name) {
        return matrices.isEmpty() ? null : matrices.get(key(name));
    }

    boolean defines(String name) {
        return matrix(name) != null || numbers.containsKey(key(name));
    }

    /** The entry with the values of the numbers that it names. */
    public String substituted(String text, Notes notes) {
        if (numbers.isEmpty() && clouded.isEmpty()) {
            return text;
        }
        String result = NUMBER_OR_NAME.matcher(text).replaceAll(found -> {
            String name = found.group(1);
            if (name != null && clouded.contains(key(name))) {
                throw new Refusal(
                        "The text gives " + name
                                + " a meaning of its own, in place of the usual constant. Write its value, or use another letter.");
            }
            String value = name == null ? null : numbers.get(key(name));
            if (value == null) {
                return Matcher.quoteReplacement(found.group());
            }
            arithmetic.spend(value.length());
            notes.add("Took " + key(name) + " = " + Entry.abridged(value) + ", as the text defines it.");
            return Matcher.quoteReplacement(" (" + value + ")");
        });
        return result.equals(text)
                ? text
                : Entry.of(result).expression().map(Syntax.PLAIN::print).orElse(result);
    }

    /** One spelling for each name: ω_1 for \omega_{1}, omega_1 and ω₁. */
    public static String key(String name) {
        boolean plain = name.length() == 1;
        return !plain && Entry.of(name).expression().orElse(null) instanceof Expression.Parameter letter
                ? letter.name()
                : name;
    }
}
