package cosquare.teach.practice;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Primitive;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.polynomial.Polynomial;
import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Numbers;
import cosquare.scene.formula.Operator;
import cosquare.scene.style.Ink;
import cosquare.scene.text.Sentence;
import cosquare.solve.form.Block;
import cosquare.solve.form.Value;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.witness.Witness;
import cosquare.solve.working.Nearness;
import cosquare.solve.working.Tableau;
import cosquare.teach.story.Calculations;
import cosquare.teach.story.Expansion;
import cosquare.teach.story.Voice;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Asks the questions that are not operations, and answers a try with what it really gives in the matrix as it stands. */
record Examiner(PracticeContext exercise, Tableau now) {
    private static final Pattern TRY = Pattern.compile("(?i)\\s*(?:(z|mu|μ)|(x)|(ray|lambda|λ))\\s*=");

    /** The power of 2 to which a try without decimals must meet a number that is known only in doubles. */
    private static final int CLOSE = -24;

    /** What a try gives, and the questions that it settles; none if it is wrong. */
    record Finding(Verdict verdict, Set<Question> settled) {}

    /** Empty if the line is not a try at a question. */
    Optional<Finding> judge(TypedNumbers typed) {
        Matcher start = TRY.matcher(typed.text());
        if (!start.lookingAt()) {
            return Optional.empty();
        }
        List<Scalar> values = typed.list(start.end());
        if (start.group(1) != null) {
            return Optional.of(roots(values, typed));
        }
        int wanted = start.group(2) != null ? now.order() : 1;
        if (values.size() != wanted) {
            throw typed.refusal(
                    start.end(),
                    "expected " + (wanted == 1 ? "one number" : wanted + " numbers between commas") + ", but found "
                            + values.size());
        }
        if (values.stream().allMatch(Scalar::isZero)) {
            throw typed.refusal(
                    start.end(), start.group(2) != null ? "the zero vector tells nothing" : "0 has no direction");
        }
        return Optional.of(
                start.group(2) != null
                        ? vector(Matrix.of(wanted, 1, (r, c) -> values.get(r)), typed)
                        : ray(values.get(0), typed));
    }

    Sentence ask(Question question, boolean more) {
        return switch (question.kind()) {
            case ROOT ->
                voice().say(more ? "ask.root.more" : answer().rank() < now.order() ? "ask.root.singular" : "ask.root");
            case VECTOR -> voice().say("ask.vector", Formula.of("z = ‹1›", root(question.index())));
            case RAY ->
                voice().say(
                                more ? "ask.ray.more" : "ask.ray",
                                Formula.of("z = ‹1›", root(answer().eigenvalueOf(question.index()))));
        };
    }

    Verdict hint(Question question) {
        return switch (question.kind()) {
            case ROOT -> {
                List<Scalar> coefficients = determinant();
                yield say(
                        Verdict.Tone.HINT,
                        "hint.root",
                        List.of(Formula.of("‹1› = ‹2›", determinantName(), Numbers.polynomial(coefficients))),
                        voice().sayIf(answer().rank() < now.order(), "regular"));
            }
            case VECTOR ->
                say(
                        Verdict.Tone.HINT,
                        "hint.vector",
                        List.of(Calculations.equation(
                                voice().math("M - zM^{‹adj›}"),
                                Nearness.pencil(
                                        now.matrix(), root(question.index()).number(), now.relation()))));
            case RAY -> {
                Witness witness = witness(question.index());
                yield say(
                        Verdict.Tone.HINT,
                        witness.length() == 1 ? "hint.ray" : "hint.ray.chain",
                        deciding(witness),
                        witness.length());
            }
        };
    }

    /** A right answer, as it would be typed. */
    String solution(Question question) {
        String value = switch (question.kind()) {
            case ROOT -> TypedNumbers.written(root(question.index()).number());
            case VECTOR -> {
                Matrix x = vectors(witness(answer().blocksByEigenvalue()
                                .get(question.index())
                                .get(0)))
                        .columns(0, 1);
                Matrix shown = x.isInField() ? x.scaled(Primitive.factor(x)) : Nearness.tidy(x);
                yield shown.entries().stream().map(TypedNumbers::written).collect(Collectors.joining(", ", "[", "]"));
            }
            case RAY ->
                TypedNumbers.written(
                        answer().blocks().get(question.index()) instanceof Block.Ray ray
                                ? ray.direction().number()
                                : Gaussian.ONE);
        };
        return question.kind().word() + " = " + value;
    }

    private Finding roots(List<Scalar> values, TypedNumbers typed) {
        Set<Question> settled = new HashSet<>();
        for (Scalar z : values) {
            List<Integer> met = eigenvalues(z, typed);
            if (met.isEmpty()) {
                Scalar gives = new Polynomial(determinant()).at(z);
                return wrong(
                        "root.wrong",
                        List.of(Formula.of("\\text{At } z = ‹1›: ‹2› = ‹3›", z, determinantName(), gives)),
                        voice().sayIf(answer().rank() < now.order(), "regular"));
            }
            met.forEach(k -> settled.add(new Question(Question.Kind.ROOT, k)));
        }
        List<Formula> lines = settled.stream()
                .map(Question::index)
                .sorted()
                .map(k -> {
                    Value mirror = answer().spectrum().get(k).mirror();
                    return mirror == null
                            ? Formula.of("z = ‹1› \\text{ is its own mirror}", root(k))
                            : Formula.of("z = ‹1› \\text{ has the mirror } z = ‹2›", root(k), mirror);
                })
                .toList();
        return new Finding(say(Verdict.Tone.RIGHT, "root.right", lines), settled);
    }

    /** Those that are this number, or have it as their mirror. */
    private List<Integer> eigenvalues(Scalar z, TypedNumbers typed) {
        return IntStream.range(0, answer().spectrum().size())
                .filter(k -> rootAndMirror(k).anyMatch(root -> meets(z, root, root.log2Abs(), typed)))
                .boxed()
                .toList();
    }

    private Stream<Scalar> rootAndMirror(int eigenvalue) {
        return Stream.concat(
                        Stream.of(root(eigenvalue)),
                        Stream.ofNullable(answer().spectrum().get(eigenvalue).mirror()))
                .map(Value::number);
    }

    private Finding vector(Matrix x, TypedNumbers typed) {
        Matrix right = now.matrix().times(x);
        Matrix left = now.matrix().adjoint(now.relation()).times(x);
        List<Formula> lines = new ArrayList<>(List.of(voice().math(
                        "x = ‹1›, \\quad Mx = ‹2›, \\quad M^{‹adj›}x = ‹3›",
                        x,
                        Nearness.tidy(right),
                        Nearness.tidy(left))));
        if (right.mayBeZero() || left.mayBeZero()) {
            return wrong("vector.null", lines);
        }
        Set<Question> settled = IntStream.range(0, answer().spectrum().size())
                .filter(k -> rootAndMirror(k).anyMatch(z -> isMultiple(right, z, left, typed)))
                .mapToObj(k -> new Question(Question.Kind.VECTOR, k))
                .collect(Collectors.toSet());
        int largest = IntStream.range(0, x.rows())
                .boxed()
                .max(Comparator.comparingDouble(k -> left.get(k, 0).mayBeZero()
                        ? Double.NEGATIVE_INFINITY
                        : left.get(k, 0).log2Abs()))
                .orElseThrow();
        Scalar ratio = right.get(largest, 0).divide(left.get(largest, 0));
        if (settled.isEmpty()) {
            return wrong(isMultiple(right, ratio, left, typed) ? "vector.stray" : "vector.wrong", lines);
        }
        Matrix value = x.adjoint(now.relation()).times(right);
        boolean noise = Nearness.isNoise(value.get(0, 0), x.log2Max() + right.log2Max());
        lines.add(voice().math("z = ‹1›, \\quad x^{‹adj›}Mx = ‹2›", ratio, noise ? Gaussian.ZERO : value.get(0, 0)));
        return new Finding(say(Verdict.Tone.RIGHT, "vector.right", lines), settled);
    }

    private boolean isMultiple(Matrix right, Scalar z, Matrix left, TypedNumbers typed) {
        return IntStream.range(0, right.rows())
                .allMatch(k -> meets(right.get(k, 0), z.multiply(left.get(k, 0)), right.log2Max() + 1, typed));
    }

    private Finding ray(Scalar point, TypedNumbers typed) {
        if (now.relation() == Relation.TRANSPOSE) {
            return wrong("ray.none", List.of());
        }
        Scalar direction = point.divide(point.norm().sqrt(exercise.bits()));
        List<Integer> met = rays(direction, typed);
        if (!met.isEmpty()) {
            return new Finding(
                    say(Verdict.Tone.RIGHT, "ray.right", deciding(witness(met.get(0)))),
                    met.stream().map(k -> new Question(Question.Kind.RAY, k)).collect(Collectors.toSet()));
        }
        List<Integer> opposite = rays(direction.negate(), typed);
        return opposite.isEmpty()
                ? wrong(
                        "ray.wrong",
                        List.of(Formula.of("\\lambda = ‹1›, \\quad \\lambda^{2} = ‹2›", direction, direction.pow(2))))
                : wrong("ray.opposite", deciding(witness(opposite.get(0))));
    }

    private List<Integer> rays(Scalar direction, TypedNumbers typed) {
        return answer().everyBlock().stream()
                .filter(k -> answer().blocks().get(k) instanceof Block.Ray ray
                        && meets(direction, ray.direction().number(), 0, typed))
                .toList();
    }

    /** A witness's vectors, and the number that lies on its ray. */
    private List<Formula> deciding(Witness witness) {
        Matrix x = vectors(witness);
        int last = x.columns() - 1;
        Formula top = Compose.numbered("x", last, last + 1);
        Formula foot = Compose.numbered("x", 0, last + 1);
        Formula first = Calculations.equation(foot, x.columns(0, 1));
        Formula given = last == 0
                ? first
                : Compose.joined(Operator.AND, first, Calculations.equation(top, x.columns(last, last + 1)));
        return List.of(Compose.joined(
                Operator.AND,
                given,
                Formula.of("‹1›^{*}M‹2› = ‹3›", top, foot, witness.value()).inked(Ink.LAYER)));
    }

    /** In the coordinates of the matrix as it stands. */
    private Matrix vectors(Witness witness) {
        return now.transform().solve(witness.columns().columns());
    }

    /** Exact numbers must be equal, unless decimals were typed. */
    private static boolean meets(Scalar given, Scalar wanted, double size, TypedNumbers typed) {
        Scalar gap = given.subtract(wanted);
        return gap.mayBeZero()
                || ((typed.isRounded() || !gap.isExact())
                        && gap.log2Abs() <= size + (typed.isRounded() ? Nearness.TYPED : CLOSE));
    }

    private List<Scalar> determinant() {
        return new Expansion(answer().rank() < now.order() ? regularPart() : now.matrix(), now.relation())
                .coefficients();
    }

    private Matrix regularPart() {
        return exercise.evidence().rest() == null
                ? answer().trace().regularization().regular()
                : exercise.evidence().regular();
    }

    private Formula determinantName() {
        return voice().math(answer().rank() < now.order() ? "\\det(B - zB^{‹adj›})" : "\\det(M - zM^{‹adj›})");
    }

    private Finding wrong(String key, List<Formula> lines, Object... arguments) {
        return new Finding(say(Verdict.Tone.WRONG, key, lines, arguments), Set.of());
    }

    private Verdict say(Verdict.Tone tone, String key, List<Formula> lines, Object... arguments) {
        return new Verdict(tone, voice().say(key, arguments), lines);
    }

    private Witness witness(int block) {
        return exercise.evidence().sorted().get(block);
    }

    private Value root(int eigenvalue) {
        return answer().spectrum().get(eigenvalue).value();
    }

    private Decomposition answer() {
        return exercise.answer();
    }

    private Voice voice() {
        return exercise.voice();
    }
}
