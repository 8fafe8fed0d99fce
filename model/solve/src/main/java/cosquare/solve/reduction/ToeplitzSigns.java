package cosquare.solve.reduction;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.solve.form.Block;
import cosquare.solve.form.Eigenvalue;
import cosquare.solve.trace.Move;
import cosquare.solve.trace.Summand;
import java.util.List;

/** The signs at a unit eigenvalue, by Section 4 and the four steps of Lemma 6. */
final class ToeplitzSigns {

    private final Turned turned;
    private final Chains chains;
    private final Log log;
    private final int bits;

    private ToeplitzSigns(Eigenvalue eigenvalue, Matrix form, Arithmetic arithmetic) {
        List<Integer> sizes = eigenvalue.sizes();
        bits = arithmetic.bits();
        turned = Turned.at(eigenvalue.value(), bits);

        Matrix block = turned.turn(form);
        Matrix basis = Turned.jordanBasis(block, sizes, arithmetic);
        chains = new Chains(basis, block.congruence(basis, Relation.STAR), sizes, Relation.STAR);
        log = new Log(eigenvalue, turned.lambda(), form, chains::snapshot);
    }

    static Summand reduce(Eigenvalue eigenvalue, Matrix form, Arithmetic arithmetic) {
        ToeplitzSigns signs = new ToeplitzSigns(eigenvalue, form, arithmetic);
        if (eigenvalue.sizes().size() < form.rows()) {
            signs.log.record(Move.FoundChains::new);
        }
        for (int chain = 0; chain < eigenvalue.sizes().size(); chain++) {
            signs.splitOff(chain);
        }
        return signs.log.summand();
    }

    private void splitOff(int chain) {
        int k = chains.length();
        Chains.Pivot made = chains.pivot();
        if (!made.multiple().isZero()) {
            log.record(basis -> new Move.Mixed(basis, chain, made.multiple()));
        } else if (made.moved() > 0) {
            log.record(basis -> new Move.Swapped(basis, chain, chain + made.moved()));
        }
        Scalar coupling = chains.coupling(0, 0).re();
        Scalar factor = turned.normalizer(coupling, bits);
        Scalar pivot = Gaussian.of(coupling.sign()).divide(factor.multiply(factor));
        chains.scaleLead(k, factor);
        if (!Gaussian.ONE.equals(factor)) {
            log.record(basis -> new Move.Scaled(basis, chain, pivot, factor));
        }
        if (k > 1 && straighten(k, coupling)) {
            log.record(basis -> new Move.Straightened(basis, chain));
        }
        if (chains.splitOff()) {
            log.record(basis -> new Move.Cleared(basis, chain));
        }
        log.found(new Block.Ray(k, turned.ray(coupling.sign())));
        log.record(basis -> new Move.ChoseSign(basis, chain, 1, pivot));
    }

    /** Makes the first diagonal block of C a multiple of I. Returns whether it was not one already. */
    private boolean straighten(int k, Scalar pivot) {
        Matrix unipotent = Turned.deltas(List.of(k)).solve(chains.lead(k)).scaled(pivot.inverse());
        chains.changeLead(MatrixFunctions.unipotentInverseRoot(unipotent, k));
        return !unipotent.shifted(Gaussian.ONE).mayBeZero();
    }
}
