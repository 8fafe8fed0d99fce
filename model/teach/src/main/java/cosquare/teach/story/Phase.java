package cosquare.teach.story;

/** The stage of the reduction that a step belongs to. JSON has these names. */
public enum Phase {
    REGULARIZE,
    COSQUARE,
    SPLIT,
    PAIRS,
    SIGNS,
    GAMMA,
    RESULT
}
