package cosquare.export.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import org.junit.jupiter.api.Test;

class GifWriterTest {
    @Test
    void keepsColoursExactAndStoresOnlyWhatChanged() throws IOException {
        BufferedImage frame = new BufferedImage(40, 30, BufferedImage.TYPE_INT_RGB);
        frame.setRGB(3, 4, 0xf6f8fa);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GifWriter gif = new GifWriter(bytes)) {
            gif.add(frame, 0.1);
            frame.setRGB(10, 20, 0x0072b2);
            frame.setRGB(12, 21, 0xc85400);
            gif.add(frame, 0.1);
            gif.add(frame, 1);
        }
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        reader.setInput(ImageIO.createImageInputStream(new ByteArrayInputStream(bytes.toByteArray())));
        assertThat(reader.getNumImages(true)).isEqualTo(3);
        assertThat(reader.read(0).getRGB(3, 4)).isEqualTo(0xfff6f8fa);
        assertThat(reader.read(0).getRGB(39, 29)).isEqualTo(0xff000000);
        BufferedImage patch = reader.read(1);
        assertThat(new int[] {patch.getWidth(), patch.getHeight()}).containsExactly(3, 2);
        assertThat(patch.getRGB(2, 1)).isEqualTo(0xffc85400);
        assertThat(patch.getRGB(1, 0) >>> 24).isZero();
    }
}
