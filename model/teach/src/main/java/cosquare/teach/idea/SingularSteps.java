package cosquare.teach.idea;

import cosquare.algebra.matrix.Matrix;
import cosquare.scene.formula.Tex;
import cosquare.scene.style.Ink;
import cosquare.solve.form.Block;
import cosquare.solve.trace.Basis;
import cosquare.solve.witness.Witness;
import cosquare.teach.story.Caption;
import cosquare.teach.story.Panel;
import cosquare.teach.story.Phase;
import cosquare.teach.story.Script;
import cosquare.teach.story.Snapshot;
import cosquare.teach.story.StepId;
import cosquare.teach.story.StepMatrices;
import java.util.List;

/** The singular blocks of an Idea story, and what is left when they are set aside. */
record SingularSteps(Setting setting) {
    void add() {
        List<Witness> lone = setting.witnesses(new Block.Singular(1)::equals);
        List<Witness> chains = setting.witnesses(block -> block instanceof Block.Singular && block.size() > 1);
        if (!lone.isEmpty()) {
            setting.add(StepId.of("null"), Phase.REGULARIZE, "singular", board -> lone(board, lone))
                    .finding(lone.stream().map(Witness::block).toList());
        }
        for (int k = 0; k < chains.size(); k++) {
            Witness chain = chains.get(k);
            boolean first = k == 0;
            setting.add(StepId.of("null-chain", k), Phase.REGULARIZE, "singular", board -> chain(board, chain, first))
                    .among("chains", k)
                    .finding(List.of(chain.block()));
        }
        Matrix rest = setting.evidence.rest();
        if (rest != null && rest.columns() > 0) {
            rest(rest, chains.isEmpty());
        }
    }

    private Caption lone(Board board, List<Witness> lone) {
        Matrix a = setting.answer.matrix();
        if (Board.fits(a, Board.MATRICES - 1)) {
            board.write(
                    "Av = " + board.written(a) + "v = 0,\\quad",
                    "A^{‹adj›}v = " + board.written(a.adjoint(setting.relation)) + "v = 0");
        }
        board.write(Line.of()
                .and(
                        lone.stream()
                                .limit(4)
                                .flatMap(witness -> board.vectors(witness, 0, 1).stream())
                                .map(tex -> "\\;" + tex + "\\;")
                                .toList(),
                        Ink.TEXT));
        return board.caption("null", setting.voice.count("null", lone.size()));
    }

    private Caption chain(Board board, Witness chain, boolean first) {
        int k = chain.length();
        Block block = setting.block(chain);
        Line equations = Line.of("A" + setting.vector(chain, 0) + " = 0,\\quad");
        if (k > 2) {
            equations = equations.and("Av_{j+2} = A^{‹adj›}v_{j},\\quad");
        }
        equations = equations.and("A^{‹adj›}" + setting.vector(chain, k - 1) + " = 0");
        board.write(
                        k <= Board.MATRICES
                                ? Line.of(Tex.block(block) + board.equal(block.matrix()) + ",\\quad")
                                        .and(equations.tex())
                                : equations)
                .write(Line.of().and(board.vectors(chain, 0, k), Ink.TEXT))
                .value(chain, 0, 1);
        String apart = setting.voice.sayIf(!first, "null-chain.apart");
        String c = setting.value(chain);
        return k == 2
                ? board.caption("null-two", setting.vector(chain, 0), setting.vector(chain, 1), c, apart)
                : board.caption(
                        "null-chain",
                        String.valueOf(k),
                        setting.voice.say(k % 2 == 1 ? "null-chain.odd" : "null-chain.even"),
                        c,
                        apart);
    }

    private void rest(Matrix rest, boolean onlyLone) {
        Matrix b = setting.evidence.regular();
        Snapshot last = setting.script.stage();
        Snapshot apart = setting.stages.in(
                () -> Matrix.beside(
                        rest,
                        Basis.beside(setting.witnesses(Block.Singular.class::isInstance).stream()
                                        .map(Witness::columns)
                                        .toList())
                                .matrix()),
                () -> setting.stages.beforeSingular(List.of(Panel.Part.pending(b.rows()))));
        boolean small = Board.fits(rest, Board.MATRICES) && Board.fits(b, Board.MATRICES);
        Script.Draft step = setting.add(StepId.of("rest"), Phase.REGULARIZE, "singular", board -> {
                    if (small) {
                        board.write("R" + board.equal(rest) + ",\\quad", "B = R^{‹adj›}AR" + board.equal(b));
                    }
                    boolean standard = rest.isRational()
                            && rest.entries().stream()
                                            .filter(entry -> !entry.isZero())
                                            .count()
                                    == rest.columns();
                    return board.caption(
                            "rest",
                            setting.voice.say(!onlyLone ? "rest.equations" : standard ? "rest.standard" : "rest.any"));
                })
                .reaching(apart);
        if (!small) {
            step.showing(() -> StepMatrices.of(last.whole().get(), apart.whole().get(), StepMatrices.Link.PARTS));
        }
    }
}
