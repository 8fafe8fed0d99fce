package cosquare.input.grammar;

import cosquare.algebra.number.Gaussian;
import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Brackets;
import cosquare.input.table.Notes;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Matrices that a letter and a size name: Iₙ, 0ₙ, and the paper's Jₙ(λ), Γₙ, Δₙ and H₂ₘ(μ). The size counts rows. */
public final class NamedBlocks {
    public static final String KIND = "(?:\\\\?(?:Gamma|Delta)|[ΓΔJHI])";

    /** The kind, then its size as _{m×n}, _n, ₙ or n, or in the brackets that follow. */
    private static final Pattern BLOCK = Pattern.compile(
            "(" + KIND
                    + "|[0O](?=[_₀-₉]))(?:_\\{\\s*+(\\w++)\\s*+(?:[*×,]\\s*+(\\w++)\\s*+)?\\}|_(\\d++|[a-z])|([₀-₉]++|\\d++)|(?=\\())(?![\\p{L}_])");

    private NamedBlocks() {}

    /** The block that starts here, or null. In a cell, a name that may be a parameter is one. */
    static MatrixExpression.@Nullable Operand at(String text, int at, boolean inCell, MatrixExpression formula) {
        Matcher block = BLOCK.matcher(text).region(at, text.length());
        if (!block.lookingAt() || formula.scope.defines(block.group()) || formula.scope.defines(block.group(1))) {
            return null;
        }
        String kind = block.group(1).replace("\\", "").replace("Gamma", "Γ").replace("Delta", "Δ");
        List<String> arguments = new ArrayList<>();
        Stream.of(block.group(2), block.group(3), block.group(4), block.group(5))
                .filter(Objects::nonNull)
                .forEach(size -> arguments.add(Normalizer.normalize(size, Normalizer.Form.NFKC)));
        int end = block.end();
        boolean parametric = kind.equals("J") || kind.equals("H");
        OptionalInt close = (parametric || arguments.isEmpty()) && text.startsWith("(", end)
                ? Brackets.partner(text, end)
                : OptionalInt.empty();
        if (close.isPresent()) {
            arguments.addAll(Brackets.split(text.substring(end + 1, close.getAsInt()), ","));
            end = close.getAsInt() + 1;
        }
        boolean zero = kind.equals("0") || kind.equals("O");
        boolean letter =
                inCell && (kind.equals("Γ") || kind.equals("Δ") || (kind.equals("I") && block.end() == at + 1));
        boolean complete = parametric
                ? arguments.size() == 2 && block.group(3) == null
                : arguments.size() == 1 || (zero && arguments.size() == 2);
        if (letter || !complete || formula.number(arguments.get(0)).exact() == null) {
            return null;
        }
        formula.markBuilt();
        if (inCell && kind.equals("I") && arguments.get(0).matches("1|11|22|33")) {
            throw new Refusal(Notes.quoted(block.group())
                    + " can be an identity block or a letter with a subscript. Write eye(n), or use another letter.");
        }
        int n = formula.number(arguments.get(0)).integer();
        CellValue second = formula.number(arguments.get(arguments.size() - 1));
        if (kind.equals("H") && n % 2 != 0) {
            throw new Refusal(Notes.quoted(text.substring(at, end)) + ": an H block has an even number of rows.");
        }
        CellGrid grid = formula.algebra.grid(n, zero ? second.integer() : n, (r, c) -> cell(kind, n, second, r, c));
        formula.notes.add("Read " + Notes.quoted(text.substring(at, end)) + " as the " + grid.shape() + " "
                + (zero ? "zero matrix" : kind.equals("I") ? "identity" : kind + " block") + ".");
        return new MatrixExpression.Operand(grid, end);
    }

    static CellGrid jordan(int order, CellValue eigenvalue, GridAlgebra algebra) {
        return algebra.grid(order, order, (r, c) -> jordan(eigenvalue, r, c));
    }

    private static CellValue cell(String kind, int n, CellValue parameter, int r, int c) {
        return switch (kind) {
            case "I" -> r == c ? CellValue.ONE : CellValue.ZERO;
            case "J" -> jordan(parameter, r, c);
            case "H" ->
                r < n / 2
                        ? (c == r + n / 2 ? CellValue.ONE : CellValue.ZERO)
                        : c < n / 2 ? jordan(parameter, r - n / 2, c) : CellValue.ZERO;
            case "Δ" -> r + c == n - 1 ? CellValue.ONE : r + c == n ? new CellValue(Gaussian.I) : CellValue.ZERO;
            case "Γ" ->
                r + c != n - 1 && r + c != n ? CellValue.ZERO : (n - r) % 2 == 1 ? CellValue.ONE : CellValue.MINUS_ONE;
            default -> CellValue.ZERO;
        };
    }

    private static CellValue jordan(CellValue value, int r, int c) {
        return r == c ? value : c == r + 1 ? CellValue.ONE : CellValue.ZERO;
    }
}
