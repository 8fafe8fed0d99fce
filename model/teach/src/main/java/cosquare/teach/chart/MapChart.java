package cosquare.teach.chart;

import cosquare.algebra.number.Coordinates;
import cosquare.analysis.family.Family;
import cosquare.analysis.family.FormMap;
import cosquare.analysis.theory.FormKind;
import cosquare.scene.figure.Chart;
import cosquare.scene.figure.Look;
import cosquare.scene.figure.Role;
import cosquare.scene.formula.Formula;
import cosquare.scene.text.Sentence;
import cosquare.scene.text.Wording;
import cosquare.teach.words.KindWords;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A map as a chart: a tint for each kind of form, the borders, and their names. */
final class MapChart {
    private static final double TINT = 0.18;

    /** A region's label is tried at so many places. */
    private static final int PLACES = 40;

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
                FamilyCharts.axis(family, 0),
                FamilyCharts.axis(family, 1),
                Optional.empty(),
                true,
                areas,
                curves,
                dots,
                labels,
                Wording.sentence(
                        curves.isEmpty() && dots.isEmpty() ? "map" : "map.borders",
                        dots.isEmpty() ? "lines" : curves.isEmpty() ? "dots" : "lines and dots"));
    }

    private void regions() {
        List<FormKind> kinds = map.regions().stream()
                .sorted(Comparator.comparingInt(FormKind::pairRows)
                        .thenComparing(kind -> KindWords.of(kind).plain()))
                .toList();
        List<Role> used = new ArrayList<>();
        for (FormKind kind : kinds) {
            Role wish = kind.pairRows() == 0
                    ? Role.RAYS
                    : kind.pairRows() >= map.family().template().order() - 1 ? Role.PAIRS : Role.MIXED;
            Role role = Stream.of(wish, Role.MIXED, Role.OTHER, Role.PAIRS, Role.RAYS)
                    .min(Comparator.comparingInt(tint -> Collections.frequency(used, tint)))
                    .orElseThrow();
            areas.add(new Chart.Area(
                    map.outline(kind).stream().map(this::places).toList(),
                    Look.of(role).faded(Math.min(0.6, TINT * (1 + Collections.frequency(used, role))))));
            used.add(role);
            labels.add(new Chart.Label(
                    KindWords.of(kind).formula(),
                    places(map.inside(kind).stream().limit(PLACES).toList()),
                    Chart.Named.AREA,
                    Look.of(role)));
        }
    }

    private void borders() {
        Map<Sentence, Chart.Label> names = new LinkedHashMap<>();
        for (FormMap.Border border : map.borders()) {
            List<Coordinates> line = places(border.shares());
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
        for (FormMap.Spot spot : map.spots()) {
            Coordinates place = map.place(spot.shares());
            dots.add(new Chart.Dot(place, Chart.Symbol.FILLED, Formula.empty(), look(spot.kind())));
            name(names, spot.kind(), Chart.Named.DOT, List.of(place));
        }
        labels.addAll(names.values());
    }

    /** Borders of one name share a label. */
    private void name(Map<Sentence, Chart.Label> names, FormKind kind, Chart.Named named, List<Coordinates> places) {
        Sentence name = map.isSingular() ? KindWords.of(kind) : KindWords.peculiarity(kind);
        var tex = name.formula();
        names.merge(
                name,
                new Chart.Label(tex, places, named, look(kind).inert()),
                (first, second) -> new Chart.Label(
                        tex,
                        Stream.concat(first.places().stream(), places.stream()).toList(),
                        first.named(),
                        first.look()));
    }

    private static Look look(FormKind kind) {
        Role role = !kind.singular().isEmpty() ? Role.SINGULAR : kind.chain().isPresent() ? Role.BORDER : Role.MEETING;
        return new Look(role, 1, Set.of(), Wording.sentence("map.border", KindWords.of(kind)));
    }

    private List<Coordinates> places(List<Coordinates> shares) {
        return shares.stream().map(map::place).toList();
    }
}
