package cosquare.teach.idea;

import cosquare.scene.diagram.Listing;
import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Numbers;
import cosquare.scene.formula.Operator;
import cosquare.scene.text.Sentence;
import cosquare.solve.form.Block;
import cosquare.solve.form.Value;
import cosquare.solve.witness.Evidence;
import cosquare.teach.story.Polynomials;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Why only the counts on the two sides of a line are fixed, and that they are: Sylvester's argument. */
final class InertiaBeats {
    /** Up to so many values, every way to share them out is listed. */
    private static final int MOST_LISTED = 5;

    private InertiaBeats() {}

    /** {@code blocks} are the rays of one order at one root. For a quadratic form, {@code others} gives the variables whose squares lack a sign. */
    static void tell(Narration story, List<Integer> blocks, IntFunction<List<Formula>> others) {
        int eigenvalue = story.answer.eigenvalueOf(blocks.get(0));
        Value upper = Objects.requireNonNull(
                story.answer.trace().summands().get(eigenvalue).candidate());
        int length = story.answer.blocks().get(blocks.get(0)).size();
        int all = blocks.size();
        int above = (int) blocks.stream()
                .filter(block -> Math.cos(((Block.Ray) story.answer.blocks().get(block))
                                        .direction()
                                        .angle()
                                - upper.angle())
                        > 0)
                .count();
        boolean signs = story.evidence.way() == Evidence.Way.SQUARES && upper.angle() == 0;
        Sentence first = signs ? story.words("side.positive") : story.words("side.at", Numbers.angle(upper, true));
        Sentence second =
                signs ? story.words("side.negative") : story.words("side.at", Numbers.angle(upper.negate(), true));
        Sentence things = story.words(length == 1 ? "things.values" : "things.chains");
        List<Integer> splits = all <= MOST_LISTED
                ? IntStream.rangeClosed(0, all).map(k -> all - k).boxed().toList()
                : IntStream.of(above + 1, above, above - 1)
                        .filter(k -> k >= 0 && k <= all)
                        .boxed()
                        .toList();
        IntFunction<List<Listing.Row>> struck = stage -> splits.stream()
                .map(k -> new Listing.Row(
                        List.of(Formula.of(k.longValue()), Formula.of(all - (long) k)),
                        (stage > 0 && k < above) || (stage > 1 && k > above)
                                ? Listing.Standing.STRUCK
                                : k == above ? Listing.Standing.LIT : Listing.Standing.OPEN))
                .toList();
        Listing listing = Listing.of(List.of(first.plain(), second.plain()), struck.apply(0));
        story.say("inertia.counts", things, above, first, all - above, second).picture(listing);
        int ours = above > 0 ? above : all;
        if (story.quadratic) {
            List<Formula> zeros = others.apply(above > 0 ? 1 : -1).stream()
                    .map(variable -> Formula.of("‹1› = 0", variable))
                    .toList();
            story.say(
                    "inertia.fewer",
                    ours,
                    above > 0 ? first : second,
                    story.voice.sayIf(
                            !zeros.isEmpty(),
                            "inertia.also",
                            Compose.joined(Operator.COMMA, Polynomials.cut(zeros, 3, zero -> zero))));
            story.say("inertia.count", story.order() - 1, story.order())
                    .picture(listing.lighting(splits.indexOf(above > 0 ? above - 1 : 1)));
        } else {
            story.say("inertia.fewer", ours, above > 0 ? first : second).why("inertia.why");
        }
        story.say("inertia.absurd", above > 0 ? first : second).picture(listing.then(struck.apply(above > 0 ? 1 : 2)));
        if (above > 0 && above < all) {
            story.say("inertia.other", all - above, second)
                    .picture(listing.then(struck.apply(1)).then(struck.apply(2)));
        }
        story.say(signs ? "inertia.sylvester" : "inertia.fixed")
                .plane(List.of(listing.then(struck.apply(2)).atRest()));
    }
}
