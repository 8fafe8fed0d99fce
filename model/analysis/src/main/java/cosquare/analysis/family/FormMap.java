package cosquare.analysis.family;

import cosquare.teach.chart.MapChart;

import cosquare.analysis.theory.FormKind;
import cosquare.input.entry.Entry;
import cosquare.scene.figure.Chart;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The kind of form over a rectangle of two coordinates, with its borders. Whatever is thinner than a cell of its grid may be missed. */
public final class FormMap implements Survey {
    /** Nodes on a side of the first picture, which leaves out the forms that stand alone. */
    public static final int COARSE = 24;

    private static final int LARGEST = 16;

    /** A point snaps to one of at least so many places along a border. Short values there make exact answers likely. */
    private static final int STOPS = 40;

    /** A line of special forms, in shares of the axes. */
    record Border(List<Chart.Position> shares, FormKind kind) {}

    /** A special form that stands alone. */
    record Spot(Chart.Position shares, List<Entry> coordinates, FormKind kind) {}

    /** The kind of form at one node of the grid. */
    public record Node(Chart.Position place, FormKind kind) {}

    final MapProbe probe;
    final Lattice lattice;
    final List<Border> borders;
    final List<Spot> spots;

    private FormMap(MapProbe probe, int size) {
        this.probe = probe;
        lattice = new Lattice(probe, size);
        Borders search = new Borders(probe, lattice);
        borders = search.lines();
        spots = size > COARSE ? search.points(borders) : List.of();
    }

    /** With so many nodes on a side. Throws {@link Refusal} for a bad entry, or past order 16. */
    public static FormMap of(Family family, int size) {
        return new FormMap(probe(family), size);
    }

    /** The nodes on a side of the finished map. */
    public static int finest(Family family) {
        int order = family.template().order();
        return probe(family).isGeneric() ? (order <= 6 ? 200 : 100) : (order <= 6 ? 80 : 40);
    }

    private static MapProbe probe(Family family) {
        family.check(LARGEST, "A map is drawn");
        return new MapProbe(family);
    }

    public int size() {
        return lattice.size();
    }

    @Override
    public Family family() {
        return probe.family();
    }

    /** Those inside the ranges, row by row. */
    public List<Node> nodes() {
        int inner = size() - 2;
        return IntStream.range(0, inner * inner)
                .mapToObj(k -> new Node(
                        probe.place(lattice.node(k % inner + 1, k / inner + 1)),
                        lattice.level(k % inner + 1, k / inner + 1).kind()))
                .toList();
    }

    @Override
    public Chart chart(boolean degrees) {
        return new MapChart(this).chart();
    }

    @Override
    public Map<String, Parameter> snapped(Chart.Position place, double reach) {
        Chart.Position shares = new Chart.Position(
                family().range(0).share(place.x()), family().range(1).share(place.y()));
        return spots.stream()
                .filter(spot -> spot.shares.distance(shares) < reach)
                .min(Comparator.comparingDouble(spot -> spot.shares.distance(shares)))
                .map(Spot::coordinates)
                .or(() -> onBorder(shares, reach))
                .map(family()::at)
                .orElseGet(() -> family().near(place));
    }

    /** One coordinate takes a short value, and the other is searched for the change. */
    private Optional<List<Entry>> onBorder(Chart.Position shares, double reach) {
        record Piece(Chart.Position from, Chart.Position to) {}
        return borders.stream()
                .flatMap(border -> IntStream.range(1, border.shares.size())
                        .mapToObj(k -> new Piece(border.shares.get(k - 1), border.shares.get(k))))
                .filter(piece -> piece.from.distance(piece.to) > 1e-9 && shares.distance(piece.from, piece.to) < reach)
                .min(Comparator.comparingDouble(piece -> shares.distance(piece.from, piece.to)))
                .flatMap(piece -> crossing(
                        shares.nearest(piece.from, piece.to),
                        Math.abs(piece.to.y() - piece.from.y()) > Math.abs(piece.to.x() - piece.from.x())));
    }

    private Optional<List<Entry>> crossing(Chart.Position near, boolean steep) {
        Parameter held = family().range(steep ? 1 : 0);
        Parameter searched = family().range(steep ? 0 : 1);
        Entry fixed = held.stop(held.position(steep ? near.y() : near.x()), STOPS);
        Probe probe = new Probe(family(), free -> steep ? List.of(free, fixed) : List.of(fixed, free));
        double middle = steep ? near.x() : near.y();
        double step = 0.2 / STOPS;
        List<Probe.Reading> grid = IntStream.rangeClosed(-4, 4)
                .mapToObj(k -> probe.read(searched.position(middle + k * step)))
                .toList();
        return new Changes(probe, probe.usual())
                .among(grid, at -> grid.get(5).at() - grid.get(4).at()).stream()
                        .min(Comparator.comparingDouble(
                                change -> Math.abs(change.at() - grid.get(4).at())))
                        .map(change -> probe.line().apply(change.value()));
    }
}
