package cosquare.analysis.family;

import cosquare.algebra.number.Coordinates;
import cosquare.analysis.theory.FormKind;
import cosquare.input.entry.Entry;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Options;
import cosquare.solve.trace.Decomposition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Names the lines and points that a lattice suggests. The floating arithmetic must find a special form on one, or it is dropped. */
final class Borders {
    private static final int MOST_LINES = 80;
    private static final int MOST_POINTS = 16;
    private static final int MOST_STEPS = 400;

    private final MapProbe probe;
    private final Lattice lattice;
    private final double cell;

    Borders(MapProbe probe, Lattice lattice) {
        this.probe = probe;
        this.lattice = lattice;
        cell = 1.0 / lattice.size();
    }

    List<FormMap.Border> lines() {
        List<FormMap.Border> borders = new ArrayList<>();
        for (Lattice.Sign sign : Lattice.Sign.values()) {
            Contours.lines(lattice.crossings(sign)).stream()
                    .filter(line -> line.size() > 2)
                    .sorted(Comparator.comparingInt(line -> -line.size()))
                    .limit(MOST_LINES)
                    .forEach(line -> kind(line, sign)
                            // Where the rank drops, that sign has the line already.
                            .filter(kind ->
                                    sign == Lattice.Sign.RANK || kind.singular().isEmpty() || probe.isSingular())
                            .ifPresent(kind -> borders.add(new FormMap.Border(line, kind))));
        }
        return borders;
    }

    /** The milder form at two points of a line, since one may be where another line crosses. */
    private Optional<FormKind> kind(List<Coordinates> line, Lattice.Sign sign) {
        return DoubleStream.of(0.31, 0.73)
                .mapToObj(share -> (int) (share * (line.size() - 1)))
                .flatMap(k -> across(line.get(k), line.get(k + 1), sign).stream())
                .min(Comparator.comparingInt(Engine::degeneracy))
                .map(FormKind::of);
    }

    /** Closes in on the border across its piece between two places, as far as doubles go. */
    private Optional<Decomposition> across(Coordinates at, Coordinates next, Lattice.Sign sign) {
        boolean steep = Math.abs(next.y() - at.y()) > Math.abs(next.x() - at.x());
        DoubleFunction<Coordinates> line =
                t -> steep ? new Coordinates(at.x() + t, at.y()) : new Coordinates(at.x(), at.y() + t);
        double reach = cell / 40;
        if (sign == Lattice.Sign.KIND) {
            FormKind before = probe.level(line.apply(-reach)).kind();
            double low = -reach;
            for (double step = reach; step > 1e-17; step /= 2) {
                low += probe.level(line.apply(low + step)).kind().equals(before) ? step : 0;
            }
            return special(line.apply(low + 2e-16));
        }
        Descent descent = new Descent(-reach, 0, sign.size(probe.level(at)), reach);
        for (int k = 0; k < 64 && descent.least() > 0; k++) {
            descent.accept(sign.size(probe.level(line.apply(descent.next()))));
        }
        return special(line.apply(descent.best()));
    }

    private Optional<Decomposition> special(Coordinates shares) {
        return probe.form(shares).filter(form -> Engine.degeneracy(form) > probe.usual());
    }

    /** The special forms that stand alone, away from the lines. */
    List<FormMap.Spot> points(List<FormMap.Border> lines) {
        List<FormMap.Spot> spots = new ArrayList<>();
        List<Coordinates> taken = new ArrayList<>();
        lines.forEach(line -> taken.addAll(line.shares()));
        int tries = 2 * MOST_POINTS;
        for (Lattice.Sign sign : List.of(Lattice.Sign.RANK, Lattice.Sign.GAP)) {
            for (int column = 1; column + 1 < lattice.size(); column++) {
                for (int row = 1; row + 1 < lattice.size() && tries > 0 && spots.size() < MOST_POINTS; row++) {
                    Coordinates node = lattice.node(column, row);
                    if (isPit(sign, column, row) && taken.stream().allMatch(other -> other.distance(node) > 3 * cell)) {
                        tries--;
                        Coordinates bottom = bottom(sign, node);
                        spot(bottom).ifPresent(spots::add);
                        taken.add(bottom);
                    }
                }
            }
        }
        return spots;
    }

    private boolean isPit(Lattice.Sign sign, int column, int row) {
        double here = sign.size(lattice.level(column, row));
        double rim = 0;
        for (int k = 0; k < 9; k++) {
            double there = sign.size(lattice.level(column + k / 3 - 1, row + k % 3 - 1));
            if (!(here <= there)) {
                return false;
            }
            rim = Math.max(rim, there);
        }
        return here < 0.8 * rim;
    }

    /** By compass search, which needs no derivative. */
    private Coordinates bottom(Lattice.Sign sign, Coordinates start) {
        Coordinates best = start;
        double least = sign.size(probe.level(best));
        double step = cell / 2;
        for (int round = 0; round < MOST_STEPS && step > 1e-16 && least > 0; round++) {
            Coordinates from = best;
            for (int k = 0; k < 8; k++) {
                Coordinates next = new Coordinates(
                        from.x() + step * Math.cos(k * Math.PI / 4), from.y() + step * Math.sin(k * Math.PI / 4));
                double size = sign.size(probe.level(next));
                if (size < least) {
                    least = size;
                    best = next;
                }
            }
            step /= best.equals(from) ? 3 : 1;
        }
        return best;
    }

    /** With short coordinates if exact arithmetic confirms them. */
    private Optional<FormMap.Spot> spot(Coordinates shares) {
        Family family = probe.family();
        Coordinates place = probe.place(shares);
        Coordinates beside = probe.place(new Coordinates(shares.x() + cell / 100, shares.y() + cell / 100));
        Stream<List<Entry>> exact = ShortValues.near(place.x(), beside.x() - place.x())
                .flatMap(
                        x -> ShortValues.near(place.y(), beside.y() - place.y()).map(y -> List.of(x, y)));
        Stream<List<Entry>> rounded =
                Stream.of(List.of(ShortValues.rounded(place.x()), ShortValues.rounded(place.y())));
        return special(shares)
                .flatMap(found -> Stream.concat(exact, rounded)
                        .flatMap(at -> family
                                .solve(at, Options.Method.AUTOMATIC)
                                .filter(form -> Engine.degeneracy(form) > probe.usual())
                                .map(form -> new FormMap.Spot(shares, at, FormKind.of(form)))
                                .stream())
                        .findFirst());
    }
}
