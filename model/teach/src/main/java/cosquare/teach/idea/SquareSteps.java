package cosquare.teach.idea;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.number.Scalar;
import cosquare.scene.figure.Fact;
import cosquare.scene.formula.Tex;
import cosquare.scene.style.Ink;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.witness.Evidence;
import cosquare.solve.witness.Witness;
import cosquare.teach.story.Caption;
import cosquare.teach.story.Line;
import cosquare.teach.story.Phase;
import cosquare.teach.story.Polynomials;
import cosquare.teach.story.StepId;
import cosquare.teach.story.Voice;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The short way for a Hermitian or symmetric matrix: completing squares. */
record SquareSteps(Setting setting) {
    private static final List<String> LETTERS = List.of("p", "q", "r", "s");

    void add() {
        Decomposition answer = setting.answer;
        List<Evidence.Square> squares = setting.evidence.squares();
        List<Witness> witnesses = setting.evidence.witnesses().subList(0, squares.size());
        Phase phase = setting.star ? Phase.SIGNS : Phase.GAMMA;
        setting.add(StepId.of("self-adjoint"), phase, "squares", board -> {
                    String square = setting.star ? "|\\ell_{j}x|^{2}" : "(\\ell_{j}x)^{2}";
                    board.write("x^{‹adj›}Ax = "
                            + String.join(
                                    " + ",
                                    Polynomials.cut(
                                            IntStream.rangeClosed(1, squares.size())
                                                    .boxed()
                                                    .toList(),
                                            3,
                                            j -> ("w_{j}" + square).replace("{j}", "{" + j + "}"))));
                    return board.caption(setting.key("self-adjoint"));
                })
                .revealing(setting.star ? List.of(new Fact.Candidates(0)) : List.of());
        for (int k = 0; k < squares.size(); k++) {
            int index = k;
            Scalar weight = squares.get(k).weight();
            setting.add(StepId.of("square", k), phase, "squares", board -> square(board, index))
                    .among("squares", k)
                    .finding(List.of(witnesses.get(k).block()))
                    .moving(List.of(Values.landing("w_{" + (k + 1) + "}", weight)));
        }
        setting.add(StepId.of("duals"), phase, "squares", board -> duals(board, witnesses))
                .revealing(Fact.found(answer.singularBlocks()));
        if (setting.star && witnesses.size() > 1) {
            setting.add(
                            StepId.of("count", 0, 0),
                            phase,
                            "squares",
                            board -> Tally.caption(setting, board, witnesses, 1))
                    .moving(Tally.cues(setting, witnesses))
                    .trying(new Trials(setting).ofSquares());
        }
    }

    private static String left(int done) {
        return done == 0 ? "A" : "A_{" + done + "}";
    }

    private Caption square(Board board, int index) {
        Matrix a = setting.answer.matrix();
        List<Evidence.Square> squares = setting.evidence.squares();
        Evidence.Square square = squares.get(index);
        String w = "w_{" + (index + 1) + "}";
        String row = "\\ell_{" + (index + 1) + "}";
        int[] used = IntStream.range(0, a.rows())
                .filter(k -> !square.vector().get(k, 0).isZero())
                .toArray();
        boolean small = Board.fits(a, Board.MATRICES - 1);
        if (small) {
            board.write(left(index)
                    + board.equal(remainder(index))
                    + (used.length > 1 ? ",\\quad y" + board.equal(square.vector()) : ""));
        }
        Line found = Line.of().and(w + board.equal(square.weight()), Ink.LAYER);
        board.write(Board.fits(a, Board.VECTORS) ? found.and(",\\quad " + row + board.equal(square.row())) : found);
        String next = left(index + 1) + " = " + left(index) + " - " + w + row + "^{‹adj›}" + row;
        board.write(
                index + 1 == squares.size()
                        ? next + Tex.equality(Tex.isExact(a)) + "0"
                        : small ? next + board.equal(remainder(index + 1)) : next);
        Voice voice = setting.voice;
        return board.caption(
                "square",
                String.valueOf(index + 1),
                used.length == 1
                        ? voice.say("square.diagonal", left(index), String.valueOf(used[0] + 1), w, row)
                        : voice.say("square.mixed", left(index), w, row),
                setting.star ? voice.say(square.weight().sign() > 0 ? "square.plus" : "square.minus") : "",
                voice.sayIf(index + 1 == squares.size(), "square.last"));
    }

    private Matrix remainder(int done) {
        Matrix a = setting.answer.matrix();
        return done == 0
                ? a
                : setting.stages.clean(setting.evidence.squares().get(done - 1).remainder(), a.log2Max());
    }

    private Caption duals(Board board, List<Witness> witnesses) {
        int n = setting.answer.matrix().rows();
        if (n <= LETTERS.size() && Tex.isExact(setting.answer.matrix())) {
            board.write("\\text{For }x = (" + String.join(", ", LETTERS.subList(0, n)) + "){:}")
                    .write(Line.of("x^{‹adj›}Ax =").and(sum(setting.evidence.squares()), Ink.TEXT));
        }
        board.write(Line.of()
                        .and(
                                setting.evidence.witnesses().stream()
                                        .flatMap(witness -> board.vectors(witness, 0, 1).stream())
                                        .map(tex -> tex + "\\quad")
                                        .toList(),
                                Ink.TEXT))
                .write(Line.of()
                        .and(
                                Polynomials.cut(
                                        witnesses,
                                        4,
                                        witness -> setting.value(witness) + board.equal(witness.value()) + "\\quad"),
                                Ink.LAYER));
        return board.caption("duals", setting.voice.sayIf(witnesses.size() < n, "duals.null"));
    }

    /** The squares in the letters of x. */
    private List<String> sum(List<Evidence.Square> squares) {
        List<String> terms = new ArrayList<>();
        for (Evidence.Square square : squares) {
            List<Scalar> row = square.row().entries();
            String inside = Tex.sum(IntStream.range(0, row.size())
                    .filter(k -> !row.get(k).isZero())
                    .mapToObj(k -> Tex.coefficient(Tex.number(row.get(k))) + " " + LETTERS.get(k))
                    .toList());
            String term = Tex.coefficient(Tex.number(square.weight()))
                    + (setting.star ? "\\left|" + inside + "\\right|^{2}" : "\\left(" + inside + "\\right)^{2}");
            terms.add(terms.isEmpty() ? term : "{}" + (term.startsWith("-") ? "" : "+") + term);
        }
        return terms;
    }
}
