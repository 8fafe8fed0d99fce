package cosquare.analysis.theory;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.number.Scalar;
import cosquare.scene.formula.Tex;
import cosquare.solve.form.Block;
import java.util.List;
import java.util.stream.Collectors;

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

    /** The direct sum in LaTeX, after = or ≈. */
    public static String tex(List<RealBlock> blocks) {
        boolean exact = Tex.isExact(blocks.stream().map(RealBlock::complex).toList());
        return Tex.equality(exact)
                + blocks.stream()
                        .map(block -> block.doubled
                                ? "R\\left(" + Tex.block(block.complex, exact) + "\\right)"
                                : blocks.size() == 1
                                        ? Tex.block(block.complex, exact)
                                        : Tex.summand(block.complex, exact))
                        .collect(Collectors.joining(" \\oplus "));
    }
}
