package cosquare.teach.idea;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Primitive;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.scene.formula.Names;
import cosquare.scene.formula.Tex;
import cosquare.scene.style.Ink;
import cosquare.solve.form.Value;
import cosquare.solve.witness.Witness;
import cosquare.teach.story.Caption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The displayed lines of one step, as they are written. Numbers are left out where they are too many to read. */
final class Board {
    /** The largest orders at which vectors, and whole matrices, are written out. */
    static final int VECTORS = 8;

    static final int MATRICES = 5;

    /** H₂(μ), written out. */
    static final String PAIR = Tex.matrix(List.of(List.of("0", "1"), List.of("\\mu", "0")));

    /** Arithmetic on numbers beyond 2 to this power could overflow a double. */
    private static final int WIDEST = 300;

    private final Setting setting;
    private final Names names = new Names();
    private final List<Line> lines = new ArrayList<>();

    Board(Setting setting) {
        this.setting = setting;
    }

    static boolean fits(Matrix matrix, int order) {
        return matrix.rows() <= order && (matrix.mayBeZero() || Math.abs(matrix.log2Max()) < WIDEST);
    }

    Board write(Line line) {
        if (!line.pieces().isEmpty()) {
            lines.add(line);
        }
        return this;
    }

    Board write(String... pieces) {
        return write(Line.of(pieces));
    }

    /** The entries in brackets. A long vector lies on its side. */
    String written(Matrix matrix) {
        return Tex.compactMatrix(names.cells(setting.stages.clean(matrix)));
    }

    /** "= [entries]", or with ≈. */
    String equal(Matrix matrix) {
        return Tex.equality(Names.isExact(setting.stages.clean(matrix))) + written(matrix);
    }

    /** "= number", or with ≈. */
    String equal(Scalar number) {
        Scalar clean = setting.stages.clean(Matrix.of(1, 1, (r, c) -> number)).get(0, 0);
        return Tex.equality(Names.isExact(clean)) + names.number(clean);
    }

    /** B − z·adj(B), with what cancels made zero. */
    Matrix pencil(Scalar root) {
        Matrix b = setting.evidence.regular();
        return setting.stages.clean(
                b.minus(b.adjoint(setting.relation).scaled(root)), b.log2Max() + Math.max(0, root.log2Abs()));
    }

    /** Some vectors of a witness, each with its letter; nothing if they are too long. */
    List<String> vectors(Witness witness, int from, int to) {
        return fits(witness.vectors(), VECTORS)
                ? IntStream.range(from, to)
                        .mapToObj(k ->
                                setting.vector(witness, k) + equal(witness.vector(k)) + (k + 1 < to ? ",\\quad" : ""))
                        .toList()
                : List.of();
    }

    /** Solves (B − z·adj B) x = 0 for one vector of a witness. */
    Board solve(String name, Value root, Witness witness, int index) {
        String pencil = "‹B› - " + name + " ‹B›^{‹adj›}";
        if (fits(setting.evidence.regular(), MATRICES - 1)
                && Math.abs(root.number().log2Abs()) < WIDEST) {
            pencil += equal(pencil(root.number()));
        }
        String x = vectors(witness, index, index + 1).stream().findFirst().orElse(setting.vector(witness, index));
        write(Tex.equation(name, root) + "{:}\\;\\;", pencil, "\\text{ sends }" + x + "\\text{ to }0");
        boolean scaled =
                witness.length() > 1 && index == 0 && fits(witness.vectors(), VECTORS) && isMultiple(witness.vector(0));
        return scaled
                ? write(Line.of().and("\\text{Nonzero multiples do too; ours avoids fractions later.}", Ink.MUTED))
                : this;
    }

    private static boolean isMultiple(Matrix vector) {
        return vector.isRational() && !Primitive.factor(vector).norm().equals(Gaussian.ONE);
    }

    /** The witness's number, as the pairing of two of its vectors. */
    Board value(Witness witness, int left, int right) {
        String form = setting.isSingular(witness) ? "A" : "‹B›";
        return write(Line.of()
                .and(
                        setting.value(witness) + " = " + setting.vector(witness, left) + "^{‹adj›}" + form
                                + setting.vector(witness, right) + equal(witness.value()),
                        Ink.LAYER));
    }

    /** With the meanings of any letters that stand for long numbers. */
    List<Line> lines() {
        List<Line> all = new ArrayList<>(lines);
        names.definitions().forEach(definition -> all.add(Line.of("\\text{where }" + definition)));
        return setting.voice.fill(all);
    }

    Caption caption(String key, String... arguments) {
        return setting.voice.caption(key, lines(), arguments);
    }
}
