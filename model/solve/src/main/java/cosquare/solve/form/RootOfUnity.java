package cosquare.solve.form;

import java.math.BigInteger;

/** The root of unity e^{iπ · numerator / denominator}, in lowest terms, with the angle in [0, 2π). */
public record RootOfUnity(int numerator, int denominator) {
    public static RootOfUnity of(int numerator, int denominator) {
        int reduced = Math.floorMod(numerator, 2 * denominator);
        int common =
                BigInteger.valueOf(reduced).gcd(BigInteger.valueOf(denominator)).intValue();
        return new RootOfUnity(reduced / common, denominator / common);
    }
}
