package cosquare.teach.idea;

import com.google.errorprone.annotations.CompileTimeConstant;
import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.work.Cancel;
import cosquare.scene.diagram.Diagram;
import cosquare.scene.figure.Cue;
import cosquare.scene.figure.Fact;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Numbers;
import cosquare.scene.text.Sentence;
import cosquare.scene.text.Symbols;
import cosquare.scene.text.Wording;
import cosquare.solve.form.Value;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.witness.Evidence;
import cosquare.solve.working.Leg;
import cosquare.solve.working.Nearness;
import cosquare.solve.working.Operation;
import cosquare.solve.working.Tableau;
import cosquare.solve.working.Working;
import cosquare.teach.story.Beat;
import cosquare.teach.story.Caption;
import cosquare.teach.story.Panel;
import cosquare.teach.story.Phase;
import cosquare.teach.story.Script;
import cosquare.teach.story.Snapshot;
import cosquare.teach.story.Snapshots;
import cosquare.teach.story.StepId;
import cosquare.teach.story.Story;
import cosquare.teach.story.Trial;
import cosquare.teach.story.Voice;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.Stream;

/** An Idea story being written, a beat at a time. A beat that is given no pictures keeps those of the beat before. */
final class Narration {
    private static final int MOST_BEATS = 7;

    /** Up to this order every block is told, and whole matrices are written among the words. */
    static final int TOLD_IN_FULL = 6;

    final Decomposition answer;
    final Optional<Working> working;
    final Evidence evidence;
    final Relation relation;
    final boolean star;
    final Symbols symbols;
    final Snapshots snapshots;

    /** Whether the matrix is told as a real quadratic form. */
    final boolean quadratic;

    /** Here ‹B› is the matrix in hand, A or its regular part, and ‹S› a change of its basis. */
    final Voice voice;

    private final Script script;
    private final List<Draft> beats = new ArrayList<>();
    private final List<Cue> lasting = new ArrayList<>();
    private final List<Operation> operations = new ArrayList<>();
    private Snapshot reached;
    private Heading heading = new Heading(StepId.of(""), Phase.REGULARIZE, "", Sentence.EMPTY, List.of(), 0);
    private Map<Trial.Kind, LongFunction<Trial>> trials = Map.of();
    private boolean plane;
    private List<Diagram> diagrams = List.of();

    /** {@code part} counts the steps that a long one has been cut into. */
    private record Heading(StepId id, Phase phase, String chapter, Sentence title, List<Integer> subject, int part) {}

    Narration(Decomposition answer) {
        this.answer = answer;
        working = Working.of(answer);
        evidence = working.map(Working::evidence).orElseGet(() -> Evidence.of(answer));
        relation = answer.relation();
        star = relation == Relation.STAR;
        symbols = new Symbols(answer);
        snapshots = new Snapshots(answer);
        reached = snapshots.start();
        script = new Script(reached);
        Matrix a = answer.matrix();
        quadratic = answer.options().real()
                && working.isPresent()
                && a.minus(a.transpose()).mayBeZero()
                && a.minus(a.conjugate()).mayBeZero();
        boolean whole = answer.singularBlocks().isEmpty();
        voice = Voice.of("idea.", quadratic ? Relation.TRANSPOSE : relation)
                .with("B", Formula.of(whole ? "A" : "B"))
                .with("S", Formula.of(whole ? "S" : "P"));
    }

    int order() {
        return answer.matrix().rows();
    }

    /** Whether numbers of this size are few and moderate enough to be written among the words. */
    boolean writes(Matrix matrix) {
        return working.isPresent() && (matrix.rows() <= TOLD_IN_FULL || matrix.columns() == 1);
    }

    /** The sentence of a key, in its variant for the relation in hand if it has one. */
    Sentence words(String key, Object... fillers) {
        return voice.say(
                Stream.of(quadratic ? ".real" : ".none", star ? ".star" : ".transpose")
                        .map(variant -> key + variant)
                        .filter(variant -> Wording.has(voice.prefix() + variant))
                        .findFirst()
                        .orElse(key),
                fillers);
    }

    /** A root by its letter and, if that is short, its value: z = −1. */
    Formula root(Formula letter, Value value) {
        return Numbers.brief(value).isRounded() ? letter : Formula.of("‹1› = ‹2›", letter, value);
    }

    Formula root(int eigenvalue) {
        return root(symbols.root(eigenvalue), answer.spectrum().get(eigenvalue).value());
    }

    /** Starts a step, whose title stands under the key. */
    void step(StepId id, Phase phase, String chapter, List<Integer> subject, String key, Object... fillers) {
        close();
        heading =
                new Heading(id, phase, words("chapter." + chapter).plain(), words(key + ".title", fillers), subject, 0);
    }

    Draft say(String key, Object... fillers) {
        return move(List.of(), key, fillers);
    }

    /** A beat that makes some moves. A step has at most as many as the order, and a longer one goes on in another. */
    Draft move(List<Leg> legs, String key, Object... fillers) {
        Cancel.check();
        if (beats.size() == MOST_BEATS || operations.size() + legs.size() > order()) {
            close();
            heading = new Heading(
                    heading.id, heading.phase, heading.chapter, heading.title, heading.subject, heading.part + 1);
        }
        legs.forEach(leg -> operations.add(leg.operation()));
        if (!legs.isEmpty()) {
            Tableau after = legs.get(legs.size() - 1).after();
            reach(new Snapshot(
                    after::transform, () -> Panel.plain(voice.math("S^{‹adj›}AS"), Nearness.tidy(after.matrix()))));
        }
        diagrams = diagrams.stream().map(Diagram::atRest).toList();
        Draft beat = new Draft(words(key, fillers));
        beats.add(beat);
        return beat;
    }

    void reach(Snapshot snapshot) {
        reached = snapshot;
    }

    void offer(Map<Trial.Kind, LongFunction<Trial>> offered) {
        trials = offered;
    }

    /** Takes the struck rays off the plane. */
    void clearPlane() {
        lasting.clear();
    }

    private void close() {
        if (beats.isEmpty()) {
            return;
        }
        Caption caption = new Caption(
                heading.part == 0 ? heading.title : words("continued", heading.title),
                beats.stream().map(Draft::beat).toList(),
                "");
        StepId id = heading.part == 0 ? heading.id : new StepId(heading.id.name() + "/more/" + heading.part);
        Script.Draft step = script.add(id, heading.phase, heading.chapter, () -> caption)
                .about(heading.subject)
                .operating(operations)
                .trying(trials)
                .reaching(reached);
        beats.forEach(beat -> step.revealing(beat.reveals));
        beats.clear();
        operations.clear();
        trials = Map.of();
    }

    Story story() {
        close();
        return script.story();
    }

    /** The latest beat, to which things are added. */
    final class Draft {
        private final Sentence say;
        private final List<Formula> lines = new ArrayList<>();
        private final List<Beat.Aside> asides = new ArrayList<>();
        private final List<Sentence> method = new ArrayList<>();
        private final Set<Fact> reveals = new HashSet<>();
        private final List<Cue> cues = new ArrayList<>(lasting);
        private boolean onPlane = plane;
        private List<Diagram> shown = diagrams;

        private Draft(Sentence say) {
            this.say = say;
        }

        Draft show(@CompileTimeConstant String template, Object... fillers) {
            return show(List.of(voice.math(template, fillers)));
        }

        Draft show(List<Formula> more) {
            lines.addAll(more);
            return this;
        }

        Draft why(String key, Object... fillers) {
            return why(List.of(), key, fillers);
        }

        Draft why(List<Formula> formulas, String key, Object... fillers) {
            asides.add(new Beat.Aside(Beat.Aside.Kind.WHY, words(key, fillers), formulas));
            return this;
        }

        /** Nothing, if there is no working to show. */
        Draft how(List<Formula> formulas, String key, Object... fillers) {
            if (!formulas.isEmpty()) {
                asides.add(new Beat.Aside(Beat.Aside.Kind.HOW, words(key, fillers), formulas));
            }
            return this;
        }

        Draft method(List<String> keys) {
            keys.forEach(key -> method.add(words("method." + key)));
            return this;
        }

        /** These pictures and no plane, or else the plane alone. */
        Draft picture(Diagram... pictures) {
            return picture(pictures.length == 0, List.of(pictures));
        }

        /** The plane, with these pictures beside it. A quadratic form has no use for the plane. */
        Draft plane(List<? extends Diagram> beside) {
            return picture(!quadratic || beside.isEmpty(), beside);
        }

        private Draft picture(boolean withPlane, List<? extends Diagram> pictures) {
            plane = withPlane;
            onPlane = withPlane;
            diagrams = List.copyOf(pictures);
            shown = diagrams;
            return this;
        }

        Draft revealing(Collection<? extends Fact> facts) {
            reveals.addAll(facts);
            return this;
        }

        Draft moving(Cue cue) {
            cues.add(cue);
            return this;
        }

        /** It stays on the plane as it ends. */
        Draft leaving(Cue cue) {
            lasting.add(new Cue.Ended(cue));
            return moving(cue);
        }

        private Beat beat() {
            return new Beat(
                    say,
                    List.copyOf(lines),
                    List.copyOf(asides),
                    List.copyOf(method),
                    Optional.of(new Beat.Visuals(onPlane, Set.copyOf(reveals), List.copyOf(cues), List.copyOf(shown))));
        }
    }
}
