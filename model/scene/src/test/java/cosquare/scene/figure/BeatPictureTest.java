package cosquare.scene.figure;

import static org.assertj.core.api.Assertions.assertThat;

import cosquare.scene.formula.Formula;
import cosquare.scene.text.Sentence;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BeatPictureTest {
    private static final Picture WORDS = new Paragraph(Sentence.words("A table"), 18, Role.WRITING);
    private static final Picture LINES = new Lines(List.of(Formula.of("x = 1")), 1);
    private static final BeatPicture ALONE = BeatPicture.of(List.of(BeatPicture.PLANE));

    private static List<Rect> boxes(Drawing drawing) {
        return drawing.shapes().stream()
                .map(Shape.Inset.class::cast)
                .map(part -> new Rect(
                        part.corner().x(),
                        part.corner().y(),
                        part.drawing().viewport().width(),
                        part.drawing().viewport().height()))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"530, 520", "900, 400", "330, 700"})
    void thePicturesShareTheSpaceAndTheFirstIsLargest(double width, double height) {
        List<Rect> boxes =
                boxes(BeatPicture.of(List.of(BeatPicture.PLANE, LINES, WORDS)).draw(new Space(width, height, 1), 1));
        assertThat(boxes).hasSize(3).allMatch(new Rect(0, 0, width, height).grown(1)::contains);
        for (int k = 1; k < 3; k++) {
            assertThat(boxes.subList(0, k)).noneMatch(boxes.get(k).grown(-1)::overlaps);
            assertThat(boxes.get(k).width() * boxes.get(k).height())
                    .isLessThan(boxes.get(0).width() * boxes.get(0).height());
        }
    }

    @Test
    void thePlaneSlidesToItsNewPlaceAndFadesWhenItLeaves() {
        Space space = new Space(500, 500, 1);
        BeatPicture shared = BeatPicture.of(List.of(BeatPicture.PLANE, LINES)).after(ALONE);
        assertThat(Stream.of(0.0, 0.1, 1.0)
                        .map(progress -> -shared.planeIn(space, progress)
                                .orElseThrow()
                                .box()
                                .height()))
                .startsWith(-500.0)
                .isSorted()
                .doesNotHaveDuplicates();

        BeatPicture without = BeatPicture.of(List.of(LINES)).after(ALONE);
        assertThat(without.planeIn(space, 0.1).orElseThrow().opacity()).isStrictlyBetween(0.0, 1.0);
        assertThat(without.planeIn(space, 1)).isEmpty();
        assertThat(without.draw(space, 1))
                .isEqualTo(BeatPicture.of(List.of(LINES)).draw(space, 1));
    }
}
