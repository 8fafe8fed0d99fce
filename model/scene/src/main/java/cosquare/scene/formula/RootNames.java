package cosquare.scene.formula;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Writes numbers exactly, with the names ρ₁, ρ₂, … for nested or long roots. A root keeps its name for as long as this
 * object is used, and the caller prints the {@link #definitions} once. It is not for several threads.
 */
public final class RootNames {
    /** A root of more symbols is named. */
    private static final int LONGEST_ROOT = 7;

    /** A number is rounded after all if it has more symbols even with its roots named, or if one of them has. */
    private static final int LONGEST = 72;

    /** By the root. */
    private final Map<Formula, Formula> names = new LinkedHashMap<>();

    /** Whether {@link #number} writes it exactly. This holds for all that {@link Numbers} writes exactly, and for more. */
    public static boolean isExact(Scalar number) {
        if (Numbers.isExact(number) || number instanceof Gaussian || !Numbers.isWorthSpelling(number)) {
            return Numbers.isExact(number);
        }
        RootNames trial = new RootNames();
        return Spelling.length(trial.exact(number)) <= LONGEST
                && trial.names.keySet().stream().allMatch(root -> Spelling.length(root) <= LONGEST);
    }

    public static boolean isExact(Matrix matrix) {
        return matrix.isExact() && matrix.entries().stream().allMatch(RootNames::isExact);
    }

    public Formula number(Scalar number) {
        return isExact(number) ? exact(number) : Numbers.number(number, false);
    }

    /** The entries, row by row: all exact, or all rounded. */
    public List<List<Formula>> cells(Matrix matrix) {
        return isExact(matrix) ? Numbers.cells(matrix, this::exact) : Numbers.roundedCells(matrix);
    }

    /** An equation such as ρ₁ = ∜(2+√3) for each name so far. */
    public List<Formula> definitions() {
        return definitionsOf(name -> true);
    }

    /** Those of the names that stand in a formula. */
    public List<Formula> definitionsIn(Formula formula) {
        return definitionsOf(name -> formula.nodes().anyMatch(name::equals));
    }

    private List<Formula> definitionsOf(Predicate<Formula> wanted) {
        return names.entrySet().stream()
                .filter(entry -> wanted.test(entry.getValue()))
                .map(entry -> Compose.joined(Operator.EQUALS, entry.getValue(), entry.getKey()))
                .toList();
    }

    private Formula exact(Scalar number) {
        return number.isZero()
                ? Numbers.ZERO
                : Spelling.of(number, root -> names.getOrDefault(root, root)).written(this::written);
    }

    private Formula written(Formula root) {
        boolean nested = root.nodes().filter(Formula.Root.class::isInstance).count() > 1;
        return !nested && Spelling.length(root) <= LONGEST_ROOT
                ? root
                : names.computeIfAbsent(root, key -> Formula.of("\\rho_{‹1›}", names.size() + 1));
    }
}
