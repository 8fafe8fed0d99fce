package cosquare.teach.story;

import com.google.errorprone.annotations.CompileTimeConstant;
import cosquare.algebra.matrix.Relation;
import cosquare.scene.formula.Fillers;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.FormulaReader;
import cosquare.scene.text.Sentence;
import cosquare.scene.text.Wording;
import java.util.ArrayList;
import java.util.List;

/**
 * The sentences and formulas of one teller, for one answer.
 *
 * @param prefix of its keys in resources/wording
 * @param slots what stands for each ‹name› in them
 */
public record Voice(String prefix, Fillers slots) {
    /** With ‹adj› for * or T, and ‹star› for * or nothing. */
    public static Voice of(String prefix, Relation relation) {
        boolean star = relation == Relation.STAR;
        return new Voice(
                prefix,
                Fillers.of().with("adj", new Formula.Letter(star ? "*" : "T")).with("star", star ? "*" : ""));
    }

    public Voice with(String slot, Object filler) {
        return new Voice(prefix, slots.with(slot, filler));
    }

    public Sentence say(String key, Object... fillers) {
        return Wording.filled(prefix + key, slots.and(fillers));
    }

    /** The sentence if a condition holds, and otherwise nothing. */
    public Sentence sayIf(boolean condition, String key, Object... fillers) {
        return condition ? say(key, fillers) : Sentence.EMPTY;
    }

    /** "one row" or "3 rows". */
    public Sentence count(String key, long count) {
        return say(key + (count == 1 ? ".one" : ".many"), count);
    }

    public Formula math(@CompileTimeConstant String template, Object... fillers) {
        return FormulaReader.read(template, slots.and(fillers));
    }

    /**
     * From the title, the text and any place under this key. Each paragraph of the text is a beat. Each ↓ in it takes the
     * next of the lines, and the last ↓ takes all that are left.
     */
    public Caption caption(String key, List<Formula> lines, Object... fillers) {
        List<Wording.Passage> passages = Wording.passages(prefix + key + ".text", slots.and(fillers));
        int marks = passages.stream().mapToInt(Wording.Passage::marks).sum();
        List<Beat> beats = new ArrayList<>();
        int from = 0;
        for (Wording.Passage passage : passages) {
            marks -= passage.marks();
            int to = passage.marks() > 0 && marks == 0 ? lines.size() : Math.min(lines.size(), from + passage.marks());
            if (!passage.words().isEmpty()) {
                beats.add(new Beat(passage.words(), lines.subList(from, to)));
                from = to;
            }
        }
        if (from < lines.size()) {
            throw new IllegalArgumentException(prefix + key + " has no place for its formulas");
        }
        return new Caption(
                say(key + ".title", fillers),
                beats,
                sayIf(Wording.has(prefix + key + ".place"), key + ".place", fillers)
                        .plain());
    }
}
