package cosquare.model;

import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.input.reading.MatrixReader;
import java.nio.file.Path;
import java.util.Map;

/** An immutable matrix to be reduced. Its entries are kept as they were written. */
public final class SquareMatrix {
    private final Entries entries;

    private SquareMatrix(Entries entries) {
        this.entries = entries;
    }

    /** From text in any notation that the command line reads, such as {@code [[1, 2], [0, sqrt(2)*i]]}. */
    public static SquareMatrix parse(String text) {
        return Boundary.cross(() -> new SquareMatrix(MatrixReader.read(text).entries()));
    }

    /** From a text, Matrix Market, .npy or .mat file. */
    public static SquareMatrix read(Path file) {
        return Boundary.cross(
                () -> new SquareMatrix(MatrixReader.read(file, null).entries()));
    }

    /** From a file that holds several matrices. */
    public static SquareMatrix read(Path file, String variable) {
        return Boundary.cross(
                () -> new SquareMatrix(MatrixReader.read(file, variable).entries()));
    }

    /** From rows of real and of imaginary parts. Each double stands for its shortest decimal. */
    public static SquareMatrix of(double[][] re, double[][] im) {
        return Boundary.cross(() -> {
            Entries.checkSquare(re.length, im.length);
            for (int r = 0; r < re.length; r++) {
                Entries.checkSquare(re.length, re[r].length);
                Entries.checkSquare(re.length, im[r].length);
            }
            return new SquareMatrix(Entries.of(re.length, (r, c) -> Entry.of(re[r][c], im[r][c])));
        });
    }

    /** The matrix with a value, written like an entry, in place of a letter. */
    public SquareMatrix with(String letter, String value) {
        return Boundary.cross(() -> new SquareMatrix(entries.with(Map.of(letter, Entry.of(value)))));
    }

    public int order() {
        return entries.order();
    }

    Entries entries() {
        return Boundary.cross(() -> {
            entries.checkValues();
            return entries;
        });
    }

    @Override
    public String toString() {
        return entries.texts().toString();
    }
}
