package cosquare.teach.lesson;

import cosquare.algebra.matrix.Relation;
import cosquare.algebra.matrix.Source;
import cosquare.algebra.work.Refusal;
import cosquare.analysis.family.Family;
import cosquare.analysis.family.Parameter;
import cosquare.analysis.theory.PairForm;
import cosquare.analysis.theory.PairSource;
import cosquare.input.entry.Entries;
import cosquare.solve.form.Options;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * What a page asks: its matrices, and how to reduce them.
 *
 * @param matrices as typed, with their letters and any mistakes
 * @param parameters the values and ranges of letters, where they are not the initial ones
 * @param alternative the wish for {@link #usesNu}, which outlasts a change of relation
 */
public record Problem(
        Kind kind, List<Entries> matrices, Map<String, Parameter> parameters, Options options, boolean alternative) {
    public enum Kind {
        MATRIX,
        COMPARISON,
        PAIR
    }

    public Problem {
        if (matrices.size() != (kind == Kind.MATRIX ? 1 : 2)) {
            throw new IllegalArgumentException(kind + " with " + matrices.size() + " matrices");
        }
        matrices = List.copyOf(matrices);
        if (kind != Kind.MATRIX && options.real()) {
            // Under congruence, a comparison also says whether a real S does it.
            options = Congruence.TRANSPOSE.on(options);
        }
        Entries first = matrices.get(0);
        parameters = parameters.entrySet().stream()
                .filter(named -> !named.getValue().equals(Parameter.initial(named.getKey(), first)))
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    public static Problem of(Entries entries, Options options) {
        return new Problem(Kind.MATRIX, List.of(entries), Map.of(), options, false);
    }

    /** The first matrix. */
    public Entries entries() {
        return matrices.get(0);
    }

    /** What the matrices are called in formulas. */
    public List<String> names() {
        return switch (kind) {
            case MATRIX -> List.of("A");
            case COMPARISON -> List.of("A", "B");
            case PAIR -> PairForm.names(options.relation());
        };
    }

    /** The letters in the entries, in order of first use. */
    public List<String> letters() {
        return matrices.stream()
                .flatMap(matrix -> matrix.parameters().stream())
                .distinct()
                .toList();
    }

    public Parameter parameter(String letter) {
        return Objects.requireNonNullElseGet(parameters.get(letter), () -> Parameter.initial(letter, entries()));
    }

    /** The letters that have sliders. More than six are taken for typing mistakes, and the later ones keep their values. */
    public List<String> movable() {
        return letters().stream().limit(6).toList();
    }

    /** The letters of each chart that can be drawn of it. */
    public List<List<String>> charts() {
        return kind == Kind.MATRIX ? Family.charts(movable(), this::parameter) : List.of();
    }

    public Family family(List<String> charted) {
        return new Family(entries(), parameters, charted, options);
    }

    /** The first matrix, with values for its letters. It reads every entry, and throws {@link Refusal} for a bad one. */
    public Entries bound() {
        return bound(0);
    }

    /** The same for any matrix. Where there are two, a refusal says which. */
    public Entries bound(int index) {
        try {
            Entries bound = Parameter.bind(
                    matrices.get(index),
                    letters().stream().collect(Collectors.toMap(letter -> letter, this::parameter)));
            bound.checkValues();
            return bound;
        } catch (Refusal e) {
            throw kind == Kind.MATRIX ? e : new Refusal("Matrix " + names().get(index) + ". " + e.getMessage());
        }
    }

    /** What a canonical pair is found of: the two matrices, or the two parts of the one. */
    public Source pair() {
        return kind == Kind.PAIR ? new PairSource(bound(0), bound(1), options.relation()) : bound();
    }

    public Problem edited(int index, Entries other) {
        List<Entries> changed = new ArrayList<>(matrices);
        changed.set(index, other);
        return new Problem(kind, changed, parameters, options, alternative);
    }

    /** Another matrix altogether. An arithmetic, a tolerance or a letter's value that was for this one does not carry over. */
    public Problem replaced(int index, Entries other) {
        Map<String, Parameter> kept = new HashMap<>(parameters);
        kept.keySet()
                .retainAll(
                        kind == Kind.MATRIX
                                ? List.of()
                                : matrices.get(1 - index).parameters());
        Options automatic = options.withMethod(Options.Method.AUTOMATIC).withTolerance(0);
        return new Problem(kind, edited(index, other).matrices, kept, automatic, alternative);
    }

    public Problem with(String letter, Parameter parameter) {
        return with(Map.of(letter, parameter));
    }

    public Problem with(Map<String, Parameter> values) {
        Map<String, Parameter> changed = new HashMap<>(parameters);
        changed.putAll(values);
        return new Problem(kind, matrices, changed, options, alternative);
    }

    public Problem with(Options other) {
        return new Problem(kind, matrices, parameters, other, alternative);
    }

    /** Whether a canonical pair is written from the table in ν, which only congruence has. */
    public boolean usesNu() {
        return alternative && options.relation() == Relation.TRANSPOSE;
    }

    public Problem withAlternative(boolean other) {
        return new Problem(kind, matrices, parameters, options, other);
    }
}
