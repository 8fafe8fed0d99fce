package cosquare.teach.words;

import cosquare.scene.text.Sentence;
import cosquare.scene.text.Wording;
import java.util.List;

/**
 * One thing that is to be said of a matrix: whether it is in a special class of Section 5, or a remark on its form.
 *
 * @param name its key in the wording, and in data
 * @param verdict the finding in a word, or empty
 * @param holds whether it is a class that the matrix is in
 * @param blocks the indices of the blocks of the *congruence form that show it
 */
public record Finding(String name, String verdict, boolean holds, Sentence detail, List<Integer> blocks) {
    public String title() {
        return Wording.sentence("title." + name).plain();
    }
}
