package cosquare.input.grammar;

import cosquare.algebra.number.Gaussian;
import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Entry;
import cosquare.input.table.Notes;
import org.jspecify.annotations.Nullable;

/** One cell in a matrix expression. It keeps its text as typed, and is parsed only when it is computed with. */
public final class CellValue {
    public static final CellValue ZERO = new CellValue(Gaussian.ZERO);
    public static final CellValue ONE = new CellValue(Gaussian.ONE);
    public static final CellValue MINUS_ONE = new CellValue(Gaussian.of(-1));

    private @Nullable String text;
    private @Nullable Entry entry;
    private @Nullable Gaussian number;

    public CellValue(String text) {
        this.text = text;
    }

    public CellValue(Gaussian number) {
        this.number = number;
    }

    public String text() {
        if (text == null) {
            text = String.valueOf(number);
        }
        return text;
    }

    Entry entry() {
        if (entry == null) {
            entry = Entry.of(text());
            boolean meant = entry.problem().isEmpty() && entry.parameters().isEmpty() && entry.roundoff() == 0;
            if (meant && entry.value(0) instanceof Gaussian exact) {
                number = exact;
            }
        }
        return entry;
    }

    /** The value, if it is a Gaussian rational that is meant exactly. */
    public @Nullable Gaussian exact() {
        if (number == null) {
            entry();
        }
        return number;
    }

    public boolean isBad() {
        return exact() == null && entry().problem().isPresent();
    }

    public boolean isZero() {
        return Gaussian.ZERO.equals(exact());
    }

    /** Throws {@link Refusal} unless this is an integer of moderate size. */
    int integer() {
        Gaussian value = exact();
        if (value == null || !value.isReal() || !value.isIntegral()) {
            throw new Refusal(Notes.quoted(text()) + " must be an integer here.");
        }
        if (value.bitLength() > 30) {
            throw new Refusal(Notes.quoted(text()) + " is too large for a size, a place or a power.");
        }
        return value.realNumerator().intValue();
    }
}
