package cosquare.model;

/** The equivalence under which a matrix is reduced. Below, adj(S) is S* for the first and Sᵀ for the second. */
public enum Relation {
    /** A ~ S*AS. */
    STAR,
    /** A ~ SᵀAS. */
    TRANSPOSE
}
