package cosquare.model.internal.reading;

import cosquare.model.internal.work.Refusal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** From bytes to text, and from the many spaces, dashes and line ends of Unicode to one of each. */
final class Decoding {
    private static final int SAMPLE = 4096;
    private static final Pattern TERMINAL_COLOUR = Pattern.compile("\\e\\[[\\d;]*+m");

    private Decoding() {}

    static String text(byte[] bytes, Notes notes) {
        if (startsWith(bytes, 0x89, 'H', 'D', 'F')) {
            throw new Refusal("HDF5 files cannot be read. Save the matrix as .npy, .mtx or text, or with save -v7.");
        }
        if (startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw Archives.officeDocument();
        }
        Charset charset = wide(bytes);
        String text = new String(bytes, charset);
        if (charset.equals(StandardCharsets.UTF_8) && text.indexOf('\uFFFD') >= 0) {
            text = new String(bytes, Charset.forName("windows-1252"));
            notes.add("The file is not UTF-8, and was read as Windows-1252.");
        }
        // The codes 0x10 to 0x15 are tall brackets in text that was copied from a PDF.
if (text.trim().chars().limit(SAMPLE).anyMatch(c -> c < '\t' || (c > '\r' && c < 0x1A && (c < 0x10 || c > 0x15)))) {
            throw new Refusal("The file is neither text nor a .mat, .npy or .npz file.");
        }
        return text;
    }

    /** UTF-16 and UTF-32 show by their mark, or by the zero bytes of their digits. */
    private static Charset wide(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32");
        }
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return StandardCharsets.UTF_16;
        }
        int length = Math.min(bytes.length, SAMPLE);
        int[] zeros = new int[2];
        for (int k = 0; k < length; k++) {
            zeros[k % 2] += bytes[k] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) * 4 <= length) {
            return StandardCharsets.UTF_8;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    static boolean startsWith(byte[] bytes, int... magic) {
        for (int k = 0; k < magic.length; k++) {
            if (k >= bytes.length || bytes[k] != (byte) magic[k]) {
                return false;
            }
        }
        return true;
    }

    static String normalized(String raw) {
        if (raw.chars().allMatch(c -> c == '\n' || c == '\t' || (c >= ' ' && c < 127))) {
            return raw;
        }
        String text = raw.indexOf(0x1B) < 0 ? raw : TERMINAL_COLOUR.matcher(raw).replaceAll("");
        StringBuilder plain = new StringBuilder(text.length());
        for (int k = 0; k < text.length(); k++) {
            char c = text.charAt(k);
            boolean padding = c == 0 || c == 0x1A;
            if (!padding && Character.getType(c) != Character.FORMAT && !text.startsWith("\r\n", k)) {
                plain.append(normalized(c));
            }
        }
        return plain.toString();
    }

    private static char normalized(char c) {
        if (c >= '！' && c <= '～') {
            return (char) (c - '！' + '!');
        }
        return switch (c) {
            case '\r', '\f', '\u0085', '\u2028', '\u2029' -> '\n';
            case '−' -> '-';
            case '“', '”', '„' -> '"';
            case '‘', '’', '′' -> '\'';
            default ->
                switch (Character.getType(c)) {
                    case Character.SPACE_SEPARATOR -> ' ';
                    case Character.DASH_PUNCTUATION -> '-';
                    default -> c;
                };
        };
    }
}
