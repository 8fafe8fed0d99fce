package cosquare.export.web;

import cosquare.algebra.work.Cancel;
import cosquare.scene.figure.Picture;
import cosquare.scene.figure.Space;
import java.util.List;
import java.util.stream.Collectors;

/** Writes the beats of a page: each is a picture and some words. */
final class Scenes {
    /** Of every picture, in its own pixels. */
    static final int SIDE = 520;

    /** The frames between the start of a beat and its end. */
    private static final List<Double> ON_THE_WAY = List.of(0.3, 0.55, 0.8);

    final Markup markup = new Markup();
    private final Sprites sprites = new Sprites();
    private final StringBuilder html = new StringBuilder();
    private List<String> shown = List.of();

    void write(String more) {
        html.append(more);
    }

    /** {@code moves} asks for frames on the way too. In an article, a picture that is as in the beat before is left out. */
    void beat(String id, Picture picture, boolean moves, String words) {
        Cancel.check();
        List<String> end = frame(picture, 1);
        String way = !moves || end.equals(shown)
                ? ""
                : ON_THE_WAY.stream()
                        .map(progress -> frame(picture, progress))
                        .distinct()
                        .filter(frame -> !frame.equals(end) && !frame.equals(shown))
                        .map(frame -> String.join(" ", frame))
                        .collect(Collectors.joining("|"));
        write("<div class=\"beat\" id=\"" + id + "\">"
                + (end.equals(shown) ? "" : figure(end, picture.description(), way)) + "<div class=\"words\">" + words
                + "</div></div>\n");
        shown = end;
    }

    /** One that stands among the words. */
    String figure(Picture picture) {
        return figure(frame(picture, 1), picture.description(), "");
    }

    private List<String> frame(Picture picture, double progress) {
        return sprites.of(picture.draw(new Space(SIDE, SIDE, 1.15), progress));
    }

    private static String figure(List<String> frame, String description, String way) {
        return "<svg viewBox=\"0 0 " + SIDE + " " + SIDE + "\" role=\"img\" aria-label=\""
                + Markup.escaped(description.isBlank() ? "No picture" : description) + "\""
                + (way.isEmpty() ? "" : " data-way=\"" + way + "\"") + ">" + Sprites.used(frame) + "</svg>";
    }

    /** All that was written, with what it refers to. */
    String html() {
        return html + markup.glossary() + sprites.definitions();
    }
}
