package cosquare.input.entry;

import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Expression.Binary;
import cosquare.input.entry.Expression.Call;
import cosquare.input.entry.Expression.Constant;
import cosquare.input.entry.Expression.Function;
import cosquare.input.entry.Expression.Literal;
import cosquare.input.entry.Expression.Operator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The names that an entry may use, in the spellings of the common systems. Names longer than a letter ignore case. */
final class Words {
    private static final String GREEK_LETTERS = "αβγδεζηθικλμνξρστυφχψωΓΔΘΛΞΣΦΨΩ";
    private static final List<String> GREEK_NAMES = List.of(("alpha beta gamma delta epsilon zeta eta theta iota kappa"
                    + " lambda mu nu xi rho sigma tau upsilon phi chi psi omega"
                    + " Gamma Delta Theta Lambda Xi Sigma Phi Psi Omega")
            .split(" "));
    private static final Set<String> NOT_FINITE =
            Set.of("nan", "nanj", "inf", "infj", "infty", "infinity", "oo", "zoo", "indeterminate", "complexinfinity");
    private static final Set<String> MISSING = Set.of("na", "none", "null", "missing", "nothing", "undef");
    private static final int LONGEST = 12;
    /** A name and its subscript: a_1, a_{12} or a12. */
    private static final Pattern INDEXED = Pattern.compile("(\\p{L}++)(?:_\\{?|(?=\\d))([a-zA-Z\\d]++)\\}?");

    private static final Map<String, Expression> CONSTANTS = new HashMap<>();
    private static final Map<String, UnaryOperator<Expression>> UNARY = new HashMap<>();
    private static final Map<String, BinaryOperator<Expression>> BINARY = new HashMap<>();

    static {
        Expression degree = new Call(Function.DEGREES, Literal.of(1));
        put(CONSTANTS, "i j im imath jmath imaginaryi", Constant.I);
        put(CONSTANTS, "pi π", Constant.PI);
        put(CONSTANTS, "e exponentiale", Constant.E);
        put(CONSTANTS, "deg degree degrees", degree);
        put(CONSTANTS, "true", Literal.of(1));
        put(CONSTANTS, "false", Literal.of(0));
        put(UNARY, "sqrt", x -> new Call(Function.SQRT, x));
        put(UNARY, "cbrt cuberoot", x -> realRoot(x, Literal.of(3)));
        put(UNARY, "sinh", x -> new Call(Function.SINH, x));
        put(UNARY, "cosh", x -> new Call(Function.COSH, x));
        put(UNARY, "tanh", x -> new Call(Function.TANH, x));
        put(UNARY, "sech", x -> quotient(Literal.of(1), new Call(Function.COSH, x)));
        put(UNARY, "csch", x -> quotient(Literal.of(1), new Call(Function.SINH, x)));
        put(UNARY, "coth", x -> quotient(Literal.of(1), new Call(Function.TANH, x)));
        put(UNARY, "exp", x -> new Call(Function.EXP, x));
        put(UNARY, "log ln", x -> new Call(Function.LOG, x));
        put(UNARY, "sin", x -> new Call(Function.SIN, x));
        put(UNARY, "cos", x -> new Call(Function.COS, x));
        put(UNARY, "tan", x -> new Call(Function.TAN, x));
        put(UNARY, "sind", x -> new Call(Function.SIN, new Call(Function.DEGREES, x)));
        put(UNARY, "cosd", x -> new Call(Function.COS, new Call(Function.DEGREES, x)));
        put(UNARY, "tand", x -> new Call(Function.TAN, new Call(Function.DEGREES, x)));
        put(UNARY, "sec", x -> quotient(Literal.of(1), new Call(Function.COS, x)));
        put(UNARY, "csc", x -> quotient(Literal.of(1), new Call(Function.SIN, x)));
        put(UNARY, "cot", x -> quotient(new Call(Function.COS, x), new Call(Function.SIN, x)));
        put(UNARY, "cis", x -> new Call(Function.EXP, product(Constant.I, x)));
        put(UNARY, "conj conjugate", x -> new Call(Function.CONJ, x));
        put(UNARY, "abs", x -> new Call(Function.ABS, x));
        put(UNARY, "logten", x -> quotient(new Call(Function.LOG, x), new Call(Function.LOG, Literal.of(10))));
        put(UNARY, "logtwo", x -> quotient(new Call(Function.LOG, x), new Call(Function.LOG, Literal.of(2))));
        put(UNARY, "integer int", Words::whole);
        put(UNARY, "overline bar", Words::barred);
        put(UNARY, "float double big sym mpf complex complexf rational fraction", x -> x);
        put(BINARY, "complex complexf mpc", (x, y) -> new Binary(Operator.ADD, x, product(y, Constant.I)));
        put(BINARY, "rational fraction", Words::quotient);
        put(BINARY, "pow power", (x, y) -> new Binary(Operator.POWER, x, y));
        put(BINARY, "root", Words::root);
        put(BINARY, "nthroot surd", Words::realRoot);
    }

    private Words() {}

    private static <T> void put(Map<String, T> table, String names, T meaning) {
        for (String name : names.split(" ", -1)) {
            table.put(name, meaning);
        }
    }

    static Expression product(Expression left, Expression right) {
        return new Binary(Operator.MULTIPLY, left, right);
    }

    static Expression quotient(Expression left, Expression right) {
        return new Binary(Operator.DIVIDE, left, right);
    }

    static Expression root(Expression radicand, Expression index) {
        return new Binary(Operator.POWER, radicand, quotient(Literal.of(1), index));
    }

    /** The root that a radical sign means: an odd root of a negative number is negative. */
    static Expression realRoot(Expression radicand, Expression index) {
        if (radicand instanceof Literal
                || !(index instanceof Literal odd
                        && odd.exponent() == 0
                        && odd.digits().matches("\\d*[13579]"))) {
            return root(radicand, index);
        }
        if (radicand.withoutSign() instanceof Literal size) {
            return new Call(Function.NEGATE, root(size, index));
        }
        if (index.equals(Literal.of(3))) {
            return new Call(Function.CBRT, radicand);
        }
        boolean negative = Entry.of(Syntax.PLAIN.print(radicand))
                .approximate()
                .filter(z -> z.imag() == 0 && z.real() < 0)
                .isPresent();
        return negative
                ? new Call(Function.NEGATE, root(new Call(Function.NEGATE, radicand), index))
                : root(radicand, index);
    }

    private static Expression whole(Expression x) {
        if (!(x.withoutSign() instanceof Literal number)
                || number.value().stripTrailingZeros().scale() > 0) {
            throw new Refusal("int may round its argument; write the resulting integer");
        }
        return x;
    }

    private static Expression barred(Expression x) {
        if (x instanceof Literal) {
            throw new Refusal(
                    "a bar over a number can mark a residue, a minus or repeating digits; write the number itself");
        }
        return new Call(Function.CONJ, x);
    }

    static @Nullable Expression constant(String word) {
        return CONSTANTS.get(key(word));
    }

    static @Nullable UnaryOperator<Expression> unary(String word) {
        return UNARY.get(key(word));
    }

    static @Nullable BinaryOperator<Expression> binary(String word) {
        return BINARY.get(key(word));
    }

    static boolean isFunction(String word) {
        return unary(word) != null || binary(word) != null;
    }

    /** The letter that a word stands for as a parameter (θ for theta, a_12 for a12), or null. */
    static @Nullable String letter(String word) {
        Matcher indexed = word.length() > 1 ? INDEXED.matcher(word) : null;
        if (indexed != null && indexed.matches()) {
            String base = indexed.group(1);
            String letter = base.length() == 1 && isLatin(base.charAt(0)) ? base : letter(base);
            return letter == null ? null : letter + "_" + indexed.group(2);
        }
        int greek = GREEK_NAMES.indexOf(word.startsWith("var") ? word.substring(3) : word);
        if (greek >= 0) {
            return GREEK_LETTERS.substring(greek, greek + 1);
        }
        boolean single = word.length() == 1 && (isLatin(word.charAt(0)) || GREEK_LETTERS.contains(word));
        return single && constant(word) == null ? word : null;
    }

    /** The name of a letter in ASCII: theta for θ, and t for t. */
    static String ascii(String letter) {
        int greek = GREEK_LETTERS.indexOf(letter.charAt(0));
        return greek < 0 ? letter : GREEK_NAMES.get(greek) + letter.substring(1);
    }

    static boolean isLatin(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    /** Splits a run of letters such as "ipi" or "sint" into names. Two parameters in one run are taken for a typo. */
    static List<String> split(String run) {
        if (NOT_FINITE.contains(key(run))) {
            throw new Refusal(run + " is not a finite number");
        }
        if (MISSING.contains(key(run))) {
            throw missing(run);
        }
        List<String> words = new ArrayList<>();
        int parameters = 0;
        for (int at = 0; at < run.length(); ) {
            int end = Math.min(run.length(), at + LONGEST);
            while (end > at + 1 && !isKnown(run.substring(at, end))) {
                end--;
            }
            String word = run.substring(at, end);
            words.add(word);
            parameters += letter(word) == null ? 0 : 1;
            at = end;
        }
        // sinc(1) must not become sin(c·1), nor asin(1) a·sin(1).
        boolean unknownFunction = words.size() > 1
                && key(run).matches("a(sin|cos|tan|cot|sec|csc)h?|(sin|cos|tan|cot|sec|csc)h?[cm]|(exp|log|sqrt)m");
        if (parameters > 1 || words.size() > 3 || unknownFunction) {
            throw new Refusal("“" + Entry.abridged(run) + "” is not a known function or constant");
        }
        return words;
    }

    static Refusal missing(String text) {
        return new Refusal(text + " stands for a missing value");
    }

    private static boolean isKnown(String word) {
        return constant(word) != null || isFunction(word) || letter(word) != null;
    }

    private static String key(String word) {
        return word.toLowerCase(Locale.ROOT);
    }
}
