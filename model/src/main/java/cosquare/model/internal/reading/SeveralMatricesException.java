package cosquare.model.internal.reading;

import cosquare.model.internal.work.Refusal;
import java.util.List;

/** The input holds several square matrices. Read it again with one of their names. */
public final class SeveralMatricesException extends Refusal {
    private static final long serialVersionUID = 1L;

    private final transient List<String> names;

    SeveralMatricesException(List<String> names, String list) {
        super("There are several square matrices: " + list + ".");
        this.names = List.copyOf(names);
    }

    public List<String> names() {
        return names;
    }
}
