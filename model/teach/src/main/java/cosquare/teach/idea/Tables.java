package cosquare.teach.idea;

import cosquare.algebra.matrix.Matrix;
import cosquare.scene.diagram.Arrows;
import cosquare.scene.diagram.Diagram;
import cosquare.scene.diagram.PairingTable;
import cosquare.scene.diagram.PairingTable.State;
import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Numbers;
import cosquare.scene.style.Key;
import cosquare.solve.working.Arrangement.Position;
import cosquare.solve.working.Leg;
import cosquare.solve.working.Nearness;
import cosquare.solve.working.Tableau;
import cosquare.teach.story.Calculations;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes the tables and arrows of a story, and the letters that head them. */
final class Tables {
    /** Up to this order S is written under a table. */
    private static final int LARGEST_FOOTER = 4;

    private Tables() {}

    /** A vector's letter, which lights up wherever it stands. */
    static Formula vector(String letter, int index) {
        return Calculations.name(letter, index).keyed(Key.of("vector-" + letter, index));
    }

    static List<Formula> vectors(String letter, int count) {
        return IntStream.range(0, count).mapToObj(k -> vector(letter, k)).toList();
    }

    static List<List<Formula>> cells(int order, BiFunction<Integer, Integer, Formula> cell) {
        return IntStream.range(0, order)
                .mapToObj(r -> IntStream.range(0, order)
                        .mapToObj(c -> cell.apply(r, c))
                        .toList())
                .toList();
    }

    static Set<Position> where(int order, BiPredicate<Integer, Integer> test) {
        return IntStream.range(0, order * order)
                .mapToObj(k -> new Position(k / order, k % order))
                .filter(place -> test.test(place.row(), place.column()))
                .collect(Collectors.toUnmodifiableSet());
    }

    static List<List<Formula>> numbers(Matrix matrix) {
        return Numbers.cells(Nearness.tidy(matrix));
    }

    /** A table that turns from one set of cells into another, in which some entries are pointed out. */
    static PairingTable turning(
            List<Formula> headings, List<List<Formula>> before, List<List<Formula>> after, Set<Position> amber) {
        return new PairingTable(
                headings,
                List.of(
                        new State(before, Set.of(), Set.of(), Formula.empty()),
                        new State(after, amber, Set.of(), Formula.empty())));
    }

    /** A table at rest, with its S under it. */
    static PairingTable withBasis(List<Formula> headings, Tableau now, Set<Position> amber) {
        return new PairingTable(headings, List.of(new State(numbers(now.matrix()), amber, Set.of(), footer(now))));
    }

    private static Formula footer(Tableau tableau) {
        return tableau.order() > LARGEST_FOOTER
                ? Formula.empty()
                : Formula.of("S = ‹1›", Compose.matrix(numbers(tableau.transform())));
    }

    /** The table and the arrows of a basis, with some entries pointed out. */
    static Diagram[] still(Tableau now, Set<Position> amber, Set<Position> settled) {
        List<Formula> names = vectors("s", now.order());
        Set<Position> arrows = Arrows.of(Nearness.tidy(now.matrix()));
        return new Diagram[] {
            new PairingTable(
                    names,
                    Stream.of(Set.<Position>of(), amber)
                            .map(lit -> new State(numbers(now.matrix()), lit, settled, footer(now)))
                            .toList()),
            new Arrows(names, arrows, arrows, settled)
        };
    }

    /** The same, while each move changes a column and then a row. */
    static Diagram[] moving(List<Leg> legs, Set<Position> settled) {
        Tableau first = legs.get(0).before();
        Tableau last = legs.get(legs.size() - 1).after();
        int n = first.order();
        List<State> states =
                new ArrayList<>(List.of(new State(numbers(first.matrix()), Set.of(), settled, footer(first))));
        for (Leg leg : legs) {
            for (Matrix matrix :
                    List.of(leg.before().halfway(leg.operation()), leg.after().matrix())) {
                List<List<Formula>> cells = numbers(matrix);
                Set<Position> changed = where(
                        n,
                        (r, c) -> !cells.get(r)
                                .get(c)
                                .equals(states.get(0).cells().get(r).get(c)));
                states.add(new State(cells, changed, settled, footer(leg.after())));
            }
        }
        List<Formula> names = vectors("s", n);
        return new Diagram[] {
            new PairingTable(names, states),
            new Arrows(
                    names, Arrows.of(Nearness.tidy(first.matrix())), Arrows.of(Nearness.tidy(last.matrix())), settled)
        };
    }
}
