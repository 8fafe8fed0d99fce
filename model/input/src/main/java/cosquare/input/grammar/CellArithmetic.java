package cosquare.input.grammar;

import cosquare.algebra.number.Decimals;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.work.Cancel;
import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Entry;
import cosquare.input.entry.Limits;
import cosquare.input.entry.Syntax;
import cosquare.input.table.CellTable;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Exact arithmetic on cells, with a bound on the work for one text. Fractions are computed, and anything else is
 * written out as a longer entry. A bad cell is passed on as it is, so that its own problem is reported.
 */
public final class CellArithmetic {
    private static final long ALLOWANCE = 20_000_000;
    private static final int PER_CHARACTER = 40;
    private static final int PER_OPERATION = 8;
    private static final int LONGEST_BITS = 3 * Limits.LENGTH / 2;

    /** A longer entry made of rounded data is rounded again. */
    private static final int LONGEST_ROUNDED = 200;

    private static final Pattern UNSIGNED = Pattern.compile(CellTable.NUMBER);
    private static final Pattern POWER_OF_TEN = Pattern.compile("1(?:\\.0*+)?[eE]([+-]?\\d{1,4})");
    /** A real or complex number as programs print it. */
    private static final Pattern PRINTED =
            Pattern.compile("[+-]?" + CellTable.NUMBER + "(?:\\s*+[+-]\\s*+" + CellTable.NUMBER + ")?[ij]?");

    private long left;

    /** A longer text is allowed more work. */
    public CellArithmetic(int characters) {
        left = ALLOWANCE + (long) PER_CHARACTER * characters;
    }

    /** Refuses, before they are begun, more operations than are left. */
    void expect(long operations) {
        if (operations * PER_OPERATION > left) {
            throw tooMuch();
        }
    }

    void spend(long work) {
        Cancel.check();
        left -= work;
        if (left < 0) {
            throw tooMuch();
        }
    }

    public CellValue sum(CellValue a, CellValue b) {
        if (a.isZero() || b.isZero()) {
            return a.isZero() ? b : a;
        }
        Gaussian x = a.exact();
        Gaussian y = b.exact();
        return x != null && y != null ? computed(x.add(y)) : written("(" + a.text() + ")+(" + b.text() + ")", a, b);
    }

    public CellValue product(CellValue a, CellValue b) {
        Gaussian x = a.exact();
        Gaussian y = b.exact();
        if (x != null && y != null) {
            return computed(x.multiply(y));
        } else if (a.isBad() || b.isBad()) {
            return a.isBad() ? a : b;
        } else if (a.isZero() || b.isZero()) {
            return CellValue.ZERO;
        } else if (Gaussian.ONE.equals(x) || Gaussian.ONE.equals(y)) {
            return x == null ? a : b;
        } else if (Gaussian.of(-1).equals(x) || Gaussian.of(-1).equals(y)) {
            return written("-(" + (x == null ? a : b).text() + ")", a, b);
        }
        return written("(" + a.text() + ")*(" + b.text() + ")", a, b);
    }

    /** A product in which a power of ten only moves the point, so that a printout keeps its number of digits. */
    CellValue scaled(CellValue factor, CellValue cell) {
        Matcher power = POWER_OF_TEN.matcher(factor.text());
        if (!power.matches() || !PRINTED.matcher(cell.text()).matches()) {
            return product(factor, cell);
        }
        int places = Integer.parseInt(power.group(1));
        spend(PER_OPERATION + cell.text().length());
        return new CellValue(UNSIGNED.matcher(cell.text()).replaceAll(number -> {
            BigDecimal value = new BigDecimal(number.group());
            return value.signum() == 0 ? "0" : Decimals.text(value.scaleByPowerOfTen(places));
        }));
    }

    public CellValue inverse(CellValue a) {
        Gaussian x = a.exact();
        return x != null && !x.isZero() ? computed(x.inverse()) : written("1/(" + a.text() + ")", a, a);
    }

    CellValue conjugate(CellValue a) {
        Gaussian x = a.exact();
        return x != null ? computed(x.conjugate()) : written("conj(" + a.text() + ")", a, a);
    }

    private CellValue computed(Gaussian number) {
        long words = number.bitLength() / 32;
        spend(PER_OPERATION + words * words);
        if (number.bitLength() > LONGEST_BITS) {
            throw tooLong();
        }
        return new CellValue(number);
    }

    private CellValue written(String text, CellValue a, CellValue b) {
        if (a.isBad() || b.isBad()) {
            return a.isBad() ? a : b;
        }
        spend(10L * (PER_OPERATION + text.length()));
        if (text.length() > Limits.LENGTH) {
            throw tooLong();
        }
        Entry entry = Entry.of(text);
        String plain = entry.expression().map(Syntax.PLAIN::print).orElse(text);
        if (entry.problem().isPresent() || !entry.parameters().isEmpty()) {
            return new CellValue(plain);
        }
        Scalar value = entry.value(0);
        if (entry.roundoff() > 0) {
            return new CellValue(
                    plain.length() > LONGEST_ROUNDED
                            ? Entry.of(value.real(), value.imag()).text()
                            : plain);
        }
        if (value instanceof Gaussian number) {
            return computed(number);
        }
        return new CellValue(value.isExact() && value.toString().length() < plain.length() ? value.toString() : plain);
    }

    private static Refusal tooLong() {
        return new Refusal("An entry of the result is too long: the limit is " + Limits.LENGTH + " characters.");
    }

    private static Refusal tooMuch() {
        return new Refusal("The expression takes too much work to evaluate exactly. Give the resulting matrix.");
    }
}
