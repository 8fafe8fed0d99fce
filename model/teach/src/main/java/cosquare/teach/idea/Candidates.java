package cosquare.teach.idea;

import cosquare.algebra.number.Gaussian;
import cosquare.scene.diagram.Listing;
import cosquare.scene.formula.Blocks;
import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Operator;
import cosquare.solve.form.Block;
import cosquare.solve.form.Eigenvalue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The forms that an invertible matrix of order 2 or 3 could have, and past that the kinds of block. The roots and their
 * solutions strike them out.
 */
final class Candidates {
    static final int LARGEST_LISTED = 3;

    /** A form up to its parameters: the sizes of its blocks Δ or Γ, and whether it has H₂. */
    private record Pattern(List<Integer> sizes, boolean paired) {}

    private static final Map<Integer, List<Pattern>> PATTERNS = Map.of(
            2, List.of(new Pattern(List.of(1, 1), false), new Pattern(List.of(2), false), new Pattern(List.of(), true)),
            3,
                    List.of(
                            new Pattern(List.of(1, 1, 1), false),
                            new Pattern(List.of(1, 2), false),
                            new Pattern(List.of(3), false),
                            new Pattern(List.of(1), true)));

    private final Narration story;
    private final int order;
    private final List<Pattern> patterns;
    private Listing listing;

    Candidates(Narration story) {
        this.story = story;
        order = story.evidence.regular().rows();
        patterns = PATTERNS.getOrDefault(
                order,
                List.of(
                        new Pattern(List.of(1), false),
                        new Pattern(List.of(2), false),
                        new Pattern(List.of(3), false),
                        new Pattern(List.of(), true)));
        listing = Listing.of(
                List.of(areForms() ? "Candidate" : "Kind of block", "Its roots", ""),
                patterns.stream()
                        .map(pattern -> Listing.Row.of(drawn(pattern), Formula.empty(), Formula.empty()))
                        .toList());
    }

    boolean areForms() {
        return order <= LARGEST_LISTED;
    }

    /** Before anything is said of roots. */
    Listing bare() {
        return Listing.of(
                List.of("Candidates"),
                patterns.stream().map(pattern -> Listing.Row.of(drawn(pattern))).toList());
    }

    Listing listing() {
        return listing;
    }

    /** The standard blocks that a matrix of this order can hold, to size 3, with their names. */
    static Listing blocks(Narration story, int order) {
        List<Listing.Row> rows = new ArrayList<>();
        for (int size = 1; size <= Math.min(order, LARGEST_LISTED); size++) {
            rows.add(
                    story.star
                            ? Listing.Row.of(
                                    Formula.of("\\lambda\\Delta_{‹1›}", size),
                                    size == 1
                                            ? Formula.of("[\\lambda]")
                                            : Formula.of("\\lambda‹1›", Block.delta(size, Gaussian.ONE, Gaussian.I)),
                                    Formula.of("|\\lambda| = 1"))
                            : Listing.Row.of(
                                    Blocks.block(new Block.Gamma(size)),
                                    Formula.of("‹1›", new Block.Gamma(size).matrix()),
                                    Formula.empty()));
        }
        rows.add(Listing.Row.of(
                Formula.of("H_{2}(\\mu)"),
                Formula.of("[0 & 1 \\\\ \\mu & 0]"),
                Formula.of(story.star ? "|\\mu| > 1" : "\\mu \\ne 0, 1")));
        return Listing.of(List.of("Block", "Its table", ""), rows);
    }

    private Formula lambda(Pattern pattern, int block) {
        return Compose.numbered("λ", block, pattern.sizes.size());
    }

    private Formula written(Pattern pattern) {
        List<Formula> blocks = new ArrayList<>();
        for (int k = 0; k < pattern.sizes.size(); k++) {
            int size = pattern.sizes.get(k);
            blocks.add(
                    story.star
                            ? Formula.of("‹1›\\Delta_{‹2›}", lambda(pattern, k), size)
                            : Blocks.block(new Block.Gamma(size)));
        }
        if (pattern.paired) {
            blocks.add(Formula.of("H_{2}(\\mu)"));
        }
        return Compose.joined(Operator.DIRECT_SUM, blocks);
    }

    /** At order 2, with its table. */
    private Formula drawn(Pattern pattern) {
        if (order != 2) {
            return written(pattern);
        }
        Formula table = pattern.paired
                ? Formula.of("[0 & 1 \\\\ \\mu & 0]")
                : pattern.sizes.size() == 2
                        ? Formula.of(story.star ? "[\\lambda_{1} & 0 \\\\ 0 & \\lambda_{2}]" : "[1 & 0 \\\\ 0 & 1]")
                        : story.star
                                ? Formula.of("\\lambda[0 & 1 \\\\ 1 & i]")
                                : Formula.of("‹1›", new Block.Gamma(2).matrix());
        return Compose.joined(Operator.EQUALS, written(pattern), table);
    }

    /** With the roots of the blocks Δ or Γ up to a size, and perhaps those of H. */
    Listing withRoots(int size, boolean paired) {
        return change(pattern -> {
            List<Formula> roots = new ArrayList<>();
            for (int k = 0; k < pattern.sizes.size(); k++) {
                int own = pattern.sizes.get(k);
                roots.addAll(Collections.nCopies(
                        own,
                        story.star ? Formula.of("‹1›^{2}", lambda(pattern, k)) : Formula.of(own % 2 == 1 ? 1 : -1)));
            }
            if (pattern.paired) {
                roots.add(Formula.of(story.star ? "\\mu, 1/\\bar{\\mu}" : "\\mu, 1/\\mu"));
            }
            boolean known = pattern.sizes.stream().allMatch(own -> own <= size) && (paired || !pattern.paired);
            return Listing.Row.of(
                    drawn(pattern), known ? Compose.joined(Operator.COMMA, roots) : Formula.empty(), Formula.empty());
        });
    }

    /** Strikes out what cannot have the roots of the matrix. */
    Listing afterRoots() {
        // Beside the plane there is room for the names alone.
        change(pattern -> Listing.Row.of(
                written(pattern),
                listing.rows().get(patterns.indexOf(pattern)).cells().get(1),
                Formula.empty()));
        List<Eigenvalue> spectrum = story.answer.spectrum();
        boolean off = spectrum.stream().anyMatch(Eigenvalue::isPair);
        int most = spectrum.stream()
                .filter(root -> !root.isPair())
                .mapToInt(Eigenvalue::multiplicity)
                .max()
                .orElse(0);
        return strike(pattern -> {
            int largest = pattern.sizes.stream().mapToInt(size -> size).max().orElse(0);
            if (!story.star) {
                return fitsUnderCongruence(pattern, off) ? "" : "needs.other";
            } else if (pattern.paired ? !off : (areForms() && off) || most == 0) {
                return pattern.paired ? "needs.off" : areForms() ? "needs.on" : "needs.one-on";
            }
            return largest <= most ? "" : largest == 2 ? "needs.double" : "needs.triple";
        });
    }

    private boolean fitsUnderCongruence(Pattern pattern, boolean off) {
        int[] spare = new int[2];
        story.answer.spectrum().stream()
                .filter(root -> !root.isPair())
                .forEach(root -> spare[root.value().re().real() > 0 ? 1 : 0] = root.multiplicity());
        pattern.sizes.forEach(size -> spare[size % 2] -= size);
        boolean room = spare[0] >= 0
                && spare[1] >= 0
                && (!pattern.paired || off || spare[0] >= 2 || (!areForms() && spare[1] >= 4));
        return room && (!areForms() || pattern.paired || !off);
    }

    /** Strikes out the forms with another number of independent solutions, over all their roots. */
    Listing afterSolutions() {
        int ours = story.answer.spectrum().stream()
                .mapToInt(root -> root.sizes().size() * (root.isPair() ? 2 : 1))
                .sum();
        return strike(pattern -> {
            int solutions = pattern.sizes.size() + (pattern.paired ? 2 : 0);
            return !areForms() || solutions == ours ? "" : solutions > ours ? "needs.more" : "needs.fewer";
        });
    }

    long open() {
        return listing.rows().stream()
                .filter(row -> row.standing() != Listing.Standing.STRUCK)
                .count();
    }

    /** {@code reason} gives the key of the words against a pattern, or nothing. */
    private Listing strike(Function<Pattern, String> reason) {
        return change(pattern -> {
            Listing.Row row = listing.rows().get(patterns.indexOf(pattern));
            String key = reason.apply(pattern);
            return key.isEmpty() || row.standing() == Listing.Standing.STRUCK
                    ? row
                    : new Listing.Row(
                            List.of(
                                    row.cells().get(0),
                                    row.cells().get(1),
                                    story.words(key).formula()),
                            Listing.Standing.STRUCK);
        });
    }

    private Listing change(Function<Pattern, Listing.Row> row) {
        listing = listing.then(patterns.stream().map(row).toList());
        return listing;
    }
}
