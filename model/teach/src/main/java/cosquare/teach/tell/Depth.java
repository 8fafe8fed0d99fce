package cosquare.teach.tell;

import cosquare.solve.trace.Decomposition;
import cosquare.teach.hand.HandTeller;
import cosquare.teach.idea.IdeaTeller;
import cosquare.teach.paper.PaperTeller;
import cosquare.teach.story.Story;
import java.util.function.Function;

/** How a reduction is told. Adding a depth adds a teller here, and touches nothing else. */
public enum Depth {
    IDEA("Idea", "Why the answer is what it is: vectors, their values, and the plane", IdeaTeller::tell),
    PAPER("Paper", "Each lemma of Horn and Sergeichuk at work, with its place in their paper", PaperTeller::tell),
    HAND("By hand", "Every row and column operation, determinant and linear system, up to order 8", HandTeller::tell);

    private final String title;
    private final String purpose;

    @SuppressWarnings("ImmutableEnumChecker") // A static method.
    private final Function<Decomposition, Story> teller;

    Depth(String title, String purpose, Function<Decomposition, Story> teller) {
        this.title = title;
        this.purpose = purpose;
        this.teller = teller;
    }

    public String title() {
        return title;
    }

    public String purpose() {
        return purpose;
    }

    public Story tell(Decomposition answer) {
        return teller.apply(answer);
    }
}
