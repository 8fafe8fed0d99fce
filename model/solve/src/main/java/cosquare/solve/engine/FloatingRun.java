package cosquare.solve.engine;

import cosquare.algebra.matrix.DoubleMatrix;
import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.matrix.Scaling;
import cosquare.algebra.matrix.Source;
import cosquare.algebra.number.Undecided;
import cosquare.algebra.work.Lazy;
import cosquare.algebra.work.Refusal;
import cosquare.solve.floating.Decisions;
import cosquare.solve.floating.Fit;
import cosquare.solve.floating.FloatingArithmetic;
import cosquare.solve.floating.Orbit;
import cosquare.solve.floating.Separation;
import cosquare.solve.form.Block;
import cosquare.solve.form.Certainty;
import cosquare.solve.form.Diagnostics;
import cosquare.solve.form.Options;
import cosquare.solve.reduction.Reduction;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.trace.Trace;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Runs the floating arithmetic at the tolerance, and again on the far side of each decision that lies near it. The answer
 * is the most degenerate form that lies within the tolerance of A, and it is ambiguous if another form has a like claim.
 */
final class FloatingRun {
    private static final double DOUBLE_TOLERANCE = 1e-10;
    private static final double SINGLE_TOLERANCE = 1e-5;

    /** A multiple of a Hermitian matrix has only its rank to decide, and rounding hardly disturbs that. */
    private static final double SELF_ADJOINT_TOLERANCE = 1e-13;

    /** A decision within this factor of the tolerance could have gone the other way. */
    private static final double NEAR = 30;

    /** The staircase can overstate a distance by a large factor, so looser tolerances are tried this far. */
    private static final double FAR = 1e4;

    /** Above this order each attempt takes seconds, and the search is kept short. */
    private static final int LARGEST_SEARCHED = 64;

    private static final double FINEST = 5e-16;
    private static final double COARSEST = 0.02;

    /** An answer that fits A no better than this is not shown at all. */
    private static final double WORST_BACKWARD_ERROR = 1e-9;

    /** An answer, with its distance from A. That is 0 if its eigenvalues are so {@code separated} that A itself has its structure. */
    private record Candidate(
            Trace reduction,
            Relation relation,
            Fit fit,
            Decisions decisions,
            boolean separated,
            Supplier<Double> nearest) {
        double distance() {
            return separated ? 0 : nearest.get();
        }

        /** The cheapest test comes first. */
        boolean isWithin(double limit) {
            return separated || fit.distance() <= limit || distance() <= limit;
        }

        List<String> structure() {
            return Structure.of(reduction);
        }

        int degeneracy() {
            return Structure.degeneracy(reduction.blocks(), reduction.spectrum(), relation);
        }
    }

    private final Options options;
    private final Consumer<String> stage;
    private final Scaled uniform;
    private final Scaled input;

    private final double tolerance;
    private final FloatingArithmetic arithmetic;
    private final List<Candidate> candidates = new ArrayList<>();

    FloatingRun(Source source, Options options, Consumer<String> stage) {
        this.options = options;
        this.stage = stage;
        uniform = Scaled.of(source);
        // A tolerance that was given speaks of A as it is. Otherwise each entry is taken to be rounded on its own.
        input = options.tolerance() > 0 ? uniform : uniform.balanced();
        double norm = input.moderate().norm();
        boolean selfAdjoint = FloatingArithmetic.soleEigenvalue(input.moderate(), options.relation(), norm)
                .isPresent();
        double usual = selfAdjoint ? SELF_ADJOINT_TOLERANCE : DOUBLE_TOLERANCE;
        tolerance =
                options.tolerance() > 0 ? options.tolerance() : source.roundoff() > 1e-10 ? SINGLE_TOLERANCE : usual;

        arithmetic = new FloatingArithmetic(norm == 0 ? 1 : norm, tolerance);
    }

    Decomposition decompose() {
        Decisions first = attempt(tolerance);
        explore(first, true);
        explore(first, false);
        Candidate chosen = candidates.stream()
                .filter(this::isWithinTolerance)
                .max(Comparator.comparingInt(Candidate::degeneracy))
                .or(() -> candidates.stream().min(Comparator.comparingDouble(Candidate::distance)))
                .orElseThrow(() ->
                        new Refusal("No form could be verified in floating point: the matrix is too ill-conditioned."
                                + (input.moderate().rows() <= Engine.LARGEST_EXACT
                                        ? " The exact arithmetic takes its entries as written."
                                        : " Try another tolerance.")));
        Optional<Candidate> rival = candidates.stream()
                .filter(other -> isRival(other, chosen))
                .min(Comparator.comparingDouble(Candidate::distance));
        boolean sure = first.isComplete()
                && rival.isEmpty()
                && isWithinTolerance(chosen)
                && (chosen.decisions == first || isClear(chosen));
        Fit reported = input.scaling().isUniform() ? chosen.fit : unbalanced(chosen);
        Diagnostics diagnostics = new Diagnostics(
                tolerance,
                reported.backwardError(),
                reported.condition(),
                first.closest().orElse(null),
                rival.map(other -> other.reduction.blocks()).orElse(List.of()));
        Matrix transform = input.scaling().times(chosen.fit.transform());

        return new Decomposition(
                options,
                sure ? Certainty.LIKELY : Certainty.AMBIGUOUS,
                input.original(),
                chosen.reduction.blocks(),
                transform,
                chosen.reduction,
                input.scaling(),
                diagnostics);
    }

    /** The fit to A itself, of an answer that was found for the balanced matrix. */
    private Fit unbalanced(Candidate chosen) {
        Scaling grading = input.scaling()
                .times(Scaling.uniform(
                        input.moderate().rows(), -uniform.scaling().powers().get(0)));
        return Fit.of(
                uniform.moderate(),
                DoubleMatrix.of(grading.times(chosen.fit.transform())),
                Block.directSum(chosen.reduction.blocks()),
                options.relation());
    }

    /** The distance from A to the chosen structure, relative to the norm of A. */
    double distanceOf(Decomposition answer) {
        return candidates.stream()
                .filter(candidate -> candidate.reduction.blocks().equals(answer.blocks()))
                .findFirst()
                .orElseThrow()
                .distance();
    }

    private double distance(Trace reduction, Fit fit) {
        DoubleMatrix a = input.moderate();
        double residual = fit.residual().norm();
        if (isLarge() && Separation.keepsInertia(reduction.spectrum(), a.rows(), residual)) {
            return Math.min(fit.distance(), FloatingArithmetic.distanceFromSelfAdjoint(a, options.relation()));
        }

        return Orbit.distance(a, fit, reduction.summands(), options.relation());
    }

    private boolean isSeparated(Trace reduction, Fit fit) {
        return isLarge()
                && Separation.outweighs(
                        reduction.spectrum(),
                        input.moderate().rows(),
                        fit.residual().norm());
    }

    private boolean isLarge() {
        return input.moderate().rows() > LARGEST_SEARCHED;
    }

    private boolean isWithinTolerance(Candidate candidate) {
        return candidate.isWithin(tolerance);
    }

    /** Whether the form lies so near A that rounding explains the difference. */
    private boolean isClear(Candidate candidate) {
        return candidate.isWithin(tolerance / NEAR);
    }

    /** A more degenerate form nearly within the tolerance, or any other form when the chosen one only just is. */
    private boolean isRival(Candidate other, Candidate chosen) {
        if (other.decisions == chosen.decisions || other.structure().equals(chosen.structure())) {
            return false;
        }
        return (other.degeneracy() >= chosen.degeneracy() || !isClear(chosen))
                && other.distance() <= NEAR * Math.max(tolerance, chosen.distance());
    }

    /** Moves the tolerance past one decision after another, further than usual while no answer fits. */
    private void explore(Decisions start, boolean upward) {
        Decisions last = start;

        for (int tries = isLarge() ? 4 : 10; tries > 0; tries--) {
            boolean settled = candidates.stream().anyMatch(upward ? this::isWithinTolerance : this::isClear);
            double decision = upward ? last.smallestNonzero() : last.largestZero();
            boolean inReach = upward
                    ? decision < Math.min(COARSEST, tolerance * (!settled ? FAR * FAR : isLarge() ? NEAR : FAR))
                    : decision > (settled ? tolerance / NEAR : FINEST);
            if (!inReach) {
                return;
            }
            double stride = settled ? 3 : isLarge() ? 20 : 6;
            last = attempt(
                    upward
                            ? Math.max(1.5 * decision, stride * last.tolerance())
                            : Math.max(FINEST, Math.min(decision / 1.5, last.tolerance() / stride)));
        }
    }

    private Decisions attempt(double trial) {
        FloatingArithmetic own = arithmetic.withTolerance(trial);
        DoubleMatrix a = input.moderate();
        try {
            Trace reduction = Reduction.of(a, options, own, stage);
            stage.accept("Checking S");
            DoubleMatrix s = DoubleMatrix.of(reduction.basis().matrix());
            Fit fit =
                    Fit.refined(a, s, reduction.blocks(), options.relation(), isLarge() ? tolerance : tolerance / NEAR);
            if (fit.backwardError() <= Math.max(WORST_BACKWARD_ERROR, 10 * tolerance) && fit.isNonsingular()) {
                candidates.add(new Candidate(
                        reduction,
                        options.relation(),
                        fit,
                        own.decisions(),
                        isSeparated(reduction, fit),
                        new Lazy<>(() -> distance(reduction, fit))));
            }
        } catch (Undecided inconsistent) {
            // This tolerance fits no form.
        }
        return own.decisions();
    }
}
