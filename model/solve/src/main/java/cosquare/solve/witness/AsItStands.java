package cosquare.solve.witness;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.solve.form.Block;
import cosquare.solve.trace.Basis;
import cosquare.solve.trace.Decomposition;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The shortest way: A has the blocks of its form along its diagonal, in some order, and zeros elsewhere. */
final class AsItStands {
    static final int LARGEST = 64;

    private AsItStands() {}

    static Optional<Evidence> of(Decomposition answer, Matrix s, Matrix a) {
        int n = a.rows();
        if (answer.blocks().stream()
                .anyMatch(block -> block instanceof Block.Ray ray && ray.asGamma() && ray.size() > 1)) {
            return Optional.empty();
        }
        List<Integer> waiting = new ArrayList<>(answer.everyBlock());
        List<Witness> witnesses = new ArrayList<>();
        for (int at = 0; at < n; ) {
            int from = at;
            Optional<Integer> found = waiting.stream()
                    .filter(index -> standsAt(a, from, answer.blocks().get(index)))
                    .findFirst();
            if (found.isEmpty()) {
                return Optional.empty();
            }
            waiting.remove(found.get());
            Block block = answer.blocks().get(found.get());
            Matrix own = s.columns(at, at + block.size());
            Scalar value = block instanceof Block.Ray ray
                    ? ray.direction().number()
                    : block.equals(new Block.Singular(1)) ? Gaussian.ZERO : Gaussian.ONE;
            witnesses.add(new Witness(found.get(), own, value, List.of(), own, Basis.of(own)));
            at += block.size();
        }
        return Optional.of(new Evidence(Evidence.Way.AS_IT_STANDS, null, answer.matrix(), witnesses));
    }

    private static boolean standsAt(Matrix a, int from, Block block) {
        int n = a.rows();
        int to = from + block.size();
        return to <= n
                && a.block(from, to, to, n).mayBeZero()
                && a.block(to, n, from, to).mayBeZero()
                && a.block(from, to, from, to).minus(block.matrix()).mayBeZero();
    }
}
