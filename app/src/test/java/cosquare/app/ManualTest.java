package cosquare.app;

import static org.assertj.core.api.Assertions.assertThat;

import cosquare.app.cli.CommandLine;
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
import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the console examples of the README and the manual, page by page. Each line under a command must be in what it prints. */
class ManualTest {
    private static final Pattern EXAMPLE = Pattern.compile("(?s)```console\n(.*?)```");
    private static final Pattern WORD = Pattern.compile("#.*|'([^']*)'|\"([^\"]*)\"|(\\S+)");

    @TempDir
    Path folder;

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
            List<Path> pages = new ArrayList<>();
            for (Path page : Stream.concat(Stream.of(Path.of("../README.md")), docs.sorted())
                    .toList()) {
                if (page.toString().endsWith(".md")) {
                    pages.add(page);
                }
            }
            return pages;
        }
    }

    static List<Path> pagesWithExamples() throws IOException {
        List<Path> found = new ArrayList<>();
        for (Path page : pages()) {
            if (EXAMPLE.matcher(Files.readString(page)).find()) {
                found.add(page);
            }
        }
        return found;
    }

    @ParameterizedTest
    @MethodSource("pagesWithExamples")
    void theExamplesRun(Path page) throws IOException {
        String printed = "";
        for (String line : EXAMPLE.matcher(Files.readString(page))
                .results()
                .flatMap(found -> found.group(1).lines())
                .toList()) {
            if (line.startsWith("$ ")) {
                printed = pipeline(line.substring(2).replace("java -jar app/target/cosquare.jar", "cosquare"));
            } else {
                assertThat(printed).contains(line.strip());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theLinksLeadSomewhere(Path page) throws IOException {
        for (MatchResult link : Pattern.compile("]\\(([\\w./-]*)(?:#([\\w-]+))?\\)")
                .matcher(Files.readString(page).replaceAll("`[^`]*`", ""))
                .results()
                .toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(Files.readAllLines(target).stream()
                                .filter(line -> line.startsWith("#"))
                                .map(heading -> heading.replaceAll("[^\\w -]", "")
                                        .strip()
                                        .replace(' ', '-')
                                        .toLowerCase(Locale.ROOT)))
                        .contains(link.group(2));
            }
        }
    }

    /** Commands joined by |, perhaps with a last > FILE. */
    private String pipeline(String line) throws IOException {
        String piped = "";
        List<String> words = new ArrayList<>();
        for (MatchResult word : WORD.matcher(line)
                .results()
                .filter(found -> !found.group().startsWith("#"))
                .toList()) {
            if (word.group().matches("[|>]")) {
                piped = run(words, piped);
                words = new ArrayList<>(word.group().equals(">") ? List.of(">") : List.of());
            } else {
                words.add(IntStream.rangeClosed(1, 3)
                        .mapToObj(word::group)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElseThrow());
            }
        }
        return run(words, piped);
    }

    private String run(List<String> words, String input) throws IOException {
        if (words.get(0).equals("echo")) {
            return words.get(1) + "\n";
        }
        if (words.get(0).equals(">")) {
            Files.writeString(folder.resolve(words.get(1)), input);
            return "";
        }
        assertThat(words.get(0)).isEqualTo("cosquare");
        int into = words.indexOf("--into") + 1;
        String[] arguments = IntStream.range(1, words.size())
                .mapToObj(k -> k == into || words.get(k).matches("\\w+\\.[a-z]+")
                        ? folder.resolve(words.get(k)).toString()
                        : words.get(k))
                .toArray(String[]::new);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StringWriter err = new StringWriter();
        int status = CommandLine.run(
                arguments,
                new CommandLine.Streams(
                        new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), out, new PrintWriter(err)),
                file -> 2);
        assertThat(status).as("%s: %s", words, err).isZero();
        if (into > 0) {
            assertThat(folder.resolve(words.get(into))).isNotEmptyDirectory();
        } else {
            assertThat(out.toString(StandardCharsets.UTF_8)).isNotBlank();
        }
        return out.toString(StandardCharsets.UTF_8);
    }
}
