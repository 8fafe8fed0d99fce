package cosquare.input.reading;

import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Entries;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A text from the test resources, with its matrix, or with "!" and a part of the message that refuses it. */
record TextSample(String name, String outcome, String text) {
    static final List<TextSample> ALL = Stream.of("spellings.txt", "surroundings.txt", "expressions.txt", "pastes.txt")
            .map(file -> new String(resource(file), StandardCharsets.UTF_8).replace("\r", ""))
            .flatMap(text -> Arrays.stream(text.split("\n=== ")).skip(1))
            .map(section -> section.split(" -> |\n", 3))
            .map(parts -> new TextSample(parts[0], parts[1], parts[2]))
            .toList();

    static byte[] resource(String name) {
        try (InputStream stream = TextSample.class.getResourceAsStream(name)) {
            return stream.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What the reader makes of any text: its entries and notes, or the message that refuses it. */
    static String outcomeOf(String text) {
        try {
            Reading reading = MatrixReader.read(text);
            return reading.entries().texts() + " " + reading.notes();
        } catch (Refusal refusal) {
            return String.valueOf(refusal.getMessage());
        }
    }

    boolean isRefused() {
        return outcome.startsWith("!");
    }

    Entries expected() {
        return Entries.of(Arrays.stream(outcome.split("; "))
                .map(row -> List.of(row.split(" ")))
                .toList());
    }

    @Override
    public String toString() {
        return name;
    }
}
