package cosquare.algebra.number;

/** A decision that cannot be made at this precision or tolerance. The caller tries again with another. */
public final class Undecided extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Undecided(String what) {
        super(what);
    }
}
