package cosquare.solve.witness;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Primitive;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Decimals;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.number.Surd;
import cosquare.solve.form.Block;
import cosquare.solve.trace.Basis;
import cosquare.solve.trace.Decomposition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Makes witnesses out of vectors, scaled to be short to write. */
record Vectors(Decomposition answer) {
    /** Rounded vectors beyond 2 to this power keep their size, since their values would overflow. */
    private static final int WIDEST = 100;

    Relation relation() {
        return answer.relation();
    }

    Scalar adjoint(Scalar number) {
        return relation() == Relation.STAR ? number.conjugate() : number;
    }

    Scalar pairing(Matrix x, Matrix form, Matrix y) {
        return x.adjoint(relation()).times(form.times(y)).get(0, 0);
    }

    /** The factor that makes exact columns small integers together, or that makes the first one's largest entry 1. */
    static Scalar shortening(Matrix columns) {
        if (columns.isInField()) {
            return Primitive.factor(stacked(columns));
        }
        List<Scalar> first = columns.columns(0, 1).entries();
        double size = columns.columns(0, 1).log2Max();
        Scalar largest = first.stream()
                .filter(entry -> entry.log2Abs() > size - 0.01)
                .findFirst()
                .orElseThrow();
        return Math.abs(size) > WIDEST || largest.mayBeZero() ? Gaussian.ONE : largest.inverse();
    }

    private static Matrix stacked(Matrix columns) {
        List<Scalar> entries = columns.transpose().entries();
        return Matrix.of(entries.size(), 1, (r, c) -> entries.get(r));
    }

    /** How long columns are to write: lower is simpler. */
    static double height(Matrix columns) {
        return columns.entries().stream()
                .mapToDouble(entry -> entry.isZero() ? 0 : 1 + length(entry) / 8.0 + Math.abs(entry.log2Abs()))
                .sum();
    }

    /** Its characters, with a fraction bar as nine. The exercises of a released seed depend on this measure. */
    private static int length(Scalar number) {
        if (!(number instanceof Gaussian fraction) || fraction.isIntegral()) {
            return number.toString().length();
        }
        Gaussian below = Gaussian.of(Surd.clearing(List.of(fraction)).realNumerator());
        return fraction.multiply(below).toString().length() + below.toString().length() + 9;
    }

    /** The factor that takes a chain with this value to its block. */
    Scalar normalizer(int block, Scalar value) {
        int bits = Math.max(value.bits(), Decimals.bits(answer.options().digits()) + 128);
        if (!(answer.blocks().get(block) instanceof Block.Ray ray)) {
            return value.sqrt(bits).inverse();
        }
        Scalar modulus = value.isInField()
                ? value.norm().sqrt(bits)
                : value.multiply(ray.direction().number().conjugate()).re();
        return modulus.inverse().sqrt(bits).re();
    }

    /** The pairings of {@code straight} are those of its block times a number. {@code own} is it in A's coordinates. */
    Witness ofChain(int block, Matrix chain, Scalar value, List<Scalar> corrections, Matrix straight, Matrix own) {
        return new Witness(
                block,
                chain,
                value,
                corrections,
                straight,
                new Basis(own, Collections.nCopies(own.columns(), normalizer(block, value))));
    }

    /** Of the columns of S for a pair or a singular block, whose two kinds of vector can be scaled apart. */
    Witness ofPartners(int block, Matrix vectors, Matrix own) {
        int size = vectors.columns();
        IntPredicate second =
                answer.blocks().get(block) instanceof Block.Singular ? k -> k % 2 == 1 : k -> k >= size / 2;
        Scalar first = shortening(
                vectors.columns(IntStream.range(0, size).filter(second.negate()).toArray()));
        Scalar other = size == 1
                ? Gaussian.ZERO
                : shortening(
                        vectors.columns(IntStream.range(0, size).filter(second).toArray()));
        Scalar value = adjoint(first).multiply(other);
        List<Scalar> scales = IntStream.range(0, size)
                .mapToObj(k -> second.test(k) ? other : first)
                .toList();
        List<Scalar> factors = IntStream.range(0, size)
                .mapToObj(k -> second.test(k) ? value.inverse() : Gaussian.ONE)
                .toList();
        Matrix scaled = vectors.scaledColumns(scales);
        return new Witness(block, scaled, value, List.of(), scaled, new Basis(own.scaledColumns(scales), factors));
    }

    /** The witnesses of the singular blocks. */
    List<Witness> singular() {
        List<Witness> witnesses = new ArrayList<>();
        int at = answer.trace().regularization().regular().rows();
        for (int block : answer.singularBlocks()) {
            Matrix own = answer.transform()
                    .columns(at, at + answer.blocks().get(block).size());
            witnesses.add(ofPartners(block, own, own));
            at += own.columns();
        }
        return witnesses;
    }

    /** Takes from the blocks that still wait the first of this size that a chain with this value can give. */
    Optional<Integer> claim(List<Integer> waiting, int size, Scalar value) {
        Optional<Integer> claimed = waiting.stream()
                .filter(index -> answer.blocks().get(index).size() == size)
                .filter(index -> answer.blocks().get(index) instanceof Block.Ray ray
                        ? !value.mayBeZero()
                                && Math.cos(value.argument() - ray.direction().angle()) > 0.999
                        : value.mayBeZero()
                                ? !answer.isRegular(index)
                                : answer.blocks().get(index) instanceof Block.Gamma)
                .findFirst();
        claimed.ifPresent(waiting::remove);
        return claimed;
    }
}
