package cosquare.teach.chart;

import cosquare.analysis.family.Contours;
import cosquare.analysis.family.Family;
import cosquare.analysis.family.FormMap;
import cosquare.analysis.family.MapProbe;
import cosquare.analysis.family.Lattice;

import cosquare.analysis.theory.FormKind;
import cosquare.scene.figure.Chart;
import cosquare.scene.figure.Look;
import cosquare.scene.figure.Role;
import cosquare.scene.text.Prose;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A map as a chart: a tint for each kind of form, the borders, and their names. */
final class MapChart {
    private static final double TINT = 0.18;

    /** Labels are tried at the nodes of a grid with so many on a side. */
    private static final int PLACES = 19;

    private final FormMap map;
    private final List<Chart.Area> areas = new ArrayList<>();
    private final List<Chart.Curve> curves = new ArrayList<>();
    private final List<Chart.Dot> dots = new ArrayList<>();
    private final List<Chart.Label> labels = new ArrayList<>();

    MapChart(FormMap map) {
        this.map = map;
    }

    Chart chart() {
        regions();
        borders();
        Family family = map.family();
        return new Chart(
                family.axis(0),
                family.axis(1),
                Optional.empty(),
                true,
                areas,
                curves,
                dots,
                labels,
                "Each point is a matrix, tinted by its kind of form."
                        + (curves.isEmpty() && dots.isEmpty()
                                ? ""
                                : " The forms on the "
                                        + (dots.isEmpty() ? "lines" : curves.isEmpty() ? "dots" : "lines and dots")
                                        + " are rarer."));
    }

    private void regions() {
        Lattice lattice = map.lattice;
        int size = lattice.size();
        // A kind that a few nodes have is a border which they happened to hit.
        List<FormKind> kinds = IntStream.range(0, size * size)
                .mapToObj(k -> lattice.level(k / size, k % size))
                .filter(level -> level.rank() > 0 && level.gap() > 0)
                .map(MapProbe.Level::kind)
                .distinct()
                .sorted(Comparator.comparingInt(FormKind::pairs).thenComparing(FormKind::words))
                .toList();
        List<Role> used = new ArrayList<>();
        for (FormKind kind : kinds) {
            Role wish = kind.pairs() == 0
                    ? Role.RAYS
                    : kind.pairs() >= map.family().template().order() - 1 ? Role.PAIRS : Role.MIXED;
            Role role = Stream.of(wish, Role.MIXED, Role.OTHER, Role.PAIRS, Role.RAYS)
                    .min(Comparator.comparingInt(tint -> Collections.frequency(used, tint)))
                    .orElseThrow();
            areas.add(new Chart.Area(
                    Contours.outline(lattice, kind).stream().map(this::places).toList(),
                    Look.of(role).faded(Math.min(0.6, TINT * (1 + Collections.frequency(used, role))))));
            used.add(role);
            labels.add(new Chart.Label(
                    Prose.parse(kind.words()).tex(), places(roomiest(kind)), Chart.Named.AREA, Look.of(role)));
        }
    }

    /** Places of a kind, the farthest from the borders and the frame first. */
    private List<Chart.Position> roomiest(FormKind kind) {
        Lattice lattice = map.lattice;
        Map<Chart.Position, Double> room = new LinkedHashMap<>();
        for (int k = 0; k < PLACES * PLACES; k++) {
            int column = (k / PLACES + 1) * lattice.size() / (PLACES + 1);
            int row = (k % PLACES + 1) * lattice.size() / (PLACES + 1);
            if (lattice.level(column, row).kind().equals(kind)) {
                Chart.Position node = lattice.node(column, row);
                double toFrame = Math.min(Math.min(node.x(), 1 - node.x()), Math.min(node.y(), 1 - node.y()));
                room.put(
                        node,
                        Stream.concat(
                                        map.borders.stream().flatMap(border -> border.shares().stream()),
                                        map.spots.stream().map(FormMap.Spot::shares))
                                .mapToDouble(node::distance)
                                .reduce(toFrame, Math::min));
            }
        }
        return room.entrySet().stream()
                .sorted(Map.Entry.<Chart.Position, Double>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .limit(40)
                .toList();
    }

    private void borders() {
        Map<String, Chart.Label> names = new LinkedHashMap<>();
        for (FormMap.Border border : map.borders) {
            List<Chart.Position> line = places(border.shares());
            Look look = look(border.kind());
            curves.add(new Chart.Curve(line, look));
            name(
                    names,
                    border.kind(),
                    Chart.Named.CURVE,
                    DoubleStream.of(0.5, 0.35, 0.65, 0.2, 0.8, 0.1, 0.9)
                            .mapToObj(share -> line.get((int) (share * line.size())))
                            .toList());
        }
        for (FormMap.Spot spot : map.spots) {
            Chart.Position place = map.probe.place(spot.shares());
            dots.add(new Chart.Dot(place, Chart.Symbol.FILLED, "", look(spot.kind())));
            name(names, spot.kind(), Chart.Named.DOT, List.of(place));
        }
        labels.addAll(names.values());
    }

    /** Borders of one name share a label. */
    private void name(Map<String, Chart.Label> names, FormKind kind, Chart.Named named, List<Chart.Position> places) {
        String tex = Prose.parse(map.probe.isSingular() ? kind.words() : kind.peculiarity())
                .tex();
        names.merge(
                tex,
                new Chart.Label(tex, places, named, look(kind).inert()),
                (first, second) -> new Chart.Label(
                        tex,
                        Stream.concat(first.places().stream(), places.stream()).toList(),
                        first.named(),
                        first.look()));
    }

    private static Look look(FormKind kind) {
        Role role = switch (kind.trouble()) {
            case SINGULAR -> Role.SINGULAR;
            case CHAIN -> Role.BORDER;
            case MEETING, NONE -> Role.MEETING;
        };
        return new Look(role, 1, Set.of(), "A border: " + kind.words() + ".");
    }

    private List<Chart.Position> places(List<Chart.Position> shares) {
        return shares.stream().map(map.probe::place).toList();
    }
}
