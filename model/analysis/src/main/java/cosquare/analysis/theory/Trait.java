package cosquare.analysis.theory;

import cosquare.scene.text.Prose;
import java.util.List;

/**
 * Whether a matrix is in one of the special classes of Section 5.
 *
 * @param detail what follows from it, or the condition that fails
 * @param blocks the indices of the blocks of the *congruence form that show it
 */
public record Trait(Kind kind, boolean holds, Prose detail, List<Integer> blocks) {
    public enum Kind {
        DIAGONALIZABLE("Diagonalizable by *congruence"),
        HERMITIAN("Hermitian"),
        NORMAL("Normal"),
        SECTORIAL("Sectorial"),
        SINGLE_BLOCK("A single block");

        private final String label;

        Kind(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }
}
