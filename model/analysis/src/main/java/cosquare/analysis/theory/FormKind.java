package cosquare.analysis.theory;

import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Rounded;
import cosquare.scene.formula.Tex;
import cosquare.solve.form.Block;
import cosquare.solve.form.Value;
import cosquare.solve.trace.Decomposition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The kind of a form: its blocks without their parameters, in words with $inline TeX$.
 *
 * @param peculiarity in a word or two, what keeps it from being generic; empty if nothing does
 * @param pairs how many rows its pairs take up
 */
public record FormKind(String words, String peculiarity, Trouble trouble, int pairs) {
    private static final List<String> NUMBERS =
            List.of("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine");

    /** The worst that is special about a form. */
    public enum Trouble {
        NONE,
        /** Two blocks share an eigenvalue. */
        MEETING,
        /** The cosquare has a Jordan block. */
        CHAIN,
        SINGULAR
    }

    /** Of a nonsingular matrix whose cosquare has simple eigenvalues. Under congruence, what is not in a pair is one Γ₁. */
    public static FormKind generic(int order, int pairs, Relation relation) {
        return new FormKind(joined(simple(order - 2 * pairs, pairs, relation)), "", Trouble.NONE, 2 * pairs);
    }

    /** How many pairs there are among the simple eigenvalues of a cosquare. One of a pair is nearer to the other's mirror than to its own. */
    public static int pairsAmong(List<Rounded> values, Relation relation) {
        if (relation == Relation.TRANSPOSE) {
            return values.size() / 2;
        }
        int pairs = 0;
        for (Rounded z : values) {
            double norm = z.real() * z.real() + z.imag() * z.imag();
            double own = (norm - 1) * (norm - 1) / norm;
            for (int k = 0; k < values.size() && norm > 1; k++) {
                double dx = values.get(k).real() - z.real() / norm;
                double dy = values.get(k).imag() - z.imag() / norm;
                if (dx * dx + dy * dy < own / 4) {
                    pairs++;
                    break;
                }
            }
        }
        return Math.min(pairs, values.size() / 2);
    }

    public static FormKind of(Decomposition form) {
        int singles = 0;
        int pairs = 0;
        List<String> special = new ArrayList<>();
        for (List<Integer> indices : form.blocksByEigenvalue()) {
            List<Block> blocks = indices.stream().map(form.blocks()::get).toList();
            if (!isSimple(blocks, form.relation())) {
                special.add(together(blocks));
            } else if (blocks.get(0) instanceof Block.Pair) {
                pairs++;
            } else {
                singles++;
            }
        }
        special.sort(Comparator.naturalOrder());
        List<Block> singular =
                form.singularBlocks().stream().map(form.blocks()::get).toList();
        List<String> parts = new ArrayList<>(special);
        parts.addAll(simple(singles, pairs, form.relation()));
        if (!singular.isEmpty()) {
            parts.add("$" + Tex.groupedForm(singular, Tex.DIGITS) + "$");
        }
        Optional<String> inertia = inertia(form);
        String words = inertia.orElse(joined(parts));
        int rows = form.blocks().stream()
                .filter(Block.Pair.class::isInstance)
                .mapToInt(Block::size)
                .sum();
        Optional<Block> chain = form.blocks().stream()
                .filter(block -> block.size() > (block instanceof Block.Pair ? 2 : 1))
                .max(Comparator.comparingInt(Block::size));
        if (!singular.isEmpty()) {
            return new FormKind(words, "singular", Trouble.SINGULAR, rows);
        } else if (chain.isPresent()) {
            return new FormKind(
                    words,
                    chain.get() instanceof Block.Ray ? "order " + chain.get().size() : name(chain.get()),
                    Trouble.CHAIN,
                    rows);
        } else if (special.isEmpty()) {
            return new FormKind(words, "", Trouble.NONE, rows);
        }
        return new FormKind(words, inertia.isPresent() ? "Hermitian" : special.get(0), Trouble.MEETING, rows);
    }

    /** Under congruence H₂(−1) has a double eigenvalue. */
    private static boolean isSimple(List<Block> blocks, Relation relation) {
        if (blocks.size() == 1 && blocks.get(0) instanceof Block.Pair pair) {
            return pair.size() == 2
                    && (relation == Relation.STAR || !pair.mu().mayEqual(Value.of(Gaussian.ONE.negate())));
        }
        return blocks.size() == 1 && blocks.get(0).size() == 1;
    }

    private static List<String> simple(int singles, int pairs, Relation relation) {
        return Stream.of(
                        relation == Relation.STAR ? counted(singles, "ray") : singles > 0 ? "$\\Gamma_1$" : "",
                        counted(pairs, "pair"))
                .filter(part -> !part.isEmpty())
                .toList();
    }

    /** The blocks of one eigenvalue. */
    private static String together(List<Block> blocks) {
        Block first = blocks.get(0);
        if (first instanceof Block.Ray ray && blocks.stream().allMatch(block -> block.size() == 1)) {
            int same =
                    (int) blocks.stream().filter(block -> block.mayEqual(ray)).count();
            int most = Math.max(same, blocks.size() - same);
            return most == blocks.size()
                    ? number(most) + " equal rays"
                    : most == 1
                            ? "two opposite rays"
                            : counted(most, "ray") + " opposite " + number(blocks.size() - most);
        }
        if (blocks.size() == 1 && first instanceof Block.Ray) {
            return "a ray of order " + first.size();
        }
        if (blocks.size() == 1 && first.size() == 2 && first instanceof Block.Pair) {
            return "$H_2(-1)$";
        }
        return "$"
                + blocks.stream()
                        .map(block -> name(block).replace("$", ""))
                        .sorted()
                        .collect(Collectors.joining("\\oplus "))
                + "$" + (blocks.size() > 1 && !(first instanceof Block.Gamma) ? " at one eigenvalue" : "");
    }

    private static String name(Block block) {
        return "$" + (block instanceof Block.Pair ? "H" : block instanceof Block.Ray ? "\\Delta" : "\\Gamma") + "_{"
                + block.size() + "}$";
    }

    /** For a Hermitian matrix of order 2 or more. */
    private static Optional<String> inertia(Decomposition form) {
        int[] counts = new int[3];
        for (Block block : form.blocks()) {
            if (block.size() > 1
                    || block instanceof Block.Gamma
                    || block.parameter()
                            .filter(z -> !z.im().mayBeZero() && !(z.im() instanceof Rounded y && y.abs() < 1e-9))
                            .isPresent()) {
                return Optional.empty();
            }
            counts[block.parameter().map(z -> z.re().sign() > 0 ? 0 : 1).orElse(2)]++;
        }
        String signs = form.blocks().size() <= 6
                ? "$("
                        + String.join(
                                        ", ",
                                        ("+".repeat(counts[0]) + "-".repeat(counts[1]) + "0".repeat(counts[2]))
                                                .split("", -1))
                                .replaceAll(", $", "")
                        + ")$"
                : "of inertia $(" + counts[0] + ", " + counts[1] + ", " + counts[2] + ")$";
        return form.blocks().size() < 2 || form.rank() == 0 ? Optional.empty() : Optional.of("Hermitian " + signs);
    }

    private static String counted(int count, String thing) {
        return count == 0 ? "" : count == 1 ? "a " + thing : number(count) + " " + thing + "s";
    }

    private static String number(int count) {
        return count < NUMBERS.size() ? NUMBERS.get(count) : Integer.toString(count);
    }

    private static String joined(List<String> parts) {
        int last = parts.size() - 1;
        return last == 0 ? parts.get(0) : String.join(", ", parts.subList(0, last)) + " and " + parts.get(last);
    }
}
