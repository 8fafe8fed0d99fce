package cosquare.teach.practice;

import cosquare.algebra.matrix.Echelon;
import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.number.Rounded;
import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Entries;
import cosquare.input.reading.MatrixReader;
import cosquare.scene.formula.Tex;
import cosquare.scene.text.Prose;
import cosquare.solve.form.Block;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.working.Arrangement;
import cosquare.solve.working.Nearness;
import cosquare.solve.working.Tableau;
import cosquare.teach.hand.HandFormulas;
import cosquare.teach.story.Line;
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
                    voice.say("check.order", String.valueOf(entries.order()), String.valueOf(exercise.order())));
        }
        Matrix s = entries.evaluate(exercise.bits());
        Matrix product = HandFormulas.tidy(answer.matrix().congruence(s, answer.relation()));
        if (!(product.log2Max() < Double.POSITIVE_INFINITY)) {
            throw new Refusal(voice.say("too-long"));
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
        Prose words = !invertible
                ? voice.prose("check.singular")
                : right
                        ? voice.prose(rounded ? "check.rounded" : "check.right", Tex.form(closest.blocks()))
                        : voice.prose(
                                "check.wrong",
                                voice.count("check.faults", closest.faults().size()));
        List<Line> lines = right || !invertible
                ? List.of()
                : List.of(Line.of(
                        "\\text{Nearest}{:}\\;" + Tex.form(closest.blocks()),
                        HandFormulas.equal(Block.directSum(closest.blocks()))));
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
