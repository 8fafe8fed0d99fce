package cosquare.model;

/** Input that cannot be used. The message is written for the user, and names the place and the cause. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }
}
