package cosquare.model.internal.derivation;

import cosquare.model.internal.derivation.LazyStep.Stage;
import cosquare.model.internal.derivation.Step.Kind;
import cosquare.model.internal.derivation.Step.Panel;
import cosquare.model.internal.derivation.Step.Part;
import cosquare.model.internal.derivation.Step.Phase;
import cosquare.model.internal.derivation.Step.Role;
import cosquare.model.internal.form.Options;
import cosquare.model.internal.matrix.Matrix;
import cosquare.model.internal.matrix.Relation;
import cosquare.model.internal.reduction.Turned;
import cosquare.model.internal.trace.Summand;
import cosquare.model.internal.trace.Summand.Move;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The steps at one eigenvalue, each with its own close-up: the block B, the turned block, or the Toeplitz matrix. Lemma 6 calls
 * that C, but here C is the canonical matrix, so it is W.
 *
 * @param index the eigenvalue's place in the spectrum
 * @param firstBlock the place of its first block in the form
 */
record SummandSteps(Summand summand, int index, int firstBlock, Phase phase, Options options, Panels panels) {
    private static final int LARGEST_NAMED = 6;

    /** The summand's diagonal blocks after the move with this index, or before any with −1. */
    static List<Part> parts(Summand summand, int index, int move, Relation relation) {
        Role role = summand.eigenvalue().isPair() ? Role.PAIR : relation == Relation.STAR ? Role.RAY : Role.GAMMA;
        if (move == summand.moves().size() - 1) {
            return summand.blocks().stream()
                    .map(block -> new Part(block.size(), Panels.role(block), index))
                    .toList();
        }
        List<Integer> sizes = move < 0
                ? List.of(summand.form().rows())
                : summand.moves().get(move).parts();
        return sizes.stream().map(size -> new Part(size, role, index)).toList();
    }

    List<Step> steps(Stage start, IntFunction<Stage> stageAfter) {
        SummandCaptions captions = new SummandCaptions(summand, name(), options);
        List<Step> steps = new ArrayList<>();
        Supplier<Panel> shown = panels.panel(name(), summand::form, parts(-1));
        if (phase == Phase.SIGNS) {
            steps.add(LazyStep.of(phase, Kind.CANDIDATES, start, captions::candidates)
                    .showing(null, shown)
                    .about(index, List.of()));
            Supplier<Panel> turned = panels.panel("\\hat{B}", () -> turn(summand.form()), parts(-1));
            steps.add(LazyStep.of(phase, Kind.TURN, start, captions::turn)
                    .showing(shown, turned)
                    .about(index, List.of()));
            shown = turned;
        }
        int known = 0;
        for (int k = 0; k < summand.moves().size(); k++) {
            int at = k;
            Move move = summand.moves().get(k);
            List<Integer> found = IntStream.range(firstBlock + known, firstBlock + move.known())
                    .boxed()
                    .toList();
            Supplier<Panel> after = closeUp(k);
            if (move.kind() == Kind.NEGATIVE_SPLIT) {
                // M only tells where to split. What falls apart is the block.
                shown = turned(k - 1);
            }
            steps.add(LazyStep.of(phase, move.kind(), stageAfter.apply(k), () -> captions.move(at))
                    .showing(shown, after)
                    .naming(move.kind() == Kind.TOEPLITZ ? chainsAndDeltas(move) : List.of())
                    .about(index, found));
            // Lemma 6 goes on from W, not from the block that a sign shows.
            boolean goesOn =
                    move.kind() == Kind.SIGN && move.known() < summand.blocks().size();
            shown = goesOn && options.route() == Options.Route.TOEPLITZ ? toeplitz(k) : after;
            known = move.known();
        }
        return steps;
    }

    /** Both are I when no chain is longer than 1. */
    private List<Supplier<Panel>> chainsAndDeltas(Move move) {
        List<Integer> sizes = summand.eigenvalue().sizes();
        int order = summand.form().rows();
        List<Part> plain = List.of(new Part(order, Role.PENDING, -1));
        return order == sizes.size() || order > LARGEST_NAMED
                ? List.of()
                : List.of(
                        panels.panel("X", move.basis()::matrix, plain),
                        panels.panel("\\Delta_{N}", () -> Turned.deltas(sizes), plain));
    }

    private String name() {
        return "B_{" + (index + 1) + "}";
    }

    private List<Part> parts(int move) {
        return parts(summand, index, move, options.relation());
    }

    private Matrix formAfter(int move) {
        return summand.moves().get(move).basis().carry(summand.form(), options.relation());
    }

    private Matrix turn(Matrix form) {
        return form.scaled(Objects.requireNonNull(summand.lambda()).number().conjugate());
    }

    private Supplier<Panel> closeUp(int move) {
        return switch (summand.moves().get(move).kind()) {
            case TOEPLITZ, PIVOT, SCALE, STRAIGHTEN, CLEAR -> toeplitz(move);
            case QUOTIENT -> quotient(move);
            case NEGATIVE_SPLIT -> turned(move);
            default -> panels.panel(name(), () -> formAfter(move), parts(move));
        };
    }

    private Supplier<Panel> turned(int move) {
        return panels.panel("\\hat{B}", () -> turn(formAfter(move)), parts(move));
    }

    private Supplier<Panel> toeplitz(int move) {
        return panels.panel(
                "W", () -> Turned.deltas(summand.eigenvalue().sizes()).solve(turn(formAfter(move))), parts(move));
    }

    /** M = Â Δ_N⁻¹ on the part being worked on. The move's numbers are its Jordan sizes. */
    private Supplier<Panel> quotient(int move) {
        Move made = summand.moves().get(move);
        List<Integer> sizes = SummandCaptions.integers(made);
        int from = made.parts().subList(0, made.lead()).stream()
                .mapToInt(Integer::intValue)
                .sum();
        int to = from + made.parts().get(made.lead());
        return panels.panel(
                "M",
                () -> turn(formAfter(move).block(from, to, from, to))
                        .times(Turned.deltas(sizes).inverse()),
                sizes.stream().map(size -> new Part(size, Role.RAY, index)).toList());
    }
}
