package cosquare.teach.idea;

import cosquare.algebra.matrix.Relation;
import cosquare.scene.text.Legacy;
import cosquare.scene.text.Prose;
import cosquare.scene.text.Wording;
import cosquare.teach.story.Beat;
import cosquare.teach.story.Caption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The sentences of one teller, for one answer.
 *
 * @param prefix of its keys in resources/wording
 * @param slots what stands for each ‹name› in them
 */
public record OldVoice(String prefix, Map<String, String> slots) {
    /** With ‹adj› for * or T, and ‹star› for * or nothing. */
    public static OldVoice of(String prefix, Relation relation) {
        boolean star = relation == Relation.STAR;
        return new OldVoice(prefix, Map.of("adj", star ? "*" : "T", "star", star ? "*" : ""));
    }

    public OldVoice with(String slot, String text) {
        Map<String, String> more = new HashMap<>(slots);
        more.put(slot, text);
        return new OldVoice(prefix, Map.copyOf(more));
    }

    public String say(String key, String... arguments) {
        return fill(Wording.text(prefix + key, arguments));
    }

    /** The sentence if a condition holds, and otherwise nothing. */
    public String sayIf(boolean condition, String key, String... arguments) {
        return condition ? say(key, arguments) : "";
    }

    /** "one row" or "3 rows". */
    public String count(String key, long count) {
        return say(key + (count == 1 ? ".one" : ".many"), String.valueOf(count));
    }

    public String fill(String text) {
        String filled = text;
        for (Map.Entry<String, String> slot : slots.entrySet()) {
            filled = filled.replace("‹" + slot.getKey() + "›", slot.getValue());
        }
        return filled;
    }

    public List<Line> fill(List<Line> lines) {
        return lines.stream()
                .map(line -> new Line(line.pieces().stream()
                        .map(piece -> new Line.Piece(fill(piece.tex()), piece.ink()))
                        .toList()))
                .toList();
    }

    public Prose prose(String key, String... arguments) {
        return Prose.parse(say(key, arguments).replaceAll(" +", " ").strip());
    }

    /** From the title, the text and any place under this key. */
    public Caption caption(String key, List<Line> lines, String... arguments) {
        return new Caption(
                Legacy.sentence(prose(key + ".title", arguments)),
                List.of(new Beat(
                        Legacy.sentence(prose(key + ".text", arguments)),
                        fill(lines).stream().map(Line::formula).toList())),
                sayIf(Wording.has(prefix + key + ".place"), key + ".place", arguments));
    }
}
