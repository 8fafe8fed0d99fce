package cosquare.input.binary;

import cosquare.algebra.number.Scalar;
import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import java.util.Arrays;

/** A square matrix that is filled place by place. Entries at the same place add. */
final class SparseCells {
    private final int order;
    private final Entry[] cells;

    SparseCells(int order) {
        this.order = order;
        this.cells = new Entry[order * order];
        Arrays.fill(cells, Entry.ZERO);
    }

    /** Rows and columns count from 0. */
    void add(double row, double column, Entry entry) {
        if (!(row >= 0 && row < order && column >= 0 && column < order)) {
            throw new Refusal("The file is damaged: an entry lies outside the " + order + " × " + order + " matrix.");
        }
        int at = ((int) row) * order + (int) column;
        cells[at] = cells[at].equals(Entry.ZERO) ? entry : sum(cells[at], entry);
    }

    private static Entry sum(Entry a, Entry b) {
        if (a.problem().isPresent() || b.problem().isPresent()) {
            return a.problem().isPresent() ? a : b;
        }
        Scalar sum = a.value(0).add(b.value(0));
        double roundoff = Math.max(a.roundoff(), b.roundoff());
        return roundoff > 0 ? Entry.rounded(sum, roundoff) : Entry.of(sum);
    }

    Entries entries() {
        return Entries.of(order, (r, c) -> cells[r * order + c]);
    }
}
