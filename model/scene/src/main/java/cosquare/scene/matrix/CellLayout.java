package cosquare.scene.matrix;

import cosquare.scene.figure.Pixel;
import cosquare.scene.figure.Rect;
import cosquare.scene.figure.Ruler;
import java.util.Arrays;
import java.util.List;

/** Where the cells of a matrix are, either as typeset entries or as the tiles of a heat map. */
public final class CellLayout {
    /** The rest of a longer entry is cut, with dots. All lengths here are in ems. */
    static final double WIDEST = 8.5;

    private static final double BRACKET = 0.5;
    private static final double PADDING = 0.8;

    private final double[] edges;
    private final double rowHeight;
    private final double font;
    private final Pixel corner;
    private final boolean typeset;

    private CellLayout(double[] edges, double rowHeight, double font, Pixel corner, boolean typeset) {
        this.edges = edges;
        this.rowHeight = rowHeight;
        this.font = font;
        this.corner = corner;
        this.typeset = typeset;
    }

    /** At font size 1, with room in each cell for its entry in any of some pictures of one size. */
    public static CellLayout typeset(List<MatrixPicture> pictures, double narrowest, Ruler ruler) {
        int size = pictures.get(0).size();
        double[] edges = new double[size + 1];
        double height = 1.75;
        for (int column = 0; column < size; column++) {
            double width = narrowest;
            for (MatrixPicture picture : pictures) {
                for (int row = 0; row < size; row++) {
                    Rect entry = ruler.measure(picture.entry(row, column));
                    width = Math.max(width, Math.min(entry.width(), WIDEST) + PADDING);
                    height = Math.max(height, Math.min(entry.height(), 2.4) + 0.55);
                }
            }
            edges[column + 1] = edges[column] + width;
        }
        return new CellLayout(edges, height, 1, new Pixel(0, 0), true);
    }

    /** Square tiles, with a side of 1 in all. */
    public static CellLayout tiles(int size) {
        double[] edges = new double[size + 1];
        Arrays.setAll(edges, index -> index / (double) size);
        return new CellLayout(edges, 1.0 / size, 1, new Pixel(0, 0), false);
    }

    /** The largest scale at which this grid, at scale 1, fits a space. */
    public double scaleToFit(double width, double height) {
        return Math.min(width / outer().width(), height / outer().height());
    }

    /** At another scale, which for a typeset grid is its font size, and centred on a point. */
    public CellLayout placed(double scale, Pixel centre) {
        Pixel topLeft = new Pixel(
                Math.round(centre.x() - scale * edges[size()] / 2),
                Math.round(centre.y() - scale * rowHeight * size() / 2));
        return new CellLayout(edges, rowHeight, scale, topLeft, typeset);
    }

    int size() {
        return edges.length - 1;
    }

    public boolean isTypeset() {
        return typeset;
    }

    public double font() {
        return font;
    }

    public Rect cell(int row, int column) {
        return cells(row, column, 1);
    }

    /** A square of cells, from its first. */
    Rect cells(int row, int column, int count) {
        return new Rect(
                corner.x() + font * edges[column],
                corner.y() + font * rowHeight * row,
                font * (edges[column + count] - edges[column]),
                font * rowHeight * count);
    }

    /** The cells with their brackets. */
    public Rect outer() {
        Rect inner = cells(0, 0, size());
        double side = typeset ? BRACKET * font : 0;
        return new Rect(inner.x() - side, inner.y() - side / 4, inner.width() + 2 * side, inner.height() + side / 2);
    }

    /** The row at a height, or the nearest. */
    public int row(double y) {
        return Math.max(0, Math.min(size() - 1, (int) ((y - corner.y()) / (font * rowHeight))));
    }

    /** The column at a position, or the nearest. */
    public int column(double x) {
        int found = Arrays.binarySearch(edges, (x - corner.x()) / font);
        return Math.max(0, Math.min(size() - 1, found >= 0 ? found : -found - 2));
    }
}
