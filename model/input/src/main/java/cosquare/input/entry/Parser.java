package cosquare.input.entry;

import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Expression.Binary;
import cosquare.input.entry.Expression.Call;
import cosquare.input.entry.Expression.Constant;
import cosquare.input.entry.Expression.Function;
import cosquare.input.entry.Expression.Literal;
import cosquare.input.entry.Expression.Operator;
import cosquare.input.entry.Expression.Parameter;
import cosquare.input.entry.Lexer.Kind;
import cosquare.input.entry.Lexer.Token;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/**
 * Recursive descent over one entry. From loosest to tightest: sums, ∠, products (written or implicit), signs, powers,
 * degrees. Where systems disagree on an implicit product, as in 1/2i and 2^3i, the entry is refused.
 */
final class Parser {
    private static final String OPENING = "([{";
    private static final String CLOSING = ")]}";
    private static final Set<String> PREFIXES = Set.of("(", "[", "{", "√", "∛", "∜", "\\frac", "\\radical");

    private final List<Token> tokens;
    private int at;
    private int depth;
    private int operands;
    private boolean insideBars;

    private Parser(List<Token> tokens) {
        this.tokens = tokens;
    }

    /** Throws a {@link Refusal} whose message is a clause, to follow the place of the entry. */
    static Expression parse(String text) {
        if (text.length() > Limits.LENGTH) {
            throw new Refusal("the entry is too long; the limit is " + Limits.LENGTH + " characters");
        }
        if (text.equalsIgnoreCase("n/a")) {
            throw Words.missing(text);
        }
        Parser parser = new Parser(Lexer.tokens(text));
        if (parser.next().kind() == Kind.END) {
            throw new Refusal("the entry is empty");
        }
        Expression expression = parser.sum();
        if (parser.sees(",")) {
            throw new Refusal("a comma is not expected here; decimals take a point, as in 0.5");
        }
        if (parser.next().kind() != Kind.END) {
            throw parser.expected("an operator");
        }
        return expression;
    }

    private Expression sum() {
        Expression sum = polar();
        while (sees("+") || sees("-")) {
            Operator operator = take().text().equals("+") ? Operator.ADD : Operator.SUBTRACT;
            sum = new Binary(operator, sum, polar());
        }
        return sum;
    }

    private Expression polar() {
        Expression modulus = product();
        return accept("∠") ? new Binary(Operator.POLAR, modulus, product()) : modulus;
    }

    private Expression product() {
        Expression product = signed();
        while (true) {
            if (accept("*")) {
                product = Words.product(product, signed());
            } else if (accept("/")) {
                Expression divisor = signed();
                if (seesFactor()) {
                    Expression factor = power();
                    throw twoReadings(
                            Words.quotient(
                                    product.equals(Literal.of(1)) ? factor : Words.product(product, factor), divisor),
                            Words.quotient(product, Words.product(divisor, factor)));
                }
                product = Words.quotient(product, divisor);
            } else if (seesFactor()) {
                product = implicit(product);
            } else if (next().kind() == Kind.NUMBER
                    && !next().spaced()
                    && previous().text().matches("[ij]")) {
                product = Words.product(product, power()); // The engineer's 3+j4.
            } else {
                return product;
            }
        }
    }

    private Expression implicit(Expression left) {
        String before = previous().text();
        boolean mayBeMixed = sees("\\frac") && before.matches("\\d+");
        Expression right = power();
        if (mayBeMixed
                && right instanceof Binary fraction
                && fraction.left() instanceof Literal
                && fraction.right() instanceof Literal) {
            Expression whole = new Literal(before, 0);
            throw twoReadings(new Binary(Operator.ADD, whole, right), Words.product(whole, right));
        }
        if (right.equals(new Call(Function.DEGREES, Literal.of(1)))) {
            return new Call(Function.DEGREES, left);
        }
        return Words.product(left, right);
    }

    private Expression signed() {
        if (!sees("-") && !sees("+")) {
            return power();
        }
        boolean negative = take().text().equals("-");
        enter();
        Expression operand = signed();
        depth--;
        return negative ? new Call(Function.NEGATE, operand) : operand;
    }

    private Expression power() {
        Expression base = atom();
        if (accept("°")) {
            base = new Call(Function.DEGREES, base);
        }
        if (acceptStar()) {
            base = new Call(Function.CONJ, base);
        }
        if (!accept("^")) {
            return base;
        }
        enter();
        Expression exponent = signed();
        depth--;
        boolean bare = previous().kind() != Kind.SYMBOL;
        boolean mayJoin = seesUnit() || previous().kind() == Kind.WORD || base == Constant.E;
        if (bare && mayJoin && next().kind() == Kind.WORD && !next().spaced()) {
            Expression factor = atom();
            throw twoReadings(
                    Words.product(factor, new Binary(Operator.POWER, base, exponent)),
                    new Binary(Operator.POWER, base, Words.product(exponent, factor)));
        }
        return new Binary(Operator.POWER, base, exponent);
    }

    /** Takes the ^* or ^{*} of a conjugate. */
    private boolean acceptStar() {
        int start = at;
        if (accept("^") && (accept("*") || (accept("{") && accept("*") && accept("}")))) {
            return true;
        }
        at = start;
        return false;
    }

    /** SymPy prints ∛-1 for the principal root, which is not the −1 that others mean. */
    private static Expression radical(Expression radicand, Expression index) {
        Expression real = Words.realRoot(radicand, index);
        if (radicand.equals(new Call(Function.NEGATE, Literal.of(1))) && real instanceof Call) {
            throw twoReadings(radicand, Words.root(radicand, index));
        }
        return real;
    }

    private Expression atom() {
        enter();
        Token token = next();
        if (token.kind() != Kind.SYMBOL && ++operands > Limits.OPERANDS) {
            throw new Refusal("the entry is too long; the limit is " + Limits.OPERANDS + " numbers and names");
        }
        Expression atom = switch (token.kind()) {
            case NUMBER -> literal(take().text());
            case WORD -> named(take().text());
            case SYMBOL, END -> prefixed();
        };
        depth--;
        return atom;
    }

    private Expression prefixed() {
        if (seesBracket()) {
            String closing = closing();
            Expression inside = bracketed();
            expect(closing);
            return inside;
        } else if (accept("|")) {
            boolean outer = insideBars;
            insideBars = true;
            Expression inside = sum();
            expect("|");
            insideBars = outer;
            return new Call(Function.ABS, inside);
        } else if (accept("√")) {
            return new Call(Function.SQRT, sees("-") ? signed() : atom());
        } else if (sees("∛") || sees("∜")) {
            int index = take().text().equals("∛") ? 3 : 4;
            return radical(sees("-") ? signed() : atom(), Literal.of(index));
        } else if (accept("\\frac")) {
            return Words.quotient(atom(), atom());
        } else if (accept("\\radical")) {
            Expression index = atom();
            return radical(atom(), index);
        }
        throw expected("a number");
    }

    private Expression bracketed() {
        boolean outer = insideBars;
        insideBars = false;
        Expression inside = sum();
        insideBars = outer;
        return inside;
    }

    private static Literal literal(String text) {
        int end = 0;
        while (end < text.length() && !Words.isLatin(text.charAt(end))) {
            end++;
        }
        if (end == text.length()) {
            return new Literal(text, 0);
        }
        BigInteger exponent = new BigInteger(text.substring(end + 1));
        if (exponent.abs().compareTo(BigInteger.valueOf(Limits.EXPONENT + Limits.LENGTH)) > 0) {
            throw Limits.magnitude();
        }
        return new Literal(text.substring(0, end), exponent.intValue());
    }

    private Expression named(String word) {
        Expression constant = Words.constant(word);
        if (constant != null) {
            return constant;
        }
        String letter = Words.letter(word);
        if (letter != null) {
            refuseApplied(word);
            return new Parameter(letter);
        }
        if (accept("^")) {
            if (!(atom() instanceof Literal exponent)) {
                throw new Refusal("write the power after the argument, as in " + word + "(1)^2");
            }
            return new Binary(Operator.POWER, call(word), exponent);
        }
        return call(word);
    }

    /** In f(2), x[0] and u(t), the letter names a function or a list. No product is written so. */
    private void refuseApplied(String letter) {
        if ((sees("(") || sees("[")) && !next().spaced() && at + 2 < tokens.size()) {
            Token argument = tokens.get(at + 1);
            String closing = tokens.get(at + 2).text();
            if ((argument.kind() == Kind.NUMBER || Words.letter(argument.text()) != null)
                    && closing.matches("[)\\]]")) {
                throw new Refusal("“" + Entry.abridged(letter + next().text() + argument.text() + closing)
                        + "” is not a known function; for a product, write *");
            }
        }
    }

    private Expression call(String word) {
        Expression argument;
        if (seesBracket()) {
            String closing = closing();
            argument = bracketed();
            BinaryOperator<Expression> binary = Words.binary(word);
            if (binary != null && accept(",")) {
                Expression second = bracketed();
                expect(closing);
                return binary.apply(argument, second);
            }
            expect(closing);
        } else {
            argument = word.matches("(?i)sqrt|cbrt|bar|overline") ? atom() : bareArgument(word);
        }
        UnaryOperator<Expression> unary = Words.unary(word);
        if (unary == null) {
            throw new Refusal(word + " takes two arguments");
        }
        return unary.apply(argument);
    }

    /** The 2θ of cos 2θ. It ends before another function, and before i. */
    private Expression bareArgument(String function) {
        boolean joined = next().kind() == Kind.NUMBER && !next().spaced();
        Expression argument = signed();
        if (joined && seesBracket() && !next().spaced()) {
            throw new Refusal("the number after " + function
                    + " can be a base, a power or the argument; put the argument in brackets");
        }
        while (next().kind() == Kind.WORD && !Words.isFunction(next().text()) && !seesUnit()) {
            argument = implicit(argument);
        }
        if (sees("/") || (seesUnit() && !next().spaced())) {
            throw new Refusal("put the argument of " + function + " in brackets, to show where it ends");
        }
        return argument;
    }

    private static Refusal twoReadings(Expression first, Expression second) {
        return new Refusal(twoReadings(Syntax.PLAIN.print(first), Syntax.PLAIN.print(second)));
    }

    static String twoReadings(String first, String second) {
        return "this can mean " + Entry.abridged(first) + " or " + Entry.abridged(second)
                + "; write the one that you mean";
    }

    private void enter() {
        // The innermost number takes a level too.
        if (++depth > Limits.NESTING + 1) {
            throw new Refusal("the entry is nested too deeply; the limit is " + Limits.NESTING + " levels");
        }
    }

    private boolean seesFactor() {
        return next().kind() == Kind.WORD || PREFIXES.contains(next().text()) || (sees("|") && !insideBars);
    }

    private boolean seesUnit() {
        return next().kind() == Kind.WORD && Words.constant(next().text()) == Constant.I;
    }

    private boolean seesBracket() {
        return next().kind() == Kind.SYMBOL && OPENING.contains(next().text());
    }

    /** Takes an opening bracket and gives its partner. */
    private String closing() {
        return String.valueOf(CLOSING.charAt(OPENING.indexOf(take().text())));
    }

    private void expect(String symbol) {
        if (!accept(symbol)) {
            throw expected("“" + symbol + "”");
        }
    }

    private Refusal expected(String what) {
        return new Refusal(what + " is missing "
                + (next().kind() == Kind.END ? "at the end" : "before “" + Entry.abridged(next().text()) + "”"));
    }

    private boolean accept(String symbol) {
        boolean found = sees(symbol);
        at += found ? 1 : 0;
        return found;
    }

    private boolean sees(String symbol) {
        return next().text().equals(symbol);
    }

    private Token take() {
        return tokens.get(at++);
    }

    private Token next() {
        return tokens.get(at);
    }

    private Token previous() {
        return tokens.get(at - 1);
    }
}
