package cosquare.scene.diagram;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Decimals;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.scene.figure.Drawing;
import cosquare.scene.figure.Look;
import cosquare.scene.figure.Motion;
import cosquare.scene.figure.Pixel;
import cosquare.scene.figure.Rect;
import cosquare.scene.figure.Role;
import cosquare.scene.figure.Shape;
import cosquare.scene.figure.Space;
import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Numbers;
import cosquare.scene.formula.Operator;
import cosquare.scene.style.Ink;
import cosquare.scene.text.Sentence;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.working.Arrangement.Position;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Two basis vectors of a form of order 2, over their table. A real basis stands on the curves xᵀAx = ±1. A complex vector, up to
 * scale, is a point of a sphere, whose halves (1, w) and (w, 1) are drawn as two discs, coloured by the angle of the value.
 */
public final class BasisPicture implements Diagram {
    /** In pixels: how near a pointer takes hold of a vector, and how near a vector snaps to that of the answer. */
    private static final double REACH = 12;

    private static final int TILES = 90;
    private static final int DIRECTIONS = 720;

    /** The colours of values at 0°, 90°, 180° and 270°, which mix in between. */
    private static final List<Ink> WHEEL = List.of(Ink.LAYER, Ink.RAY, Ink.ASIDE, Ink.FOCUS);

    private static final List<Formula> QUARTERS =
            List.of(Formula.of(1), Numbers.I, Formula.of(-1), Compose.negated(Numbers.I));

    /** In decimals, with the table that the answer's basis gives as it is written. */
    private record Form(
            Matrix matrix,
            Relation relation,
            Matrix answer,
            List<List<Formula>> table,
            boolean real,
            List<double[]> angles) {}

    private final Form form;
    private final Matrix from;
    private final Matrix basis;

    private BasisPicture(Form form, Matrix from, Matrix basis) {
        this.form = form;
        this.from = from;
        this.basis = basis;
    }

    /** The standard basis slides to {@code transform}, which must give the canonical matrix. */
    public static BasisPicture of(Decomposition found, Matrix transform) {
        Matrix matrix = decimal(found.matrix());
        Matrix answer = decimal(transform);
        boolean real = IntStream.range(0, 4)
                .allMatch(k -> matrix.get(k / 2, k % 2).imag() == 0
                        && answer.get(k / 2, k % 2).imag() == 0);
        List<double[]> angles = IntStream.range(0, real ? 0 : 2)
                .mapToObj(half -> IntStream.range(0, TILES * TILES)
                        .mapToDouble(tile -> angle(matrix, found.relation(), half, tile))
                        .toArray())
                .toList();
        Form form = new Form(
                matrix,
                found.relation(),
                answer,
                Numbers.cells(found.canonical()).stream()
                        .map(row -> row.stream().map(Formula::marked).toList())
                        .toList(),
                real,
                angles);
        return new BasisPicture(form, Matrix.identity(2), answer);
    }

    @Override
    public BasisPicture atRest() {
        return new BasisPicture(form, basis, basis);
    }

    /** At rest where it starts. */
    public BasisPicture atStart() {
        return new BasisPicture(form, from, from);
    }

    /** Sliding from where it ends to the basis of the answer. */
    public BasisPicture toAnswer() {
        return new BasisPicture(form, basis, form.answer);
    }

    /** Where a vector ends. */
    public Pixel tip(Space space, int vector) {
        return place(space, basis, vector);
    }

    /** The vector whose tip is under a pointer. */
    public OptionalInt vectorAt(Space space, Pixel pointer) {
        int nearer = tip(space, 0).distance(pointer) <= tip(space, 1).distance(pointer) ? 0 : 1;
        return tip(space, nearer).distance(pointer) <= 1.5 * REACH * space.zoom()
                ? OptionalInt.of(nearer)
                : OptionalInt.empty();
    }

    /** At rest, with one vector at a pointer, or on that of the answer if the pointer is near it. */
    public BasisPicture dragged(Space space, int vector, Pixel pointer) {
        boolean snaps = place(space, form.answer, vector).distance(pointer) <= REACH * space.zoom();
        List<Scalar> entries = entriesAt(space, area(space).nearest(pointer));
        Matrix moved = Matrix.of(
                2, 2, (r, c) -> c != vector ? basis.get(r, c) : snaps ? form.answer.get(r, c) : entries.get(r));
        return new BasisPicture(form, moved, moved);
    }

    @Override
    public Drawing draw(Space space, double progress) {
        double way = Motion.between(progress, 0, 1);
        Matrix now = way >= 1 ? basis : from.plus(basis.minus(from).scaled(rounded(way, 0, 3)));
        List<Shape> shapes = new ArrayList<>();
        if (form.real) {
            curves(space, shapes);
        } else {
            sphere(space, shapes);
        }
        for (int k = 0; k < 2; k++) {
            vector(space, now, k, shapes);
        }
        table(space, now, shapes);
        return space.drawing(shapes);
    }

    @Override
    public double usualHeight(Space space) {
        return (form.real ? 0.75 : 0.62) * space.width() + foot(space);
    }

    @Override
    public String description() {
        return "The basis " + written(basis, 0).plain() + ", "
                + written(basis, 1).plain() + ". Its table is "
                + Compose.matrix(cells(basis)).plain() + ". " + remark(basis).plain();
    }

    private static double foot(Space space) {
        return Math.min(130 * space.zoom(), 0.3 * space.width());
    }

    /** Where the vectors may go. The legend is under it. */
    private static Rect area(Space space) {
        return new Rect(0, 0, space.width(), Math.max(1, space.height() - 1.2 * foot(space)));
    }

    /** In pixels: the length 1 of the real plane, or the radius of a disc. */
    private double unit(Space space) {
        Rect area = area(space);
        double longest = Math.max(1, Math.pow(2, form.answer.log2Max()));
        return form.real
                ? Math.min(area.width(), area.height()) / (3.2 * longest)
                : Math.min(0.225 * area.width(), 0.38 * area.height());
    }

    private Pixel centre(Space space, int half) {
        return area(space).centre().moved(form.real ? 0 : 1.08 * unit(space), half == 0 ? Math.PI : 0);
    }

    private Pixel place(Space space, Matrix vectors, int k) {
        Scalar top = vectors.get(0, k);
        Scalar bottom = vectors.get(1, k);
        int half = !form.real && bottom.log2Abs() > top.log2Abs() + 1e-9 ? 1 : 0;
        Scalar w = form.real || (top.isZero() && bottom.isZero())
                ? top.add(bottom.multiply(Gaussian.I))
                : half == 0 ? bottom.divide(top) : top.divide(bottom);
        Pixel centre = centre(space, half);
        return new Pixel(centre.x() + unit(space) * w.real(), centre.y() - unit(space) * w.imag());
    }

    /** In round numbers, a few pixels apart. */
    private List<Scalar> entriesAt(Space space, Pixel pointer) {
        int half = pointer.x() > space.width() / 2 ? 1 : 0;
        Pixel centre = centre(space, half);
        double unit = form.real ? unit(space) : Math.max(unit(space), centre.distance(pointer));
        int places = (int) Math.floor(Math.log10(unit(space) / 2));
        Gaussian w = rounded((pointer.x() - centre.x()) / unit, (centre.y() - pointer.y()) / unit, places);
        return form.real ? List.of(w.re(), w.im()) : half == 0 ? List.of(Gaussian.ONE, w) : List.of(w, Gaussian.ONE);
    }

    /** In the direction u, the curve is at the distance 1/√|uᵀAu|. Each run of one sign has a wedge and a branch. */
    private void curves(Space space, List<Shape> shapes) {
        Rect area = area(space);
        Pixel origin = area.centre();
        double far = area.width() + area.height();
        List<Shape> inner = new ArrayList<>();
        for (int start = 0, end; start < DIRECTIONS; start = end) {
            double sign = Math.signum(value(start));
            List<Pixel> wedge = new ArrayList<>(List.of(origin));
            List<Pixel> branch = new ArrayList<>();
            for (end = start; end <= DIRECTIONS && Math.signum(value(end)) == sign; end++) {
                double angle = 2 * Math.PI * end / DIRECTIONS;
                wedge.add(origin.moved(far, angle));
                branch.add(origin.moved(Math.min(far, unit(space) / Math.sqrt(Math.abs(value(end)))), angle));
            }
            wedge.add(origin.moved(far, 2 * Math.PI * Math.min(end, DIRECTIONS) / DIRECTIONS));
            Look look = Look.of(sign > 0 ? Role.POSITIVE : Role.NEGATIVE);
            inner.add(new Shape.Polygon(wedge, Shape.Paint.FILLED, 0, look.faded(0.1 * Math.abs(sign))));
            inner.add(new Shape.Polyline(branch, 2 * space.zoom(), look.faded(Math.abs(sign))));
        }
        for (double angle : new double[] {0, Math.PI / 2}) {
            inner.add(new Shape.Polyline(
                    List.of(origin.moved(-far, angle), origin.moved(far, angle)),
                    1,
                    Look.of(Role.NOTE).faded(0.4)));
        }
        shapes.add(space.inset((part, progress) -> part.drawing(inner), area, 1));
        legend(
                space,
                Compose.joined(
                        Operator.GAP,
                        Formula.of("x^{T}Ax = 1").inked(Role.POSITIVE.ink()),
                        Formula.of("x^{T}Ax = -1").inked(Role.NEGATIVE.ink())),
                shapes);
    }

    private double value(int direction) {
        double x = Math.cos(2 * Math.PI * direction / DIRECTIONS);
        double y = Math.sin(2 * Math.PI * direction / DIRECTIONS);
        Matrix a = form.matrix;
        return a.get(0, 0).real() * x * x
                + (a.get(0, 1).real() + a.get(1, 0).real()) * x * y
                + a.get(1, 1).real() * y * y;
    }

    private void sphere(Space space, List<Shape> shapes) {
        double radius = unit(space);
        for (int half = 0; half < 2; half++) {
            Pixel centre = centre(space, half);
            double[] angles = form.angles.get(half);
            for (Ink ink : WHEEL) {
                double own = WHEEL.indexOf(ink) * Math.PI / 2;
                shapes.add(new Shape.Tiles(
                        Rect.around(centre, 2 * radius, 2 * radius),
                        TILES,
                        tile -> Look.of(
                                ink,
                                Math.cos(angles[tile] - own) > 0 ? 0.6 * Math.pow(Math.cos(angles[tile] - own), 2) : 0),
                        Look.of(Role.TILE)));
            }
            shapes.add(new Shape.Circle(centre, radius, Shape.Paint.OUTLINED, radius / 35, Look.of(Role.CIRCLE)));
            Formula name = Formula.of(half == 0 ? "x = (1, w), \\quad |w| \\le 1" : "x = (w, 1), \\quad |w| \\le 1");
            shapes.add(space.centred(
                    name,
                    centre.moved(radius + 15 * space.zoom(), -Math.PI / 2),
                    15 * space.zoom(),
                    2 * radius,
                    Look.of(Role.NOTE)));
        }
        List<Formula> keys = IntStream.range(0, 4)
                .mapToObj(k -> QUARTERS.get(k).inked(WHEEL.get(k)))
                .toList();
        legend(
                space,
                Sentence.of(
                                "The colour is the direction of $‹1›Ax$: $‹2›$",
                                Compose.adjoint(Formula.of("x"), form.relation),
                                Compose.joined(Operator.AND, keys))
                        .formula(),
                shapes);
    }

    /** The angle of the value at a tile of a disc; NaN outside it, and where the value is 0. */
    private static double angle(Matrix a, Relation relation, int half, int tile) {
        int row = tile / TILES;
        Gaussian w = Gaussian.of(2L * (tile % TILES) + 1 - TILES, TILES - 1 - 2L * row, TILES);
        Scalar left = relation == Relation.STAR ? w.conjugate() : w;
        Scalar value = a.get(half, half)
                .add(a.get(half, 1 - half).multiply(w))
                .add(left.multiply(
                        a.get(1 - half, half).add(a.get(1 - half, 1 - half).multiply(w))));
        return w.log2Abs() > 0 || value.isZero() ? Double.NaN : Math.atan2(value.imag(), value.real());
    }

    private static void legend(Space space, Formula words, List<Shape> shapes) {
        Pixel at = new Pixel(space.width() / 2, area(space).bottom() + 0.12 * foot(space));
        shapes.add(space.centred(words, at, 15 * space.zoom(), space.width() - 8, Look.of(Role.NOTE)));
    }

    private void vector(Space space, Matrix now, int k, List<Shape> shapes) {
        double zoom = space.zoom();
        Look look = Look.of(Role.WRITING);
        Pixel tip = place(space, now, k);
        double outwards = form.real ? centre(space, 0).angleTo(tip) : Math.PI * (0.25 + 1.5 * k);
        shapes.add(new Shape.Circle(
                place(space, form.answer, k), 10 * zoom, Shape.Paint.OUTLINED, 1.2 * zoom, look.faded(0.7)));
        if (form.real) {
            shapes.add(new Shape.Polyline(List.of(centre(space, 0), tip), 2.4 * zoom, look));
        }
        shapes.add(new Shape.Circle(tip, 6 * zoom, Shape.Paint.FILLED, 0, look));
        shapes.add(space.centred(name(k), tip.moved(24 * zoom, outwards), 19 * zoom, 40 * zoom, look));
    }

    /** The vectors at the left, and their table at the right, in which what is as in the answer is settled. */
    private void table(Space space, Matrix now, List<Shape> shapes) {
        double row = foot(space) / 4.2;
        double half = space.width() / 2;
        double top = space.height() - 4 * row;
        Set<Position> settled = IntStream.range(0, 4)
                .mapToObj(k -> new Position(k / 2, k % 2))
                .filter(at -> isFound(now, at.row()) && isFound(now, at.column()))
                .collect(Collectors.toSet());
        PairingTable table = new PairingTable(
                List.of(name(0), name(1)),
                List.of(new PairingTable.State(cells(now), Set.of(), settled, Formula.empty())));
        shapes.add(space.inset(table, new Rect(0.9 * half, top, 1.1 * half, 3.2 * row), 1));
        for (int k = 0; k < 2; k++) {
            shapes.add(space.centred(
                    written(now, k),
                    new Pixel(half / 2, top + (1.5 + k) * row),
                    0.55 * row,
                    0.85 * half,
                    Look.of(Role.WRITING)));
        }
        shapes.add(space.centred(
                remark(now).formula(),
                new Pixel(half, top + 3.6 * row),
                row / 2,
                space.width() - 8,
                Look.of(Role.NOTE)));
    }

    private Sentence remark(Matrix now) {
        boolean parallel = now.get(0, 0)
                .multiply(now.get(1, 1))
                .subtract(now.get(0, 1).multiply(now.get(1, 0)))
                .isZero();
        return Sentence.words(
                parallel
                        ? "These vectors are dependent, so they are not a basis."
                        : isFound(now, 0) && isFound(now, 1)
                                ? "This basis gives the canonical form."
                                : "The rings mark the basis of the answer. Numbers are rounded.");
    }

    private boolean isFound(Matrix now, int k) {
        return now.get(0, k).equals(form.answer.get(0, k)) && now.get(1, k).equals(form.answer.get(1, k));
    }

    private List<List<Formula>> cells(Matrix now) {
        return isFound(now, 0) && isFound(now, 1) ? form.table : brief(form.matrix.congruence(now, form.relation));
    }

    private static Formula written(Matrix now, int k) {
        List<List<Formula>> cells = brief(now.columns(k, k + 1));
        return Formula.of(
                "‹1› = (‹2›, ‹3›)", name(k), cells.get(0).get(0), cells.get(1).get(0));
    }

    /** Cut off far below the largest entry, so that what is 0 but for rounding shows as 0. */
    private static List<List<Formula>> brief(Matrix matrix) {
        int places = matrix.mayBeZero() ? 0 : 11 - (int) (matrix.log2Max() * Math.log10(2));
        return IntStream.range(0, 2)
                .mapToObj(r -> IntStream.range(0, matrix.columns())
                        .mapToObj(c -> decimal(matrix.get(r, c), part -> part.setScale(places, RoundingMode.HALF_UP)))
                        .map(entry -> entry.isIntegral() && entry.log2Abs() < 10
                                ? Numbers.exact(entry)
                                : Numbers.rounded(entry, 3))
                        .toList())
                .toList();
    }

    private static Formula name(int k) {
        return Formula.of("s_{‹1›}", k + 1);
    }

    private static Matrix decimal(Matrix matrix) {
        return Matrix.of(2, 2, (r, c) -> decimal(matrix.get(r, c), part -> part));
    }

    private static Gaussian decimal(Scalar number, UnaryOperator<BigDecimal> cut) {
        return complex(Decimals.realPart(number, 15), Decimals.imagPart(number, 15), cut);
    }

    private static Gaussian rounded(double real, double imag, int places) {
        return complex(
                BigDecimal.valueOf(real),
                BigDecimal.valueOf(imag),
                part -> part.setScale(places, RoundingMode.HALF_UP));
    }

    private static Gaussian complex(BigDecimal real, BigDecimal imag, UnaryOperator<BigDecimal> cut) {
        return Gaussian.of(cut.apply(real)).add(Gaussian.of(cut.apply(imag)).multiply(Gaussian.I));
    }
}
