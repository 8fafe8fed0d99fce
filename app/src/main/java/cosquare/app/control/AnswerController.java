package cosquare.app.control;

import cosquare.algebra.matrix.Matrix;
import cosquare.app.state.Answer;
import cosquare.app.state.Playback;
import cosquare.export.data.PrintedTransform;
import cosquare.export.latex.Subject;
import cosquare.scene.figure.Moment;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Numbers;
import cosquare.scene.formula.RootNames;
import cosquare.scene.matrix.MatrixPicture;
import cosquare.scene.text.Sentence;
import cosquare.scene.text.Wording;
import cosquare.solve.form.Options;
import cosquare.solve.trace.Decomposition;
import cosquare.teach.lesson.Congruence;
import cosquare.teach.story.Story;
import cosquare.teach.tell.Depth;
import cosquare.views.answer.AnswerPane;
import cosquare.views.answer.FormView;
import cosquare.views.plane.PlanePane;
import cosquare.views.shell.Controls;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Shows the answer, or as much of it as a derivation under way has reached. */
public final class AnswerController {
    /** A block is written into the sum when its beat is this far on, which is when the plane shows it. */
    private static final double REVEALED = 0.6;

    private final AppContext app;
    private final AnswerPane pane;

    /** The form under the plane while presenting, which grows with the derivation. */
    private final FormView stage = Controls.styled(new FormView(), "stage", "result");

    private record Reveal(Story story, int lastBeat, boolean asking, boolean presenting) {}

    private @Nullable Reveal shown;

    public AnswerController(AppContext app, AnswerPane pane, PlanePane plane) {
        this.app = app;
        this.pane = pane;
        pane.setOnSelect(app.selection()::set);
        stage.setOnSelect(app.selection()::set);
        stage.setId("stage-form");
        plane.addStrip(stage);
        app.selection().subscribe(blocks -> {
            pane.select(blocks);
            stage.select(blocks);
        });
        app.results().onAnswer(answer -> {
            pane.show(answer.decomposition(), answer.realWords());
            reveal(answer);
        });
        app.results().stale().subscribe(stale -> Controls.setStale(stage, stale));
        app.playback().onChange(() -> app.results().latest().ifPresent(this::reveal));
        app.presenting().subscribe(presenting -> {
            Controls.show(stage, presenting);
            app.results().latest().ifPresent(this::reveal);
        });
        new WitnessController(app, pane);
        new MatrixSection(app, pane, "Transform S", AnswerController::transform);
        new MatrixSection(app, pane, "Canonical matrix C", AnswerController::canonical);
    }

    private void reveal(Answer answer) {
        Playback playback = app.playback();
        boolean asking = playback.conceals();
        boolean presenting = app.presenting().getValue();
        Moment moment = asking || presenting ? playback.moment() : Moment.END;
        Reveal next = new Reveal(
                playback.story(), moment.beat() - (moment.progress() < REVEALED ? 1 : 0), asking, presenting);
        if (next.equals(shown)) {
            return;
        }
        shown = next;
        Decomposition found = answer.decomposition();
        IntPredicate known = block -> next.story.timeline().beatOf(block) <= next.lastBeat;
        if (presenting) {
            stage.show(found.blocks(), known);
        } else {
            pane.form().show(found.blocks(), asking ? known : block -> true);
            pane.setConcealed(asking && next.lastBeat < next.story.timeline().size() - 1);
        }
    }

    private static MatrixSection.Content transform(Answer answer, Depth depth) {
        Subject shown = answer.shown(depth);
        int digits = Options.DEFAULT_DIGITS;
        Matrix s;
        Optional<String> warning;
        if (shown instanceof Subject.Real real) {
            s = real.real().transform();
            warning = PrintedTransform.warning(real.real(), digits);
        } else {
            s = ((Subject.Form) shown).form().transform();
            warning = PrintedTransform.warning(((Subject.Form) shown).form(), digits);
        }
        return content(
                s,
                List.of(),
                Sentence.joined(List.of(
                        Sentence.of(
                                "It gives $‹1› = C$.",
                                Congruence.of(answer.problem().options()).formula()),
                        answer.derivesShown(depth) ? Sentence.EMPTY : Wording.sentence("real.further"),
                        warning.map(text -> Sentence.of("Take care with a copy of ‹1› digits. ‹2›", digits, text))
                                .orElse(Sentence.EMPTY))));
    }

    private static MatrixSection.Content canonical(Answer answer, Depth depth) {
        Decomposition found = answer.decomposition();
        return answer.realWords().isPresent() && answer.shown(depth) instanceof Subject.Real real
                ? content(real.real().canonical(), List.of(), Sentence.EMPTY)
                : content(found.canonical(), MatrixPicture.Band.of(found.blocks()), Sentence.EMPTY);
    }

    /** Long roots go by names, which the remark defines. */
    private static MatrixSection.Content content(Matrix matrix, List<MatrixPicture.Band> bands, Sentence start) {
        if (matrix.rows() > MatrixPicture.TYPESET_LIMIT || !RootNames.isExact(matrix)) {
            return new MatrixSection.Content(
                    MatrixPicture.of(matrix, bands),
                    Numbers.isExact(matrix) ? start : Sentence.of("‹1› The entries are rounded (≈).", start));
        }
        RootNames names = new RootNames();
        List<List<Formula>> cells = names.cells(matrix);
        Sentence roots = Sentence.joined(
                ", ", names.definitions().stream().map(Sentence::of).toList());
        return new MatrixSection.Content(
                MatrixPicture.of(matrix, (row, column) -> cells.get(row).get(column), bands),
                roots.isEmpty() ? start : Sentence.of("‹1› Here ‹2›.", start, roots));
    }
}
