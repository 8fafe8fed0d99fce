package cosquare.app.cli;

import cosquare.model.internal.engine.Engine;
import cosquare.model.internal.entry.Entries;
import cosquare.model.internal.form.Options;
import cosquare.model.internal.tell.Depth;
import cosquare.model.internal.theory.Trait;
import cosquare.model.internal.theory.Traits;
import cosquare.model.internal.trace.Decomposition;
import cosquare.model.internal.witness.Evidence;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "form", description = "Prints the canonical form of each matrix, with a transform S that gives it.")
final class FormCommand extends Subcommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "A matrix as text, CSV, .mtx, .npy or .mat; - is standard input.")
    private List<String> files = List.of();

    @Mixin
    private Question question = new Question();

    @Mixin
    private Output output = new Output();

    @Option(names = "--steps", description = "Add the steps of the derivation.")
    private boolean steps;

    @Option(
            names = "--depth",
            paramLabel = "idea|paper|hand",
            description =
                    "Tell the steps as the paper does (the default), as the idea behind them, with a witness for each ray,"
 + " or by hand, with every operation.")
    private Depth depth = Depth.PAPER;

    @Option(names = "--classes", description = "Add what kind of matrix it is: Hermitian, normal, sectorial and so on.")
    private boolean classes;

    @Override
    public Integer call() {
        Options options = question.options(output.digits());
        int status = 0;
        for (String file : files) {
            status = Math.max(status, output.print(file, streams(), () -> answer(file, options)));
        }
        return status;
    }

    private Output.Answer answer(String file, Options options) {
        Entries entries = question.read(file, streams());
        Decomposition form = Engine.decompose(entries, options);
        Optional<Decomposition> nearby = Engine.nearby(entries, form);
        List<Trait> traits = classes ? Traits.of(entries, form) : List.of();
        return new Output.Answer(
                0,
                json -> {
                    json.form(form);
                    if (nearby.isPresent()) {
                        json.nearby(nearby.get());
                    }
                    if (classes) {
                        json.traits(traits);
                    }
                    if (steps) {
                        json.steps(depth.tell(form));
                    }
                    if (depth == Depth.IDEA) {
                        json.witnesses(form, Evidence.of(form));
                    }
                },
                report -> {
                    if (files.size() > 1) {
                        report.line((file.equals(files.get(0)) ? "" : "\n") + "== " + file);
                    }
                    report.form(form);
                    nearby.ifPresent(report::nearby);
                    if (classes) {
                        report.traits(traits);
                    }
                    if (steps) {
                        report.steps(depth.tell(form));
                    }
                });
    }
}
