package cosquare.input.binary;

import cosquare.algebra.work.Cancel;
import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.input.table.FoundMatrix;
import cosquare.input.table.Notes;
import java.util.Arrays;
import java.util.Map;

/** The arrays that SciPy's save_npz writes for one sparse matrix, in the layouts csr, csc, bsr, coo and dia. */
final class SparseArchive {
    private final Map<String, byte[]> arrays;
    private final NumpyFile data;
    private final int order;
    private final SparseCells cells;

    private SparseArchive(Map<String, byte[]> arrays, int order) {
        this.arrays = arrays;
        this.data = array(arrays, "data");
        this.order = order;
        this.cells = new SparseCells(order);
    }

    /** Also the same arrays saved by hand, which must not be taken for several matrices. */
    static boolean matches(Map<String, byte[]> arrays) {
        return arrays.containsKey("data")
                && arrays.containsKey("shape")
                && (arrays.containsKey("format") || arrays.containsKey("indptr"));
    }

    static FoundMatrix candidate(Map<String, byte[]> arrays, Notes notes) {
        byte[] format = arrays.get("format");
        if (format == null) {
            throw new Refusal(
                    "The sparse matrix does not say whether it is stored by rows or by columns. Save it with scipy.sparse.save_npz.");
        }
        String layout = NumpyFile.of(format).text();
        NumpyFile sizes = array(arrays, "shape");
        long[] shape = new long[Math.min(sizes.size(), 32)];
        Arrays.setAll(shape, k -> Math.max(0, (long) sizes.number(k)));
        return FoundMatrix.array("", shape, () -> new SparseArchive(arrays, (int) shape[0]).read(layout, notes));
    }

    private Entries read(String layout, Notes notes) {
        switch (layout) {
            case "csr", "csc" -> compressed(layout.equals("csc"), 1, 1);
            case "bsr" -> compressed(false, data.extent(1), data.extent(2));
            case "coo" -> coordinates();
            case "dia" -> diagonals();
            default -> throw new Refusal("The sparse layout “" + Entry.abridged(layout) + "” is not known.");
        }
        return data.noted(cells.entries(), notes);
    }

    private void compressed(boolean byColumn, int height, int width) {
        NumpyFile starts = array(arrays, "indptr");
        NumpyFile indices = array(arrays, "indices");
        if (height < 1 || width < 1 || starts.size() != order / height + 1) {
            throw damaged();
        }
        for (int line = 0; line < order / height; line++) {
            Cancel.check();
            if (starts.number(line) > starts.number(line + 1)) {
                throw damaged();
            }
            for (int k = (int) starts.number(line); k < starts.number(line + 1); k++) {
                for (int r = 0; r < height; r++) {
                    for (int c = 0; c < width; c++) {
                        double major = (double) line * height + r;
                        double minor = indices.number(k) * width + c;
                        Entry entry = data.entry(((long) k * height + r) * width + c);
                        cells.add(byColumn ? minor : major, byColumn ? major : minor, entry);
                    }
                }
            }
        }
    }

    private void coordinates() {
        boolean joined = arrays.containsKey("coords");
        NumpyFile rows = array(arrays, joined ? "coords" : "row");
        NumpyFile columns = array(arrays, joined ? "coords" : "col");
        for (int k = 0; k < data.size(); k++) {
            cells.add(rows.number(k), columns.number(joined ? (long) data.size() + k : k), data.entry(k));
        }
    }

    /** Each diagonal is stored by column, with padding where it leaves the matrix. */
    private void diagonals() {
        NumpyFile offsets = array(arrays, "offsets");
        int length = data.extent(1);
        for (int k = 0; k < offsets.size(); k++) {
            Cancel.check();
            for (int c = 0; c < Math.min(order, length); c++) {
                double r = c - offsets.number(k);
                if (r >= 0 && r < order) {
                    cells.add(r, c, data.entry((long) k * length + c));
                }
            }
        }
    }

    private static NumpyFile array(Map<String, byte[]> arrays, String name) {
        byte[] bytes = arrays.get(name);
        if (bytes == null) {
            throw damaged();
        }
        return NumpyFile.of(bytes);
    }

    private static Refusal damaged() {
        return new Refusal("The sparse matrix in the .npz file is damaged.");
    }
}
