package cosquare.scene.formula;

import cosquare.scene.formula.Formula.Accented;
import cosquare.scene.formula.Formula.Applied;
import cosquare.scene.formula.Formula.Arrow;
import cosquare.scene.formula.Formula.Digits;
import cosquare.scene.formula.Formula.Fenced;
import cosquare.scene.formula.Formula.Fraction;
import cosquare.scene.formula.Formula.Grid;
import cosquare.scene.formula.Formula.Infix;
import cosquare.scene.formula.Formula.Letter;
import cosquare.scene.formula.Formula.Prefixed;
import cosquare.scene.formula.Formula.Root;
import cosquare.scene.formula.Formula.Scripted;
import cosquare.scene.formula.Formula.Wrapped;
import cosquare.scene.formula.Operator.Level;
import java.util.List;
import java.util.stream.IntStream;

/** Estimates, a little generously, the points that a formula takes in 10 pt Computer Modern. It needs no fonts. */
public enum Extent {
    /** On a line of its own, where fractions are full size. */
    DISPLAY,
    /** In a sentence, a label or an entry of a matrix. */
    TEXT,
    SCRIPT;

    private static final double SHRUNK = 0.8;

    public double width(Formula wrapped) {
        Formula formula = wrapped.bare();
        if (formula instanceof Letter letter) {
            char c = letter.name().charAt(0);
            return "⋯…".indexOf(c) >= 0
                    ? 16
                    : "it.".indexOf(c) >= 0 ? 3.6 : Character.isUpperCase(c) || c == '∞' ? 9 : 6;
        } else if (formula instanceof Digits digits) {
            return 5 * digits.text().length() - (digits.text().contains(".") ? 1.4 : 0);
        } else if (formula instanceof Formula.Words words) {
            return 4.7 * words.text().length();
        } else if (formula instanceof Prefixed prefixed) {
            return (prefixed.operator().level() == Level.RELATION ? 11 : 7.8) + width(prefixed.operand());
        } else if (formula instanceof Infix infix) {
            return infix.parts().stream().mapToDouble(this::width).sum()
                    + infix.operators().stream().mapToDouble(this::width).sum();
        } else if (formula instanceof Fraction fraction) {
            Extent inner = this == DISPLAY ? TEXT : SCRIPT;
            return (this == DISPLAY ? 1 : SHRUNK)
                            * Math.max(inner.width(fraction.above()), inner.width(fraction.below()))
                    + 2.4;
        } else if (formula instanceof Root root) {
            return (root.index() == 2 ? 9 : 11) + width(root.radicand());
        } else if (formula instanceof Scripted scripted) {
            return width(scripted.base())
                    + SHRUNK * Math.max(SCRIPT.width(scripted.below()), SCRIPT.width(scripted.above()))
                    + 0.5;
        } else if (formula instanceof Accented accented) {
            return width(accented.base());
        } else if (formula instanceof Fenced fenced) {
            return 9.2 + (!fenced.isTall() ? 0 : this == DISPLAY ? 8 : 3.4) + width(fenced.inner());
        } else if (formula instanceof Applied applied) {
            return 5 * applied.function().length() + 3.3 + width(applied.argument());
        } else if (formula instanceof Grid grid) {
            return IntStream.range(0, grid.rows().get(0).size())
                    .mapToDouble(c -> 10
                            + grid.rows().stream()
                                    .mapToDouble(row -> TEXT.width(row.get(c)))
                                    .max()
                                    .orElse(0))
                    .sum();
        }
        return 16 + SHRUNK * SCRIPT.width(((Arrow) formula).label());
    }

    private double width(Operator operator) {
        return switch (operator) {
            case BESIDE, JUXTAPOSED -> 0;
            case COMMA, SLASH -> 5;
            case SEMICOLON, COLON, DOT -> 9;
            case GAP -> 10;
            case AND, TO, MAPS_TO, GETS, SWAPS, SKEW_SUM -> 16;
            default -> this == SCRIPT ? 7.8 : 13.4;
        };
    }

    /** Of a line in a display, and otherwise from the lowest ink to the highest. */
    public double height(Formula formula) {
        double grids = formula.nodes()
                .mapToDouble(node -> node instanceof Grid grid
                        ? grid.rows().size()
                                * (grid.rows().stream().flatMap(List::stream).anyMatch(Formula::isTall) ? 16 : 12)
                        : 0)
                .max()
                .orElse(0);
        boolean fraction = formula.nodes().anyMatch(Fraction.class::isInstance);
        if (this == DISPLAY) {
            return Math.max(grids, fraction ? 24 : 12);
        }
        boolean low = formula.nodes()
                .allMatch(node -> node instanceof Digits
                        || node instanceof Prefixed
                        || node instanceof Infix
                        || node instanceof Wrapped
                        || node.equals(Numbers.I));
        return Math.max(
                grids, !fraction ? (low ? 7 : 10.5) : formula.nodes().anyMatch(Root.class::isInstance) ? 14 : 12.5);
    }
}
