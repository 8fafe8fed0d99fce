package cosquare.analysis.generate;

import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import java.util.function.UnaryOperator;

/** Aᵀ, A* and −A, entry by entry: symbols stay symbols, and rounded data stays rounded. */
public final class Relatives {
    private Relatives() {}

    public static Entries transpose(Entries entries) {
        return Entries.of(entries.order(), (r, c) -> entries.get(c, r));
    }

    /** Throws {@code Refusal} if an entry is bad. */
    public static Entries conjugateTranspose(Entries entries) {
        return map(transpose(entries.withoutProblems()), Scalar::conjugate, Terms::conjugate);
    }

    /** Throws {@code Refusal} if an entry is bad. */
    public static Entries negative(Entries entries) {
        return map(entries.withoutProblems(), Scalar::negate, terms -> Terms.ZERO.plus(Gaussian.of(-1), terms));
    }

    private static Entries map(Entries entries, UnaryOperator<Scalar> onNumber, UnaryOperator<Terms> onTerms) {
        return Entries.of(entries.order(), (r, c) -> {
            Entry entry = entries.get(r, c);
            return entry.approximate()
                    .filter(number -> entry.roundoff() > 0 || entry.equals(Entry.of(number)))
                    .map(number -> Entry.rounded(onNumber.apply(number), entry.roundoff()))
                    .orElseGet(() -> {
                        Terms before = Terms.of(entry);
                        Terms after = onTerms.apply(before);
                        return after.equals(before) ? entry : after.entry();
                    });
        });
    }
}
