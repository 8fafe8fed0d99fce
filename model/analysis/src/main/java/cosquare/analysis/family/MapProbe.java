package cosquare.analysis.family;

import cosquare.algebra.matrix.DoubleMatrix;
import cosquare.algebra.matrix.PivotedQr;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.matrix.Schur;
import cosquare.algebra.number.Coordinates;
import cosquare.algebra.number.Rounded;
import cosquare.algebra.number.Undecided;
import cosquare.analysis.theory.FormKind;
import cosquare.input.entry.Doubles;
import cosquare.solve.engine.Engine;
import cosquare.solve.trace.Decomposition;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Tells the kind of form at the places of a map, and how near it is to a border. A generic family needs only the eigenvalues of
 * the cosquare. Any other takes the floating arithmetic, which is many times slower.
 */
final class MapProbe {

    /** Shares of the axes that lie on no border which a person would write down. */
    private static final List<Coordinates> ANYWHERE =
            List.of(new Coordinates(0.3719, 0.8143), new Coordinates(0.6427, 0.2971), new Coordinates(0.1583, 0.4339));

    private static final Level UNDEFINED = new Level(FormKind.NO_VALUE, Double.NaN, Double.NaN);

    /** The two sizes fall to zero at a border: one where the rank drops, and one where eigenvalues meet. */
    record Level(FormKind kind, double rank, double gap) {}

    private final Family family;
    private final Doubles entries;
    private final int usual;
    private final int rank;
    private final List<FormKind> generic;

    MapProbe(Family family) {
        this.family = family;
        entries = new Doubles(family.template());
        List<Decomposition> forms =
                ANYWHERE.stream().flatMap(place -> form(place).stream()).toList();
        usual = forms.stream().mapToInt(Engine::degeneracy).min().orElse(0);
        rank = forms.stream().mapToInt(Decomposition::rank).max().orElse(0);
        int order = family.template().order();
        Relation relation = family.options().relation();
        generic = IntStream.rangeClosed(0, order / 2)
                .mapToObj(pairs -> FormKind.generic(order, pairs, relation))
                .toList();
    }

    Family family() {
        return family;
    }

    /** The degeneracy of the family away from its borders. */
    int usual() {
        return usual;
    }

    boolean isGeneric() {
        // Under congruence the eigenvalue 1 of an odd order counts for one.
        return usual
                <= (family.options().relation() == Relation.STAR
                        ? 0
                        : family.template().order() % 2);
    }

    /** In the coordinates, from shares of the axes. */
    Coordinates place(Coordinates shares) {
        return new Coordinates(
                family.range(0).position(shares.x()), family.range(1).position(shares.y()));
    }

    private Optional<DoubleMatrix> matrix(Coordinates shares) {
        Coordinates place = place(shares);
        return entries.at(family.numbers(place.x(), place.y()));
    }

    /** At shares of the axes, in floating point. */
    Optional<Decomposition> form(Coordinates shares) {
        return matrix(shares).flatMap(family::solve);
    }

    /** At shares of the axes. */
    Level level(Coordinates shares) {
        if (isGeneric()) {
            return matrix(shares).map(this::fromEigenvalues).orElse(UNDEFINED);
        }
        return form(shares)
                .map(form -> {
                    Probe.Measurement reading = Probe.Measurement.of(0, form);
                    boolean special = reading.degeneracy() > usual;
                    boolean lower = special && form.rank() < rank;
                    return new Level(
                            FormKind.of(form),
                            lower ? 0 : reading.toLowerRank(),
                            special && !lower ? 0 : reading.gap());
                })
                .orElse(UNDEFINED);
    }

    boolean isSingular() {
        return rank < family.template().order();
    }

    private Level fromEigenvalues(DoubleMatrix a) {
        Relation relation = family.options().relation();
        double determinant = Arrays.stream(new PivotedQr(a).sizes()).reduce(1, (x, y) -> x * y);
        try {
            List<Rounded> values =
                    Schur.eigenvalues(DoubleMatrix.of(a.adjoint(relation)).solve(a));
            return new Level(generic.get(FormKind.pairsAmong(values, relation)), determinant, Probe.gap(values));
        } catch (Undecided singular) {
            return new Level(UNDEFINED.kind, 0, 1);
        }
    }
}
