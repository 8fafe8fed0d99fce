package cosquare.views.theory;

import cosquare.algebra.matrix.Matrix;
import cosquare.scene.formula.Numbers;
import cosquare.scene.matrix.MatrixPicture;
import cosquare.scene.text.Sentence;
import cosquare.scene.typeset.Typesetter;
import cosquare.views.matrix.MatrixView;
import cosquare.views.matrix.Scroller;
import cosquare.views.shell.Controls;
import cosquare.views.tex.ProseView;
import cosquare.views.theme.Appearance;
import java.util.List;
import java.util.Set;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextAlignment;

/** A matrix under the words that say what it is. */
final class NamedMatrix extends VBox {
    /** Made off the JavaFX thread. */
    record Content(MatrixPicture picture, Sentence words) {
        static Content of(Matrix matrix, List<MatrixPicture.Band> bands, Sentence words) {
            boolean exact = matrix.rows() > MatrixPicture.TYPESET_LIMIT || Numbers.isExact(matrix);
            return new Content(
                    MatrixPicture.of(matrix, bands).prepared(),
                    Typesetter.prepared(exact ? words : Sentence.of("‹1› (decimals are rounded)", words)));
        }
    }

    private final ProseView words = Controls.styled(new ProseView(), "minor-heading");
    private final MatrixView view;

    NamedMatrix(Appearance appearance) {
        view = new MatrixView(appearance);
        getStyleClass().add("details");
        words.setTextAlignment(TextAlignment.CENTER);
        getChildren().addAll(words, new Scroller(view));
    }

    void show(Content content) {
        words.show(content.words);
        view.show(content.picture);
        setAccessibleText(content.words.plain());
    }

    void select(Set<Integer> blocks) {
        view.select(blocks);
    }
}
