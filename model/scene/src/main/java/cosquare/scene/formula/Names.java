package cosquare.scene.formula;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.scene.formula.OldSpelling.Root;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Writes numbers exactly, with the names ρ₁, ρ₂, … for nested or long roots. A root keeps its name for as long as this
 * object is used, and the caller prints the {@link #definitions} once. It is not for several threads.
 */
public final class Names {
    /** A root of more symbols is named. */
    private static final int LONGEST_ROOT = 7;

    /** A number is rounded after all if it has more symbols even with its roots named, or if one of them has. */
    private static final int LONGEST = 72;

    /** By the LaTeX of the root. */
    private final Map<String, String> names = new LinkedHashMap<>();

    /** Whether {@link #number} writes it exactly. This holds for all that {@link Tex} writes exactly, and for more. */
    public static boolean isExact(Scalar number) {
        if (Tex.isExact(number) || number instanceof Gaussian || !Tex.isWorthSpelling(number)) {
            return Tex.isExact(number);
        }
        Names trial = new Names();
        return OldSpelling.length(trial.exact(number)) <= LONGEST
                && trial.names.keySet().stream().allMatch(root -> OldSpelling.length(root) <= LONGEST);
    }

    public static boolean isExact(Matrix matrix) {
        return matrix.isExact() && matrix.entries().stream().allMatch(Names::isExact);
    }

    public String number(Scalar number) {
        return isExact(number) ? exact(number) : Tex.number(number, false);
    }

    /** The entries, row by row: all exact, or all rounded. */
    public List<List<String>> cells(Matrix matrix) {
        return isExact(matrix) ? Tex.cells(matrix, this::exact) : Tex.roundedCells(matrix);
    }

    /** An equation such as ρ₁ = ∜(2+√3) for each name so far, in LaTeX. */
    public List<String> definitions() {
        return definitionsOf(name -> true);
    }

    /** Those of the names that stand in this LaTeX. */
    public List<String> definitionsIn(String latex) {
        return definitionsOf(latex::contains);
    }

    private List<String> definitionsOf(Predicate<String> wanted) {
        return names.entrySet().stream()
                .filter(entry -> wanted.test(entry.getValue()))
                .map(entry -> entry.getValue() + " = " + entry.getKey())
                .toList();
    }

    private String exact(Scalar number) {
        return number.isZero()
                ? "0"
                : OldSpelling.of(number, root -> names.getOrDefault(root.tex(), root.tex()))
                        .tex(this::written);
    }

    private String written(Root root) {
        String tex = root.tex();
        return root.radicand() instanceof Gaussian && OldSpelling.length(tex) <= LONGEST_ROOT
                ? tex
                : names.computeIfAbsent(tex, key -> "\\rho_{" + (names.size() + 1) + "}");
    }
}
