package cosquare.input.entry;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The syntax tree of one entry. Brackets leave no node. */
public sealed interface Expression {
    /** Calls the visitor on this node and on all below it, from left to right. */
    default void visit(Consumer<Expression> visitor) {
        visitor.accept(this);
        if (this instanceof Call call) {
            call.argument().visit(visitor);
        } else if (this instanceof Binary binary) {
            binary.left().visit(visitor);
            binary.right().visit(visitor);
        }
    }

    /** The numbers in it, from left to right. */
    default List<Literal> literals() {
        List<Literal> literals = new ArrayList<>();
        visit(node -> {
            if (node instanceof Literal literal) {
                literals.add(literal);
            }
        });
        return literals;
    }

    /** Whether it is written as programs print numbers: a, bi or a ± bi. */
    default boolean isDecimal() {
        if (withoutSign() instanceof Binary binary) {
            return switch (binary.operator()) {
                case ADD, SUBTRACT ->
                    binary.left().isDecimal() && binary.right().isDecimal();
                case MULTIPLY -> binary.left().withoutSign() instanceof Literal && binary.right() == Constant.I;
                case DIVIDE, POWER, POLAR -> false;
            };
        }
        return withoutSign() instanceof Literal || withoutSign() == Constant.I;
    }

    /** What follows a leading minus, or this if there is none. */
    default Expression withoutSign() {
        return this instanceof Call call && call.function() == Function.NEGATE ? call.argument() : this;
    }

    /** An unsigned number: digits with at most one point, times a power of ten. */
    record Literal(String digits, int exponent) implements Expression {
        static Literal of(int value) {
            return new Literal(Integer.toString(value), 0);
        }

        public BigDecimal value() {
            return new BigDecimal(digits).scaleByPowerOfTen(exponent);
        }

        boolean isShortInteger() {
            return exponent == 0 && digits.length() < 10 && digits.indexOf('.') < 0;
        }

        /** The digits in a form that every language takes: 0.5 for .5, 1 for 1. and 7 for 007. */
        public String tidyDigits() {
            return new BigDecimal(digits).toPlainString();
        }

        /** Whether this looks like a printed double: a decimal point and 15 to 19 significant digits. */
        boolean isRounded() {
            if (digits.length() < 16 || digits.indexOf('.') < 0) {
                return false;
            }
            int significant = value().stripTrailingZeros().precision();
            return significant >= 15 && significant <= 19;
        }
    }

    enum Constant implements Expression {
        I,
        PI,
        E
    }

    /** One Latin or Greek letter, perhaps with a subscript: λ_1. */
    record Parameter(String name) implements Expression {}

    record Call(Function function, Expression argument) implements Expression {}

    record Binary(Operator operator, Expression left, Expression right) implements Expression {}

    /** Roots and logarithms take the principal branch. */
    enum Function {
        NEGATE,
        DEGREES,
        SQRT,
        EXP,
        LOG,
        SIN,
        COS,
        TAN,
        SINH,
        COSH,
        TANH,
        /** Real for a real number. */
        CBRT,
        CONJ,
        ABS
    }

    enum Operator {
        ADD,
        SUBTRACT,
        MULTIPLY,
        DIVIDE,
        POWER,
        /** r∠θ. */
        POLAR
    }
}
