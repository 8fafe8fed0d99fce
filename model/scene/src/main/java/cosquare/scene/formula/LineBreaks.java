package cosquare.scene.formula;

import cosquare.scene.formula.Formula.Fenced;
import cosquare.scene.formula.Formula.Infix;
import cosquare.scene.formula.Formula.Prefixed;
import cosquare.scene.formula.Formula.Scripted;
import cosquare.scene.formula.Formula.Wrapped;
import cosquare.scene.formula.Operator.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Breaks a long formula into rows, at its loosest operators, and never inside a number or brackets. */
public final class LineBreaks {
    /** A left side that takes less of the width than this stays with its right side. */
    private static final double SHORT_SIDE = 0.18;

    /** A part, with the operator that joins it to the part before. */
    private record Piece(Operator operator, Formula part) {}

    private final double width;
    private final ToDoubleFunction<Formula> measure;
    private final List<Formula> rows = new ArrayList<>();
    private final List<Piece> row = new ArrayList<>();
    private double used;

    private LineBreaks(double width, ToDoubleFunction<Formula> measure) {
        this.width = width;
        this.measure = measure;
    }

    /** The rows, for printing only. One that has no place to break may be too wide. {@code measure} gives widths. */
    public static List<Formula> rows(Formula formula, double width, ToDoubleFunction<Formula> measure) {
        if (measure.applyAsDouble(formula) <= width) {
            return List.of(formula);
        }
        LineBreaks breaks = new LineBreaks(width, measure);
        breaks.add(new Piece(Operator.BESIDE, formula));
        breaks.endRow();
        return breaks.rows;
    }

    private void add(Piece piece) {
        double size = measure.applyAsDouble(joined(List.of(piece)));
        if (used + size > width) {
            boolean tooSoon = used < SHORT_SIDE * width;
            List<Piece> pieces = size > width || tooSoon ? split(piece) : List.of(piece);
            if (pieces.size() > 1) {
                pieces.forEach(this::add);
                return;
            }
            if (!row.isEmpty() && (!tooSoon || size <= width)) {
                boolean punctuation = piece.operator.level() == Level.LIST;
                if (punctuation && piece.operator != Operator.GAP) {
                    row.add(new Piece(
                            piece.operator == Operator.AND ? Operator.COMMA : piece.operator, Formula.empty()));
                }
                endRow();
                add(punctuation ? new Piece(Operator.BESIDE, piece.part) : piece);
                return;
            }
        }
        row.add(piece);
        used += size;
    }

    private void endRow() {
        rows.add(joined(row));
        row.clear();
        used = 0;
    }

    private static Formula joined(List<Piece> pieces) {
        List<Formula> parts = new ArrayList<>(pieces.stream().map(Piece::part).toList());
        List<Operator> operators =
                new ArrayList<>(pieces.stream().map(Piece::operator).toList());
        if (operators.get(0).latex.isEmpty()) {
            operators.remove(0);
        } else {
            parts.add(0, Formula.empty());
        }
        return operators.isEmpty() ? parts.get(0) : new Infix(List.copyOf(parts), List.copyOf(operators));
    }

    private static List<Piece> split(Piece piece) {
        List<Piece> pieces = new ArrayList<>();
        if (piece.part instanceof Wrapped wrapped) {
            split(new Piece(piece.operator, wrapped.part()))
                    .forEach(inner -> pieces.add(new Piece(inner.operator, wrapped.with(inner.part))));
        } else if (piece.part instanceof Prefixed prefixed) {
            pieces.addAll(split(new Piece(piece.operator, prefixed.operand())));
            pieces.set(0, new Piece(piece.operator, new Prefixed(prefixed.operator(), pieces.get(0).part)));
        } else if (piece.part instanceof Formula.Words words && !words.isEmpty()) {
            for (String word : words.text().split("(?<= )(?=\\S)", -1)) {
                pieces.add(new Piece(pieces.isEmpty() ? piece.operator : Operator.BESIDE, new Formula.Words(word)));
            }
        } else if (piece.part instanceof Infix infix) {
            List<Piece> run = new ArrayList<>(
                    List.of(new Piece(Operator.BESIDE, infix.parts().get(0))));
            Operator before = piece.operator;
            for (int k = 1; k < infix.parts().size(); k++) {
                Piece next =
                        new Piece(infix.operators().get(k - 1), infix.parts().get(k));
                if (mayBreak(infix.parts().get(k - 1), next)) {
                    pieces.add(new Piece(before, joined(run)));
                    run.clear();
                    before = next.operator;
                }
                run.add(run.isEmpty() ? new Piece(Operator.BESIDE, next.part) : next);
            }
            pieces.add(new Piece(before, joined(run)));
        } else {
            pieces.add(piece);
        }
        return pieces;
    }

    /** The sign between two plain numbers may be the middle of one, such as 2 + 3i. A product breaks between brackets. */
    private static boolean mayBreak(Formula before, Piece next) {
        return switch (next.operator.level()) {
            case SUM -> !isPlainNumber(before) || !isPlainNumber(next.part);
            case PRODUCT -> isBracketed(before) && isBracketed(next.part);
            default -> true;
        };
    }

    private static boolean isPlainNumber(Formula term) {
        return term.isNumber() && term.nodes().noneMatch(Fenced.class::isInstance);
    }

    private static boolean isBracketed(Formula factor) {
        return (factor.bare() instanceof Scripted power ? power.base() : factor.bare()) instanceof Fenced;
    }
}
