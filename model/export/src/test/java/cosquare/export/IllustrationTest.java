package cosquare.export;

import static org.assertj.core.api.Assertions.assertThat;

import cosquare.algebra.matrix.Matrix;
import cosquare.input.reading.MatrixReader;
import cosquare.scene.figure.Picture;
import cosquare.scene.figure.Rect;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Numbers;
import cosquare.scene.matrix.MatrixChange;
import cosquare.scene.matrix.MatrixPicture;
import cosquare.scene.style.Ink;
import cosquare.scene.text.Sentence;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;

class IllustrationTest {
    /** A picture that no painter was written for: a moving table and a heat map, side by side. */
    private static Illustration composed() {
        Matrix matrix = MatrixReader.read("1 2\n0 1").entries().evaluate(53);
        Picture table = MatrixChange.none(
                MatrixPicture.of(matrix, List.of(new MatrixPicture.Band(2, Ink.PAIR, Set.of()))),
                Formula.of("A").inked(Ink.RAY));
        MatrixPicture large = new MatrixPicture(
                40,
                (row, column) -> Numbers.ONE,
                (row, column) -> row == column ? 0 : Double.NEGATIVE_INFINITY,
                List.of());
        Picture both = (space, progress) -> space.drawing(List.of(
                space.inset(table, new Rect(0, 0, 200, 200), progress),
                space.inset(MatrixChange.none(large, Formula.empty()), new Rect(200, 0, 200, 200), progress)));
        return new Illustration(both, 400, 200, 1, Sentence.EMPTY);
    }

    @Test
    void anyPictureIsWrittenAsSvg() throws Exception {
        String svg = composed().svg().text();
        var document = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)));
        assertThat(document.getElementsByTagName("svg").getLength()).isEqualTo(3);
        assertThat(svg.lines().filter(line -> line.contains("class=\"tile\""))).hasSize(40);
        assertThat(svg).contains("aria-label=\"2\"", "class=\"ray\"", "class=\"pair\"");
    }

    @Test
    void anyPictureIsWrittenAsTikz() {
        String tikz = composed().tikz().text();
        assertThat(tikz).contains("tile/.style", "{$2$}", "0072B2}{A}");
        assertThat(tikz.lines().filter(line -> line.contains("\\path[tile"))).hasSize(40);
    }

    @Test
    void anyPictureIsWrittenAsPng() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        composed().png().writing().to((name, body) -> body.writeTo(out), "");
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(out.toByteArray()));
        assertThat(image.getRGB(2240, 748) & 0xffffff).isEqualTo(Ink.ENTRY.rgb());
        assertThat(image.getRGB(2600, 300) & 0xffffff).isEqualTo(Ink.SHADE.rgb());
    }
}
