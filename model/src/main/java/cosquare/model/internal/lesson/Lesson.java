package cosquare.model.internal.lesson;

import cosquare.model.internal.entry.Entries;
import cosquare.model.internal.explore.Parameter;
import cosquare.model.internal.figure.Pixel;
import cosquare.model.internal.figure.Viewport;
import cosquare.model.internal.form.Options;
import cosquare.model.internal.tell.Depth;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An ordered list of matrices, each with all that is needed to show it again.
 *
 * @param current the index of the one that was showing
 */
public record Lesson(List<Item> items, int current) {
    public Lesson {
        items = List.copyOf(items);
        Objects.checkIndex(current, items.size());
    }

    /**
     * One matrix of a lesson.
     *
     * @param title plain text, as is the note
     * @param entries as typed, with the letters of parameters and any mistakes
     * @param depth empty for the one that the user last chose
     */
    public record Item(
            String title,
            String note,
            Entries entries,
            Map<String, Parameter> parameters,
            Options options,
            View view,
            Optional<Depth> depth,
            Place place) {
        public Item {
            parameters = Map.copyOf(parameters);
        }

        /** A matrix with no words, fitted, and at the end of its derivation. */
        public static Item of(Entries entries, Options options) {
            return new Item("", "", entries, Map.of(), options, View.FITTED, Optional.empty(), Place.Edge.END);
        }

        public Item titled(String otherTitle, String otherNote) {
            return new Item(otherTitle, otherNote, entries, parameters, options, view, depth, place);
        }

        public Item asking(Entries otherEntries, Map<String, Parameter> otherParameters, Options otherOptions) {
            return new Item(title, note, otherEntries, otherParameters, otherOptions, view, depth, place);
        }

        public Item showing(View otherView, Optional<Depth> otherDepth, Place otherPlace) {
            return new Item(title, note, entries, parameters, options, otherView, otherDepth, otherPlace);
        }
    }

    /**
     * How the plane is looked at.
     *
     * @param region null if it is fitted to the answer
     * @param layers the names of the layers that are switched on
     */
    public record View(boolean logarithmic, @Nullable Region region, List<String> layers) {
        public static final View FITTED = new View(false, null, List.of());

        public View {
            layers = List.copyOf(layers);
        }
    }

    /** The centre of the picture and half its shorter side, in radii of the unit circle, so for a window of any size. */
    public record Region(double x, double y, double radius) {
        public static Region of(Viewport view) {
            Pixel centre = view.page().centre();
            return new Region(
                    (centre.x() - view.origin().x()) / view.scale(),
                    (view.origin().y() - centre.y()) / view.scale(),
                    Math.max(1, Math.min(view.width(), view.height())) / 2 / view.scale());
        }

        /** This region on the page of another view. */
        public Viewport on(Viewport view) {
            double wanted = Math.min(view.width(), view.height()) / 2 / radius;
            double scale = view.zoomed(wanted / view.scale(), view.origin()).scale();
            Pixel centre = view.page().centre();
            Pixel origin = new Pixel(centre.x() - x * scale, centre.y() + y * scale);
            return new Viewport(view.width(), view.height(), origin, scale, view.logSlope());
        }
    }
}
