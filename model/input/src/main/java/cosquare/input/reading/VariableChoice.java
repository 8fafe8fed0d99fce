package cosquare.input.reading;

import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Entry;
import cosquare.input.table.FoundMatrix;
import cosquare.input.table.Notes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Which of the matrices in one input is meant. */
final class VariableChoice {
    private static final int LISTED = 12;

    private VariableChoice() {}

    /** The named one, or else the only square one. Scalars count only when there is no larger matrix. */
    static FoundMatrix choose(List<FoundMatrix> found, @Nullable String variable, Notes notes) {
        if (found.isEmpty()) {
            throw new Refusal("The file holds no matrix.");
        }
        if (found.size() == 1 && (variable == null || found.get(0).name().isEmpty())) {
            return found.get(0);
        }
        List<FoundMatrix> all = uniquelyNamed(found);
        if (variable != null) {
            return all.stream()
                    .filter(candidate -> candidate.name().equals(variable))
                    .findFirst()
                    .orElseGet(() -> choose(inside(all, variable), null, notes));
        }
        long least = all.stream().anyMatch(candidate -> !candidate.part() && candidate.order() > 1) ? 2 : 1;
        List<FoundMatrix> square = all.stream()
                .filter(candidate -> !candidate.part() && candidate.order() >= least)
                .toList();
        if (square.isEmpty()) {
            throw new Refusal("There is no square matrix, only " + list(all) + ".");
        }
        if (square.size() > 1) {
            throw new SeveralMatricesException(
                    square.stream().map(FoundMatrix::name).toList(), list(square), new StateSpace(found).isPresent());
        }
        FoundMatrix chosen = square.get(0);
        all.remove(chosen);
        List<FoundMatrix> parts = all.stream()
                .filter(candidate -> candidate.part() && candidate.order() > 0)
                .toList();
        all.removeAll(parts);
        notes.add("Read " + Entry.abridged(chosen.name()) + (parts.isEmpty() ? "" : ", not the earlier " + list(parts))
                + (all.isEmpty() ? "" : ", and passed over " + list(all)) + ".");
        return chosen;
    }

    /** The fields of a struct with this name, and the fields that have this name. */
    private static List<FoundMatrix> inside(List<FoundMatrix> all, String variable) {
        List<FoundMatrix> fields = all.stream()
                .filter(candidate -> candidate.name().startsWith(variable + ".")
                        || candidate.name().endsWith("." + variable))
                .toList();
        if (fields.isEmpty()) {
            throw new Refusal("There is no variable “" + Entry.abridged(variable) + "”, only " + list(all) + ".");
        }
        return fields;
    }

    private static List<FoundMatrix> uniquelyNamed(List<FoundMatrix> found) {
        Map<String, Integer> counts = new HashMap<>();
        List<FoundMatrix> named = new ArrayList<>();
        for (FoundMatrix candidate : found) {
            String name = candidate.name();
            int count = counts.merge(name, 1, Integer::sum);
            String unique = name.isEmpty() ? "matrix" + count : count > 1 ? name + "#" + count : name;
            named.add(candidate.named(unique));
        }
        return named;
    }

    private static String list(List<FoundMatrix> candidates) {
        String listed = candidates.stream()
                .limit(LISTED)
                .map(candidate -> Entry.abridged(candidate.name()) + " (" + candidate.shape() + ")")
                .collect(Collectors.joining(", "));
        return candidates.size() > LISTED ? listed + " and " + (candidates.size() - LISTED) + " more" : listed;
    }
}
