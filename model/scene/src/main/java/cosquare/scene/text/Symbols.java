package cosquare.scene.text;

import cosquare.algebra.matrix.Relation;
import cosquare.solve.form.Block;
import cosquare.solve.form.Eigenvalue;
import cosquare.solve.form.Value;
import cosquare.solve.trace.Decomposition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The letters of one answer's eigenvalues and rays, the same in every pane and export. One of a kind has no index. */
public final class Symbols {
    private final Relation relation;
    private final List<String> indices = new ArrayList<>();
    private final List<Eigenvalue> spectrum;
    private final Map<Value, Integer> rays = new HashMap<>();

    public Symbols(Decomposition answer) {
        relation = answer.relation();
        spectrum = answer.spectrum();
        int pairs = (int) spectrum.stream().filter(Eigenvalue::isPair).count();
        int own = spectrum.size() - pairs;
        for (int k = 0; k < spectrum.size(); k++) {
            indices.add(k < own ? index(k, own) : index(k - own, pairs));
        }
        for (Block block : answer.blocks()) {
            if (block instanceof Block.Ray ray) {
                rays.putIfAbsent(ray.direction(), rays.size());
            }
        }
    }

    /** The subscript of one of several things, counted from 0. */
    public static String index(int position, int count) {
        return count == 1 ? "" : "_{" + (position + 1) + "}";
    }

    /** z for an eigenvalue that is its own mirror, and μ for a pair. */
    public String root(int eigenvalue) {
        return (spectrum.get(eigenvalue).isPair() ? "\\mu" : "z") + indices.get(eigenvalue);
    }

    public String mirror(int eigenvalue) {
        return (relation == Relation.STAR ? "\\bar{\\mu}" : "\\mu") + indices.get(eigenvalue) + "^{-1}";
    }

    /** The square root of a unit eigenvalue with its angle in [0, π). */
    public String candidate(int eigenvalue) {
        return "\\omega" + indices.get(eigenvalue);
    }

    public String ray(Value direction) {
        return "\\lambda" + index(Objects.requireNonNull(rays.get(direction)), rays.size());
    }
}
