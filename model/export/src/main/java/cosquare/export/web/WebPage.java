package cosquare.export.web;

import cosquare.algebra.work.Resources;
import cosquare.export.latex.Chapter;
import cosquare.scene.style.Ink;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A page that works from a disk, a phone or a course site. It makes no request, and without scripts it is an article. */
public final class WebPage {
    private WebPage() {}

    /** {@code title} and {@code note} are a user's text, and may be empty. */
    public static String of(List<Chapter> chapters, String title, String note) {
        Scenes scenes = new Scenes();
        for (int k = 0; k < chapters.size(); k++) {
            new WebChapter(scenes, "page" + (k + 1), chapters.get(k)).write();
        }
        String heading = Markup.escaped(title.isBlank() ? "Canonical forms" : title);
        String contents = chapters.size() == 1
                ? ""
                : IntStream.range(0, chapters.size())
                        .mapToObj(k -> "<li><a href=\"#page" + (k + 1) + "\">"
                                + Markup.plain(chapters.get(k).heading()) + "</a></li>")
                        .collect(Collectors.joining(
                                "", "<details class=\"contents\"><summary>Contents</summary><ol>", "</ol></details>"));
        return """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:">
                <title>%s</title>
                <link rel="icon" href="data:,">
                <style>
                %s%s</style>
                </head>
                <body>
                <header><h1>%s</h1>%s%s</header>
                <main>
                <svg id="stage" viewBox="0 0 %s %<s" role="img" aria-label="The picture"></svg>
                <div id="text" aria-live="polite">
                %s</div>
                </main>
                <nav aria-label="Beats"><button type="button" id="back">Back</button><progress aria-label="Progress"></progress><button type="button" id="next">Next</button></nav>
                <script>
                %s</script>
                </body>
                </html>
                """.formatted(
                        heading,
                        colours(),
                        resource("page.css"),
                        heading,
                        note.isBlank() ? "" : "<p class=\"note\">" + Markup.escaped(note) + "</p>",
                        contents,
                        Scenes.SIDE,
                        scenes.html(),
                        resource("page.js"));
    }

    /** A variable for each ink in each scheme, and its classes for fills, strokes and formulas. */
    private static String colours() {
        BiFunction<String, ToIntFunction<Ink>, String> each = (pattern, rgb) -> Arrays.stream(Ink.values())
                .map(ink -> pattern.formatted(ink.name().toLowerCase(Locale.ROOT), rgb.applyAsInt(ink)))
                .collect(Collectors.joining());
        return ":root{" + each.apply("--%s:#%06x;", Ink::rgb)
                + "}\n@media screen and (prefers-color-scheme:dark){:root{" + each.apply("--%s:#%06x;", Ink::darkRgb)
                + "}}\n"
                + each.apply(
                        ".f-%s{fill:var(--%<s)}.s-%<s{fill:none;stroke:var(--%<s)}.ink-%<s{color:var(--%<s)}\n",
                        Ink::rgb);
    }

    private static String resource(String name) {
        return Resources.text("web/" + name);
    }
}
