package cosquare.analysis.theory;

import cosquare.algebra.matrix.DoubleMatrix;
import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.matrix.Source;
import cosquare.algebra.number.Undecided;
import cosquare.solve.engine.Certificate;
import cosquare.solve.form.Certainty;
import cosquare.solve.form.Options;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Whether a real S has SᵀAS = B, for real A and B. One does exactly when they are *congruent.
 *
 * @param obstacle where only a complex S exists: the comparison under *congruence, which fails
 */
public record RealCongruence(boolean exists, @Nullable Comparison obstacle) {
    /** The comparison of two real matrices, with this finding, and with a real S if there is one. */
    static Comparison added(Comparison found, Source a, Source b, Options options, Consumer<String> stage) {
        Matrix s = found.transform();
        if (s == null) {
            return with(found, found.certainty(), null, new RealCongruence(false, null));
        }
        if (s.entries().stream().allMatch(entry -> entry.im().isZero())) {
            return with(found, found.certainty(), s, new RealCongruence(true, null));
        }
        stage.accept("Looking for a real S");
        return Digits.untilSure(
                options.withRelation(Relation.STAR)
                        .withGamma(true)
                        .withMethod(found.first().options().method()),
                more -> {
                    Comparison star = Comparison.overComplex(a, b, more.withMethod(options.method()), stage);
                    Certainty certainty = Collections.max(List.of(found.certainty(), star.certainty()));
                    if (star.equivalent()) {
                        return with(
                                found,
                                certainty,
                                transform(star, Digits.sureBits(options)),
                                new RealCongruence(true, null));
                    }
                    return with(found, certainty, s, new RealCongruence(false, star));
                });
    }

    private static Comparison with(
            Comparison found, Certainty certainty, @Nullable Matrix transform, RealCongruence real) {
        return new Comparison(found.first(), found.second(), certainty, transform, found.difference(), real);
    }

    /** Through the two real forms if that keeps it exact, and otherwise by a square root. */
    private static Matrix transform(Comparison star, int bits) {
        Matrix a = star.first().matrix();
        Matrix b = star.second().matrix();
        Matrix t = Objects.requireNonNull(star.transform());
        if (t.isExact() && t.rows() <= Comparison.LARGEST_IN_RADICALS) {
            Matrix from = RealForm.of(star.first(), bits).transform();
            Matrix to = RealForm.of(star.second(), bits).transform();
            Matrix s = from.isExact() && to.isExact() ? Comparison.divideExactly(from, to) : t;
            if (s.isExact()
                    && RealForm.isReal(s)
                    && a.congruence(s, Relation.TRANSPOSE).minus(b).mayBeZero()) {
                return s;
            }
        }
        Matrix s = RealForm.realTransform(t, 2 * Digits.sureBits(star.first().options()));
        Matrix miss = a.congruence(s, Relation.TRANSPOSE).minus(b);
        if (s instanceof DoubleMatrix) {
            double before = Math.max(a.congruence(t, Relation.STAR).minus(b).log2Max(), b.log2Max() - 40);
            if (miss.log2Max() > before + 14) {
                throw new Undecided("the real transform misses B");
            }
        } else {
            Certificate.requireDigits(s, bits);
            if (!miss.mayBeZero()) {
                throw new Undecided("the real transform misses B");
            }
        }
        return s;
    }
}
