package cosquare.scene.formula;

import cosquare.algebra.matrix.Relation;
import cosquare.scene.formula.Formula.Accent;
import cosquare.scene.formula.Formula.Accented;
import cosquare.scene.formula.Formula.Applied;
import cosquare.scene.formula.Formula.Approximate;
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
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** Puts formulas together, with the brackets and signs that an author would write. */
public final class Compose {
    private Compose() {}

    /** The parts with one operator between each two. */
    public static Formula joined(Operator operator, List<? extends Formula> parts) {
        return parts.isEmpty() ? Formula.empty() : infix(parts, Collections.nCopies(parts.size() - 1, operator));
    }

    public static Formula joined(Operator operator, Formula... parts) {
        return joined(operator, List.of(parts));
    }

    /** Never with "+ −". The sum of nothing is 0. */
    public static Formula sum(List<? extends Formula> terms) {
        return terms.isEmpty() ? Numbers.ZERO : joined(Operator.PLUS, terms);
    }

    /** A number before a symbol: nothing for 1, and a sign for −1. */
    public static Formula times(Formula coefficient, Formula factor) {
        if (coefficient instanceof Prefixed signed && signed.operator() == Operator.MINUS) {
            return negated(times(signed.operand(), factor));
        }
        if (coefficient.bare().equals(Numbers.ONE)) {
            return coefficient.isRounded() ? new Approximate(factor) : factor;
        }
        return joined(Operator.JUXTAPOSED, coefficient, factor);
    }

    public static Formula negated(Formula operand) {
        return prefixed(Operator.MINUS, operand);
    }

    public static Formula prefixed(Operator operator, Formula operand) {
        boolean binds =
                operator.level().compareTo(Level.SUM) >= 0 && level(operand).compareTo(Level.SUM) <= 0;
        return operand instanceof Prefixed inner
                        && inner.operator() == Operator.APPROX
                        && operator.level() == Level.RELATION
                ? inner
                : new Prefixed(
                        operator == Operator.EQUALS && operand.isRounded() ? Operator.APPROX : operator,
                        binds ? bracketed(operand) : operand);
    }

    public static Formula bracketed(Formula inner) {
        return new Fenced(Fence.ROUND, inner);
    }

    public static Formula power(Formula base, Formula exponent) {
        return scripted(base, Formula.empty(), exponent);
    }

    public static Formula indexed(Formula base, Formula index) {
        return scripted(base, index, Formula.empty());
    }

    /** A letter for one of several things, counted from 0. One of a kind has no index. */
    public static Formula numbered(String letter, int position, int count) {
        return indexed(new Letter(letter), count == 1 ? Formula.empty() : Formula.of(position + 1L));
    }

    /** S* or Sᵀ. */
    public static Formula adjoint(Formula base, Relation relation) {
        return power(base, new Letter(relation == Relation.STAR ? "*" : "T"));
    }

    /** In square brackets. */
    public static Formula matrix(List<List<Formula>> cells) {
        return new Fenced(Fence.SQUARE, new Grid(cells, Set.of()));
    }

    static Formula scripted(Formula base, Formula below, Formula above) {
        if (below.isEmpty() && above.isEmpty()) {
            return base;
        } else if (base instanceof Wrapped wrapped) {
            return wrapped.with(scripted(wrapped.part(), below, above));
        } else if (base instanceof Scripted old
                && (below.isEmpty() ? old.above() : old.below()).isEmpty()
                && (below.isEmpty() || above.isEmpty())) {
            return new Scripted(
                    old.base(), below.isEmpty() ? old.below() : below, above.isEmpty() ? old.above() : above);
        }
        boolean compound = level(base) != Level.ATOM
                || base instanceof Scripted
                || base instanceof Fraction
                || base instanceof Root
                || base instanceof Applied;
        return new Scripted(compound ? bracketed(base) : base, below, above);
    }

    /** A bar over x₁ covers the letter alone. */
    static Formula accented(Accent accent, Formula base) {
        if (base instanceof Scripted scripted && scripted.above().isEmpty()) {
            return indexed(new Accented(accent, scripted.base()), scripted.below());
        }
        return base instanceof Wrapped wrapped
                ? wrapped.with(accented(accent, wrapped.part()))
                : new Accented(accent, base);
    }

    /** How loosely it is bound together. */
    public static Level level(Formula formula) {
        Formula bare = formula.bare();
        if (bare instanceof Prefixed prefixed) {
            return prefixed.operator().level();
        }
        return bare instanceof Infix infix ? infix.operators().get(0).level() : Level.ATOM;
    }

    /** The operators are of one level, and there is one fewer of them than of the parts. */
    static Formula infix(List<? extends Formula> parts, List<Operator> operators) {
        if (operators.isEmpty()) {
            return parts.get(0);
        }
        Level level = operators.get(0).level();
        if (level == Level.PRODUCT
                && parts.get(0) instanceof Prefixed signed
                && signed.operator().level() == Level.SUM) {
            List<Formula> unsigned = new ArrayList<>(parts);
            unsigned.set(0, signed.operand());
            return new Prefixed(signed.operator(), infix(unsigned, operators));
        }
        Row row = new Row(level);
        for (int k = 0; k < parts.size(); k++) {
            row.add(operators.get(Math.max(0, k - 1)), parts.get(k));
        }
        return new Infix(List.copyOf(row.parts), List.copyOf(row.operators));
    }

    private static Formula first(Formula formula) {
        Formula bare = formula.bare();
        if (bare instanceof Scripted scripted) {
            return first(scripted.base());
        }
        return bare instanceof Infix infix ? first(infix.parts().get(0)) : bare;
    }

    /** An infix node being filled from the left. */
    private static final class Row {
        private final Level level;
        private final List<Formula> parts = new ArrayList<>();
        private final List<Operator> operators = new ArrayList<>();

        Row(Level level) {
            this.level = level;
        }

        /** The operator of the first part is passed over. */
        void add(Operator operator, Formula part) {
            boolean leads = parts.isEmpty();
            int binding = level(part).compareTo(level);
            if (binding == 0 && part instanceof Infix inner && (leads || operator.isAssociative())) {
                for (int k = 0; k < inner.parts().size(); k++) {
                    add(
                            k == 0 ? operator : inner.operators().get(k - 1),
                            inner.parts().get(k));
                }
            } else if (!leads
                    && binding == 0
                    && part instanceof Prefixed signed
                    && (operator == Operator.PLUS || operator == Operator.EQUALS)) {
                put(signed.operator(), signed.operand());
            } else {
                boolean loose = binding < 0 || (binding == 0 && !leads && !operator.isAssociative());
                boolean signed = !leads && first(part) instanceof Prefixed;
                put(operator, level.compareTo(Level.RELATION) > 0 && (loose || signed) ? bracketed(part) : part);
            }
        }

        private void put(Operator operator, Formula part) {
            if (!parts.isEmpty()) {
                Formula before = parts.get(parts.size() - 1);
                boolean rounded = operator == Operator.EQUALS && (before.isRounded() || part.isRounded());
                boolean runsOn = operator == Operator.JUXTAPOSED
                        && (first(part) instanceof Digits || (first(part) instanceof Fraction && before.isNumber()));
                operators.add(rounded ? Operator.APPROX : runsOn ? Operator.DOT : operator);
            }
            parts.add(part);
        }
    }
}
