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

    private SpecialVectors(Decomposition answer, @Nullable Matrix rest, Matrix regular, UnaryOperator<Matrix> toOurs) {
        this.answer = answer;
        this.rest = rest;
        this.regular = regular;
        this.toOurs = toOurs;
        vectors = new Vectors(answer);
    }

    /** In the solver's regular part. */
    static Evidence of(Decomposition answer) {
        return traced(answer).evidence(new Vectors(answer).singular());
    }

    private static SpecialVectors traced(Decomposition answer) {
        Regularization traced = answer.trace().regularization();
        if (traced.chains().isEmpty()) {
            return new SpecialVectors(answer, null, answer.matrix(), answer.scaling()::times);
        }
        Matrix columns = regularColumns(answer);
        if (!columns.isRational() || !traced.regular().isRational()) {
            return new SpecialVectors(answer, columns, traced.regular(), x -> x);
        }
        List<Scalar> scales = IntStream.range(0, columns.columns())
                .mapToObj(k -> Vectors.shortening(columns.columns(k, k + 1)))
                .toList();
        return new SpecialVectors(
                answer,
                columns.scaledColumns(scales),
                new Basis(Matrix.identity(scales.size()), scales).carry(traced.regular(), answer.relation()),
                x -> x.transpose()
                        .scaledColumns(scales.stream().map(Scalar::inverse).toList())
                        .transpose());
    }

    private static Matrix regularColumns(Decomposition answer) {
        Regularization traced = answer.trace().regularization();
        return answer.scaling()
                .times(traced.transform().columns(0, traced.regular().rows()));
    }

    /**
     * In another regular part. Two of them differ only by vectors of the singular blocks that pair to 0 with both, so
     * dropping those coordinates takes the solver's vectors to ours, and keeps every pairing.
     */
    static Evidence after(Decomposition answer, Matrix s, Matrix form) {
        int rank = answer.trace().regularization().regular().rows();
        List<Witness> singular = new ArrayList<>();
        for (int block : answer.singularBlocks()) {
            Matrix own = s.columns(answer.offset(block), answer.offset(block + 1));
            singular.add(new Witness(
                    block, own, own.columns() > 1 ? Gaussian.ONE : Gaussian.ZERO, List.of(), own, Basis.of(own)));
        }
        return new SpecialVectors(
                        answer,
                        s.columns(0, rank),
                        form.block(0, rank, 0, rank),
                        x -> s.solve(regularColumns(answer).times(x)).rows(0, rank))
                .evidence(singular);
    }

    private Evidence evidence(List<Witness> singular) {
        List<Witness> witnesses = new ArrayList<>(singular);
        List<List<Integer>> blocks = answer.blocksByEigenvalue();
        int at = 0;
        for (int k = 0; k < blocks.size(); k++) {
            Cancel.check();
            witnesses.addAll(at(k, blocks.get(k), at));
            at += answer.trace().summands().get(k).form().rows();
        }
        return new Evidence(Evidence.Way.SPECIAL_VECTORS, rest, regular, witnesses);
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
        return answer.diagnostics() != null
                        && rest == null
                        && summand.exchange().isEmpty()
                ? answer.transform().columns(offset, offset + part.factors().size())
                : lifted(part.matrix());
    }

    private Witness straight(int block, Matrix chain, Scalar value, Matrix own) {
        return vectors.ofChain(
                block, chain, value, Collections.nCopies(chain.columns() - 1, Gaussian.ZERO), chain, own);
    }
}
