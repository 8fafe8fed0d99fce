package cosquare.teach.practice;

import cosquare.algebra.work.Refusal;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.witness.Evidence;
import cosquare.solve.working.Working;
import cosquare.teach.story.Voice;

/** What stays the same throughout one practice: the solved matrix, and the words. */
record PracticeContext(Decomposition answer, Evidence evidence, Voice voice) {
    static PracticeContext of(Decomposition answer) {
        Voice voice = Voice.of("practice.", answer.relation());
        if (answer.matrix().rows() > Working.LARGEST) {
            throw new Refusal(
                    voice.say("declined.order", Working.LARGEST, answer.matrix().rows())
                            .plain());
        }
        if (!Working.hasModerateEntries(answer)) {
            throw new Refusal(voice.say("declined.size").plain());
        }
        return new PracticeContext(answer, Working.evidence(answer), voice);
    }

    int order() {
        return answer.matrix().rows();
    }

    int bits() {
        return Working.bits(answer);
    }
}
