package cosquare.app.cli;

import com.google.gson.stream.JsonWriter;
import cosquare.export.data.Json;
import cosquare.export.data.Report;
import cosquare.solve.form.Options;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to print an answer, and the printing of answers and refusals. */
final class Output {
    private static final int TEXT_DIGITS = 6;

    enum Format {
        TEXT,
        JSON
    }

    @FunctionalInterface
    interface JsonMembers {
        void write(Json json) throws IOException;
    }

    /** An answer in both formats, with its exit status. */
    record Printable(int status, JsonMembers json, Consumer<Report> text) {}

    @Option(
            names = "--format",
            paramLabel = "text|json",
            description = "Text for people (the default), or one line of JSON for each input.")
    private Format format = Format.TEXT;

    @Option(
            names = "--digits",
            paramLabel = "N",
            description = "Significant digits; by default 17 in JSON and 6 in text.")
    private @Nullable Integer digits;

    int digits() {

        return digits == null ? Options.DEFAULT_DIGITS : Options.checkedDigits(digits);
    }

    boolean isText() {
        return format == Format.TEXT;
    }

    /** What an answer is about: a file, and perhaps one page of it, counted from 1. */
    record Heading(
            @Nullable String file,
            @Nullable Integer page,
            @Nullable String title) {
        static final Heading NONE = new Heading(null, null, null);

        static Heading of(String file) {
            return new Heading(file, null, null);
        }

        String place() {
            return page == null ? String.valueOf(file) : file + ", page " + page;
        }
    }

    /** Prints the answer or the reason why there is none, and returns the exit status. */
    int print(Heading label, CommandLine.Streams streams, Supplier<Printable> work) {
        try {
            Printable answer = work.get();
            if (isText()) {
                Report report = new Report(digits == null ? TEXT_DIGITS : digits);
                answer.text.accept(report);
                streams.out().print(report);
            } else {
                line(label, streams, answer.json, null);
            }
            return answer.status;
        } catch (RuntimeException | OutOfMemoryError problem) {
            String message = CommandLine.describe(problem);
            streams.out().flush();
            streams.err().println(label.file == null ? message : label.place() + ": " + message);
            if (!isText()) {
                line(label, streams, json -> {}, message);
            }
            return CommandLine.status(problem);
        } finally {
            streams.out().flush();
        }
    }

    private void line(Heading label, CommandLine.Streams streams, JsonMembers members, @Nullable String error) {
        try {
            // The buffer holds back the start of an answer that fails while it is written.
            JsonWriter writer = new JsonWriter(new BufferedWriter(streams.out(), 1 << 16));
            writer.setSerializeNulls(false);
            writer.beginObject()
                    .name("file")
                    .value(label.file)
                    .name("page")
                    .value(label.page)
                    .name("title")
                    .value(label.title)
                    .name("error")
                    .value(error);
            members.write(new Json(writer, digits()));
            writer.endObject().flush();
            streams.out().println();
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }
}
