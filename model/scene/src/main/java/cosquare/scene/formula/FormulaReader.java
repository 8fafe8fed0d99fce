package cosquare.scene.formula;

import cosquare.algebra.work.Refusal;
import cosquare.scene.formula.Formula.Accent;
import cosquare.scene.formula.Formula.Applied;
import cosquare.scene.formula.Formula.Arrow;
import cosquare.scene.formula.Formula.Digits;
import cosquare.scene.formula.Formula.Fenced;
import cosquare.scene.formula.Formula.Fraction;
import cosquare.scene.formula.Formula.Grid;
import cosquare.scene.formula.Formula.Root;
import cosquare.scene.formula.Operator.Level;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the notation in which people write formulas for us: the common part of LaTeX's math mode, with ‹slots›. Brackets
 * grow by themselves and spacing is the printers' business, so {@code \left} and thin spaces are passed over. A matrix
 * may also be written {@code [a & b \\ c & d]}.
 */
public final class FormulaReader {
    private static final int DEEPEST = 200;
    private static final List<Level> LEVELS = List.of(Level.values());
    private static final Pattern TOKEN = Pattern.compile(
            "\\\\(?:text|mathrm|operatorname|begin|end)\\{[^{}]*}|\\\\[a-zA-Z]+|\\\\.|‹[^‹›]+›|\\d+(?:\\.\\d+)?|\\S",
            Pattern.DOTALL);
    private static final Set<String> UNSEEN =
            Set.of("\\left", "\\right", "\\,", "\\;", "\\:", "\\!", "\\ ", "\\displaystyle");
    private static final Set<String> CLOSERS = Set.of("", "}", ")", "]", "\\}", "&", "\\\\");
    private static final Set<String> FUNCTIONS = Set.of(
            "det", "arg", "dim", "ker", "exp", "ln", "log", "sin", "cos", "tan", "sinh", "cosh", "tanh", "max", "min");
    private static final Map<String, Operator> OPERATORS = new HashMap<>(Map.of(
            ";", Operator.SEMICOLON,
            "\\colon", Operator.COLON,
            "\\qquad", Operator.GAP,
            "\\neq", Operator.UNEQUAL,
            "\\leq", Operator.AT_MOST,
            "\\geq", Operator.AT_LEAST,
            "\\rightarrow", Operator.TO,
            "\\longmapsto", Operator.MAPS_TO));

    static {
        for (Operator operator : Operator.values()) {
            OPERATORS.put(operator.latex, operator);
            OPERATORS.put(operator.symbol, operator);
        }
        OPERATORS.remove("");
    }

    private final String source;
    private final List<String> tokens = new ArrayList<>();
    private final Fillers fillers;
    private final boolean exact;
    private int at;
    private int depth;

    /** The bar that would close the innermost group, if bars opened it. */
    private String bar = "";

    private FormulaReader(String source, Fillers fillers) {
        this.source = source;
        this.fillers = fillers;
        exact = fillers.areExactIn(source);
        TOKEN.matcher(source)
                .results()
                .map(token -> token.group())
                .filter(token -> !UNSEEN.contains(token))
                .forEach(tokens::add);
    }

    /** Throws {@link Refusal} for what it does not understand. */
    public static Formula read(String source, Fillers fillers) {
        FormulaReader reader = new FormulaReader(source, fillers);
        Formula formula = reader.at(Level.LIST);
        reader.expect("");
        return formula;
    }

    /** Whether LaTeX has a command of this name. */
    static boolean isFunction(String name) {
        return FUNCTIONS.contains(name);
    }

    private String peek() {
        return at < tokens.size() ? tokens.get(at) : "";
    }

    private boolean take(String token) {
        boolean there = peek().equals(token);
        at += there ? 1 : 0;
        return there;
    }

    private void expect(String token) {
        if (!take(token)) {
            throw unexpected();
        }
    }

    private Refusal unexpected() {
        return new Refusal("The formula “" + source + "” "
                + (peek().isEmpty() ? "ends too soon." : "cannot have " + peek() + " there."));
    }

    private boolean atOperand() {
        String token = peek();
        return !CLOSERS.contains(token)
                && !token.equals(bar)
                && !token.startsWith("\\end")
                && !OPERATORS.containsKey(token);
    }

    /** Words and arrows stand beside mathematics, and are no factors of it. */
    private boolean atPhrase() {
        return peek().startsWith("\\text") || peek().equals("\\xrightarrow");
    }

    private Optional<Operator> operator(Level level) {
        Optional<Operator> found =
                Optional.ofNullable(OPERATORS.get(peek())).filter(operator -> operator.level() == level);
        at += found.isPresent() ? 1 : 0;
        return found.map(operator ->
                operator == Operator.COMMA && (take("\\quad") || take("\\qquad")) ? Operator.AND : operator);
    }

    private Formula at(Level level) {
        if (level == Level.ATOM) {
            return atOperand() ? scripted(primary()) : Formula.empty();
        }
        Level next = LEVELS.get(LEVELS.indexOf(level) + 1);
        Optional<Operator> lead = level == Level.LIST ? Optional.empty() : operator(level);
        boolean phrase = atPhrase();
        Formula first = at(next);
        List<Formula> parts = new ArrayList<>(
                List.of(lead.map(sign -> Compose.prefixed(sign, first)).orElse(first)));
        List<Operator> operators = new ArrayList<>();
        while (true) {
            Optional<Operator> operator = operator(level);
            if (operator.isEmpty()
                    && atOperand()
                    && (level == Level.PHRASE || (level == Level.PRODUCT && !phrase && !atPhrase()))) {
                operator = Optional.of(level == Level.PHRASE ? Operator.BESIDE : Operator.JUXTAPOSED);
            }
            if (operator.isEmpty()) {
                return Compose.infix(parts, operators);
            }
            operators.add(operator.get());
            parts.add(at(next));
        }
    }

    private Formula scripted(Formula base) {
        Formula result = base;
        while (true) {
            if (take("_")) {
                result = Compose.indexed(result, argument());
            } else if (take("^")) {
                result = Compose.power(result, argument());
            } else if (take("'")) {
                result = Compose.power(result, new Formula.Letter("′"));
            } else {
                return result;
            }
        }
    }

    /** As in TeX, x^23 is x² times 3. */
    private Formula argument() {
        String token = peek();
        if (token.matches("\\d{2,}")) {
            tokens.set(at, token.substring(1));
            return new Digits(token.substring(0, 1));
        }
        return primary();
    }

    private Formula primary() {
        if (++depth > DEEPEST) {
            throw new Refusal("The formula is nested more than " + DEEPEST + " deep.");
        }
        String token = peek();
        at++;
        Formula formula = switch (token) {
            case "{" -> closedBy("}");
            case "(", "[" -> bracketed(token);
            case "\\{" -> new Fenced(Fence.CURLY, closedBy("\\}"));
            case "|", "\\|" -> new Fenced(token.equals("|") ? Fence.MODULUS : Fence.NORM, closedBy(token));
            case "\\frac", "\\tfrac", "\\dfrac" -> new Fraction(argument(), argument());
            case "\\sqrt" -> root();
            case "\\bar", "\\overline" -> Compose.accented(Accent.BAR, argument());
            case "\\hat" -> Compose.accented(Accent.HAT, argument());
            case "\\xrightarrow" -> new Arrow(argument());
            case "\\begin{bmatrix}", "\\begin{pmatrix}" -> environment(token);
            default -> leaf(token);
        };
        depth--;
        return formula;
    }

    private Formula leaf(String token) {
        String braced = token.endsWith("}") && token.contains("{")
                ? token.substring(token.indexOf('{') + 1, token.length() - 1)
                : "";
        if (token.matches("\\d.*")) {
            return new Digits(token);
        } else if (Fillers.SLOT.matcher(token).matches()) {
            return fillers.formula(token.substring(1, token.length() - 1), exact);
        } else if (token.startsWith("\\text{") || token.startsWith("\\mathrm{")) {
            return new Formula.Words(Fillers.SLOT
                    .matcher(braced)
                    .replaceAll(slot -> Matcher.quoteReplacement(
                            fillers.formula(slot.group(1)).plain())));
        } else if (token.startsWith("\\operatorname{") && braced.matches("[a-zA-Z]+")) {
            return applied(braced);
        } else if (token.startsWith("\\") && isFunction(token.substring(1))) {
            return applied(token.substring(1));
        }
        Optional<String> letter = Letters.symbol(token);
        if (letter.isEmpty()) {
            at--;
            throw unexpected();
        }
        return new Formula.Letter(letter.get());
    }

    /** A power of det(…) is that of the determinant. With no brackets, the argument is one factor. */
    private Formula applied(String function) {
        Formula argument = peek().equals("(") ? primary() : at(Level.ATOM);
        return new Applied(function, Compose.level(argument) == Level.ATOM ? argument : Compose.bracketed(argument));
    }

    private Formula root() {
        int index = 2;
        if (take("[")) {
            if (!peek().matches("[2-9]")) {
                throw unexpected();
            }
            index = Integer.parseInt(tokens.get(at++));
            expect("]");
        }
        return new Root(argument(), index);
    }

    private Formula closedBy(String closer) {
        Formula inner = inside(closer.endsWith("|") ? closer : "");
        expect(closer);
        return inner;
    }

    private Formula inside(String closingBar) {
        String outer = bar;
        bar = closingBar;
        Formula inner = at(Level.LIST);
        bar = outer;
        return inner;
    }

    private Formula bracketed(String open) {
        List<List<Formula>> rows = rows();
        for (Fence fence : Fence.values()) {
            if (fence.open.equals(open) && take(fence.closeLatex)) {
                return new Fenced(
                        fence,
                        rows.size() == 1 && rows.get(0).size() == 1
                                ? rows.get(0).get(0)
                                : new Grid(rows, Set.of()));
            }
        }
        throw unexpected();
    }

    private Formula environment(String begin) {
        Formula grid = new Grid(rows(), Set.of());
        expect(begin.replace("begin", "end"));
        return new Fenced(begin.contains("bmatrix") ? Fence.SQUARE : Fence.ROUND, grid);
    }

    private List<List<Formula>> rows() {
        List<List<Formula>> rows = new ArrayList<>();
        do {
            List<Formula> row = new ArrayList<>();
            do {
                row.add(inside(""));
            } while (take("&"));
            if (!rows.isEmpty() && row.size() != rows.get(0).size()) {
                throw new Refusal("The rows of the matrix in “" + source + "” differ in length.");
            }
            rows.add(List.copyOf(row));
        } while (take("\\\\"));
        return List.copyOf(rows);
    }
}
