package cosquare.app.export;

import cosquare.app.store.LessonFile;
import java.util.Locale;

/** What the export dialog offers. */
enum Format {
    SNIPPET("LaTeX", "Snippet", "tex", "The result alone, to paste into a paper. It needs amsmath and amssymb."),
    ARTICLE("LaTeX", "Article", "tex", "A whole document: each step at the depth chosen, with its figures."),
    BEAMER(
            "LaTeX",
            "Slides",
            "tex",
            "A beamer talk. Each step of a derivation has its frame, with the plane building up."),
    TIKZ("LaTeX", "TikZ plane", "tex", "The plane as it is on screen, in named styles. It needs amsmath and tikz."),
    LESSON_ARTICLE("The whole lesson", "One article", "tex", "One document, with a section for each page."),
    LESSON_TALK("The whole lesson", "One talk", "tex", "One beamer talk, with slides for each page in turn."),
    WORKSHEET("Exercises", "Worksheet", "tex", "New exercises that rise in difficulty, under the relation in hand."),
    KEY("Exercises", "Worksheet key", "tex", "Worked solutions to the worksheet with the same topics and numbers."),
    PRACTICE(
            "Exercises",
            "Worksheet lesson",
            LessonFile.EXTENSION,
            "The same exercises as a lesson file, to be worked in Your turn."),
    SVG("Pictures", "SVG", "svg", "The plane as it is on screen, as a vector picture on white."),

    PNG("Pictures", "PNG", "png", "The plane as it is on screen, on white, 3000 pixels on its longer side."),
    GIF("Pictures", "GIF animation", "gif", "The whole derivation, filmed in the window while it plays."),
    ANGLES("Tables", "Angles, CSV", "csv", "The canonical angles, with their orders and multiplicities."),
    SWEEP("Tables", "Sweep, CSV", "csv", "The blocks as each real letter in the entries runs over its range."),
    TIKZ_CHART(
            "The chart of the letters",
            "TikZ chart",
            "tex",
            "The sweep or the map, with its caption in a comment. It needs amsmath and tikz."),
    SVG_CHART("The chart of the letters", "SVG chart", "svg", "The sweep or the map, as a vector picture on white."),
    PNG_CHART("The chart of the letters", "PNG chart", "png", "The sweep or the map, on white, 3000 pixels wide."),
    CSV_CHART(
            "The chart of the letters",
            "CSV chart",
            "csv",
            "The phases along a sweep, or the kind of form at each point of a map."),
    TIKZ_CURVES(
            "The turning curves",
            "TikZ curves",
            "tex",
            "The turning curves, with their caption in a comment. It needs amsmath and tikz."),
    SVG_CURVES("The turning curves", "SVG curves", "svg", "The turning curves, as a vector picture on white."),
    PNG_CURVES("The turning curves", "PNG curves", "png", "The turning curves, on white, 3000 pixels wide."),
    CSV_CURVES(
            "The turning curves",
            "CSV curves",
            "csv",
            "The points of each turning curve: x is the angle in radians, and y the eigenvalue.");

    final String group;
    final String label;
    final String extension;
    final String description;

    Format(String group, String label, String extension, String description) {
        this.group = group;
        this.label = label;
        this.extension = extension;
        this.description = description;
    }

    boolean isPng() {
        return extension.equals("png");
    }

    boolean isWorksheet() {
        return this == WORKSHEET || this == KEY || this == PRACTICE;
    }

    boolean isWholeLesson() {
        return this == LESSON_ARTICLE || this == LESSON_TALK;
    }

    boolean isOfThePage() {
        return !isWorksheet() && !isWholeLesson();
    }

    boolean hasDepth() {
        return this == ARTICLE || this == BEAMER || this == KEY || isWholeLesson();
    }

    boolean hasWords() {
        return this == SNIPPET || this == WORKSHEET || hasDepth();
    }

    String fileName() {
        return switch (this) {
            case TIKZ, SVG, PNG -> "plane";
            case TIKZ_CURVES, SVG_CURVES, PNG_CURVES, CSV_CURVES -> "turning-curves";
            case TIKZ_CHART, SVG_CHART, PNG_CHART, CSV_CHART -> "chart";
            case BEAMER -> "slides";
            case GIF -> "derivation";
            case KEY -> "worksheet-key";
            case PRACTICE -> "worksheet";
            case LESSON_ARTICLE -> "lesson";
            case LESSON_TALK -> "talk";
            default -> name().toLowerCase(Locale.ROOT);
        };
    }
}
