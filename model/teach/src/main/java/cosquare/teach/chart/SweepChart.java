package cosquare.teach.chart;

import cosquare.algebra.number.Coordinates;
import cosquare.analysis.family.Branch;
import cosquare.analysis.family.Parameter;
import cosquare.analysis.family.Sweep;
import cosquare.scene.figure.Axis;
import cosquare.scene.figure.Chart;
import cosquare.scene.figure.Look;
import cosquare.scene.figure.Role;
import cosquare.scene.formula.Blocks;
import cosquare.scene.formula.Formula;
import cosquare.scene.text.Sentence;
import cosquare.scene.text.Wording;
import cosquare.teach.words.EntryFormula;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;

/** A sweep as a chart: the rays' angles with the band of phases between them, and ln |μ| for the pairs. */
final class SweepChart {
    /** The axis of ln |μ| stops here, so that one pole does not flatten the rest. */
    private static final double LARGEST_LOG = 6;

    private static final int BLOCKS_QUOTED = 5;
    private static final double BAND = 0.2;

    private final Sweep sweep;
    private final boolean degrees;
    private final Map<Double, Sweep.Sample> byPosition = new HashMap<>();
    private final List<Chart.Curve> curves = new ArrayList<>();
    private final List<Chart.Area> areas = new ArrayList<>();
    private final List<Chart.Label> labels = new ArrayList<>();

    /** The keys of its sentences. */
    private final Set<String> caption = new LinkedHashSet<>();

    SweepChart(Sweep sweep, boolean degrees) {
        this.sweep = sweep;
        this.degrees = degrees;
        sweep.samples().forEach(sample -> byPosition.put(sample.at(), sample));
    }

    Chart chart() {
        sweep.branches().stream().filter(Branch::isRay).forEach(this::ray);
        boolean rays = !curves.isEmpty();
        List<Branch> pairs =
                sweep.branches().stream().filter(branch -> !branch.isRay()).toList();
        double largest = pairs.stream()
                .flatMap(branch -> branch.places().stream())
                .mapToDouble(Branch.Waypoint::logModulus)
                .max()
                .orElse(0);
        Axis moduli =
                Axis.even(Formula.of("\\ln|μ|"), 0, Math.min(LARGEST_LOG, largest < 0.5 ? 0.5 : Math.ceil(largest)));
        Axis up = rays ? angles() : moduli;
        if (rays) {
            caption.add("sweep.rays");
            stretches(up);
        }
        for (Branch pair : pairs) {
            curves.add(new Chart.Curve(
                    pair.places().stream()
                            .map(place -> new Coordinates(
                                    place.at(), up.value(moduli.share(Math.max(0, place.logModulus())))))
                            .toList(),
                    Look.of(Role.PAIR_LINK)));
        }
        if (!pairs.isEmpty()) {
            caption.add(rays ? "sweep.pairs.right" : "sweep.pairs");
        }
        if (!sweep.changes().isEmpty()) {
            caption.add("sweep.changes");
        }
        List<Chart.Dot> dots =
                sweep.changes().stream().map(change -> dot(change, up.from())).toList();
        return new Chart(
                FamilyCharts.axis(sweep.family(), 0),
                up,
                Optional.of(moduli).filter(axis -> rays && !pairs.isEmpty()),
                false,
                areas,
                curves,
                dots,
                labels,
                Sentence.joined(caption.stream().map(Wording::sentence).toList()));
    }

    /** A ray is cut where it passes opposite the centre. */
    private void ray(Branch branch) {
        List<Coordinates> run = new ArrayList<>();
        for (Branch.Waypoint place : branch.places()) {
            double angle = Objects.requireNonNull(byPosition.get(place.at())).unwrapped(place.angle());
            if (!run.isEmpty() && Math.abs(angle - run.get(run.size() - 1).y()) > Math.PI) {
                curves.add(new Chart.Curve(run, Look.of(Role.RAY)));
                run.clear();
            }
            run.add(new Coordinates(place.at(), angle));
        }
        curves.add(new Chart.Curve(run, Look.of(Role.RAY)));
    }

    private Axis angles() {
        DoubleSummaryStatistics extent = DoubleStream.concat(
                        curves.stream()
                                .flatMap(curve -> curve.places().stream())
                                .mapToDouble(Coordinates::y),
                        sweep.samples().stream()
                                .flatMap(sample -> sample.phases().stream())
                                .mapToDouble(phases -> phases.radians().get(0)))
                .summaryStatistics();
        boolean phased =
                sweep.samples().stream().anyMatch(sample -> sample.phases().isPresent());
        Axis axis = Axis.anglesAbout(
                new Formula.Words(phased ? "phase" : "angle"), extent.getMin(), extent.getMax(), degrees);
        for (double half : new double[] {-Math.PI, Math.PI}) {
            if (phased && axis.from() < half && half < axis.to()) {
                Parameter range = sweep.family().range(0);
                curves.add(
                        0,
                        new Chart.Curve(
                                List.of(new Coordinates(range.low(), half), new Coordinates(range.high(), half)),
                                Look.of(Role.LIMIT)));
            }
        }
        return axis;
    }

    /** The band wherever there are phases, and hatching wherever there are none. */
    private void stretches(Axis up) {
        List<Sweep.Sample> samples = sweep.samples();
        for (int start = 0, end = 1; start < samples.size(); start = end++) {
            boolean phased = samples.get(start).phases().isPresent();
            while (end < samples.size() && samples.get(end).phases().isPresent() == phased) {
                end++;
            }
            List<Sweep.Sample> stretch = samples.subList(start, end);
            if (stretch.size() > 1 && phased) {
                band(stretch);
                caption.add("sweep.band");
            } else if (stretch.size() > 1) {
                hatch(stretch.get(0).at(), stretch.get(stretch.size() - 1).at(), up);
                caption.add("sweep.hatch");
            }
        }
    }

    private void band(List<Sweep.Sample> stretch) {
        Deque<Coordinates> outline = new ArrayDeque<>();
        for (Sweep.Sample sample : stretch) {
            List<Double> phases = sample.phases().orElseThrow().radians();
            outline.addFirst(new Coordinates(sample.at(), phases.get(0)));
            outline.addLast(new Coordinates(sample.at(), phases.get(phases.size() - 1)));
        }
        areas.add(
                new Chart.Area(List.of(List.copyOf(outline)), Look.of(Role.BAND).faded(BAND)));
    }

    private void hatch(double from, double to, Axis up) {
        areas.add(new Chart.Area(
                List.of(List.of(
                        new Coordinates(from, up.from()),
                        new Coordinates(to, up.from()),
                        new Coordinates(to, up.to()),
                        new Coordinates(from, up.to()))),
                Look.of(Role.HATCH).faded(0.3)));
        Parameter range = sweep.family().range(0);
        double middle = range.position((range.share(from) + range.share(to)) / 2);
        if (range.share(to) - range.share(from) > 0.15) {
            labels.add(new Chart.Label(
                    new Formula.Words("no phases"),
                    DoubleStream.of(0.88, 0.12, 0.62, 0.38)
                            .mapToObj(share -> new Coordinates(middle, up.value(share)))
                            .toList(),
                    Chart.Named.AREA,
                    Look.of(Role.HATCH)));
        }
    }

    private Chart.Dot dot(Sweep.Change change, double foot) {
        Formula place = EntryFormula.stated(FamilyCharts.name(sweep.family(), 0), change.value());
        Sentence hint = Wording.sentence(
                change.blocks().size() <= BLOCKS_QUOTED ? "sweep.form" : "sweep.change",
                place,
                Blocks.form(change.blocks()));
        return new Chart.Dot(
                new Coordinates(change.at(), foot),
                Chart.Symbol.FILLED,
                place,
                new Look(Role.CHANGE, 1, Set.of(), hint));
    }
}
