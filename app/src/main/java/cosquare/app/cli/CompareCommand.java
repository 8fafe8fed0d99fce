package cosquare.app.cli;

import cosquare.analysis.theory.Comparison;
import cosquare.input.entry.Entries;
import cosquare.solve.form.Options;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        description =
                "Says whether A and B are equivalent, with a transform or the reason why not. The exit status is 1 for no.")
final class CompareCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "A", description = "The first matrix.")
    private String first = "";

    @Parameters(index = "1", paramLabel = "B", description = "The second matrix.")
    private String second = "";

    @Mixin
    private ProblemOptions question = new ProblemOptions();

    @Mixin
    private Output output = new Output();

    @Override
    public Integer call() {
        Options options = question.options(output.digits());
        return output.print(
                Output.Heading.NONE,
                streams(),
                () -> answer(question.readNamed(first, streams()), question.readNamed(second, streams()), options));
    }

    static Output.Printable answer(Entries first, Entries second, Options options) {
        Comparison comparison = Comparison.of(first, second, options, stage -> {});
        return new Output.Printable(
                comparison.equivalent() ? 0 : 1,
                json -> json.comparison(comparison),
                report -> report.comparison(comparison));
    }
}
