package cosquare.model.internal.figure;

import cosquare.model.internal.theory.Comparison;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The pictures of A and B on one plane. A keeps its usual marks, and B has crosses and longer, dashed rays, which stay
 * visible where the two coincide. The blocks of B are numbered after those of A.
 */
public final class Overlay {
    private static final double LONGER = 1.13;

    private final Spectrum first;
    private final Spectrum second;
    private final int offset;
    private final Comparison.@Nullable Difference difference;

    public Overlay(Comparison comparison) {
        first = new Spectrum(comparison.first());
        second = new Spectrum(comparison.second());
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
        boolean shared = difference == null && selected.isEmpty();
        List<Mark> marks = new ArrayList<>();
        for (Mark mark : a.marks()) {
            if (isWanted(mark, selected)) {
                marks.add(mark instanceof Mark.Label label && !shared ? named("A", label, 1, label.look()) : mark);
            }
        }
        for (Mark mark : b.marks()) {
            if (isWanted(mark, inSecond(selected)) && !(shared && mark instanceof Mark.Label)) {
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
                own.hint().isEmpty() ? "" : "For $B$. " + own.hint());
        if (mark instanceof Mark.Dot dot) {
            return Optional.of(new Mark.Dot(dot.at(), Mark.Symbol.CROSS, dot.multiplicity(), dot.size(), look));
        } else if (mark instanceof Mark.Ray ray) {
            return Optional.of(new Mark.Ray(ray.angle(), ray.weight(), LONGER, look.as(Role.SECOND_RAY)));
        } else if (mark instanceof Mark.Link link) {
            return Optional.of(new Mark.Link(link.from(), link.to(), link.weight() / 2, 1, look.as(Role.SECOND_RAY)));
        } else if (mark instanceof Mark.Glow glow) {
            return Optional.of(new Mark.Glow(glow.at(), glow.size(), look));
        } else if (mark instanceof Mark.Label label) {
            return Optional.of(named("B", label, own.role() == Role.RAY ? LONGER : 1, look));
        }
        return Optional.empty();
    }

    private static Mark.Label named(String matrix, Mark.Label label, double stretch, Look look) {
        String tex = matrix + "{:}\\;{" + label.tex() + "}";
        return new Mark.Label(label.at(), label.reach() * stretch, label.direction(), tex, label.note(), look);
    }
}
