package cosquare.solve.reduction;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.number.Undecided;
import cosquare.solve.form.Block;
import cosquare.solve.form.Eigenvalue;
import cosquare.solve.trace.Basis;
import cosquare.solve.trace.Move;
import cosquare.solve.trace.Summand;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * The signs at a unit eigenvalue, by Section 3 and Lemma 5: compare with the candidate λΔ_N, split at the negative
 * eigenvalues of the quotient M, and recurse. M is similar to the N-Hermitian Δ_N⁻¹Â used here, whose eigenvalues are
 * real.
 */
final class SplittingSigns {
    private final Arithmetic arithmetic;
    private final Turned turned;
    private final Matrix block;
    private final Log log;

    /** The basis, in the parts that have been split so far. */
    private final List<Basis> parts = new ArrayList<>();

    private SplittingSigns(Eigenvalue eigenvalue, Matrix form, Arithmetic arithmetic) {
        this.arithmetic = arithmetic;
        turned = Turned.at(eigenvalue.value(), arithmetic.bits());
        block = turned.turn(form);
        log = new Log(eigenvalue, turned.lambda(), form, () -> Basis.beside(parts));
        parts.add(Basis.of(Matrix.identity(form.rows())));
    }

    static Summand reduce(Eigenvalue eigenvalue, Matrix form, Arithmetic arithmetic) {
        SplittingSigns signs = new SplittingSigns(eigenvalue, form, arithmetic);
        signs.reduce(0, eigenvalue.sizes());
        return signs.log.summand();
    }

    private void reduce(int part, List<Integer> sizes) {
        Matrix span = parts.get(part).columns();
        Matrix basis = span.times(Turned.jordanBasis(block.congruence(span, Relation.STAR), sizes, arithmetic));
        Matrix quotient = Turned.deltas(sizes).solve(block.congruence(basis, Relation.STAR));
        parts.set(part, Basis.of(basis));
        log.record(now -> new Move.TriedCandidate(now, widths(), part, sizes));

        Optional<Scalar> only = onlyEigenvalue(quotient, sizes);
        if (only.isPresent()) {
            Matrix root = MatrixFunctions.unipotentInverseRoot(
                    quotient.scaled(only.get().inverse()), quotient.rows());
            finish(part, sizes, basis.times(root), only.get());
            return;
        }
        Matrix sign = MatrixFunctions.sign(quotient, arithmetic.bits());
        List<Integer> negative = sizesOnSide(sign, sizes, -1);
        List<Integer> positive = sizesOnSide(sign, sizes, 1);
        if (negative.isEmpty() || positive.isEmpty()) {
            Gaussian side = Gaussian.of(negative.isEmpty() ? 1 : -1);
            finish(
                    part,
                    sizes,
                    basis.times(MatrixFunctions.inverseRoot(quotient.scaled(side), arithmetic.bits())),
                    side);
            return;
        }
        int k = negative.stream().mapToInt(Integer::intValue).sum();
        parts.set(
                part,
                Basis.of(basis.times(
                        arithmetic.kernel(sign.shifted(Gaussian.of(-1)), k).kernel())));
        parts.add(
                part + 1,
                Basis.of(basis.times(arithmetic
                        .kernel(sign.shifted(Gaussian.ONE), sign.rows() - k)
                        .kernel())));
        log.record(now -> new Move.SplitNegative(now, widths(), part));
        int before = parts.size();
        reduce(part, negative);
        reduce(part + 1 + parts.size() - before, positive);
    }

    /** With one eigenvalue, the square root is a finite series and stays exact. */
    private static Optional<Scalar> onlyEigenvalue(Matrix quotient, List<Integer> sizes) {
        Scalar mean =
                quotient.trace().multiply(Gaussian.of(1, 0, quotient.rows())).re();
        if (sizes.size() == 1 || !quotient.isExact()) {
            return Optional.of(mean).filter(value -> sizes.size() == 1);
        }
        Matrix power = quotient.shifted(mean);
        for (int exponent = 1; exponent < quotient.rows(); exponent *= 2) {
            power = power.times(power);
        }
        return power.mayBeZero() ? Optional.of(mean) : Optional.empty();
    }

    /** The trace of the sign over the first vectors of the chains of one length is their positives less their negatives. */
    private static List<Integer> sizesOnSide(Matrix sign, List<Integer> sizes, int side) {
        List<Integer> chosen = new ArrayList<>();
        int at = 0;
        for (int size : sizes.stream().distinct().toList()) {
            int count = Collections.frequency(sizes, size);
            Scalar trace = Gaussian.ZERO;
            for (int k = 0; k < count; k++, at += size) {
                trace = trace.add(sign.get(at, at));
            }
            double share = (count + side * trace.real()) / 2;
            int whole = (int) Math.round(share);
            if (whole < 0
                    || whole > count
                    || Math.abs(share - whole) > 0.01
                    || trace.toBall(64).radius().log2() > -8) {
                throw new Undecided("the negative eigenvalues cannot be counted");
            }
            chosen.addAll(Collections.nCopies(whole, size));
        }
        return chosen;
    }

    /** In this basis the turned block is c·Δ_N. */
    private void finish(int part, List<Integer> sizes, Matrix basis, Scalar c) {
        Scalar factor = turned.normalizer(c, arithmetic.bits());
        parts.set(part, new Basis(basis, Collections.nCopies(basis.columns(), factor)));
        int first = log.count();
        sizes.forEach(size -> log.found(new Block.Ray(size, turned.ray(c.sign()))));
        log.record(now -> new Move.ChoseSign(
                now, first, sizes.size(), Gaussian.of(c.sign()).divide(factor.multiply(factor))));
    }

    private List<Integer> widths() {
        return parts.stream().map(basis -> basis.factors().size()).toList();
    }
}
