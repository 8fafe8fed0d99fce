package cosquare.input.dialect;

import java.util.regex.Pattern;

/** From the many spaces, dashes and line ends of Unicode to one of each. */
final class PlainCharacters {
    private static final Pattern TERMINAL_COLOUR = Pattern.compile("\\e\\[[\\d;]*+m");

    private PlainCharacters() {}

    static String normalized(String raw) {
        if (isPlain(raw)) {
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

    private static boolean isPlain(String text) {
        for (int k = 0; k < text.length(); k++) {
            char c = text.charAt(k);
            if (c >= 127 || (c < ' ' && c != '\n' && c != '\t')) {
                return false;
            }
        }
        return true;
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
