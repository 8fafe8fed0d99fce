package cosquare.teach.idea;

import cosquare.algebra.matrix.Matrix;
import cosquare.scene.figure.Fact;
import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Numbers;
import cosquare.solve.form.Block;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.witness.Witness;
import cosquare.teach.story.Phase;
import cosquare.teach.story.Quadratics;
import cosquare.teach.story.StepId;
import cosquare.teach.story.Story;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Tells why the answer is what it is: the problem, the candidates, a test that no basis can fool, each rival struck out,
 * each vector derived, and the method.
 */
public final class IdeaTeller {
    /** A table of letters is cut off after so many rows. */
    private static final int LARGEST_LETTERED = 3;

    private final Narration story;
    private final Decomposition answer;

    private IdeaTeller(Decomposition answer) {
        this.answer = answer;
        story = new Narration(answer);
    }

    public static Story tell(Decomposition answer) {
        IdeaTeller teller = new IdeaTeller(answer);
        teller.question();
        teller.derive();
        return teller.story.story();
    }

    private void derive() {
        ResultSteps result = new ResultSteps(story);
        switch (story.evidence.way()) {
            case AS_IT_STANDS -> result.standing();
            case SQUARES -> {
                new SquareSteps(story, story.working.orElseThrow()).add();
                result.ofSquares(story.working.orElseThrow());
            }
            case SPECIAL_VECTORS -> {
                if (!answer.singularBlocks().isEmpty()) {
                    new SingularSteps(story).add();
                }
                FoundVectors found = new FoundVectors(story);
                int rank = story.evidence.regular().rows();
                if (rank == 1) {
                    new ChainSteps(story, found).lone(story.evidence.sorted().get(0));
                } else if (rank > 1) {
                    new RootSteps(story).add();
                    vectors(found);
                }
                result.ofVectors(found);
            }
        }
    }

    private void question() {
        Matrix a = answer.matrix();
        int n = a.rows();
        int size = story.working.isPresent() ? n : Math.min(n, LARGEST_LETTERED);
        story.step(StepId.of("question"), Phase.REGULARIZE, "question", List.of(), "question");
        List<Formula> names = story.quadratic ? Quadratics.variables(n) : Tables.vectors("e", size);
        List<List<Formula>> cells = story.working.isPresent() ? Tables.numbers(a) : lettered("e", size);
        Narration.Draft first = story.say("question.pairing").picture(Tables.turning(names, cells, cells, Set.of()));
        if (story.quadratic) {
            first.show(story.writes(a) ? "A = ‹2›, \\quad q = ‹1›" : "q = ‹1›", Quadratics.form(a, names), a);
        } else if (story.writes(a)) {
            first.show(
                    n <= LARGEST_LETTERED ? "A = ‹1›, \\quad A^{‹adj›} = ‹2›" : "A = ‹1›",
                    a,
                    a.adjoint(story.relation));
        }
        int column = Math.min(1, n - 1);
        Narration.Draft second = story.say("question.table")
                .picture(Tables.turning(
                        names,
                        cells,
                        cells,
                        Tables.where(
                                size,
                                (r, c) -> (r == 0 && c == column) || (story.quadratic && r == column && c == 0))));
        if (story.quadratic) {
            second.show(
                    "q = ‹1›A‹2›",
                    Compose.matrix(List.of(names)),
                    Compose.matrix(names.stream().map(List::of).toList()));
        } else {
            second.show("‹1›^{‹adj›}A‹2› = ‹3›", names.get(0), names.get(column), a.get(0, column));
        }
        int lettered = Math.min(n, LARGEST_LETTERED);
        List<Formula> basis = Tables.vectors("s", lettered);
        Narration.Draft third = story.say("question.basis")
                .picture(Tables.turning(
                        basis, Tables.cells(lettered, (r, c) -> Formula.empty()), lettered("s", lettered), Set.of()));
        if (story.quadratic) {
            third.why("question.basis.why");
        }
        story.say("question.goal")
                .picture(Tables.turning(
                        basis,
                        lettered("s", lettered),
                        Tables.cells(
                                lettered, (r, c) -> story.quadratic && !r.equals(c) ? Numbers.ZERO : Formula.of("?")),
                        Set.of()));
    }

    /** The pairings by their letters. The last row and column of a table that is cut off are dots. */
    private List<List<Formula>> lettered(String letter, int size) {
        return Tables.cells(
                size,
                (r, c) -> size < story.order() && Math.max(r, c) == size - 1
                        ? Formula.of("\\cdots")
                        : story.voice.math("‹1›^{‹adj›}A‹2›", Tables.vector(letter, r), Tables.vector(letter, c)));
    }

    /** Every block up to order 6, and past that one of each kind. */
    private void vectors(FoundVectors found) {
        ChainSteps chains = new ChainSteps(story, found);
        Set<List<Object>> kinds = new HashSet<>();
        List<Integer> untold = new ArrayList<>();
        boolean full = story.order() <= Narration.TOLD_IN_FULL;

        Map<Integer, List<Witness>> byRoot = story.evidence.witnesses().stream()
                .filter(witness -> answer.isRegular(witness.block()))
                .collect(Collectors.groupingBy(
                        witness -> answer.eigenvalueOf(witness.block()), TreeMap::new, Collectors.toList()));
        for (Map.Entry<Integer, List<Witness>> root : byRoot.entrySet()) {
            List<Witness> earlier = new ArrayList<>();
            for (Witness witness : root.getValue()) {
                Block block = answer.blocks().get(witness.block());
                boolean explained =
                        !kinds.add(List.of(block.getClass(), block.size() > (block instanceof Block.Pair ? 2 : 1)));
                if (explained && !full) {
                    untold.add(witness.block());
                    continue;
                }
                if (block instanceof Block.Pair) {
                    new PairSteps(story, found).add(witness, !earlier.isEmpty(), explained);
                } else {
                    chains.add(witness, earlier, explained);
                }
                earlier.add(witness);
            }
            if (!earlier.isEmpty()) {
                counts(root.getKey(), root.getValue());
            }
        }
        if (!untold.isEmpty()) {
            story.step(StepId.of("others"), Phase.SPLIT, "result", List.of(), "others");
            story.say("others.same", story.voice.count("block", untold.size()))
                    .plane(List.of())
                    .revealing(Fact.found(untold));
        }
        if (byRoot.values().stream().mapToInt(List::size).sum() > 1) {
            story.step(StepId.of("strangers"), Phase.SPLIT, "result", List.of(), "strangers");
            story.say(byRoot.size() == 1 ? "strangers.chosen" : "strangers.zero")
                    .why(
                            byRoot.size() == 1 ? "strangers.chosen.why" : "strangers.why",
                            story.voice.sayIf(
                                    answer.spectrum().stream()
                                            .anyMatch(root -> root.sizes().size() < root.multiplicity()),
                                    "strangers.chains"))
                    .show(found.across())
                    .plane(found.complete());
        }
    }

    private void counts(int eigenvalue, List<Witness> witnesses) {
        witnesses.stream()
                .filter(witness -> answer.blocks().get(witness.block()) instanceof Block.Ray)
                .collect(Collectors.groupingBy(
                        Witness::length, TreeMap::new, Collectors.mapping(Witness::block, Collectors.toList())))
                .forEach((length, blocks) -> {
                    if (blocks.size() > 1) {
                        story.step(
                                StepId.of("count", eigenvalue, length - 1), Phase.SIGNS, "chains", blocks, "inertia");
                        InertiaBeats.tell(story, blocks, sign -> List.of());
                    }
                });
    }
}
