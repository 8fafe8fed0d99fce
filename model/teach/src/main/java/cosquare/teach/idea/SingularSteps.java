package cosquare.teach.idea;

import cosquare.algebra.matrix.Matrix;
import cosquare.scene.diagram.Arrows;
import cosquare.scene.diagram.Diagram;
import cosquare.scene.diagram.Listing;
import cosquare.scene.figure.Fact;
import cosquare.scene.formula.Blocks;
import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Numbers;
import cosquare.scene.formula.Operator;
import cosquare.scene.style.Ink;
import cosquare.scene.text.Sentence;
import cosquare.solve.form.Block;
import cosquare.solve.trace.Regularization;
import cosquare.solve.working.Aim;
import cosquare.solve.working.Arrangement.Position;
import cosquare.solve.working.Leg;
import cosquare.solve.working.Nearness;
import cosquare.solve.working.Operation;
import cosquare.solve.working.Pass;
import cosquare.solve.working.RowReduction;
import cosquare.solve.working.Tableau;
import cosquare.solve.working.Working;
import cosquare.teach.story.Calculations;
import cosquare.teach.story.Phase;
import cosquare.teach.story.Polynomials;
import cosquare.teach.story.StepId;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** Regularization by moves: the graph of the pairings falls apart into paths, and an invertible rest. */
final class SingularSteps {
    private static final int SAMPLE_PATH = 3;

    private final Narration story;
    private final MoveBeats moves;
    private final PathCandidates candidates;
    private final List<Regularization.Round> rounds;

    /** The links that the passes so far have left. */
    private Set<Position> links = Set.of();

    SingularSteps(Narration story) {
        this.story = story;
        moves = new MoveBeats(story);
        candidates = new PathCandidates(story);
        rounds = story.answer.trace().regularization().rounds();
    }

    void add() {
        story.working.ifPresent(working -> moves.introduce(working.start()));
        paths();
        story.working.ifPresentOrElse(this::peel, this::count);
        if (story.working.isPresent() && story.evidence.regular().rows() == 0) {
            new OtherBranch(story).add();
        }
    }

    private void step(String topic, int round, String key, Object... fillers) {
        story.step(StepId.of(topic, round), Phase.REGULARIZE, "singular", List.of(), key, fillers);
    }

    private void paths() {
        story.step(StepId.of("paths"), Phase.REGULARIZE, "singular", List.of(), "paths");
        Matrix sample = new Block.Singular(SAMPLE_PATH).matrix();
        List<Formula> names = Tables.vectors("u", SAMPLE_PATH);
        story.say("paths.rank", story.answer.rank(), story.order())
                .why("paths.rank.why")
                .how(
                        story.writes(story.answer.matrix())
                                ? Calculations.pivotings(RowReduction.of(story.answer.matrix(), story.answer.rank()))
                                : List.of(),
                        "how.rows");
        story.say("paths.path")
                .show("J_{3}(0) = ‹1›", sample)
                .picture(
                        Tables.turning(names, Numbers.cells(sample), Numbers.cells(sample), Arrows.of(sample)),
                        new Arrows(names, Set.of(), Arrows.of(sample), Arrows.of(sample)));
        story.say("paths.theorem");
        Narration.Draft last = story.say(
                "paths.count",
                candidates.paths(story.answer.singularBlocks().size()),
                story.words(
                        !candidates.areListed()
                                ? "paths.unlisted"
                                : candidates.areDrawn() ? "paths.drawn" : "paths.listed"));
        if (candidates.areListed()) {
            last.picture(candidates.listing());
        }
    }

    /** Where the moves are too many, the ranks alone. */
    private void count() {
        story.step(StepId.of("rest"), Phase.REGULARIZE, "singular", List.of(), "counted");
        story.say("counted.rounds")
                .picture(Listing.of(
                        List.of("Round", "Zero rows", "Partners"),
                        IntStream.range(0, Math.min(rounds.size(), Narration.TOLD_IN_FULL))
                                .mapToObj(k -> Listing.Row.of(
                                        Formula.of(k + 1L),
                                        Formula.of(rounds.get(k).zeroRows()),
                                        Formula.of(rounds.get(k).links())))
                                .toList()));
        story.say(
                        story.evidence.regular().rows() == 0 ? "counted.all" : "counted.rest",
                        singular(),
                        story.evidence.regular().rows())
                .plane(List.of())
                .revealing(Fact.found(story.answer.singularBlocks()));
    }

    private Formula singular() {
        return Compose.joined(
                        Operator.DIRECT_SUM,
                        Polynomials.cut(
                                story.answer.singularBlocks(),
                                4,
                                block -> Blocks.block(story.answer.blocks().get(block))))
                .inked(Ink.SINGULAR);
    }

    private void peel(Working working) {
        List<Pass> passes = working.peeling();
        for (int k = 0; k < passes.size(); k++) {
            Pass pass = passes.get(k);
            Regularization.Round round = rounds.get(pass.round());
            switch (pass.kind()) {
                case ENDS -> ends(pass, round);
                case PARTNERS -> partners(pass, round);
                case ERASE -> erase(pass, round);
                case DETACH -> back(passes.subList(k, k + 3), round);
                case ORDER -> rest(pass);
                default -> {}
            }
        }
    }

    private static Formula s(int index) {
        return Tables.vector("s", index);
    }

    private static Formula range(int from, int to) {
        return Compose.joined(
                Operator.COMMA,
                Polynomials.cut(IntStream.range(from, to).boxed().toList(), 3, SingularSteps::s));
    }

    /** The same words for one end of a path and for several. */
    private static String by(String key, int count) {
        return key + (count == 1 ? ".one" : ".many");
    }

    private Diagram[] pointing(Tableau now, BiPredicate<Integer, Integer> entries) {
        return Tables.still(now, Tables.where(now.order(), entries), links);
    }

    /** Such a corner needs no round of its own. */
    private static boolean isZeroCorner(Pass pass, Regularization.Round round) {
        return pass.round() > 0 && round.zeroRows() == round.order();
    }

    private void ends(Pass pass, Regularization.Round round) {
        boolean first = pass.round() == 0;
        if (isZeroCorner(pass, round)) {
            return;
        }
        Formula corner = Formula.of(first ? "A" : "K");
        int m = round.order();
        step("null", pass.round(), by(first ? "ends" : "ends.later", round.zeroRows()));
        RowReduction reduction = Working.ends(pass.before(), round);
        Formula solutions = Compose.joined(
                Operator.AND,
                IntStream.range(0, round.zeroRows())
                        .mapToObj(k -> Calculations.equation(
                                Compose.numbered("v", k, round.zeroRows()),
                                reduction.solutions().get(k).whole()))
                        .toList());
        if (!first) {
            story.say("ends.corner", range(0, m)).picture(pointing(pass.before(), (r, c) -> r < m && c < m));
        }
        story.say(by("ends.solve", round.zeroRows()), corner, round.zeroRows())
                .show(
                        story.writes(reduction.start())
                                ? List.of(Calculations.equation(
                                        story.voice.math("‹1›^{‹adj›}", corner), reduction.start()))
                                : List.of())
                .show(List.of(solutions))
                .how(Calculations.lines(reduction), "how.rows")
                .picture(pointing(pass.before(), (r, c) -> !first && r < m && c < m));
        for (List<Leg> run : MoveBeats.runs(
                pass.legs(),
                leg -> leg.aim() instanceof Aim.End ? leg.operation().to() : -1)) {
            Leg leg = run.get(0);
            if (leg.aim() instanceof Aim.End end) {
                moves.tell(
                        run,
                        links,
                        first ? "ends.build" : "ends.build.later",
                        Calculations.combination(end.coordinates(), SingularSteps::s),
                        s(leg.operation().to()),
                        leg.operation().to() + 1);
            } else {
                moves.tell(run, links, first ? "ends.last" : "ends.last.later");
            }
        }
        int firstEnd = m - round.zeroRows();
        story.say(by(first ? "ends.done" : "ends.done.later", round.zeroRows()), range(firstEnd, m))
                .picture(pointing(pass.after(), (r, c) -> r >= firstEnd && r < m && c < m));
    }

    private void partners(Pass pass, Regularization.Round round) {
        int m = round.order();
        int firstEnd = m - round.zeroRows();
        int alone = round.zeroRows() - round.links();
        int length = 2 * pass.round() + 1;
        if (isZeroCorner(pass, round)) {
            story.say(by("corner.zero", m), range(0, m), length);
            return;
        }
        step("partner", pass.round(), round.links() == 0 ? "alone" : by("partner", round.zeroRows()));
        story.say(
                        by(round.links() == 0 ? "alone.column" : "partner.column", round.zeroRows()),
                        range(firstEnd, m),
                        story.voice.sayIf(pass.round() > 0, "within"))
                .picture(pointing(pass.before(), (r, c) -> r < m && c >= firstEnd && c < m));
        tell(pass);
        Narration.Draft beat = story.say(
                        "partner.count",
                        story.words(alone == 0 ? by("zero.none", round.zeroRows()) : by("zero", alone), alone),
                        candidates.paths(alone),
                        length)
                .why(pass.round() == 0 ? "partner.why" : "partner.why.later");
        Diagram[] table = pointing(pass.after(), (r, c) -> r < m && c >= m - alone && c < m);
        beat.picture(
                table[0],
                candidates.keep(length, alone).map(Diagram.class::cast).orElse(table[1]));
    }

    private void erase(Pass pass, Regularization.Round round) {
        if (round.links() == 0) {
            return;
        }
        int rest = round.rest();
        step("erase", pass.round(), by("erase", round.links()));
        story.say(
                        by("erase.eraser", round.links()),
                        range(rest + round.links(), rest + 2 * round.links()),
                        range(rest, rest + round.links()),
                        story.voice.sayIf(pass.round() > 0, "within"))
                .why("erase.why")
                .picture(pointing(
                        pass.before(), (r, c) -> r >= rest && r < rest + round.links() && c < rest + round.links()));
        if (pass.legs().isEmpty()) {
            story.say("erase.nothing");
        }
        tell(pass);
        corner(pass, round);
    }

    /** What is left says how many paths go on, and so how many end with these two vectors. */
    private void corner(Pass pass, Regularization.Round round) {
        int rest = round.rest();
        int going =
                pass.round() + 1 < rounds.size() ? rounds.get(pass.round() + 1).zeroRows() : 0;
        int length = 2 * pass.round() + 2;
        Diagram[] table = pointing(pass.after(), (r, c) -> r < rest && c < rest);
        if (story.order() == 3 && rest == 1) {
            single(pass.after(), going, table);
            return;
        }
        if (rest > 0) {
            step("corner", pass.round(), "corner");
            story.say("corner.same", range(0, rest)).why("corner.why").picture(table);
            story.say("corner.paths", length)
                    .picture(
                            table[0].atRest(),
                            candidates.areListed() ? candidates.listing().atRest() : table[1]);
        }
        Sentence ours = rest == 0
                ? story.words("corner.none")
                : going == 0
                        ? story.words("corner.invertible")
                        : story.words(by("corner.singular", going), rest - going, rest, going);
        story.say("corner.count", ours, candidates.paths(round.links() - going), length)
                .picture(
                        table[0].atRest(),
                        candidates
                                .keep(length, round.links() - going)
                                .map(Diagram.class::cast)
                                .orElse(table[1]));
    }

    /** The same argument with numbers, where the corner is one entry. */
    private void single(Tableau tidy, int going, Diagram[] table) {
        step("corner", 0, "corner");
        story.say("corner.single", s(0))
                .show("b = ‹1›", tidy.matrix().get(0, 0))
                .picture(table);
        story.say("corner.single.end", s(0), s(1), s(2))
                .show("y = p‹1› + q‹2› + r‹3›", s(0), s(1), s(2))
                .show(story.star ? "y^{*}A‹1› = \\bar{q}" : "y^{T}A‹1› = q", s(2))
                .picture(pointing(tidy, (r, c) -> c == 2));
        story.say("corner.single.value", s(0))
                .show(
                        story.star
                                ? "(p‹1› + r‹2›)^{*}A(p‹1› + r‹2›) = |p|^{2}b"
                                : "(p‹1› + r‹2›)^{T}A(p‹1› + r‹2›) = p^{2}b",
                        s(0),
                        s(2))
                .picture(pointing(tidy, (r, c) -> r != 1 && c != 1));
        story.say(going == 1 ? "corner.single.zero" : "corner.single.other", s(0))
                .picture(table[0].atRest(), candidates.keep(2, 1 - going).orElseThrow());
    }

    /** The three passes that come back to a round. */
    private void back(List<Pass> passes, Regularization.Round round) {
        boolean joins = !passes.get(1).links().equals(links);
        if (!joins && passes.stream().allMatch(pass -> pass.legs().isEmpty())) {
            return;
        }
        int rest = round.rest();
        int last = rest + round.links();
        step("null-chain", passes.get(0).round(), by("back", round.links()));
        story.say(joins ? by("back.join", round.links()) : "back.apart", range(rest, last))
                .picture(pointing(passes.get(0).before(), (r, c) -> r < rest && c >= rest && c < last));
        passes.forEach(this::tell);
        if (joins) {
            story.say(by("back.joined", round.links()))
                    .picture(pointing(passes.get(2).after(), (r, c) -> false));
        }
    }

    private void tell(Pass pass) {
        Set<Position> before = links;
        List<List<Leg>> runs = MoveBeats.runs(
                pass.legs(),
                leg -> leg.aim() instanceof Aim.Lone lone
                        ? lone.column()
                        : List.of(leg.aim(), leg.operation().getClass()));
        for (List<Leg> run : runs) {
            Leg leg = run.get(0);
            Operation operation = leg.operation();
            Set<Position> settled = run.equals(runs.get(runs.size() - 1)) ? pass.links() : before;
            List<Formula> numbers = run.stream()
                    .flatMap(each -> each
                            .entry()
                            .map(at -> Numbers.number(each.before().matrix().get(at.row(), at.column()))
                                    .marked())
                            .stream())
                    .toList();
            Formula entries = Compose.joined(Operator.COMMA, Polynomials.cut(numbers, 3, number -> number));
            if (leg.aim() instanceof Aim.Link link) {
                moves.tell(
                        run,
                        settled,
                        operation instanceof Operation.Swap
                                ? "link.swap"
                                : operation.to() == link.row() ? "link.row" : "link.column",
                        s(link.row()),
                        s(link.column()),
                        entries);
            } else if (leg.aim() instanceof Aim.Lone lone) {
                moves.tell(
                        run,
                        settled,
                        "link.lone",
                        operation.from() + 1,
                        lone.column() + 1,
                        entries,
                        s(operation.from()));
            } else if (leg.aim() instanceof Aim.Detach detach) {
                moves.tell(
                        run,
                        settled,
                        "link.detach",
                        operation.to() + 1,
                        Calculations.combination(detach.combination(), SingularSteps::s),
                        s(operation.to()));
            } else if (leg.aim() instanceof Aim.Erase erase) {
                moves.tell(
                        run,
                        settled,
                        pass.kind() == Pass.Kind.ERASE_AGAIN ? "link.again" : "link.erase",
                        erase.row() + 1,
                        entries,
                        s(operation.from()));
            }
        }
        links = pass.links();
    }

    private void rest(Pass pass) {
        Matrix regular = story.evidence.regular();
        int rank = regular.rows();
        story.step(StepId.of("rest"), Phase.REGULARIZE, "singular", List.of(), "rest");
        MoveBeats.runs(pass.legs(), Leg::aim).forEach(run -> moves.tell(run, Set.of(), "rest.order"));
        links = pass.links();
        story.say(
                        rank == 0 ? "rest.none" : "rest.apart",
                        singular(),
                        candidates.paths(story.answer.singularBlocks().size()))
                .show(rank == 0 ? "S^{‹adj›}AS = ‹1›" : "S^{‹adj›}AS = B \\oplus ‹1›", singular())
                .picture(pointing(pass.after(), (r, c) -> r < rank && c < rank))
                .revealing(Fact.found(story.answer.singularBlocks()));
        if (rank > 0) {
            story.say(rank == 1 ? "rest.number" : "rest.regular", range(0, rank))
                    .show(
                            "B = ‹1›, \\quad R = ‹2›",
                            Nearness.tidy(regular),
                            Nearness.tidy(pass.after().transform().columns(0, rank)));
        }
    }
}
