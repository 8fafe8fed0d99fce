package cosquare.model.internal.export.latex;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assumptions;

/** Compiles a source. Without TeX a test is skipped, unless the variable CI is set, when it fails. */
final class Pdflatex {
    private static final Pattern OVERFULL = Pattern.compile("Overfull \\\\[hv]box \\(([\\d.]+)pt");

    private Pdflatex() {}

    static void assertStaysOnThePage(String source, Path folder) throws IOException, InterruptedException {
        assertThat(source).matches(Pattern.compile("\\p{ASCII}*+")).doesNotContainPattern("\\+ *-|(?<![\\d.])1i");
        String whole = source.startsWith("\\documentclass")
                ? source
                : "\\documentclass{article}\\usepackage{amsmath,amssymb,tikz}\\begin{document}\n" + source
                        + "\\end{document}\n";
        Files.writeString(folder.resolve("out.tex"), whole);
        Process tex;
        try {
            tex = new ProcessBuilder(
                            "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "out.tex")
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException absent) {
            assertThat(System.getenv("CI"))
                    .as("CI is set, so pdflatex must be installed")
                    .isNullOrEmpty();
            System.err.println("SKIPPED: pdflatex is not installed, so this export was not compiled.");
            Assumptions.abort("pdflatex is not installed");
            return;
        }
        tex.getOutputStream().close();
        String log = new String(tex.getInputStream().readAllBytes(), UTF_8);
        assertThat(tex.waitFor()).as(log).isZero();
        assertThat(folder.resolve("out.pdf")).isNotEmptyFile();
        assertThat(OVERFULL.matcher(log).results().map(found -> Double.valueOf(found.group(1))))
                .as("points off the page")
                .allMatch(points -> points < 5);
    }
}
