package cosquare.analysis.theory;

import cosquare.teach.words.Finding;

import cosquare.algebra.matrix.DoubleMatrix;
import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.matrix.Schur;
import cosquare.algebra.matrix.Source;
import cosquare.algebra.number.Scalar;
import cosquare.analysis.theory.Trait.Kind;
import cosquare.scene.formula.Tex;
import cosquare.scene.text.Wording;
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
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What kind of matrix this is (Section 5), read from its form under *congruence and as sure as that form. */
public final class Traits {
    private static final int MOST_LISTED = 8;

    private final Source source;
    private final Decomposition form;

    private Traits(Source source, Decomposition form) {
        this.source = source;
        this.form = form;
    }

    /** One trait of each kind. {@code known} is the source's form under either relation. */
    public static List<Trait> of(Source source, Decomposition known) {
        Traits traits = new Traits(source, underStar(source, known));
        return List.of(
                traits.diagonalizable(), traits.hermitian(), traits.normal(), traits.sectorial(), traits.singleBlock());
    }

    /** The form that classes and phases are read from. */
    public static Decomposition underStar(Source source, Decomposition known) {
        return known.relation() == Relation.STAR
                ? known
                : Engine.decompose(source, known.options().withRelation(Relation.STAR));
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
        return IntStream.range(0, form.blocks().size())
                .filter(k -> chosen.test(form.blocks().get(k)))
                .boxed()
                .toList();
    }

    private static Trait trait(Kind kind, boolean holds, List<Integer> blocks, String key, String... arguments) {
        return new Trait(kind, holds, Wording.prose("trait." + key, arguments), blocks);
    }

    private Trait diagonalizable() {
        for (String kind : List.of("J", "H", "ray")) {
            List<Integer> large =
                    where(block -> block.size() > 1 && kind.equals(block instanceof Block.Ray ? "ray" : block.kind()));
            if (!large.isEmpty()) {
                return trait(
                        Kind.DIAGONALIZABLE,
                        false,
                        large,
                        "diagonalizable." + kind,
                        Tex.markedBlock(form.blocks().get(large.get(0))));
            }
        }
        return trait(Kind.DIAGONALIZABLE, true, List.of(), "diagonalizable");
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

    /** *Congruence keeps a matrix Hermitian, so the form decides it, and rounding cannot set the two at odds. */
    private boolean isHermitian() {
        return form.blocks().stream()
                .allMatch(block -> block.size() == 1
                        && block.parameter().map(ray -> ray.im().mayBeZero()).orElse(true));
    }

    private Trait hermitian() {
        if (!isHermitian()) {
            return trait(Kind.HERMITIAN, false, List.of(), "hermitian.not");
        }
        int positive = where(block ->
                        block instanceof Block.Ray ray && ray.direction().re().real() > 0)
                .size();
        return trait(
                Kind.HERMITIAN,
                true,
                List.of(),
                "hermitian",
                String.valueOf(positive),
                String.valueOf(form.rank() - positive),
                String.valueOf(form.matrix().rows() - form.rank()));
    }

    private Trait normal() {
        Matrix a = moderate();
        Matrix star = a.adjoint(Relation.STAR);
        boolean diagonal = form.blocks().stream().allMatch(block -> block.size() == 1);
        if (!isHermitian() && !(diagonal && vanishes(a.times(star).minus(star.times(a))))) {
            return trait(Kind.NORMAL, false, List.of(), "normal.not");
        }

        List<String> values = Schur.eigenvalues(DoubleMatrix.of(a)).stream()
                .sorted(Comparator.comparingDouble(z -> -z.abs()))
                .limit(form.rank())
                .filter(z -> z.abs() > 1e-10)
                .sorted(Comparator.comparingDouble(z -> Value.of(z).angle()))
                .map(z -> "$" + Tex.rounded(z.toBall(64).timesPowerOfTwo(power()), Tex.DIGITS) + "$")
                .toList();
        return values.isEmpty()
                ? trait(Kind.NORMAL, true, List.of(), "normal.zero")
                : trait(
                        Kind.NORMAL,
                        true,
                        List.of(),
                        form.rank() == 1 ? "normal.one" : "normal",
                        list(values, form.rank()));
    }

    private static String list(List<String> items, int count) {
        return items.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                + (count > Math.min(items.size(), MOST_LISTED) ? ", …" : "");
    }

    private Trait sectorial() {
        List<Integer> others = where(block -> !(block instanceof Block.Ray && block.size() == 1));
        if (!others.isEmpty()) {
            return trait(
                    Kind.SECTORIAL,
                    false,
                    others,
                    "sectorial.block",
                    Tex.markedBlock(form.blocks().get(others.get(0))));
        }
        return Phases.of(form.blocks())
                .filter(phases -> phases.kind() == Phases.Kind.SECTORIAL)
                .map(phases -> trait(
                        Kind.SECTORIAL,
                        true,
                        List.of(),
                        "sectorial",
                        Finding.listed(
                                phases.radians().stream().map(Finding::signed).toList())))
                .orElseGet(() -> trait(Kind.SECTORIAL, false, List.of(), "sectorial.wide"));
    }

    private Trait singleBlock() {
        List<Block> blocks = form.blocks();
        if (blocks.size() > 1) {
            return trait(Kind.SINGLE_BLOCK, false, List.of(), "single.not", String.valueOf(blocks.size()));
        }
        if (!(blocks.get(0) instanceof Block.Ray ray)) {
            return trait(Kind.SINGLE_BLOCK, true, List.of(0), "single.unsigned", Tex.markedBlock(blocks.get(0)));
        }
        Optional<Scalar> fromM = corner(Options.Route.SPLITTING);
        Optional<Scalar> fromB = corner(Options.Route.TOEPLITZ);
        if (fromM.isEmpty() || fromB.isEmpty()) {
            return trait(Kind.SINGLE_BLOCK, true, List.of(0), "single.large", Tex.markedBlock(ray));
        }
        return trait(
                Kind.SINGLE_BLOCK,
                true,
                List.of(0),
                "single",
                Tex.markedBlock(ray),
                Tex.equation("m", Value.of(fromM.get())),
                Tex.equation("b_{11}", Value.of(fromB.get())),
                fromB.get().sign() > 0 ? "+1" : "-1");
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
