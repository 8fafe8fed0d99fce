package cosquare.teach.quiz;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.work.Lazy;
import cosquare.analysis.theory.Comparison;
import cosquare.scene.figure.Fact;
import cosquare.scene.formula.Tex;
import cosquare.solve.form.Block;
import cosquare.solve.form.Eigenvalue;
import cosquare.solve.form.Value;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.witness.Evidence;
import cosquare.solve.witness.Witness;
import cosquare.teach.story.Line;
import cosquare.teach.story.Phase;
import cosquare.teach.story.Step;
import cosquare.teach.story.Story;
import cosquare.teach.story.Voice;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the steps of a story that reveal something, and the riddles to put before them. */
public final class Quiz {
    /** A lecture has time for so many questions on sides. */
    private static final int MOST_GROUPS = 6;

    private static final int MOST_CHAINS = 8;

    /** Up to this order the class works out a value itself, from the vectors. */
    private static final int LARGEST_WORKED = 4;

    private final Decomposition answer;
    private final Evidence evidence;
    private final List<Step> steps;
    private final Voice voice;
    private final boolean star;
    private final Map<Integer, List<Supplier<Riddle>>> riddles = new HashMap<>();

    private Quiz(Decomposition answer, Evidence evidence, Story story) {
        this.answer = answer;
        this.evidence = evidence;
        steps = story.steps();
        voice = Voice.of("quiz.", answer.relation());
        star = answer.relation() == Relation.STAR;
    }

    /** By the index of the step that they come before. Each is worded when it is asked for. */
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
                voice.prose("compare"),
                List.of(),
                List.of("\\text{Yes}", "\\text{No}"),
                difference == null ? 0 : 1,
                voice.prose("compare.reason"));
    }

    private OptionalInt first(int from, Predicate<Step> test) {
        return IntStream.range(from, steps.size())
                .filter(k -> test.test(steps.get(k)))
                .findFirst();
    }

    private void put(int step, Supplier<Riddle> riddle) {
        if (step < steps.size()) {
            riddles.computeIfAbsent(step, key -> new ArrayList<>()).add(new Lazy<>(riddle));
        }
    }

    /** Straight after the step that finds the roots, of a pair's root if there is one. */
    private void roots() {
        List<Eigenvalue> spectrum = answer.spectrum();
        OptionalInt found = first(0, step -> step.reveals().contains(Fact.Overall.EIGENVALUES));
        if (found.isEmpty() || spectrum.isEmpty() || steps.get(found.getAsInt()).phase() == Phase.RESULT) {
            return;
        }
        Optional<Eigenvalue> paired =
                spectrum.stream().filter(Eigenvalue::isPair).findFirst();
        int step = found.getAsInt() + 1;
        paired.ifPresent(root -> put(step, () -> mirror(root)));
        if (star) {
            put(step, () -> kind(spectrum.get(0)));
        } else if (paired.isEmpty()) {
            put(step, () -> mirror(spectrum.get(0)));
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
        List<String> choices = Stream.of(
                        mirror,
                        another,
                        Value.of(mirror.number().conjugate()),
                        Value.of(z.number().conjugate()),
                        z.negate(),
                        z)
                .map(Tex::value)
                .distinct()
                .limit(4)
                .sorted()
                .toList();
        return new Riddle(
                voice.prose(key("mirror"), Tex.equation("z", z)),
                List.of(),
                choices,
                choices.indexOf(Tex.value(mirror)),
                voice.prose(key("mirror.reason"), Tex.equation(star ? "1/\\bar{z}" : "1/z", mirror)));
    }

    private static Value mirrorOf(Eigenvalue root) {
        return Objects.requireNonNullElse(root.mirror(), root.value());
    }

    private Riddle kind(Eigenvalue root) {
        return new Riddle(
                voice.prose("kind", Tex.equation("z", root.value())),
                List.of(),
                List.of("\\text{A ray}", "\\text{A pair}"),
                root.isPair() ? 1 : 0,
                voice.prose(root.isPair() ? "kind.pair" : "kind.ray"));
    }

    /** Before the first step that works on a ray, once its two candidates are known. */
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
                    int decided = first(0, step -> !Collections.disjoint(step.found(), blocks))
                            .orElse(steps.size() - 1);
                    int known = first(0, step -> step.reveals().contains(new Fact.Candidates(root)))
                            .orElse(decided);
                    int begun = first(known + 1, step -> !Collections.disjoint(step.subject(), blocks))
                            .orElse(decided);
                    put(Math.min(begun, decided), () -> side(root, group.getValue()));
                });
    }

    private Riddle side(int root, List<Witness> chains) {
        Value any = ((Block.Ray) answer.blocks().get(chains.get(0).block())).direction();
        Value upper = any.angle() < Math.PI ? any : any.negate();
        String first = Tex.angle(upper, true);
        String second = Tex.angle(upper.negate(), true);
        int above = (int) chains.stream()
                .filter(chain -> ((Block.Ray) answer.blocks().get(chain.block()))
                                .direction()
                                .angle()
                        < Math.PI)
                .count();
        int k = chains.get(0).length();
        String z = Tex.equation("z", answer.spectrum().get(root).value());
        if (chains.size() > 1) {
            return new Riddle(
                    voice.prose(
                            evidence.way() == Evidence.Way.SQUARES
                                    ? "count.squares"
                                    : k == 1 ? "count.vectors" : "count.chains",
                            z,
                            String.valueOf(chains.size()),
                            first,
                            String.valueOf(k)),
                    List.of(Line.of(chains.stream()
                            .map(chain -> Tex.value(Value.of(chain.value())) + "\\qquad")
                            .toArray(String[]::new))),
                    // Each count is on the key of its number, and none comes last.
                    IntStream.rangeClosed(1, chains.size() + 1)
                            .mapToObj(count -> count > chains.size()
                                    ? "\\text{none}"
                                    : count + (count == 1 ? "\\text{ ray}" : "\\text{ rays}"))
                            .toList(),
                    Math.floorMod(above - 1, chains.size() + 1),
                    voice.prose(
                            "count.reason",
                            String.valueOf(above),
                            first,
                            String.valueOf(chains.size() - above),
                            second));
        }
        Witness witness = chains.get(0);
        String pairing = k == 1 ? "u^{*}Au" : "u_{" + k + "}^{*}Au_{1}";
        String value = Tex.equation(pairing, Value.of(witness.value()));
        Matrix chain = answer.matrix().rows() <= LARGEST_WORKED ? evidence.chainOf(witness) : null;
        Line givens = Line.of(value);
        if (chain != null && chain.isRational() && answer.matrix().isRational()) {
            givens = Line.of(written("A", answer.matrix()), written(k == 1 ? "u" : "u_{1}", chain.columns(0, 1)));
            givens = k == 1 ? givens : givens.and(written("u_{" + k + "}", chain.columns(k - 1, k)));
        }
        return new Riddle(
                voice.prose(k == 1 ? "side.vector" : "side.chain", z, pairing, String.valueOf(k)),
                List.of(givens),
                List.of(first, second),
                1 - above,
                voice.prose("side.reason", value, above == 1 ? first : second));
    }

    private static String written(String name, Matrix matrix) {
        return name + " = " + Tex.matrix(Tex.cells(matrix)) + "\\quad";
    }
}
