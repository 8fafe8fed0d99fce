package cosquare.teach.hand;

import cosquare.algebra.matrix.Matrix;
import cosquare.scene.style.Ink;
import cosquare.solve.form.Block;
import cosquare.solve.witness.Witness;
import cosquare.teach.story.Line;
import java.util.List;

/** The number w that settles a block, multiplied out with the matrix that has this name. */
record Pairing(HandContext desk, Witness witness, String name, Matrix form) {
    List<Line> lines(int left, int right) {
        Matrix image = HandFormulas.tidy(form.times(witness.vector(right)));
        String product = name + letter(right);
        Matrix row = HandFormulas.tidy(witness.vector(left).adjoint(desk.relation()));
        return List.of(
                Line.of(product + HandFormulas.equal(image)),
                Line.of("w = " + letter(left) + "^{‹adj›}(" + product + ")")
                        .and(HandFormulas.multipliedOut(row, image, witness.value()), Ink.LAYER));
    }

    /** A vector of the regular part B is y, and stands for x = Ry. */
    String letter(int position) {
        String x = desk.vector(witness.block(), position);
        return desk.evidence().rest() == null || desk.block(witness) instanceof Block.Singular
                ? x
                : "y" + x.substring(1);
    }
}
