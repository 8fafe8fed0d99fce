package cosquare.teach.idea;

import cosquare.algebra.matrix.Relation;
import cosquare.scene.text.Symbols;
import cosquare.solve.form.Block;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.witness.Evidence;
import cosquare.solve.witness.Witness;
import cosquare.teach.story.Caption;
import cosquare.teach.story.Phase;
import cosquare.teach.story.Script;
import cosquare.teach.story.Snapshots;
import cosquare.teach.story.StepId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;

/** What all the steps of one Idea story share: the evidence, the letters, the voice and the script. */
final class Setting {
    final Decomposition answer;
    final Evidence evidence;
    final Relation relation;
    final boolean star;
    final Snapshots stages;
    final Script script;
    final Symbols symbols;
    /** Here ‹B› is the matrix in hand, A or its regular part, and ‹S› a change of its basis. */
    final OldVoice voice;

    final Values values;
    private final Map<Integer, Integer> firstVector = new HashMap<>();
    private final Map<Integer, Integer> valueIndex = new HashMap<>();
    private final int singularVectors;

    Setting(Decomposition answer, Evidence evidence) {
        this.answer = answer;
        this.evidence = evidence;
        relation = answer.relation();
        star = relation == Relation.STAR;
        stages = new Snapshots(answer);
        script = new Script(stages.start());
        symbols = new Symbols(answer);
        boolean whole = evidence.rest() == null;
        voice = OldVoice.of("idea.", relation).with("B", whole ? "A" : "B").with("S", whole ? "S" : "T");
        values = new Values(answer);
        int[] counts = new int[2];
        for (Witness witness : evidence.witnesses()) {
            int kind = isSingular(witness) ? 1 : 0;
            firstVector.put(witness.block(), counts[kind]);
            counts[kind] += witness.length();
            if (!witness.value().isZero()) {
                valueIndex.put(witness.block(), valueIndex.size());
            }
        }
        singularVectors = counts[1];
    }

    Block block(Witness witness) {
        return answer.blocks().get(witness.block());
    }

    boolean isSingular(Witness witness) {
        return block(witness) instanceof Block.Singular;
    }

    List<Witness> witnesses(Predicate<Block> kind) {
        return evidence.witnesses().stream()
                .filter(witness -> kind.test(block(witness)))
                .toList();
    }

    /** The letter of a witness's vector: v in a singular block and x in the others, numbered as they are found. */
    String vector(Witness witness, int index) {
        int number = Objects.requireNonNull(firstVector.get(witness.block())) + index;
        return isSingular(witness) ? "v" + Line.index(number, singularVectors) : "x_{" + (number + 1) + "}";
    }

    /** Whether the recipe for this witness has a correction, even if that is 0 here. The corrected vectors get primes. */
    boolean isCorrected(Witness witness) {
        return (block(witness) instanceof Block.Ray && witness.length() > 1)
                || (block(witness) instanceof Block.Gamma && witness.length() > 2);
    }

    /** The letter of a witness's number. */
    String value(Witness witness) {
        return "c" + Line.index(Objects.requireNonNull(valueIndex.get(witness.block())), valueIndex.size());
    }

    /** The key of the variant for the relation in hand. */
    String key(String stem) {
        return stem + (star ? ".star" : ".transpose");
    }

    /** A step over the shading of the values. Its words are written on a fresh board. */
    Script.Draft add(StepId id, Phase phase, String chapter, Function<Board, Caption> words) {
        return script.add(id, phase, voice.say("chapter." + chapter), () -> words.apply(new Board(this)))
                .moving(values.background());
    }
}
