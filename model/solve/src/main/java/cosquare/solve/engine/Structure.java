package cosquare.solve.engine;

import cosquare.algebra.matrix.Relation;
import cosquare.solve.form.Block;
import cosquare.solve.form.Eigenvalue;
import cosquare.solve.trace.Trace;
import java.util.List;
import java.util.stream.Stream;

/** A form without the values of its parameters. */
final class Structure {
    private Structure() {}

    /** Equal for two reductions with the same blocks at each eigenvalue, and the same balance of signs. */
    static List<String> of(Trace reduction) {
        Stream<String> regular = reduction.summands().stream().map(summand -> {
            int balance = summand.blocks().stream()
                    .mapToInt(block ->
                            block instanceof Block.Ray ray && ray.direction().equals(summand.candidate())
                                    ? block.size()
                                    : -block.size())
                    .sum();
            return summand.blocks().stream()
                            .map(block -> block.kind() + block.size())
                            .sorted()
                            .toList() + " " + Math.abs(balance);
        });
        return Stream.concat(
                        regular, Stream.of(reduction.regularization().chains().toString()))
                .sorted()
                .toList();
    }

    /**
     * Roughly how many real conditions single out the matrices with this structure: the more, the more degenerate. It is
     * counted as for the pencil A − t·adj(A), whose Jordan blocks at one eigenvalue give Σ (2j − 1)·nⱼ − 1.
     */
    static int degeneracy(List<Block> blocks, List<Eigenvalue> spectrum, Relation relation) {
        int n = blocks.stream().mapToInt(Block::size).sum();
        List<Integer> chains = blocks.stream()
                .filter(Block.Singular.class::isInstance)
                .map(Block::size)
                .toList();
        List<Integer> even = chains.stream()
                .filter(size -> size % 2 == 0)
                .map(size -> size / 2)
                .sorted()
                .toList();
        int count = 2 * commutant(even);
        int rest = n;
        for (int size : chains.stream().filter(size -> size % 2 == 1).sorted().toList()) {
            count += 2 * rest - size + 1;
            rest -= size;
        }
        for (Eigenvalue eigenvalue : spectrum) {
            int own = commutant(eigenvalue.sizes());
            count += eigenvalue.isPair() ? 2 * (own - 1) : relation == Relation.STAR ? own - 1 : own;
        }
        return count;
    }

    private static int commutant(List<Integer> ascending) {
        int dimension = 0;
        for (int k = 0; k < ascending.size(); k++) {
            dimension += (2 * (ascending.size() - k) - 1) * ascending.get(k);
        }
        return dimension;
    }
}
