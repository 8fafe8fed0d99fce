package cosquare.solve.witness;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.work.Cancel;
import cosquare.solve.form.Block;
import cosquare.solve.trace.Basis;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.trace.Regularization;
import cosquare.solve.trace.Summand;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The general way. Its vectors are those of the trace, or for a small exact matrix the simplest that will do. */
final class SpecialVectors {
    private static final int LARGEST_SEARCHED = 12;

    private final Decomposition answer;
    private final Vectors vectors;
    private final @Nullable Matrix rest;
    private final Matrix regular;
    /** Takes the coordinates of the trace's regular part to ours. */
    private final UnaryOperator<Matrix> toOurs;

    private SpecialVectors(Decomposition answer) {
        this.answer = answer;
        vectors = new Vectors(answer);
        Regularization traced = answer.trace().regularization();
        int rank = traced.regular().rows();
        Matrix columns = traced.chains().isEmpty()
                ? null
                : answer.scaling().times(traced.transform().columns(0, rank));
        if (columns == null) {
            rest = null;
            regular = answer.matrix();
            toOurs = answer.scaling()::times;
        } else if (columns.isRational() && traced.regular().isRational()) {
            List<Scalar> scales = IntStream.range(0, rank)
                    .mapToObj(k -> Vectors.shortening(columns.columns(k, k + 1)))
                    .toList();
            rest = columns.scaledColumns(scales);
            regular = new Basis(Matrix.identity(rank), scales).carry(traced.regular(), answer.relation());
            toOurs = x -> x.transpose()
                    .scaledColumns(scales.stream().map(Scalar::inverse).toList())
                    .transpose();
        } else {
            rest = columns;
            regular = traced.regular();
            toOurs = x -> x;
        }
    }

    static Evidence of(Decomposition answer) {
        SpecialVectors finder = new SpecialVectors(answer);
        List<Witness> witnesses = new ArrayList<>(finder.vectors.singular());
        List<List<Integer>> blocks = answer.blocksByEigenvalue();
        int at = 0;
        for (int k = 0; k < blocks.size(); k++) {
            Cancel.check();
            witnesses.addAll(finder.at(k, blocks.get(k), at));
            at += answer.trace().summands().get(k).form().rows();
        }
        return new Evidence(Evidence.Way.SPECIAL_VECTORS, finder.rest, finder.regular, witnesses, List.of());
    }

    private Matrix lifted(Matrix x) {
        return rest == null ? x : rest.times(x);
    }

    /** The witnesses at one eigenvalue, whose columns of S start at {@code offset}. */
    private List<Witness> at(int eigenvalue, List<Integer> blocks, int offset) {
        Summand summand = answer.trace().summands().get(eigenvalue);
        Basis local = summand.beforeExchange();
        Basis basis = new Basis(
                toOurs.apply(answer.trace().spaces().get(eigenvalue).times(local.columns())), local.factors());
        boolean exact = basis.columns().isInField() && regular.isInField();
        boolean searches = exact && regular.rows() <= LARGEST_SEARCHED;
        List<Witness> witnesses = new ArrayList<>();
        List<Integer> waiting = new ArrayList<>();
        List<Matrix> open = new ArrayList<>();
        int at = 0;
        for (int block : blocks) {
            Basis part = basis.part(at, at + answer.blocks().get(block).size());
            int size = part.factors().size();
            if (answer.blocks().get(block) instanceof Block.Pair) {
                witnesses.add(vectors.ofPartners(block, part.matrix(), own(summand, part, offset + at)));
            } else if (searches) {
                waiting.add(block);
                open.add(part.columns());
            } else if (exact) {
                Matrix chain = part.columns().scaled(Vectors.shortening(part.columns()));
                witnesses.add(straight(
                        block,
                        chain,
                        vectors.pairing(chain.columns(size - 1, size), regular, chain.columns(0, 1)),
                        lifted(chain)));
            } else {
                Scalar scale = Vectors.shortening(part.matrix());
                Scalar lead = answer.blocks().get(block) instanceof Block.Ray ray
                        ? ray.direction().number()
                        : Gaussian.ONE;
                witnesses.add(straight(
                        block,
                        part.matrix().scaled(scale),
                        lead.multiply(vectors.adjoint(scale).multiply(scale)),
                        own(summand, part, offset + at).scaled(scale)));
            }
            at += size;
        }
        if (!waiting.isEmpty()) {
            witnesses.addAll(
                    0,
                    new ChainSearch(
                                    vectors,
                                    regular,
                                    summand.eigenvalue().value().number(),
                                    Matrix.beside(open))
                            .find(waiting, this::lifted));
        }
        return witnesses;
    }

    /** A block's columns in A's coordinates. In floating point, those of the answer have been refined. */
    private Matrix own(Summand summand, Basis part, int offset) {
        return answer.diagnostics() != null && summand.exchange().isEmpty()
                ? answer.transform().columns(offset, offset + part.factors().size())
                : lifted(part.matrix());
    }

    private Witness straight(int block, Matrix chain, Scalar value, Matrix own) {
        return vectors.ofChain(
                block, chain, value, Collections.nCopies(chain.columns() - 1, Gaussian.ZERO), chain, own);
    }
}
