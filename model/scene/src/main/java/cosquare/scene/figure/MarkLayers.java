package cosquare.scene.figure;

import cosquare.scene.text.Sentence;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** Collects the marks of one frame in layers, and fades those that are not selected. */
final class MarkLayers {
    private static final int DESCRIBED = 12;

    final Moment moment;
    final boolean degrees;

    /** Symbols and lines get smaller as the plane fills. */
    final double size;

    private final Set<Integer> selected;
    private final List<Mark> lines = new ArrayList<>();
    private final List<Mark> dots = new ArrayList<>();

    private final List<Mark> labels = new ArrayList<>();
    private final List<String> facts = new ArrayList<>();
    private final boolean crowded;

    MarkLayers(Moment moment, Set<Integer> selected, boolean degrees, int eigenvalues) {
        this.moment = moment;
        this.selected = selected;
        this.degrees = degrees;
        this.crowded = eigenvalues > 4;
        this.size = Math.max(0.35, Math.min(1, Math.sqrt(14.0 / Math.max(eigenvalues, 1))));
    }

    /** When many eigenvalues share the plane, only the selected get their guides and minor labels. */
    boolean detailed(Set<Integer> blocks) {
        return !crowded || isSelected(blocks);
    }

    boolean isSelected(Set<Integer> blocks) {
        return !selected.isEmpty() && !Collections.disjoint(selected, blocks);
    }

    Look look(Role role, Set<Integer> blocks, Sentence hint) {
        return new Look(role, selected.isEmpty() || isSelected(blocks) ? 1 : 0.38, blocks, hint);
    }

    void add(Mark mark) {
        if (mark instanceof Mark.Sector) {
            lines.add(0, mark);
        } else if (!(mark instanceof Mark.Label)) {
            (mark instanceof Mark.Dot ? dots : lines).add(mark);
        } else if (!crowded
                || selected.isEmpty()
                || mark.look().blocks().isEmpty()
                || isSelected(mark.look().blocks())) {
            labels.add(mark);
        }
    }

    /** Adds a sentence to the description. */
    void say(String fact) {
        facts.add(fact);
    }

    Figure figure() {
        List<Mark> marks = new ArrayList<>(lines);
        marks.addAll(dots);

        marks.addAll(labels);
        String said = String.join(" ", facts.subList(0, Math.min(facts.size(), DESCRIBED)));
        String rest = facts.size() > DESCRIBED ? " And " + (facts.size() - DESCRIBED) + " more marks." : "";
        return new Figure(marks, (Figure.EMPTY.description() + " " + said + rest).strip());
    }
}
