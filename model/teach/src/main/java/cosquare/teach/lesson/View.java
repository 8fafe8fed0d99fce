package cosquare.teach.lesson;

import cosquare.scene.figure.Framing;
import cosquare.teach.tell.Depth;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * How a page is being looked at. A change of view is saved, but it is no edit, and is not undone.
 *
 * @param framing empty while the plane is fitted to the answer
 * @param layers the names of the layers that are switched on
 * @param charted the letters of the chart that the user chose, if any
 * @param depth empty for the one that the user last chose
 * @param paused whether the derivation shows although the page has moves of the user's
 */
public record View(
        boolean logarithmic,
        Optional<Framing> framing,
        Set<String> layers,
        List<String> charted,
        Optional<Depth> depth,
        Bookmark place,
        boolean paused) {
    public static final View FRESH =
            new View(false, Optional.empty(), Set.of(), List.of(), Optional.empty(), Bookmark.Edge.END, false);

    public View {
        layers = Set.copyOf(layers);
        charted = List.copyOf(charted);
    }

    /** A framing means nothing on the other scale, so the plane is fitted. */
    public View withLogarithmic(boolean other) {
        return new View(other, Optional.empty(), layers, charted, depth, place, paused);
    }

    public View framed(Optional<Framing> other) {
        return new View(logarithmic, other, layers, charted, depth, place, paused);
    }

    public View withLayer(String name, boolean on) {
        Set<String> changed = new HashSet<>(layers);
        if (on) {
            changed.add(name);
        } else {
            changed.remove(name);
        }
        return new View(logarithmic, framing, changed, charted, depth, place, paused);
    }

    public View charting(List<String> letters) {
        return new View(logarithmic, framing, layers, letters, depth, place, paused);
    }

    public View told(Depth other) {
        return new View(logarithmic, framing, layers, charted, Optional.of(other), place, paused);
    }

    public View withPaused(boolean other) {
        return new View(logarithmic, framing, layers, charted, depth, place, other);
    }

    public View at(Bookmark other) {
        return new View(logarithmic, framing, layers, charted, depth, other, paused);
    }
}
