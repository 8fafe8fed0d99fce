package cosquare.teach.hand;

import cosquare.algebra.matrix.Relation;
import cosquare.scene.formula.Formula;
import cosquare.solve.form.Block;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.witness.Evidence;
import cosquare.solve.witness.Witness;
import cosquare.teach.story.Calculations;
import cosquare.teach.story.Caption;
import cosquare.teach.story.Handwork;
import cosquare.teach.story.Phase;
import cosquare.teach.story.Script;
import cosquare.teach.story.Snapshots;
import cosquare.teach.story.StepId;
import cosquare.teach.story.Voice;
import java.util.function.Supplier;

/** What all the steps of one By hand story share. In its voice, ‹B› is A or its regular part. */
record HandContext(Decomposition answer, Evidence evidence, Script script, Voice voice) {
    static HandContext of(Decomposition answer, Evidence evidence) {
        return new HandContext(
                answer,
                evidence,
                new Script(new Snapshots(answer).start()),
                Voice.of("hand.", answer.relation()).with("B", Formula.of(evidence.rest() == null ? "A" : "B")));
    }

    Relation relation() {
        return answer.relation();
    }

    /** The key of the variant for the relation in hand. */
    String key(String stem) {
        return stem + (relation() == Relation.STAR ? ".star" : ".transpose");
    }

    Block block(Witness witness) {
        return answer.blocks().get(witness.block());
    }

    /** A vector is numbered by the column of S that it ends in. */
    Formula vector(int block, int position) {
        return Calculations.name("x", answer.offset(block) + position);
    }

    /** The same vector in the coordinates of the regular part. */
    Formula local(Witness witness, int position) {
        return Calculations.name(evidence.rest() == null ? "x" : "y", answer.offset(witness.block()) + position);
    }

    /** A step that calculates, and changes no basis. */
    Script.Draft working(StepId id, Phase phase, String chapter, Supplier<Caption> words) {
        return script.add(id, phase, voice.say("chapter." + chapter).plain(), words)
                .doing(new Handwork.Calculated());
    }
}
