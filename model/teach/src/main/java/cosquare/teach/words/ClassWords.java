package cosquare.teach.words;

import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Decimals;
import cosquare.analysis.theory.Codimension;
import cosquare.analysis.theory.Phases;
import cosquare.analysis.theory.Sensitivity;
import cosquare.analysis.theory.Traits;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Numbers;
import cosquare.scene.text.Sentence;
import cosquare.scene.text.Wording;
import cosquare.solve.form.Block;
import cosquare.solve.form.CanonicalAngle;
import cosquare.solve.form.Value;
import cosquare.solve.trace.Decomposition;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** What kind of matrix one is: its special classes, and the remarks on its form. */
public final class ClassWords {
    private static final int MOST_LISTED = 8;

    private ClassWords() {}

    public static List<Finding> classes(Traits traits) {
        return List.of(
                diagonalizable(traits), hermitian(traits), normal(traits), sectorial(traits), singleBlock(traits));
    }

    /** The phases and the sensitivity speak of the form under *congruence, and the rarity of the form that was asked for. */
    public static List<Finding> remarks(Decomposition asked, Decomposition star) {
        return CanonicalAngle.of(star.blocks()).isEmpty()
                ? List.of(phases(star.blocks()), rarity(asked))
                : List.of(phases(star.blocks()), remark("sensitivity", "", sensitivity(star)), rarity(asked));
    }

    private static Finding membership(
            String name, boolean holds, List<Integer> blocks, String variant, Object... fillers) {
        return new Finding(
                name, holds ? "Yes" : "No", holds, Wording.sentence("trait." + name + variant, fillers), blocks);
    }

    private static Finding remark(String name, String verdict, Sentence... detail) {
        return new Finding(name, verdict, false, Sentence.joined(List.of(detail)), List.of());
    }

    private static Finding diagonalizable(Traits traits) {
        List<Integer> large = traits.againstDiagonal();
        if (large.isEmpty()) {
            return membership("diagonalizable", true, large, "");
        }
        Block first = traits.form().blocks().get(large.get(0));
        return membership(
                "diagonalizable", false, large, first instanceof Block.Ray ? ".ray" : "." + first.kind(), first);
    }

    private static Finding hermitian(Traits traits) {
        return traits.inertia()
                .map(signs ->
                        membership("hermitian", true, List.of(), "", signs.positive(), signs.negative(), signs.zero()))
                .orElseGet(() -> membership("hermitian", false, List.of(), ".not"));
    }

    private static Finding normal(Traits traits) {
        int rank = traits.form().rank();
        return traits.normalEigenvalues()
                .map(values -> membership(
                        "normal",
                        true,
                        List.of(),
                        values.isEmpty() ? ".zero" : rank == 1 ? ".one" : "",
                        listed(values.stream().map(z -> Numbers.rounded(z, Numbers.DIGITS)), rank)))
                .orElseGet(() -> membership("normal", false, List.of(), ".not"));
    }

    private static Finding sectorial(Traits traits) {
        List<Block> blocks = traits.form().blocks();
        List<Integer> others = traits.againstSector();
        if (!others.isEmpty()) {
            return membership("sectorial", false, others, ".block", blocks.get(others.get(0)));
        }
        return Phases.of(blocks)
                .filter(phases -> phases.kind() == Phases.Kind.SECTORIAL)
                .map(phases -> membership("sectorial", true, others, "", listed(phases)))
                .orElseGet(() -> membership("sectorial", false, others, ".wide"));
    }

    private static Finding singleBlock(Traits traits) {
        List<Block> blocks = traits.form().blocks();
        if (blocks.size() > 1) {
            return membership("single_block", false, List.of(), ".not", blocks.size());
        }
        Block only = blocks.get(0);
        return traits.signReadings()
                .map(read -> membership(
                        "single_block",
                        true,
                        List.of(0),
                        "",
                        only,
                        Value.of(read.quotientEigenvalue()),
                        Value.of(read.toeplitzEntry()),
                        PhaseWords.signed(read.toeplitzEntry().sign(), Numbers.ONE)))
                .orElseGet(() -> membership(
                        "single_block", true, List.of(0), only instanceof Block.Ray ? ".large" : ".unsigned", only));
    }

    private static Finding phases(List<Block> blocks) {
        return Phases.of(blocks)
                .map(phases -> remark(
                        "phases",
                        PhaseWords.kind(phases),
                        Wording.sentence(
                                phases.radians().size() == 1 ? "remark.phases.one" : "remark.phases",
                                listed(phases),
                                degrees(phases.centre(), true),
                                degrees(phases.spread(), false)),
                        phases.twoCentres() ? Wording.sentence("remark.phases.two") : Sentence.EMPTY))
                .orElseGet(() -> remark("phases", "None", PhaseWords.whyNone(blocks)));
    }

    private static Sentence sensitivity(Decomposition form) {
        if (form.rank() < form.matrix().rows()) {
            return Wording.sentence("remark.singular");
        }
        List<CanonicalAngle> rays = CanonicalAngle.of(form.blocks());
        return Wording.sentence(
                "remark.change", abridged(" ", rays.stream().map(ray -> sensitivity(form, ray)), rays.size()));
    }

    private static Sentence sensitivity(Decomposition form, CanonicalAngle ray) {
        Formula at = Numbers.angle(ray.direction(), true);
        OptionalDouble turn = Sensitivity.of(form, ray);
        if (turn.isEmpty()) {
            return Wording.sentence(ray.order() > 1 ? "remark.bursts" : "remark.crowded", at, ray.order());
        }
        double degrees = Math.toDegrees(turn.getAsDouble()) / 100;
        return degrees > 30
                ? Wording.sentence("remark.loose", at)
                : Wording.sentence(
                        "remark.turns",
                        at,
                        new Formula.Digits(new BigDecimal(degrees)
                                .round(new MathContext(2, RoundingMode.UP))
                                .toPlainString()));
    }

    private static Finding rarity(Decomposition form) {
        Codimension count = Codimension.of(form);
        boolean star = form.relation() == Relation.STAR;
        int left = count.rarity();
        String field = star ? "real" : "complex";
        return remark(
                "rarity",
                left == 0 ? "Generic" : left == 1 ? "A border" : "Rare",
                Wording.sentence(
                        "remark.orbit",
                        star ? "*congruence" : "congruence",
                        field,
                        count.orbit(),
                        count.parameters(),
                        left),
                Wording.sentence(
                        left == 0 ? "remark.generic" : left == 1 ? "remark.border" : "remark.rare", field, left));
    }

    /** Such as +45°, with ≈ if three places do not hold it. */
    private static Formula degrees(double radians, boolean signed) {
        double degrees = Math.abs(Math.toDegrees(radians));
        String text = Decimals.fixed(degrees, 3);
        Formula size = Formula.of("‹1›^\\circ", new Formula.Digits(text));
        boolean rounded = Math.abs(Double.parseDouble(text) - degrees) > 1e-12 * degrees;
        int sign = !signed || (radians < 0 && text.equals("0")) ? 0 : (int) Math.signum(radians);
        return PhaseWords.signed(sign, rounded ? new Formula.Approximate(size) : size)
                .marked();
    }

    private static Sentence listed(Phases phases) {
        return listed(
                phases.radians().stream().map(phase -> degrees(phase, true)),
                phases.radians().size());
    }

    private static Sentence listed(Stream<Formula> items, int count) {
        return abridged(", ", items.map(Sentence::of), count);
    }

    /** The first few of so many. */
    private static Sentence abridged(String between, Stream<Sentence> items, int count) {
        List<Sentence> first = new ArrayList<>(items.limit(MOST_LISTED).toList());
        first.add(Sentence.words(count > first.size() ? "…" : ""));
        return Sentence.joined(between, first);
    }
}
