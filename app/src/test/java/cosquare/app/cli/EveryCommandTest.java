package cosquare.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every command, in each of its formats, on a planted form with each kind of block, exact and rounded. */
class EveryCommandTest {
    private static final Map<String, List<String>> FORMS = Map.of(
            "star",
                    List.of(
                            "J1",
                            "J2",
                            "J3, J1",
                            "Delta1(1)",
                            "Delta2(-i)",
                            "Delta1(-1), Delta1(1), Delta3(1)",
                            "H2(1+i)",
                            "H4(2)",
                            "Delta1(i), H2(3), J2"),
            "transpose",
                    List.of(
                            "J1",
                            "J2, J3",
                            "Gamma1",
                            "Gamma2",
                            "Gamma3, Gamma1",
                            "H2(-1)",
                            "H4(1)",
                            "H2(i)",
                            "Gamma2, H2(3), J1"));

    private static final List<String> COMMANDS = List.of(
            "form --classes --steps --depth idea",
            "form --steps --depth paper",
            "form --steps --depth hand",
            "compare FILE",
            "pair");

    private static final List<String> EXPORTS = List.of(
            "snippet",
            "article --depth idea",
            "beamer",
            "article --depth hand",
            "tikz",
            "svg",
            "article FILE",
            "beamer --pair");

    @TempDir
    Path folder;

    @Test
    void noneFails() throws IOException {
        Path file = folder.resolve("a.txt");
        for (Map.Entry<String, List<String>> relation : FORMS.entrySet()) {
            for (String blocks : relation.getValue()) {
                CommandLineTest.Run planted = CommandLineTest.run(
                        "", "random", "--relation", relation.getKey(), "--blocks", blocks, "--seed", "7");
                Files.writeString(file, planted.out());
                List<String> lines = Stream.concat(
                                COMMANDS.stream().flatMap(command -> Stream.of(command, command + " --format json")),
                                EXPORTS.stream().map(kind -> "export --as " + kind))
                        .toList();
                for (String line : lines) {
                    for (String arithmetic : List.of("exact", "floating")) {
                        String[] arguments = Stream.of((line + " --relation " + relation.getKey() + " --arithmetic "
                                                + arithmetic + " FILE")
                                        .split(" "))
                                .map(word -> word.equals("FILE") ? file.toString() : word)
                                .toArray(String[]::new);
                        CommandLineTest.Run run = CommandLineTest.run("", arguments);
                        assertThat(run.status())
                                .as("%s, %s, on %s: %s", line, arithmetic, blocks, run.err())
                                .isZero();
                        assertThat(run.out()).isNotBlank().doesNotContain("‹", "NaN");
                    }
                }
            }
        }
    }
}
