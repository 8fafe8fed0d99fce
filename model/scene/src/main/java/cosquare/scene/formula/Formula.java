package cosquare.scene.formula;

import com.google.errorprone.annotations.CompileTimeConstant;
import cosquare.scene.style.Ink;
import cosquare.scene.style.Key;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Mathematics to be shown. Every bracket that is printed is a node, so a printer needs no rules of precedence. */
public sealed interface Formula {
    /** One symbol that is not an operator, in Unicode: x, λ, ∞, ⋯, or the * of an adjoint. */
    record Letter(String name) implements Formula {}

    /** A whole or decimal number with no sign. */
    record Digits(String text) implements Formula {}

    /** Upright text. It is anyone's, and each printer escapes it. */
    record Words(String text) implements Formula {}

    /** An operator with nothing on its left: −x, or ≈ 1.414. */
    record Prefixed(Operator operator, Formula operand) implements Formula {}

    /** Parts with an operator between each two: a list, an equation, a sum or a product. {@link Compose} makes them. */
    record Infix(List<Formula> parts, List<Operator> operators) implements Formula {}

    record Fraction(Formula above, Formula below) implements Formula {}

    record Root(Formula radicand, int index) implements Formula {}

    record Scripted(Formula base, Formula below, Formula above) implements Formula {}

    record Accented(Accent accent, Formula base) implements Formula {}

    record Fenced(Fence fence, Formula inner) implements Formula {}

    /** A function with a name, such as det or Re. */
    record Applied(String function, Formula argument) implements Formula {}

    /** Rows of entries with no brackets. A rule is drawn before each row and column whose index is in {@code rules}. */
    record Grid(List<List<Formula>> rows, Set<Integer> rules) implements Formula {}

    /** A long arrow, under the name of what it does. */
    record Arrow(Formula label) implements Formula {}

    /** A part with a property that does not change how it is read. */
    sealed interface Wrapped extends Formula {
        Formula part();

        Formula with(Formula other);
    }

    /** A part that keeps its identity from beat to beat, so that it can move and light up. */
    record Keyed(Key key, Formula part) implements Wrapped {
        @Override
        public Formula with(Formula other) {
            return new Keyed(key, other);
        }
    }

    /** A part in the colour that its subject has on the plane. */
    record Inked(Ink ink, Formula part) implements Wrapped {
        @Override
        public Formula with(Formula other) {
            return new Inked(ink, other);
        }
    }

    /** A number that was rounded. An = beside a side that holds one becomes ≈. */
    record Approximate(Formula part) implements Wrapped {
        @Override
        public Formula with(Formula other) {
            return new Approximate(other);
        }
    }

    enum Accent {
        BAR,
        HAT
    }

    /**
     * Reads a template in the notation of {@link FormulaReader}, with ‹1›, ‹2›, … for the fillers. The template is a
     * constant, so that no code can read LaTeX that other code wrote.
     */
    static Formula of(@CompileTimeConstant String template, Object... fillers) {
        return FormulaReader.read(template, Fillers.of(fillers));
    }

    /** Nothing: an absent script, or the missing side of an operator. */
    static Formula empty() {
        return new Words("");
    }

    static Formula of(long number) {
        return number < 0 ? Compose.negated(of(-number)) : new Digits(Long.toString(number));
    }

    /** For math mode, in the part of amsmath and amssymb that the screen also typesets. */
    default String latex() {
        return LatexPrinter.print(this, (wrapped, latex) -> latex);
    }

    /** Unicode text on one line, for terminals, tooltips and screen readers. */
    default String plain() {
        return PlainPrinter.print(this);
    }

    /** The content of a {@code math} element. */
    default String mathMl() {
        return MathMlPrinter.print(this);
    }

    default boolean isEmpty() {
        return this instanceof Words words && words.text.isEmpty();
    }

    default Formula keyed(Key key) {
        return new Keyed(key, this);
    }

    default Formula inked(Ink ink) {
        return ink == Ink.TEXT ? this : new Inked(ink, this);
    }

    /** With ≈ before it, if it holds a rounded number and has no relation of its own to say so. */
    default Formula marked() {
        return isRounded() && Compose.level(this).compareTo(Operator.Level.RELATION) > 0
                ? new Prefixed(Operator.APPROX, this)
                : this;
    }

    default boolean isRounded() {
        return nodes().anyMatch(Approximate.class::isInstance);
    }

    /** Whether it is written with digits, i, π, e and named roots alone. Such a part is never broken across lines. */
    default boolean isNumber() {
        return nodes().allMatch(node -> node instanceof Letter letter
                ? "iπeρ°".contains(letter.name())
                : !(node instanceof Grid) && (node.isEmpty() || !(node instanceof Words)));
    }

    /** Whether it holds a fraction or a grid, so that brackets about it must grow. */
    default boolean isTall() {
        return nodes().anyMatch(node -> node instanceof Fraction || node instanceof Grid);
    }

    /** Without the keys, inks and marks of rounding that are round it. */
    default Formula bare() {
        return this instanceof Wrapped wrapped ? wrapped.part().bare() : this;
    }

    /** This node and all below it, in the order of reading. */
    default Stream<Formula> nodes() {
        List<Formula> all = new ArrayList<>();
        collect(this, all);
        return all.stream();
    }

    private static void collect(Formula node, List<Formula> all) {
        all.add(node);
        children(node).forEach(child -> collect(child, all));
    }

    private static List<Formula> children(Formula node) {
        if (node instanceof Infix infix) {
            return infix.parts;
        } else if (node instanceof Prefixed prefixed) {
            return List.of(prefixed.operand);
        } else if (node instanceof Wrapped wrapped) {
            return List.of(wrapped.part());
        } else if (node instanceof Fraction fraction) {
            return List.of(fraction.above, fraction.below);
        } else if (node instanceof Root root) {
            return List.of(root.radicand);
        } else if (node instanceof Scripted scripted) {
            return List.of(scripted.base, scripted.below, scripted.above);
        } else if (node instanceof Accented accented) {
            return List.of(accented.base);
        } else if (node instanceof Fenced fenced) {
            return List.of(fenced.inner);
        } else if (node instanceof Applied applied) {
            return List.of(applied.argument);
        } else if (node instanceof Grid grid) {
            return grid.rows.stream().flatMap(List::stream).toList();
        }
        return node instanceof Arrow arrow ? List.of(arrow.label) : List.of();
    }
}
