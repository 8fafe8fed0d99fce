package cosquare.teach.lesson;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Entry;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads JSON strictly, one value at a time, and says where a value is not what the format has there. */
final class JsonCursor {
    /** Reads the value of one key, or one element. */
    @FunctionalInterface
    interface MemberReader {
        void read(String key) throws IOException;
    }

    @FunctionalInterface
    interface ValueReader<T> {
        T read() throws IOException;
    }

    private static final Pattern LINE = Pattern.compile("at line (\\d+)");

    final JsonReader json;

    JsonCursor(Reader in) {
        json = new JsonReader(in);
        json.setStrictness(Strictness.STRICT);
    }

    Refusal damaged(String reason) {
        Matcher line = LINE.matcher(json.toString());
        return new Refusal(
                "The lesson is damaged" + (line.find() ? " at line " + line.group(1) : "") + ": " + reason + ".");
    }

    /** A misspelled key is not passed over, since the default in its place could change an answer. */
    Refusal unknown(String key) {
        return damaged("“" + Entry.abridged(key) + "” means nothing here");
    }

    <T> T required(@Nullable T value, String key) {
        if (value == null) {
            throw damaged("“" + key + "” is missing");
        }
        return value;
    }

    private void expect(JsonToken token, String what) throws IOException {
        if (json.peek() != token) {
            throw damaged("there should be " + what);
        }
    }

    void object(MemberReader member) throws IOException {
        expect(JsonToken.BEGIN_OBJECT, "an object in braces");
        Set<String> seen = new HashSet<>();
        json.beginObject();
        while (json.hasNext()) {
            String key = json.nextName();
            if (!seen.add(key)) {
                throw damaged("“" + Entry.abridged(key) + "” is given twice");
            }
            member.read(key);
        }
        json.endObject();
    }

    <T> List<T> list(int most, ValueReader<T> element) throws IOException {
        expect(JsonToken.BEGIN_ARRAY, "a list in square brackets");
        List<T> list = new ArrayList<>();
        json.beginArray();
        while (json.hasNext()) {
            if (list.size() == most) {
                throw damaged("a list is longer than its limit of " + most);
            }
            list.add(element.read());
        }
        json.endArray();
        return list;
    }

    String text() throws IOException {
        expect(JsonToken.STRING, "text in quotes");
        return json.nextString();
    }

    boolean flag() throws IOException {
        expect(JsonToken.BOOLEAN, "true or false");
        return json.nextBoolean();
    }

    double number() throws IOException {
        expect(JsonToken.NUMBER, "a number");
        double number = Double.parseDouble(json.nextString());
        if (Double.isInfinite(number)) {
            throw damaged("a number is too large");
        }
        return number;
    }

    int integer(int least) throws IOException {
        double number = number();
        if (number != Math.rint(number) || number < least) {
            throw damaged("there should be a whole number, " + least + " or more");
        }
        return (int) number;
    }

    <T> T word(Map<String, T> words) throws IOException {
        T value = words.get(text());
        if (value == null) {
            throw damaged("there should be one of the words " + String.join(", ", new TreeSet<>(words.keySet())));
        }
        return value;
    }
}
