package cosquare.teach.practice;

import cosquare.algebra.matrix.Echelon;
import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.number.Rounded;
import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Entries;
import cosquare.input.reading.MatrixReader;
import cosquare.scene.formula.Blocks;
import cosquare.scene.formula.Formula;
import cosquare.scene.text.Sentence;
import cosquare.solve.form.Block;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.working.Arrangement;
import cosquare.solve.working.Nearness;
import cosquare.solve.working.Tableau;
import cosquare.teach.story.Voice;
import java.util.List;
import java.util.Optional;

/** Check my S: multiplies a pasted S out, and marks what keeps the product from being canonical. */
final class TransformCheck {
    private TransformCheck() {}

    /** Throws {@link Refusal} if the text is not a matrix of the right order. */
    static Reply of(Practice state, PracticeContext exercise, String text) {
        Decomposition answer = exercise.answer();
        Voice voice = exercise.voice();
        Entries entries = MatrixReader.read(text).entries();
        if (entries.order() != exercise.order()) {
            throw new Refusal(
                    voice.say("check.order", entries.order(), exercise.order()).plain());
        }
        Matrix s = entries.evaluate(exercise.bits());
        Matrix product = Nearness.tidy(answer.matrix().congruence(s, answer.relation()));
        if (!(product.log2Max() < Double.POSITIVE_INFINITY)) {
            throw new Refusal(voice.say("too-long").plain());
        }
        Arrangement closest = Arrangement.of(product, answer);
        boolean rounded = !closest.isCanonical() && text.contains(".");
        if (rounded) {
            closest = Arrangement.of(
                    product, answer, (a, b) -> Nearness.within(a, b, Math.max(0, b.log2Abs()) + Nearness.TYPED + 1));
        }
        boolean invertible =
                isInvertible(s.map(entry -> entry instanceof Rounded ? entry.toBall(exercise.bits()) : entry));
        boolean right = invertible && closest.isCanonical();
        Sentence words = !invertible
                ? voice.say("check.singular")
                : right
                        ? voice.say(rounded ? "check.rounded" : "check.right", Blocks.form(closest.blocks()))
                        : voice.say(
                                "check.wrong",
                                voice.count("check.faults", closest.faults().size()));
        List<Formula> lines = right || !invertible
                ? List.of()
                : List.of(Formula.of(
                        "\\text{Nearest: } ‹1› = ‹2›",
                        Blocks.form(closest.blocks()),
                        Block.directSum(closest.blocks())));
        return new Reply(
                state,
                new Verdict(right ? Verdict.Tone.RIGHT : Verdict.Tone.WRONG, words, lines),
                new Tableau(answer.relation(), product, s),
                closest.faults(),
                Optional.empty());
    }

    private static boolean isInvertible(Matrix s) {
        return Echelon.of(s).rank() == s.rows();
    }
}
