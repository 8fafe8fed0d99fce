package cosquare.app.cli;

import cosquare.algebra.matrix.Relation;
import cosquare.algebra.work.Refusal;
import cosquare.analysis.family.Transfer;
import cosquare.analysis.theory.RealForm;
import cosquare.app.store.LessonFile;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.input.reading.MatrixReader;
import cosquare.input.reading.Reading;
import cosquare.solve.form.Options;
import cosquare.solve.trace.Decomposition;
import cosquare.teach.lesson.Lesson;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to read a matrix and what to compute. */
final class ProblemOptions {
    @Option(
            names = "--relation",
            paramLabel = "star|transpose",
            description = "*congruence S*AS (the default), or congruence with the transpose.")
    private Relation relation = Relation.STAR;

    @Option(
            names = "--set",
            paramLabel = "t=VALUE",
            description = "The value of a letter in the entries. May be repeated.")
    private Map<String, String> values = new LinkedHashMap<>();

    @Option(
            names = "--variable",
            paramLabel = "NAME",
            description = "The matrix to take from a file that holds several.")
    private @Nullable String variable;

    @Option(
            names = "--state-space",
            description =
                    "Read the arrays A, B, C and D of a .mat or .npz file as the transfer matrix C(sI - A)^-1 B + D.")
    private boolean stateSpace;

    @Option(
            names = "--arithmetic",
            paramLabel = "automatic|exact|precise|floating",
            description = "By default it follows from the entries and the order.")
    private Options.Method method = Options.Method.AUTOMATIC;

    @Option(
            names = "--tolerance",
            paramLabel = "T",
            description = "Take the entries as rounded, and sizes below T times the norm of A as zero.")
    private @Nullable Double tolerance;

    @Option(
            names = "--route",
            paramLabel = "toeplitz|splitting",
            description = "Find the signs by Section 4 (the default) or by Section 3.")
    private Options.Route route = Options.Route.TOEPLITZ;

    @Option(names = "--gamma", description = "Under *congruence, write rays with Gamma in place of Delta.")
    private boolean gamma;

    Options options(int digits) {

        if (tolerance != null && (method == Options.Method.EXACT || method == Options.Method.PRECISE)) {
            throw new Refusal("--tolerance belongs to the floating arithmetic; the others use none.");
        }
        return new Options(relation, method, tolerance == null ? 0 : tolerance, digits, route, gamma, false);
    }

    /** Only the derivation of a symmetric matrix stays among the real numbers. */
    static Decomposition symmetric(Decomposition form) {
        if (!RealForm.isSymmetric(form.matrix())) {
            throw new Refusal(
                    "--real tells the steps only for a symmetric matrix. Without it, they lead to the form under *congruence.");
        }
        return form;
    }

    static boolean isLesson(String file) {
        return file.toLowerCase(Locale.ROOT).endsWith("." + LessonFile.EXTENSION);
    }

    /** Its pages keep their own relations, letters and options. A flag that asks for others is named on standard error. */
    Lesson readLesson(String file, CommandLine.Streams streams) {
        if (!values.isEmpty() || !options(Options.DEFAULT_DIGITS).equals(Options.of(Relation.STAR))) {
            streams.err()
                    .println(
                            file
                                    + ": each page has its own relation, letters and options, so those on the command line are not used.");
        }
        return LessonFile.content(path(file));
    }

    /** Reads a file, or standard input for "-". What the reader skipped goes to standard error. */
    Entries read(String file, CommandLine.Streams streams) {
        Entries entries = readWithLetters(file, List.of(), streams);
        entries.checkValues();
        return entries;
    }

    /** The same, but a letter may be left without a value. {@code free} are those that will be given one later. */
    Entries readWithLetters(String file, List<String> free, CommandLine.Streams streams) {
        return family(file, free, streams).bound();
    }

    /** Entries as they were typed, and the values that were set for letters. */
    record Lettered(Entries typed, Map<String, Entry> values) {
        Entries bound() {
            return values.isEmpty() ? typed : typed.with(values);
        }
    }

    /** As {@link #readNamed}, but the letters are kept beside their values. */
    Lettered readFamily(String file, CommandLine.Streams streams) {
        return named(file, () -> {
            Lettered family = family(file, List.of(), streams);
            family.bound().checkValues();
            return family;
        });
    }

    private Lettered family(String file, List<String> free, CommandLine.Streams streams) {
        if (isLesson(file)) {
            throw new Refusal(
                    "This is a lesson, not a matrix. The form command answers all of its pages, and an article or beamer prints them.");
        }
        if (stateSpace && variable != null) {
            throw new Refusal("--state-space reads A, B, C and D, so it takes no --variable.");
        }
        String wanted = stateSpace ? MatrixReader.STATE_SPACE : variable;
        Reading reading =
                file.equals("-") ? MatrixReader.read(streams.in(), wanted) : MatrixReader.read(path(file), wanted);
        reading.notes().forEach(note -> streams.err().println(file + ": " + note));
        Map<String, Entry> bound = new LinkedHashMap<>();
        values.forEach((name, text) -> {
            Entry value = Entry.of(text);
            value.problem().ifPresent(problem -> {
                throw new Refusal("--set " + name + ": " + problem);
            });
            bound.put(name, value);
        });
        Optional<String> frequency = Transfer.frequencyFor(
                        reading.entries(),
                        Stream.concat(values.keySet().stream(), free.stream()).toList())
                .filter(letter -> !values.containsKey("s") && !free.contains("s"));
        frequency.ifPresent(letter -> streams.err().println(file + ": Read s as i" + letter + "."));
        return new Lettered(
                frequency
                        .map(letter -> Transfer.inFrequency(reading.entries(), letter))
                        .orElse(reading.entries()),
                bound);
    }

    /** For a command with two files, whose messages must say which. */
    Entries readNamed(String file, CommandLine.Streams streams) {
        return named(file, () -> read(file, streams));
    }

    private static <T> T named(String file, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (Refusal problem) {
            throw new Refusal(file + ": " + problem.getMessage());
        }
    }

    private static Path path(String file) {
        try {
            return Path.of(file);
        } catch (InvalidPathException problem) {
            throw new Refusal("This is not a file name that the system accepts: " + problem.getReason() + ".");
        }
    }
}
