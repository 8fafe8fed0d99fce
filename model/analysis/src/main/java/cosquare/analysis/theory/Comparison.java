package cosquare.analysis.theory;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Source;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.number.Undecided;
import cosquare.algebra.work.Refusal;
import cosquare.solve.engine.Certificate;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Block;
import cosquare.solve.form.Certainty;
import cosquare.solve.form.Eigenvalue;
import cosquare.solve.form.Options;
import cosquare.solve.form.Options.Method;
import cosquare.solve.reduction.Exchange;
import cosquare.solve.trace.Decomposition;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Whether A and B are equivalent. It has either a transform or a difference.
 *
 * @param transform S with adj(S) A S = B
 * @param difference the first invariant that differs
 * @param real for two real matrices, whether a real S exists. If one does, it is the transform.
 */
public record Comparison(
        Decomposition first,
        Decomposition second,
        Certainty certainty,
        @Nullable Matrix transform,
        @Nullable Difference difference,
        @Nullable RealCongruence real) {
    /** Floating parameters within this multiple of the tolerance are the same. */
    private static final double SAME = 1e3;

    /** Within this factor of that limit, the verdict is ambiguous. */
    private static final double NEAR = 30;

    /** Up to this order, radicals are tried before balls. */
    static final int LARGEST_IN_RADICALS = 8;

    /** In the order in which they are compared. */
    public enum Invariant {
        ORDER,
        RANK,
        SINGULAR_BLOCKS,
        SPECTRUM,
        JORDAN_SIZES,
        SIGN
    }

    /**
     * With the indices of the blocks of each form that show it.
     *
     * @param inFirst the eigenvalue of A that is at issue; null if none is, or if A lacks that of B
     * @param inSecond the eigenvalue of B that is at issue, if one is
     */
    public record Difference(
            Invariant invariant,
            List<Integer> firstBlocks,
            List<Integer> secondBlocks,
            @Nullable Eigenvalue inFirst,
            @Nullable Eigenvalue inSecond) {}

    public boolean equivalent() {
        return transform != null;
    }

    public static Comparison of(Source a, Source b, Options options, Consumer<String> stage) {
        Comparison complex = overComplex(a, b, options, stage);
        return RealForm.isReal(complex.first.matrix()) && RealForm.isReal(complex.second.matrix())
                ? RealCongruence.added(complex, a, b, options, stage)
                : complex;
    }

    static Comparison overComplex(Source a, Source b, Options options, Consumer<String> stage) {
        Method method = Collections.max(List.of(Engine.method(a, options), Engine.method(b, options)));
        if (method == Method.FLOATING) {
            // Left to choose, the engine settles the rank of exact entries, perhaps in the exact arithmetic.
            Options asked = a.roundoff() > 0 || b.roundoff() > 0 || a.order() != b.order()
                    ? options.withMethod(method)
                    : options;
            Decomposition first = Engine.decompose(a, asked, stage);
            Decomposition second = Engine.decompose(b, asked, stage);
            if (first.diagnostics() != null && second.diagnostics() != null) {
                return Digits.untilSure(options.withMethod(method), more -> floating(first, second));
            }
            method = Method.EXACT;
        }
        Options chosen = options.withMethod(method);
        // Two enclosures that meet stand for equal numbers only if they are finer than all that either matrix holds.
        int span = method == Method.PRECISE ? a.spanBits() + b.spanBits() : 0;
        return Digits.untilSure(
                chosen.withDigits(options.digits() + span),
                more -> certified(
                        Engine.decompose(a, more, stage), Engine.decompose(b, more, stage), Digits.sureBits(options)));
    }

    /** For printouts that differ as typed: the tolerance of their last digit, if they are equivalent at that tolerance. */
    public OptionalDouble rounding(Source a, Source b) {
        if (equivalent() || first.options().tolerance() > 0 || a.order() != b.order()) {
            return OptionalDouble.empty();
        }
        double tolerance = Math.max(Engine.printoutTolerance(a), Engine.printoutTolerance(b));
        if (tolerance == 0) {
            return OptionalDouble.empty();
        }
        try {
            Options rounded = Options.of(first.relation()).withTolerance(tolerance);
            return overComplex(a, b, rounded, stage -> {}).equivalent()
                    ? OptionalDouble.of(tolerance)
                    : OptionalDouble.empty();
        } catch (Refusal nothingFits) {
            return OptionalDouble.empty();
        }
    }

    private static Comparison certified(Decomposition a, Decomposition b, int bits) {
        Matching matching = new Matching(a, b, 0);
        Difference difference = matching.difference();
        // Equal polynomials have the same roots, so discs that match one to one hold the same number.
        boolean spectraAgree = difference == null || difference.invariant().compareTo(Invariant.SPECTRUM) > 0;
        if (spectraAgree
                && a.certainty() == Certainty.PROVED
                && !Objects.equals(a.characteristic(), b.characteristic())) {
            throw new Undecided("the spectra differ beyond these digits");
        }
        Certainty certainty = Collections.max(List.of(a.certainty(), b.certainty()));
        if (difference != null) {
            return new Comparison(a, b, certainty, null, difference, null);
        }
        Matrix from = a.columnsOf(matching.order());
        Matrix to = b.transform();
        Matrix s = (from.isRational() && to.isRational())
                        || (from.isExact() && to.isExact() && to.rows() <= LARGEST_IN_RADICALS)
                ? divideExactly(from, to)
                : null;
        if (s == null || !s.isExact()) {
            int working = 2 * Digits.sureBits(a.options());
            s = divide(from.map(z -> z.toBall(working)), to.map(z -> z.toBall(working)));
        }
        Certificate.requireDigits(s, bits);
        if (!a.matrix().congruence(s, a.relation()).minus(b.matrix()).mayBeZero()) {
            throw new Undecided("the forms differ beyond these digits");
        }
        return new Comparison(a, b, certainty, s, null, null);
    }

    private static Comparison floating(Decomposition a, Decomposition b) {
        double limit = Math.min(0.01, SAME * Math.max(tolerance(a), tolerance(b)));
        Matching matching = new Matching(a, b, limit);
        Difference difference = matching.difference();
        boolean borderline = (new Matching(a, b, limit / NEAR).difference() == null)
                != (new Matching(a, b, limit * NEAR).difference() == null);
        Certainty certainty = borderline ? Certainty.AMBIGUOUS : Collections.max(List.of(a.certainty(), b.certainty()));
        if (difference != null) {
            return new Comparison(a, b, certainty, null, difference, null);
        }
        Matrix toMirrors = Matrix.directSum(matching.order().stream()
                .map(k -> matching.isMirrored(k)
                        ? Exchange.ofMirror((Block.Pair) a.blocks().get(k))
                        : Matrix.identity(a.blocks().get(k).size()))
                .toList());
        Matrix s = divide(a.columnsOf(matching.order()).times(toMirrors), b.transform());
        double miss = a.matrix().congruence(s, a.relation()).minus(b.matrix()).log2Max()
                - b.matrix().log2Max();
        return new Comparison(a, b, Math.pow(2, miss) > limit * NEAR ? Certainty.AMBIGUOUS : certainty, s, null, null);
    }

    private static double tolerance(Decomposition floating) {
        return Objects.requireNonNull(floating.diagnostics()).tolerance();
    }

    /** The root that a column of Y shares is moved to X first, which keeps it out of the elimination. */
    static Matrix divideExactly(Matrix x, Matrix y) {
        List<Scalar> factors = IntStream.range(0, y.columns())
                .mapToObj(c -> y.columns(c, c + 1).entries().stream()
                        .filter(entry -> !entry.isZero())
                        .findFirst()
                        .orElseThrow()
                        .inverse())
                .toList();
        Matrix bare = y.scaledColumns(factors);
        return y.isRational() ? divide(x, y) : x.scaledColumns(factors).times(bare.inverse());
    }

    /** X Y⁻¹. */
    private static Matrix divide(Matrix x, Matrix y) {
        return y.transpose().solve(x.transpose()).transpose();
    }
}
