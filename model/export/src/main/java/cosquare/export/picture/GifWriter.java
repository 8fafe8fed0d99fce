package cosquare.export.picture;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;

/** Writes frames of one size as a GIF that loops. Each frame stores only the pixels that differ from the last. */
public final class GifWriter implements AutoCloseable {
    private static final int COLOURS = 256;

    private final ImageWriter writer =
            ImageIO.getImageWritersByFormatName("gif").next();
    private final ImageOutputStream stream;
    private int @Nullable [] last;

    /** Closing this writer leaves {@code out} open. */
    public GifWriter(OutputStream out) throws IOException {
        stream = new MemoryCacheImageOutputStream(out);
        writer.setOutput(stream);
        writer.prepareWriteSequence(null);
    }

    public void add(BufferedImage frame, double seconds) throws IOException {
        int width = frame.getWidth();
        int[] pixels = frame.getRGB(0, 0, width, frame.getHeight(), null, 0, width);
        Map<Integer, Integer> counts = new HashMap<>();
        Rectangle changed = new Rectangle(0, 0, -1, -1);
        for (int at = 0; at < pixels.length; at++) {
            if (last == null || last[at] != pixels[at]) {
                counts.merge(pixels[at], 1, Integer::sum);
                changed.add(at % width, at / width);
            }
        }
        int[] palette = palette(counts);
        BufferedImage patch = new BufferedImage(
                Math.max(changed.width + 1, 1),
                Math.max(changed.height + 1, 1),
                BufferedImage.TYPE_BYTE_INDEXED,
                new IndexColorModel(8, COLOURS, palette, 0, false, 0, DataBuffer.TYPE_BYTE));
        Map<Integer, Integer> indices = new HashMap<>();
        for (int y = 0; y <= changed.height; y++) {
            for (int x = 0; x <= changed.width; x++) {
                int at = (changed.y + y) * width + changed.x + x;
                if (last == null || last[at] != pixels[at]) {
                    patch.getRaster()
                            .setSample(x, y, 0, indices.computeIfAbsent(pixels[at], rgb -> nearest(palette, rgb)));
                }
            }
        }
        writer.writeToSequence(new IIOImage(patch, null, metadata(patch, changed, seconds)), null);
        last = pixels;
    }

    /**
     * The commonest colours, after a transparent one. Unlike ImageIO's own palette, this keeps flat areas exact from
     * frame to frame. Colours close to one already taken are passed over, so that rare hues get a place too.
     */
    private static int[] palette(Map<Integer, Integer> counts) {
        int[] palette = new int[COLOURS];
        int size = 1;
        var commonest = counts.entrySet().stream()
                .sorted(Map.Entry.<Integer, Integer>comparingByValue().reversed())
                .toList();
        for (var colour : commonest) {
            int rgb = colour.getKey();
            if (size < COLOURS && (size <= 24 || distance(palette[nearest(palette, rgb)], rgb) > 60)) {
                palette[size++] = rgb;
            }
        }
        return palette;
    }

    private static int nearest(int[] palette, int rgb) {
        int best = 1;
        for (int index = 2; index < palette.length; index++) {
            best = distance(palette[index], rgb) < distance(palette[best], rgb) ? index : best;
        }
        return best;
    }

    private static int distance(int first, int second) {
        int sum = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int difference = ((first >> shift) & 0xff) - ((second >> shift) & 0xff);
            sum += difference * difference;
        }
        return sum;
    }

    private IIOMetadata metadata(BufferedImage patch, Rectangle place, double seconds) throws IOException {
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(patch), null);
        String format = metadata.getNativeMetadataFormatName();
        IIOMetadataNode root = new IIOMetadataNode(format);
        root.appendChild(node(
                "ImageDescriptor",
                Map.of(
                        "imageLeftPosition",
                        place.x,
                        "imageTopPosition",
                        place.y,
                        "imageWidth",
                        patch.getWidth(),
                        "imageHeight",
                        patch.getHeight(),
                        "interlaceFlag",
                        "FALSE")));
        root.appendChild(node(
                "GraphicControlExtension",
                Map.of(
                        "disposalMethod", "doNotDispose",
                        "userInputFlag", "FALSE",
                        "transparentColorFlag", "TRUE",
                        "transparentColorIndex", 0,
                        "delayTime", Math.max(2, Math.round(100 * seconds)))));
        if (last == null) {
            IIOMetadataNode loop =
                    node("ApplicationExtension", Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"));
            loop.setUserObject(new byte[] {1, 0, 0});
            root.appendChild(new IIOMetadataNode("ApplicationExtensions")).appendChild(loop);
        }
        metadata.mergeTree(format, root);
        return metadata;
    }

    private static IIOMetadataNode node(String name, Map<String, Object> attributes) {
        IIOMetadataNode node = new IIOMetadataNode(name);
        attributes.forEach((key, value) -> node.setAttribute(key, value.toString()));
        return node;
    }

    @Override
    public void close() throws IOException {
        try (stream) {
            writer.endWriteSequence();
        } finally {
            writer.dispose();
        }
    }
}
