package cosquare.app;

import cosquare.app.cli.CommandLine;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The entry point. It does not extend Application, so that the jar starts without JavaFX on the module path. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // The window alone does not wait for the parser to load.
        System.exit(arguments.length == 0 ? openWindow(null) : CommandLine.run(arguments, streams(), Main::openWindow));
    }

    private static CommandLine.Streams streams() {
        return new CommandLine.Streams(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new PrintWriter(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8));
    }

    private static int openWindow(@Nullable Path file) {
        if (file != null && !Files.exists(file)) {
            System.err.println(file + " is neither a command nor a file. See cosquare --help.");
            return 2;
        }
        if (hasDisplay()) {
            try {
                Desktop.open(file);
                return 0;
            } catch (UnsupportedOperationException unreachable) {
                // JavaFX throws this when it cannot connect to the display or load GTK 3.
            }
        }
        System.err.println(
                "There is no display to open the window on. For the answer as text, run: cosquare form FILE");
        return 2;
    }

    private static boolean hasDisplay() {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        String display = System.getenv("DISPLAY");
        return system.startsWith("windows") || system.startsWith("mac") || (display != null && !display.isBlank());
    }
}
