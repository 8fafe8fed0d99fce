package cosquare.scene.figure;

import java.util.List;
import java.util.Optional;

/** Anything that can be shown. The screen, SVG, TikZ, PNG and GIF all paint what it draws. */
@FunctionalInterface
public interface Picture {
    Picture BLANK = (space, progress) -> space.drawing(List.of());

    /** Lays it out at a progress from 0 to 1. The drawing depends on nothing else. */
    Drawing draw(Space space, double progress);

    /** The look, with its hint and its blocks, of what lies under a pointer. */
    default Optional<Look> at(Space space, double progress, Pixel pointer) {
        return draw(space, progress).at(pointer);
    }

    /** The least height at which it can be read in the width of a space. */
    default double leastHeight(Space space) {
        return 0;
    }

    /** The height that it asks for in the width of a space. */
    default double usualHeight(Space space) {
        return leastHeight(space);
    }

    /** In plain words, for a reader who cannot see it. */
    default String description() {
        return "";
    }
}
