package cosquare.teach.hand;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Scalar;
import cosquare.scene.formula.Tex;
import cosquare.solve.form.Block;
import cosquare.solve.working.Aim;
import cosquare.solve.working.Leg;
import cosquare.solve.working.Operation;
import cosquare.teach.story.Voice;

/** Says why an operation is made, in terms of the matrix that it works on. */
public record Reasons(Voice voice) {
    public static Reasons of(Relation relation) {
        return new Reasons(Voice.of("hand.", relation));
    }

    /** The key of the words for a leg: its title and its reason stand under it. */
    static String key(Leg leg) {
        Aim aim = leg.aim();
        if (aim instanceof Aim.Clear) {
            return "clear";
        }
        if (aim instanceof Aim.Pivot) {
            return leg.operation() instanceof Operation.Swap ? "pivot.swap" : "pivot.add";
        }
        if (aim instanceof Aim.Build) {
            return leg.operation() instanceof Operation.Scale ? "build.scale" : "build.add";
        }
        if (aim instanceof Aim.Normalize) {
            return leg.before().relation() == Relation.STAR ? "normalize.star" : "normalize.transpose";
        }
        if (aim instanceof Aim.Fit fit) {
            return fit.block() instanceof Block.Ray
                    ? "fit.ray"
                    : fit.block() instanceof Block.Gamma ? "fit.gamma" : "fit.partner";
        }
        return aim instanceof Aim.Order ? "order" : "exchange";
    }

    /** The reason, in the wording's markup. It leaves the factor to be worked out. */
    public String why(Leg leg) {
        Operation operation = leg.operation();
        Matrix m = leg.before().matrix();
        return voice.say(
                key(leg) + ".why",
                String.valueOf(operation.to() + 1),
                String.valueOf(operation.from() + 1),
                number(m.get(operation.from(), operation.from())),
                number(m.get(operation.from(), operation.to())),
                leg.aim() instanceof Aim.Fit
                        ? number(operation.factor().pow(key(leg).equals("fit.partner") ? -1 : -2))
                        : "");
    }

    private static String number(Scalar number) {
        return (Tex.isExact(number) ? "" : "{\\approx}") + Tex.number(number);
    }
}
