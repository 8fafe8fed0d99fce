package cosquare.teach.practice;

import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.input.entry.Entry;
import cosquare.solve.working.Nearness;
import cosquare.solve.working.Operation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Column operations as they are typed: {@code c2 <- c2 - 1/2 c1}, {@code c1 <- c1/sqrt(2)} and {@code c1 <-> c2}. */
final class MoveText {
    private static final Pattern SWAP = Pattern.compile(
            "(?i)\\s*(?:c_?(\\d+)\\s*(?:<->|↔)\\s*c_?(\\d+)|swap\\s+c_?(\\d+)[\\s,]+(?:and\\s+)?c_?(\\d+))\\s*");
    private static final Pattern TARGET = Pattern.compile("(?i)\\s*c_?(\\d+)\\s*(<-|←|:?=)?");
    private static final Pattern COLUMN = Pattern.compile("(?i)c_?(\\d+)");
    private static final Pattern ROW = Pattern.compile("(?is)\\s*(swap\\s+)?r_?\\d.*");

    /** A sign after one of these belongs to a number, and starts no term. */
    private static final Pattern UNFINISHED = Pattern.compile("(?s)\\s*|.*([-+*/^]\\s*|\\d[eE])");

    private final TypedNumbers numbers;
    private final String text;
    private final int order;

    private MoveText(TypedNumbers numbers, int order) {
        this.numbers = numbers;
        this.order = order;
        text = numbers.text();
    }

    /** With subscripts and minus signs as a keyboard has them. Each character keeps its place. */
    static String plain(String typed) {
        StringBuilder plain = new StringBuilder();
        typed.chars().forEach(c -> plain.append((char) (c >= '₀' && c <= '₉' ? c - '₀' + '0' : c == '−' ? '-' : c)));
        return plain.toString();
    }

    /** A combination of several columns is a scaling and then additions. Throws {@link Refusal}. */
    static List<Operation> read(TypedNumbers numbers, int order) {
        return new MoveText(numbers, order).operations();
    }

    static String written(Operation operation) {
        String to = "c" + (operation.to() + 1);
        String from = "c" + (operation.from() + 1);
        if (operation instanceof Operation.Swap) {
            return to + " <-> " + from;
        }
        Scalar factor = operation.factor();
        boolean minus = operation instanceof Operation.Add
                && TypedNumbers.written(factor).startsWith("-");
        String number = TypedNumbers.written(minus ? factor.negate() : factor);
        String term =
                number.equals("1") ? from : (number.matches("-?[\\d./]+|i") ? number : "(" + number + ")") + " " + from;
        return to + " <- " + (operation instanceof Operation.Add ? to + (minus ? " - " : " + ") : "") + term;
    }

    private List<Operation> operations() {
        Matcher swap = SWAP.matcher(text);
        if (swap.matches()) {
            int first = swap.group(1) == null ? 3 : 1;
            int to = column(swap, first);
            int from = column(swap, first + 1);
            if (to == from) {
                throw numbers.refusal(swap.start(first + 1) - 1, "a swap needs two different columns");
            }
            return List.of(new Operation.Swap(to, from));
        }
        if (ROW.matcher(text).matches()) {
            throw numbers.refusal(0, "type the move on the columns, with c for r, and the rows will follow");
        }
        Matcher target = TARGET.matcher(text);
        if (!target.lookingAt()) {
            throw numbers.refusal(0, "start with the column to change, as in c2 <- c2 - 1/2 c1");
        }
        int to = column(target, 1);
        if (target.group(2) == null) {
            throw numbers.refusal(target.end(), "expected <- after the column, or <-> for a swap");
        }
        if (text.startsWith(">", target.end())) {
            throw numbers.refusal(target.end() + 1, "a swap takes just one other column, as in c1 <-> c2");
        }
        return combination(to, target.end());
    }

    private List<Operation> combination(int to, int start) {
        Map<Integer, Scalar> factors = new LinkedHashMap<>();
        IntPredicate sign = at -> "+-".indexOf(text.charAt(at)) >= 0
                && !UNFINISHED.matcher(text).region(start, at).matches();
        for (TypedNumbers.Span term : numbers.cut(start, text.length(), sign)) {
            Matcher column = COLUMN.matcher(text).region(term.from(), term.to());
            if (!column.find()) {
                throw numbers.refusal(
                        term.from(), "this term has no column; a factor that is a sum needs brackets, as in (1+i) c1");
            }
            int from = column(column, 1);
            String before = text.substring(term.from(), column.start());
            String after = text.substring(column.end(), term.to());
            if (column.find()) {
                throw numbers.refusal(column.start(), "a term has only one column, so give each column its own factor");
            }
            factors.merge(from, factor(before, after, term), Nearness::sum);
        }
        Scalar own = factors.getOrDefault(to, Gaussian.ZERO);
        if (own.isZero()) {
            throw numbers.refusal(
                    start, "column " + (to + 1) + " must keep a multiple of itself, or S would not be invertible");
        }
        List<Operation> operations = new ArrayList<>();
        if (!own.equals(Gaussian.ONE)) {
            operations.add(new Operation.Scale(to, own));
        }
        factors.forEach((from, factor) -> {
            if (from != to && !factor.isZero()) {
                operations.add(new Operation.Add(to, from, factor));
            }
        });
        if (operations.isEmpty()) {
            throw numbers.refusal(start, "this leaves column " + (to + 1) + " as it is");
        }
        return operations;
    }

    /** From what stands before a column, such as "- 3", and after it, such as "/2". */
    private Scalar factor(String before, String after, TypedNumbers.Span term) {
        String lead = before.strip().replaceFirst("\\s*[*·]$", "");
        String digits = lead.replaceFirst("^[-+\\s]+", "");
        long minuses = lead.chars()
                .limit((long) lead.length() - digits.length())
                .filter(c -> c == '-')
                .count();
        Scalar factor = digits.isEmpty() ? Gaussian.ONE : numbers.value(digits, term.from() + before.indexOf(digits));
        if (!after.isBlank()) {
            int at = term.to() - after.length();
            if ("*/".indexOf(after.strip().charAt(0)) < 0) {
                throw numbers.refusal(at, "expected +, -, * or / after the column");
            }
            factor = factor.multiply(numbers.value("1" + after.strip(), at));
        }
        return minuses % 2 == 0 ? factor : factor.negate();
    }

    private int column(Matcher match, int group) {
        String digits = match.group(group);
        int number = digits.length() > 3 ? 0 : Integer.parseInt(digits);
        if (number < 1 || number > order) {
            throw numbers.refusal(
                    match.start(group) - 1,
                    "there is no column " + Entry.abridged(digits) + " in a matrix of order " + order);
        }
        return number - 1;
    }
}
