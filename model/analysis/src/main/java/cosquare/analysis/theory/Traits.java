package cosquare.analysis.theory;

import cosquare.algebra.matrix.DoubleMatrix;
import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.matrix.Schur;
import cosquare.algebra.matrix.Source;
import cosquare.algebra.number.Scalar;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Block;
import cosquare.solve.form.CanonicalAngle;
import cosquare.solve.form.Diagnostics;
import cosquare.solve.form.Options;
import cosquare.solve.form.Value;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.trace.Move;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What kind of matrix this is (Section 5), read from its form under *congruence and as sure as that form. */
public final class Traits {
    /** The one number from which each of the paper's two routes reads the sign of a single ray. */
    public record SignReadings(Scalar quotientEigenvalue, Scalar toeplitzEntry) {}

    private final Source source;
    private final Decomposition form;

    private Traits(Source source, Decomposition form) {
        this.source = source;
        this.form = form;
    }

    /** {@code known} is the source's form under either relation. */
    public static Traits of(Source source, Decomposition known) {
        return new Traits(
                source,
                known.relation() == Relation.STAR
                        ? known
                        : Engine.decompose(source, known.options().withRelation(Relation.STAR)));
    }

    /** The form that classes and phases are read from. */
    public Decomposition form() {
        return form;
    }

    /** The first and the last ray of a sectorial matrix, counterclockwise; empty for any other. */
    public static List<Value> sector(List<Block> blocks) {
        if (!blocks.stream().allMatch(block -> block instanceof Block.Ray && block.size() == 1)) {
            return List.of();
        }
        List<Value> rays = CanonicalAngle.of(blocks).stream()
                .map(CanonicalAngle::direction)
                .toList();
        return rays.stream()
                .filter(first -> rays.stream().allMatch(other -> other.equals(first) || follows(first, other)))
                .findFirst()
                .map(first -> List.of(
                        first, rays.stream().reduce(first, (last, other) -> follows(last, other) ? other : last)))
                .orElse(List.of());
    }

    /** Whether the second ray is less than a half turn counterclockwise from the first. */
    private static boolean follows(Value first, Value second) {
        Scalar sine = first.re().multiply(second.im()).subtract(first.im().multiply(second.re()));
        return !sine.mayBeZero() && sine.sign() > 0;
    }

    private List<Integer> where(Predicate<Block> chosen) {
        return form.positions(k -> chosen.test(form.blocks().get(k)));
    }

    /** The blocks of the first kind that keeps it from being diagonalizable by *congruence; none if it is. */
    public List<Integer> againstDiagonal() {
        return Stream.of(Block.Singular.class, Block.Pair.class, Block.Ray.class)
                .map(kind -> where(block -> block.size() > 1 && kind.isInstance(block)))
                .filter(large -> !large.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** Whether a matrix of degree 2 in A vanishes, by the standard of the arithmetic. */
    private boolean vanishes(Matrix difference) {
        Diagnostics diagnostics = form.diagnostics();
        return diagnostics == null
                ? difference.mayBeZero()
                : !(Math.pow(2, difference.log2Max() - 2 * moderate().log2Max()) > diagnostics.tolerance());
    }

    private int power() {
        double size = form.matrix().log2Max();
        return Double.isFinite(size) ? (int) size : 0;
    }

    private Matrix moderate() {
        Matrix scaled = form.matrix().timesPowerOfTwo(-power());
        return form.diagnostics() == null ? scaled : DoubleMatrix.of(scaled);
    }

    /** If it is Hermitian. *Congruence keeps it so; hence the form decides, and rounding cannot set the two at odds. */
    public Optional<Inertia> inertia() {
        return Inertia.of(form.blocks(), Scalar::mayBeZero);
    }

    /** If it is normal: its nonzero eigenvalues by angle, roughly, as far as doubles tell them from zero. */
    public Optional<List<Scalar>> normalEigenvalues() {
        Matrix a = moderate();
        Matrix star = a.adjoint(Relation.STAR);
        boolean diagonal = form.blocks().stream().allMatch(block -> block.size() == 1);
        if (inertia().isEmpty() && !(diagonal && vanishes(a.times(star).minus(star.times(a))))) {
            return Optional.empty();
        }

        return Optional.of(Schur.eigenvalues(DoubleMatrix.of(a)).stream()
                .sorted(Comparator.comparingDouble(z -> -z.abs()))
                .limit(form.rank())
                .filter(z -> z.abs() > 1e-10)
                .sorted(Comparator.comparingDouble(z -> Value.of(z).angle()))
                .<Scalar>map(z -> z.toBall(64).timesPowerOfTwo(power()))
                .toList());
    }

    /** The blocks that by themselves put 0 in the numerical range. */
    public List<Integer> againstSector() {
        return where(block -> !(block instanceof Block.Ray && block.size() == 1));
    }

    /** If it is a single ray, and both routes meet a triangular Toeplitz matrix. It may take the form again. */
    public Optional<SignReadings> signReadings() {
        return form.blocks().size() == 1 && form.blocks().get(0) instanceof Block.Ray
                ? corner(Options.Route.SPLITTING)
                        .flatMap(m -> corner(Options.Route.TOEPLITZ).map(b -> new SignReadings(m, b)))
                : Optional.empty();
    }

    /** The diagonal entry of the triangular Toeplitz matrix that one route meets in a single block. */
    private Optional<Scalar> corner(Options.Route route) {
        Decomposition run = form.options().route() == route
                ? form
                : Engine.decompose(source, form.options().withRoute(route));
        return run.trace()
                .summands()
                .get(0)
                .moves(Move.ChoseSign.class)
                .findFirst()
                .map(Move.ChoseSign::decider);
    }
}
