package cosquare.views.tex;

import cosquare.scene.style.Ink;

import cosquare.scene.figure.Motion;
import cosquare.scene.formula.PlainText;
import cosquare.scene.typeset.Outline;
import cosquare.scene.typeset.Typesetter;
import cosquare.teach.story.Line;
import cosquare.views.theme.Appearance;
import cosquare.views.theme.Surface;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.scene.AccessibleRole;
import javafx.scene.Group;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.shape.Rectangle;

/**
 * The displayed lines of a step. They wrap between their pieces, are set as large as the room allows, and come in one
 * after another.
 */
public final class LinesView extends Surface {
    private static final double MARGIN = 4;
    private static final double LARGEST = 22;
    private static final double USUAL = 18;
    private static final double SMALLEST = 13;

    /** In ems: between pieces, between the rows of a wrapped line, and between lines. */
    private static final double SPACE = 0.28;

    private static final double ROW_GAP = 0.3;
    private static final double LINE_GAP = 0.7;

    /** Pieces side by side. Sizes are in ems. */
    private record Row(int line, List<Line.Piece> pieces, double width, double ascent, double descent) {
        Row and(Line.Piece piece) {
            Outline outline = Typesetter.outline(piece.tex());
            return new Row(
                    line,
                    Stream.concat(pieces.stream(), Stream.of(piece)).toList(),
                    width + (pieces.isEmpty() ? 0 : SPACE) + outline.width(),
                    Math.max(ascent, outline.ascent()),
                    Math.max(descent, outline.height() - outline.ascent()));
        }
    }

    private final double scale;
    private List<Line> lines = List.of();
    private double progress = 1;

    /** One over each row. */
    private final List<Veil> veils = new ArrayList<>();

    private final Group cover = new Group();

    private record Veil(int line, Rectangle paper) {}

    /** {@code scale} is 1 for a step's own lines, and less for an aside. */
    public LinesView(Appearance appearance, double scale) {
        super(appearance);
        this.scale = scale;
        cover.setManaged(false);
        getChildren().add(cover);
        setAccessibleRole(AccessibleRole.TEXT);
    }

    /** Cuts long pieces and typesets all, so that showing them later costs nothing. */
    public static List<Line> prepared(List<Line> lines) {
        return lines.stream()
                .map(line -> new Line(line.pieces().stream()
                        .flatMap(piece ->
                                FormulaView.pieces(piece.tex()).stream().map(tex -> new Line.Piece(tex, piece.ink())))
                        .toList()))
                .toList();
    }

    public void show(List<Line> next) {
        lines = next;
        setAccessibleText(next.stream().map(line -> PlainText.of(line.tex())).collect(Collectors.joining(". ")));
        reshape();
    }

    public void setProgress(double next) {
        if (next != progress) {
            progress = next;
            unveil();
        }
    }

    private List<Row> rows(double ems) {
        List<Row> rows = new ArrayList<>();
        for (int index = 0; index < lines.size(); index++) {
            Row empty = new Row(index, List.of(), 0, 0, 0);
            Row row = empty;
            for (Line.Piece piece : lines.get(index).pieces()) {
                if (!row.pieces.isEmpty() && row.and(piece).width > ems) {
                    rows.add(row);
                    row = empty;
                }
                row = row.and(piece);
            }
            rows.add(row);
        }
        return rows;
    }

    private static double gapAbove(List<Row> rows, int index) {
        return index > 0 && rows.get(index - 1).line == rows.get(index).line ? ROW_GAP : LINE_GAP;
    }

    private double height(double width, double font) {
        List<Row> rows = rows(width / font);
        return font
                * (0.3
                        + IntStream.range(0, rows.size())
                                .mapToDouble(k -> gapAbove(rows, k) + rows.get(k).ascent + rows.get(k).descent)
                                .sum());
    }

    private double font(double points) {
        return points * scale * appearance.zoom();
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computeMinHeight(double width) {
        return height(
                (width < 0 ? getWidth() : width) - 2 * MARGIN,
                font(SMALLEST) / Math.sqrt(Math.max(1, appearance.zoom())));
    }

    @Override
    protected double computePrefHeight(double width) {
        return height((width < 0 ? getWidth() : width) - 2 * MARGIN, font(USUAL));
    }

    @Override
    protected void paint(GraphicsContext g, double width, double height) {
        paintWithin(g, width - 2 * MARGIN, height);
    }

    private void paintWithin(GraphicsContext g, double width, double height) {
        double font = font(LARGEST);
        // A line is kept whole, if that costs little size.
        while (font > font(USUAL)
                && rows(width / font).size() > rows(width / font(USUAL)).size()) {
            font *= 0.97;
        }
        while (font > 6 && height(width, font) > height + 0.5) {
            font *= 0.97;
        }
        List<Row> rows = rows(width / font);
        double y = 0;
        veils.clear();
        for (int k = 0; k < rows.size(); k++) {
            Row row = rows.get(k);
            double top = Math.floor(y + font * gapAbove(rows, k) / 2);
            y += font * (gapAbove(rows, k) + row.ascent);
            double size = Math.min(font, width / Math.max(row.width, 1));
            double x = MARGIN + (width - size * row.width) / 2;

            for (Line.Piece piece : row.pieces) {
                Outline outline = Typesetter.outline(piece.tex());
                g.setFill(appearance.color(piece.ink()));
                outline.fill(g, x, y, size);
                x += size * (outline.width() + SPACE);
            }
            y += font * row.descent;
            double bottom = k + 1 == rows.size()
                    ? Math.min(height, y + font)
                    : Math.floor(y + font * gapAbove(rows, k + 1) / 2);
            Rectangle paper = new Rectangle(0, top, getWidth(), bottom - top);
            paper.setFill(appearance.color(Ink.PAPER));
            veils.add(new Veil(row.line, paper));
        }
        cover.getChildren().setAll(veils.stream().map(Veil::paper).toList());
        unveil();
    }

    /** The lines come out from under veils of paper, so that a frame changes only the strip that is fading. */
    private void unveil() {
        for (Veil veil : veils) {
            double shown = veil.line == 0 ? 1 : Motion.inTurn(1.4 * progress, veil.line, lines.size());
            veil.paper.setOpacity(1 - shown);
        }
    }
}
