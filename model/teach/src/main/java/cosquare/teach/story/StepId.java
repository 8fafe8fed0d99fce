package cosquare.teach.story;

import java.util.Arrays;
import java.util.stream.Collectors;

/**
 * Names a step by its meaning, so that a saved lesson finds it after a rewording. These names are in users' files.
 *
 * @param name a topic, then any numbers that say where, counted from 1: "sign/2/1"
 */
public record StepId(String name) {
    /** {@code places} are counted from 0. */
    public static StepId of(String topic, int... places) {
        return new StepId(topic
                + Arrays.stream(places).mapToObj(place -> "/" + (place + 1)).collect(Collectors.joining()));
    }

    public String topic() {
        return name.split("/", 2)[0];
    }
}
