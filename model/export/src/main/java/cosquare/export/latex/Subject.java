package cosquare.export.latex;

import cosquare.analysis.family.Family;
import cosquare.analysis.theory.Comparison;
import cosquare.analysis.theory.PairForm;
import cosquare.analysis.theory.RealForm;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Options;
import cosquare.solve.trace.Decomposition;
import cosquare.teach.lesson.Page;
import cosquare.teach.lesson.Problem;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** What an export is about. */
public sealed interface Subject {
    /**
     * A matrix with its answer.
     *
     * @param entries as they were typed, with any letters
     * @param letters the value of each of those letters
     */
    record Form(Entries entries, Map<String, Entry> letters, Decomposition form) implements Subject {
        public Form(Entries entries, Decomposition form) {
            this(entries, Map.of(), form);
        }

        /** Its letters over their usual ranges, if it has any. */
        Optional<Family> family() {
            Problem problem = Problem.of(entries, form.options().withMethod(Options.Method.AUTOMATIC));
            for (Map.Entry<String, Entry> letter : letters.entrySet()) {
                problem = problem.with(
                        letter.getKey(), problem.parameter(letter.getKey()).with(letter.getValue()));
            }
            return Page.of(problem).family();
        }

        /** The matrix of a problem, with the values that its letters have there. */
        public static Form of(Problem problem, Decomposition form) {
            return new Form(
                    problem.entries(),
                    problem.letters().stream()
                            .collect(Collectors.toMap(
                                    letter -> letter,
                                    letter -> problem.parameter(letter).value())),
                    form);
        }
    }

    record Compared(Entries first, Entries second, Comparison comparison) implements Subject {}

    record Real(Entries entries, RealForm real) implements Subject {}

    record Pair(PairForm pair) implements Subject {}

    /** Solves a problem. It may take long. */
    static Subject solved(Problem problem) {
        Options options = problem.options();
        return switch (problem.kind()) {
            case MATRIX -> Form.of(problem, Engine.decompose(problem.bound(), options));
            case COMPARISON -> {
                Entries first = problem.bound(0);
                Entries second = problem.bound(1);
                yield new Compared(first, second, Comparison.of(first, second, options, stage -> {}));
            }
            case PAIR -> new Pair(PairForm.of(problem.pair(), options, problem.usesNu(), stage -> {}));
        };
    }
}
