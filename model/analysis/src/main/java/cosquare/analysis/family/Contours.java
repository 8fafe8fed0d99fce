package cosquare.analysis.family;

import cosquare.algebra.number.Coordinates;
import cosquare.analysis.theory.FormKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Joins the crossings of a lattice into lines, by marching squares. */
final class Contours {
    private Contours() {}

    /** The edges of the cell whose lower left node is given: anticlockwise, from the bottom. */
    private static List<Lattice.Edge> sides(int column, int row) {
        return List.of(
                new Lattice.Edge(column, row, false),
                new Lattice.Edge(column + 1, row, true),
                new Lattice.Edge(column, row + 1, false),
                new Lattice.Edge(column, row, true));
    }

    /** Each line ends in a cell where borders meet. A closed one ends where it began. */
    static List<List<Coordinates>> lines(Map<Lattice.Edge, Coordinates> crossings) {
        Set<Lattice.Edge> left = new LinkedHashSet<>(crossings.keySet());
        List<List<Coordinates>> lines = new ArrayList<>();
        while (!left.isEmpty()) {
            List<Lattice.Edge> line = new ArrayList<>(List.of(left.iterator().next()));
            left.remove(line.get(0));
            for (int end = 0; end < 2; end++) {
                Collections.reverse(line);
                for (boolean going = true; going; ) {
                    going = neighbours(line.get(line.size() - 1), crossings.keySet())
                            .filter(left::contains)
                            .findFirst()
                            .map(next -> left.remove(next) && line.add(next))
                            .orElse(false);
                }
            }
            if (line.size() > 3
                    && neighbours(line.get(0), crossings.keySet()).anyMatch(line.get(line.size() - 1)::equals)) {
                line.add(line.get(0));
            }
            lines.add(line.stream()
                    .map(edge -> Objects.requireNonNull(crossings.get(edge)))
                    .toList());
        }
        return lines;
    }

    /** The other crossing of each cell beside an edge that has just two. */
    private static Stream<Lattice.Edge> neighbours(Lattice.Edge edge, Set<Lattice.Edge> crossed) {
        return Stream.of(
                        sides(edge.column(), edge.row()),
                        edge.upright() ? sides(edge.column() - 1, edge.row()) : sides(edge.column(), edge.row() - 1))
                .map(cell -> cell.stream()
                        .filter(side -> !side.equals(edge) && crossed.contains(side))
                        .toList())
                .filter(others -> others.size() == 1)
                .map(others -> others.get(0));
    }

    /** The loops about the nodes of one kind. Each has them on its left, so a hole runs the other way round. */
    static List<List<Coordinates>> outline(Lattice lattice, FormKind kind) {
        int size = lattice.size();
        boolean[][] inside = new boolean[size + 2][size + 2];
        for (int k = 0; k < size * size; k++) {
            inside[k / size + 1][k % size + 1] =
                    lattice.level(k / size, k % size).kind().equals(kind);
        }
        Map<Lattice.Edge, Lattice.Edge> next = new LinkedHashMap<>();
        for (int column = 0; column <= size; column++) {
            for (int row = 0; row <= size; row++) {
                boolean[] corners = {
                    inside[column][row], inside[column + 1][row], inside[column + 1][row + 1], inside[column][row + 1]
                };
                for (int side = 0; side < 4; side++) {
                    if (corners[side] && !corners[(side + 1) % 4]) {
                        int back = side;
                        while (corners[back]) {
                            back = (back + 3) % 4;
                        }
                        next.put(
                                sides(column - 1, row - 1).get(side),
                                sides(column - 1, row - 1).get(back));
                    }
                }
            }
        }
        List<List<Coordinates>> loops = new ArrayList<>();
        while (!next.isEmpty()) {
            List<Coordinates> loop = new ArrayList<>();
            for (Lattice.Edge edge = next.keySet().iterator().next();
                    next.containsKey(edge);
                    edge = next.remove(edge)) {
                loop.add(lattice.crossings(Lattice.Sign.KIND).getOrDefault(edge, lattice.along(edge, 0.5)));
            }
            loops.add(loop);
        }
        return loops;
    }
}
