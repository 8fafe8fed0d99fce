package cosquare.app.control;

import cosquare.app.state.Answer;
import cosquare.app.work.Background;
import cosquare.scene.matrix.MatrixPicture;
import cosquare.scene.text.Sentence;
import cosquare.teach.tell.Depth;
import cosquare.views.answer.AnswerPane;
import cosquare.views.matrix.MatrixView;
import cosquare.views.matrix.Scroller;
import cosquare.views.shell.Controls;
import cosquare.views.shell.Section;
import cosquare.views.tex.ProseView;
import java.util.function.BiFunction;
import javafx.scene.layout.VBox;

/** A section under the answer with one matrix in it, which is made ready only while the section is open. */
public final class MatrixSection {
    public record Content(MatrixPicture picture, Sentence remark) {
        public Content {
            picture.prepared();
        }
    }

    /** {@code content} is called off the JavaFX thread. */
    public MatrixSection(AppContext app, AnswerPane pane, String title, BiFunction<Answer, Depth, Content> content) {
        MatrixView view = new MatrixView(app.appearance());
        ProseView remark = Controls.styled(new ProseView(), "muted");
        VBox box = Controls.styled(new VBox(new Scroller(view), remark), "details", "result");
        Section section = new Section(title, box);
        Background worker = app.background("section");
        Runnable refresh = () -> {
            Controls.setStale(box, true);
            worker.cancel();
            app.results().latest().filter(answer -> section.open().get()).ifPresent(answer -> {
                Depth depth = app.playback().depth().get();
                worker.submit(() -> content.apply(answer, depth), ready -> {
                    view.show(ready.picture);
                    remark.show(ready.remark);
                    Controls.setStale(box, false);
                });
            });
        };
        section.open().subscribe(open -> refresh.run());
        app.playback().depth().subscribe(refresh);
        app.results().onAnswer(answer -> refresh.run());
        app.selection().subscribe(view::select);
        pane.addSection(section);
    }
}
