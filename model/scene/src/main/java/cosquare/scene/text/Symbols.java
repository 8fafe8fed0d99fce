package cosquare.scene.text;

import cosquare.algebra.matrix.Relation;
import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Formula;
import cosquare.scene.style.Key;
import cosquare.solve.form.Block;
import cosquare.solve.form.Eigenvalue;
import cosquare.solve.form.Value;
import cosquare.solve.trace.Decomposition;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The letters of one answer's eigenvalues and rays, the same in every pane and export. One of a kind has no index. */
public final class Symbols {
    private final Relation relation;
    /** How many eigenvalues are their own mirrors. They come first. */
    private final int own;

    private final List<Eigenvalue> spectrum;
    private final Map<Value, Integer> rays = new HashMap<>();

    public Symbols(Decomposition answer) {
        relation = answer.relation();
        spectrum = answer.spectrum();
        own = (int) spectrum.stream().filter(eigenvalue -> !eigenvalue.isPair()).count();
        for (Block block : answer.blocks()) {
            if (block instanceof Block.Ray ray) {
                rays.putIfAbsent(ray.direction(), rays.size());
            }
        }
    }

    /** z for an eigenvalue that is its own mirror, and μ for a pair. */
    public Formula root(int eigenvalue) {
        return letter(spectrum.get(eigenvalue).isPair() ? "μ" : "z", eigenvalue).keyed(Key.of("root", eigenvalue));
    }

    public Formula mirror(int eigenvalue) {
        return Formula.of(
                        relation == Relation.STAR ? "\\bar{‹1›}^{-1}" : "‹1›^{-1}",
                        root(eigenvalue).bare())
                .keyed(Key.of("mirror", eigenvalue));
    }

    /** The square root of a unit eigenvalue with its angle in [0, π). */
    public Formula candidate(int eigenvalue) {
        return letter("ω", eigenvalue);
    }

    public Formula ray(Value direction) {
        return Compose.numbered("λ", Objects.requireNonNull(rays.get(direction)), rays.size());
    }

    private Formula letter(String name, int eigenvalue) {
        return eigenvalue < own
                ? Compose.numbered(name, eigenvalue, own)
                : Compose.numbered(name, eigenvalue - own, spectrum.size() - own);
    }
}
