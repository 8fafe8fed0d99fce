package cosquare.teach.idea;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.number.Gaussian;
import cosquare.scene.figure.Cue;
import cosquare.scene.figure.Fact;
import cosquare.scene.figure.Point;
import cosquare.scene.formula.Tex;
import cosquare.scene.style.Ink;
import cosquare.solve.form.Block;
import cosquare.solve.form.Eigenvalue;
import cosquare.solve.form.Value;
import cosquare.solve.witness.Witness;
import cosquare.teach.story.Caption;
import cosquare.teach.story.Phase;
import cosquare.teach.story.Script;
import cosquare.teach.story.StepId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** The blocks that one chain gives: λΔₖ with its ray under *congruence, and Γₖ under congruence. */
final class ChainSteps {
    /** The chains of one length at one root. */
    private record Group(int root, int length) {}

    private final Setting setting;
    private final OldVoice voice;
    private final Phase phase;
    private final String chapter;
    private final Map<Group, List<Witness>> groups = new LinkedHashMap<>();

    ChainSteps(Setting setting) {
        this.setting = setting;
        voice = setting.voice;
        phase = setting.star ? Phase.SIGNS : Phase.GAMMA;
        chapter = setting.star ? "rays" : "blocks";
        for (Witness chain : setting.witnesses(block -> block instanceof Block.Ray || block instanceof Block.Gamma)) {
            groups.computeIfAbsent(
                            new Group(setting.answer.eigenvalueOf(chain.block()), chain.length()),
                            key -> new ArrayList<>())
                    .add(chain);
        }
    }

    /** In at most so many steps. A chain's correction has a step of its own while there is room. */
    void add(int room) {
        if (groups.isEmpty()) {
            return;
        }
        Set<Integer> named = new HashSet<>(Set.of(1));
        int start = setting.script.size();
        groups.forEach((group, chains) -> {
            if (named.add(group.length)) {
                setting.add(
                                StepId.of("target", group.length - 1),
                                phase,
                                chapter,
                                board -> target(board, group, chains.get(0)))
                        .about(setting.answer.blocksByEigenvalue().get(group.root));
            }
        });
        if (setting.star) {
            halve();
        }
        int spare = room
                - (setting.script.size() - start)
                - groups.values().stream()
                        .mapToInt(chains -> chains.size() + (isCounted(chains) ? 1 : 0))
                        .sum();
        Set<Integer> told = new HashSet<>();
        Set<Integer> visited = new HashSet<>();
        for (Map.Entry<Group, List<Witness>> entry : groups.entrySet()) {
            Group group = entry.getKey();
            for (Witness chain : entry.getValue()) {
                boolean first = told.add(group.length);
                boolean apart = group.length > 1 && (first || chain.needsCorrection()) && spare-- > 0;
                find(group, chain, first, !visited.add(group.root), apart);
                if (apart) {
                    straighten(group, chain);
                }
            }
            if (isCounted(entry.getValue())) {
                count(group, entry.getValue());
            }
        }
    }

    private boolean isCounted(List<Witness> chains) {
        return setting.star && chains.size() > 1;
    }

    private Eigenvalue root(Group group) {
        return setting.answer.spectrum().get(group.root);
    }

    private String standard(int length) {
        return (setting.star ? "\\Delta_{" : "\\Gamma_{") + length + "}";
    }

    private Matrix standardMatrix(int length) {
        return setting.star ? Block.delta(length, Gaussian.ONE, Gaussian.I) : new Block.Gamma(length).matrix();
    }

    /** The equation that leads from one vector of a chain to the next. For the first, which is special, it is shorter. */
    private String link(String form, String root, String from, String to, boolean isShort) {
        String unit = setting.star ? "i" : "";
        return "(" + form + " - " + root + " " + form + "^{‹adj›})" + to + " = "
                + (isShort
                        ? "2" + unit + form + from
                        : unit + "(" + form + " + " + root + " " + form + "^{‹adj›})" + from);
    }

    private Caption target(Board board, Group group, Witness chain) {
        int k = group.length;
        Eigenvalue root = root(group);
        if (root.sizes().size() == 1) {
            board.solve(setting.symbols.root(group.root).latex(), root.value(), chain, 0);
        }
        if (root.multiplicity() > k) {
            board.write(
                    "\\text{Going on while there are solutions}",
                    "\\text{gives chains of lengths }"
                            + String.join(", ", OldPolynomials.cut(root.sizes(), 6, String::valueOf)));
        }
        String block = (setting.star ? "\\lambda" : "") + standard(k);
        board.write(
                k <= Board.MATRICES
                        ? "D = " + block + " = " + (setting.star ? "\\lambda" : "") + board.written(standardMatrix(k))
                                + ",\\quad"
                        : "D = " + block + ",\\quad",
                "z = " + (setting.star ? "\\lambda^{2}" : k % 2 == 0 ? "-1" : "1"));
        if (k <= 3) {
            Matrix standard = standardMatrix(k);
            Matrix cancelled = standard.minus(
                    standard.adjoint(setting.relation).scaled(Gaussian.of(setting.star || k % 2 == 1 ? 1 : -1)));
            board.write("D - zD^{‹adj›} = " + (setting.star ? "\\lambda" : "") + board.written(cancelled)
                    + ",\\quad\\text{so}");
        }
        board.write(
                "(D - zD^{‹adj›})e_{1} = 0,\\quad",
                k == 2 ? link("D", "z", "e_{1}", "e_{2}", true) : link("D", "z", "e_{j}", "e_{j+1}", false));
        if (k == 2 && setting.evidence.regular().rows() == 2) {
            board.write(Line.of()
                    .and(
                            List.of(
                                    "\\text{The rival }" + Board.PAIR,
                                    setting.star
                                            ? "\\text{has }\\mu = 0\\text{, or roots }\\mu,\\,1/\\bar{\\mu}."
                                            : "\\text{has the root }{-1}\\text{ only if }\\mu = -1,"),
                            Ink.MUTED));
            board.write(Line.of()
                    .and(
                            setting.star
                                    ? "\\text{None of its roots is on the circle.}"
                                    : "\\text{and then every nonzero vector is special.}",
                            Ink.MUTED));
        }
        String why = voice.say(
                setting.star || k % 2 == 1 ? "target.few" : "target.minus",
                Tex.equation(setting.symbols.root(group.root).latex(), root.value()),
                String.valueOf(root.multiplicity()),
                voice.count("direction", root.sizes().size()));
        return board.caption(
                "target",
                why,
                block,
                voice.say(setting.key("target"), String.valueOf(k)),
                voice.say(k == 2 ? "target.second" : "target.next"));
    }

    private static String angle(Value direction) {
        return "{" + Tex.angle(direction, true) + "}";
    }

    private void halve() {
        List<Integer> roots =
                groups.keySet().stream().map(Group::root).distinct().toList();
        List<Eigenvalue> spectrum = setting.answer.spectrum();
        boolean lone = groups.keySet().stream().anyMatch(group -> group.length == 1);
        setting.add(StepId.of("halve"), phase, chapter, board -> {
                    OldPolynomials.cut(roots, 5, k -> {
                                Value ray = Objects.requireNonNull(
                                        setting.answer.trace().summands().get(k).candidate());
                                return setting.symbols.root(k).latex() + "\\text{ is at }"
                                        + angle(spectrum.get(k).value()) + "{:}\\quad \\lambda\\text{ is at }"
                                        + angle(ray) + "\\text{ or }" + angle(ray.negate());
                            })
                            .forEach(board::write);
                    return board.caption("halve", voice.sayIf(lone, "halve.lone"), voice.count("halve", roots.size()));
                })
                .revealing(roots.stream().map(Fact.Candidates::new).toList())
                .moving(IntStream.range(0, roots.size() > 3 ? 0 : roots.size())
                        .mapToObj(k -> new Cue.Halving(
                                spectrum.get(roots.get(k)).value().angle(),
                                (spectrum.stream().anyMatch(Eigenvalue::isPair) ? 0.15 : 0.3) + 0.13 * k))
                        .toList());
    }

    /**
     * @param first whether it is the first chain of its length, which gets the whole reason
     * @param later whether other chains at its root came before
     * @param apart whether its correction has a step of its own
     */
    private void find(Group group, Witness chain, boolean first, boolean later, boolean apart) {
        Script.Draft step = setting.add(StepId.of("chain", chain.block()), phase, chapter, board -> {
                    int k = group.length;
                    if (first && k == 2 && setting.star) {
                        board.write(
                                "\\text{In }\\lambda\\Delta_{2}{:}\\quad",
                                "\\left[\\,\\bar{b}\\;\\;\\bar{a}\\,\\right]\\lambda" + board.written(standardMatrix(2))
                                        + Tex.matrix(List.of(List.of("a"), List.of("0"))),
                                "= |a|^{2}\\lambda");
                    }
                    solve(board, group, chain);
                    String correction = "";
                    if (setting.isCorrected(chain) && !apart) {
                        correct(board, chain);
                        correction = voice.say("chain.corrected");
                    }
                    String start = voice.say(
                                    k == 1 ? "chain.start.one" : "chain.start.many",
                                    setting.symbols.root(group.root).latex(),
                                    setting.value(chain))
                            + " "
                            + (root(group).sizes().size() == 1
                                    ? voice.sayIf(
                                            first,
                                            k == 1 ? "chain.multiples" : setting.key("chain.any"),
                                            setting.vector(chain, 0),
                                            setting.value(chain))
                                    : voice.say(later ? "chain.later" : "chain.nonzero"));
                    String reason = voice.sayIf(
                            first,
                            setting.key(k == 1 ? "chain.why.one" : k == 2 ? "chain.why.two" : "chain.why.many"),
                            String.valueOf(k),
                            setting.value(chain));
                    return board.caption(
                            "chain", title(group, first), start, reason, verdict(group, chain), correction);
                })
                .among("chains", chain.block())
                .finding(List.of(chain.block()))
                .moving(List.of(Values.landing(setting.value(chain), chain.value())))
                .trying(new Trials(setting).ofChain(chain));
        if (!setting.star && !apart) {
            step.moving(List.of(new Cue.Settling(Values.point(chain.value()), new Point(0, 0))));
        }
    }

    private String title(Group group, boolean first) {
        return first
                ? voice.say(setting.key(group.length == 1 ? "chain.title.one" : "chain.title.many"))
                : voice.say(
                        "chain.title.again", setting.symbols.root(group.root).latex());
    }

    private void solve(Board board, Group group, Witness chain) {
        int k = group.length;
        Value root = root(group).value();
        String name = setting.symbols.root(group.root).latex();
        Matrix b = setting.evidence.regular();
        if (k == 2 && Board.fits(b, Board.MATRICES - 2)) {
            Matrix right = b.times(chain.vector(0)).scaled(setting.star ? Gaussian.of(0, 2) : Gaussian.of(2));
            board.write(Line.of()
                            .and(board.vectors(chain, 0, 1), Ink.TEXT)
                            .and(",\\quad "
                                    + link("‹B›", name, setting.vector(chain, 0), setting.vector(chain, 1), true)))
                    .write(Line.of(board.written(board.pencil(root.number())) + setting.vector(chain, 1)
                                    + board.equal(right) + ",\\quad")
                            .and(board.vectors(chain, 1, 2), Ink.TEXT));
        } else {
            board.solve(name, root, chain, 0);
            if (k > 1) {
                board.write(
                                k == 2
                                        ? link("‹B›", name, setting.vector(chain, 0), setting.vector(chain, 1), true)
                                        : link("‹B›", name, "x_{j}", "x_{j+1}", false))
                        .write(Line.of().and(board.vectors(chain, 1, k), Ink.TEXT));
            }
        }
        board.value(chain, k - 1, 0);
    }

    private String verdict(Group group, Witness chain) {
        if (!(setting.block(chain) instanceof Block.Ray ray)) {
            return "";
        }
        String angle = Tex.angle(ray.direction(), true);
        return isCounted(Objects.requireNonNull(groups.get(group)))
                ? voice.say("chain.counted", setting.value(chain), angle)
                : voice.say(
                        "chain.alone",
                        setting.value(chain),
                        angle,
                        Tex.angle(ray.direction().negate(), true),
                        root(group).sizes().size() == 1 ? "" : " " + voice.say("chain.alone.size"));
    }

    /** Writes the excesses, and the last vector once they are taken off. */
    private void correct(Board board, Witness chain) {
        int k = chain.length();

        Line line = Line.of();
        for (int j = 1; j < k; j++) {
            line = line.and("t" + Line.index(j - 1, k - 1)
                    + board.equal(chain.corrections().get(j - 1)) + ",\\quad");
        }
        String top = setting.vector(chain, k - 1);
        Matrix straight = chain.straight();
        if (k == 2) {
            board.write(line.and(top + "' = " + top + " - \\tfrac{t}{2}" + setting.vector(chain, 0)
                    + (Board.fits(straight, Board.VECTORS) ? board.equal(straight.columns(1, 2)) : "")));
        } else {
            board.write(line.and(
                    IntStream.range(1, Board.fits(straight, Board.VECTORS) ? k : 0)
                            .mapToObj(j ->
                                    setting.vector(chain, j) + "'" + board.equal(straight.columns(j, j + 1)) + "\\quad")
                            .toList(),
                    Ink.TEXT));
        }
    }

    private void straighten(Group group, Witness chain) {
        int k = group.length;
        String c = setting.value(chain);
        Script.Draft step = setting.add(StepId.of("straighten", chain.block()), phase, chapter, board -> {
                    Matrix b = setting.evidence.regular();
                    if (k == 2 && setting.star) {
                        board.write(
                                "\\text{In }\\lambda\\Delta_{2}{:}\\;\\;",
                                "\\lambda"
                                        + Tex.matrix(List.of(
                                                List.of("0", "|a|^{2}"),
                                                List.of("|a|^{2}", "2\\operatorname{Re}(\\bar{b}a) + i|a|^{2}"))),
                                ",\\;\\; t = \\tfrac{2\\operatorname{Re}(\\bar{b}a)}{|a|^{2}}");
                    }
                    if (k <= Board.MATRICES && Board.fits(b, 64)) {
                        Matrix pairings = b.congruence(chain.vectors(), setting.relation);
                        board.write(Line.of(
                                k == 2 ? pairings(chain) : "\\text{pairings}",
                                board.equal(pairings),
                                k == 2
                                        ? "= " + c
                                                + Tex.matrix(
                                                        setting.star
                                                                ? List.of(List.of("0", "1"), List.of("1", "t+i"))
                                                                : Tex.cells(standardMatrix(2)))
                                        : Tex.equality(Tex.isExact(pairings))
                                                + c
                                                + board.written(pairings.scaled(
                                                        chain.value().inverse()))));
                    }
                    if (setting.isCorrected(chain)) {
                        correct(board, chain);
                    } else {
                        String x = setting.vector(chain, 0);
                        String y = setting.vector(chain, 1);
                        board.write(x + "^{T}(‹B› + ‹B›^{T})" + x + " = 0{:}\\quad", x + "^{T}‹B›" + x + " = 0")
                                .write(x + "^{T}(‹B› + ‹B›^{T})" + y + " = 0{:}\\quad", x + "^{T}‹B›" + y + " = -" + c)
                                .write(
                                        y + "^{T}(‹B› + ‹B›^{T})" + y + " = 2" + c + "{:}\\quad",
                                        y + "^{T}‹B›" + y + " = " + c);
                    }
                    String outcome =
                            voice.sayIf(!chain.needsCorrection(), k == 2 ? "straighten.two.none" : "straighten.none");
                    return k > 2
                            ? board.caption("straighten", standard(k), c, outcome)
                            : board.caption(
                                    setting.key("straighten.two"),
                                    setting.vector(chain, 0),
                                    setting.vector(chain, 1),
                                    c,
                                    outcome);
                })
                .among("chains", chain.block())
                .about(List.of(chain.block()));
        step.moving(List.of(Values.landing(c, chain.value())));
        if (!setting.star) {
            step.moving(List.of(new Cue.Settling(Values.point(chain.value()), new Point(0, 0))));
        }
    }

    private String pairings(Witness chain) {
        return Tex.matrix(IntStream.range(0, 2)
                .mapToObj(r -> IntStream.range(0, 2)
                        .mapToObj(c -> setting.vector(chain, r) + "^{‹adj›}‹B›" + setting.vector(chain, c))
                        .toList())
                .toList());
    }

    private void count(Group group, List<Witness> chains) {
        setting.add(
                        StepId.of("count", group.root, group.length - 1),
                        phase,
                        chapter,
                        board -> Tally.caption(setting, board, chains, group.length))
                .among("chains", chains.get(chains.size() - 1).block())
                .about(chains.stream().map(Witness::block).toList())
                .moving(Tally.cues(setting, chains))
                .trying(new Trials(setting).ofMixture(chains));
    }
}
