package cosquare.teach.hand;

import cosquare.algebra.matrix.Matrix;
import cosquare.scene.formula.Tex;
import cosquare.solve.form.Block;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.witness.Witness;
import cosquare.teach.story.Line;
import cosquare.teach.story.Phase;
import cosquare.teach.story.Script;
import cosquare.teach.story.StepId;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The working that finds the vectors of the singular blocks, and the regular part that is left. */
record SingularWorking(HandContext desk) {
    void add() {
        Decomposition answer = desk.answer();
        if (answer.singularBlocks().isEmpty()) {
            return;
        }
        Matrix a = answer.matrix();
        step(StepId.of("null", 0), "null.right", () -> RowReduction.lines("A", a, answer.rank()));
        step(
                StepId.of("null", 1),
                "null.left",
                () -> RowReduction.lines("A^{‹adj›}", a.adjoint(desk.relation()), answer.rank()));
        for (Witness witness : desk.evidence().sorted()) {
            if (desk.block(witness) instanceof Block.Singular) {
                step(
                                StepId.of("singular", witness.block()),
                                witness.length() == 1 ? "singular.one" : "singular.many",
                                () -> chain(witness),
                                Tex.block(desk.block(witness)))
                        .finding(List.of(witness.block()));
            }
        }
        Matrix rest = desk.evidence().rest();
        if (rest != null && rest.columns() > 0) {
            step(
                    StepId.of("rest"),
                    "rest",
                    () -> List.of(
                            Line.of(
                                    "R" + HandFormulas.equal(rest) + ",\\quad",
                                    "AR" + HandFormulas.equal(a.times(rest))),
                            Line.of("B = R^{‹adj›}(AR)"
                                    + HandFormulas.equal(desk.evidence().regular()))));
        }
    }

    private Script.Draft step(StepId id, String key, Supplier<List<Line>> lines, String... arguments) {
        return desk.working(id, Phase.REGULARIZE, "singular", () -> desk.voice().caption(key, lines.get(), arguments));
    }

    private List<Line> chain(Witness witness) {
        List<Line> lines = new ArrayList<>();
        Matrix a = desk.answer().matrix();
        int length = witness.length();
        for (int k = 0; k < length; k++) {
            String x = desk.vector(witness.block(), k);
            Line line = Line.of(x + HandFormulas.equal(witness.vector(k)) + "{:}\\quad");
            if (k == 0) {
                line = line.and("A" + x + " = 0\\quad");
            } else if (k > 1) {
                line = line.and("A" + x + " = A^{‹adj›}" + desk.vector(witness.block(), k - 2))
                        .and(HandFormulas.equal(a.times(witness.vector(k))) + "\\quad");
            }
            lines.add(k == length - 1 ? line.and("A^{‹adj›}" + x + " = 0") : line);
        }
        if (length > 1) {
            lines.addAll(new Pairing(desk, witness, "A", a).lines(0, 1));
        }
        return lines;
    }
}
