package cosquare.analysis.theory;

import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Rounded;
import cosquare.solve.form.Block;
import cosquare.solve.form.Value;
import cosquare.solve.trace.Decomposition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The kind of a form: its blocks without their parameters.
 *
 * @param singles how many simple eigenvalues belong to a ray, or to Γ₁
 * @param pairs how many pairs have simple eigenvalues
 * @param clusters the blocks of each other eigenvalue, in a fixed order
 * @param inertia of a nonzero Hermitian matrix of order 2 or more
 */
public record FormKind(
        Relation relation,
        int singles,
        int pairs,
        List<Cluster> clusters,
        List<Block> singular,
        Optional<Inertia> inertia) {
    /** Where a family has no matrix, as at a division by zero. */
    public static final FormKind NO_VALUE = generic(0, 0, Relation.STAR);

    /** A block without its parameter. */
    public record BlockType(Ingredient.Kind kind, int size) {
        static BlockType of(Block regular) {
            return new BlockType(
                    regular instanceof Block.Pair
                            ? Ingredient.Kind.H
                            : regular instanceof Block.Ray ? Ingredient.Kind.DELTA : Ingredient.Kind.GAMMA,
                    regular.size());
        }

        /** Whether it gives the cosquare a Jordan block. */
        boolean isChain() {
            return size > (kind == Ingredient.Kind.H ? 2 : 1);
        }
    }

    /**
     * The blocks of one eigenvalue: pairs first, and then by size.
     *
     * @param opposed if all are rays of order 1, how many point against the majority
     */
    public record Cluster(List<BlockType> blocks, int opposed) {
        static Cluster of(List<Block> blocks) {
            List<BlockType> types = blocks.stream()
                    .map(BlockType::of)
                    .sorted(Comparator.comparing(BlockType::kind).reversed().thenComparing(BlockType::size))
                    .toList();
            Cluster aligned = new Cluster(types, 0);
            int same = (int) blocks.stream().filter(blocks.get(0)::mayEqual).count();
            return aligned.isShortRays() ? new Cluster(types, Math.min(same, types.size() - same)) : aligned;
        }

        /** Whether all are rays of order 1. */
        public boolean isShortRays() {
            return blocks.stream().allMatch(new BlockType(Ingredient.Kind.DELTA, 1)::equals);
        }
    }

    /** Of a nonsingular matrix whose cosquare has simple eigenvalues. Under congruence, what is not in a pair is one Γ₁. */
    public static FormKind generic(int order, int pairs, Relation relation) {
        return new FormKind(relation, order - 2 * pairs, pairs, List.of(), List.of(), Optional.empty());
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
        List<Cluster> clusters = new ArrayList<>();
        for (List<Integer> indices : form.blocksByEigenvalue()) {
            List<Block> blocks = form.blocks(indices);
            if (!isSimple(blocks, form.relation())) {
                clusters.add(Cluster.of(blocks));
            } else if (blocks.get(0) instanceof Block.Pair) {
                pairs++;
            } else {
                singles++;
            }
        }
        clusters.sort(Comparator.comparing(Cluster::toString));
        Optional<Inertia> inertia = Inertia.of(
                        form.blocks(), y -> y.mayBeZero() || (y instanceof Rounded small && small.abs() < 1e-9))
                .filter(signs -> form.blocks().size() > 1 && form.rank() > 0);
        return new FormKind(
                form.relation(), singles, pairs, List.copyOf(clusters), form.blocks(form.singularBlocks()), inertia);
    }

    /** Under congruence H₂(−1) has a double eigenvalue. */
    private static boolean isSimple(List<Block> blocks, Relation relation) {
        if (blocks.size() == 1 && blocks.get(0) instanceof Block.Pair pair) {
            return pair.size() == 2
                    && (relation == Relation.STAR || !pair.mu().mayEqual(Value.of(Gaussian.ONE.negate())));
        }
        return blocks.size() == 1 && blocks.get(0).size() == 1;
    }

    /** The largest block that gives the cosquare a Jordan block. */
    public Optional<BlockType> chain() {
        return clustered().filter(BlockType::isChain).max(Comparator.comparingInt(BlockType::size));
    }

    /** How many rows its pairs take up. */
    public int pairRows() {
        return 2 * pairs
                + clustered()
                        .filter(block -> block.kind == Ingredient.Kind.H)
                        .mapToInt(BlockType::size)
                        .sum();
    }

    private Stream<BlockType> clustered() {
        return clusters.stream().flatMap(cluster -> cluster.blocks.stream());
    }
}
