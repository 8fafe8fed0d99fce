package cosquare.app.cli;

import static cosquare.app.cli.CommandLineTest.run;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportCommandTest {
    @Test
    void svgIsWellFormedAndTypeset() throws Exception {
        String svg = run("exp(i*pi/5) 0\n0 1\n", "export", "--as", "svg", "-").out();
        var document = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)));
        assertThat(document.getElementsByTagName("path").getLength()).isGreaterThan(4);
        assertThat(svg).contains("class=\"ray\"").doesNotContain("^", "_", "\\");
    }

    @Test
    void theTurningCurvesAreDrawnInPlaceOfThePlane() {
        assertThat(run("1 2\n0 1\n", "export", "--as", "tikz", "--curves", "--radians", "-")
                        .out())
                .startsWith("% At the ray")
                .contains("-i\\Delta_{2}", "3\\pi/2")
                .doesNotContain("unit circle");
        assertThat(run("1 2\n0 1\n", "export", "--as", "svg", "--curves", "-").out())
                .contains("class=\"curve\"", "touches zero from below")
                .doesNotContain("^", "_", "\\");
    }

    @Test
    void tablesAreCsv() {
        assertThat(run("1 2\n0 1\n", "export", "--as", "csv", "-").out())
                .isEqualTo(
                        "degrees,radians,re,im,order,multiplicity,certainty\n270,4.71238898038469,0,-1,2,1,proved\n");
        assertThat(run("[1/(1+i*omega)]", "export", "--as", "tikz", "--sweep", "omega=0.01:1000", "--log", "-")
                        .out())
                .contains("$0.01$", "$1000$");
        assertThat(run("1 t\n0 1\n", "export", "--as", "csv", "--sweep", "t=1:3", "-")
                        .out()
                        .lines())
                .startsWith("parameter,value,change,kind,size,re,im,degrees,log_modulus")
                .contains("t,2,1,Delta,2,0,-1,270,0")
                .allMatch(line -> line.split(",", -1).length == 9);
    }

    @Test
    void aWorksheetTellsHowToGetItsKey() {
        assertThat(run("", "export", "--as", "worksheet").err()).containsPattern("--seed \\d+ --key");
        assertThat(run("", "export", "--as", "worksheet", "--seed", "1", "--count", "2", "--key")
                        .out())
                .contains("Exercise 2.", "\\xrightarrow{\\text{column}}");
    }

    @Test
    void aWorksheetOnSomeTopicsBecomesALessonAndThatATalk(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("sheet.cosquare");
        Files.writeString(
                file,
                run("", "export --as worksheet --seed 1 --count 2 --topics rays,compare --lesson".split(" ", -1))
                        .out());

        assertThat(run("", "export", "--as", "beamer", file.toString()).out())
                .contains("{1. Exercise 1. Rays}", "{4. Exercise 2. The verdict}", "\\xrightarrow");
        assertThat(run("", "export", "--as", "article", "--depth", "idea", file.toString())
                        .out())
                .contains("Which basis gives the plainest table?")
                .doesNotContain("Three moves, each made twice");
    }

    @Test
    void digitsReachTheHeadline() {
        String matrix = "exp(i) 0\n0 0\n";

        assertThat(run(matrix, "export", "--digits", "9", "-").out()).contains("0.540302306+0.841470985i");
        assertThat(run(matrix, "form", "--digits", "9", "-").out()).containsPattern("S\\*AS ≈ \\(0.540302306");
    }

    @Test
    void aLetterKeepsItsNameBesideItsValue() {
        assertThat(run("1 theta\n0 1\n", "export", "--set", "theta=3", "-")
                        .out()
                        .replaceAll("\\s+", " "))
                .contains("$\\theta = 3$", "A(\\theta");
    }

    @Test
    void optionsThatWouldBeIgnoredAreRefused() {
        for (String line : List.of(
                "--as worksheet --key",
                "--as worksheet -",
                "--as worksheet --size 9",
                "--as article",
                "--as tikz --pair -",
                "--count 3 -",
                "--topics rays -",
                "--lesson -",
                "--depth idea -",
                "--as tikz --digits 9 -",
                "--digits 18 -",
                "--as worksheet --topics rays --relation transpose",
                "--as worksheet --seed 1 --lesson --key",
                "--curves -",
                "--as svg --radians -",
                "--as svg --curves --relation transpose -",
                "--as svg --title x -",
                "--as csv --sweep u=0:1 -")) {
            var refusal = run("1 2\n0 1\n", ("export " + line).split(" ", -1));
            assertThat(refusal.status()).as(line).isEqualTo(2);
            assertThat(refusal.out()).isEmpty();
        }
    }
}
