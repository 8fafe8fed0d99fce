package cosquare.export;

import cosquare.algebra.work.Cancel;
import cosquare.export.latex.Latex;
import cosquare.export.picture.GifWriter;
import cosquare.export.picture.PrintLayout;
import cosquare.export.picture.Raster;
import cosquare.export.picture.Svg;
import cosquare.scene.figure.Drawing;
import cosquare.scene.figure.Look;
import cosquare.scene.figure.Picture;
import cosquare.scene.figure.PlanePicture;
import cosquare.scene.figure.Rect;
import cosquare.scene.figure.Role;
import cosquare.scene.figure.Shape;
import cosquare.scene.figure.Space;
import cosquare.scene.text.Sentence;
import cosquare.solve.trace.Decomposition;
import cosquare.teach.card.StepCard;
import cosquare.teach.card.StepWords;
import cosquare.teach.card.Stops;
import cosquare.teach.story.Story;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** The derivation beat by beat, with the picture at the left and the words at the right: as a GIF, or an SVG for each beat. */
final class Animation {
    private static final double MARGIN = 16;
    private static final Rect FILM = new Rect(0, 0, 960, 540);
    private static final Rect STILL = new Rect(0, 0, 1200, 640);

    /** Of the width. */
    private static final double PICTURE_SHARE = 0.47;

    private static final int FRAMES_PER_BEAT = 12;
    private static final double FRAME_SECONDS = 0.1;

    private final Decomposition form;
    private final Story story;
    private final Stops stops;
    private final PlanePicture plane;
    private final boolean degrees;

    /** Whether each beat is a page to be read, with no run folded, the asides open, and all the height that it needs. */
    private final boolean still;

    private Animation(Material from, boolean still) {
        this.still = still;
        form = from.form();
        story = from.choices().depth().tell(form);
        stops = new Stops(story, step -> still);
        plane = new PlanePicture(form, story.timeline());
        degrees = from.choices().degrees();
    }

    static Export gif(Material from) {
        Animation animation = new Animation(from, false);
        int last = animation.stops.size() - 1;
        Drawing end = animation
                .frame(last, StepCard.of(animation.form, animation.story, animation.stops.stop(last)), null)
                .apply(1);
        return new Export(
                Optional.of(Latex.picture(end, Sentence.EMPTY)),
                "",
                (destination, name) -> destination.write(name, out -> animation.play(out, destination)));
    }

    static Export frames(Material from) {
        return new Export(Optional.empty(), "", new Animation(from, true)::leaf);
    }

    /** What is done with each stop in turn. */
    private interface Taker {
        void take(int index, StepCard card, DoubleFunction<Drawing> frame) throws IOException;
    }

    private void walk(Destination destination, Taker taker) throws IOException {
        StepCard card = null;
        for (int index = 0; index < stops.size(); index++) {
            Cancel.check();
            destination.reach("Drawing beat " + (index + 1) + " of " + stops.size());
            StepCard before = card;
            if (card == null || stops.stop(index).beat() == 0) {
                card = StepCard.of(form, story, stops.stop(index));
            }
            taker.take(index, card, frame(index, card, before));
        }
    }

    private void play(OutputStream out, Destination destination) throws IOException {
        try (GifWriter gif = new GifWriter(out)) {
            walk(destination, (index, card, frame) -> {
                for (int k = 1; k <= FRAMES_PER_BEAT; k++) {
                    Cancel.check();
                    gif.add(
                            Raster.of(frame.apply(k / (double) FRAMES_PER_BEAT), 1),
                            k < FRAMES_PER_BEAT
                                    ? FRAME_SECONDS
                                    : card.secondsToRead(stops.stop(index).beat()));
                }
            });
        }
    }

    /** The files are numbered, with enough digits to sort in order. */
    private void leaf(Destination destination, String name) throws IOException {
        String numbered = "-%0" + Math.max(3, String.valueOf(stops.size()).length()) + "d.";
        walk(
                destination,
                (index, card, frame) -> Export.of(
                                Svg.of(frame.apply(1), words(index, card).description()))
                        .writing()
                        .to(destination, name.replace(".", String.format(Locale.ROOT, numbered, index + 1))));
    }

    private StepWords words(int index, StepCard card) {
        return new StepWords(
                stops.place(index), card.caption(), stops.stop(index).beat(), still);
    }

    /** A stop at any progress. */
    private DoubleFunction<Drawing> frame(int index, StepCard card, @Nullable StepCard before) {
        Picture words = words(index, card);
        Picture picture = card.picture(stops.stop(index).beat(), before)
                .with((space, progress) -> plane.figure(stops.moment(index, progress), stops.subject(index), degrees)
                        .seenIn(PrintLayout.fit(plane.points(), space.width(), space.height()))
                        .draw(space, progress));
        Rect page = still ? STILL : FILM;
        double middle = Math.rint(PICTURE_SHARE * page.width());
        Space left = new Space(middle - 2 * MARGIN, page.height() - 2 * MARGIN, still ? 1 : 0.9);
        Space right = left.resized(page.width() - middle - 2 * MARGIN, left.height());
        double tall = Math.max(left.height(), still ? picture.usualHeight(left) : 0);
        double height = Math.ceil(Math.max(tall, still ? words.usualHeight(right) : 0));
        Shape column = right.inset(words, new Rect(middle + MARGIN, MARGIN, right.width(), height), 1);
        return progress -> left.resized(page.width(), height + 2 * MARGIN)
                .drawing(List.of(
                        left.inset(
                                picture, new Rect(MARGIN, MARGIN, left.width(), tall), progress, Look.of(Role.PICTURE)),
                        Shape.Box.filled(new Rect(middle, 0, 1, height + 2 * MARGIN), Look.of(Role.AXIS)),
                        column));
    }
}
