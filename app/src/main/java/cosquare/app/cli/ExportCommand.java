package cosquare.app.cli;

import cosquare.model.internal.engine.Engine;
import cosquare.model.internal.entry.Entries;
import cosquare.model.internal.export.Snippet;
import cosquare.model.internal.form.Options;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Writes LaTeX to standard output.")
final class ExportCommand extends Subcommand {
    enum Kind {
        SNIPPET
    }

    @Option(names = "--as", paramLabel = "snippet", description = "What to write.")
    private Kind kind = Kind.SNIPPET;

    @Parameters(paramLabel = "FILE", description = "A matrix; - is standard input.")
    private String file = "";

    @Mixin
    private Question question = new Question();

    @Override
    public Integer call() {
        Entries entries = question.readNamed(file, streams());
        streams()
                .out()
                .print(
                        switch (kind) {
                            case SNIPPET ->
                                Snippet.of(
                                        entries, Engine.decompose(entries, question.options(Options.DEFAULT_DIGITS)));
                        });
        return 0;
    }
}
