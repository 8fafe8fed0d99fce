package cosquare.teach.tell;

import static org.assertj.core.api.Assertions.assertThat;

import cosquare.algebra.matrix.DoubleMatrix;
import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.matrix.Schur;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Rounded;
import cosquare.algebra.number.Scalar;
import cosquare.solve.form.Block;
import cosquare.solve.form.Value;
import cosquare.teach.story.Line;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the equations that a story displays, as a reader would, and checks them in doubles. A letter means what its
 * first equation says. An equation with a letter that has no value, such as a general x, is passed over.
 */
final class Blackboard {
    private static final Pattern TOKEN = Pattern.compile(
            "\\\\begin\\{array}\\{c+}|\\\\end\\{array}|\\\\text\\{[^}]*}|\\\\\\\\(?:\\[3pt])?|\\\\;\\\\;\\\\;|\\\\[a-zA-Z]+|\\\\.|\\d+(?:\\.\\d+)?|\\S");
    private static final Set<String> SILENT = Set.of("\\left", "\\right", "\\,", "\\;", "\\!", "\\cdot");
    private static final Set<String> ENDS =
            Set.of("+", "-", ",", ")", "]", "}", "&", "\\\\", "\\\\[3pt]", "\\end{array}", "\\;\\;\\;", "\\oplus", "");

    /** "M = […] sends x = […] to 0" is three equations. */
    private static final Pattern SENDS = Pattern.compile(
            "(?s)(?<=\\{:})([^=]*?)((?:=|\\\\approx).*)?\\\\text\\{ sends }(x_\\{\\d+})(.*)\\\\text\\{ to }0");

    /** These letters mean something only within one step. */
    private static final Pattern LOCAL = Pattern.compile("[xyzDPS]|y\\d|t\\d*|r\\d+|\\\\mu|\\\\lambda");

    private static final class Unknown extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final Map<String, Matrix> letters = new HashMap<>();
    private List<String> tokens = List.of();
    private int at;
    private int checked;
    /** Whether a letter stands for a rounded number by now. */
    private boolean rounded;

    /** How many equations between known things have been checked. */
    int checked() {
        return checked;
    }

    Optional<Matrix> letter(String name) {
        return Optional.ofNullable(letters.get(name));
    }

    void check(List<Line> lines) {
        letters.keySet().removeIf(name -> LOCAL.matcher(name).matches());
        List<String> clauses = lines.stream()
                .flatMap(line -> Arrays.stream(SENDS.matcher(line.tex())
                        .replaceAll("$1$2\\\\quad $3$4\\\\quad ($1)$3 = 0")
                        .split(",?\\s*\\\\quad|\\{:}|\\\\text\\{[^}]*}")))
                .filter(clause -> clause.contains("=") || clause.contains("\\approx"))
                .toList();
        // A letter may be used before the line that gives it.
        for (int pass = 0; pass < 3; pass++) {
            for (String clause : clauses) {
                read(clause, pass == 2);
            }
        }
    }

    private void read(String clause, boolean checks) {
        rounded |= clause.contains("\\approx");
        List<String> sides = List.of(clause.split("=|\\\\approx"));
        Map<String, Matrix> before = Map.copyOf(letters);
        boolean polynomial = clause.contains("\\det");
        if (polynomial) {
            letters.put("z", number(0.3, 0.7));
        }
        String name = letterOf(sides.get(0));
        List<Matrix> values = sides.stream()
                .skip(name.equals("z") || (!letters.containsKey(name) && !name.isEmpty()) ? 1 : 0)
                .flatMap(side -> value(side).stream())
                .toList();
        if (polynomial) {
            letters.clear();
            letters.putAll(before);
        }
        if (!name.isEmpty() && !values.isEmpty() && (name.equals("z") || !letters.containsKey(name))) {
            letters.put(name, values.get(values.size() - 1));
        }
        for (int k = 1; checks && k < values.size(); k++) {
            Matrix first = values.get(0);
            Matrix other = values.get(k).rows() == 1 && values.get(k).mayBeZero()
                    ? first.scaled(Gaussian.ZERO)
                    : values.get(k);
            double largest =
                    letters.values().stream().mapToDouble(Matrix::log2Max).max().orElse(0);
            assertThat(first.minus(other).log2Max())
                    .as(clause)
                    .isLessThan(Math.max(first.log2Max(), 2 * Math.max(0, largest)) - (rounded ? 6 : 30));
            checked++;
        }
    }

    private void start(String tex) {
        tokens = TOKEN.matcher(tex.replace("{}", ""))
                .results()
                .map(MatchResult::group)
                .filter(token -> !SILENT.contains(token))
                .toList();
        at = 0;
    }

    private String letterOf(String side) {
        start(side);
        if (!peek().matches("[a-hj-zA-Z]|\\\\(mu|ell|lambda)")) {
            return "";
        }
        String name = symbol(next());
        return at == tokens.size() ? name : "";
    }

    private Optional<Matrix> value(String side) {
        start(side);
        try {
            Matrix value = sum();
            while (take("\\oplus")) {
                value = Matrix.directSum(List.of(value, sum()));
            }
            return at == tokens.size() ? Optional.of(value) : Optional.empty();
        } catch (Unknown unknown) {
            return Optional.empty();
        }
    }

    private String peek() {
        return at < tokens.size() ? tokens.get(at) : "";
    }

    private String next() {
        String token = peek();
        at++;
        return token;
    }

    private boolean take(String token) {
        boolean there = peek().equals(token);
        at += there ? 1 : 0;
        return there;
    }

    private Matrix until(String end) {
        Matrix value = sum();
        if (!take(end)) {
            throw new Unknown();
        }
        return value;
    }

    private Matrix group() {
        take("{");
        return until("}");
    }

    private static Matrix number(double re, double im) {
        return Matrix.of(1, 1, (r, c) -> new Rounded(re, im));
    }

    private static Matrix number(Scalar z) {
        return number(z.real(), z.imag());
    }

    private static Matrix times(Matrix a, Matrix b) {
        return a.columns() == b.rows()
                ? a.times(b)
                : a.rows() * a.columns() == 1 ? b.scaled(a.get(0, 0)) : a.scaled(b.get(0, 0));
    }

    private Matrix sum() {
        Matrix sum = null;
        do {
            boolean minus = take("-");
            take("+");
            Matrix term = power();
            while (!ENDS.contains(peek())
                    && !(peek().equals("|")
                            && tokens.subList(0, at).stream()
                                                    .filter("|"::equals)
                                                    .count()
                                            % 2
                                    == 1)) {
                term = times(term, power());
            }
            term = minus ? term.scaled(Gaussian.of(-1)) : term;
            sum = sum == null ? term : sum.plus(term);
        } while (peek().equals("+") || peek().equals("-"));
        return sum;
    }

    private Matrix power() {
        Matrix base = atom();
        if (!take("^")) {
            return base;
        }
        take("{");
        if (peek().equals("*") || peek().equals("T")) {
            Relation relation = next().equals("*") ? Relation.STAR : Relation.TRANSPOSE;
            take("}");
            return base.adjoint(relation);
        }
        return number(base.get(0, 0).pow((int) until("}").get(0, 0).real()));
    }

    private String symbol(String letter) {
        StringBuilder name = new StringBuilder(letter);
        if (take("_")) {
            take("{");
            while (!take("}")) {
                name.append(next());
            }
        }
        return name + (take("'") ? "'" : "");
    }

    private Matrix atom() {
        String token = next();
        if (token.matches("\\d.*")) {
            return number(Double.parseDouble(token), 0);
        } else if (token.startsWith("\\begin")) {
            return array();
        }
        return switch (token) {
            case "i" -> number(0, 1);
            case "\\pi" -> number(Math.PI, 0);
            case "(" -> tuple();
            case "{" -> until("}");
            case "|" -> number(until("|").get(0, 0).norm().sqrt(64));
            case "[" -> beside();
            case "\\bar" -> group().conjugate();
            case "\\frac", "\\tfrac", "\\dfrac" ->
                group().scaled(group().get(0, 0).inverse());
            case "\\sqrt" ->
                take("[") && take("4") && take("]")
                        ? number(group().get(0, 0).sqrt(64).sqrt(64))
                        : number(group().get(0, 0).sqrt(64));
            case "\\det" ->
                number(Schur.eigenvalues(DoubleMatrix.of(atom())).stream()
                        .<Scalar>map(z -> z)
                        .reduce(Gaussian.ONE, Scalar::multiply));
            default ->
                token.equals("e") && take("^")
                        ? number(Rounded.polar(1, group().get(0, 0).imag()))
                        : named(symbol(token));
        };
    }

    private Matrix named(String name) {
        Matcher block = Pattern.compile("(\\\\Delta|\\\\Gamma|H|J)(\\d+)").matcher(name);
        if (!block.matches()) {
            return letter(name).orElseThrow(Unknown::new);
        }
        int size = Integer.parseInt(block.group(2));
        return DoubleMatrix.of(
                switch (block.group(1)) {
                    case "H" -> new Block.Pair(size, Value.of(atom().get(0, 0))).matrix();
                    case "J" -> Block.jordan(size, atom().get(0, 0));
                    case "\\Gamma" -> new Block.Gamma(size).matrix();
                    default -> Block.delta(size, Gaussian.ONE, Gaussian.I);
                });
    }

    private Matrix tuple() {
        List<Matrix> entries = new ArrayList<>(List.of(sum()));
        while (take(",")) {
            entries.add(sum());
        }
        if (!take(")")) {
            throw new Unknown();
        }
        return entries.size() == 1 ? entries.get(0) : Matrix.beside(entries).transpose();
    }

    private Matrix beside() {
        List<Matrix> columns = new ArrayList<>(List.of(sum()));
        while (take("\\;\\;\\;")) {
            columns.add(sum());
        }
        if (!take("]")) {
            throw new Unknown();
        }
        return Matrix.beside(columns);
    }

    private Matrix array() {
        List<Matrix> rows = new ArrayList<>();
        do {
            List<Matrix> row = new ArrayList<>(List.of(sum()));
            while (take("&")) {
                row.add(sum());
            }
            rows.add(Matrix.beside(row).transpose());
        } while (next().startsWith("\\\\"));
        return Matrix.beside(rows).transpose();
    }
}
