package cosquare.app.control;

import cosquare.algebra.matrix.Matrix;
import cosquare.app.state.Answer;
import cosquare.app.state.Playback;
import cosquare.export.data.PrintedTransform;
import cosquare.scene.figure.Moment;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Numbers;
import cosquare.scene.formula.RootNames;
import cosquare.scene.matrix.MatrixPicture;
import cosquare.scene.text.Sentence;
import cosquare.solve.form.Options;
import cosquare.solve.trace.Decomposition;
import cosquare.teach.story.Story;
import cosquare.teach.words.FormNotation;
import cosquare.views.answer.AnswerPane;
import cosquare.views.answer.FormView;
import cosquare.views.plane.PlanePane;
import cosquare.views.shell.Controls;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Shows the answer, or while the class is being asked or the user works it out, as much of it as the derivation has reached. */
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
            pane.show(answer.decomposition());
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

    private static MatrixSection.Content transform(Decomposition found) {
        Sentence warning = PrintedTransform.warning(found, Options.DEFAULT_DIGITS)
                .map(text -> Sentence.of("Take care with a copy of ‹1› digits. ‹2›", Options.DEFAULT_DIGITS, text))
                .orElse(Sentence.EMPTY);
        return content(
                found.transform(),
                List.of(),
                Sentence.of("It gives $‹1› = C$. ‹2›", FormNotation.congruence(found.relation()), warning));
    }

    private static MatrixSection.Content canonical(Decomposition found) {
        return content(found.canonical(), MatrixPicture.Band.of(found.blocks()), Sentence.EMPTY);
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
