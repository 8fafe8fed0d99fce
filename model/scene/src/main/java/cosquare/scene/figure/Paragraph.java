package cosquare.scene.figure;

import cosquare.scene.formula.Formula;
import cosquare.scene.style.Ink;
import cosquare.scene.text.Sentence;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Words and formulas, wrapped at their spaces and aligned at the left. They get smaller sooner than be cut off. */
public record Paragraph(Sentence sentence, double size, Role role) implements Picture {
    /** The typesetter would space a sign among words as an operator, so each is set by itself. */
    private static final Pattern PIECE = Pattern.compile("[\\p{L}\\d]+|.");

    /** In ems. */
    private static final double SPACE = 0.33;

    private static final double LINE = 1.35;
    private static final double LEAD = 0.15;

    @Override
    public double usualHeight(Space space) {
        return set(space, size, new ArrayList<>());
    }

    @Override
    public Drawing draw(Space space, double progress) {
        List<Shape> shapes = new ArrayList<>();
        for (double font = size; set(space, font, shapes) > space.height() && font > 6; font *= 0.95) {
            shapes.clear();
        }
        return space.drawing(shapes);
    }

    @Override
    public String description() {
        return sentence.plain();
    }

    /** Adds the shapes, and returns their height. A line is as tall as its tallest formula needs. */
    private double set(Space space, double font, List<Shape> shapes) {
        double size = font * space.zoom();
        double top = 0;
        for (List<Shape.Text> line : lines(space, size)) {
            double baseline = top
                    + line.stream()
                            .mapToDouble(text -> LEAD * size - text.box().y())
                            .reduce(size, Math::max);
            for (Shape.Text text : line) {
                shapes.add(space.text(text.formula(), text.box().x(), baseline, text.size(), text.look()));
            }
            top = baseline
                    + line.stream().mapToDouble(text -> text.box().bottom()).reduce((LINE - 1) * size, Math::max);
        }
        return top + LEAD * size;
    }

    /** The pieces of each line, all on the baseline 0. */
    private List<List<Shape.Text>> lines(Space space, double size) {
        List<List<Shape.Text>> lines = new ArrayList<>(List.of(new ArrayList<>()));
        double x = 0;
        for (List<Formula> word : words()) {
            double width = word.stream()
                    .mapToDouble(piece -> space.ruler().measure(piece).width())
                    .sum();
            double em = Math.min(size, space.width() / width);
            if (x > 0 && x + em * width > space.width()) {
                x = 0;
                lines.add(new ArrayList<>());
            }
            for (Formula piece : word) {
                Shape.Text text = space.text(piece, x, 0, em, Look.of(role));
                lines.get(lines.size() - 1).add(text);
                x = text.box().right();
            }
            x += SPACE * em;
        }
        return lines;
    }

    /** The runs of pieces that have no space among them. */
    private List<List<Formula>> words() {
        List<List<Formula>> words = new ArrayList<>(List.of(new ArrayList<>()));
        for (Sentence.Span span : sentence.spans()) {
            Stream<Formula> pieces = span instanceof Sentence.Inline inline
                    ? Stream.of(inline.formula())
                    : PIECE.matcher(new Sentence(List.of(span)).plain())
                            .results()
                            .map(found -> new Formula.Words(found.group().strip()));
            pieces.forEach(piece -> {
                if (piece.isEmpty()) {
                    words.add(new ArrayList<>());
                } else {
                    words.get(words.size() - 1).add(span instanceof Sentence.Term ? piece.inked(Ink.RAY) : piece);
                }
            });
        }
        return words;
    }
}
