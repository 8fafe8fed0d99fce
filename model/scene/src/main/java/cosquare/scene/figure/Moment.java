package cosquare.scene.figure;

/** A frame of a derivation: the index of a step, and its progress from 0 to 1. */
public record Moment(int step, double progress) {
    /** After the last step of any derivation. */
    public static final Moment END = new Moment(Integer.MAX_VALUE, 1);

    /** How far another step has got: 1 for an earlier one, and 0 for a later. */
    public double of(int other) {
        return other < step ? 1 : other == step ? progress : 0;
    }
}
