package cosquare.teach.idea;

import cosquare.scene.formula.Tex;
import cosquare.scene.style.Ink;
import cosquare.solve.form.Block;
import cosquare.solve.form.Eigenvalue;
import cosquare.solve.form.Value;
import cosquare.solve.witness.Witness;
import cosquare.teach.story.Caption;
import cosquare.teach.story.Phase;
import cosquare.teach.story.StepId;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The blocks H₂ₘ(μ): a chain at μ with partners at its mirror, or under congruence with a twin at ±1. */
record PairSteps(Setting setting) {
    /** The blocks that share a step which names the target. */
    private record Kind(int length, boolean twins) {}

    private List<Witness> pairs() {
        return setting.witnesses(Block.Pair.class::isInstance);
    }

    private int root(Witness pair) {
        return setting.answer.eigenvalueOf(pair.block());
    }

    private Kind kind(Witness pair) {
        return new Kind(
                pair.length() / 2, !setting.answer.spectrum().get(root(pair)).isPair());
    }

    /** How many steps they take. */
    int count() {
        return pairs().size()
                + (int) pairs().stream().map(this::kind).distinct().count();
    }

    void add() {
        Set<Kind> named = new HashSet<>();
        Set<Integer> visited = new HashSet<>();
        setting.witnesses(Block.Gamma.class::isInstance).forEach(chain -> visited.add(root(chain)));
        for (Witness pair : pairs()) {
            Kind kind = kind(pair);
            boolean later = !visited.add(root(pair));
            Phase phase = kind.twins ? Phase.GAMMA : Phase.PAIRS;
            if (named.add(kind)) {
                setting.add(
                                StepId.of(kind.twins ? "twin-target" : "pair-target", kind.length - 1),
                                phase,
                                "pairs",
                                board -> target(board, pair, kind))
                        .among("pairs", pair.block())
                        .about(List.of(pair.block()));
            }
            setting.add(
                            StepId.of("partners", pair.block()),
                            phase,
                            "pairs",
                            board -> partners(board, pair, kind, later))
                    .among("pairs", pair.block())
                    .finding(List.of(pair.block()))
                    .trying(new Trials(setting).ofPair(pair));
        }
    }

    private Caption target(Board board, Witness pair, Kind kind) {
        int m = kind.length;
        String block = "H_{" + 2 * m + "}(\\mu)";
        if (m == 1) {
            board.write(
                            Tex.matrix(List.of(
                                    List.of("x^{‹adj›}‹B›x", "x^{‹adj›}‹B›y"),
                                    List.of("y^{‹adj›}‹B›x", "y^{‹adj›}‹B›y"))),
                            "= " + pattern(1),
                            "= " + block)
                    .write("y^{‹adj›}‹B›x = \\mu\\,y^{‹adj›}‹B›^{‹adj›}x", "= \\mu\\,(x^{‹adj›}‹B›y)^{‹adj›} = \\mu");
            if (!kind.twins) {
                board.write(Line.of()
                        .and(
                                setting.star
                                        ? "\\text{Any other kind has only the root }\\lambda^{2}\\text{, on the circle.}"
                                        : "\\text{Any other kind has only the root }1\\text{ or }{-1}.",
                                Ink.MUTED));
            }
        } else {
            board.write("D = " + block + (m <= 3 ? " = " + pattern(m) : ""))
                    .write(
                            "(D - \\mu D^{‹adj›})e_{1} = 0,\\quad",
                            "(D - \\mu D^{‹adj›})e_{j+1} = D^{‹adj›}e_{j}\\quad(j < " + m + ")");
        }
        OldVoice voice = setting.voice;
        String mu = Tex.equation("\\mu", ((Block.Pair) setting.block(pair)).mu());
        if (kind.twins) {
            return m == 1
                    ? board.caption("twin-target.one")
                    : board.caption("twin-target", block, mu, String.valueOf(m), m % 2 == 0 ? "even" : "odd");
        }
        return m == 1
                ? board.caption("pair-target.one", voice.say(setting.key("pair-target.choice")))
                : board.caption("pair-target", block, String.valueOf(m), voice.say(setting.key("pair-target.choice")));
    }

    /** H₂ₘ with the letter μ. */
    private static String pattern(int m) {
        return Tex.matrix(IntStream.range(0, 2 * m)
                .mapToObj(r -> IntStream.range(0, 2 * m)
                        .mapToObj(
                                c -> r == c + m ? "\\mu" : c == r + m || (c < m && c > 0 && r == c + m - 1) ? "1" : "0")
                        .toList())
                .toList());
    }

    private Caption partners(Board board, Witness pair, Kind kind, boolean later) {
        int m = kind.length;
        int root = root(pair);
        Eigenvalue eigenvalue = setting.answer.spectrum().get(root);
        String name = setting.symbols.root(root).latex();
        Value mirror = eigenvalue.mirror();
        board.solve(name, eigenvalue.value(), pair, 0);
        if (m == 1 && mirror != null) {
            board.solve(setting.symbols.mirror(root).latex(), mirror, pair, 1);
        } else {
            if (m > 1) {
                board.write("(‹B› - " + name + " ‹B›^{‹adj›})x_{j+1} = ‹B›^{‹adj›}x_{j}");
            }
            board.write(Line.of().and(board.vectors(pair, 1, 2 * m), Ink.TEXT));
        }
        board.value(pair, 0, m);
        OldVoice voice = setting.voice;
        String how = voice.say(
                m > 1
                        ? (kind.twins ? "partners.twin-chains" : "partners.chains")
                        : kind.twins
                                ? "partners.twins"
                                : eigenvalue.sizes().size() > 1 ? "partners.some" : "partners.only",
                setting.value(pair),
                String.valueOf(m),
                voice.say(setting.evidence.regular().rows() == 2 ? "partners.basis" : "partners.others"));
        return board.caption(
                "partners",
                how,
                voice.sayIf(later, "partners.later"),
                voice.count("partners", m),
                setting.value(pair),
                (Tex.isExact(eigenvalue.value()) ? "" : "\\approx ") + Tex.block(setting.block(pair)));
    }
}
