package cosquare.scene.diagram;

import cosquare.scene.figure.Drawing;
import cosquare.scene.figure.Look;
import cosquare.scene.figure.Motion;
import cosquare.scene.figure.Pixel;
import cosquare.scene.figure.Rect;
import cosquare.scene.figure.Role;
import cosquare.scene.figure.Ruler;
import cosquare.scene.figure.Shape;
import cosquare.scene.figure.Space;
import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Operator;
import cosquare.scene.style.Ink;
import cosquare.solve.working.Arrangement.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * A table of pairings, with the basis vectors as its headings. Entries that have just changed are amber, and those that are
 * settled are blue. Numbers cross-fade, so no frame shows a value that the table never had.
 *
 * @param states shown one after another: for a move, the table before, after its column, and after its row
 */
public record PairingTable(List<Formula> headings, List<State> states) implements Diagram {
    private static final double LARGEST_FONT = 26;

    /** In ems. */
    private static final double PADDING = 0.9;

    private static final double HEADING = 1.7;

    /** An empty cell is a pairing that is not known yet. {@code footer} stands under the table, and may be empty. */
    public record State(List<List<Formula>> cells, Set<Position> changed, Set<Position> settled, Formula footer) {
        private Formula at(Position place) {
            return cells.get(place.row()).get(place.column());
        }
    }

    private State last() {
        return states.get(states.size() - 1);
    }

    @Override
    public PairingTable atRest() {
        return new PairingTable(headings, List.of(last()));
    }

    /** In ems: the width and height of a cell, and of the whole. */
    private record Sizes(double column, double row, double width, double height) {}

    private Sizes sizes(Ruler ruler) {
        List<Rect> boxes = states.stream()
                .flatMap(state -> state.cells.stream())
                .flatMap(List::stream)
                .distinct()
                .map(ruler::measure)
                .toList();
        double column = PADDING
                + Math.max(1.5, boxes.stream().mapToDouble(Rect::width).max().orElse(0));
        double row = Math.max(
                1.9, 0.5 + boxes.stream().mapToDouble(Rect::height).max().orElse(0));
        Rect footer = ruler.measure(last().footer);
        int n = headings.size();
        return new Sizes(
                column,
                row,
                Math.max(2 * HEADING + n * column, 0.8 * footer.width()),
                HEADING + n * row + (last().footer.isEmpty() ? 0.2 : 0.8 + 0.8 * footer.height()));
    }

    @Override
    public double usualHeight(Space space) {
        Sizes sizes = sizes(space.ruler());
        return sizes.height * Math.min(LARGEST_FONT * space.zoom(), space.width() / sizes.width);
    }

    @Override
    public double leastHeight(Space space) {
        return usualHeight(space) / 2;
    }

    @Override
    public Drawing draw(Space space, double progress) {
        Sizes sizes = sizes(space.ruler());
        int n = headings.size();
        double font = Math.min(
                LARGEST_FONT * space.zoom(),
                0.97 * Math.min(space.width() / sizes.width, space.height() / sizes.height));
        double left = (space.width() - n * sizes.column * font) / 2;
        double top = (space.height() - sizes.height * font) / 2 + HEADING * font;
        double position = progress * (states.size() - 1);
        int index = Math.min((int) position, Math.max(0, states.size() - 2));
        State before = states.get(index);
        State after = states.get(Math.min(index + 1, states.size() - 1));
        double way = Motion.between(position - index, 0.1, 0.85);
        List<Shape> shapes = new ArrayList<>();
        for (int r = 0; r < n; r++) {
            for (int c = 0; c < n; c++) {
                Position place = new Position(r, c);
                Rect cell = new Rect(
                        left + c * sizes.column * font,
                        top + r * sizes.row * font,
                        sizes.column * font,
                        sizes.row * font);
                double amber =
                        Motion.mix(isAmber(before, place) ? 1 : 0, isAmber(after, place) ? 1 : 0, Math.min(1, 3 * way));
                double blue =
                        Motion.mix(before.settled.contains(place) ? 1 : 0, after.settled.contains(place) ? 1 : 0, way);
                shapes.add(Shape.Box.filled(cell, Look.of(Ink.FOCUS, 0.28 * amber)));
                shapes.add(Shape.Box.filled(cell, Look.of(Ink.RAY, 0.18 * blue)));
                shapes.add(new Shape.Box(cell, 0, Shape.Paint.OUTLINED, 1, Look.of(Role.AXIS)));
                Fades.cross(
                        before.at(place),
                        after.at(place),
                        way,
                        (entry, opacity) -> shapes.add(
                                space.centred(entry, cell.centre(), font, cell.width(), Look.of(Ink.TEXT, opacity))));
            }
            double along = r + 0.5;
            for (Pixel centre : List.of(
                    new Pixel(left + along * sizes.column * font, top - 0.8 * font),
                    new Pixel(left - 0.9 * font, top + along * sizes.row * font))) {
                shapes.add(space.centred(headings.get(r), centre, 0.9 * font, HEADING * font, Look.of(Role.NOTE)));
            }
        }
        double bottom = top + n * sizes.row * font;
        Pixel foot = new Pixel(
                space.width() / 2,
                bottom + (0.7 + 0.4 * space.ruler().measure(last().footer).height()) * font);
        Fades.cross(
                before.footer,
                after.footer,
                way,
                (footer, opacity) ->
                        shapes.add(space.centred(footer, foot, 0.8 * font, space.width(), Look.of(Ink.TEXT, opacity))));
        return space.drawing(shapes);
    }

    private static boolean isAmber(State state, Position place) {
        return state.changed.contains(place) && !state.settled.contains(place);
    }

    @Override
    public String description() {
        return "The table of " + Compose.joined(Operator.COMMA, headings).plain() + ": "
                + Compose.matrix(last().cells).plain() + ". " + last().footer.plain();
    }
}
