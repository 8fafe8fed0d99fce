package cosquare.teach.practice;

import cosquare.solve.form.Block;
import cosquare.solve.form.Value;
import cosquare.solve.trace.Decomposition;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Something to find out that is not an operation.
 *
 * @param index of the eigenvalue; for a ray, of its first block
 */
public record Question(Kind kind, int index) {
    /** Each is answered with a line that starts with its word and "=". */
    public enum Kind {
        ROOT("z"),
        VECTOR("x"),
        RAY("ray");

        private final String word;

        Kind(String word) {
            this.word = word;
        }

        public String word() {
            return word;
        }
    }

    /** All the roots, and then at each a vector and its rays. */
    static List<Question> all(Decomposition answer) {
        List<Question> all = new ArrayList<>();
        IntStream.range(0, answer.spectrum().size()).forEach(k -> all.add(new Question(Kind.ROOT, k)));
        for (int k = 0; k < answer.spectrum().size(); k++) {
            all.add(new Question(Kind.VECTOR, k));
            Set<Value> rays = new HashSet<>();
            for (int block : answer.blocksByEigenvalue().get(k)) {
                if (answer.blocks().get(block) instanceof Block.Ray ray && rays.add(ray.direction())) {
                    all.add(new Question(Kind.RAY, block));
                }
            }
        }
        return List.copyOf(all);
    }
}
