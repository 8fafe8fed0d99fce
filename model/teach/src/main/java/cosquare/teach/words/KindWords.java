package cosquare.teach.words;

import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Decimals;
import cosquare.analysis.explore.Cloud;
import cosquare.analysis.theory.FormKind;
import cosquare.analysis.theory.FormKind.BlockType;
import cosquare.analysis.theory.FormKind.Cluster;
import cosquare.analysis.theory.Inertia;
import cosquare.analysis.theory.Ingredient;
import cosquare.scene.formula.Blocks;
import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Numbers;
import cosquare.scene.formula.Operator;
import cosquare.scene.text.Sentence;
import cosquare.scene.text.Wording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** The kind of a form in words, such as "two rays and a pair". */
public final class KindWords {
    private static final List<String> NUMBERS =
            List.of("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine");
    private static final int MOST_SIGNS = 6;
    private static final int MOST_MET = 4;

    private KindWords() {}

    public static Sentence of(FormKind kind) {
        if (kind.inertia().isPresent()) {
            return hermitian(kind.inertia().get());
        }
        List<Sentence> parts = new ArrayList<>(clusters(kind));
        parts.add(
                kind.relation() == Relation.TRANSPOSE && kind.singles() > 0
                        ? Sentence.of("$Γ_1$")
                        : counted(kind.singles(), "ray"));
        parts.add(counted(kind.pairs(), "pair"));
        parts.add(
                kind.singular().isEmpty()
                        ? Sentence.EMPTY
                        : Sentence.of(Blocks.groupedForm(kind.singular(), Numbers.DIGITS)));
        parts.removeIf(Sentence::isEmpty);
        if (parts.isEmpty()) {
            return Wording.sentence("kind.none");
        }
        Sentence last = parts.remove(parts.size() - 1);
        return Sentence.joined(" and ", List.of(Sentence.joined(", ", parts), last));
    }

    /** In a word or two, what keeps it from being generic; empty if nothing does. */
    public static Sentence peculiarity(FormKind kind) {
        if (!kind.singular().isEmpty()) {
            return Wording.sentence("kind.singular");
        }
        return kind.chain()
                .map(chain -> chain.kind() == Ingredient.Kind.DELTA
                        ? Wording.sentence("kind.order", chain.size())
                        : Sentence.of(name(chain)))
                .or(() -> clusters(kind).stream()
                        .findFirst()
                        .map(first -> kind.inertia().isPresent() ? Wording.sentence("kind.hermitian", "") : first))
                .orElse(Sentence.EMPTY);
    }

    /** The forms that a cloud met, with their shares. */
    public static Sentence met(Cloud cloud) {
        int trials = cloud.met().stream().mapToInt(Map.Entry::getValue).sum();
        List<Sentence> shares = cloud.met().stream()
                .limit(MOST_MET)
                .map(kind -> Wording.sentence("cloud.share", of(kind.getKey()), percent(kind.getValue(), trials)))
                .toList();
        return Wording.sentence(
                trials == 0 ? "cloud.none" : cloud.met().size() > MOST_MET ? "cloud.many" : "cloud",
                trials,
                Sentence.joined("; ", shares));
    }

    private static String percent(int count, int trials) {
        return Decimals.fixed(100.0 * count / trials, Math.min(count, trials - count) * 100 < trials ? 1 : 0)
                + "\u00a0%";
    }

    /** Those that are written in symbols come first. */
    private static List<Sentence> clusters(FormKind kind) {
        return kind.clusters().stream()
                .map(KindWords::cluster)
                .sorted(Comparator.comparing((Sentence words) -> words.spans().get(0) instanceof Sentence.Text)
                        .thenComparing(Sentence::plain))
                .toList();
    }

    private static Sentence cluster(Cluster cluster) {
        BlockType first = cluster.blocks().get(0);
        int count = cluster.blocks().size();
        int opposed = cluster.opposed();
        if (cluster.isShortRays()) {
            return opposed == 0
                    ? Wording.sentence("kind.equal", number(count))
                    : Wording.sentence(
                            count == 2 ? "kind.opposite" : "kind.opposed",
                            counted(count - opposed, "ray"),
                            number(opposed));
        }
        if (count == 1 && first.kind() == Ingredient.Kind.DELTA) {
            return Wording.sentence("kind.ray", first.size());
        }
        if (count == 1 && first.equals(new BlockType(Ingredient.Kind.H, 2))) {
            return Sentence.of("$H_2(-1)$");
        }
        Formula sum = Compose.joined(
                Operator.DIRECT_SUM,
                cluster.blocks().stream().map(KindWords::name).toList());
        // A Γ has no choice of eigenvalue.
        boolean free = count > 1 && cluster.blocks().stream().noneMatch(block -> block.kind() == Ingredient.Kind.GAMMA);
        return free ? Wording.sentence("kind.shared", sum) : Sentence.of(sum);
    }

    private static Formula name(BlockType block) {
        String letter = block.kind() == Ingredient.Kind.H ? "H" : block.kind() == Ingredient.Kind.DELTA ? "Δ" : "Γ";
        return Compose.indexed(new Formula.Letter(letter), Formula.of(block.size()));
    }

    private static Sentence hermitian(Inertia inertia) {
        if (inertia.positive() + inertia.negative() + inertia.zero() > MOST_SIGNS) {
            return Wording.sentence("kind.inertia", inertia.positive(), inertia.negative(), inertia.zero());
        }
        List<Formula> signs =
                new ArrayList<>(Collections.nCopies(inertia.positive(), PhaseWords.signed(1, Formula.empty())));
        signs.addAll(Collections.nCopies(inertia.negative(), PhaseWords.signed(-1, Formula.empty())));
        signs.addAll(Collections.nCopies(inertia.zero(), Numbers.ZERO));
        return Wording.sentence("kind.hermitian", Compose.bracketed(Compose.joined(Operator.COMMA, signs)));
    }

    private static Sentence counted(int count, String thing) {
        return Sentence.words(count == 0 ? "" : count == 1 ? "a " + thing : number(count) + " " + thing + "s");
    }

    private static String number(int count) {
        return count < NUMBERS.size() ? NUMBERS.get(count) : Integer.toString(count);
    }
}
