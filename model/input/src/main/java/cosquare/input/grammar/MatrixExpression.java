package cosquare.input.grammar;

import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Brackets;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.input.entry.Limits;
import cosquare.input.table.CellTable;
import cosquare.input.table.Notes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The grammar of matrix expressions. From loosest to tightest: ⊕, sums, ⊗, products, and what follows a matrix, such
 * as a power or a transpose. Whatever stands between the matrices must be an operator or a number, which the parser of
 * entries reads. So every character is used, or the formula is refused. Nothing is run.
 */
public final class MatrixExpression {
    private static final Pattern NAME = Pattern.compile(Scope.NAME);
    /** A name before a bracket, with any packages and type parameters: np.linalg.inv, Matrix{Float64}. */
    private static final Pattern CALLEE = Pattern.compile(
            "[@\\\\]?(?:[\\p{L}_]\\w*+(?:\\.|::?)){0,5}+([\\p{L}_]\\w*+)(?:\\{\\p{Lu}[\\w{}, ]*\\}(?=[(\\[]))?\\s*+(?=[(\\[{])");

    private static final Pattern NUMBER = Pattern.compile(CellTable.NUMBER + "[ij]?");
    /** A sign of product or division, at the start of what stands between two matrices. */
    private static final Pattern LEADING = Pattern.compile("^(?:%\\*%|\\.?[*/]|[@·⋅×]|\\.(?!\\d))");
    /** A sign of product at the end of a factor. */
    private static final Pattern TRAILING = Pattern.compile("(?:%\\*%|\\.?\\*|[@·⋅×])$");
    /** A factor, then I, Id, I_n or 𝟙. */
    private static final Pattern IDENTITY =
            Pattern.compile("(?s)(.*?)\\s*+\\*?\\s*+(?<![\\p{L}\\\\])(?:I|Id|I_\\{?[a-z]\\}?|𝟙)");
    /** I, J or E on its own, which beside a matrix may be another matrix. */
    private static final Pattern FOREIGN_LETTER =
            Pattern.compile("(?<![\\p{L}\\d.])(?:[IJ](?!\\p{L})|E(?![\\p{L}^(]|\\*\\*))");

    /** A matrix in the text, which ends before {@code end}. */
    record Operand(CellGrid value, int end) {}

    final Scope scope;
    final GridAlgebra algebra;
    final Notes notes = new Notes();
    private final List<Scope.BoundMatrix> used = new ArrayList<>();
    private @Nullable CellTable firstTable;
    private boolean built;
    private boolean lettered;
    private int depth;
    private int cellDepth;

    MatrixExpression(Scope scope) {
        this.scope = scope;
        this.algebra = scope.algebra;
    }

    /** The entries of a table that stands in no formula, times its common factor if it has one. */
    public static Entries entries(CellTable table, @Nullable String factor, Scope scope, Notes notes) {
        MatrixExpression formula = new MatrixExpression(scope);
        notes.include(formula.notes);
        CellGrid grid = formula.written(table);
        return (factor == null ? grid : scope.algebra.scaled(new CellValue(factor), grid)).entries();
    }

    /** The named matrices that were used. */
    List<Scope.BoundMatrix> used() {
        return used;
    }

    /** The first matrix that was met with its rows written out, also if the formula was then refused. */
    @Nullable
    CellTable firstTable() {
        return firstTable;
    }

    /** Whether a matrix was made by name, as by eye(2). */
    boolean isBuilt() {
        return built;
    }

    void markBuilt() {
        built = true;
    }

    /** Whether a factor has a letter without a value. */
    boolean hasLetteredFactor() {
        return lettered;
    }

    /** The value of a matrix or a number. */
    CellGrid value(String text) {
        Optional<List<String>> range = Literals.range(text);
        if (range.isPresent()) {
            return algebra.grid(
                    1, range.get().size(), (r, c) -> new CellValue(range.get().get(c)));
        }
        CellGrid matrix = matrix(text);
        return matrix != null ? matrix : CellGrid.of(number(text));
    }

    CellValue number(String text) {
        return new CellValue(scope.substituted(text.strip(), notes));
    }

    /** The value, or null if the text has no matrix in it. */
    @Nullable
    CellGrid matrix(String text) {
        if (depth > Limits.NESTING) {
            throw new Refusal("The text is nested too deeply; the limit is " + Limits.NESTING + " levels.");
        }
        depth++;
        try {
            return joined(text, "⊕", this::sum, algebra::directSum);
        } finally {
            depth--;
        }
    }

    /** Inside a cell, Γ₂ and Δ₂ are letters. */
    @Nullable
    CellGrid block(String cell) {
        // An entry has its own allowance of brackets, whatever stands around its matrix.
        int outer = depth;
        depth = cellDepth++ == 0 ? 0 : depth;
        try {
            return matrix(cell);
        } finally {
            depth = outer;
            cellDepth--;
        }
    }

    CellGrid written(CellTable table) {
        if (firstTable == null) {
            firstTable = table;
        }
        return BlockAssembly.assembled(table, this);
    }

    /** The c of cI, where I has no size of its own; null for any other text. */
    @Nullable
    CellValue identityFactor(String text) {
        Matcher identity = IDENTITY.matcher(text.strip());
        if (text.length() > 200 || !identity.matches() || scope.defines("I")) {
            return null;
        }
        String factor = identity.group(1).matches("[+-]?") ? identity.group(1) + "1" : identity.group(1);
        CellValue term = number(factor);
        return term.isBad() || terms(factor).size() > 1 ? null : term;
    }

    private @Nullable CellGrid joined(
            String text,
            String operator,
            Function<String, @Nullable CellGrid> tighter,
            Function<List<CellGrid>, CellGrid> join) {
        if (!text.contains(operator)) {
            return tighter.apply(text);
        }
        List<String> parts = Brackets.split(text, operator);
        if (parts.size() == 1) {
            return tighter.apply(text);
        }
        Limits.checkOrder(parts.size());
        built = true;
        List<CellGrid> values = new ArrayList<>();
        for (String part : parts) {
            CellGrid value = tighter.apply(part);
            values.add(value != null ? value : CellGrid.of(factor(part)));
        }
        return join.apply(values);
    }

    private @Nullable CellGrid sum(String text) {
        CellGrid sum = null;
        List<String> others = new ArrayList<>();
        for (String term : terms(text)) {
            CellGrid value = joined(
                    term,
                    "⊗",
                    this::product,
                    parts -> parts.stream().reduce(algebra::kronecker).orElseThrow());
            if (value == null) {
                others.add(term);
            } else {
                sum = sum == null ? value : algebra.sum(sum, value);
            }
        }
        for (int k = 0; sum != null && k < others.size(); k++) {
            // In SymPy and Mathematica, I is the imaginary unit and adds to no matrix or to every entry.
            CellValue factor = sum.array() || isUnit() ? null : identityFactor(others.get(k));
            if (factor == null) {
                throw new Refusal(
                        Notes.quoted(others.get(k))
                                + " beside the matrix cannot be applied. Write a power with ^, as in ^-1, and a multiple of the identity with I.");
            }
            notes.add("Read I as the identity matrix.");
            sum = algebra.sum(sum, algebra.identity(sum.rows(), factor));
        }
        return sum;
    }

    /** The terms of a sum, each with its sign. */
    private static List<String> terms(String text) {
        List<String> terms = new ArrayList<>();
        int start = 0;
        int level = 0;
        char last = '+';
        for (int k = 0; k < text.length(); k++) {
            char c = text.charAt(k);
            level += Brackets.step(c);
            if (level == 0 && (c == '+' || c == '-')) {
                boolean exponent = k > 1
                        && "eE".indexOf(text.charAt(k - 1)) >= 0
                        && "0123456789.".indexOf(text.charAt(k - 2)) >= 0;
                boolean starred =
                        last == '*' && text.substring(Math.max(0, k - 8), k).matches("(?s).*\\^\\s*\\*\\s*");
                if (!exponent && (starred || "+-*/^@⊗·⋅×".indexOf(last) < 0)) {
                    terms.add(text.substring(start, k));
                    start = k;
                }
            }
            last = c <= ' ' ? last : c;
        }
        terms.add(text.substring(start));
        return terms;
    }

    private @Nullable CellGrid product(String text) {
        List<CellGrid> matrices = new ArrayList<>();
        List<String> gaps = new ArrayList<>();
        int start = 0;
        for (int at = 0; at < text.length(); ) {
            // In code, a backslash after a matrix divides by it.
            boolean dividing = text.charAt(at) == '\\'
                    && !scope.isTypeset()
                    && !matrices.isEmpty()
                    && text.substring(start, at).isBlank();
            Operand operand = dividing ? null : operand(text, at);
            if (operand == null) {
                at = dividing ? at + 1 : afterToken(text, at);
                continue;
            }
            operand = Postfixes.applied(operand, text, this);
            gaps.add(text.substring(start, at).strip());
            matrices.add(operand.value());
            at = operand.end();
            start = at;
        }
        if (matrices.isEmpty()) {
            return null;
        }
        dropUnknowns(matrices, gaps);
        CellGrid product = withFactorBefore(gaps.get(0), matrices.get(0));
        for (int k = 1; k < matrices.size(); k++) {
            product = times(product, gaps.get(k), matrices.get(k));
        }
        return withFactorAfter(product, text.substring(start).strip());
    }

    /** In a form xᵀAy or a system Ax with its letters written out, the matrix that is meant is A. */
    private void dropUnknowns(List<CellGrid> factors, List<String> gaps) {
        if (factors.stream().allMatch(CellGrid::isVector)) {
            return;
        }
        int last = factors.size() - 1;
        if (isUnknowns(factors.get(last)) && gaps.get(last).matches("[*·]?")) {
            factors.remove(last);
            gaps.remove(last);
            notes.add("Passed over the vectors of letters beside the matrix.");
            if (isUnknowns(factors.get(0)) && gaps.get(1).matches("[*·]?")) {
                factors.remove(0);
                gaps.remove(1);
            }
        }
    }

    private static boolean isUnknowns(CellGrid grid) {
        return grid.isVector()
                && !grid.isNumber()
                && grid.terms().stream()
                        .allMatch(term -> term.entry().parameters().size() == 1
                                && term.entry()
                                        .expression()
                                        .orElseThrow()
                                        .literals()
                                        .isEmpty());
    }

    private CellGrid times(CellGrid left, String gap, CellGrid right) {
        boolean matrices = !left.isNumber() && !right.isNumber();
        boolean entrywise = gap.startsWith(".*")
                || gap.startsWith("./")
                || gap.endsWith(".*")
                || ((left.array() || right.array()) && !gap.matches("(?s)[.\\\\]|.*(?:@|%\\*%)"));
        if (matrices && entrywise) {
            throw new NotRun(
                    "The product of two arrays can be taken entry by entry. For the matrix product write @, or give the resulting matrix.");
        }
        if (gap.equals("/") || gap.equals("\\")) {
            notes.add("Multiplied by the inverse, as written.");
            return gap.equals("/")
                    ? algebra.product(left, algebra.inverse(right))
                    : algebra.product(algebra.inverse(left), right);
        }
        String factor = TRAILING.matcher(gap).replaceFirst("").strip();
        boolean plain = gap.isEmpty() || LEADING.matcher(gap).matches();
        if (!plain && (factor.equals(gap) || gap.equals("**"))) {
            throw cannotApply(gap);
        }
        return algebra.product(plain ? left : withFactorAfter(left, factor), right);
    }

    private CellGrid withFactorBefore(String gap, CellGrid matrix) {
        String text = gap.replaceFirst("^\\+", "").strip();
        if (text.isEmpty()) {
            return matrix;
        }
        return scaled(text.equals("-") ? "-1" : TRAILING.matcher(text).replaceFirst(""), matrix);
    }

    private CellGrid withFactorAfter(CellGrid matrix, String gap) {
        if (gap.isEmpty()) {
            return matrix;
        }
        if (!gap.matches("(?s)\\.?[*/·⋅×][^*/].*")) {
            throw cannotApply(gap);
        }
        return scaled("1" + gap.replaceFirst("^\\.", ""), matrix);
    }

    private CellGrid scaled(String text, CellGrid matrix) {
        CellValue factor = factor(text);
        notes.add("Multiplied every entry by " + Entry.abridged(factor.text()) + ".");
        return algebra.scaled(factor, matrix);
    }

    /** A capital letter beside a matrix is another matrix, or a ring. */
    private CellValue factor(String text) {
        CellValue factor = number(text);
        Set<String> letters = factor.entry().parameters();
        if (factor.isBad() && factor.entry().problem().orElseThrow().contains("can mean")) {
            throw new Refusal(
                    "The factor of the matrix: " + factor.entry().problem().orElseThrow() + ".");
        }
        if (factor.isBad()
                || FOREIGN_LETTER
                        .matcher(isUnit() ? factor.text().replace('I', 'i') : factor.text())
                        .find()
                || letters.stream().anyMatch(letter -> Character.isUpperCase(letter.charAt(0)))) {
            throw cannotApply(text);
        }
        lettered |= !letters.isEmpty();
        return factor;
    }

    private boolean isUnit() {
        return scope.conventions.capitalI() == Conventions.CapitalI.UNIT;
    }

    public static Refusal cannotApply(String text) {
        Remarks.refuseOtherFields(text);
        return new Refusal(
                text.isBlank()
                        ? "An operator has nothing on one side."
                        : Notes.quoted(text) + " beside the matrix cannot be applied. Give the resulting matrix.");
    }

    private static int afterToken(String text, int at) {
        OptionalInt close = Brackets.partner(text, at);
        if (close.isPresent()) {
            return close.getAsInt() + 1;
        }
        for (Pattern token : List.of(NUMBER, NAME)) {
            Matcher matcher = token.matcher(text).region(at, text.length());
            if (matcher.lookingAt()) {
                // The list in Mathematica's Rational[1, 2] holds arguments.
                boolean applied =
                        token.equals(NAME) && text.startsWith("[", matcher.end()) && Entry.isFunction(matcher.group());
                return applied ? afterToken(text, matcher.end()) : matcher.end();
            }
        }
        return at + 1;
    }

    private @Nullable Operand operand(String text, int at) {
        char c = text.charAt(at);
        scope.arithmetic.spend(1);
        CellTable table = scope.marked(c);
        if (table != null) {
            return new Operand(written(table), at + 1);
        } else if (Brackets.step(c) > 0) {
            return bracketed(text, at);
        } else if (!Character.isLetter(c) && "\\@0".indexOf(c) < 0) {
            return null;
        }
        Operand named = named(text, at);
        if (named == null) {
            named = NamedBlocks.at(text, at, cellDepth > 0, this);
        }
        return named != null ? named : call(text, at);
    }

    /** In PDP, each letter is a matrix. */
    private @Nullable Operand named(String text, int at) {
        Matcher matcher = NAME.matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        String name = matcher.group();
        if (scope.matrix(name) == null
                && name.matches("\\p{Lu}{2,9}")
                && name.chars().allMatch(c -> scope.matrix(Character.toString(c)) != null)) {
            name = name.substring(0, 1);
        }
        Scope.BoundMatrix definition = scope.matrix(name);
        if (definition == null) {
            return null;
        }
        used.add(definition);
        if (name.matches("\\\\[A-Za-z]") && !scope.isTypeset()) {
            throw new NotRun("The division " + Notes.quoted(text) + " cannot be applied. Give the resulting matrix.");
        }
        definition.notes().sentences().forEach(notes::add);
        return new Operand(definition.value().get(), at + name.length());
    }

    private @Nullable Operand call(String text, int at) {
        Matcher callee = CALLEE.matcher(text).region(at, text.length());
        if (!callee.lookingAt() || (text.charAt(at) == '@' && at > 0 && !text.startsWith("@S", at))) {
            return null;
        }
        int open = callee.end();
        OptionalInt partner = Brackets.partner(text, open);
        String name = callee.group(1);
        if (partner.isEmpty() || scope.defines(name)) {
            scope.arithmetic.spend(partner.isEmpty() ? text.length() - open : 0);
            return null;
        }
        int close = partner.getAsInt();
        CellGrid value = Constructors.isElementType(name) && text.charAt(open) == '['
                ? Constructors.typed(name, text.substring(open, close + 1), this)
                : Builders.call(
                        callee.group(), name, Constructors.arguments(name, text.substring(open, close + 1)), this);
        if (value != null) {
            if (callee.group().contains("{")) {
                notes.skipped("the type", callee.group());
            }
            // Only Mathematica calls a builder with square brackets, and its * acts entry by entry.
            boolean mathematica =
                    text.charAt(open) == '[' && Builders.knows(name) && name.matches("\\p{Lu}\\w+\\p{Lu}\\w+");
            return new Operand(mathematica ? value.asArray(true) : value, close + 1);
        }
        boolean factor = (name.length() == 1 && (text.charAt(open) != '(' || scope.isTypeset() || name.equals("i")))
                || (Scope.key(name).length() == 1 && name.length() > 1)
                || name.equals("pi");
        if (factor) {
            return null;
        }
        List<String> arguments = Brackets.split(text.substring(open + 1, close), ",");
        if (text.charAt(open) == '['
                && Literals.table(text.substring(open, close + 1)).isPresent()) {
            arguments = List.of(text.substring(open, close + 1));
        }
        for (String argument : arguments) {
            if (block(argument) != null) {
                Remarks.refuseOtherFields(text);
                throw NotRun.call(callee.group());
            }
        }
        return null;
    }

    private @Nullable Operand bracketed(String text, int open) {
        OptionalInt partner = Brackets.partner(text, open);
        char bracket = text.charAt(open);
        if (partner.isEmpty()) {
            if (bracket == '(') {
                scope.arithmetic.spend(text.length() - open);
                return null;
            }
            throw new Unclosed(text);
        }
        int close = partner.getAsInt();
        String group = text.substring(open, close + 1);
        // In a typeset cell braces only group, as in \sqrt{{2}}.
        boolean grouping = bracket == '{' && scope.isTypeset() && cellDepth > 0;
        Optional<CellTable> table = grouping ? Optional.empty() : Literals.table(group);
        if (table.isPresent()) {
            return new Operand(written(table.get()).asArray(bracket == '{'), close + 1);
        }
        String inside = group.substring(1, group.length() - 1);
        CellGrid value = bracket == '(' || grouping ? matrix(inside) : list(bracket, inside);
        return value == null ? null : new Operand(value, close + 1);
    }

    /** One row, or else a group. */
    private @Nullable CellGrid list(char bracket, String inside) {
        List<String> cells = Literals.row(inside, bracket == '[' && !scope.isTypeset());
        return cells.size() > 1 ? BlockAssembly.assembled(new CellTable(List.of(cells)), this) : matrix(inside);
    }

    /** A square or curly bracket that is never closed, which in a title may be harmless. */
    static final class Unclosed extends Refusal {
        private static final long serialVersionUID = 1L;

        Unclosed(String text) {
            super("A bracket is not closed in " + Notes.quoted(text) + ".");
        }
    }
}
