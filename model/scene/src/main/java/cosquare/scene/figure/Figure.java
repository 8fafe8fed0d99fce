package cosquare.scene.figure;

import java.util.List;
import java.util.stream.Stream;

/**
 * All that the plane shows besides its axes and unit circle.
 *
 * @param marks from back to front
 * @param description the same in plain words, for a reader who cannot see it
 */
public record Figure(List<Mark> marks, String description) {
    public static final Figure EMPTY = new Figure(List.of(), "The complex plane, with the unit circle.");

    public Figure {
        marks = List.copyOf(marks);
    }

    /** This figure with more marks behind its own. */
    public Figure over(List<Mark> background) {
        return new Figure(Stream.concat(background.stream(), marks.stream()).toList(), description);
    }

    public Figure withoutLabels() {
        return new Figure(
                marks.stream().filter(mark -> !(mark instanceof Mark.Label)).toList(), description);
    }

    /** Where the dots are. */
    public List<Point> points() {
        return marks.stream()
                .filter(Mark.Dot.class::isInstance)
                .map(mark -> ((Mark.Dot) mark).at())
                .toList();
    }

    /** The same part of the plane as in a view, on a page of that shape and of any size. */
    public Picture seenIn(Viewport view) {
        return new Picture() {
            @Override
            public Drawing draw(Space space, double progress) {
                return Drawing.of(Figure.this, view.scaled(space.width() / view.width()), space.zoom(), space.ruler());
            }

            @Override
            public String description() {
                return description;
            }
        };
    }
}
