package cosquare.app.cli;

import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParentCommand;

/** A command under {@link CommandLine}, which returns its exit status. */
abstract class Subcommand implements Callable<Integer> {
    @ParentCommand
    private @Nullable CommandLine parent;

    final CommandLine.Streams streams() {
        return Objects.requireNonNull(parent).streams();
    }
}
