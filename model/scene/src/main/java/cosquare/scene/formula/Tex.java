package cosquare.scene.formula;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Decimals;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Rounded;
import cosquare.algebra.number.Scalar;
import cosquare.scene.formula.OldSpelling.Root;
import cosquare.solve.form.Block;
import cosquare.solve.form.RootOfUnity;
import cosquare.solve.form.Value;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * LaTeX for math mode, in the part of amsmath that the screen also typesets. A number is written exactly when it is
 * exact and short, and otherwise rounded; {@code isExact} tells which, so that the caller can write ≈.
 */
public final class Tex {
    /** Significant digits of a rounded number. */
    public static final int DIGITS = 4;

    /** An exact number with longer integers is rounded for display. */
    private static final int LONGEST_BITS = 40;

    /** So is a number with roots that has more symbols, or a longer run of digits. */
    private static final int LONGEST_SYMBOLS = 48;

    private static final int LONGEST_IN_A_LABEL = 15;

    private static final Pattern LONG_INTEGER = Pattern.compile("\\d{14}");

    /** No spelling of a longer number is short enough to be shown. */
    private static final int LONGEST_SPELLED_BITS = 600;

    private static final int TALLEST_COLUMN = 3;

    private Tex() {}

    /** Whether {@link #number(Scalar)} writes it exactly. */
    public static boolean isExact(Scalar number) {
        if (number.isZero() || number instanceof Gaussian) {
            return number.bitLength() <= LONGEST_BITS;
        }
        if (!isWorthSpelling(number)) {
            return false;
        }
        String latex = exact(number);
        return OldSpelling.length(latex) <= LONGEST_SYMBOLS
                && !LONG_INTEGER.matcher(latex).find();
    }

    static boolean isWorthSpelling(Scalar number) {
        return number.isExact() && number.bitLength() <= LONGEST_SPELLED_BITS;
    }

    public static boolean isExact(Value value) {
        return value.name() != null || isExact(value.number());
    }

    public static boolean isExact(Matrix matrix) {
        return matrix.isExact() && matrix.entries().stream().allMatch(Tex::isExact);
    }

    public static boolean isExact(List<? extends Block> blocks) {
        return blocks.stream().flatMap(block -> block.parameter().stream()).allMatch(Tex::isExact);
    }

    /** "=" or "≈". */
    public static String equality(boolean exact) {
        return exact ? " = " : " \\approx ";
    }

    public static String number(Scalar number) {
        return number(number, isExact(number));
    }

    /** For a formula whose numbers are all exact or all rounded. */
    public static String number(Scalar number, boolean exact) {
        return exact || number.isZero() ? exact(number) : rounded(number, DIGITS);
    }

    /** An exact number in full, however long. */
    public static String exact(Scalar number) {
        return number.isZero() ? "0" : OldSpelling.of(number, Root::tex).tex(Root::tex);
    }

    private static String complex(String re, String im) {
        if (im.equals("0")) {
            return re;
        }
        String imaginary = im.equals("1") ? "i" : im.equals("-1") ? "-i" : im + (im.endsWith("}") ? "\\,i" : "i");
        return re.equals("0") ? imaginary : sum(List.of(re, imaginary));
    }

    /** Terms joined with their signs, never as "+ −". */
    public static String sum(List<String> terms) {
        StringBuilder sum = new StringBuilder();
        for (String term : terms) {
            sum.append(sum.isEmpty() || term.startsWith("-") ? "" : "+").append(term);
        }
        return sum.isEmpty() ? "0" : sum.toString();
    }

    /** To this many significant digits of the larger part, with no ≈. */
    public static String rounded(Scalar number, int digits) {
        BigDecimal re = Decimals.realPart(number, digits + 8);
        BigDecimal im = Decimals.imagPart(number, digits + 8);
        int scale = digits - 1 - Decimals.exponent(re.abs().max(im.abs()));
        return complex(
                decimal(re.setScale(scale, RoundingMode.HALF_EVEN)),
                decimal(im.setScale(scale, RoundingMode.HALF_EVEN)));
    }

    private static String decimal(BigDecimal value) {
        BigDecimal x = value.stripTrailingZeros();
        int exponent = Decimals.exponent(x);
        if (exponent >= -4 && exponent < Math.max(DIGITS + 1, value.precision())) {
            return x.toPlainString();
        }
        String lead = x.scaleByPowerOfTen(-exponent).toPlainString();
        return (lead.equals("1") ? "" : lead.equals("-1") ? "-" : lead + "\\cdot ") + "10^{" + exponent + "}";
    }

    /** A closed form, or decimals with no ≈. Those of a number near 1, i, −1 or −i show how it differs. */
    public static String value(Value value) {
        return value(value, isExact(value), DIGITS);
    }

    private static String value(Value value, boolean exact, int digits) {
        RootOfUnity turn = value.name();
        if (exact && turn != null) {
            return "e^{" + (turn.numerator() == 1 ? "" : turn.numerator()) + "\\pi i/" + turn.denominator() + "}";
        }
        Scalar number = value.number();
        return exact ? exact(number) : nearUnit(number, digits).orElseGet(() -> rounded(number, digits));
    }

    /** Rounding 1 + 10⁻³⁰ to 1 would show a block that is not in the theorem's list. */
    private static Optional<String> nearUnit(Scalar number, int digits) {
        Gaussian unit = Gaussian.I.pow((int) Math.round(number.argument() * 2 / Math.PI));
        Scalar offset = number.subtract(unit);
        boolean noise = offset.mayBeZero() || (number instanceof Rounded && offset.log2Abs() < -30);
        if (noise || offset.log2Abs() > -10) {
            return Optional.empty();
        }
        return Optional.of(sum(List.of(exact(unit), rounded(offset, Math.max(2, digits - 2)))));
    }

    /** name = value, or name ≈ value. */
    public static String equation(String name, Value value) {
        return name + equality(isExact(value)) + value(value);
    }

    /** The same for a label, which has no room for a long closed form. */
    public static String briefEquation(String name, Value value) {
        boolean exact = isBrief(value);
        return name + equality(exact) + value(value, exact, DIGITS);
    }

    /** A value with no name, after ≈ if it is rounded. */
    public static String alone(Value value) {
        return alone(value, isExact(value));
    }

    private static String alone(Value value, boolean exact) {
        return (exact ? "" : "\\approx ") + value(value, exact, DIGITS);
    }

    /** The same for a label. */
    public static String brief(Value value) {
        return alone(value, isBrief(value));
    }

    private static boolean isBrief(Value value) {
        return isExact(value) && OldSpelling.length(value(value)) <= LONGEST_IN_A_LABEL;
    }

    /** A number written before a symbol: nothing for 1, a sign for −1, and brackets about a sum. */
    public static String coefficient(String number) {
        if (number.equals("1") || number.equals("-1")) {
            return number.equals("1") ? "" : "-";
        }
        return isSum(number) ? "\\left(" + number + "\\right)" : number;
    }

    /** Whether a plus or minus stands between terms, outside all braces and brackets. */
    static boolean isSum(String latex) {
        int depth = 0;
        for (int k = 0; k < latex.length(); k++) {
            char c = latex.charAt(k);
            depth += c == '{' || c == '(' ? 1 : c == '}' || c == ')' ? -1 : 0;
            if (depth == 0 && k > 0 && (c == '+' || c == '-' || c == '−')) {
                return true;
            }
        }
        return false;
    }

    /** Such as −iΔ₂ or H₂(1+i). */
    public static String block(Block block) {
        return block(block, isExact(List.of(block)));
    }

    /** With ≈ before it if it is rounded. */
    public static String markedBlock(Block block) {
        return markedForm(List.of(block));
    }

    /** For a sum whose parameters are all exact or all rounded. */
    public static String block(Block block, boolean exact) {
        return block(block, exact, DIGITS);
    }

    private static String block(Block block, boolean exact, int digits) {
        String size = "_{" + block.size() + "}";
        if (block instanceof Block.Ray ray) {
            return coefficient(value(ray.coefficient(), exact, digits))
                    + (ray.asGamma() ? "\\Gamma" : "\\Delta")
                    + size;
        }
        if (block instanceof Block.Pair pair) {
            String mu = value(pair.mu(), exact, digits);
            return "H" + size + (mu.contains("\\frac") ? "\\left(" + mu + "\\right)" : "(" + mu + ")");
        }
        return block instanceof Block.Gamma ? "\\Gamma" + size : "J" + size + "(0)";
    }

    /** A block as it stands after ⊕: in brackets if it starts with a minus. */
    public static String summand(Block block) {
        return summand(block, isExact(List.of(block)));
    }

    public static String summand(Block block, boolean exact) {
        return bracketedIfNegative(block(block, exact));
    }

    private static String bracketedIfNegative(String latex) {
        return latex.startsWith("-") ? "\\left(" + latex + "\\right)" : latex;
    }

    /** The direct sum, with every parameter rounded if one is. */
    public static String form(List<? extends Block> blocks) {
        return form(blocks, DIGITS);
    }

    /** The direct sum, with ≈ before it if it is rounded. */
    public static String markedForm(List<? extends Block> blocks) {
        return (isExact(blocks) ? "" : "\\approx ") + form(blocks);
    }

    /** The direct sum, with this many significant digits in a rounded parameter. */
    public static String form(List<? extends Block> blocks, int digits) {
        boolean exact = isExact(blocks);
        return joined(blocks.stream().map(block -> block(block, exact, digits)).toList());
    }

    /** The same, with k equal blocks X written once, as X^{⊕k}, in the place of the first. */
    public static String groupedForm(List<? extends Block> blocks, int digits) {
        boolean exact = isExact(blocks);
        List<String> groups = new ArrayList<>();
        for (List<Block> rest = new ArrayList<>(blocks); !rest.isEmpty(); ) {
            Block first = rest.remove(0);
            int others = rest.size();
            rest.removeIf(first::mayEqual);
            int count = 1 + others - rest.size();
            String block = block(first, exact, digits);
            boolean scaled = first instanceof Block.Ray && !block.matches("\\\\(Delta|Gamma).*");
            groups.add(
                    count == 1
                            ? block
                            : (scaled ? "\\left(" + block + "\\right)" : block) + "^{\\oplus " + count + "}");
        }
        return joined(groups);
    }

    private static String joined(List<String> summands) {
        return IntStream.range(0, summands.size())
                .mapToObj(k -> k == 0 ? summands.get(k) : bracketedIfNegative(summands.get(k)))
                .collect(Collectors.joining(" \\oplus "));
    }

    /** The angle of a unit value: exact for a rational multiple of π, and otherwise with its ≈. */
    public static String angle(Value direction, boolean degrees) {
        Optional<RootOfUnity> turn = direction.turn();
        if (turn.isPresent()) {
            Gaussian share = Gaussian.of(turn.get().numerator(), 0, turn.get().denominator());
            return inHalfTurns(share, degrees);
        }
        double angle = degrees ? Math.toDegrees(direction.angle()) : direction.angle();
        BigDecimal shown = Decimals.padded(angle, degrees ? 3 : 5);
        shown = degrees ? shown.remainder(BigDecimal.valueOf(360)) : shown;
        return "\\approx " + shown.toPlainString() + (degrees ? "^{\\circ}" : "");
    }

    /** The angle of a unit value on the branch that is nearest to {@code near}, with its sign. */
    public static String phase(Value direction, double near, boolean degrees) {
        long turns = Math.round((near - direction.angle()) / (2 * Math.PI));
        Optional<RootOfUnity> turn = direction.turn();
        if (turn.isPresent()) {
            Gaussian share = Gaussian.of(
                    turn.get().numerator() + 2 * turns * turn.get().denominator(),
                    0,
                    turn.get().denominator());
            return (share.sign() > 0 ? "+" : "") + inHalfTurns(share, degrees);
        }
        double angle = direction.angle() + 2 * Math.PI * turns;
        BigDecimal shown = Decimals.padded(degrees ? Math.toDegrees(angle) : angle, degrees ? 3 : 5);
        return "\\approx " + (shown.signum() > 0 ? "+" : "") + shown.toPlainString() + (degrees ? "^{\\circ}" : "");
    }

    private static String inHalfTurns(Gaussian share, boolean degrees) {
        return degrees
                ? exact(share.multiply(Gaussian.of(180))) + "^{\\circ}"
                : share.isZero() ? "0" : OldSpelling.fraction(share, "\\pi", "", Root::tex);
    }

    /** A positive double to two digits, such as 3.1·10⁻¹⁶. */
    public static String magnitude(double size) {
        return Double.isFinite(size) ? decimal(BigDecimal.valueOf(size).round(new MathContext(2))) : "\\infty";
    }

    /** S* or Sᵀ. */
    public static String adjoint(String symbol, Relation relation) {
        return symbol + (relation == Relation.STAR ? "^{*}" : "^{T}");
    }

    /** The cosquare of the matrix with this symbol. */
    public static String cosquare(String symbol, Relation relation) {
        return symbol + (relation == Relation.STAR ? "^{-*}" : "^{-T}") + symbol;
    }

    /** The entries, row by row: all exact, or all rounded. */
    public static List<List<String>> cells(Matrix matrix) {
        boolean exact = isExact(matrix);
        return cells(matrix, entry -> number(entry, exact));
    }

    /** The entries, all rounded. */
    public static List<List<String>> roundedCells(Matrix matrix) {
        return cells(matrix, entry -> number(entry, false));
    }

    static List<List<String>> cells(Matrix matrix, Function<Scalar, String> spelling) {
        List<List<String>> rows = new ArrayList<>();
        for (int r = 0; r < matrix.rows(); r++) {
            rows.add(matrix.block(r, r + 1, 0, matrix.columns()).entries().stream()
                    .map(spelling)
                    .toList());
        }
        return rows;
    }

    /** In square brackets. An array, since bmatrix stops at ten columns. */
    public static String matrix(List<List<String>> cells) {
        boolean tall = cells.stream().flatMap(List::stream).anyMatch(cell -> cell.contains("\\frac"));
        return cells.stream()
                .map(row -> String.join(" & ", row))
                .collect(Collectors.joining(
                        tall ? " \\\\[3pt]\n" : " \\\\\n",
                        "\\left[\\begin{array}{" + "c".repeat(cells.get(0).size()) + "}\n",
                        "\n\\end{array}\\right]"));
    }

    /** The same, but a long vector lies on its side. */
    public static String compactMatrix(List<List<String>> cells) {
        return cells.get(0).size() > 1 || cells.size() <= TALLEST_COLUMN
                ? matrix(cells)
                : cells.stream().map(row -> row.get(0)).collect(Collectors.joining(",\\,", "\\left(", "\\right)"));
    }

    /** A polynomial in z, from its coefficients with the constant first. */
    public static String polynomial(List<Scalar> coefficients) {
        boolean exact = coefficients.stream().allMatch(Tex::isExact);
        List<String> terms = new ArrayList<>();
        for (int k = coefficients.size() - 1; k >= 0; k--) {
            String number = number(coefficients.get(k), exact);
            if (!number.equals("0")) {
                terms.add(k == 0 ? number : coefficient(number) + (k == 1 ? "z" : "z^{" + k + "}"));
            }
        }
        return sum(terms);
    }
}
