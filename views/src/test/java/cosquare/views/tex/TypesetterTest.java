package cosquare.views.tex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cosquare.algebra.matrix.Relation;
import cosquare.scene.figure.Mark;
import cosquare.scene.figure.Moment;
import cosquare.scene.figure.PlanePicture;
import cosquare.scene.formula.Formula;
import cosquare.scene.style.Ink;
import cosquare.scene.style.Key;
import cosquare.scene.text.Sentence;
import cosquare.scene.typeset.Outline;
import cosquare.scene.typeset.Typesetter;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Options;
import cosquare.solve.trace.Decomposition;
import cosquare.teach.gallery.Example;
import cosquare.teach.gallery.Gallery;
import cosquare.teach.story.Step;
import cosquare.teach.story.Story;
import cosquare.teach.tell.Depth;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class TypesetterTest {
    private final Set<Formula> formulas = new HashSet<>();

    @Test
    void aFractionHangsBelowItsBaseline() {
        Outline fraction = Typesetter.outline(Formula.of("\\frac{1}{2}"));
        assertThat(fraction.height()).isGreaterThan(fraction.ascent());
        assertThat(fraction.parts().get(0).svg()).startsWith("M");
    }

    @Test
    void whatCannotBeTypesetIsAQuestionMark() {
        assertThat(Typesetter.outline(new Formula.Letter("\\nonsense{"))
                        .parts()
                        .get(0)
                        .svg())
                .isEqualTo(Typesetter.outline(Formula.of("?")).parts().get(0).svg());
    }

    @Test
    void everyFormulaOfEveryExampleCanBeTypeset() {
        for (Example example : Gallery.examples()) {
            collect(example.note());
            for (Relation relation : Relation.values()) {
                for (Depth depth : Depth.values()) {
                    collect(Engine.decompose(example.entries(), Options.of(relation)), depth);
                }
            }
        }
        formulas.remove(Formula.empty());
        assertThat(formulas)
                .allSatisfy(tex ->
                        assertThat(Typesetter.typeset(tex, false).width()).isPositive());
    }

    private void collect(List<Formula> lines) {
        formulas.addAll(lines);
    }

    private void collect(Decomposition answer, Depth depth) {
        Story story = depth.tell(answer);
        PlanePicture spectrum = new PlanePicture(answer, story.timeline());
        for (int index = 0; index < story.steps().size(); index++) {
            Step step = story.steps().get(index);
            collect(step.caption().title());
            collect(step.caption().explanation());
            collect(step.caption().lines());
            step.trials().values().forEach(trial -> collect(trial.apply(1).lines()));
            step.scene()
                    .ifPresent(scene -> formulas.addAll(
                            List.of(scene.before().label(), scene.after().label())));
        }
        for (int beat = 0; beat < story.timeline().size(); beat++) {
            for (Mark mark :
                    spectrum.figure(new Moment(beat, 1), Set.of(), true).marks()) {
                collect(mark.look().hint());
                if (mark instanceof Mark.Label label) {
                    formulas.add(label.formula());
                    formulas.add(label.note());
                }
            }
        }
    }

    private void collect(Sentence sentence) {
        for (Sentence.Span span : sentence.spans()) {
            if (span instanceof Sentence.Inline inline) {
                formulas.add(inline.formula());
            } else if (span instanceof Sentence.Term term) {
                collect(term.definition());
            }
        }
    }

    @Test
    void aSignThatStandsAloneDoesNotChangeTheSpacingOfLaterFormulas() {
        Formula sum = Formula.of("a + b");
        double before = Typesetter.typeset(sum, false).width();
        Typesetter.typeset(Formula.of("a^{+}"), false);
        Typesetter.typeset(Formula.of("+").inked(Ink.RAY), false);
        assertThat(Typesetter.typeset(sum, false).width()).isEqualTo(before);
    }

    @Test
    void inkedAndKeyedPartsAreApartAndStayInTheirPlaces() {
        Key key = Key.of("vector", 1);
        Formula marked = Formula.of(
                "a + ‹1›", Formula.of("‹1›y", Formula.of("x").keyed(key)).inked(Ink.PAIR));
        Outline outline = Typesetter.outline(marked);
        assertThat(outline.width())
                .isCloseTo(Typesetter.outline(Formula.of("a + xy")).width(), within(0.01));
        assertThat(outline.parts())
                .extracting(Outline.Part::ink)
                .containsExactly(Optional.empty(), Optional.of(Ink.PAIR), Optional.of(Ink.PAIR));
        double x = outline.width() - Typesetter.outline(Formula.of("y")).width() - 0.25;
        assertThat(outline.keyAt(x, -0.2)).contains(key);
        assertThat(outline.keyAt(0.25, -0.2)).isEmpty();
    }

    @Test
    void aPlainNumberIsSetAsTexWouldSetIt() {
        Formula number = Formula.of("-12.5 - 3i");
        assertThat(Typesetter.outline(number).width())
                .isCloseTo(Typesetter.typeset(number, false).width(), within(0.02));
    }
}
