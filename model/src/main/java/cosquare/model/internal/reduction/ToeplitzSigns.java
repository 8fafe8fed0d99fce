package cosquare.model.internal.reduction;

import cosquare.model.internal.derivation.Step.Kind;
import cosquare.model.internal.form.Block;
import cosquare.model.internal.form.Eigenvalue;
import cosquare.model.internal.matrix.Matrix;
import cosquare.model.internal.matrix.Relation;
import cosquare.model.internal.number.Gaussian;
import cosquare.model.internal.number.Scalar;
import cosquare.model.internal.trace.Summand;
import java.util.List;

/** The signs at a unit eigenvalue, by Section 4 and the four steps of Lemma 6. */
final class ToeplitzSigns {
    private final List<Integer> sizes;
    private final Turned turned;
    private final Chains chains;
    private final Log log;
    private final int bits;

    private ToeplitzSigns(Eigenvalue eigenvalue, Matrix form, Arithmetic arithmetic) {
        sizes = eigenvalue.sizes();
        bits = arithmetic.bits();
        turned = Turned.at(eigenvalue.value(), bits);
        log = new Log(eigenvalue, turned.lambda(), form);
        Matrix block = turned.turn(form);
        Matrix basis = Turned.jordanBasis(block, sizes, arithmetic);
        chains = new Chains(basis, block.congruence(basis, Relation.STAR), sizes, Relation.STAR);
    }

    static Summand reduce(Eigenvalue eigenvalue, Matrix form, Arithmetic arithmetic) {
        ToeplitzSigns signs = new ToeplitzSigns(eigenvalue, form, arithmetic);
        boolean simple = form.rows() == 1;
        signs.record(!simple, Kind.TOEPLITZ, 0, List.of());
        for (int chain = 0; chain < eigenvalue.sizes().size(); chain++) {
            // The first chain shows all four steps; the others show those that change something.
            signs.splitOff(chain, chain == 0 && !simple);
        }
        return signs.log.summand(Kind.SIGN, signs.chains::snapshot);
    }

    private void splitOff(int chain, boolean showAll) {
        int k = chains.length();
        List<Scalar> pivoting = chains.pivot();
        record(showAll || !pivoting.equals(List.of(Gaussian.ZERO)), Kind.PIVOT, chain, pivoting);

        Scalar pivot = chains.coupling(0, 0).re();
        Scalar factor = turned.normalizer(pivot, bits);
        chains.scaleLead(k, factor);
        record(showAll || (sizes.size() > 1 && !factor.equals(Gaussian.ONE)), Kind.SCALE, chain, List.of(factor));

        boolean bent = k > 1 && straighten(k, pivot);
        record(showAll || bent, Kind.STRAIGHTEN, chain, bent ? List.of(Gaussian.of(k)) : List.of());

        boolean coupled = chains.splitOff();
        record(showAll || coupled, Kind.CLEAR, chain, coupled ? List.of(Gaussian.of(chains.count())) : List.of());

        log.found(new Block.Ray(k, turned.ray(pivot.sign())));
        record(true, Kind.SIGN, chain, List.of(Gaussian.of(pivot.sign())));
    }

    /** Makes the first diagonal block of C a multiple of I. Returns whether it was not one already. */
    private boolean straighten(int k, Scalar pivot) {
        Matrix unipotent = Turned.deltas(List.of(k)).solve(chains.lead(k)).scaled(pivot.inverse());
        chains.changeLead(MatrixFunctions.unipotentInverseRoot(unipotent, k));
        return !unipotent.shifted(Gaussian.ONE).mayBeZero();
    }

    private void record(boolean shown, Kind kind, int chain, List<Scalar> numbers) {
        if (shown) {
            log.record(kind, chains::snapshot, sizes, chain, numbers);
        }
    }
}
