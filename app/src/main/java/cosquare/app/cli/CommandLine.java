package cosquare.app.cli;

import cosquare.algebra.work.Refusal;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code cosquare} command. Exit status: 0; 1 when a comparison says no; 2 for bad input; 3 for a fault of ours. */
@Command(
        name = "cosquare",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        sortOptions = false,
        usageHelpWidth = 100,
        versionProvider = CommandLine.Version.class,
        description = {
            "Canonical forms of a square complex matrix under congruence and *congruence.",
            "With no command, opens the window."
        },
        subcommands = {
            FormCommand.class,
            CompareCommand.class,
            PairCommand.class,
            ExportCommand.class,
            RandomCommand.class,
            HelpCommand.class
        })
public final class CommandLine implements Callable<Integer> {
    static final int BAD_INPUT = 2;
    static final int FAULT = 3;

    /** Where a command reads and writes. {@code out} writes text to {@code bytes}, which takes images as they are. */
    public record Streams(InputStream in, OutputStream bytes, PrintWriter out, PrintWriter err) {
        public Streams(InputStream in, OutputStream bytes, PrintWriter err) {
            this(in, bytes, new PrintWriter(bytes, false, StandardCharsets.UTF_8), err);
        }
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "Cosquare "
                        + Objects.requireNonNullElse(
                                CommandLine.class.getPackage().getImplementationVersion(), "(not packaged)")
            };
        }
    }

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "A matrix or a lesson to open in the window.")
    private @Nullable Path file;

    private final Streams streams;
    private final ToIntFunction<@Nullable Path> window;

    private CommandLine(Streams streams, ToIntFunction<@Nullable Path> window) {
        this.streams = streams;
        this.window = window;
    }

    /** Returns the exit status. {@code window} opens the window, on a file or on none, and returns its status. */
    public static int run(String[] arguments, Streams streams, ToIntFunction<@Nullable Path> window) {
        int status = new picocli.CommandLine(new CommandLine(streams, window))
                .setOut(streams.out)
                .setErr(streams.err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((problem, given) -> {
                    boolean noCommand = problem instanceof UnmatchedArgumentException
                            && problem.getCommandLine().getParent() == null
                            && given[0].matches("\\p{L}+");
                    streams.err.println(noCommand ? given[0] + " is not a command." : problem.getMessage());
                    streams.err.println(
                            "See " + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
                    return BAD_INPUT;
                })
                .setExecutionExceptionHandler((problem, command, parsed) -> {
                    streams.err.println(describe(problem));
                    return status(problem);
                })
                .execute(arguments);
        streams.out.flush();
        streams.err.flush();
        return status;
    }

    static String describe(Throwable problem) {
        if (problem instanceof OutOfMemoryError) {
            return "The matrix is too large for the memory limit. Give Java more, as in java -Xmx4g -jar cosquare.jar.";
        }
        return problem instanceof Refusal
                ? String.valueOf(problem.getMessage())
                : "Cosquare failed, and gives no answer: " + problem;
    }

    static int status(Throwable problem) {
        return problem instanceof Refusal || problem instanceof OutOfMemoryError ? BAD_INPUT : FAULT;
    }

    Streams streams() {
        return streams;
    }

    @Override
    public Integer call() {
        return window.applyAsInt(file);
    }
}
