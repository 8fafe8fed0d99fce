package cosquare.teach.practice;

import cosquare.algebra.work.Refusal;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.witness.Evidence;
import cosquare.solve.working.Route;
import cosquare.teach.story.Voice;

/** What stays the same throughout one practice: the solved matrix, and the words. */
record Exercise(Decomposition answer, Evidence evidence, Voice voice) {
    static Exercise of(Decomposition answer) {
        Voice voice = Voice.of("practice.", answer.relation());
        if (answer.matrix().rows() > Route.LARGEST) {
            throw new Refusal(voice.say(
                    "declined.order",
                    String.valueOf(Route.LARGEST),
                    String.valueOf(answer.matrix().rows())));
        }
        if (!Route.hasModerateEntries(answer)) {
            throw new Refusal(voice.say("declined.size"));
        }
        return new Exercise(answer, Evidence.of(answer), voice);
    }

    int order() {
        return answer.matrix().rows();
    }

    int bits() {
        return Route.bits(answer);
    }
}
