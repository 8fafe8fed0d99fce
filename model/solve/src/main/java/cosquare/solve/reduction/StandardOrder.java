package cosquare.solve.reduction;

import cosquare.solve.form.Block;
import cosquare.solve.trace.Basis;
import cosquare.solve.trace.Move;
import cosquare.solve.trace.Summand;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Lists the rays at one eigenvalue alike for all matrices of one form: shorter ones first, and the candidate before its opposite. */
final class StandardOrder {
    private StandardOrder() {}

    static Summand of(Summand rays) {
        List<Block> found = rays.blocks();
        List<Integer> indices = IntStream.range(0, found.size()).boxed().toList();
        List<Integer> order = indices.stream()
                .sorted(Comparator.comparing((Integer k) -> found.get(k).size())
                        .thenComparing(
                                k -> !((Block.Ray) found.get(k)).direction().equals(rays.candidate())))
                .toList();
        if (order.equals(indices)) {
            return rays;
        }
        int[] ends = found.stream().mapToInt(Block::size).toArray();
        for (int k = 1; k < ends.length; k++) {
            ends[k] += ends[k - 1];
        }
        Basis sorted = Basis.beside(order.stream()
                .map(k -> rays.basis().part(ends[k] - found.get(k).size(), ends[k]))
                .toList());
        List<Move> moves = new ArrayList<>(rays.moves());
        moves.add(new Move.Sorted(sorted, indices.stream().map(order::indexOf).toList()));
        return new Summand(
                rays.eigenvalue(),
                rays.candidate(),
                rays.form(),
                List.copyOf(moves),
                order.stream().map(found::get).toList());
    }
}
