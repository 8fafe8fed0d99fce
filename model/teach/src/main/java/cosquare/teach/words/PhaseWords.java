package cosquare.teach.words;

import cosquare.algebra.number.Decimals;
import cosquare.analysis.theory.Phases;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Operator;
import cosquare.scene.text.Sentence;
import cosquare.scene.text.Wording;
import cosquare.solve.form.Block;
import cosquare.solve.form.CanonicalAngle;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/** The phases of a matrix, in words. */
public final class PhaseWords {
    private static final int MOST_LISTED = 6;

    private PhaseWords() {}

    /** Such as "semi-sectorial". */
    static String kind(Phases phases) {
        return phases.kind().name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** For a form that has none. */
    public static Sentence whyNone(List<Block> blocks) {
        return Phases.obstacle(blocks)
                .map(block -> Wording.sentence("remark.phases.block", block))
                .orElseGet(() -> Wording.sentence(
                        CanonicalAngle.of(blocks).isEmpty() ? "remark.phases.zero" : "remark.phases.wide"));
    }

    /** The class, the centre and the spread. */
    public static Sentence sector(Phases phases, boolean degrees) {
        String kind = kind(phases);
        return Wording.sentence(
                phases.radians().size() == 1 ? "sector.one" : "sector",
                kind.substring(0, 1).toUpperCase(Locale.ROOT) + kind.substring(1),
                angle(phases.centre(), degrees, true),
                angle(phases.spread(), degrees, false));
    }

    /** All of a few, or the first and the last of many. */
    public static Sentence listed(Phases phases, boolean degrees) {
        List<Sentence> all = phases.radians().stream()
                .map(phase -> Sentence.of(angle(phase, degrees, true)))
                .toList();
        return Sentence.joined(
                ", ",
                all.size() > MOST_LISTED ? List.of(all.get(0), Sentence.words("…"), all.get(all.size() - 1)) : all);
    }

    /** With a fixed number of places, so that it does not jump about during a motion. */
    private static Formula angle(double radians, boolean degrees, boolean signed) {
        BigDecimal shown = degrees ? Decimals.padded(Math.toDegrees(radians), 1) : Decimals.padded(radians, 3);
        Formula size = new Formula.Digits(shown.abs().toPlainString());
        return signed(signed ? shown.signum() : 0, degrees ? Formula.of("‹1›^\\circ", size) : size);
    }

    /** With + or − before it, or neither for the sign 0. */
    public static Formula signed(int sign, Formula size) {
        return sign == 0 ? size : new Formula.Prefixed(sign > 0 ? Operator.PLUS : Operator.MINUS, size);
    }
}
