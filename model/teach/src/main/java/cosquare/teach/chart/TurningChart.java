package cosquare.teach.chart;

import cosquare.algebra.number.Coordinates;
import cosquare.algebra.number.Gaussian;
import cosquare.analysis.explore.Contact;
import cosquare.analysis.explore.TurningCurves;
import cosquare.scene.figure.Axis;
import cosquare.scene.figure.Chart;
import cosquare.scene.figure.Look;
import cosquare.scene.figure.Role;
import cosquare.scene.formula.Blocks;
import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Numbers;
import cosquare.scene.formula.Operator;
import cosquare.scene.text.Sentence;
import cosquare.scene.text.Wording;
import cosquare.solve.form.Block;
import cosquare.solve.form.CanonicalAngle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The turning curves as a chart. Its labels, hints and caption speak only of blocks that the form has. */
public final class TurningChart {
    private static final double HEADROOM = 1.08;
    private static final int LISTED = 3;

    private final TurningCurves curves;
    private final List<Block> blocks;
    private final List<Contact> contacts;
    private final boolean degrees;

    /** Where the axis starts: at 0 or at −π. */
    private final double from;

    private TurningChart(TurningCurves curves, boolean degrees, double from) {
        this.from = from;
        this.curves = curves;
        this.blocks = curves.blocks();
        this.contacts = curves.contacts();
        this.degrees = degrees;
    }

    /** For an export, whose angles run from 0 to 2π. */
    public static Chart of(TurningCurves curves, boolean degrees) {
        return new TurningChart(curves, degrees, 0).chart(curves.scale());
    }

    /** For the screen, with signed angles. It is on the scale of other curves, which is widened if these need it. That keeps the axis calm during a motion. */
    public static Chart of(TurningCurves curves, boolean degrees, TurningCurves.Scale scale) {
        return new TurningChart(curves, degrees, -Math.PI).chart(scale);
    }

    private Chart chart(TurningCurves.Scale scale) {
        return new Chart(
                Axis.angles(Formula.of("φ"), from, from + 2 * Math.PI, degrees),
                Axis.aboutZero(
                        Wording.sentence("turning.title").formula(),
                        HEADROOM * Math.max(scale.top(), curves.highest()),
                        scale.knee()),
                paths(),
                dots(),
                caption(scale.knee() > 0));
    }

    /** A curve need not close up after a turn, so on a signed axis its two halves are drawn apart. */
    private List<Chart.Curve> paths() {
        int last = curves.angles().length - 1;
        return Arrays.stream(curves.paths())
                .flatMap(path -> from == 0
                        ? Stream.of(piece(path, 0, last, 0))
                        : Stream.of(piece(path, last / 2, last, -2 * Math.PI), piece(path, 0, last / 2, 0)))
                .toList();
    }

    private Chart.Curve piece(double[] path, int first, int last, double shift) {
        double[] angles = curves.angles();
        return new Chart.Curve(
                IntStream.rangeClosed(first, last)
                        .mapToObj(k -> new Coordinates(angles[k] + shift, path[k]))
                        .toList(),
                Look.of(Role.CURVE));
    }

    private List<Chart.Dot> dots() {
        List<Chart.Dot> dots = new ArrayList<>();
        for (Contact contact : contacts) {
            // The pointer passes through a ring to the filled dot inside it, whose hint speaks for both.
            Look look = new Look(
                    Role.RAY, 1, contact.blocks(), contact.opposed() ? Sentence.EMPTY : hint(contact, "opposite"));
            add(
                    dots,
                    contact.opposite(),
                    contact.opposed() ? Chart.Symbol.RING : Chart.Symbol.HOLLOW,
                    Formula.empty(),
                    look);
        }
        for (Contact contact : contacts) {
            Look look = new Look(Role.RAY, 1, contact.blocks(), hint(contact, "own"));
            add(dots, contact.angle(), Chart.Symbol.FILLED, label(contact), look);
        }
        return dots;
    }

    /** One angle is at both ends of the axis. */
    private void add(List<Chart.Dot> dots, double angle, Chart.Symbol symbol, Formula label, Look look) {
        double at = from == 0 ? angle : Math.IEEEremainder(angle, 2 * Math.PI);
        dots.add(new Chart.Dot(new Coordinates(at, 0), symbol, label, look));
        if (at == from || at == from + 2 * Math.PI) {
            dots.add(new Chart.Dot(
                    new Coordinates(at == from ? from + 2 * Math.PI : from, 0), symbol, Formula.empty(), look));
        }
    }

    private Formula label(Contact contact) {
        Formula listed = Compose.joined(
                Operator.COMMA,
                contact.orders().stream()
                        .limit(LISTED)
                        .map(row -> {
                            Formula block =
                                    block((Block.Ray) blocks.get(row.blocks().get(0)));
                            return row.multiplicity() == 1
                                    ? block
                                    : Formula.of("‹1›\\text{ }(\\times ‹2›)", block, row.multiplicity());
                        })
                        .toList());
        return contact.orders().size() > LISTED ? Formula.of("‹1›, …", listed) : listed;
    }

    /** A long or rounded coefficient is written with the ray's angle θ, as on the plane. */
    private static Formula block(Block.Ray ray) {
        if (!Numbers.brief(ray.coefficient()).isRounded()) {
            return Blocks.block(ray);
        }
        return ray.asGamma()
                ? Compose.times(Numbers.exact(Gaussian.I.pow(ray.size() - 1)), Formula.of("e^{iθ}Γ_{‹1›}", ray.size()))
                : Formula.of("e^{iθ}Δ_{‹1›}", ray.size());
    }

    /** {@code end} is "own" for the ray's angle, and "opposite" for half a turn later. */
    private Sentence hint(Contact contact, String end) {
        List<Sentence> behaviours = new ArrayList<>();
        for (CanonicalAngle row : contact.orders().stream().limit(LISTED).toList()) {
            String key = "turning." + end + (row.order() % 2 == 1 ? ".odd" : ".even")
                    + (row.multiplicity() == 1 ? ".one" : "");
            behaviours.add(Wording.sentence(key, row.multiplicity(), row.order()));
        }
        return Wording.sentence(
                "turning." + end,
                Numbers.angle(contact.direction(), degrees),
                Sentence.joined(", and ", behaviours),
                contact.orders().size() > LISTED ? ", among others" : "",
                said(contact.opposed(), "ring"));
    }

    private Sentence caption(boolean logarithmic) {
        boolean rays = !contacts.isEmpty();
        boolean flat = TurningCurves.flat(blocks) > 0;
        boolean pairs = has(Block.Pair.class, 0);
        boolean even = has(Block.Singular.class, 0);
        String orders = !has(Block.Ray.class, 0) ? "odd" : has(Block.Ray.class, 1) ? "both" : "even";
        return Sentence.joined(List.of(
                rays
                        ? Wording.sentence("turning.rays." + orders, contacts.size() == 1 ? "the" : "each")
                        : Sentence.EMPTY,
                said(
                        !rays,
                        !flat ? "none" : blocks.stream().allMatch(block -> block.size() == 1) ? "zero" : "none.flat"),
                said(contacts.stream().anyMatch(Contact::opposed), "opposed"),
                said(rays && (pairs || even), !even ? "idle.pair" : pairs ? "idle.both" : "idle.singular"),
                said(rays && flat, "flat"),
                said(logarithmic, "logarithmic"),
                said(curves.isUnresolved(), "unresolved")));
    }

    private boolean has(Class<? extends Block> kind, int parity) {
        return blocks.stream().anyMatch(block -> kind.isInstance(block) && block.size() % 2 == parity);
    }

    private static Sentence said(boolean applies, String key) {
        return applies ? Wording.sentence("turning." + key) : Sentence.EMPTY;
    }
}
