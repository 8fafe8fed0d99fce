package cosquare.analysis.theory;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.number.Scalar;
import cosquare.solve.form.Block;

/**
 * One summand of the canonical form of a real matrix under real congruence. R(Z) has [a, b; −b, a] for each entry a + bi
 * of Z.
 *
 * @param complex the block under *congruence, with rays written as cΓₖ
 * @param doubled whether it stands for R of that block, which is that block and its conjugate together
 */
public record RealBlock(Block complex, boolean doubled) {
    /** J, Gamma, GammaR, H or HR. */
    public String kind() {
        return complex.kind() + (doubled ? "R" : "");
    }

    public int size() {
        return (doubled ? 2 : 1) * complex.size();
    }

    public Matrix matrix() {
        Matrix z = complex.matrix();
        return !doubled
                ? z.map(Scalar::re)
                : Matrix.of(size(), size(), (r, c) -> {
                    Scalar entry = z.get(r / 2, c / 2);
                    return r % 2 == c % 2
                            ? entry.re()
                            : r % 2 == 0 ? entry.im() : entry.im().negate();
                });
    }
}
