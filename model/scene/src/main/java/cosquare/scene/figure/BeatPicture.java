package cosquare.scene.figure;

import cosquare.scene.style.Ink;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * All that is on show while a beat is said: some pictures, of which the first is the largest. As the beat begins, each takes
 * the place of the picture of its kind in the beat before, and the others fade out or in.
 *
 * @param parts among which {@link #PLANE} keeps the place of the plane
 * @param before those of the beat before
 * @param plane what is drawn in that place; blank for a window, which lays a plane of its own there
 */
public record BeatPicture(List<Picture> parts, List<Picture> before, Picture plane) implements Picture {
    public static final Picture PLANE = new Picture() {
        @Override
        public Drawing draw(Space space, double progress) {
            return space.drawing(List.of());
        }

        @Override
        public double usualHeight(Space space) {
            return 0.85 * space.width();
        }
    };

    /** The part of a beat that the pictures take to reach their places. */
    private static final double ARRIVAL = 0.2;

    /** In pixels at the normal zoom: for a picture that asks for no height, and the least that the plane is left. */
    private static final double USUAL_HEIGHT = 220;

    /** In a space that is so much wider than tall, the others stand beside the first. */
    private static final double WIDE = 1.45;

    private static final double MOST_GROWTH = 1.4;

    /** A picture as it stands at some progress of the beat. */
    public record Placed(Picture picture, Rect box, double opacity, double progress) {
        /** With room to spare, its type is larger. */
        private Space space(Space whole) {
            Space own = whole.resized(box.width(), box.height());
            double spare = picture.equals(PLANE) ? 1 : box.height() / height(picture, own);
            return own.zoomed(Math.max(1, Math.min(spare, MOST_GROWTH)));
        }
    }

    /** A picture that has made its move in an earlier beat. */
    public record Ended(Picture picture) implements Picture {
        @Override
        public Drawing draw(Space space, double progress) {
            return picture.draw(space, 1);
        }

        @Override
        public Optional<Look> at(Space space, double progress, Pixel pointer) {
            return picture.at(space, 1, pointer);
        }

        @Override
        public double usualHeight(Space space) {
            return picture.usualHeight(space);
        }

        @Override
        public String description() {
            return picture.description();
        }
    }

    public static BeatPicture of(List<Picture> parts) {
        return new BeatPicture(parts, parts, BLANK);
    }

    public BeatPicture after(BeatPicture earlier) {
        return new BeatPicture(parts, earlier.parts, plane);
    }

    public BeatPicture with(Picture shown) {
        return new BeatPicture(parts, before, shown);
    }

    /** Where the plane is, if it is on show. */
    public Optional<Placed> planeIn(Space space, double progress) {
        return placed(space, progress).stream()
                .filter(part -> part.picture.equals(PLANE))
                .findFirst();
    }

    @Override
    public Drawing draw(Space space, double progress) {
        return space.drawing(placed(space, progress).stream()
                .map(part -> part.space(space)
                        .inset(drawn(part.picture), part.box, part.progress, Look.of(Ink.PAPER, part.opacity)))
                .toList());
    }

    @Override
    public Optional<Look> at(Space space, double progress, Pixel pointer) {
        return placed(space, progress).stream()
                .filter(part -> part.opacity > 0.5 && part.box.contains(pointer))
                .findFirst()
                .flatMap(part -> drawn(part.picture)
                        .at(
                                part.space(space),
                                part.progress,
                                new Pixel(pointer.x() - part.box.x(), pointer.y() - part.box.y())));
    }

    @Override
    public double usualHeight(Space space) {
        return Arrays.stream(heights(parts, space)).sum();
    }

    @Override
    public String description() {
        return parts.stream()
                .map(part -> drawn(part).description())
                .collect(Collectors.joining(" "))
                .strip();
    }

    private Picture drawn(Picture part) {
        return part.equals(PLANE) ? plane : part;
    }

    private List<Placed> placed(Space space, double progress) {
        double way = Motion.between(progress, 0, ARRIVAL);
        double own = Motion.clamp((progress - ARRIVAL / 2) / (1 - ARRIVAL / 2));
        List<Placed> leaving = new ArrayList<>(way < 1 ? arranged(before, space) : List.of());
        List<Placed> placed = new ArrayList<>();
        for (Placed part : arranged(parts, space)) {
            Optional<Placed> like = leaving.stream()
                    .filter(old -> kind(old.picture) == kind(part.picture))
                    .findFirst();
            like.ifPresent(leaving::remove);
            Rect box = like.map(old -> old.box.towards(part.box, way)).orElse(part.box);
            boolean isPlane = part.picture.equals(PLANE);
            // The two opacities add up to more than 1, so that what both pictures show does not blink.
            like.filter(old -> !isPlane).ifPresent(old -> placed.add(new Placed(old.picture, box, 1 - way * way, 1)));
            double shown = like.isEmpty() ? way : isPlane ? 1 : way * (2 - way);
            placed.add(new Placed(part.picture, box, shown, isPlane ? progress : own));
        }
        leaving.forEach(
                old -> placed.add(0, new Placed(old.picture, old.box, 1 - way, old.picture.equals(PLANE) ? 0 : 1)));
        return placed;
    }

    private static Class<?> kind(Picture picture) {
        return (picture instanceof Ended ended ? ended.picture : picture).getClass();
    }

    /** The last pictures are left out sooner than squeeze the plane. */
    private static List<Placed> arranged(List<Picture> pictures, Space space) {
        if (pictures.size() > 1 && space.width() > WIDE * space.height()) {
            double half = Math.floor(0.54 * space.width());
            List<Placed> both = stacked(pictures.subList(0, 1), space.resized(half, space.height()), 0);
            both.addAll(stacked(
                    pictures.subList(1, pictures.size()), space.resized(space.width() - half, space.height()), half));
            return both;
        }
        List<Placed> column = stacked(pictures, space, 0);
        boolean squeezed = pictures.size() > 1
                && pictures.get(0).equals(PLANE)
                && column.get(0).box.height() < USUAL_HEIGHT * Math.sqrt(space.zoom());
        return squeezed ? arranged(pictures.subList(0, pictures.size() - 1), space) : column;
    }

    private static List<Placed> stacked(List<Picture> pictures, Space space, double x) {
        double[] heights = heights(pictures, space);
        if (heights.length > 1 && pictures.get(0).equals(PLANE)) {
            // The plane can be read at any size, so it gives way first.
            heights[0] = Math.max(
                    space.height() - Arrays.stream(heights).skip(1).sum(), Math.min(heights[0], 0.7 * space.height()));
        }
        double factor = space.height() / Arrays.stream(heights).sum();
        List<Placed> column = new ArrayList<>();
        double y = 0;
        for (int k = 0; k < heights.length; k++) {
            column.add(new Placed(
                    pictures.get(k), new Rect(x, Math.rint(y), space.width(), Math.floor(factor * heights[k])), 1, 1));
            y += factor * heights[k];
        }
        return column;
    }

    private static double[] heights(List<Picture> pictures, Space space) {
        double[] heights =
                pictures.stream().mapToDouble(picture -> height(picture, space)).toArray();
        Arrays.stream(heights).max().ifPresent(tallest -> heights[0] = tallest);
        return heights;
    }

    private static double height(Picture picture, Space space) {
        double asked = picture.usualHeight(space);
        return asked > 0 ? asked : USUAL_HEIGHT * space.zoom();
    }
}
