package cosquare.teach.tell;

import static org.assertj.core.api.Assertions.assertThat;

import cosquare.algebra.matrix.Relation;
import cosquare.analysis.generate.Genre;
import cosquare.scene.figure.Drawing;
import cosquare.scene.figure.Moment;
import cosquare.scene.figure.PlanePicture;
import cosquare.scene.figure.Rect;
import cosquare.scene.figure.Role;
import cosquare.scene.figure.Ruler;
import cosquare.scene.figure.Shape;
import cosquare.scene.figure.Viewport;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Options;
import cosquare.solve.trace.Decomposition;
import cosquare.teach.story.Story;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class StoryPictureTest {
    private static final Ruler RULER = tex -> new Rect(0, 0, 0.25 * tex.latex().length(), 1);

    @Property(tries = 40, seed = "7")
    void labelsStayOnThePageAndApartAndNothingShowsBeforeItIsKnown(
            @ForAll Genre family,
            @ForAll Relation relation,
            @ForAll @IntRange(min = 1, max = 9) int order,
            @ForAll long seed,
            @ForAll Depth depth) {
        Decomposition answer = Engine.decompose(family.generate(order, relation, seed), Options.of(relation));
        Story story = depth.tell(answer);
        PlanePicture spectrum = new PlanePicture(answer, story.timeline());
        Viewport view = Viewport.fit(spectrum.points(), 600, 500, 40, seed % 2 == 0);
        for (int step = 0; step < story.timeline().size(); step++) {
            int now = step;
            Drawing drawing = Drawing.of(spectrum.figure(new Moment(step, 1), Set.of(), true), view, 1, RULER);
            List<Rect> labels = drawing.shapes().stream()
                    .filter(Shape.Text.class::isInstance)
                    .map(text -> ((Shape.Text) text).box())
                    .toList();
            for (int index = 0; index < labels.size(); index++) {
                assertThat(view.page().contains(labels.get(index))).isTrue();
                assertThat(labels.subList(0, index)).noneMatch(labels.get(index)::overlaps);
            }
            assertThat(drawing.shapes())
                    .filteredOn(shape -> Set.of(Role.RAY, Role.SINGULAR)
                            .contains(shape.look().role()))
                    .flatMap(shape -> List.copyOf(shape.look().blocks()))
                    .allMatch(block -> story.timeline().beatOf(block) <= now);
        }
    }
}
