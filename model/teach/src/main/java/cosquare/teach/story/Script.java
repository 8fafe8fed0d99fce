package cosquare.teach.story;

import cosquare.algebra.work.Lazy;
import cosquare.scene.figure.Cue;
import cosquare.scene.figure.Fact;
import cosquare.solve.working.Operation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.function.Supplier;

/** A story being written. Each step leaves the whole matrix as the one before did, unless it says otherwise. */
public final class Script {
    private final List<Draft> drafts = new ArrayList<>();
    private Snapshot stage;

    public Script(Snapshot start) {
        stage = start;
    }

    /** The whole matrix as it now stands. */
    public Snapshot stage() {
        return stage;
    }

    public Draft add(StepId id, Phase phase, String chapter, Supplier<Caption> words) {
        Draft draft = new Draft(id, phase, chapter, new Lazy<>(words));
        drafts.add(draft);
        return draft;
    }

    public int size() {
        return drafts.size();
    }

    public Story story() {
        return new Story(drafts.stream().map(Draft::step).toList());
    }

    /** The latest step, to which things are added. */
    public final class Draft {
        private final StepId id;
        private final Phase phase;
        private final String chapter;
        private final Supplier<Caption> words;
        private final Set<Integer> subject = new HashSet<>();
        private final Set<Fact> reveals = new HashSet<>();
        private final List<Cue> cues = new ArrayList<>();
        private final Map<Trial.Kind, LongFunction<Trial>> trials = new EnumMap<>(Trial.Kind.class);
        private Optional<Step.Repeat> turn = Optional.empty();
        private Optional<Supplier<StepMatrices>> scene = Optional.empty();
        private Optional<Handwork> handwork = Optional.empty();
        private final List<Operation> operations = new ArrayList<>();
        private Snapshot reached = stage;

        private Draft(StepId id, Phase phase, String chapter, Supplier<Caption> words) {
            this.id = id;
            this.phase = phase;
            this.chapter = chapter;
            this.words = words;
        }

        public Draft among(String things, int index) {
            turn = Optional.of(new Step.Repeat(things, index));
            return this;
        }

        public Draft about(Collection<Integer> blocks) {
            subject.addAll(blocks);
            return this;
        }

        public Draft revealing(Collection<? extends Fact> facts) {
            reveals.addAll(facts);
            return this;
        }

        /** It is about these blocks, and makes them known. */
        public Draft finding(Collection<Integer> blocks) {
            return about(blocks).revealing(Fact.found(blocks));
        }

        public Draft moving(List<? extends Cue> more) {
            cues.addAll(more);
            return this;
        }

        public Draft trying(Map<Trial.Kind, LongFunction<Trial>> more) {
            trials.putAll(more);
            return this;
        }

        public Draft showing(Supplier<StepMatrices> matrices) {
            scene = Optional.of(new Lazy<>(matrices));
            return this;
        }

        public Draft doing(Handwork work) {
            handwork = Optional.of(work);
            return work instanceof Handwork.Operated made ? operating(List.of(made.operation())) : this;
        }

        public Draft operating(List<Operation> more) {
            operations.addAll(more);
            return this;
        }

        public Draft reaching(Snapshot next) {
            stage = next;
            reached = next;
            return this;
        }

        private Step step() {
            return new Step(
                    id,
                    phase,
                    chapter,
                    turn,
                    Set.copyOf(subject),
                    Set.copyOf(reveals),
                    List.copyOf(cues),
                    Map.copyOf(trials),
                    words,
                    scene,
                    handwork,
                    List.copyOf(operations),
                    reached);
        }
    }
}
