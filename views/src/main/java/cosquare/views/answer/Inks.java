package cosquare.views.answer;

import cosquare.model.internal.figure.Ink;
import cosquare.model.internal.form.Block;

/** The colour of each type of block. */
public final class Inks {
    private Inks() {}

    public static Ink of(Block block) {
        if (block instanceof Block.Singular) {
            return Ink.SINGULAR;
        }
        return block instanceof Block.Pair ? Ink.PAIR : Ink.RAY;
    }
}
