package cosquare.teach.chart;

import cosquare.algebra.matrix.DoubleMatrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.matrix.Schur;
import cosquare.algebra.matrix.Spectra;
import cosquare.algebra.number.Rounded;
import cosquare.analysis.explore.Cloud;
import cosquare.analysis.explore.NumericalRange;
import cosquare.analysis.explore.SignatureRing;
import cosquare.analysis.family.Branch;
import cosquare.analysis.theory.Traits;
import cosquare.scene.figure.Look;
import cosquare.scene.figure.Mark;
import cosquare.scene.figure.Point;
import cosquare.scene.figure.Role;
import cosquare.scene.formula.Formula;
import cosquare.scene.text.Wording;
import cosquare.solve.form.Block;
import cosquare.solve.form.Value;
import cosquare.teach.words.PhaseWords;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;

/** The layers of the plane as marks. */
public final class LayerMarks {
    /** The ring lies inside the circle, clear of the labels of the rays and the eigenvalues. */
    private static final double RING = 0.9;

    private LayerMarks() {}

    /**
     * A round number by which to divide A, so that its eigenvalues and numerical range fit by the unit circle. A positive
     * factor changes neither the form nor which rays touch the range.
     */
    public static double divisor(DoubleMatrix a, boolean withRange) {
        double norm = Spectra.norm(a);
        double radius =
                Schur.eigenvalues(a).stream().mapToDouble(Rounded::abs).max().orElse(0);
        double largest = (withRange ? norm : Math.max(radius, norm / 5)) / 1.45;
        double decade = Math.pow(10, Math.floor(Math.log10(largest)));
        return largest == 0
                ? 1
                : DoubleStream.of(1, 1.5, 2, 3, 4, 5, 7, 10)
                        .map(lead -> lead * decade)
                        .filter(round -> round >= largest)
                        .findFirst()
                        .orElse(10 * decade);
    }

    private static Point point(Rounded z, double divisor) {
        return Point.of(z.real() / divisor, z.imag() / divisor);
    }

    public static List<Mark> eigenvalues(DoubleMatrix a, double divisor) {
        return Schur.eigenvalues(a).stream()
                .<Mark>map(z -> new Mark.Dot(
                        point(z, divisor),
                        Mark.Symbol.DISC,
                        1,
                        a.rows() > 24 ? 0.4 : 0.7,
                        new Look(Role.OWN_EIGENVALUE, 1, Set.of(), Wording.sentence("layer.eigenvalue", z))))
                .toList();
    }

    /** {@code rays} are the blocks under *congruence, or none. */
    public static List<Mark> range(DoubleMatrix a, List<Block> rays, double divisor) {
        List<Rounded> corners = NumericalRange.boundary(a);
        List<Point> outline = new ArrayList<>();
        // Straight sides are cut into pieces, since the logarithmic radius bends them.
        for (int k = 0; k < corners.size(); k++) {
            Rounded from = corners.get(k);
            Rounded side = Rounded.of(corners.get((k + 1) % corners.size()).subtract(from));
            int pieces = 1 + (int) Math.min(40, 20 * side.abs() / divisor);
            for (int piece = 0; piece < pieces; piece++) {
                outline.add(point(
                        new Rounded(
                                from.real() + side.real() * piece / pieces, from.imag() + side.imag() * piece / pieces),
                        divisor));
            }
        }
        outline.add(outline.get(0));
        Look look = Look.of(Role.RANGE);
        List<Mark> marks =
                new ArrayList<>(List.of(new Mark.Area(outline, look.faded(0.16)), new Mark.Line(outline, 1, look)));
        List<Value> sector = Traits.sector(rays);
        for (int side = 0; side < sector.size(); side++) {
            double angle = sector.get(side).angle();
            Point touch = point(NumericalRange.farthest(a, angle + (side - 0.5) * Math.PI), divisor);
            marks.add(new Mark.Line(List.of(Point.ORIGIN, touch), 0.7, look));
            marks.add(new Mark.Dot(
                    touch,
                    Mark.Symbol.DISC,
                    2,
                    0.7,
                    new Look(Role.RANGE, 1, Set.of(), Wording.sentence("layer.touch"))));
        }
        return marks;
    }

    public static List<Mark> ring(List<Block> blocks) {
        List<SignatureRing.Arc> arcs = SignatureRing.of(blocks);
        int largest = Math.max(
                2,
                arcs.stream().mapToInt(arc -> Math.abs(arc.signature())).max().orElse(0));
        List<Mark> marks = new ArrayList<>();
        for (SignatureRing.Arc arc : arcs) {
            int signature = arc.signature();
            Formula text = PhaseWords.signed(signature, Formula.of(Math.abs(signature)));
            Role role = signature > 0 ? Role.POSITIVE : signature < 0 ? Role.NEGATIVE : Role.NOTE;
            Look look = new Look(role, 1, Set.of(), Wording.sentence("layer.ring", text));
            double gap = arcs.size() == 1 ? 0 : Math.min(0.012, (arc.to() - arc.from()) / 4);
            marks.add(new Mark.Arc(
                    RING, arc.from() + gap, arc.to() - gap, 1 + 9.0 * Math.abs(signature) / largest, look.faded(0.6)));
            // A little off the middle, where a ray often is.
            double at = arc.from() + 0.38 * (arc.to() - arc.from());
            if (arc.to() - arc.from() > 0.1) {
                marks.add(new Mark.Label(new Point(0, at), RING - 0.02, at + Math.PI, text, Formula.empty(), look));
            }
        }
        return marks;
    }

    public static List<Mark> cloud(Cloud cloud) {
        Look look = Look.of(Role.CLOUD).faded(0.3);
        return cloud.values().stream()
                .<Mark>map(z -> new Mark.Glow(point(z, 1), 0.17, look))
                .toList();
    }

    /** The paths of the eigenvalues from the start of the range to a value. */
    public static List<Mark> trails(List<Branch> branches, double upTo, Relation relation) {
        List<Mark> marks = new ArrayList<>();
        for (Branch branch : branches) {
            List<Branch.Waypoint> passed =
                    branch.places().stream().filter(place -> place.at() <= upTo).toList();
            Look look = Look.of(branch.isRay() ? Role.UNIT : Role.PAIR).faded(0.28);
            double weight = branch.isRay() ? 4.5 : 2.5;
            marks.add(new Mark.Line(
                    passed.stream()
                            .map(place -> new Point(place.logModulus(), (branch.isRay() ? 2 : 1) * place.angle()))
                            .toList(),
                    weight,
                    look));
            if (!branch.isRay()) {
                int turn = relation == Relation.STAR ? 1 : -1;
                marks.add(new Mark.Line(
                        passed.stream()
                                .map(place -> new Point(-place.logModulus(), turn * place.angle()))
                                .toList(),
                        weight,
                        look));
            }
        }
        return marks;
    }
}
