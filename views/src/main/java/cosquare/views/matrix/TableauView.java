package cosquare.views.matrix;

import cosquare.scene.figure.Pixel;
import cosquare.scene.figure.Rect;
import cosquare.scene.matrix.Table;
import cosquare.solve.working.Arrangement;
import cosquare.views.tex.PictureView;
import cosquare.views.theme.Appearance;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** Shows adj(S) A S and S, whose columns can be picked up. */
public final class TableauView extends PictureView {
    private Optional<Table> table = Optional.empty();

    public TableauView(Appearance appearance) {
        super(appearance);
    }

    /** With rings about some entries of adj(S) A S. */
    public void show(Table next, Set<Arrangement.Position> ringed) {
        table = Optional.of(next.marked(ringed, List.of()));
        table.ifPresent(this::show);
    }

    /** Shades the column that is being dragged and the one under it, or with no columns, none. */
    public void hold(List<Integer> columns) {
        table.ifPresent(shown -> show(shown.marked(shown.ringed(), columns)));
    }

    /** The column at a point of either matrix or its heading. */
    public OptionalInt columnAt(double x, double y) {
        return table.map(shown -> shown.columnAt(space(), new Pixel(x, y))).orElse(OptionalInt.empty());
    }

    /** The place of an entry of adj(S) A S, in this view's coordinates. */
    public Rect cell(int row, int column) {
        return table.orElseThrow().cell(space(), row, column);
    }
}
