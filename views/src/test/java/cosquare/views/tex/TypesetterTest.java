package cosquare.views.tex;

import static org.assertj.core.api.Assertions.assertThat;

import cosquare.algebra.matrix.Relation;
import cosquare.scene.figure.Mark;
import cosquare.scene.figure.Moment;
import cosquare.scene.figure.PlanePicture;
import cosquare.scene.text.Prose;
import cosquare.scene.typeset.Outline;
import cosquare.scene.typeset.Typesetter;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Options;
import cosquare.solve.trace.Decomposition;
import cosquare.teach.gallery.Example;
import cosquare.teach.gallery.Gallery;
import cosquare.teach.story.Line;
import cosquare.teach.story.Step;
import cosquare.teach.story.Story;
import cosquare.teach.tell.Depth;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class TypesetterTest {
    private final Set<String> formulas = new HashSet<>();

    @Test
    void aFractionHangsBelowItsBaseline() {
        Outline fraction = Typesetter.outline("\\frac{1}{2}");
        assertThat(fraction.height()).isGreaterThan(fraction.ascent());
        assertThat(fraction.svg()).startsWith("M");
    }

    @Test
    void whatCannotBeTypesetIsAQuestionMark() {
        assertThat(Typesetter.outline("\\nonsense{").svg())
                .isEqualTo(Typesetter.outline("?").svg());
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
        formulas.remove("");
        assertThat(formulas)
                .allSatisfy(tex -> assertThat(Typesetter.typeset(tex).width()).isPositive());
    }

    private void collect(List<Line> lines) {
        LinesView.prepared(lines).forEach(line -> line.pieces().forEach(piece -> formulas.add(piece.tex())));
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
            for (Mark mark :
                    spectrum.figure(new Moment(index, 1), Set.of(), true).marks()) {
                collect(Prose.parse(mark.look().hint()));
                if (mark instanceof Mark.Label label) {
                    formulas.add(label.tex());
                    formulas.add(label.note());
                }
            }
        }
    }

    private void collect(Prose prose) {
        for (Prose.Span span : prose.spans()) {
            if (span instanceof Prose.Formula formula) {
                formulas.add(formula.latex());
            } else if (span instanceof Prose.Term term) {
                collect(term.definition());
            }
        }
    }

    @Test
    void aSymbolInBracesDoesNotChangeTheSpacingOfLaterFormulas() {
        for (String symbol : List.of("+", "-", ",", "\\oplus ")) {
            double tight = Typesetter.typeset("a{" + symbol + "}b").width();
            assertThat(Typesetter.typeset("a" + symbol + "b").width()).isGreaterThan(tight + 0.1);
        }
    }
}
