package cosquare.teach.words;

import cosquare.analysis.theory.Codimension;
import cosquare.analysis.theory.Phases;
import cosquare.analysis.theory.Sensitivity;

import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Decimals;
import cosquare.scene.formula.Tex;
import cosquare.scene.text.Prose;
import cosquare.scene.text.Wording;
import cosquare.solve.form.Block;
import cosquare.solve.form.CanonicalAngle;
import cosquare.solve.trace.Decomposition;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/**
 * One thing that is to be said of a form, beside its classes.
 *
 * @param word the finding in short
 */
public record Finding(String title, String word, Prose detail) {
    private static final int MOST_LISTED = 8;

    /** The phases and the sensitivity speak of the form under *congruence, and the rarity of the form that was asked for. */
    public static List<Finding> of(Decomposition asked, Decomposition star) {
        List<Finding> remarks = new ArrayList<>(List.of(phases(star.blocks())));
        if (!CanonicalAngle.of(star.blocks()).isEmpty()) {
            remarks.add(sensitivity(star));
        }
        remarks.add(rarity(asked));
        return remarks;
    }

    /** Such as $+45°$, in the project's markup. */
    static String signed(double radians) {
        double degrees = Math.toDegrees(radians);
        String text = Decimals.fixed(degrees, 3);
        boolean rounded = Math.abs(Double.parseDouble(text) - degrees) > 1e-12 * Math.abs(degrees);
        return "$" + (rounded ? "\\approx " : "") + (degrees > 0 ? "{+}" + text : text.replace("-", "{-}"))
                + "^{\\circ}$";
    }

    static String listed(List<String> items) {
        return items.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                + (items.size() > MOST_LISTED ? ", …" : "");
    }

    /** A sentence in the project's markup, for a form that has none. */
    public static String whyNoPhases(List<Block> blocks) {
        return Phases.obstacle(blocks)
                .map(block -> Wording.text("remark.phases.block", Tex.markedBlock(block)))
                .orElseGet(() -> Wording.text(
                        CanonicalAngle.of(blocks).isEmpty() ? "remark.phases.zero" : "remark.phases.wide"));
    }

    private static Finding phases(List<Block> blocks) {
        Phases phases = Phases.of(blocks).orElse(null);
        if (phases == null) {
            return new Finding("Phases", "None", Prose.parse(whyNoPhases(blocks)));
        }
        return new Finding(
                "Phases",
                phases.kind().label(),
                Prose.parse(Wording.text(
                                phases.radians().size() == 1 ? "remark.phases.one" : "remark.phases",
                                listed(phases.radians().stream()
                                        .map(Finding::signed)
                                        .toList()),
                                signed(phases.centre()),
                                signed(phases.spread()).replace("{+}", ""))
                        + (phases.twoCentres() ? " " + Wording.text("remark.phases.two") : "")));
    }

    private static Finding sensitivity(Decomposition form) {
        if (form.rank() < form.matrix().rows()) {
            return new Finding("Sensitivity", "", Wording.prose("remark.singular"));
        }
        List<CanonicalAngle> angles = CanonicalAngle.of(form.blocks());
        String rays = angles.stream()
                .limit(MOST_LISTED)
                .map(angle -> {
                    String at = Tex.angle(angle.direction(), true);
                    OptionalDouble turn = Sensitivity.of(form, angle);
                    if (turn.isEmpty()) {
                        return Wording.text(
                                angle.order() > 1 ? "remark.bursts" : "remark.crowded",
                                at,
                                String.valueOf(angle.order()));
                    }
                    double degrees = Math.toDegrees(turn.getAsDouble()) / 100;
                    return degrees > 30
                            ? Wording.text("remark.loose", at)
                            : Wording.text(
                                    "remark.turns",
                                    at,
                                    new BigDecimal(degrees)
                                            .round(new MathContext(2, RoundingMode.UP))
                                            .toPlainString());
                })
                .collect(Collectors.joining(" "));
        return new Finding(
                "Sensitivity",
                "",
                Prose.parse(Wording.text("remark.change") + " " + rays + (angles.size() > MOST_LISTED ? " …" : "")));
    }

    private static Finding rarity(Decomposition form) {
        Codimension count = Codimension.of(form);
        boolean star = form.relation() == Relation.STAR;
        int left = count.rarity();
        String field = star ? "real" : "complex";
        return new Finding(
                "How rare is this form?",
                left == 0 ? "Generic" : left == 1 ? "A border" : "Rare",
                Prose.parse(Wording.text(
                                "remark.orbit",
                                star ? "*" : "",
                                field,
                                String.valueOf(count.orbit()),
                                String.valueOf(count.parameters()),
                                String.valueOf(left))
                        + " "
                        + Wording.text(
                                left == 0 ? "remark.generic" : left == 1 ? "remark.border" : "remark.rare",
                                field,
                                String.valueOf(left))));
    }
}
