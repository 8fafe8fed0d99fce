package cosquare.teach.quiz;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.work.Lazy;
import cosquare.analysis.theory.Comparison;
import cosquare.scene.figure.Fact;
import cosquare.scene.figure.Schedule;
import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Numbers;
import cosquare.scene.formula.Operator;
import cosquare.solve.form.Block;
import cosquare.solve.form.Eigenvalue;
import cosquare.solve.form.Value;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.witness.Evidence;
import cosquare.solve.witness.Witness;
import cosquare.teach.story.Story;
import cosquare.teach.story.Voice;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the beats of a story that reveal something, and the riddles to put before them. */
public final class Quiz {
    /** A lecture has time for so many questions on sides. */
    private static final int MOST_GROUPS = 6;

    private static final int MOST_CHAINS = 8;

    /** Up to this order the class works out a value itself, from the vectors. */
    private static final int LARGEST_WORKED = 4;

    private final Decomposition answer;
    private final Evidence evidence;
    private final Story story;
    private final Schedule timeline;
    private final Voice voice;
    private final boolean star;
    private final Map<Integer, List<Supplier<Riddle>>> riddles = new HashMap<>();

    private Quiz(Decomposition answer, Evidence evidence, Story story) {
        this.answer = answer;
        this.evidence = evidence;
        this.story = story;
        timeline = story.timeline();
        voice = Voice.of("quiz.", answer.relation());
        star = answer.relation() == Relation.STAR;
    }

    /** By the index of the beat that they come before. Each is worded when it is asked for. */
    public static Map<Integer, List<Supplier<Riddle>>> of(Decomposition answer, Evidence evidence, Story story) {
        Quiz quiz = new Quiz(answer, evidence, story);
        quiz.roots();
        quiz.sides();
        return Map.copyOf(quiz.riddles);
    }

    /** Whether two matrices are equivalent, from their marks on one plane. */
    public static Riddle of(Comparison comparison) {
        Voice voice = Voice.of("quiz.", comparison.first().relation());
        Comparison.Difference difference = comparison.difference();
        return new Riddle(
                voice.say("compare"),
                List.of(),
                List.of(new Formula.Words("Yes"), new Formula.Words("No")),
                difference == null ? 0 : 1,
                voice.say("compare.reason"));
    }

    /** The first beat, from one on, of a step that works towards any of some blocks. */
    private int firstAbout(List<Integer> blocks, int from) {
        return IntStream.range(0, story.steps().size())
                .filter(step -> story.beatsBefore(step + 1) > from
                        && !Collections.disjoint(story.steps().get(step).subject(), blocks))
                .map(step -> Math.max(from, story.beatsBefore(step)))
                .findFirst()
                .orElse(timeline.size());
    }

    private void put(int beat, Supplier<Riddle> riddle) {
        riddles.computeIfAbsent(beat, key -> new ArrayList<>()).add(new Lazy<>(riddle));
    }

    /** Straight after the beat that finds the roots, of a pair's root if there is one. */
    private void roots() {
        List<Eigenvalue> spectrum = answer.spectrum();
        int found = timeline.when(Fact.Overall.EIGENVALUES);
        if (spectrum.isEmpty() || found >= story.beatsBefore(story.steps().size() - 1)) {
            return;
        }
        Optional<Eigenvalue> paired =
                spectrum.stream().filter(Eigenvalue::isPair).findFirst();
        paired.ifPresent(root -> put(found + 1, () -> mirror(root)));
        if (star) {
            put(found + 1, () -> kind(spectrum.get(0)));
        } else if (paired.isEmpty()) {
            put(found + 1, () -> mirror(spectrum.get(0)));
        }
    }

    private String key(String stem) {
        return stem + (star ? ".star" : ".transpose");
    }

    /**
     * The wrong choices are another root, so that the list of roots does not settle it, and the usual slips: the other relation's rule,
     * the conjugate, the negative, the root itself.
     */
    private Riddle mirror(Eigenvalue root) {
        Value z = root.value();
        Value mirror = mirrorOf(root);
        Value another = answer.spectrum().stream()
                .filter(other -> !other.equals(root))
                .map(Quiz::mirrorOf)
                .findFirst()
                .orElse(z);
        List<Formula> choices = Stream.of(
                        mirror,
                        another,
                        Value.of(mirror.number().conjugate()),
                        Value.of(z.number().conjugate()),
                        z.negate(),
                        z)
                .map(Numbers::value)
                .distinct()
                .limit(4)
                .sorted(Comparator.comparing(Formula::plain))
                .toList();
        return new Riddle(
                voice.say(key("mirror"), Formula.of("z = ‹1›", z)),
                List.of(),
                choices,
                choices.indexOf(Numbers.value(mirror)),
                voice.say(key("mirror.reason"), Formula.of(star ? "1/\\bar{z} = ‹1›" : "1/z = ‹1›", mirror)));
    }

    private static Value mirrorOf(Eigenvalue root) {
        return Objects.requireNonNullElse(root.mirror(), root.value());
    }

    private Riddle kind(Eigenvalue root) {
        return new Riddle(
                voice.say("kind", Formula.of("z = ‹1›", root.value())),
                List.of(),
                List.of(new Formula.Words("A ray"), new Formula.Words("A pair")),
                root.isPair() ? 1 : 0,
                voice.say(root.isPair() ? "kind.pair" : "kind.ray"));
    }

    /** Before the first beat that works on a ray, once its two candidates are known. */
    private void sides() {
        Map<List<Integer>, List<Witness>> groups = new LinkedHashMap<>();
        for (Witness witness : evidence.witnesses()) {
            if (answer.blocks().get(witness.block()) instanceof Block.Ray) {
                groups.computeIfAbsent(
                                List.of(answer.eigenvalueOf(witness.block()), witness.length()),
                                key -> new ArrayList<>())
                        .add(witness);
            }
        }
        groups.entrySet().stream()
                .filter(group -> group.getValue().size() <= MOST_CHAINS)
                .limit(MOST_GROUPS)
                .forEach(group -> {
                    int root = group.getKey().get(0);
                    List<Integer> blocks =
                            group.getValue().stream().map(Witness::block).toList();
                    int decided = blocks.stream().mapToInt(timeline::beatOf).reduce(timeline.size() - 1, Math::min);
                    int known = timeline.when(new Fact.Candidates(root));
                    int begun = firstAbout(blocks, known < decided ? known + 1 : 0);
                    put(Math.min(begun, decided), () -> side(root, group.getValue()));
                });
    }

    private Riddle side(int root, List<Witness> chains) {
        Value any = ((Block.Ray) answer.blocks().get(chains.get(0).block())).direction();
        Value upper = any.angle() < Math.PI ? any : any.negate();
        Formula first = Numbers.angle(upper, true);
        Formula second = Numbers.angle(upper.negate(), true);
        int above = (int) chains.stream()
                .filter(chain -> ((Block.Ray) answer.blocks().get(chain.block()))
                                .direction()
                                .angle()
                        < Math.PI)
                .count();
        int k = chains.get(0).length();
        Formula z = Formula.of("z = ‹1›", answer.spectrum().get(root).value());
        if (chains.size() > 1) {
            return new Riddle(
                    voice.say(
                            evidence.way() == Evidence.Way.SQUARES
                                    ? "count.squares"
                                    : k == 1 ? "count.vectors" : "count.chains",
                            z,
                            chains.size(),
                            first,
                            k),
                    List.of(Compose.joined(
                            Operator.AND,
                            chains.stream()
                                    .map(chain -> Numbers.number(chain.value()).marked())
                                    .toList())),
                    // Each count is on the key of its number, and none comes last.
                    IntStream.rangeClosed(1, chains.size() + 1)
                            .<Formula>mapToObj(count -> new Formula.Words(
                                    count > chains.size() ? "none" : count + (count == 1 ? " ray" : " rays")))
                            .toList(),
                    Math.floorMod(above - 1, chains.size() + 1),
                    voice.say("count.reason", above, first, chains.size() - above, second));
        }
        Witness witness = chains.get(0);
        Formula pairing = Formula.of("‹1›^{*}A‹2›", Compose.numbered("u", k - 1, k), Compose.numbered("u", 0, k));
        Formula value = Formula.of("‹1› = ‹2›", pairing, witness.value());
        Matrix chain = answer.matrix().rows() <= LARGEST_WORKED ? evidence.chainOf(witness) : null;
        Formula givens = value;
        if (chain != null && chain.isRational() && answer.matrix().isRational()) {
            givens = Formula.of(
                    k == 1 ? "A = ‹1›, \\quad u = ‹2›" : "A = ‹1›, \\quad u_{1} = ‹2›, \\quad u_{‹4›} = ‹3›",
                    answer.matrix(),
                    chain.columns(0, 1),
                    chain.columns(k - 1, k),
                    k);
        }
        return new Riddle(
                voice.say(k == 1 ? "side.vector" : "side.chain", z, pairing, k),
                List.of(givens),
                List.of(first, second),
                1 - above,
                voice.say("side.reason", value, above == 1 ? first : second));
    }
}
