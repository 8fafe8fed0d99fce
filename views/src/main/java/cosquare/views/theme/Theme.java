package cosquare.views.theme;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import cosquare.scene.style.Ink;
import java.util.Locale;
import javafx.scene.paint.Color;

/** The colours of the window. */
public enum Theme {
    LIGHT("Light"),
    DARK("Dark"),
    HIGH_CONTRAST("High contrast");

    private final String title;

    Theme(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    public Color color(Ink ink) {
        int rgb = rgb(ink);
        return Color.rgb(rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff);
    }

    /** The colour of a bad entry. */
    public Color danger() {
        return Color.web(this == DARK ? "#ff7b72" : "#cf222e");
    }

    int rgb(Ink ink) {
        return switch (this) {
            case LIGHT -> ink.rgb();
            case DARK -> ink.darkRgb();
            case HIGH_CONTRAST ->
                switch (ink) {
                    case TEXT, MUTED, ENTRY -> 0x000000;
                    case FAINT -> 0x767676;
                    case SHADE, PAPER -> 0xffffff;
                    case RAY -> 0x003a9e;
                    case PAIR -> 0x9c2f00;
                    case SINGULAR -> 0x303030;
                    case LAYER -> 0x00573d;
                    case ASIDE -> 0x7d1257;
                    case FOCUS -> 0xffb000;
                };
        };
    }

    /** The stylesheet of the controls, in the binary form that loads fastest. */
    String controls() {
        return (this == DARK ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheetBSS();
    }

    /** Defines {@code -ink-ray} and the rest, so that stylesheets and canvases share one set of colours. */
    String inks() {
        StringBuilder css = new StringBuilder();
        for (Ink ink : Ink.values()) {
            css.append(String.format(Locale.ROOT, "-%s: #%06x;", styleClass(ink), rgb(ink)));
        }
        return css.toString();
    }

    /** The style class that gives a node's formulas an ink. */
    public static String styleClass(Ink ink) {
        return "ink-" + ink.name().toLowerCase(Locale.ROOT);
    }
}
