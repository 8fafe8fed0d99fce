package cosquare.scene.matrix;

import cosquare.algebra.matrix.Matrix;
import cosquare.scene.figure.Shape;
import cosquare.scene.figure.Space;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Numbers;
import cosquare.scene.style.Ink;
import cosquare.scene.text.Sentence;
import cosquare.scene.typeset.Typesetter;
import cosquare.solve.form.Block;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** All that a picture needs of a square matrix. Building one reads it whole, so do that off the JavaFX thread. */
public final class MatrixPicture {
    /** Larger matrices are shown as heat maps. */
    public static final int TYPESET_LIMIT = 12;

    @FunctionalInterface
    public interface Cells {
        Formula entry(int row, int column);
    }

    /**
     * A diagonal block, ruled off from the others.
     *
     * @param blocks the positions in the canonical form of the blocks that come from it
     */
    public record Band(int size, Ink ink, Set<Integer> blocks) {
        /** One for each block of a form. */
        public static List<Band> of(List<Block> form) {
            return IntStream.range(0, form.size())
                    .mapToObj(k -> new Band(form.get(k).size(), Ink.of(form.get(k)), Set.of(k)))
                    .toList();
        }
    }

    private final int size;
    private final Cells cells;
    private final Heat heat;
    private final List<Formula> typeset = new ArrayList<>();
    private final List<Band> bands;
    private final int[] bandOf;

    /** The bands' sizes add up to the matrix's size, or there are none. */
    public MatrixPicture(int size, Cells cells, Heat.Magnitudes magnitudes, List<Band> bands) {
        this(size, cells, magnitudes, bands, TYPESET_LIMIT);
    }

    /** A heat map above the given size. */
    public MatrixPicture(int size, Cells cells, Heat.Magnitudes magnitudes, List<Band> bands, int limit) {
        this.size = size;
        this.cells = cells;
        this.heat = new Heat(size, magnitudes);
        this.bands = bands.isEmpty() ? List.of(new Band(size, Ink.TEXT, Set.of())) : List.copyOf(bands);
        this.bandOf = new int[size];
        for (int band = 0, index = 0; band < this.bands.size(); band++) {
            for (int k = 0; k < this.bands.get(band).size() && index < size; k++) {
                bandOf[index++] = band;
            }
        }
        for (int cell = 0; size <= limit && cell < size * size; cell++) {
            typeset.add(cells.entry(cell / size, cell % size));
        }
    }

    /** With its entries all exact, or all rounded. */
    public static MatrixPicture of(Matrix matrix, List<Band> bands) {
        boolean exact = Numbers.isExact(matrix);
        return of(matrix, (row, column) -> Numbers.number(matrix.get(row, column), exact), bands);
    }

    public static MatrixPicture of(Matrix matrix, Cells cells, List<Band> bands) {
        return new MatrixPicture(
                matrix.rows(), cells, (row, column) -> matrix.get(row, column).log2Abs() * Math.log(2), bands);
    }

    /** Typesets the entries now, so that showing them later costs nothing. */
    public MatrixPicture prepared() {
        typeset.forEach(Typesetter::outline);
        return this;
    }

    public int size() {
        return size;
    }

    public boolean isTypeset() {
        return typeset.size() == size * size;
    }

    public Formula entry(int row, int column) {
        return isTypeset() ? typeset.get(row * size + column) : cells.entry(row, column);
    }

    /** An entry and its place. */
    public Sentence describe(int row, int column) {
        return Sentence.of("Row ‹1›, column ‹2›: $‹3›$", row + 1, column + 1, entry(row, column));
    }

    /** Whether an entry is shrunk or cut to fit its cell. */
    public boolean isLong(int row, int column) {
        return Typesetter.outline(entry(row, column)).width() > CellLayout.WIDEST;
    }

    Heat heat() {
        return heat;
    }

    List<Band> bands() {
        return bands;
    }

    /** The first row of a band. */
    int start(int band) {
        return bands.subList(0, band).stream().mapToInt(Band::size).sum();
    }

    /** The position of the band that holds a row or a column. */
    int bandOf(int index) {
        return bandOf[index];
    }

    /** At rest in a grid, with the diagonal blocks of the selected blocks outlined. */
    public List<Shape> shapes(Space space, CellLayout grid) {
        List<Shape> shapes = new ArrayList<>();
        new ChangeShapes(new CellShapes(space, grid, 1, shapes)).add(MatrixChange.none(this, Formula.empty()), 1, 0);
        return shapes;
    }
}
