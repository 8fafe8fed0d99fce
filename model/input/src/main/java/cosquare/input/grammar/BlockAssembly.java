package cosquare.input.grammar;

import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Limits;
import cosquare.input.table.CellTable;
import cosquare.input.table.Notes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** From a table to its value. Its cells may name numbers, or be matrices; 0 and I then take the size that fits. */
final class BlockAssembly {
    private final List<List<String>> cells;
    private final MatrixExpression formula;
    private final Map<List<Integer>, CellGrid> blocks;

    private BlockAssembly(List<List<String>> cells, Map<List<Integer>, CellGrid> blocks, MatrixExpression formula) {
        this.cells = cells;
        this.blocks = blocks;
        this.formula = formula;
    }

    static CellGrid assembled(CellTable table, MatrixExpression formula) {
        List<List<String>> rows = table.rows();
        Limits.checkOrder(
                Math.max(rows.size(), rows.stream().mapToInt(List::size).max().orElse(0)));
        Map<List<Integer>, CellGrid> blocks = new HashMap<>();
        Set<String> worded = new LinkedHashSet<>();
        for (int r = 0; r < rows.size(); r++) {
            for (int c = 0; c < rows.get(r).size(); c++) {
                String cell = rows.get(r).get(c);
                if (formula.scope.conventions.numpy() && cell.contains("//")) {
                    throw new Refusal(
                            "In Python, // rounds down, as in " + Notes.quoted(cell) + ". Write / for a fraction.");
                }
                CellGrid block = !hasName(cell) || worded.contains(cell) || cell.length() > Limits.LENGTH
                        ? null
                        : formula.block(cell);
                if (block != null) {
                    blocks.put(List.of(r, c), block);
                } else if (hasName(cell)) {
                    worded.add(cell);
                }
            }
        }
        if (!blocks.isEmpty()) {
            CellGrid whole = new BlockAssembly(rows, blocks, formula).joined();
            return table.flipped() ? formula.algebra.transpose(whole) : whole;
        }
        int width = rows.isEmpty() ? 0 : rows.get(0).size();
        if (width == 0 || rows.stream().anyMatch(row -> row.size() != width)) {
            Entries.checkSquare(rows);
            throw new Refusal("The matrix is empty.");
        }
        Map<String, String> substituted = new HashMap<>();
        worded.forEach(cell -> substituted.put(cell, formula.number(cell).text()));
        ConstantLetters.check(rows, worded.stream().map(substituted::get).toList(), formula);
        Entries.Cells<CellValue> terms = (r, c) -> {
            String cell = table.flipped() ? rows.get(c).get(r) : rows.get(r).get(c);
            return new CellValue(table.rewrite().apply(substituted.getOrDefault(cell, cell)));
        };
        return table.flipped()
                ? new CellGrid(width, rows.size(), terms, false)
                : new CellGrid(rows.size(), width, terms, false);
    }

    /** False for the numbers that programs print, so that a large table costs little. */
    private static boolean hasName(String cell) {
        for (int k = 0; k < cell.length(); k++) {
            char c = cell.charAt(k);
            boolean afterDigit = k > 0 && (Character.isDigit(cell.charAt(k - 1)) || cell.charAt(k - 1) == '.');
            if (afterDigit && (c == 'i' || c == 'j')) {
                k += cell.startsWith("im", k) ? 1 : 0;
            } else if (c > '9' && !(afterDigit && (c == 'e' || c == 'E') && k + 1 < cell.length())) {
                return true;
            }
        }
        return false;
    }

    private CellGrid joined() {
        List<CellGrid> bands = new ArrayList<>();
        for (int r = 0; r < cells.size(); r++) {
            List<CellGrid> band = new ArrayList<>();
            for (int c = 0; c < cells.get(r).size(); c++) {
                CellGrid block = blocks.get(List.of(r, c));
                band.add(block != null ? block : fitted(r, c));
            }
            if (band.isEmpty()) {
                throw new Refusal("Row " + (r + 1) + " is empty.");
            }
            bands.add(formula.algebra.sideBySide(band));
        }
        return formula.algebra.stacked(bands);
    }

    private CellGrid fitted(int r, int c) {
        String cell = cells.get(r).get(c);
        boolean regular =
                cells.stream().allMatch(row -> row.size() == cells.get(0).size());
        int height = extent(0, r);
        int width = regular ? extent(1, c) : 0;
        CellValue identity = formula.identityFactor(cell);
        if (identity != null && identityOrder(r, c) > 0) {
            formula.notes.add("Read I as the identity matrix.");
            return formula.algebra.identity(identityOrder(r, c), identity);
        }
        CellValue number = cell.equals("O") ? CellValue.ZERO : formula.number(cell);
        if (number.isZero() && regular) {
            // Where no block of its row or column shows a size, the diagonal blocks are square.
            return formula.algebra.grid(
                    Math.max(1, height > 0 ? height : implied(0, r)),
                    Math.max(1, width > 0 ? width : implied(1, c)),
                    (row, column) -> CellValue.ZERO);
        }
        if (identity != null || height > 1 || width > 1) {
            throw new Refusal("Row " + (r + 1) + ", column " + (c + 1) + ": " + Notes.quoted(cell)
                    + " stands among blocks, but has no size. Write a multiple of the identity as in 2*eye(3).");
        }
        return CellGrid.of(number);
    }

    /** From the blocks in its row or column, or else from the diagonal blocks, which are square; 0 if none shows it. */
    private int identityOrder(int r, int c) {
        int shown = Math.max(extent(0, r), extent(1, c));
        return shown > 0 ? shown : Math.max(extent(1, r), extent(0, c));
    }

    /** The height of a row of blocks (axis 0) or the width of a column (axis 1), or 0 if no block shows it. */
    private int extent(int axis, int index) {
        formula.scope.arithmetic.spend(blocks.size());
        return blocks.entrySet().stream()
                .filter(block -> block.getKey().get(axis) == index)
                .mapToInt(block ->
                        axis == 0 ? block.getValue().rows() : block.getValue().columns())
                .max()
                .orElse(0);
    }

    /** The size that an I in this row or column has; else 1 if it holds a number; else that of its diagonal block. */
    private int implied(int axis, int index) {
        int length = axis == 0 ? cells.get(index).size() : cells.size();
        formula.scope.arithmetic.spend(length);
        for (int k = 0; k < length; k++) {
            String cell = axis == 0 ? cells.get(index).get(k) : cells.get(k).get(index);
            if (!cell.equals("0") && !cell.equals("O")) {
                return formula.identityFactor(cell) != null
                        ? (axis == 0 ? identityOrder(index, k) : identityOrder(k, index))
                        : 1;
            }
        }
        return extent(1 - axis, index);
    }
}
