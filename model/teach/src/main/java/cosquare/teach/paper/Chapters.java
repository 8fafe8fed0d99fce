package cosquare.teach.paper;

import cosquare.teach.story.Phase;

/** The stations of the Paper depth, one for each phase. */
final class Chapters {
    private Chapters() {}

    static String of(Phase phase) {
        return switch (phase) {
            case REGULARIZE -> "Regularize";
            case COSQUARE -> "Cosquare";
            case SPLIT -> "Split";
            case PAIRS -> "Pairs";
            case SIGNS -> "Signs";
            case GAMMA -> "At ±1";
            case RESULT -> "Result";
        };
    }
}
