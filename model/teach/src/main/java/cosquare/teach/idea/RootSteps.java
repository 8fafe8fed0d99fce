package cosquare.teach.idea;

import cosquare.algebra.matrix.Matrix;
import cosquare.scene.diagram.Listing;
import cosquare.scene.figure.Cue;
import cosquare.scene.figure.Fact;
import cosquare.scene.figure.Point;
import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Numbers;
import cosquare.scene.formula.Operator;
import cosquare.scene.text.Sentence;
import cosquare.solve.form.Eigenvalue;
import cosquare.solve.working.Nearness;
import cosquare.solve.working.RowReduction;
import cosquare.teach.story.Calculations;
import cosquare.teach.story.Expansion;
import cosquare.teach.story.Phase;
import cosquare.teach.story.Polynomials;
import cosquare.teach.story.StepId;
import cosquare.teach.story.Voice;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** From the candidates for an invertible matrix to the one that passes the test of the roots. */
final class RootSteps {
    /** So many repeated roots are spoken of. */
    private static final int MOST_REPEATED = 3;

    /** Up to this order the minors of a determinant are written out. */
    private static final int LARGEST_EXPANDED = 4;

    private final Narration story;
    private final Candidates candidates;
    private final Matrix form;
    private final List<Eigenvalue> spectrum;

    RootSteps(Narration story) {
        this.story = story;
        candidates = new Candidates(story);
        form = story.evidence.regular();
        spectrum = story.answer.spectrum();
    }

    void add() {
        Optional<Expansion> expansion = story.working.map(any -> new Expansion(form, story.relation));
        blocks(expansion);
        test();
        shapes();
        roots(expansion);
        solutions();
    }

    private void step(String topic, String key) {
        boolean opening =
                story.answer.singularBlocks().isEmpty() && !topic.equals("special") && !topic.equals("solutions");
        story.step(StepId.of(topic), Phase.COSQUARE, opening ? "question" : "roots", List.of(), key);
    }

    private void blocks(Optional<Expansion> expansion) {
        step("blocks", "blocks");
        Listing blocks = Candidates.blocks(story, form.rows());
        story.say("blocks.theorem").picture(blocks);
        story.say("blocks.scaling")
                .show(story.star ? "(ax)^{*}‹B›(ax) = |a|^{2}x^{*}‹B›x" : "(ax)^{T}‹B›(ax) = a^{2}x^{T}‹B›x")
                .picture(blocks.lighting(0));
        story.say(candidates.areForms() ? "blocks.forms" : "blocks.kinds", form.rows())
                .show(expansion
                        .map(found -> story.voice.math(
                                "\\det ‹B› = ‹1›", found.coefficients().get(0)))
                        .stream()
                        .toList())
                .picture(
                        candidates.areForms()
                                ? candidates.bare()
                                : blocks.lighting(0).lighting(-1));
    }

    private void test() {
        step("test", "test");
        Voice voice = story.voice;
        Listing.Row plain = Listing.Row.of(
                voice.math("‹B› - zI"),
                voice.math("D - z‹S›^{‹adj›}‹S›"),
                story.words("test.moves").formula());
        Listing.Row struck = new Listing.Row(plain.cells(), Listing.Standing.STRUCK);
        Listing first = Listing.of(
                List.of("Matrix", "In the new basis", "Same shape?"),
                List.of(plain, Listing.Row.of(Formula.empty(), Formula.empty(), Formula.empty())));
        story.say("test.eigenvalues")
                .show("D = ‹S›^{‹adj›}‹B›‹S›, \\quad ‹S›^{‹adj›}(‹B› - zI)‹S› = D - z‹S›^{‹adj›}‹S›")
                .picture(first);
        Formula pencil = voice.math("‹B› - z‹B›^{‹adj›}");
        Listing second = first.then(List.of(struck, Listing.Row.of(pencil, Formula.empty(), Formula.empty())));
        story.say("test.adjoint")
                .show("D^{‹adj›} = ‹S›^{‹adj›}‹B›^{‹adj›}‹S›")
                .why("test.adjoint.why")
                .picture(second);
        Listing third =
                second.then(List.of(struck, Listing.Row.of(pencil, voice.math("D - zD^{‹adj›}"), Formula.empty())));
        story.say("test.subtract")
                .show("D - zD^{‹adj›} = ‹S›^{‹adj›}(‹B› - z‹B›^{‹adj›})‹S›")
                .show(
                        story.star
                                ? "\\det(D - zD^{*}) = |\\det ‹S›|^{2}\\det(‹B› - z‹B›^{*})"
                                : "\\det(D - zD^{T}) = (\\det ‹S›)^{2}\\det(‹B› - z‹B›^{T})")
                .picture(third);
        story.say("test.roots")
                .why("test.cosquare")
                .picture(third.then(List.of(
                        struck,
                        new Listing.Row(
                                List.of(
                                        pencil,
                                        voice.math("D - zD^{‹adj›}"),
                                        story.words("test.stay").formula()),
                                Listing.Standing.LIT))));
    }

    private void shapes() {
        step("target", "shapes");
        Sentence larger = form.rows() > 2 ? story.words("shapes.larger") : Sentence.EMPTY;
        if (story.star) {
            story.say("shapes.one")
                    .show("\\lambda - z\\bar{\\lambda} = \\bar{\\lambda}(\\lambda^{2} - z)")
                    .why("shapes.one.why")
                    .picture(candidates.withRoots(1, false));
            story.say("shapes.two", larger)
                    .show(
                            "\\det [0 & \\lambda - z\\bar{\\lambda} \\\\ \\lambda - z\\bar{\\lambda} & i(\\lambda + z\\bar{\\lambda})] = -(\\lambda - z\\bar{\\lambda})^{2}")
                    .picture(candidates.withRoots(Candidates.LARGEST_LISTED, false));
        } else {
            story.say("shapes.one")
                    .show("\\Gamma_{1} - z\\Gamma_{1}^{T} = 1 - z")
                    .picture(candidates.withRoots(1, false));
            story.say("shapes.two", larger)
                    .show("\\det [0 & -1 - z \\\\ 1 + z & 1 - z] = (1 + z)^{2}")
                    .picture(candidates.withRoots(Candidates.LARGEST_LISTED, false));
        }
        story.say("shapes.pair")
                .show(
                        story.star
                                ? "\\det [0 & 1 - z\\bar{\\mu} \\\\ \\mu - z & 0] = -(\\mu - z)(1 - z\\bar{\\mu})"
                                : "\\det [0 & 1 - z\\mu \\\\ \\mu - z & 0] = -(\\mu - z)(1 - z\\mu)")
                .picture(candidates.withRoots(Candidates.LARGEST_LISTED, true));
        story.say("shapes.sum");
    }

    private void roots(Optional<Expansion> expansion) {
        step("special", "roots");
        List<Polynomials.Root> roots = Polynomials.roots(story.answer, story.symbols);
        expansion.filter(any -> story.writes(form)).ifPresent(found -> {
            List<Formula> names = Tables.vectors(story.answer.singularBlocks().isEmpty() ? "e" : "s", form.rows());
            story.say("roots.matrix")
                    .show("‹B› - z‹B›^{‹adj›} = ‹1›", Compose.matrix(found.pencil()))
                    .how(
                            List.of(story.voice.math("‹B›^{‹adj›} = ‹1›", Nearness.tidy(form.adjoint(story.relation)))),
                            "how.pencil")
                    .picture(Tables.turning(names, Tables.numbers(form), found.pencil(), Set.of()));
        });
        Narration.Draft beat =
                story.say("roots.determinant").plane(List.of()).revealing(List.of(Fact.Overall.EIGENVALUES));
        expansion.ifPresent(found -> beat.show(List.of(Compose.joined(
                        Operator.EQUALS,
                        Stream.of(
                                        story.voice.math("\\det(‹B› - z‹B›^{‹adj›})"),
                                        Numbers.polynomial(found.coefficients()),
                                        Polynomials.factored(
                                                found.coefficients().get(form.rows()),
                                                story.answer.characteristic(),
                                                roots))
                                .distinct()
                                .toList())))
                .how(
                        form.rows() > LARGEST_EXPANDED
                                ? List.of()
                                : Stream.concat(
                                                found.minors().stream(),
                                                Stream.of(story.voice.math(
                                                        "\\det(‹B› - z‹B›^{‹adj›}) = ‹1›", found.expanded())))
                                        .toList(),
                        form.rows() > 2 ? "how.minors" : "how.determinant"));
        long pairs = spectrum.stream().filter(Eigenvalue::isPair).count();
        boolean repeated = spectrum.stream().anyMatch(root -> root.multiplicity() > 1);
        story.say(pairs == 0 ? "roots.own" : pairs == spectrum.size() ? "roots.paired" : "roots.mixed")
                .show(List.of(Polynomials.listed(roots)))
                .revealing(List.of(Fact.Overall.MIRRORS));
        Listing struck = candidates.afterRoots();
        story.say(
                        !candidates.areForms()
                                ? (repeated ? "roots.kinds.repeated" : "roots.kinds")
                                : candidates.open() == 1 ? "roots.left.one" : "roots.left.many")
                .plane(List.of(struck));
        story.offer(new Trials(story).ofRoots());
    }

    private void solutions() {
        List<Integer> repeated = IntStream.range(0, spectrum.size())
                .filter(k -> spectrum.get(k).multiplicity() > 1)
                .limit(MOST_REPEATED)
                .boxed()
                .toList();
        if (repeated.isEmpty()) {
            return;
        }
        step("solutions", "solutions");
        story.say("solutions.rule")
                .why("solutions.why")
                .picture(candidates.listing().atRest());
        if (spectrum.stream()
                .anyMatch(root -> root.multiplicity() > 1
                        && !root.isPair()
                        && (story.star || root.value().re().real() < 0))) {
            story.say("solutions.blocks")
                    .show(
                            story.star
                                    ? "\\Delta_{2} - \\Delta_{2}^{*} = [0 & 0 \\\\ 0 & 2i]"
                                    : "\\Gamma_{2} + \\Gamma_{2}^{T} = [0 & 0 \\\\ 0 & 2], \\quad [0 & 1 \\\\ -1 & 0] + [0 & -1 \\\\ 1 & 0] = [0 & 0 \\\\ 0 & 0]")
                    .picture(candidates.listing().lighting(1));
        }
        for (int k : repeated) {
            Eigenvalue root = spectrum.get(k);
            int count = root.sizes().size();
            Formula pencil = story.voice.math("‹B› - ‹1›‹B›^{‹adj›}", story.symbols.root(k));
            Narration.Draft beat = story.say(
                            "solutions.at",
                            story.root(k),
                            root.multiplicity(),
                            story.voice.count("solution", count),
                            story.words(
                                    count == root.multiplicity()
                                            ? "solutions.all"
                                            : count == 1 ? "solutions.single" : "solutions.some",
                                    Compose.joined(
                                            Operator.COMMA,
                                            Polynomials.cut(root.sizes(), 6, size -> Formula.of(size.longValue())))))
                    .plane(List.of(candidates.listing().lighting(-1)))
                    .moving(new Cue.Ringing(Point.of(root.value())));
            if (story.writes(form)) {
                RowReduction reduction = RowReduction.of(
                        Nearness.pencil(form, root.value().number(), story.relation), form.rows() - count);
                beat.show(List.of(Calculations.equation(pencil, reduction.start())))
                        .how(Calculations.lines(reduction), "how.rows");
            }
        }
        if (candidates.areForms() && candidates.open() > 1) {
            story.say("solutions.left").plane(List.of(candidates.afterSolutions()));
        }
    }
}
