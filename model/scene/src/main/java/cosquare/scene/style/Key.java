package cosquare.scene.style;

import java.util.Arrays;
import java.util.stream.Collectors;

/**
 * The identity of a part of a formula or of a picture. Parts with one key are the same thing: they light up together, and
 * between two frames one moves to the place of the other.
 */
public record Key(String name) {
    /** A thing of some kind, at these places. */
    public static Key of(String kind, int... places) {
        return new Key(
                kind + Arrays.stream(places).mapToObj(place -> "-" + place).collect(Collectors.joining()));
    }
}
