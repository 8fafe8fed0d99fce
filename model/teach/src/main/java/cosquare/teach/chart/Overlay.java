package cosquare.teach.chart;

import cosquare.analysis.theory.Comparison;
import cosquare.scene.figure.Figure;
import cosquare.scene.figure.Look;
import cosquare.scene.figure.Mark;
import cosquare.scene.figure.Moment;
import cosquare.scene.figure.PlanePicture;
import cosquare.scene.figure.Point;
import cosquare.scene.figure.Role;
import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Operator;
import cosquare.scene.text.Sentence;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The pictures of A and B on one plane. A keeps its usual marks, and B has crosses and shorter, dashed rays, which stay
 * visible where the two coincide. The blocks of B are numbered after those of A.
 */
public final class Overlay {
    private static final double SHORTER = 0.55;

    private final PlanePicture first;
    private final PlanePicture second;
    private final int offset;
    private final Comparison.@Nullable Difference difference;

    public Overlay(Comparison comparison) {
        first = new PlanePicture(comparison.first());
        second = new PlanePicture(comparison.second());
        offset = comparison.first().blocks().size();
        difference = comparison.difference();
    }

    /** The blocks that show the difference; none if there is none, or if it is the order. */
    public Set<Integer> differing() {
        return difference == null
                ? Set.of()
                : Stream.concat(difference.firstBlocks().stream(), fromSecond(difference.secondBlocks()).stream())
                        .collect(Collectors.toSet());
    }

    /** The numbers here of some blocks of B. */
    public Set<Integer> fromSecond(Collection<Integer> blocks) {
        return blocks.stream().map(block -> block + offset).collect(Collectors.toSet());
    }

    /** The positions in the form of B, where those of A's blocks are negative. */
    public Set<Integer> inSecond(Set<Integer> blocks) {
        return blocks.stream().map(block -> block - offset).collect(Collectors.toSet());
    }

    public List<Point> points() {
        return Stream.concat(first.points().stream(), second.points().stream()).toList();
    }

    /** With a selection, only the selected blocks are labelled, and the others are faded. */
    public Figure figure(Set<Integer> selected, boolean degrees) {
        Figure a = first.figure(Moment.END, selected, degrees);
        Figure b = second.figure(Moment.END, inSecond(selected), degrees);
        List<Mark> own =
                a.marks().stream().filter(mark -> isWanted(mark, selected)).toList();
        List<Mark> other = b.marks().stream()
                .filter(mark -> isWanted(mark, inSecond(selected)))
                .toList();
        Set<String> shared = labels(own);
        shared.retainAll(labels(other));
        List<Mark> marks = new ArrayList<>();
        for (Mark mark : own) {
            marks.add(
                    mark instanceof Mark.Label label && !shared.contains(key(label))
                            ? new Mark.Label(
                                    label.at(),
                                    label.reach(),
                                    label.direction(),
                                    named("A", label),
                                    label.note(),
                                    label.look())
                            : mark);
        }
        for (Mark mark : other) {
            if (!(mark instanceof Mark.Label label && shared.contains(key(label)))) {
                ofSecond(mark).ifPresent(marks::add);
            }
        }
        return new Figure(marks, "For A: " + a.description() + " For B: " + b.description());
    }

    private static boolean isWanted(Mark mark, Set<Integer> selected) {
        return mark.look().role() != Role.ANGLE
                && (!(mark instanceof Mark.Label)
                        || selected.isEmpty()
                        || !Collections.disjoint(selected, mark.look().blocks()));
    }

    private Optional<Mark> ofSecond(Mark mark) {
        Look own = mark.look();
        Look look = new Look(
                Role.SECOND,
                own.opacity(),
                fromSecond(own.blocks()),
                own.hint().isEmpty() ? Sentence.EMPTY : Sentence.of("For $B$. ‹1›", own.hint()));
        if (mark instanceof Mark.Dot dot) {
            return Optional.of(new Mark.Dot(dot.at(), Mark.Symbol.CROSS, dot.multiplicity(), dot.size(), look));
        } else if (mark instanceof Mark.Ray ray) {
            return Optional.of(new Mark.Ray(ray.angle(), ray.weight() + 0.6, SHORTER, look.as(Role.SECOND_RAY)));
        } else if (mark instanceof Mark.Link link) {
            return Optional.of(new Mark.Link(link.from(), link.to(), link.weight() / 2, 1, look.as(Role.SECOND_RAY)));
        } else if (mark instanceof Mark.Glow glow) {
            return Optional.of(new Mark.Glow(glow.at(), glow.size(), look));
        } else if (mark instanceof Mark.Label label) {
            boolean ray = own.role() == Role.RAY;
            return Optional.of(new Mark.Label(
                    label.at(),
                    label.reach() * (ray ? SHORTER : 1),
                    label.direction() - (ray ? Math.PI / 2 : 0),
                    named("B", label),
                    label.note(),
                    look));
        }
        return Optional.empty();
    }

    private static Formula named(String matrix, Mark.Label label) {
        return Compose.joined(Operator.COLON, new Formula.Letter(matrix), label.formula());
    }

    private static Set<String> labels(List<Mark> marks) {
        return marks.stream()
                .filter(Mark.Label.class::isInstance)
                .map(mark -> key((Mark.Label) mark))
                .collect(Collectors.toCollection(HashSet::new));
    }

    /** The same words at the same place are written once, for both matrices. */
    private static String key(Mark.Label label) {
        return label.formula().latex() + label.note().latex()
                + Math.round(1e4 * label.at().logRadius()) + " "
                + Math.round(1e4 * label.at().angle());
    }
}
