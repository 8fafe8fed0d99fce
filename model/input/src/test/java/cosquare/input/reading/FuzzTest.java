package cosquare.input.reading;

import static org.assertj.core.api.Assertions.assertThat;

import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.input.entry.Limits;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Mutations of the samples. For a long run, set the property fuzz.inputs, and fuzz.seed for other inputs. */
class FuzzTest {
    private static final int INPUTS = Integer.getInteger("fuzz.inputs", 10_000);
    private static final long SEED = Long.getLong("fuzz.seed", 1);
    private static final int LONGEST_MESSAGE = 1000;
    private static final String NOISE =
            "0123456789.,;:|&+-*/^=()[]{}<>\\\"'%#$@~`! \t\n\n\nieEjIAx_√π½⎢─⊕⊗²₁λ\uE000\uF8EB\uD835";
    private static final Pattern JAVA =
            Pattern.compile("Exception|java\\.|cosquare\\.|Optional\\[|out of bounds|-Xss|\\bnull\\b(?! stands)");

    /** Samples with digits that rightly do nothing: in A^0, in a name, in another variable, or in text past the notes that are listed. */
    private static final Set<String> IDLE_DIGITS = Set.of(
            "a system that is solved",
            "power zero",
            "Macaulay2 session",
            "Octave saved integers",
            "used afterwards",
            "typeset question");

    private static String mutated(Random random) {
        StringBuilder text = new StringBuilder(any(random));
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            int end = Math.min(text.length(), at + random.nextInt(random.nextBoolean() ? 2 : 12));
            String other = any(random);
            int from = random.nextInt(other.length());
            text.replace(
                    at,
                    end,
                    switch (random.nextInt(8)) {
                        case 0, 1 -> "";
                        case 2 -> other.substring(from, Math.min(other.length(), from + random.nextInt(30)));
                        case 3 -> text.substring(at, end).repeat(random.nextInt(20) > 0 ? 2 : 300);
                        case 4 -> random.nextInt(4) > 0 ? Integer.toString(random.nextInt(12)) : other;
                        default -> String.valueOf(NOISE.charAt(random.nextInt(NOISE.length())));
                    });
        }
        return text.toString();
    }

    private static String any(Random random) {
        return TextSample.ALL.get(random.nextInt(TextSample.ALL.size())).text();
    }

    private static byte[] mutatedFile(Random random) {
        byte[] file = TextSample.resource(
                "written/" + WrittenFilesTest.SAME_MATRIX.get(random.nextInt(WrittenFilesTest.SAME_MATRIX.size())));
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            file[random.nextInt(file.length)] = (byte) (random.nextBoolean() ? random.nextInt(16) : random.nextInt());
        }
        return random.nextInt(8) > 0 ? file : Arrays.copyOf(file, random.nextInt(file.length));
    }

    /** What is wrong with the outcome, unless it is a sound matrix or a message of our own. */
    private static Optional<String> fault(Supplier<Reading> reader) {
        try {
            Entries entries = reader.get().entries();
            return entries.order() <= Limits.ORDER && entries.problems().isEmpty()
                    ? Optional.empty()
                    : Optional.of("a bad matrix");
        } catch (Refusal e) {
            String message = String.valueOf(e.getMessage());
            boolean clear = message.endsWith(".")
                    && message.length() < LONGEST_MESSAGE
                    && !JAVA.matcher(message).find();
            return clear ? Optional.empty() : Optional.of(message);
        } catch (RuntimeException | StackOverflowError e) {
            return Optional.of(e + " at "
                    + Stream.of(e.getStackTrace())
                            .filter(frame -> frame.getClassName().startsWith("cosquare"))
                            .findFirst());
        }
    }

    @Test
    void everyInputGivesAMatrixOrAMessage() {
        Map<String, String> faults = new TreeMap<>();
        Random random = new Random(SEED);
        for (int k = 0; k < INPUTS; k++) {
            if (k % 10 > 0) {
                String text = mutated(random);
                fault(() -> MatrixReader.read(text)).ifPresent(fault -> faults.putIfAbsent(fault, text));
            } else {
                byte[] file = mutatedFile(random);
                fault(() -> MatrixReader.read(new ByteArrayInputStream(file), null))
                        .ifPresent(fault ->
                                faults.putIfAbsent(fault, HexFormat.of().formatHex(file)));
            }
        }
        assertThat(faults).as("seed %d", SEED).isEmpty();
    }

    /** A digit that changes nothing was dropped in silence. */
    @Test
    void everyDigitChangesTheMatrixOrANoteOrIsRefused() {
        List<String> silent = new ArrayList<>();
        for (TextSample sample : TextSample.ALL.stream()
                .filter(sample -> !sample.isRefused() && !IDLE_DIGITS.contains(sample.name()))
                .toList()) {
            String text = sample.text();
            String outcome = TextSample.outcomeOf(text);
            for (int at = 0; at < text.length(); at++) {
                char digit = text.charAt(at);
                if (digit >= '0' && digit <= '9' && !isAbridged(text, at, outcome)) {
                    String changed =
                            text.substring(0, at) + (char) ('0' + (digit - '0' + 3) % 10) + text.substring(at + 1);
                    if (TextSample.outcomeOf(changed).equals(outcome)) {
                        silent.add(sample + ": "
                                + text.substring(Math.max(0, at - 12), at + 1).replace('\n', ' '));
                    }
                }
            }
        }
        assertThat(silent).isEmpty();
    }

    /** Whether a note quotes the start of the digit's line, and leaves out the rest. */
    private static boolean isAbridged(String text, int at, String outcome) {
        String quoted = Entry.abridged(text.substring(text.lastIndexOf('\n', at) + 1)
                .lines()
                .findFirst()
                .orElseThrow());
        return quoted.endsWith("…") && outcome.contains(quoted);
    }
}
