package cosquare.export.web;

import static cosquare.solve.Forms.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import cosquare.algebra.matrix.Relation;
import cosquare.export.latex.Chapter;
import cosquare.export.latex.Subject;
import cosquare.solve.form.Options;
import cosquare.teach.lesson.Problem;
import cosquare.teach.tell.Depth;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WebPageTest {
    private static final String MARKUP = "</script><img src=x onerror=\"document.title=1\"> & ‹1›";

    /** Presses the right arrow until nothing changes, moves the slider to its end, and writes down what it saw. */
    private static final String VISITOR = """
            <script>
            const seen = new Set();
            let blank = 0;
            for (let beat; !seen.has(beat = document.querySelector("[aria-current]")) && beat.checkVisibility(); ) {
              seen.add(beat);
              blank += document.querySelector("#stage").getBBox().width > 0 ? 0 : 1;
              dispatchEvent(new KeyboardEvent("keydown", {key: "ArrowRight"}));
            }
            const slider = document.querySelector("input");
            slider.value = slider.max;
            slider.dispatchEvent(new Event("input"));
            document.body.textContent = `reached ${seen.size} blank ${blank} images ${document.images.length} at ${location.hash}: `
              + document.querySelector(".chosen svg").getAttribute("aria-label");
            </script>""";

    private static String page() {
        Problem problem = Problem.of(read("[1, t; 0, 1]"), Options.of(Relation.STAR));
        return WebPage.of(List.of(new Chapter(MARKUP, MARKUP, Subject.solved(problem), Depth.IDEA)), MARKUP, MARKUP);
    }

    private static long count(String regex, String text) {
        return Pattern.compile(regex).matcher(text).results().count();
    }

    @Test
    void aUsersWordsStayTextAndNothingIsAskedFor() {
        String page = page();
        assertThat(page).doesNotContain("<img").doesNotContainPattern("href=\"(?!#|data:)|url\\(|@import");
        assertThat(count(Pattern.quote(Markup.escaped(MARKUP)), page)).isEqualTo(5);
        assertThat(count("</script>", page)).isEqualTo(1);
    }

    @Test
    void everyShapeThatAFrameNamesIsDefined() {
        String page = page();
        Set<String> defined = Pattern.compile(" id=\"(_\\w+)\"")
                .matcher(page)
                .results()
                .map(found -> found.group(1))
                .collect(Collectors.toSet());
        assertThat(Pattern.compile("[#\" |](_\\w+)")
                        .matcher(page)
                        .results()
                        .map(found -> found.group(1))
                        .distinct())
                .isNotEmpty()
                .allMatch(defined::contains);
    }

    @Test
    void inABrowserTheArrowKeyReachesEveryBeatWithItsPicture(@TempDir Path folder)
            throws IOException, InterruptedException {
        Optional<Path> browser = Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(directory -> Path.of(directory, "chromium"))
                .filter(Files::isExecutable)
                .findFirst();
        if (browser.isEmpty() && System.getenv("CI") == null) {
            System.out.println("Skipped opening the web page: chromium is not on the path.");
            assumeTrue(false);
        }
        String page = page();
        Path file = Files.writeString(folder.resolve("page.html"), page.replace("</body>", VISITOR + "</body>"));
        List<String> command = new ArrayList<>(List.of(
                browser.orElseThrow().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--force-prefers-reduced-motion",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                file.toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            // Chromium refuses to start as root with its sandbox.
            command.add(1, "--no-sandbox");
        }
        Path dom = folder.resolve("dom.html");
        Process process = new ProcessBuilder(command)
                .redirectOutput(dom.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            assertThat(process.waitFor(120, TimeUnit.SECONDS)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        assertThat(Files.readString(dom).replaceFirst("(?s).*<body", ""))
                .contains(
                        "reached " + count("class=\"beat\"", page) + " blank 0 images 0 at #page1-chart",
                        "It pairs with");
    }
}
