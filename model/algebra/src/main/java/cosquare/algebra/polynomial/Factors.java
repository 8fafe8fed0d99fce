package cosquare.algebra.polynomial;

import cosquare.algebra.number.Ball;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.work.Cancel;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The irreducible factors over Q(i) of a small polynomial whose roots are known. */
public final class Factors {
    private static final int BITS = 512;

    private Factors() {}

    /**
     * The monic factors with their powers, lowest degree first. With d the common denominator, d times a root is an
     * algebraic integer, so a set of roots is that of a factor only if its product rounds to one. Each is then divided
     * out exactly. Every set may be tried, so keep to a dozen roots.
     *
     * @param roots the distinct roots of the monic, rational {@code polynomial}, exact or enclosed
     */
    public static Map<Polynomial, Integer> of(Polynomial polynomial, List<Scalar> roots) {
        Map<Polynomial, Integer> factors = new LinkedHashMap<>();
        Gaussian denominator = polynomial.denominator();
        List<Ball> scaled = roots.stream()
                .map(root -> root.toBall(BITS).multiply(denominator.toBall(BITS)))
                .toList();
        Polynomial rest = polynomial;
        int used = 0;
        for (int degree = 1; degree <= rest.degree(); degree++) {
            for (int set = 1; set < 1 << roots.size(); set++) {
                if (Integer.bitCount(set) == degree && (set & used) == 0) {
                    Cancel.check();
                    Optional<Polynomial> factor = rounded(scaled, set, denominator);
                    while (factor.isPresent() && rest.isMultipleOf(factor.get())) {
                        rest = rest.quotient(factor.get());
                        factors.merge(factor.get(), 1, Integer::sum);
                        used |= set;
                    }
                }
            }
        }
        if (rest.degree() > 0) {
            // The enclosures were too wide to round.
            factors.put(rest, 1);
        }
        return factors;
    }

    private static Optional<Polynomial> rounded(List<Ball> scaled, int set, Gaussian denominator) {
        List<Scalar> product = new ArrayList<>(List.of(Gaussian.ONE));
        for (int k = 0; k < scaled.size(); k++) {
            if (((set >> k) & 1) == 1) {
                product.add(Gaussian.ZERO);
                for (int j = product.size() - 1; j > 0; j--) {
                    product.set(j, product.get(j).subtract(product.get(j - 1).multiply(scaled.get(k))));
                }
            }
        }
        List<Scalar> coefficients = new ArrayList<>();
        for (int j = 0; j < product.size(); j++) {
            Gaussian nearest = product.get(j).toBall(BITS).nearestInteger();
            if (!product.get(j).subtract(nearest).mayBeZero()) {
                return Optional.empty();
            }
            coefficients.add(0, nearest.divide(denominator.pow(j)));
        }
        return Optional.of(new Polynomial(coefficients));
    }
}
