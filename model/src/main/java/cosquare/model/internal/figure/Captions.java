package cosquare.model.internal.figure;

import cosquare.model.internal.form.Block;
import cosquare.model.internal.form.CanonicalAngle;
import cosquare.model.internal.form.Eigenvalue;
import cosquare.model.internal.form.Value;
import cosquare.model.internal.formula.Tex;
import cosquare.model.internal.matrix.Relation;
import cosquare.model.internal.text.Prose;
import cosquare.model.internal.trace.Decomposition;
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
    /** Whether the rays are the two over one eigenvalue, and no others. */
    private final boolean opposite;

    Captions(Decomposition answer) {
        this.answer = answer;
        this.star = answer.relation() == Relation.STAR;
        this.opposite =
                answer.spectrum().stream().filter(each -> !each.isPair()).count() == 1
                        && CanonicalAngle.of(answer.blocks()).stream()
                                        .map(row -> row.direction().angle() < Math.PI)
                                        .distinct()
                                        .count()
                                == 2;
    }

    /** The bare value, for an eigenvalue that has no name yet. */
    static String value(Value value) {
        return (Tex.isExact(value) ? "" : "\\approx ") + Tex.value(value);
    }

    String named(Eigenvalue eigenvalue) {
        if (eigenvalue.isPair()) {
            return Tex.equation("\\mu", eigenvalue.value());
        }
        return star ? Tex.equation("\\lambda^2", eigenvalue.value()) : value(eigenvalue.value());
    }

    String mirrorName() {
        return star ? "\\bar{\\mu}^{-1}" : "\\mu^{-1}";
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

    /** A list of blocks, counting those that repeat. {@code named} writes μ for the parameter of a pair. */
    String sum(Collection<Integer> blocks, boolean named) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        for (int index : blocks) {
            Block block = answer.blocks().get(index);
            counts.merge(named ? "H_{" + block.size() + "}(\\mu)" : Tex.block(block), 1, Integer::sum);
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

    /** A long coefficient is called λ or −λ if there are just those two rays, and otherwise e^{iθ}, for the angle under it. */
    private String block(CanonicalAngle row, boolean asGamma) {
        int turns = asGamma ? row.order() - 1 : 0;
        Value factor = row.direction().turned(turns);
        String written = Tex.coefficient(Tex.value(factor));
        String name = opposite
                ? UNITS.get((turns + (row.direction().angle() < Math.PI ? 0 : 2)) % 4) + "\\lambda"
                : UNITS.get(turns % 4) + "e^{i\\theta}";
        boolean brief = Tex.isExact(factor) && written.length() <= (opposite ? 2 : LONGEST_FACTOR);
        return (brief ? written : name) + (asGamma ? "\\Gamma_{" : "\\Delta_{") + row.order() + "}";
    }

    String rayHint(List<CanonicalAngle> orders, boolean degrees) {
        Value direction = orders.get(0).direction();
        return "Canonical ray at $" + Tex.angle(direction, degrees) + "$, through $" + value(direction) + "$: "
                + orders.stream()
                        .limit(LISTED)
                        .map(row -> "order " + row.order() + " with multiplicity " + row.multiplicity())
                        .collect(Collectors.joining(", "))
                + (orders.size() > LISTED ? ", and more." : ".");
    }

    String eigenvalueHint(Eigenvalue eigenvalue, boolean mirror) {
        Value value = mirror ? Objects.requireNonNull(eigenvalue.mirror()) : eigenvalue.value();
        String start = "Eigenvalue $" + value(value) + "$, multiplicity " + eigenvalue.multiplicity() + ", "
                + sizesInWords(eigenvalue) + ". ";
        if (eigenvalue.isPair()) {
            Value other = mirror ? eigenvalue.value() : Objects.requireNonNull(eigenvalue.mirror());
            return start + "It pairs with $" + value(other) + "$.";
        }
        return start + (star ? "It allows two opposite rays." : "It is its own reciprocal.");
    }

    String singularHint(Collection<Integer> blocks) {
        return "Singular blocks: $" + sum(blocks, false)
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
