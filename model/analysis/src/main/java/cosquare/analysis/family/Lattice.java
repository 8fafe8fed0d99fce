package cosquare.analysis.family;

import cosquare.algebra.number.Coordinates;
import cosquare.algebra.work.Cancel;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** A family read at the nodes of a square grid, with the points where borders cross its edges. Places are shares of the axes. */
final class Lattice {
    private static final int HALVINGS = 8;

    /** What shows a border. */
    enum Sign {
        /** The kinds on its two sides differ. */
        KIND,
        RANK,
        GAP;

        /** What falls to zero at the border. */
        double size(MapProbe.Level level) {
            return this == RANK ? level.rank() : level.gap();
        }
    }

    /** From a node to the next one, up or to the right. */
    record Edge(int column, int row, boolean upright) {
        Edge moved(int steps) {
            return upright ? new Edge(column, row + steps, true) : new Edge(column + steps, row, false);
        }
    }

    private final MapProbe probe;
    private final int size;
    private final MapProbe.Level[][] levels;
    private final Map<Sign, Map<Edge, Coordinates>> crossings = new EnumMap<>(Sign.class);

    /** With so many nodes on each side. */
    Lattice(MapProbe probe, int size) {
        this.probe = probe;
        this.size = size;
        levels = new MapProbe.Level[size][size];
        for (int column = 0; column < size; column++) {
            Cancel.check();
            for (int row = 0; row < size; row++) {
                levels[column][row] = probe.level(node(column, row));
            }
        }
        for (Sign sign : Sign.values()) {
            crossings.put(sign, new LinkedHashMap<>());
            for (int line = 0; line < size; line++) {
                Cancel.check();
                for (int k = 0; k + 1 < size; k++) {
                    search(sign, new Edge(k, line, false), k);
                    search(sign, new Edge(line, k, true), k);
                }
            }
        }
    }

    int size() {
        return size;
    }

    /** The grid overhangs the map unevenly, so that its nodes miss the borders that run through round numbers. */
    Coordinates node(double column, double row) {
        return new Coordinates((column - 0.3719) / (size - 1.5843), (row - 0.1271) / (size - 1.5609));
    }

    MapProbe.Level level(int column, int row) {
        return levels[column][row];
    }

    private MapProbe.Level start(Edge edge) {
        return levels[edge.column][edge.row];
    }

    Map<Edge, Coordinates> crossings(Sign sign) {
        return Objects.requireNonNull(crossings.get(sign));
    }

    /** So many steps along an edge from its start. */
    Coordinates along(Edge edge, double steps) {
        return edge.upright ? node(edge.column, edge.row + steps) : node(edge.column + steps, edge.row);
    }

    private void search(Sign sign, Edge edge, int place) {
        if (sign == Sign.KIND) {
            bisect(edge);
        } else if (place > 0 && !(sign == Sign.GAP && (changesKind(edge) || changesKind(edge.moved(-1))))) {
            descend(sign, edge);
        }
    }

    private boolean changesKind(Edge edge) {
        return !start(edge).kind().equals(start(edge.moved(1)).kind());
    }

    private void bisect(Edge edge) {
        if (changesKind(edge)) {
            double low = 0;
            for (int k = 1; k <= HALVINGS; k++) {
                double middle = low + Math.scalb(1.0, -k);
                low = probe.level(along(edge, middle)).kind().equals(start(edge).kind()) ? middle : low;
            }
            crossings(Sign.KIND).put(edge, along(edge, low + Math.scalb(0.5, -HALVINGS)));
        }
    }

    /** Follows a dip at the start of an edge for as long as it falls like a V, or like a square root. */
    private void descend(Sign sign, Edge edge) {
        double before = sign.size(start(edge.moved(-1)));
        double here = sign.size(start(edge));
        double after = sign.size(start(edge.moved(1)));
        double rim = Math.max(before, after);
        if (!(here < before && here <= after && here < 0.8 * rim)) {
            return;
        }
        Descent descent = new Descent(-1, 0, here, 1);
        for (double depth : new double[] {0.5, 0.15}) {
            for (int k = 0; k < 6; k++) {
                descent.accept(sign.size(probe.level(along(edge, descent.next()))));
            }
            if (descent.least() > depth * rim) {
                return;
            }
        }
        // Beside a node, the edges in both directions must agree on which side of it the border passes.
        for (int k = 0; k < 20 && Math.abs(descent.best()) < 0.02; k++) {
            descent.accept(sign.size(probe.level(along(edge, descent.next()))));
        }
        crossings(sign).put(descent.best() < 0 ? edge.moved(-1) : edge, along(edge, descent.best()));
    }
}
