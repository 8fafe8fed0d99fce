package cosquare.scene.figure;

import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.scene.formula.Blocks;
import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Extent;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Numbers;
import cosquare.scene.formula.Operator;
import cosquare.scene.text.Sentence;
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
import java.util.stream.Stream;

/** The labels and hints of the plane's marks. */
final class Captions {
    private static final int LISTED = 4;
    private static final int LABELLED = 3;

    /** In points. */
    private static final double WIDEST_FACTOR = 40;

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

    /** One of the two rays that are still possible. */
    static Formula candidate(Value direction) {
        return Compose.joined(Operator.BESIDE, Numbers.angle(direction, true), new Formula.Words(" ?"));
    }

    /** Empty for a simple eigenvalue. */
    static Formula multiplicity(Eigenvalue eigenvalue) {
        int count = eigenvalue.multiplicity();
        return new Formula.Words(
                count == 1 ? "" : count == 2 ? "double root" : count == 3 ? "triple root" : count + "-fold root");
    }

    /** Empty for a simple eigenvalue. */
    static Formula sizes(Eigenvalue eigenvalue) {
        return new Formula.Words(eigenvalue.multiplicity() == 1 ? "" : sizesInWords(eigenvalue));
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
    Formula sum(Collection<Integer> blocks, Formula mu) {
        Map<Formula, Integer> counts = new LinkedHashMap<>();
        for (int index : blocks) {
            Block block = answer.blocks().get(index);
            counts.merge(
                    mu.isEmpty() ? Blocks.block(block) : Formula.of("H_{‹1›}(‹2›)", block.size(), mu), 1, Integer::sum);
        }
        return listed(counts.entrySet().stream()
                .map(entry -> times(entry.getKey(), entry.getValue()))
                .toList());
    }

    private static Formula times(Formula block, int count) {
        return count == 1
                ? block
                : Compose.joined(Operator.BESIDE, block, new Formula.Words(" "), Formula.of("(\\times ‹1›)", count));
    }

    private static Formula listed(List<Formula> items) {
        Stream<Formula> more = items.size() > LABELLED ? Stream.of(Formula.of("\\ldots")) : Stream.empty();
        return Compose.joined(
                Operator.COMMA,
                Stream.concat(items.stream().limit(LABELLED), more).toList());
    }

    /** The blocks on one ray. */
    Formula ray(List<CanonicalAngle> orders, boolean asGamma) {
        return listed(orders.stream()
                .map(row -> times(block(row, asGamma), row.multiplicity()))
                .toList());
    }

    /** A long coefficient goes by its letter, which the angle under it defines. */
    private Formula block(CanonicalAngle row, boolean asGamma) {
        int turns = asGamma ? row.order() - 1 : 0;
        Value factor = row.direction().turned(turns);
        Formula written = Numbers.value(factor);
        Formula name = Compose.times(Numbers.exact(Gaussian.I.pow(turns % 4)), symbols.ray(row.direction()));
        boolean brief = Numbers.isExact(factor)
                && written.nodes().filter(Formula.Root.class::isInstance).count() < 2
                && Extent.TEXT.width(written) <= WIDEST_FACTOR;
        return Compose.times(
                brief ? written : name,
                Compose.indexed(new Formula.Letter(asGamma ? "Γ" : "Δ"), Formula.of(row.order())));
    }

    Sentence rayHint(List<CanonicalAngle> orders, boolean degrees) {
        Value direction = orders.get(0).direction();
        String rows = orders.stream()
                .limit(LISTED)
                .map(row -> "order " + row.order() + " with multiplicity " + row.multiplicity())
                .collect(Collectors.joining(", "));
        return Sentence.of(
                "Canonical ray at ‹1›, through ‹2›: ‹3›.",
                Numbers.angle(direction, degrees),
                direction,
                rows + (orders.size() > LISTED ? ", and more" : ""));
    }

    Sentence eigenvalueHint(Eigenvalue eigenvalue, boolean mirror) {
        Value value = mirror ? Objects.requireNonNull(eigenvalue.mirror()) : eigenvalue.value();
        Sentence ending = eigenvalue.isPair()
                ? Sentence.of(
                        "It pairs with ‹1›.", mirror ? eigenvalue.value() : Objects.requireNonNull(eigenvalue.mirror()))
                : Sentence.words(star ? "It allows two opposite rays." : "It is its own reciprocal.");
        return Sentence.of(
                "Eigenvalue ‹1›, multiplicity ‹2›, ‹3›. ‹4›",
                value,
                eigenvalue.multiplicity(),
                sizesInWords(eigenvalue),
                ending);
    }

    Sentence singularHint(Collection<Integer> blocks) {
        return Sentence.of(
                "Singular blocks: ‹1›. This is not an eigenvalue: they are split off before the cosquare is formed.",
                sum(blocks, Formula.empty()));
    }

    /** Whether blocks at ±1 are Γ and not H decides their colour. */
    boolean allPairs(Collection<Integer> blocks) {
        return blocks.stream().allMatch(block -> answer.blocks().get(block) instanceof Block.Pair);
    }
}
