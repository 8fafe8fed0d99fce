package cosquare.app.explore;

import cosquare.algebra.matrix.Relation;
import cosquare.analysis.generate.Recipe;
import cosquare.analysis.theory.Ingredient;
import cosquare.app.control.AppContext;
import cosquare.app.work.Background;
import cosquare.scene.matrix.MatrixPicture;
import cosquare.solve.form.Block;
import cosquare.solve.form.Options;
import cosquare.teach.lesson.Page;
import cosquare.teach.lesson.Problem;
import cosquare.views.explore.BuildSheet;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** Builds a form from a palette of blocks, and hides it in an exercise. */
final class BuildController implements BuildSheet.Listener {
    private record Built(Recipe recipe, List<Block> blocks, MatrixPicture picture) {}

    private final AppContext app;
    private final Background worker;
    private @Nullable BuildSheet sheet;
    private Relation relation = Relation.STAR;
    private @Nullable Recipe recipe;

    BuildController(AppContext app) {
        this.app = app;
        this.worker = app.background("build").onFailure(this::failed);
    }

    /** The palette keeps its blocks from one opening to the next, unless the relation has changed. */
    void open() {
        Relation wanted = app.document().problem().options().relation();
        if (sheet == null || wanted != relation) {
            relation = wanted;
            sheet = new BuildSheet(app.appearance(), relation, this, app.shell()::uncover);
            choose(sheet.summands());
        }
        app.shell().cover(sheet);
    }

    @Override
    public void choose(List<Ingredient> summands) {
        recipe = null;
        Relation under = relation;
        worker.submit(() -> build(new Recipe(summands, under)), built -> {
            recipe = built.recipe;
            if (sheet != null) {
                sheet.show(built.blocks, built.picture);
            }
        });
    }

    private static Built build(Recipe recipe) {
        List<Block> blocks = recipe.blocks();
        List<MatrixPicture.Band> bands = MatrixPicture.Band.of(blocks);
        return new Built(
                recipe, blocks, MatrixPicture.of(Block.directSum(blocks), bands).prepared());
    }

    private void failed(Throwable failure) {
        if (sheet != null) {
            sheet.showProblem(AppContext.explain(failure));
        }
    }

    @Override
    public void use(boolean scrambled) {
        Recipe chosen = recipe;
        if (chosen == null) {
            return;
        }
        long seed = ThreadLocalRandom.current().nextInt(1, 10_000);

        worker.submit(
                () -> scrambled ? chosen.planted(seed) : chosen.directSum(),
                entries -> app.document()
                        .offer(
                                "building a form",
                                Page.of(Problem.of(entries, Options.of(relation)))
                                        .titled(scrambled ? "Exercise, seed " + seed : "", "")));
    }
}
