package cosquare.algebra.work;

/** Input that cannot be used. The message is written for the user, and names the place and the cause. */
public class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Refusal(String message) {
        super(message);
    }
}
