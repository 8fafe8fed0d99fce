package cosquare.scene.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Places the names of a chart's areas and curves: in a key to the right of the frame, or where no line or other text runs. */
final class ChartLabels {
    private final Rect frame;
    private final Rect page;
    private final double size;
    private final Ruler ruler;
    private final List<Rect> taken = new ArrayList<>();
    private final List<List<Pixel>> lines;
    private double keyTop;

    /** {@code lines} are to be kept clear of. */
    ChartLabels(Rect frame, Rect page, double size, Ruler ruler, List<List<Pixel>> lines) {
        this.frame = frame;
        this.page = page;
        this.size = size;
        this.ruler = ruler;
        this.lines = lines;
        keyTop = frame.y();
    }

    List<Shape> place(Chart.Label label, List<Pixel> anchors) {
        Rect measured = ruler.measure(label.formula());
        double width = size * measured.width();
        double height = size * measured.height();
        // A word beside one line could be taken for the name of another, so the key comes first for lines and dots.
        List<Shape> keyed = label.named() == Chart.Named.AREA ? List.of() : key(label, width, height);
        if (!keyed.isEmpty()) {
            return keyed;
        }
        Optional<Rect> box = anchors.stream()
                .flatMap(
                        anchor -> label.named() != Chart.Named.AREA ? around(anchor, width, height) : Stream.of(anchor))
                .map(centre -> Rect.around(centre, width, height))
                .filter(this::isFree)
                .findFirst();
        box.ifPresent(taken::add);
        return box.map(found -> List.<Shape>of(new Shape.Text(found, label.formula(), size, label.look())))
                .orElseGet(() -> key(label, width, height));
    }

    /** Centres that bring a corner or a side of the label up to the anchor. */
    private Stream<Pixel> around(Pixel anchor, double width, double height) {
        return IntStream.of(0, 2, 6, 8, 1, 7, 3, 5).mapToObj(k -> {
            double gap = size * (k % 2 == 0 ? 0.3 : 0.6);
            return new Pixel(
                    anchor.x() + (k / 3 - 1) * (width / 2 + gap), anchor.y() + (k % 3 - 1) * (height / 2 + gap));
        });
    }

    private boolean isFree(Rect box) {
        Rect clear = box.grown(size / 6);
        return frame.contains(clear)
                && taken.stream().noneMatch(clear.grown(size / 4)::overlaps)
                && lines.stream()
                        .allMatch(line -> IntStream.range(1, line.size())
                                .allMatch(k ->
                                        clear.clip(line.get(k - 1), line.get(k)).isEmpty()));
    }

    private List<Shape> key(Chart.Label label, double width, double height) {
        double left = frame.right() + size;
        double middle = keyTop + 0.7 * size;
        Rect box = new Rect(left + 1.9 * size, middle - height / 2, width, height);
        if (!page.contains(box) || box.bottom() > frame.bottom() - size) {
            return List.of();
        }
        keyTop += 1.5 * size;
        double half = 0.4 * size;
        double right = left + 1.5 * size;
        Shape sample = switch (label.named()) {
            case CURVE ->
                new Shape.Polyline(
                        List.of(new Pixel(left, middle), new Pixel(right, middle)),
                        label.look().role().width() * size / ChartLayout.SMALL,
                        label.look());
            case DOT ->
                new Shape.Circle(
                        new Pixel((left + right) / 2, middle), 0.3 * size, Shape.Paint.FILLED, 0, label.look());
            case AREA ->
                Shape.Box.filled(
                        new Rect(left, middle - half, right - left, 2 * half),
                        label.look().faded(0.25));
        };
        return List.of(sample, new Shape.Text(box, label.formula(), size, label.look()));
    }
}
