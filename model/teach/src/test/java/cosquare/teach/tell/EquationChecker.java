package cosquare.teach.tell;

import static org.assertj.core.api.Assertions.assertThat;

import cosquare.algebra.matrix.DoubleMatrix;
import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Rounded;
import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Formula.Infix;
import cosquare.scene.formula.Formula.Prefixed;
import cosquare.scene.formula.Operator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Follows a story as a careful reader would. An equation defines its left side if that is a letter with no value yet in
 * this step; every other is evaluated, and fails if it is false or cannot be evaluated.
 */
final class EquationChecker {
    private static final Formula Z = Formula.of("z");
    private static final Matrix ANY_Z = Evaluation.number(new Rounded(0.7, 0.4));

    /** Letters whose values are known apart from the story's equations. */
    private final Map<Formula, Matrix> given = new HashMap<>();

    private final Map<Formula, Matrix> defined = new HashMap<>();
    private final Set<Formula> fresh = new HashSet<>();
    private final Set<Formula> rough = new HashSet<>();
    private List<Integer> sizes = List.of();
    private Matrix last = Evaluation.number(Gaussian.ZERO);
    private int checked;

    void startStep(Map<Formula, Matrix> letters, List<Integer> blockSizes) {
        given.clear();
        letters.forEach((letter, value) -> given.put(letter, DoubleMatrix.of(value)));
        sizes = blockSizes;
        fresh.clear();
    }

    int checked() {
        return checked;
    }

    /** Lines that are read together, so that a letter may be given after its use. */
    void check(List<Formula> lines) {
        List<Formula> statements =
                lines.stream().flatMap(EquationChecker::statements).toList();
        Predicate<Formula> givesNumbers = statement -> statement instanceof Infix infix
                && isLetter(infix.parts().get(0))
                && infix.parts()
                        .get(1)
                        .nodes()
                        .noneMatch(node -> node instanceof Formula.Letter letter
                                && (!letter.isNumber() || letter.name().equals("ρ"))
                                && !letter.name().equals("T"));
        statements.stream().filter(givesNumbers).forEach(this::check);
        statements.stream().filter(givesNumbers.negate()).forEach(this::check);
    }

    private static Stream<Formula> statements(Formula line) {
        Formula bare = line.bare();
        Operator.Level level = Compose.level(bare);
        if (bare instanceof Infix infix && level.compareTo(Operator.Level.RELATION) < 0) {
            return infix.parts().stream().flatMap(EquationChecker::statements);
        }
        return level == Operator.Level.RELATION ? Stream.of(bare) : Stream.empty();
    }

    private static boolean isLetter(Formula side) {
        Formula bare = side.bare();
        return bare instanceof Formula.Scripted scripted
                ? (scripted.above().isEmpty() || scripted.above().plain().equals("′"))
                        && isLetter(scripted.base())
                        && !scripted.base().plain().matches("[ΔΓ]")
                : bare instanceof Formula.Letter;
    }

    private void check(Formula statement) {
        List<Formula> sides =
                statement instanceof Infix infix ? infix.parts() : List.of(((Prefixed) statement).operand());
        List<Operator> operators =
                statement instanceof Infix infix ? infix.operators() : List.of(((Prefixed) statement).operator());
        Formula left = sides.get(0).bare();
        boolean assigns = operators.get(0) == Operator.GETS
                && (sides.size() > 2 || sides.get(1).bare() instanceof Formula.Fenced);
        if (!assigns
                && EnumSet.of(Operator.GETS, Operator.SWAPS, Operator.TO, Operator.MAPS_TO)
                        .contains(operators.get(0))) {
            return;
        }
        // With no vector in it, an equation that ends in z claims to hold for every z.
        boolean identity = (sides.get(sides.size() - 1).nodes().anyMatch(Z::equals) || !given.containsKey(Z))
                && statement
                        .nodes()
                        .noneMatch(node -> node instanceof Formula.Letter letter && "xysuv".contains(letter.name()))
                && !given.containsKey(Formula.of("q"));
        boolean[] rounded = {statement.isRounded() || operators.contains(Operator.APPROX)};
        Evaluation evaluation = new Evaluation(
                letter -> {
                    rounded[0] |= rough.contains(letter) && !given.containsKey(letter);
                    return letter.equals(Z) && identity
                            ? Optional.of(ANY_Z)
                            : Optional.ofNullable(given.getOrDefault(letter, defined.get(letter)));
                },
                sizes);
        try {
            boolean defines = statement instanceof Infix
                    && isLetter(left)
                    && !given.containsKey(left)
                    && operators.get(0).level() == Operator.Level.RELATION
                    && operators.get(0) != Operator.UNEQUAL
                    && operators.get(0) != Operator.GREATER
                    && (fresh.add(left) || assigns);
            Matrix value = statement instanceof Prefixed ? last : evaluation.of(sides.get(defines ? 1 : 0));
            if (defines) {
                defined.put(left, value);
                rough.remove(left);
                rough.addAll(rounded[0] ? Set.of(left) : Set.of());
            }
            int offset = sides.size() - operators.size();
            for (int k = defines ? 1 : 0; k < operators.size(); k++) {
                Matrix next = evaluation.of(sides.get(k + offset));
                Matrix gap = Evaluation.sum(value, next.scaled(Gaussian.of(-1)));
                boolean equal = Math.pow(2, gap.log2Max()) <= (rounded[0] ? 4e-3 : 1e-9) * evaluation.scale();
                boolean holds = switch (operators.get(k)) {
                    case EQUALS, APPROX -> equal;
                    case UNEQUAL -> !gap.mayBeZero();
                    case GREATER -> gap.get(0, 0).real() > 0;
                    case LESS -> gap.get(0, 0).real() < 0;
                    default -> throw new AssertionError("cannot evaluate " + operators.get(k));
                };
                assertThat(holds)
                        .as("side %d is %s, and the next is %s", k + 1, value.entries(), next.entries())
                        .isTrue();
                value = next;
                checked++;
            }
            last = value;
        } catch (AssertionError | RuntimeException e) {
            throw new AssertionError(statement.plain() + ": " + e.getMessage(), e);
        }
    }
}
