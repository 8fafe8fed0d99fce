package cosquare.teach.idea;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.scene.figure.Fact;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Tex;
import cosquare.scene.style.Ink;
import cosquare.solve.form.Eigenvalue;
import cosquare.solve.form.Value;
import cosquare.solve.trace.Decomposition;
import cosquare.teach.story.Phase;
import cosquare.teach.story.Script;
import cosquare.teach.story.Snapshot;
import cosquare.teach.story.StepId;
import cosquare.teach.story.StepMatrices;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The roots at which there are special vectors, and which of those can pair. */
record RootSteps(Setting setting) {
    private static final int LARGEST_EXPANDED = 6;

    void special() {
        Script.Draft step = setting.add(StepId.of("special"), Phase.COSQUARE, "roots", board -> {
                    board.write(
                            "\\text{For any invertible }‹S›\\text{, with }D\\text{ diagonal or not, and }x = ‹S›y{:}",
                            "Dy = ‹S›^{‹adj›}‹B›x,\\;\\; D^{‹adj›}y = ‹S›^{‹adj›}‹B›^{‹adj›}x");
                    determinant(board);
                    return board.write(Line.of().and(OldPolynomials.listed(named()), Ink.TEXT))
                            .caption("special", setting.voice.say(setting.key("special")));
                })
                .revealing(List.of(Fact.Overall.EIGENVALUES))
                .trying(new Trials(setting).ofRoots(this));
        if (setting.answer.spectrum().stream().noneMatch(Eigenvalue::isPair)) {
            step.revealing(List.of(Fact.Overall.MIRRORS));
        }
    }

    /** Pairs get their letters only when they have found each other. */
    private List<OldPolynomials.Root> named() {
        List<OldPolynomials.Root> roots = OldPolynomials.roots(setting.answer, setting.symbols);
        return setting.answer.spectrum().stream().noneMatch(Eigenvalue::isPair)
                ? roots
                : roots.stream()
                        .map(root -> new OldPolynomials.Root("z", root.value(), root.multiplicity()))
                        .toList();
    }

    private void determinant(Board board) {
        Matrix b = setting.evidence.regular();
        Line line = Line.of("\\det(‹B› - z‹B›^{‹adj›})");
        if (!Board.fits(b, LARGEST_EXPANDED) || Math.abs(b.log2Max()) * b.rows() > 900) {
            board.write(line.and("= 0\\text{ at}"));
            return;
        }
        if (b.rows() > 1 && b.rows() <= 3 && Tex.isExact(b)) {
            Matrix flipped = b.adjoint(setting.relation);
            line = line.and("= \\det"
                    + Tex.matrix(IntStream.range(0, b.rows())
                            .mapToObj(r -> IntStream.range(0, b.rows())
                                    .mapToObj(c -> linear(
                                            b.get(r, c), flipped.get(r, c).negate()))
                                    .toList())
                            .toList()));
        }
        factors(board, line, b, setting.answer.characteristic());
    }

    /** Ends a line with det(B − z·adj B), which is det(−adj B) times the monic polynomial of the cosquare. */
    void factors(Board board, Line line, Matrix b, @Nullable Matrix monic) {
        Matrix negated = b.adjoint(setting.relation).scaled(Gaussian.of(-1));
        board.write(line.and(OldPolynomials.factored(expanded(negated), monic, named()), Ink.TEXT));
    }

    private static String linear(Scalar constant, Scalar slope) {
        String turned = Tex.number(slope.negate());
        String term = !slope.isZero() && Tex.coefficient(turned).startsWith("\\left(") && slope.sign() < 0
                ? "-" + Tex.coefficient(turned) + "z"
                : Tex.coefficient(Tex.number(slope)) + "z";
        return Tex.sum(Stream.of(constant.isZero() ? "" : Tex.number(constant), slope.isZero() ? "" : term)
                .filter(part -> !part.isEmpty())
                .toList());
    }

    /** By the first column. */
    private static Scalar expanded(Matrix m) {
        Scalar sum = m.rows() == 0 ? Gaussian.ONE : Gaussian.ZERO;
        for (int r = 0; r < m.rows(); r++) {
            int struck = r;
            Scalar term = m.get(r, 0)
                    .multiply(expanded(m.select(
                            IntStream.range(0, m.rows())
                                    .filter(k -> k != struck)
                                    .toArray(),
                            Matrix.range(1, m.rows()))));
            sum = r % 2 == 0 ? sum.add(term) : sum.subtract(term);
        }
        return sum;
    }

    private Board pairing(Board board) {
        return board.write(
                "y^{‹adj›}‹B›x = z\\,y^{‹adj›}‹B›^{‹adj›}x = z\\,(‹B›y)^{‹adj›}x",
                "= z\\,(w‹B›^{‹adj›}y)^{‹adj›}x",
                "= z" + (setting.star ? "\\bar{w}" : "w") + "\\;y^{‹adj›}‹B›x");
    }

    private String chainsToo() {
        return setting.voice.sayIf(
                setting.answer.spectrum().stream()
                        .anyMatch(root -> root.multiplicity() > root.sizes().size()),
                "chains-too");
    }

    void mirrors() {
        List<Eigenvalue> spectrum = setting.answer.spectrum();
        setting.add(StepId.of("mirrors"), Phase.SPLIT, "roots", board -> {
                    pairing(board);
                    OldPolynomials.cut(
                                    IntStream.range(0, spectrum.size()).boxed().toList(), 4, k -> {
                                        Value mirror = spectrum.get(k).mirror();
                                        return Tex.equation(
                                                        setting.symbols.root(k).latex(),
                                                        spectrum.get(k).value())
                                                + (mirror == null
                                                        ? "\\text{ is its own mirror}"
                                                        : "\\text{ has the mirror }"
                                                                + Tex.equation(
                                                                        setting.symbols
                                                                                .mirror(k)
                                                                                .latex(),
                                                                        mirror));
                                    })
                            .forEach(board::write);
                    return board.caption(
                            "mirrors",
                            setting.voice.say(setting.key("mirrors.rule")),
                            setting.voice.say(setting.key("mirrors.off")),
                            setting.voice.say(setting.key("mirrors.where")));
                })
                .revealing(List.of(Fact.Overall.MIRRORS));
    }

    void strangers() {
        Decomposition answer = setting.answer;
        Snapshot last = setting.script.stage();
        Snapshot apart = setting.stages.in(
                () -> Matrix.beside(setting.evidence.sorted().stream()
                        .map(witness -> setting.isSingular(witness)
                                ? witness.columns().matrix()
                                : witness.columns().columns())
                        .toList()),
                () -> setting.stages.parts(answer.everyBlock()));
        setting.add(
                        StepId.of("strangers"),
                        Phase.SPLIT,
                        setting.star ? "rays" : "blocks",
                        board -> pairing(board)
                                .caption("strangers", setting.voice.say(setting.key("strangers")), chainsToo()))
                .reaching(apart)
                .showing(() -> StepMatrices.of(
                        last.whole().get().named(Formula.of("A")),
                        apart.whole().get().named(new Formula.Words("pairings of the vectors found")),
                        StepMatrices.Link.BECOMES));
    }
}
