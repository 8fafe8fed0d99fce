package cosquare.teach.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import cosquare.analysis.generate.Recipe;
import cosquare.solve.Forms;
import cosquare.solve.engine.Engine;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class GalleryTest {
    @TestFactory
    Stream<DynamicTest> eachExampleHasItsStatedAnswer() {
        return Gallery.examples().stream()
                .map(example -> DynamicTest.dynamicTest(
                        example.title(),
                        () -> Forms.assertBlocks(
                                Engine.decompose(
                                        example.entries(), example.relation().options()),
                                Recipe.parse(
                                                example.answer(),
                                                example.relation().options().relation())
                                        .blocks(),
                                1e-15)));
    }

    @Test
    void theCourseStartsWithTheOpeningExample() {
        assertThat(Gallery.examples()).hasSizeGreaterThanOrEqualTo(20).startsWith(Gallery.opening());
    }
}
