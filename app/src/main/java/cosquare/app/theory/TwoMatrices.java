package cosquare.app.theory;

import cosquare.teach.lesson.Problem;
import javafx.scene.Node;

/** A kind of page that has two matrices, and stands in place of the three panes. */
interface TwoMatrices {
    Node node();

    /** Shows and answers a problem of its kind. */
    void show(Problem problem);

    /** Drops the work in hand. */
    void stop();

    /** Puts the cursor in the matrix that the user is most likely to give. */
    void focus();
}
