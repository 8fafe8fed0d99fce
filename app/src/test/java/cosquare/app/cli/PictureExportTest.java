package cosquare.app.cli;

import static cosquare.app.cli.CommandLineTest.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cosquare.algebra.matrix.Relation;
import cosquare.export.Exporters;
import cosquare.input.reading.MatrixReader;
import cosquare.scene.style.Ink;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Options;
import cosquare.teach.story.Beat;
import cosquare.teach.story.Story;
import cosquare.teach.tell.Depth;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.function.BiConsumer;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PictureExportTest {
    private static final String SHEAR = "1 2\n0 1\n";
    private static final Rectangle PICTURE = new Rectangle(0, 0, 450, 540);
    private static final Rectangle WORDS = new Rectangle(455, 0, 505, 540);

    private static byte[] export(String matrix, String line) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StringWriter err = new StringWriter();
        var streams = new CommandLine.Streams(
                new ByteArrayInputStream(matrix.getBytes(StandardCharsets.UTF_8)), out, new PrintWriter(err));
        assertThat(CommandLine.run(("export " + line + " -").split(" ", -1), streams, file -> 42))
                .as("%s", err)
                .isZero();
        return out.toByteArray();
    }

    /** As a viewer shows them, with each patch laid over the frames before it. */
    private static void eachFrame(byte[] gif, BiConsumer<Integer, BufferedImage> viewer) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        reader.setInput(ImageIO.createImageInputStream(new ByteArrayInputStream(gif)));
        BufferedImage screen = new BufferedImage(960, 540, BufferedImage.TYPE_INT_RGB);
        for (int k = 0; k < reader.getNumImages(true); k++) {
            var root = (IIOMetadataNode) reader.getImageMetadata(k).getAsTree("javax_imageio_gif_image_1.0");
            var place = (IIOMetadataNode)
                    root.getElementsByTagName("ImageDescriptor").item(0);
            screen.getGraphics()
                    .drawImage(
                            reader.read(k),
                            Integer.parseInt(place.getAttribute("imageLeftPosition")),
                            Integer.parseInt(place.getAttribute("imageTopPosition")),
                            null);
            viewer.accept(k, screen);
        }
    }

    private static int[] pixels(BufferedImage image, Rectangle part) {
        return image.getRGB(part.x, part.y, part.width, part.height, null, 0, part.width);
    }

    private static long count(BufferedImage image, Rectangle part, Ink ink) {
        return Arrays.stream(pixels(image, part))
                .filter(rgb -> (rgb & 0xffffff) == ink.rgb())
                .count();
    }

    @Test
    void aGifTellsEachBeatAndItsPicturesMove() throws IOException {
        int beats = story(Depth.HAND).timeline().size();
        List<Integer> words = new ArrayList<>();
        List<Integer> pictures = new ArrayList<>();
        List<Long> rays = new ArrayList<>();
        eachFrame(export(SHEAR, "--as gif --depth hand"), (k, frame) -> {
            assertThat(count(frame, WORDS, Ink.PAPER))
                    .as("words in frame " + k)
                    .isLessThan((long) WORDS.width * WORDS.height - 1000);
            words.add(Arrays.hashCode(pixels(frame, WORDS)));
            pictures.add(Arrays.hashCode(pixels(frame, PICTURE)));
            rays.add(count(frame, PICTURE, Ink.RAY));
        });
        assertThat(words).hasSize(12 * beats);
        assertThat(words.subList(0, 12)).containsOnly(words.get(0));
        assertThat(new HashSet<>(words)).hasSize(beats);
        assertThat(new HashSet<>(pictures).size()).isGreaterThan(2 * beats);
        assertThat(rays.get(0)).isZero();
        assertThat(rays.get(rays.size() - 1)).isGreaterThan(200);
    }

    private static Story story(Depth depth) {
        return depth.tell(Engine.decompose(MatrixReader.read(SHEAR).entries(), Options.of(Relation.STAR)));
    }

    @ParameterizedTest
    @EnumSource
    void eachBeatHasAFrameWithItsWordsAndOnePicture(Depth depth, @TempDir Path scratch) throws Exception {
        Path folder = scratch.resolve("new");
        assertThat(run(SHEAR, "export", "--as", "frames", "--depth", depth.name(), "--into", folder.toString(), "-")
                        .err())
                .isEmpty();
        List<Beat> beats = story(depth).steps().stream()
                .flatMap(step -> step.caption().beats().stream())
                .toList();
        assertThat(folder.toFile().list()).hasSameSizeAs(beats);
        for (int k = 0; k < beats.size(); k++) {
            Path file = folder.resolve("frame-%03d.svg".formatted(k + 1));
            var svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
            String said = svg.getElementsByTagName("desc").item(0).getTextContent();
            assertThat(said)
                    .contains(beats.get(k)
                            .say()
                            .plain()
                            .replace("^", " to the power ")
                            .replace("_", " sub "));
            assertThat(Files.readString(file)).containsOnlyOnce("class=\"picture\"");
        }
    }

    @Test
    void framesNeedAFolder(@TempDir Path scratch) throws IOException {
        assertThat(run(SHEAR, "export", "--as", "frames", "-").err()).contains("--into FOLDER");
        assertThat(run(SHEAR, "export", "--as", "svg", "--into", scratch.toString(), "-")
                        .err())
                .contains("--into FOLDER");
        Path file = Files.createFile(scratch.resolve("taken"));
        assertThat(run(SHEAR, "export", "--as", "frames", "--into", file.toString(), "-")
                        .err())
                .contains("is not a folder");
    }

    @Test
    void aPngShowsTheRayWhereItPoints() throws IOException {
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(export(SHEAR, "--as png")));
        assertThat(image.getWidth()).isEqualTo(3000);
        int half = image.getHeight() / 2;
        assertThat(count(image, new Rectangle(1450, half + 50, 100, half - 50), Ink.RAY))
                .isGreaterThan(5000);
        assertThat(count(image, new Rectangle(1450, 0, 100, half - 50), Ink.RAY))
                .isZero();
    }

    @Test
    void theTableOfTurningCurvesHasTheirValues() {
        // The imaginary part of e^{-ix}·2i is 2 cos x, which falls through zero at the ray.
        List<String> lines = run("[2i]", "export", "--as", "csv", "--curves", "-")
                .out()
                .lines()
                .toList();
        assertThat(lines).startsWith("curve,x,y").hasSizeGreaterThan(50);
        assertThat(lines.subList(1, lines.size())).allSatisfy(line -> {
            String[] cells = line.split(",", -1);
            assertThat(cells[0]).isEqualTo("1");
            assertThat(Double.parseDouble(cells[2]))
                    .isCloseTo(2 * Math.cos(Double.parseDouble(cells[1])), within(1e-9));
        });
    }

    @Test
    void theHelpAndTheRefusalNameEveryKind() {
        String help = run("", "export", "--help").out();
        String refusal = run(SHEAR, "export", "--as", "jpeg", "-").err();
        assertThat(Exporters.ALL).allSatisfy(exporter -> {
            assertThat(help).contains("  " + exporter.name() + " ");
            assertThat(refusal).contains(exporter.name());
        });
    }
}
