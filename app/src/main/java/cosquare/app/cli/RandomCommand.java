package cosquare.app.cli;

import cosquare.algebra.matrix.Relation;
import cosquare.algebra.work.Refusal;
import cosquare.analysis.generate.Genre;
import cosquare.analysis.generate.Recipe;
import cosquare.export.data.Report;
import cosquare.input.entry.Entries;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "random",
        description =
                "Prints a random matrix that the other commands read: from a family, or with given blocks. The seed, and the answer if it is known, go to standard error.")
final class RandomCommand extends Subcommand {
    private static final int DEFAULT_ORDER = 5;

    @Option(
            names = "--family",
            paramLabel = "NAME",
            description =
                    "interesting (the default), dense, hermitian, symmetric, skew, normal, sectorial or singular.")
    private @Nullable Genre family;

    @Option(names = "--size", paramLabel = "N", description = "The order, for a family; by default 5.")
    private @Nullable Integer size;

    @Option(
            names = "--blocks",
            paramLabel = "LIST",
            description = "The form to plant, such as \"Delta2(-i), H2(1+i), J3\".")
    private @Nullable String blocks;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same matrix.")
    private long seed = new Random().nextInt(100_000);

    @Option(
            names = "--relation",
            paramLabel = "star|transpose",
            description = "The relation that keeps the planted form; by default star.")
    private Relation relation = Relation.STAR;

    @Override
    public Integer call() {
        if (blocks != null && (family != null || size != null)) {
            throw new Refusal("--blocks sets the form and the size, so it goes with neither --family nor --size.");
        }
        Entries entries;
        String known = "";
        if (blocks == null) {
            int order = size == null ? DEFAULT_ORDER : size;
            Entries.checkSquare(order, order);
            entries = (family == null ? Genre.INTERESTING : family).generate(order, relation, seed);
        } else {
            Recipe recipe = Recipe.parse(blocks, relation);
            entries = recipe.planted(seed);
            known = " The form is " + Report.form(recipe.blocks());
        }
        streams().err().println("Seed " + seed + "." + known);
        entries.texts().forEach(row -> streams().out().println(String.join("\t", row)));
        return 0;
    }
}
