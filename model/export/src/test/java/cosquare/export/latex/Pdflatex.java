package cosquare.export.latex;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assumptions;

/** Compiles a source. Without TeX, or without a package that the source loads, a test is skipped, unless the variable CI is set, when it fails. */
final class Pdflatex {
    private static final Pattern OVERFULL = Pattern.compile("Overfull \\\\[hv]box \\(([\\d.]+)pt");

    private static final Pattern MISSING = Pattern.compile("File `([\\w-]+\\.(?:sty|cls))' not found");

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
            skip("pdflatex");
            return;
        }
        tex.getOutputStream().close();
        String log = new String(tex.getInputStream().readAllBytes(), UTF_8);
        MISSING.matcher(log).results().forEach(found -> skip(found.group(1)));
        assertThat(tex.waitFor()).as(log).isZero();
        assertThat(folder.resolve("out.pdf")).isNotEmptyFile();
        assertThat(OVERFULL.matcher(log).results().map(found -> Double.valueOf(found.group(1))))
                .as("points off the page")
                .allMatch(points -> points < 5);
    }

    private static void skip(String missing) {
        assertThat(System.getenv("CI"))
                .as("CI is set, so %s must be installed", missing)
                .isNullOrEmpty();
        System.err.println("SKIPPED: " + missing + " is not installed, so this export was not compiled.");
        Assumptions.abort(missing + " is not installed");
    }
}
