package cosquare.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandLineTest {
    private static final String EXAMPLE_7 = "1 2\n0 1\n";

    @TempDir
    Path folder;

    record Run(int status, String out, String err) {
        List<JsonObject> json() {
            return out.lines()
                    .map(line -> JsonParser.parseString(line).getAsJsonObject())
                    .toList();
        }
    }

    static Run run(String input, String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StringWriter err = new StringWriter();
        var streams = new CommandLine.Streams(
                new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), out, new PrintWriter(err));
        return new Run(
                CommandLine.run(arguments, streams, file -> 42), out.toString(StandardCharsets.UTF_8), err.toString());
    }

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    @Test
    void textIsForPeople() {
        Run run = run(EXAMPLE_7, "form", "--steps", "--classes", "-");
        assertThat(run.status).isZero();
        assertThat(run.out).contains("S*AS = −iΔ₂", "270°", "Proved", "The sign is −1", "A single block: yes");
    }

    @Test
    void aLessonIsAnsweredPageByPageWithItsOwnOptions() throws IOException {
        String lesson = file("talk.cosquare", """
   {"format": "cosquare", "version": 2, "pages": [
     {"title": "Shear", "relation": "transpose", "entries": [["1", "t"], ["0", "1"]],
      "parameters": [{"name": "t", "value": "2", "from": "0", "to": "4"}]},
     {"title": "Slip", "relation": "star", "entries": [["1+"]]},
     {"kind": "comparison", "relation": "star", "entries": [[1]], "second": {"entries": [[-1]]}},
     {"kind": "pair", "relation": "star", "entries": [[1]], "second": {"entries": [[1]]}}]}
   """);
        Run run = run("", "form", "--format", "json", lesson);
        assertThat(run.json())
                .extracting(page -> page.get("title").getAsString())
                .containsExactly("Shear", "Slip", "", "");
        assertThat(run.json().get(0).get("blocks").toString()).contains("Gamma");
        assertThat(run.json().get(2).get("equivalent").getAsBoolean()).isFalse();
        assertThat(run.json().get(3).keySet()).contains("first", "second");
        assertThat(run.status).isEqualTo(2);
        assertThat(run.err).contains("page 2: Row 1, column 1");
        Run text = run("", "form", "--gamma", lesson);
        assertThat(text.out).contains("page 1: Shear", "Γ₂", "page 4");
        assertThat(text.err).contains("not used");
    }

    @Test
    void jsonKeepsItsContract() {
        JsonObject answer =
                run(EXAMPLE_7, "form", "--format", "json", "-").json().get(0);
        assertThat(answer.keySet()).contains("file", "relation", "certainty", "matrix", "blocks", "transform");
        assertThat(answer.get("blocks")).hasToString("[{\"kind\":\"Delta\",\"size\":2,\"parameter\":[\"0\",\"-1\"]}]");
        assertThat(answer.get("certainty").getAsString()).isEqualTo("proved");
    }

    /** The slow ones come first, so that later ones are solved before them. One is too large to share the heap. */
    @Test
    void manyFilesPrintWhatEachWouldAloneInTheirOrder() throws IOException {
        List<String> files = new ArrayList<>();
        for (int n : new int[] {14, 9, 2, 260, 1, 5, 3, 2}) {
            files.add(file(
                    files.size() + ".txt",
                    n > 256 ? "eye(" + n + ")" : run("", "random", "--family=dense", "--size=" + n, "--seed=1").out));
            files.add(file(files.size() + ".txt", n % 2 == 0 ? "Exercise " + n + "\n1 2\n0 1" : "1 2\n3 " + n + "+"));
        }
        StringBuilder out = new StringBuilder();
        StringBuilder err = new StringBuilder();
        for (String file : files) {
            Run alone = run("", "form", "--format", "json", file);
            out.append(alone.out);
            err.append(alone.err);
        }

        Run together = run(
                "",
                Stream.concat(Stream.of("form", "--format", "json"), files.stream())
                        .toArray(String[]::new));

        assertThat(together.json())
                .filteredOn(answer -> answer.has("transform"))
                .hasSize(12);
        assertThat(together.err).contains("Exercise 14", "Row 2, column 2");
        assertThat(together).isEqualTo(new Run(2, out.toString(), err.toString()));
    }

    @Test
    void aBadFileIsPlacedAndDoesNotStopTheNext() throws IOException {
        Run run = run("", "form", "--format", "json", file("bad.txt", "1 2\n3 4+\n"), file("good.txt", "1"));
        assertThat(run.status).isEqualTo(2);
        assertThat(run.json().get(0).get("error").getAsString()).contains("Row 2, column 2");
        assertThat(run.json().get(1).has("blocks")).isTrue();
        assertThat(run.err).contains("bad.txt: Row 2, column 2");
    }

    @Test
    void comparisonsAnswerWithTheirStatus() throws IOException {
        assertThat(run(EXAMPLE_7, "compare", "-", file("b.txt", "0 1\n-1 1")).status)
                .isZero();
        Run different = run(EXAMPLE_7, "compare", "--format", "json", "-", file("c.txt", "-1 -2\n0 -1"));
        assertThat(different.status).isEqualTo(1);
        assertThat(different.json().get(0).get("invariant").getAsString()).isEqualTo("sign");
    }

    @Test
    void pairsAndParameters() throws IOException {
        assertThat(run("2", "pair", "-", file("k.txt", "6")).out).contains("c = 3");
        assertThat(run("1 t\n0 1", "form", "--set", "t=2", "-").out).contains("−iΔ₂");
    }

    @Test
    void aPlantedExerciseReadsBackWithItsAnswer() {
        Run exercise = run("", "random", "--blocks", "Delta2(-i), J1", "--seed", "7");
        assertThat(run("", "random", "--blocks", "Delta2(-i), J1", "--seed", "7"))
                .isEqualTo(exercise);
        assertThat(run(exercise.out, "form", "-").out).contains("−iΔ₂ ⊕ J₁(0)");
    }

    @Test
    void badOptionsAreRefusedAndNoCommandOpensTheWindow() {
        assertThat(run("1", "form", "--digits", "0", "-").status).isEqualTo(2);
        assertThat(run("1", "form", "--tolerance", "-1", "-").status).isEqualTo(2);
        assertThat(run("1", "form", "--relation", "sideways", "-").status).isEqualTo(2);
        assertThat(run("", "--help").out).contains("form", "compare", "pair", "export", "random");
        assertThat(run("", "matrix.txt").status).isEqualTo(42);
    }

    @Test
    void aLessonAndAMistypedCommandAreNamedAsSuch() throws IOException {
        assertThat(run("", "pair", file("talk.cosquare", "{}")).err).contains("This is a lesson");
        assertThat(run("", "from", file("a.txt", "1")).err).startsWith("from is not a command");
    }

    @Test
    void aQuadraticFormGetsItsSquaresAndTheStepsThatCompleteThem() {
        String conic = "2x^2 + 2xy - y^2";
        assertThat(run(conic, "form", "--real", "-").out)
                .contains("q = 2(x + ", "(1, 1, 0)", "indefinite", "hyperbola", "Sylvester");
        JsonObject answer = run(conic, "form", "--real", "--steps", "--depth=idea", "--format=json", "-")
                .json()
                .get(0);
        assertThat(answer.get("squares"))
                .isEqualTo(JsonParser.parseString(
                        "[{coefficient: '2', form: ['1', '1/2']}, {coefficient: '-3/2', form: ['0', '1']}]"));
        assertThat(answer.get("inertia")).isEqualTo(JsonParser.parseString("{positive: 1, negative: 1, zero: 0}"));
        assertThat(answer.get("steps").toString()).contains("square/1");
        assertThat(run(EXAMPLE_7, "form", "--real", "--steps", "-").err).contains("only for a symmetric matrix");
        assertThat(run(EXAMPLE_7, "form", "--real", "--format=json", "-")
                        .json()
                        .get(0)
                        .keySet())
                .doesNotContain("inertia", "squares");
    }
}
