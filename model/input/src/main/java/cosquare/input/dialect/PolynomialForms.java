package cosquare.input.dialect;

import cosquare.algebra.number.Gaussian;
import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.input.entry.Expression;
import cosquare.input.entry.Limits;
import cosquare.input.entry.Syntax;
import cosquare.input.grammar.CellArithmetic;
import cosquare.input.grammar.CellValue;
import cosquare.input.grammar.Conventions;
import cosquare.input.grammar.Remarks;
import cosquare.input.grammar.Scope;
import cosquare.input.grammar.Statement;
import cosquare.input.table.FoundMatrix;
import cosquare.input.table.Notes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A quadratic form gives its symmetric matrix, and a bilinear form the A of xᵀAy. */
final class PolynomialForms {
    /** The left side: q, q(x, y) or ⟨u, v⟩. Either group holds the arguments. */
    private static final Pattern HEAD = Pattern.compile(
            "(?s)(?:\\\\?\\p{L}++(?:_\\w)?\\s*+(?:\\((.*)\\))?|(?:<|⟨|\\\\langle)(.*)(?:>|⟩|\\\\rangle))\\s*+");
    /** Two or three letters that may be a product. */
    private static final Pattern RUN = Pattern.compile("(?<![\\\\\\p{L}])(?:[a-z]{2,3}|[X-Z]{2})(?!\\p{L})");
    /** LaTeX's delimiters of formulas, and the place where a sentence comes to q(x, y) =. */
    private static final Pattern DELIMITER = Pattern.compile(
            "\\$|\\\\[\\[\\]()]|\\\\(?:begin|end)\\{\\w++\\*?\\}|(?<=\\p{L}{2}[ :]) *+(?=\\p{L}\\([^()]*+\\) ?=)");

    /** A line with a long word that is no command, and without the signs of a polynomial. */
    private static final Pattern TITLE = Pattern.compile("(?:Let|(?=.*(?<![\\\\\\p{L}])\\p{L}{4})[^=+^]*+)");

    private static final Pattern DEFINITION = Pattern.compile("(" + Scope.NAME + ")\\s*+=\\s*+(.+?)[;,]?");
    /** The arguments of f((a, b), (c, d)) or f(a, b; c, d). */
    private static final Pattern TWO_VECTORS =
            Pattern.compile("\\s*+\\(?([^();]++)(?:\\)\\s*+[,;]\\s*+\\(|;)([^();]++)\\)?\\s*+");

    private final CellArithmetic arithmetic = new CellArithmetic(0);
    private final Set<String> variables;

    private PolynomialForms(Set<String> variables) {
        this.variables = variables;
    }

    static List<FoundMatrix> find(SourceText text, Notes notes) {
        if (text.whole().length() > Limits.LENGTH || text.whole().contains("\t")) {
            return List.of();
        }
        List<String> lines = text.lines().stream()
                .flatMap(line -> DELIMITER.splitAsStream(line))
                .map(String::strip)
                .filter(line -> !line.matches("[.,?]?"))
                .toList();
        Scope scope = new Scope(Conventions.of(""), "");
        Notes above = new Notes();
        List<String> titles = new ArrayList<>();
        int start = 0;
        for (; start < lines.size() - 1; start++) {
            String line = lines.get(start);
            Matcher definition = DEFINITION.matcher(line);
            if (definition.matches()
                    && Entry.of(definition.group(2)).approximate().isPresent()) {
                scope.defineNumber(definition.group(1), definition.group(2));
                above.defined(line);
            } else if (isTitle(line)) {
                titles.add(line);
            } else {
                break;
            }
        }
        int end = lines.size();
        while (end > start + 1 && isTitle(lines.get(end - 1))) {
            titles.add(lines.get(--end));
        }
        List<String> own = lines.subList(start, end);
        for (int k = 1; k < own.size(); k++) {
            if (!own.get(k - 1).matches(".*[-+=]")
                    && !(own.get(0).contains("=") && own.get(k).matches("[-+].*"))) {
                return List.of();
            }
        }
        List<String> sides =
                Statement.of(String.join(" ", own).replaceFirst("[.,;]$", "")).sides();
        Matcher head = HEAD.matcher(sides.size() == 2 ? sides.get(0) : "q");
        if (sides.size() == 2
                && !head.matches()
                && isForm(polynomial(sides.get(0)))
                && Entry.of(sides.get(1)).approximate().isPresent()) {
            throw new Refusal(Notes.quoted(String.join(" ", own)) + " is an equation. Give its quadratic form alone.");
        }
        if (sides.size() > 2 || !head.matches()) {
            return List.of();
        }
        String declared = head.group(1) != null ? head.group(1) : head.group(2) != null ? head.group(2) : "";
        Entry polynomial = polynomial(sides.get(sides.size() - 1));
        if (polynomial.expression().isEmpty()) {
            return List.of();
        }
        Entry valued = Entry.of(scope.substituted(polynomial.text(), above));
        Optional<FoundMatrix> form = valued.expression()
                .flatMap(expression -> form(valued, expression, LatexFormula.plain(declared), notes));
        if (form.isPresent()) {
            titles.forEach(line -> Remarks.skipLine(line, notes));
            notes.include(above);
        }
        return form.stream().toList();
    }

    private static boolean isTitle(String line) {
        return TITLE.matcher(line).matches() && Remarks.hasWord(line);
    }

    /** In a form, xy is a product and not a misspelt word. */
    private static Entry polynomial(String text) {
        return Entry.of(RUN.matcher(text)
                .replaceAll(run -> Remarks.isWord(run.group()) && run.group().matches("[a-d]?[a-dp-z]{2}|[X-Z]{2}")
                        ? String.join(" ", run.group().split("", -1))
                        : run.group()));
    }

    private static boolean isForm(Entry polynomial) {
        return polynomial.parameters().size() > 1
                && polynomial
                        .expression()
                        .map(new PolynomialForms(polynomial.parameters())::quadratic)
                        .isPresent();
    }

    private static List<String> letters(String list) {
        return Stream.of(list.split("[\\s,;()]++"))
                .filter(name -> !name.isEmpty())
                .map(Scope::key)
                .toList();
    }

    private static Optional<FoundMatrix> form(Entry polynomial, Expression expression, String declared, Notes notes) {
        List<String> listed = letters(declared);
        Set<String> variables = new HashSet<>(polynomial.parameters());
        if (!listed.isEmpty()) {
            variables.removeIf(letter -> !listed.contains(letter) && !listed.contains(family(letter)));
        } else if (new PolynomialForms(variables).quadratic(expression) == null
                || variables.stream().anyMatch(letter -> letter.matches("[a-d]"))
                        != variables.stream().allMatch(letter -> letter.matches("[a-d]"))) {
            variables.removeIf(letter -> !family(letter).matches("[u-z]"));
        }
        PolynomialForms forms = new PolynomialForms(variables);
        Map<List<String>, CellValue> terms =
                variables.size() < (listed.isEmpty() ? 2 : 1) ? null : forms.quadratic(expression);
        if (terms == null) {
            if (listed.size() > 1 && variables.size() > 1) {
                throw new Refusal(
                        Notes.quoted(polynomial.text())
                                + " is not a quadratic or bilinear form: each term must be a product of two variables, without conjugates.");
            }
            return Optional.empty();
        }
        Matcher vectors = TWO_VECTORS.matcher(declared);
        Entries entries = vectors.matches()
                ? forms.bilinear(terms, letters(vectors.group(1)), letters(vectors.group(2)), notes)
                : forms.matrix(terms, listed, notes);
        if (listed.isEmpty()) {
            notes.add("With a value for each of its letters, the text is one number instead.");
        }
        return Optional.of(new FoundMatrix(
                "",
                entries.order() + " × " + entries.order(),
                entries.order(),
                () -> listed.isEmpty() ? entries.asMatrixOf(polynomial) : entries));
    }

    private Entries matrix(Map<List<String>, CellValue> terms, List<String> listed, Notes notes) {
        List<String> families = Stream.concat(
                        listed.stream(), variables.stream().sorted())
                .map(PolynomialForms::family)
                .distinct()
                .toList();
        boolean indexed = variables.stream().allMatch(letter -> letter.matches(".+_\\d{1,4}"));
        Set<String> all = new HashSet<>(variables);
        listed.stream().filter(name -> !indexed || name.contains("_")).forEach(all::add);
        if (indexed
                && families.size() == 2
                && !listed.containsAll(variables)
                && terms.keySet().stream().noneMatch(pair -> family(pair.get(0)).equals(family(pair.get(1))))) {
            return bilinear(terms, numbered(families.get(0), all), numbered(families.get(1), all), notes);
        }
        List<String> order;
        if (listed.containsAll(variables)) {
            order = listed.stream().distinct().toList();
        } else if (indexed && families.size() == 1) {
            order = numbered(families.get(0), all);
        } else {
            // The letter w comes after z.
            order = all.stream()
                    .sorted(Comparator.comparing((String letter) -> letter.equals("w") ? "{" : family(letter))
                            .thenComparing(String::length)
                            .thenComparing(letter -> letter))
                    .toList();
        }
        notes.readQuadraticForm(order);
        return Entries.parse(order.size(), (r, c) -> {
            CellValue term = coefficient(terms, order.get(r), order.get(c));
            return (r == c || term.isZero() ? term : arithmetic.product(new CellValue(Gaussian.HALF), term)).text();
        });
    }

    private Entries bilinear(Map<List<String>, CellValue> terms, List<String> rows, List<String> columns, Notes notes) {
        Entries.checkSquare(rows.size(), columns.size());
        if (Stream.concat(rows.stream(), columns.stream()).distinct().count() < 2L * rows.size()
                || !terms.keySet().stream()
                        .allMatch(pair -> pair.stream().anyMatch(rows::contains)
                                && pair.stream().anyMatch(columns::contains))) {
            throw new Refusal(
                    "The form is not bilinear: each term must be a product of one variable from each of its two vectors.");
        }
        notes.add("Read a bilinear form, with rows for " + String.join(", ", rows) + " and columns for "
                + String.join(", ", columns) + ".");
        return Entries.parse(
                rows.size(),
                (r, c) -> coefficient(terms, rows.get(r), columns.get(c)).text());
    }

    private static CellValue coefficient(Map<List<String>, CellValue> terms, String first, String second) {
        return terms.getOrDefault(Stream.of(first, second).sorted().toList(), CellValue.ZERO);
    }

    /** From 1, or from 0 if that is used, to the largest subscript. */
    private static List<String> numbered(String family, Set<String> letters) {
        int[] subscripts = letters.stream()
                .filter(letter -> letter.matches(".+_\\d{1,4}"))
                .mapToInt(letter -> Integer.parseInt(letter.substring(letter.indexOf('_') + 1)))
                .sorted()
                .toArray();
        int last = subscripts[subscripts.length - 1];
        Limits.checkOrder(last);
        if (letters.stream().anyMatch(letter -> letter.matches(".+_0\\d+"))) {
            throw new Refusal("A subscript in the form starts with 0. Number the variables 1, 2, 3 and so on.");
        }
        return IntStream.rangeClosed(Math.min(1, subscripts[0]), last)
                .mapToObj(k -> family + "_" + k)
                .toList();
    }

    private static String family(String letter) {
        return letter.replaceFirst("_.*", "");
    }

    /** The coefficient of each sorted pair of variables; null unless every term has degree 2. */
    private @Nullable Map<List<String>, CellValue> quadratic(Expression expression) {
        Map<List<String>, CellValue> terms = expanded(expression);
        return terms != null && terms.keySet().stream().allMatch(monomial -> monomial.size() == 2) ? terms : null;
    }

    private @Nullable Map<List<String>, CellValue> expanded(Expression expression) {
        Set<String> letters = new HashSet<>();
        expression.visit(node -> {
            if (node instanceof Expression.Parameter letter) {
                letters.add(letter.name());
            }
        });
        if (Collections.disjoint(letters, variables)) {
            return constant(new CellValue(Syntax.PLAIN.print(expression)));
        } else if (expression instanceof Expression.Parameter letter) {
            return Map.of(List.of(letter.name()), CellValue.ONE);
        } else if (expression instanceof Expression.Call call) {
            return call.function() == Expression.Function.NEGATE
                    ? product(constant(CellValue.MINUS_ONE), expanded(call.argument()))
                    : null;
        }
        Expression.Binary binary = (Expression.Binary) expression;
        Map<List<String>, CellValue> left = expanded(binary.left());
        Map<List<String>, CellValue> right = expanded(binary.right());
        CellValue number = right != null && right.size() == 1 ? right.get(List.<String>of()) : null;
        return switch (binary.operator()) {
            case ADD -> sum(left, right);
            case SUBTRACT -> sum(left, product(constant(CellValue.MINUS_ONE), right));
            case MULTIPLY -> product(left, right);
            case DIVIDE -> number == null ? null : product(left, constant(arithmetic.inverse(number)));
            case POWER -> number != null && Gaussian.of(2).equals(number.exact()) ? product(left, left) : null;
            case POLAR -> null;
        };
    }

    private static Map<List<String>, CellValue> constant(CellValue number) {
        return Map.of(List.of(), number);
    }

    private @Nullable Map<List<String>, CellValue> sum(
            @Nullable Map<List<String>, CellValue> left, @Nullable Map<List<String>, CellValue> right) {
        if (left == null || right == null) {
            return null;
        }
        Map<List<String>, CellValue> sum = new HashMap<>(left);
        right.forEach((monomial, term) -> sum.merge(monomial, term, arithmetic::sum));
        return sum;
    }

    private @Nullable Map<List<String>, CellValue> product(
            @Nullable Map<List<String>, CellValue> left, @Nullable Map<List<String>, CellValue> right) {
        if (left == null || right == null) {
            return null;
        }
        Map<List<String>, CellValue> product = new HashMap<>();
        for (var a : left.entrySet()) {
            for (var b : right.entrySet()) {
                List<String> monomial = Stream.concat(a.getKey().stream(), b.getKey().stream())
                        .sorted()
                        .toList();
                if (monomial.size() > 2) {
                    return null;
                }
                product.merge(monomial, arithmetic.product(a.getValue(), b.getValue()), arithmetic::sum);
            }
        }
        return product;
    }
}
