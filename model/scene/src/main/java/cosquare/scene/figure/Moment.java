package cosquare.scene.figure;

/** A frame of a derivation: the index of a beat, and its progress from 0 to 1. */
public record Moment(int beat, double progress) {
    /** After the last beat of any derivation. */
    public static final Moment END = new Moment(Integer.MAX_VALUE, 1);

    /** How far another beat has got: 1 for an earlier one, and 0 for a later. */
    public double of(int other) {
        return other < beat ? 1 : other == beat ? progress : 0;
    }
}
