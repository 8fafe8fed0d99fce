package cosquare.app.cli;

import cosquare.algebra.matrix.Source;
import cosquare.analysis.theory.PairForm;
import cosquare.analysis.theory.PairSource;
import cosquare.solve.form.Options;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "pair",
        description = "Prints the canonical pair of Theorem 3, with the R that reduces both matrices at once.")
final class PairCommand extends Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "FIRST",
            description =
                    "Hermitian; or symmetric, with --relation transpose. Given alone, any matrix, whose two parts are taken.")
    private String first = "";

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "SECOND",
            description = "Hermitian; or skew-symmetric, with --relation transpose.")
    private @Nullable String second;

    @Option(names = "--alternative", description = "With --relation transpose, use the table in nu.")
    private boolean alternative;

    @Mixin
    private ProblemOptions question = new ProblemOptions();

    @Mixin
    private Output output = new Output();

    @Override
    public Integer call() {
        Options options = question.options(output.digits());
        return output.print(Output.Heading.NONE, streams(), () -> {
            Source given = question.readNamed(first, streams());
            Source source = second == null
                    ? given
                    : new PairSource(given, question.readNamed(second, streams()), options.relation());
            return answer(source, options, alternative);
        });
    }

    static Output.Printable answer(Source source, Options options, boolean alternative) {
        PairForm pair = PairForm.of(source, options, alternative, stage -> {});
        return new Output.Printable(0, json -> json.pair(pair), report -> report.pair(pair));
    }
}
