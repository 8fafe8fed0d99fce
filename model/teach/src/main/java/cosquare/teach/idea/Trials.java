package cosquare.teach.idea;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.polynomial.Characteristic;
import cosquare.analysis.generate.Seeds;
import cosquare.scene.figure.Cue;
import cosquare.scene.style.Ink;
import cosquare.scene.text.Legacy;
import cosquare.solve.form.Block;
import cosquare.solve.witness.Witness;
import cosquare.teach.story.Trial;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.LongFunction;

/** Lets the user try to break a step's claim, with another vector or another basis. Each outcome is multiplied out. */
record Trials(Setting setting) {
    private static final int LARGEST = 12;

    private Map<Trial.Kind, LongFunction<Trial>> offer(
            Matrix form, Map<Trial.Kind, BiFunction<Board, Random, Trial>> trials) {
        Map<Trial.Kind, LongFunction<Trial>> offered = new EnumMap<>(Trial.Kind.class);
        if (Board.fits(form, LARGEST)) {
            trials.forEach(
                    (kind, trial) -> offered.put(kind, seed -> trial.apply(new Board(setting), Seeds.random(seed))));
        }
        return offered;
    }

    private Trial outcome(Board board, List<Cue> cues, String key, String... arguments) {
        return new Trial(
                board.lines().stream().map(Line::formula).toList(),
                Legacy.sentence(setting.voice.prose("trial." + key, arguments)),
                cues);
    }

    private Scalar pairing(Matrix x, Matrix form, Matrix y) {
        return x.adjoint(setting.relation).times(form.times(y)).get(0, 0);
    }

    /** A nonzero Gaussian number of modulus between 1/2 and 3/2. */
    private static Gaussian multiple(Random random) {
        return Gaussian.of(1 + random.nextInt(2), random.nextInt(3), 2).multiply(Gaussian.I.pow(random.nextInt(4)));
    }

    /** A few shears of a diagonal of units, which is never I. */
    private static Matrix basis(int n, Random random) {
        Matrix basis = Matrix.of(
                n,
                n,
                (r, c) -> r != c
                        ? Gaussian.ZERO
                        : n == 1 ? Gaussian.of(1 + random.nextInt(2), 1) : Gaussian.I.pow(random.nextInt(4)));
        for (int k = 0; k < n && n > 1; k++) {
            int to = k;
            int from = (k + 1 + random.nextInt(n - 1)) % n;
            Gaussian unit = Gaussian.I.pow(random.nextInt(4));
            basis = basis.times(
                    Matrix.of(n, n, (r, c) -> r == c ? Gaussian.ONE : r == from && c == to ? unit : Gaussian.ZERO));
        }
        return basis;
    }

    /** Writes a form in another basis, under the name P. */
    private Matrix moved(Board board, Matrix form, Matrix basis) {
        Matrix moved = form.congruence(basis, setting.relation);
        if (Board.fits(moved, Board.MATRICES - 1)) {
            board.write("\\text{In a new basis: }P" + board.equal(moved));
        }
        return moved;
    }

    /** A vector and its value, after the start of a line. */
    static Line valueOf(Board board, Line start, Matrix a, Matrix x, Setting setting) {
        Line line = Board.fits(x, Board.MATRICES)
                ? start.and("x" + board.equal(x) + ",\\quad")
                : start.and("\\text{For one }x{:}\\quad");
        return line.and(
                "x^{‹adj›}Ax" + board.equal(a.congruence(x, setting.relation).get(0, 0)), Ink.LAYER);
    }

    Map<Trial.Kind, LongFunction<Trial>> ofValues() {
        Matrix a = setting.answer.matrix();
        String verdict = setting.values.areShaded() ? "shaded" : "zero";
        return offer(
                a,
                Map.of(
                        Trial.Kind.VECTOR,
                                (board, random) -> {
                                    Matrix x = setting.values.sample(a, random);
                                    board.write(valueOf(board, Line.of(), a, x, setting));
                                    return outcome(
                                            board,
                                            List.of(Values.landing("\\text{new value}", pairing(x, a, x))),
                                            "value." + verdict);
                                },
                        Trial.Kind.BASIS,
                                (board, random) -> outcome(
                                        board,
                                        setting.values.cloud(
                                                moved(board, a, basis(a.rows(), random)), random.nextLong()),
                                        "values." + verdict)));
    }

    Map<Trial.Kind, LongFunction<Trial>> ofRoots(RootSteps steps) {
        Matrix b = setting.evidence.regular();
        return !b.isRational() || b.rows() > Board.MATRICES
                ? Map.of()
                : offer(b, Map.of(Trial.Kind.BASIS, (board, random) -> {
                    Matrix moved = moved(board, b, basis(b.rows(), random));
                    List<Scalar> monic = Characteristic.exact(moved.adjoint(setting.relation), moved)
                            .coefficients();
                    steps.factors(
                            board,
                            Line.of("\\det(P - zP^{‹adj›})"),
                            moved,
                            Matrix.of(1, monic.size(), (r, c) -> monic.get(c)));
                    return outcome(board, List.of(), "roots");
                }));
    }

    /** A chain stays one when it is scaled, and when each vector takes on the same multiple of the one below. */
    private static Matrix varied(Matrix chain, Random random) {
        int k = chain.columns();
        return chain.times(Matrix.identity(k)
                .scaled(multiple(random))
                .plus(Block.jordan(k, Gaussian.ZERO).scaled(Gaussian.of(random.nextInt(3) - 1L))));
    }

    private Trial ofNumber(Board board, String name, Matrix form, Matrix chain, String verdict) {
        int k = chain.columns();
        Scalar value = pairing(chain.columns(k - 1, k), form, chain.columns(0, 1));
        Line line = Line.of();
        for (int j = 0; j < k && Board.fits(chain, Board.MATRICES - 1); j++) {
            line = line.and("y" + Line.index(j, k) + board.equal(chain.columns(j, j + 1)) + ",\\quad");
        }
        String pairing = "y" + Line.index(k - 1, k) + "^{‹adj›}" + name + "y" + Line.index(0, k);
        board.write(line.and(pairing + board.equal(value), Ink.LAYER));
        return outcome(
                board,
                List.of(Values.landing(setting.voice.fill(pairing), value)),
                verdict,
                setting.voice.say(k == 1 ? "trial.vector" : "trial.chain"));
    }

    Map<Trial.Kind, LongFunction<Trial>> ofChain(Witness chain) {
        Matrix b = setting.evidence.regular();
        String verdict = setting.key("side");
        return offer(
                b,
                Map.of(
                        Trial.Kind.VECTOR,
                                (board, random) -> ofNumber(board, "‹B›", b, varied(chain.vectors(), random), verdict),
                        Trial.Kind.BASIS,
                                (board, random) -> {
                                    Matrix basis = basis(b.rows(), random);
                                    return ofNumber(
                                            board,
                                            "P",
                                            moved(board, b, basis),
                                            varied(basis.solve(chain.vectors()), random),
                                            verdict);
                                }));
    }

    Map<Trial.Kind, LongFunction<Trial>> ofMixture(List<Witness> chains) {
        Matrix b = setting.evidence.regular();
        return offer(
                b,
                Map.of(
                        Trial.Kind.VECTOR,
                        (board, random) -> ofNumber(
                                board,
                                "‹B›",
                                b,
                                chains.stream()
                                        .map(chain -> chain.vectors().scaled(multiple(random)))
                                        .reduce(Matrix::plus)
                                        .orElseThrow(),
                                "mixture")));
    }

    Map<Trial.Kind, LongFunction<Trial>> ofPair(Witness pair) {
        Matrix b = setting.evidence.regular();
        int m = pair.length() / 2;
        return offer(b, Map.of(Trial.Kind.BASIS, (board, random) -> {
            Matrix basis = basis(b.rows(), random);
            Matrix moved = moved(board, b, basis);
            Matrix x = basis.solve(pair.vector(0));
            Matrix y = basis.solve(pair.vector(m)).scaled(pair.value().inverse());
            Line line = Board.fits(x, Board.MATRICES - 1)
                    ? Line.of("x" + board.equal(x) + ",\\quad", "y" + board.equal(y) + ",\\quad")
                    : Line.of();
            board.write(line.and("x^{‹adj›}Py" + board.equal(pairing(x, moved, y)) + ",\\quad")
                    .and("y^{‹adj›}Px" + board.equal(pairing(y, moved, x)), Ink.PAIR));
            return outcome(board, List.of(), "pair");
        }));
    }
}
