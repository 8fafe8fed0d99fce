package cosquare.analysis.family;

import cosquare.algebra.number.Coordinates;
import cosquare.analysis.theory.FormKind;
import cosquare.input.entry.Entry;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The kind of form over a rectangle of two coordinates, with its borders. Whatever is thinner than a cell of its grid may be missed. */
public final class FormMap implements Survey {
    /** Nodes on a side of the first picture, which leaves out the forms that stand alone. */
    public static final int COARSE = 24;

    private static final int LARGEST = 16;

    /** A point snaps to one of at least so many places along a border. Short values there make exact answers likely. */
    private static final int STOPS = 40;

    /** The inside of a region is sought at the nodes of a grid with so many on a side. */
    private static final int TRIED = 19;

    /** A line of special forms, in shares of the axes. */
    public record Border(List<Coordinates> shares, FormKind kind) {}

    /** A special form that stands alone. */
    public record Spot(Coordinates shares, List<Entry> coordinates, FormKind kind) {}

    /** The kind of form at one node of the grid. */
    public record GridPoint(Coordinates place, FormKind kind) {}

    private final MapProbe probe;
    private final Lattice lattice;
    private final List<Border> borders;
    private final List<Spot> spots;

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
    public List<GridPoint> nodes() {
        int inner = size() - 2;
        return IntStream.range(0, inner * inner)
                .mapToObj(k -> new GridPoint(
                        probe.place(lattice.node(k % inner + 1, k / inner + 1)),
                        lattice.level(k % inner + 1, k / inner + 1).kind()))
                .toList();
    }

    public List<Border> borders() {
        return borders;
    }

    public List<Spot> spots() {
        return spots;
    }

    /** Whether every matrix of the family is. */
    public boolean isSingular() {
        return probe.isSingular();
    }

    /** In the coordinates, from shares of their ranges. */
    public Coordinates place(Coordinates shares) {
        return probe.place(shares);
    }

    /** The kinds that fill a region. One that a few nodes have is a border which they happened to hit. */
    public List<FormKind> regions() {
        return IntStream.range(0, size() * size())
                .mapToObj(k -> lattice.level(k / size(), k % size()))
                .filter(level -> level.rank() > 0 && level.gap() > 0)
                .map(MapProbe.Level::kind)
                .distinct()
                .toList();
    }

    /** The loops about a region, in shares. A hole runs the other way round. */
    public List<List<Coordinates>> outline(FormKind kind) {
        return Contours.outline(lattice, kind);
    }

    /** Points of a region, in shares, the farthest from the borders and the frame first. */
    public List<Coordinates> inside(FormKind kind) {
        Map<Coordinates, Double> room = new LinkedHashMap<>();
        for (int k = 0; k < TRIED * TRIED; k++) {
            int column = (k / TRIED + 1) * size() / (TRIED + 1);
            int row = (k % TRIED + 1) * size() / (TRIED + 1);
            if (lattice.level(column, row).kind().equals(kind)) {
                Coordinates node = lattice.node(column, row);
                double toFrame = Math.min(Math.min(node.x(), 1 - node.x()), Math.min(node.y(), 1 - node.y()));
                room.put(
                        node,
                        Stream.concat(
                                        borders.stream().flatMap(border -> border.shares.stream()),
                                        spots.stream().map(Spot::shares))
                                .mapToDouble(node::distance)
                                .reduce(toFrame, Math::min));
            }
        }
        return room.keySet().stream()
                .sorted(Comparator.comparing(room::get, Comparator.reverseOrder()))
                .toList();
    }

    @Override
    public Map<String, Parameter> snapped(Coordinates place, double reach) {
        Coordinates shares = new Coordinates(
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
    private Optional<List<Entry>> onBorder(Coordinates shares, double reach) {
        record Segment(Coordinates from, Coordinates to) {}
        return borders.stream()
                .flatMap(border -> IntStream.range(1, border.shares.size())
                        .mapToObj(k -> new Segment(border.shares.get(k - 1), border.shares.get(k))))
                .filter(piece -> piece.from.distance(piece.to) > 1e-9 && shares.distance(piece.from, piece.to) < reach)
                .min(Comparator.comparingDouble(piece -> shares.distance(piece.from, piece.to)))
                .flatMap(piece -> crossing(
                        shares.nearest(piece.from, piece.to),
                        Math.abs(piece.to.y() - piece.from.y()) > Math.abs(piece.to.x() - piece.from.x())));
    }

    private Optional<List<Entry>> crossing(Coordinates near, boolean steep) {
        Parameter held = family().range(steep ? 1 : 0);
        Parameter searched = family().range(steep ? 0 : 1);
        Entry fixed = held.stop(held.position(steep ? near.y() : near.x()), STOPS);
        Probe across = new Probe(family(), free -> steep ? List.of(free, fixed) : List.of(fixed, free));
        double middle = steep ? near.x() : near.y();
        double step = 0.2 / STOPS;
        List<Probe.Measurement> grid = IntStream.rangeClosed(-4, 4)
                .mapToObj(k -> across.read(searched.position(middle + k * step)))
                .toList();
        return new Changes(across, probe.usual())
                .among(grid, at -> grid.get(5).at() - grid.get(4).at()).stream()
                        .min(Comparator.comparingDouble(
                                change -> Math.abs(change.at() - grid.get(4).at())))
                        .map(change -> across.line().apply(change.value()));
    }
}
