package cosquare.scene.figure;

import cosquare.algebra.matrix.Relation;
import cosquare.scene.formula.Tex;
import cosquare.scene.text.Prose;
import cosquare.scene.text.Symbols;
import cosquare.solve.form.Block;
import cosquare.solve.form.CanonicalAngle;
import cosquare.solve.form.Eigenvalue;
import cosquare.solve.form.Value;
import cosquare.solve.trace.Decomposition;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The labels (TeX) and hints (prose) of the plane's marks. */
final class Captions {
    private static final int LISTED = 4;
    private static final int LONGEST_FACTOR = 26;
    private static final List<String> UNITS = List.of("", "i", "-", "-i");

    private final Decomposition answer;
    private final boolean star;
    private final Symbols symbols;

    Captions(Decomposition answer) {
        this.answer = answer;
        this.star = answer.relation() == Relation.STAR;
        this.symbols = new Symbols(answer);
    }

    Symbols symbols() {
        return symbols;
    }

    /** One of the two rays that are still possible: its number if that is short, and otherwise its angle. */
    static String candidate(Value direction) {
        String written = Tex.value(direction);
        return (Tex.isExact(direction) && written.length() <= 2 ? written : Tex.angle(direction, true)) + "\\,?";
    }

    /** Empty for a simple eigenvalue. */
    static String multiplicity(Eigenvalue eigenvalue) {
        int count = eigenvalue.multiplicity();
        return count == 1
                ? ""
                : "\\text{" + (count == 2 ? "double root" : count == 3 ? "triple root" : count + "-fold root") + "}";
    }

    /** Empty for a simple eigenvalue. */
    static String sizes(Eigenvalue eigenvalue) {
        return eigenvalue.multiplicity() == 1 ? "" : "\\text{" + sizesInWords(eigenvalue) + "}";
    }

    private static String sizesInWords(Eigenvalue eigenvalue) {
        List<Integer> sizes = eigenvalue.sizes();
        if (sizes.size() > LISTED) {
            return sizes.size() + " Jordan blocks, largest " + sizes.get(sizes.size() - 1);
        }
        return (sizes.size() == 1 ? "Jordan size " : "Jordan sizes ")
                + sizes.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }

    /** A list of blocks, counting those that repeat. Unless it is empty, {@code mu} names the parameter of pairs. */
    String sum(Collection<Integer> blocks, String mu) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        for (int index : blocks) {
            Block block = answer.blocks().get(index);
            counts.merge(mu.isEmpty() ? Tex.block(block) : "H_{" + block.size() + "}(" + mu + ")", 1, Integer::sum);
        }
        String sum = counts.entrySet().stream()
                .limit(3)
                .map(entry -> entry.getKey() + times(entry.getValue()))
                .collect(Collectors.joining(",\\ "));
        return counts.size() > 3 ? sum + ",\\ldots" : sum;
    }

    private static String times(int count) {
        return count == 1 ? "" : "\\,(\\times " + count + ")";
    }

    /** The blocks on one ray. */
    String ray(List<CanonicalAngle> orders, boolean asGamma) {
        String label = orders.stream()
                .limit(3)
                .map(row -> block(row, asGamma) + times(row.multiplicity()))
                .collect(Collectors.joining(",\\ "));
        return orders.size() > 3 ? label + ",\\ldots" : label;
    }

    /** A long coefficient goes by its letter, which the angle under it defines. */
    private String block(CanonicalAngle row, boolean asGamma) {
        int turns = asGamma ? row.order() - 1 : 0;
        Value factor = row.direction().turned(turns);
        String written = Tex.coefficient(Tex.value(factor));
        String name = UNITS.get(turns % 4) + symbols.ray(row.direction());
        boolean brief = Tex.isExact(factor) && written.length() <= LONGEST_FACTOR;
        return (brief ? written : name) + (asGamma ? "\\Gamma_{" : "\\Delta_{") + row.order() + "}";
    }

    String rayHint(List<CanonicalAngle> orders, boolean degrees) {
        Value direction = orders.get(0).direction();
        return "Canonical ray at $" + Tex.angle(direction, degrees) + "$, through $" + Tex.alone(direction) + "$: "
                + orders.stream()
                        .limit(LISTED)
                        .map(row -> "order " + row.order() + " with multiplicity " + row.multiplicity())
                        .collect(Collectors.joining(", "))
                + (orders.size() > LISTED ? ", and more." : ".");
    }

    String eigenvalueHint(Eigenvalue eigenvalue, boolean mirror) {
        Value value = mirror ? Objects.requireNonNull(eigenvalue.mirror()) : eigenvalue.value();
        String start = "Eigenvalue $" + Tex.alone(value) + "$, multiplicity " + eigenvalue.multiplicity() + ", "
                + sizesInWords(eigenvalue) + ". ";
        if (eigenvalue.isPair()) {
            Value other = mirror ? eigenvalue.value() : Objects.requireNonNull(eigenvalue.mirror());
            return start + "It pairs with $" + Tex.alone(other) + "$.";
        }
        return start + (star ? "It allows two opposite rays." : "It is its own reciprocal.");
    }

    String singularHint(Collection<Integer> blocks) {
        return "Singular blocks: $" + sum(blocks, "")
                + "$. This is not an eigenvalue: they are split off before the cosquare is formed.";
    }

    /** Whether blocks at ±1 are Γ and not H decides their colour. */
    boolean allPairs(Collection<Integer> blocks) {
        return blocks.stream().allMatch(block -> answer.blocks().get(block) instanceof Block.Pair);
    }

    static String spoken(String hint) {
        return Prose.parse(hint).plain();
    }
}
