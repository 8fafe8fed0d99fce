package cosquare.input.reading;

import cosquare.algebra.work.Refusal;
import java.util.List;

/** The input holds several square matrices. Read it again with one of their names. */
public final class SeveralMatricesException extends Refusal {
    private static final long serialVersionUID = 1L;

    private final boolean stateSpace;
    private final transient List<String> names;

    SeveralMatricesException(List<String> names, String list, boolean stateSpace) {
        super("There are several square matrices: " + list + "."
                + (stateSpace ? " They may be a state-space model, which --state-space reads." : ""));
        this.stateSpace = stateSpace;
        this.names = List.copyOf(names);
    }

    /** Whether the input can be read as a state-space model instead. */
    public boolean isStateSpace() {
        return stateSpace;
    }

    public List<String> names() {
        return names;
    }
}
