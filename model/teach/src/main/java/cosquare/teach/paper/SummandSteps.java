package cosquare.teach.paper;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.scene.figure.Cue;
import cosquare.scene.figure.Fact;
import cosquare.scene.formula.Formula;
import cosquare.scene.style.Ink;
import cosquare.scene.text.Symbols;
import cosquare.solve.form.Options;
import cosquare.solve.form.Value;
import cosquare.solve.reduction.Turned;
import cosquare.solve.trace.Basis;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.trace.Move;
import cosquare.solve.trace.Summand;
import cosquare.teach.story.Calculations;
import cosquare.teach.story.Caption;
import cosquare.teach.story.Panel;
import cosquare.teach.story.Phase;
import cosquare.teach.story.Script;
import cosquare.teach.story.Snapshot;
import cosquare.teach.story.Snapshots;
import cosquare.teach.story.StepId;
import cosquare.teach.story.StepMatrices;
import cosquare.teach.story.Voice;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * The steps at one eigenvalue, each with its own close-up: the block, the turned block, or the Toeplitz matrix. Lemma 6
 * calls that C, but here C is the canonical matrix, so it is W.
 */
final class SummandSteps {
    private final Summand summand;
    private final int index;
    private final List<Integer> blocks;

    /** The same, in the order in which the moves find them. */
    private final List<Integer> found;

    private final Options options;
    private final Snapshots stages;
    private final SummandCaptions captions;
    private final Phase phase;
    private final Formula name;

    /** {@code index} is the eigenvalue's place in the spectrum, and {@code blocks} are the places of its blocks. */
    SummandSteps(
            Decomposition answer, int index, List<Integer> blocks, Snapshots stages, Voice voice, Symbols symbols) {
        this.summand = answer.trace().summands().get(index);
        this.index = index;
        this.blocks = blocks;
        found = summand.places().stream().map(blocks::get).toList();
        this.options = answer.options();
        this.stages = stages;
        name = isSplit(answer) ? Calculations.name("B", index) : Formula.of("B");
        phase = summand.eigenvalue().isPair()
                ? Phase.PAIRS
                : options.relation() == Relation.STAR ? Phase.SIGNS : Phase.GAMMA;
        captions = new SummandCaptions(
                summand,
                options,
                voice.with("B", name)
                        .with("turned", turnedName())
                        .with("z", symbols.root(index))
                        .with("mirror", symbols.mirror(index))
                        .with("omega", symbols.candidate(index)));
    }

    /** Whether the regular part has more than one generalized eigenspace. */
    static boolean isSplit(Decomposition answer) {
        return answer.trace().summands().size() > 1
                || answer.trace().summands().get(0).eigenvalue().isPair();
    }

    /** The block's basis after so many moves. */
    Basis basis(int made) {
        return made == 0
                ? Basis.of(Matrix.identity(summand.form().rows()))
                : summand.moves().get(made - 1).basis();
    }

    /** Its diagonal blocks after so many moves. */
    List<Panel.Part> parts(int made) {
        long rearranging = summand.moves().stream()
                .filter(move -> move instanceof Move.Sorted || move instanceof Move.Exchanged)
                .count();
        long finding = summand.moves().size() - rearranging;
        if (made >= finding || (made > 0 && phase != Phase.PAIRS && !isSplitting())) {
            return stages.parts(made > finding ? blocks : found);
        }
        Ink ink = phase == Phase.PAIRS ? Ink.PAIR : Ink.RAY;
        return widths(made).stream()
                .map(size -> new Panel.Part(size, ink, Set.copyOf(blocks)))
                .toList();
    }

    private boolean isSplitting() {
        return phase == Phase.SIGNS && options.route() == Options.Route.SPLITTING;
    }

    private List<Integer> widths(int made) {
        for (int k = made - 1; k >= 0; k--) {
            if (summand.moves().get(k) instanceof Move.TriedCandidate tried) {
                return tried.parts();
            } else if (summand.moves().get(k) instanceof Move.SplitNegative split) {
                return split.parts();
            }
        }
        return List.of(summand.form().rows());
    }

    /** {@code whole} gives the whole matrix after so many moves. */
    void addTo(Script script, IntFunction<Snapshot> whole) {
        if (phase == Phase.SIGNS) {
            add(script, StepId.of("candidates", index), captions::candidates)
                    .about(blocks)
                    .revealing(List.of(new Fact.Candidates(index)))
                    .showing(() -> StepMatrices.still(block(0)));
            if (turns()) {
                add(script, StepId.of("turn", index), captions::turn)
                        .about(blocks)
                        .moving(List.of(new Cue.Turning(candidate().angle())))
                        .showing(() -> StepMatrices.of(block(0), turned(0), StepMatrices.Link.GIVES));
            }
        }
        for (int made = 0; made < summand.moves().size(); made++) {
            Move move = summand.moves().get(made);
            int before = made;
            // A lone number needs no step of its own to be scaled.
            if (!(move instanceof Move.Scaled && summand.form().rows() == 1)) {
                describe(
                        move,
                        add(script, MoveNames.id(summand, index, move), () -> captions.of(move))
                                .reaching(whole.apply(made + 1))
                                .showing(() -> scene(move, before)));
            }
        }
    }

    private Script.Draft add(Script script, StepId id, Supplier<Caption> words) {
        return script.add(id, phase, Chapters.of(phase), words)
                .among(phase == Phase.PAIRS ? "pairs" : "eigenvalues", index);
    }

    /** Says what a move is about, reveals and moves. */
    private void describe(Move move, Script.Draft step) {
        if (move instanceof Move.OnChain on) {
            step.about(List.of(found.get(on.chain())));
        } else if (move instanceof Move.ChoseSign sign) {
            step.finding(found.subList(sign.block(), sign.block() + sign.count()));
        } else if (move instanceof Move.TookRoot root) {
            step.finding(List.of(blocks.get(root.block())));
        } else if (move instanceof Move.Paired || move instanceof Move.Unfollowed) {
            step.finding(blocks);
        } else if (move instanceof Move.Exchanged) {
            step.about(blocks).revealing(List.of(new Fact.Exchanged(index)));
        } else if (move instanceof Move.FoundChains || move instanceof Move.Sorted) {
            step.about(blocks);
        } else {
            boolean swings = move instanceof Move.SplitNegative;
            step.about(blocks)
                    .moving(List.of(new Cue.Trying(
                            candidate().angle(),
                            swings,
                            new Formula.Words(swings ? "negative part" : "try this ray"))));
        }
    }

    /** {@code made} moves came before this one. */
    private StepMatrices scene(Move move, int made) {
        int next = made + 1;
        if (move instanceof Move.OnChain) {
            return StepMatrices.of(toeplitz(made), toeplitz(next), StepMatrices.Link.BECOMES);
        } else if (move instanceof Move.FoundChains && phase == Phase.SIGNS) {
            return StepMatrices.of(turned(0), toeplitz(next), StepMatrices.Link.GIVES)
                    .naming(small(
                            Panel.plain(
                                    Formula.of("V"), stages.clean(move.basis().matrix())),
                            Panel.plain(
                                    Formula.of("\\Delta_{N}"),
                                    Turned.deltas(summand.eigenvalue().sizes()))));
        } else if (move instanceof Move.FoundChains) {
            return StepMatrices.of(block(0), block(next), StepMatrices.Link.BECOMES)
                    .naming(small(Panel.plain(
                            Formula.of("V"), stages.clean(move.basis().matrix()))));
        } else if (move instanceof Move.TriedCandidate tried) {
            return StepMatrices.of(turned(next), quotient(tried, next), StepMatrices.Link.GIVES);
        } else if (move instanceof Move.SplitNegative) {
            return StepMatrices.of(turned(made), turned(next), StepMatrices.Link.BECOMES);
        } else if (move instanceof Move.ChoseSign && !isSplitting()) {
            Panel after = block(next).named(StepMatrices.renewed(name));
            return summand.form().rows() == 1
                    ? StepMatrices.of(turned(0), after, StepMatrices.Link.BECOMES)
                    : StepMatrices.of(toeplitz(made), after, StepMatrices.Link.GIVES);
        }
        return StepMatrices.of(block(made), block(next), StepMatrices.Link.BECOMES);
    }

    private List<Panel> small(Panel... panels) {
        return summand.form().rows() > PaperTeller.LARGEST_NAMED ? List.of() : List.of(panels);
    }

    private Value candidate() {
        return Objects.requireNonNull(summand.candidate());
    }

    private boolean turns() {
        return phase == Phase.SIGNS && candidate().angle() > 0;
    }

    private Formula turnedName() {
        return turns() ? Formula.of("\\hat{‹1›}", name) : name;
    }

    private Matrix form(int made) {
        return basis(made).carry(summand.form(), options.relation());
    }

    private Matrix turnedForm(int made) {
        return form(made).scaled(candidate().number().conjugate());
    }

    private Panel block(int made) {
        return new Panel(name, stages.clean(form(made)), parts(made));
    }

    private Panel turned(int made) {
        return new Panel(turnedName(), stages.clean(turnedForm(made)), parts(made));
    }

    private Panel toeplitz(int made) {
        return new Panel(
                Formula.of("W"),
                stages.clean(Turned.deltas(summand.eigenvalue().sizes()).solve(turnedForm(made))),
                stages.parts(found));
    }

    /** M on the part being worked on. */
    private Panel quotient(Move.TriedCandidate tried, int made) {
        int from = tried.parts().subList(0, tried.part()).stream()
                .mapToInt(Integer::intValue)
                .sum();
        int to = from + tried.parts().get(tried.part());
        return new Panel(
                Formula.of("M"),
                stages.clean(turnedForm(made)
                        .block(from, to, from, to)
                        .times(Turned.deltas(tried.sizes()).inverse())),
                tried.sizes().stream()
                        .map(size -> new Panel.Part(size, Ink.RAY, Set.copyOf(blocks)))
                        .toList());
    }
}
