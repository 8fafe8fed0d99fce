package cosquare.input.reading;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.number.Ball;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Rounded;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.number.Undecided;
import cosquare.algebra.polynomial.Characteristic;
import cosquare.algebra.polynomial.Divisors;
import cosquare.algebra.polynomial.Polynomial;
import cosquare.algebra.polynomial.Roots;
import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.input.table.FoundMatrix;
import cosquare.input.table.Notes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The variables A, B, C and D of a binary file, as the transfer matrix C(sI − A)⁻¹B + D. */
final class StateSpace {
    private static final int MOST_STATES = 64;
    private static final int MOST_INPUTS = 16;

    /** Coefficients up to this length are written out. Longer ones give way to poles and zeros. */
    private static final int LONGEST_BITS = 200;

    private static final int MOST_BITS = 1 << 14;

    private final Map<String, FoundMatrix.Rectangle> arrays = new HashMap<>();
    private final Map<Polynomial, String> factored = new HashMap<>();
    private boolean rounded;
    private boolean descriptor;

    /** The fields of one struct will do, and so will small letters. */
    StateSpace(List<FoundMatrix> found) {
        Map<String, List<FoundMatrix>> byName = found.stream()
                .filter(each -> each.numbers() != null)
                .collect(Collectors.groupingBy(
                        each -> each.name().substring(each.name().lastIndexOf('.') + 1)));
        boolean capitals = byName.containsKey("A");
        for (String name : List.of("A", "B", "C", "D")) {
            List<FoundMatrix> named = byName.getOrDefault(capitals ? name : name.toLowerCase(Locale.ROOT), List.of());
            if (named.size() > 1) {
                arrays.clear();
                return;
            }
            named.forEach(only -> arrays.put(name, Objects.requireNonNull(only.numbers())));
        }
        descriptor = byName.containsKey(capitals ? "E" : "e");
    }

    boolean isPresent() {
        return arrays.keySet().containsAll(List.of("A", "B", "C"));
    }

    /** The entries, in the letter s. */
    Entries transfer(Notes notes) {
        if (!isPresent()) {
            throw new Refusal(
                    "A state-space model is a .mat or .npz file with one each of the arrays A, B, C and perhaps D.");
        }
        if (descriptor) {
            throw new Refusal(
                    "The file has a matrix E too, which may belong to a descriptor system. Save A, B, C and D alone.");
        }
        Matrix a = matrix("A");
        Matrix b = matrix("B");
        Matrix c = matrix("C");
        int n = a.rows();
        c = c.columns() == 1 && c.rows() == n ? c.transpose() : c;
        int p = b.columns();
        if (a.columns() != n || b.rows() != n || c.columns() != n || c.rows() != p) {
            throw new Refusal("The sizes do not fit: A is " + shape(a) + ", B is " + shape(b) + " and C is " + shape(c)
                    + ". Phases need as many outputs as inputs.");
        }
        if (p > MOST_INPUTS) {
            throw new Refusal("The model has " + p + " inputs, and the limit is " + MOST_INPUTS + ".");
        }
        Matrix given = arrays.containsKey("D") ? matrix("D") : Matrix.zero(p, p);
        Matrix d = given.rows() * given.columns() == 1 && given.mayBeZero() ? Matrix.zero(p, p) : given;
        if (d.rows() != p || d.columns() != p) {
            throw new Refusal(
                    "The sizes do not fit: D is " + shape(d) + ", but the model has " + p + " inputs and outputs.");
        }
        notes.add("Read the model as C(sI − A)⁻¹B" + (arrays.containsKey("D") ? " + D" : ", with no D")
                + ", in continuous time.");
        Matrix outputs = c;
        Polynomial poles = Characteristic.exact(Matrix.identity(n), a);
        // By the determinant lemma, det(sI − A + bc) = det(sI − A)·(1 + c(sI − A)⁻¹b).
        return Entries.parse(p, (row, column) -> {
            Matrix closed = a.minus(b.columns(column, column + 1).times(outputs.block(row, row + 1, 0, n)));
            Scalar rest = Gaussian.ONE.subtract(d.get(row, column));
            return quotient(
                    Characteristic.exact(Matrix.identity(n), closed)
                            .minus(Polynomial.of(n, k -> poles.coefficient(k).multiply(rest))),
                    poles);
        });
    }

    private Matrix matrix(String name) {
        FoundMatrix.Rectangle array = Objects.requireNonNull(arrays.get(name));
        if (Math.max(array.rows(), array.columns()) > MOST_STATES || Math.min(array.rows(), array.columns()) < 1) {
            throw new Refusal(name + " is " + array.rows() + " × " + array.columns() + ". A model may have from 1 to "
                    + MOST_STATES + " states, which is the limit.");
        }
        try {
            Entries entries = array.padded().get();
            rounded |= entries.roundoff() > 0;
            return entries.evaluate(Long.SIZE).block(0, (int) array.rows(), 0, (int) array.columns());
        } catch (Refusal bad) {
            throw new Refusal("In " + name + ": " + bad.getMessage());
        }
    }

    private static String shape(Matrix matrix) {
        return matrix.rows() + " × " + matrix.columns();
    }

    private String quotient(Polynomial numerator, Polynomial denominator) {
        if (numerator.isZero()) {
            return "0";
        }
        Polynomial common = Divisors.gcd(denominator, numerator);
        Polynomial above = numerator.quotient(common);
        Polynomial below = denominator.quotient(common);
        boolean exact = !rounded
                && Stream.concat(above.coefficients().stream(), below.coefficients().stream())
                        .allMatch(each -> each.bitLength() <= LONGEST_BITS);
        String top = exact
                ? expanded(above)
                : "(" + Entry.rounded(above.coefficient(above.degree()), 0).text() + ")"
                        + (above.degree() > 0 ? "*" + factors(above.monic()) : "");
        if (below.degree() == 0) {
            return top;
        }
        return exact ? "(" + top + ")/(" + expanded(below) + ")" : top + "/(" + factors(below) + ")";
    }

    private static String expanded(Polynomial polynomial) {
        StringBuilder text = new StringBuilder();
        for (int k = polynomial.degree(); k >= 0; k--) {
            Scalar coefficient = polynomial.coefficient(k);
            if (!coefficient.isZero()) {
                String power = k == 0 ? "" : k == 1 ? "s" : "s^" + k;
                String term = signed(coefficient.toString(), k > 0);
                text.append(k > 0 && term.matches("[+-]1") ? term.substring(0, 1) : term)
                        .append(power);
            }
        }
        return text.toString().replaceFirst("^\\+", "");
    }

    /** A number as a term of a sum. One that has parts gets brackets, and so does a fraction that is a factor. */
    private static String signed(String number, boolean factor) {
        if (number.matches(factor ? "-?\\d+" : "-?[\\d./]+(e-?\\d+)?")) {
            return number.startsWith("-") ? number : "+" + number;
        }
        return "+(" + number + ")";
    }

    /** Powers of linear factors lose no digits on the imaginary axis, as rounded coefficients would. */
    private String factors(Polynomial monic) {
        return factored.computeIfAbsent(monic, unused -> {
            List<String> factors = new ArrayList<>();
            Divisors.squareFree(monic).forEach((multiplicity, simple) -> {
                String power = multiplicity > 1 ? "^" + multiplicity : "";
                boolean atZero = simple.coefficient(0).isZero();
                if (atZero) {
                    factors.add("s" + power);
                }
                for (Ball root : roots(atZero ? simple.quotient(Polynomial.linear(Gaussian.ZERO)) : simple)) {
                    Rounded negated = new Rounded(
                            root.re().mayBeZero() ? 0 : -root.real(), root.im().mayBeZero() ? 0 : -root.imag());
                    factors.add("(s" + signed(Entry.of(negated).text(), false) + ")" + power);
                }
            });
            return String.join("*", factors);
        });
    }

    private static List<Ball> roots(Polynomial simple) {
        for (int bits = 256; simple.degree() > 0; bits *= 2) {
            try {
                List<Ball> roots = Roots.isolate(simple, bits);
                if (roots.stream().allMatch(root -> root.accuracy() > Long.SIZE)) {
                    return roots;
                }
            } catch (Undecided tooClose) {
                // More bits will part them.
            }
            if (bits >= MOST_BITS) {
                throw new Refusal("The poles and zeros of the model lie too close together to be found.");
            }
        }
        return List.of();
    }
}
