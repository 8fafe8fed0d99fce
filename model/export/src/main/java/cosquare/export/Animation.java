package cosquare.export;

import cosquare.algebra.work.Cancel;
import cosquare.export.latex.Latex;
import cosquare.export.picture.GifWriter;
import cosquare.export.picture.PrintLayout;
import cosquare.export.picture.Raster;
import cosquare.scene.figure.Drawing;
import cosquare.scene.figure.Lines;
import cosquare.scene.figure.Paragraph;
import cosquare.scene.figure.Picture;
import cosquare.scene.figure.PlanePicture;
import cosquare.scene.figure.Rect;
import cosquare.scene.figure.Role;
import cosquare.scene.figure.Shape;
import cosquare.scene.figure.Space;
import cosquare.scene.figure.Viewport;
import cosquare.scene.text.Sentence;
import cosquare.solve.trace.Decomposition;
import cosquare.teach.card.StepCard;
import cosquare.teach.card.Stops;
import cosquare.teach.story.Story;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The derivation as a GIF: the plane at the left, and at the right each step's title, words, lines and matrices. */
final class Animation {
    private static final double WIDTH = 960;
    private static final double HEIGHT = 540;
    private static final double PLANE_WIDTH = 420;
    private static final double MARGIN = 16;
    private static final double TITLE = 22;
    private static final double WORDS = 17;
    private static final double SMALL = 14;

    /** The words get smaller sooner than take more of the height than this. */
    private static final double WORDS_HEIGHT = 190;

    /** The height that the lines leave to a matrix. */
    private static final double MATRIX_HEIGHT = 140;

    private static final int FRAMES_PER_STOP = 15;
    private static final double FRAME_SECONDS = 0.1;
    private static final double LETTERS_PER_SECOND = 30;

    private final Decomposition form;
    private final Story story;
    private final Stops stops;
    private final PlanePicture plane;
    private final Viewport view;
    private final boolean degrees;

    private Animation(Material from) {
        form = from.form();
        story = from.choices().depth().tell(form);
        stops = new Stops(story.steps(), step -> false);
        plane = new PlanePicture(form, story.timeline());
        view = PrintLayout.fit(plane, PLANE_WIDTH, HEIGHT);
        degrees = from.choices().degrees();
    }

    static Export of(Material from) {
        Animation animation = new Animation(from);
        Drawing last = animation.stop(animation.stops.size() - 1).draw(new Space(WIDTH, HEIGHT, 1), 1);
        return new Export(
                Optional.of(Latex.picture(last, Sentence.EMPTY)),
                "",
                (destination, name) -> destination.write(name, out -> animation.write(out, destination)));
    }

    private void write(OutputStream out, Destination destination) throws IOException {
        try (GifWriter gif = new GifWriter(out)) {
            for (int index = 0; index < stops.size(); index++) {
                destination.reach("Drawing step " + (index + 1) + " of " + stops.size());
                Picture stop = stop(index);
                double rest = Math.max(
                        2.5, stops.step(index).caption().explanation().plain().length() / LETTERS_PER_SECOND);
                for (int frame = 1; frame <= FRAMES_PER_STOP; frame++) {
                    Cancel.check();
                    Drawing drawing = stop.draw(new Space(WIDTH, HEIGHT, 1), frame / (double) FRAMES_PER_STOP);
                    gif.add(Raster.of(drawing, 1), frame == FRAMES_PER_STOP ? rest : FRAME_SECONDS);
                }
            }
        }
    }

    private Picture stop(int index) {
        Stops.Stop stop = stops.stop(index);
        StepCard card = StepCard.of(form, story, stop);
        Set<Integer> subject = stop.isFolded() ? Set.of() : stops.step(index).subject();
        Optional<Picture> matrices = card.table().<Picture>map(table -> table).or(card::focus);
        Lines lines = new Lines(card.lines(), 1);
        String place = "Step " + (stop.last() + 1) + " of " + story.steps().size()
                + (card.reference().isEmpty() ? "" : " (" + card.reference() + ")");
        Space column = new Space(WIDTH - PLANE_WIDTH - 2 * MARGIN, HEIGHT, 1);
        double left = PLANE_WIDTH + MARGIN;
        List<Shape> words = new ArrayList<>();
        double y = MARGIN;
        for (Paragraph paragraph : List.of(
                new Paragraph(Sentence.words(place), SMALL, Role.NOTE),
                new Paragraph(card.title(), TITLE, Role.WRITING),
                new Paragraph(card.explanation(), WORDS, Role.WRITING))) {
            double height = Math.min(paragraph.usualHeight(column), WORDS_HEIGHT);
            words.add(column.inset(paragraph, new Rect(left, y, column.width(), height), 1));
            y += height;
        }
        double top = y;
        double room = HEIGHT - MARGIN - top;
        double tall = matrices.isEmpty() ? room : Math.min(lines.usualHeight(column), room - MATRIX_HEIGHT);
        return (space, progress) -> {
            List<Shape> shapes = new ArrayList<>(words);
            shapes.add(space.inset(
                    plane.figure(stop.moment(progress), subject, degrees).seenIn(view), view.page(), progress));
            shapes.add(space.inset(
                    lines,
                    new Rect(left, top, column.width(), tall),
                    card.table().isPresent() ? 1 : progress));
            matrices.ifPresent(picture -> shapes.add(
                    space.inset(picture, new Rect(left, top + tall, column.width(), room - tall), progress)));
            return space.drawing(shapes);
        };
    }
}
