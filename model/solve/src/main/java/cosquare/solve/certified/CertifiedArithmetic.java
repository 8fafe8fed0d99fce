package cosquare.solve.certified;

import cosquare.algebra.matrix.Echelon;
import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Primitive;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.number.Surd;
import cosquare.algebra.number.Undecided;
import cosquare.solve.reduction.Arithmetic;
import cosquare.solve.reduction.KernelStaircase;
import cosquare.solve.reduction.Staircase;
import cosquare.solve.trace.Basis;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The exact and the precise arithmetic, which differ only in what they are given. On Gaussian rationals every rank is
 * decided exactly, and balls are used with those ranks known. On balls, a quantity that may be zero is taken to be, and
 * the caller confirms that at twice the precision.
 */
public final class CertifiedArithmetic implements Arithmetic {
    private final int bits;

    /** What is exact does not depend on the precision, and is kept from one attempt to the next. */
    private final Map<Matrix, ExactCosquare> known;

    public CertifiedArithmetic(int bits) {
        this(bits, new HashMap<>());
    }

    private CertifiedArithmetic(int bits, Map<Matrix, ExactCosquare> known) {
        this.bits = bits;
        this.known = known;
    }

    /** For the same matrix and relation, with twice the precision and at least so many bits. */
    public CertifiedArithmetic doubled(int least) {
        return new CertifiedArithmetic(Math.max(least, Precision.doubled(bits)), known);
    }

    @Override
    public int bits() {
        return bits;
    }

    @Override
    public Split kernel(Matrix matrix) {
        return split(Echelon.of(matrix));
    }

    @Override
    public Split kernel(Matrix matrix, int nullity) {
        int rank = matrix.columns() - nullity;
        Echelon echelon = matrix.isInField() ? Echelon.of(matrix) : Echelon.pivoted(matrix, rank);
        if (echelon.rank() != rank) {
            throw new Undecided("a pivot may be zero");
        }
        return split(echelon);
    }

    private static Split split(Echelon echelon) {
        int[] pivots = echelon.pivots().stream().mapToInt(Integer::intValue).toArray();
        return new Split(Matrix.identity(echelon.kernel().rows()).columns(pivots), tidy(echelon.kernel()));
    }

    /** Scales exact columns to small integers, as one would by hand. */
    static Matrix tidy(Matrix columns) {
        if (!columns.isInField()) {
            return columns;
        }
        List<Scalar> factors = IntStream.range(0, columns.columns())
                .mapToObj(c -> columns.columns(c, c + 1))
                .map(column -> column.isRational() ? Surd.clearing(column.entries()) : Primitive.factor(column))
                .toList();
        return columns.scaledColumns(factors);
    }

    @Override
    public Staircase staircase(Matrix a, Relation relation) {
        return new KernelStaircase(a, relation, this);
    }

    @Override
    public Spectrum spectrum(Matrix regular, Relation relation) {
        CosquareStructure cosquare = regular.isRational()
                ? known.computeIfAbsent(regular, key -> new ExactCosquare(key, relation))
                : new EnclosedCosquare(regular, relation);
        List<Scalar> coefficients = cosquare.characteristic().coefficients();
        List<Mirrors.Span> spans = Mirrors.pairUp(cosquare.roots(bits), relation);
        List<Matrix> bases = spans.stream().map(span -> tamed(span.basis())).toList();
        List<Matrix> forms = regular.diagonalBlocks(bases, relation);
        return new Spectrum(
                IntStream.range(0, spans.size())
                        .mapToObj(k -> new Eigenspace(spans.get(k).eigenvalue(), bases.get(k), forms.get(k)))
                        .toList(),
                Matrix.of(1, coefficients.size(), (r, c) -> coefficients.get(c)));
    }

    private static Matrix tamed(Matrix basis) {
        List<Scalar> factors = Basis.taming(basis, 0);
        return Collections.frequency(factors, Gaussian.ONE) == factors.size() ? basis : basis.scaledColumns(factors);
    }
}
