package cosquare.input.dialect;

import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.input.entry.Limits;
import cosquare.input.table.CellRow;
import cosquare.input.table.CellTable;
import cosquare.input.table.FoundMatrix;
import cosquare.input.table.Notes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text that Octave's save writes by default. */
final class OctaveFile {
    /** The name and the type of a variable. */
    private static final Pattern START = Pattern.compile("(?m)^[#%] name: (.++)\\n[#%] type: (?:global )?(.++)$");

    private static final Pattern FIELD = Pattern.compile("[#%] (\\w++): (\\d{1,9})");
    /** The types that hold numbers. */
    private static final Pattern NUMERIC =
            Pattern.compile("(?:float |sparse )?(?:complex |bool |u?int\\d++ )?(?:diagonal )?(?:matrix|scalar)|bool");

    private OctaveFile() {}

    static List<FoundMatrix> find(SourceText text, Notes notes) {
        String whole = text.whole();
        List<FoundMatrix> found = new ArrayList<>();
        Matcher start = START.matcher(whole.indexOf(':') >= 0 && whole.contains(" name: ") ? whole : "");
        for (boolean more = start.find(); more; ) {
            String name = start.group(1).strip();
            String type = start.group(2).strip();
            int from = start.end();
            more = start.find();
            String section = whole.substring(from, more ? start.start() : whole.length());
            found.add(
                    NUMERIC.matcher(type).matches()
                            ? variable(name, type, section)
                            : FoundMatrix.other(name, "of type " + Entry.abridged(type)));
            Limits.checkOrder(found.size());
        }
        return found;
    }

    private static FoundMatrix variable(String name, String type, String section) {
        Map<String, Long> fields = new HashMap<>();
        List<String> lines = new ArrayList<>();
        section.lines()
                .filter(line -> !line.isBlank())
                .limit(Limits.ORDER * (Limits.ORDER + 1L))
                .forEach(line -> {
                    Matcher field = FIELD.matcher(line);
                    if (field.matches()) {
                        fields.put(field.group(1), Long.parseLong(field.group(2)));
                    } else if (!line.startsWith("#")) {
                        lines.add(line.strip());
                    }
                });
        if (fields.containsKey("ndims") && !lines.isEmpty() && lines.get(0).matches("\\d{1,9}(?: \\d{1,9}){0,30}")) {
            long[] shape = CellRow.spaced(lines.get(0), CellRow.Spacing.PLAIN).stream()
                    .mapToLong(Long::parseLong)
                    .toArray();
            return FoundMatrix.array(
                    name,
                    shape,
                    () -> CellTable.folded(lines.subList(1, lines.size()), shape[0], shape[1])
                            .transposed()
                            .entries());
        }
        long[] shape = {fields.getOrDefault("rows", 1L), fields.getOrDefault("columns", 1L)};
        return FoundMatrix.array(name, shape, () -> {
            int n = (int) shape[0];
            long declared = type.startsWith("sparse") ? fields.getOrDefault("nnz", 0L) : n;
            if (lines.size() != declared) {
                throw new Refusal("The file declares " + declared + " lines of entries, but has " + lines.size() + ".");
            }
            if (type.startsWith("sparse")) {
                return Triplets.entries(
                        lines.stream()
                                .map(line -> line.replaceFirst("^(\\d++) (\\d++) ", "($1,$2) = "))
                                .toList(),
                        n);
            }
            return type.contains("diagonal")
                    ? Entries.parse(n, (r, c) -> r == c ? CellTable.unpaired(lines.get(r)) : "0")
                    : CellTable.spaced(lines).entries();
        });
    }
}
