package cosquare.teach.hand;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.scene.formula.Formula;
import cosquare.scene.text.Sentence;
import cosquare.solve.form.Block;
import cosquare.solve.working.Aim;
import cosquare.solve.working.Arrangement;
import cosquare.solve.working.Leg;
import cosquare.solve.working.Operation;
import cosquare.teach.story.Calculations;
import cosquare.teach.story.Voice;
import java.util.Locale;
import java.util.Optional;

/** Says why an operation is made, in terms of the matrix that it works on. */
public record Reasons(Voice voice) {
    public static Reasons of(Relation relation) {
        return new Reasons(Voice.of("hand.", relation));
    }

    /** A vector as a combination of the columns c₁, c₂, …. */
    public static Formula combination(Matrix vector) {
        return Calculations.combination(vector, k -> Calculations.name("c", k));
    }

    /** The key of the words for a leg: its title and its reason stand under it. */
    static String key(Leg leg) {
        Aim aim = leg.aim();
        boolean swaps = leg.operation() instanceof Operation.Swap;
        String name = aim.getClass().getSimpleName().toLowerCase(Locale.ROOT);
        if (aim instanceof Aim.Pivot || aim instanceof Aim.Link) {
            return name + (swaps ? ".swap" : aim instanceof Aim.Link ? ".scale" : ".add");
        } else if (aim instanceof Aim.Build || aim instanceof Aim.End) {
            return name + (leg.operation() instanceof Operation.Scale ? ".scale" : ".add");
        } else if (aim instanceof Aim.Normalize) {
            return name + (leg.before().relation() == Relation.STAR ? ".star" : ".transpose");
        } else if (aim instanceof Aim.Fit fit) {
            return name
                    + (fit.block() instanceof Block.Ray
                            ? ".ray"
                            : fit.block() instanceof Block.Gamma ? ".gamma" : ".partner");
        }
        return name;
    }

    /** It leaves the factor to be worked out. */
    public Sentence why(Leg leg) {
        Operation operation = leg.operation();
        Matrix m = leg.before().matrix();
        Aim aim = leg.aim();
        Voice told = voice;
        Optional<Arrangement.Position> at = leg.entry();
        if (at.isPresent()) {
            told = told.with("row", at.get().row() + 1)
                    .with("column", at.get().column() + 1)
                    .with("entry", m.get(at.get().row(), at.get().column()));
        }
        return told.say(
                key(leg) + ".why",
                operation.to() + 1,
                operation.from() + 1,
                m.get(operation.from(), operation.from()),
                m.get(operation.from(), operation.to()),
                aim instanceof Aim.Fit
                        ? operation.factor().pow(key(leg).equals("fit.partner") ? -1 : -2)
                        : aim instanceof Aim.End end
                                ? combination(end.coordinates())
                                : aim instanceof Aim.Detach detach
                                        ? combination(detach.combination())
                                        : Formula.empty());
    }
}
