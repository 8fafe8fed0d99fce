package cosquare.solve.witness;

import cosquare.algebra.matrix.Echelon;
import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.work.Cancel;
import cosquare.solve.form.Block;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Picks the chains at one exact eigenvalue as one would by hand: the simplest whose value is not zero, and then the next
 * among the vectors that pair to 0 with it. The form says how long they are, so nothing is decided here.
 */
final class ChainSearch {
    private static final int REDUCTION_SWEEPS = 20;

    private final Vectors vectors;
    private final Relation relation;
    private final Matrix form;
    /** Takes each vector of a chain to the one before it. */
    private final Matrix down;

    private Matrix open;

    /** The columns of {@code space} span the chains to be found. */
    ChainSearch(Vectors vectors, Matrix form, Scalar root, Matrix space) {
        this.vectors = vectors;
        this.relation = vectors.relation();
        this.form = form;
        open = space;
        Matrix flipped = form.adjoint(relation).scaled(root);
        Matrix rising = form.plus(flipped).scaled(relation == Relation.STAR ? Gaussian.I : Gaussian.ONE);
        down = space.times(
                rising.congruence(space, relation).solve(space.adjoint(relation).times(form.minus(flipped))));
    }

    /** A witness for each of these blocks. {@code lift} gives vectors in A's coordinates. */
    List<Witness> find(List<Integer> blocks, UnaryOperator<Matrix> lift) {
        List<Integer> waiting = new ArrayList<>(blocks);
        List<Witness> witnesses = new ArrayList<>();
        while (!waiting.isEmpty()) {
            Cancel.check();
            int length = vectors.answer().blocks().get(waiting.get(0)).size();
            Matrix chain = simplest(length);
            Scalar value = value(chain);
            int block = vectors.claim(waiting, length, value).orElseThrow();
            List<Scalar> corrections = new ArrayList<>();
            Matrix straight = corrected(chain, value, corrections);
            witnesses.add(
                    vectors.ofChain(block, chain, value, List.copyOf(corrections), straight, lift.apply(straight)));
            open = open.times(
                    Echelon.of(chain.adjoint(relation).times(form).times(open)).kernel());
        }
        return witnesses;
    }

    private Scalar value(Matrix chain) {
        return vectors.pairing(chain.columns(chain.columns() - 1, chain.columns()), form, chain.columns(0, 1));
    }

    private Matrix chainFrom(Matrix top, int length) {
        List<Matrix> chain = new ArrayList<>(List.of(top));
        while (chain.size() < length) {
            chain.add(0, down.times(chain.get(0)));
        }
        return Matrix.beside(chain);
    }

    /** The value is a Hermitian or a symmetric form of the top, so some basis vector or sum of two has one. */
    private Matrix simplest(int length) {
        Matrix image = open;
        for (int k = 0; k < length; k++) {
            image = down.times(image);
        }
        List<Matrix> basis = shortBasis(open.times(Echelon.of(image).kernel()));
        List<Matrix> tops = new ArrayList<>(basis);
        for (int j = 0; j < basis.size(); j++) {
            for (int k = 0; k < j; k++) {
                tops.add(basis.get(k).plus(basis.get(j)));
                tops.add(basis.get(k).plus(basis.get(j).scaled(Gaussian.I)));
            }
        }
        return tops.stream()
                .map(top -> chainFrom(top, length))
                .filter(chain -> !value(chain).isZero())
                .map(chain -> chain.scaled(Vectors.shortening(chain)))
                .min(Comparator.comparingDouble(Vectors::height))
                .orElseThrow();
    }

    /** The echelon basis of a span, with Gauss's reduction of each vector by the others. */
    private static List<Matrix> shortBasis(Matrix span) {
        Matrix rows = Echelon.of(span.transpose()).rows().transpose();
        List<Matrix> basis = new ArrayList<>();
        for (int k = 0; k < rows.columns(); k++) {
            basis.add(shortened(rows.columns(k, k + 1)));
        }
        boolean changed = rows.isRational();
        for (int sweep = 0; changed && sweep < REDUCTION_SWEEPS; sweep++) {
            changed = false;
            for (int k = 0; k < basis.size() * basis.size(); k++) {
                Matrix x = basis.get(k / basis.size());
                Matrix by = basis.get(k % basis.size());
                Matrix star = by.adjoint(Relation.STAR);
                Gaussian multiple = ((Gaussian)
                                star.times(x).get(0, 0).divide(star.times(by).get(0, 0)))
                        .nearest();
                Matrix less = x.minus(by.scaled(multiple));
                if (!less.mayBeZero() && Vectors.height(shortened(less)) < Vectors.height(x)) {
                    basis.set(k / basis.size(), shortened(less));
                    changed = true;
                }
            }
        }
        return basis;
    }

    private static Matrix shortened(Matrix vector) {
        return vector.scaled(Vectors.shortening(vector));
    }

    /** Mends the last row of the chain's pairings from left to right, and notes each excess. */
    private Matrix corrected(Matrix found, Scalar value, List<Scalar> corrections) {
        int k = found.columns();
        Matrix target =
                relation == Relation.STAR ? Block.delta(k, Gaussian.ONE, Gaussian.I) : new Block.Gamma(k).matrix();
        Matrix chain = found;
        for (int j = 1; j < k; j++) {
            Matrix top = chain.columns(k - 1, k);
            Scalar excess = vectors.pairing(top, form, chain.columns(j, j + 1))
                    .divide(value)
                    .subtract(target.get(k - 1, j));
            corrections.add(excess);
            chain = chainFrom(top.minus(chain.columns(k - 1 - j, k - j).scaled(excess.multiply(Gaussian.HALF))), k);
        }
        return chain;
    }
}
