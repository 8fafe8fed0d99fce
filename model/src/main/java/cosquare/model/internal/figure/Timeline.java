package cosquare.model.internal.figure;

import cosquare.model.internal.derivation.Step;
import cosquare.model.internal.trace.Decomposition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** At which step of a derivation each fact becomes known, and which blocks each step is about. */
public final class Timeline {
    /** These steps work on the chain whose sign is read off next. */
    private static final Set<Step.Kind> LEMMA_6 =
            Set.of(Step.Kind.PIVOT, Step.Kind.SCALE, Step.Kind.STRAIGHTEN, Step.Kind.CLEAR);

    private final List<Step> steps;
    private final int spectrum;
    private final int mirrors;
    private final int[] candidates;
    private final int[] known;
    private final List<Integer> blockAtRow = new ArrayList<>();
    private final List<Set<Integer>> blocksAt = new ArrayList<>();

    public Timeline(Decomposition answer) {
        steps = answer.steps();
        spectrum = first(Step.Kind.SPECTRUM, 0);
        mirrors = first(Step.Kind.MIRRORS, spectrum);
        candidates = new int[answer.spectrum().size()];
        known = new int[answer.blocks().size()];
        Arrays.fill(candidates, -1);
        Arrays.fill(known, steps.size() - 1);
        for (int index = 0; index < steps.size(); index++) {
            Step step = steps.get(index);
            for (int block : step.blocks()) {
                known[block] = index;
            }
            if (step.kind() == Step.Kind.CANDIDATES && step.eigenvalue() >= 0) {
                candidates[step.eigenvalue()] = index;
            }
        }
        for (int block = 0; block < known.length; block++) {
            blockAtRow.addAll(Collections.nCopies(answer.blocks().get(block).size(), block));
        }
        int row = 0;
        for (var eigenvalue : answer.spectrum()) {
            blocksAt.add(blocksIn(row, eigenvalue.dimension()));
            row += eigenvalue.dimension();
        }
    }

    private int first(Step.Kind kind, int otherwise) {
        for (int index = 0; index < steps.size(); index++) {
            if (steps.get(index).kind() == kind) {
                return index;
            }
        }
        return otherwise;
    }

    int spectrumStep() {
        return spectrum;
    }

    int mirrorsStep() {
        return mirrors;
    }

    /** The step at which an eigenvalue unfolds into its two rays, or −1. */
    int candidatesStep(int eigenvalue) {
        return candidates[eigenvalue];
    }

    /** The steps of one kind that work on an eigenvalue. */
    List<Integer> stepsAt(int eigenvalue, Step.Kind kind) {
        List<Integer> found = new ArrayList<>();
        for (int index = candidates[eigenvalue];
                index >= 0 && index < steps.size() && steps.get(index).eigenvalue() == eigenvalue;
                index++) {
            if (steps.get(index).kind() == kind) {
                found.add(index);
            }
        }
        return found;
    }

    /** The step with which a block becomes known. */
    public int stepOf(int block) {
        return known[block];
    }

    /** The blocks that come from an eigenvalue of the spectrum. */
    public Set<Integer> blocksOf(int eigenvalue) {
        return blocksAt.get(eigenvalue);
    }

    /** The blocks that lie in a run of rows of the canonical matrix. */
    public Set<Integer> blocksIn(int firstRow, int rows) {
        return new TreeSet<>(blockAtRow.subList(firstRow, firstRow + rows));
    }

    /** The blocks that a step works towards; none for a step on the whole matrix. */
    public Set<Integer> subjectOf(int index) {
        Step step = steps.get(index);
        if (LEMMA_6.contains(step.kind()) && index + 1 < steps.size()) {
            return subjectOf(index + 1);
        }
        return step.blocks().isEmpty() && step.eigenvalue() >= 0
                ? blocksOf(step.eigenvalue())
                : Set.copyOf(step.blocks());
    }
}
