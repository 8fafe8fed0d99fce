package cosquare.analysis.theory;

import cosquare.algebra.matrix.DoubleMatrix;
import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.matrix.Source;
import cosquare.algebra.number.Rounded;
import cosquare.input.entry.Entries;
import cosquare.solve.form.Block;
import cosquare.solve.form.Diagnostics;
import cosquare.solve.form.Options;
import cosquare.solve.form.Value;
import cosquare.solve.trace.Decomposition;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The canonical pair of two rounded matrices of very different sizes, where their sum would round the smaller away. The
 * pair is reduced with its second matrix scaled by a power of 2. Each block is then scaled back and reduced again, exactly.
 */
final class UnlikeUnits {
    /** Sizes that differ by fewer bits than this lose little in a sum. */
    private static final int ALIKE_BITS = 10;

    private UnlikeUnits() {}

    /** A source times a power of 2. */
    private record Times(Source source, int power) implements Source {
        @Override
        public int order() {
            return source.order();
        }

        @Override
        public Matrix evaluate(int bits) {
            return source.evaluate(bits).timesPowerOfTwo(power);
        }

        @Override
        public Optional<DoubleMatrix> doubles() {
            return source.doubles().map(matrix -> DoubleMatrix.of(matrix.timesPowerOfTwo(power)));
        }

        @Override
        public double roundoff() {
            return source.roundoff();
        }

        @Override
        public int spanBits() {
            return source.spanBits() + Math.abs(power);
        }

        @Override
        public double lastDigit() {
            return 0;
        }
    }

    /** Empty if the two are alike. {@code reduce} gives the pair of a source as it stands. */
    static Optional<PairForm> of(PairSource given, boolean alternative, Function<Source, PairForm> reduce) {
        int power = power(given);
        if (Math.abs(power) <= ALIKE_BITS) {
            return Optional.empty();
        }
        Relation relation = given.relation();
        PairForm scaled = reduce.apply(new PairSource(given.first(), new Times(given.second(), power), relation));
        List<PairForm> parts = scaled.blocks().stream()
                .map(block -> PairSource.join(
                        exactly(block.first()), exactly(block.second()).timesPowerOfTwo(-power), relation))
                .map(block -> PairForm.of(
                        Entries.of(block),
                        Options.of(relation).withMethod(Options.Method.EXACT),
                        alternative,
                        stage -> {}))
                .toList();
        List<PairBlock> blocks = parts.stream()
                .flatMap(part -> part.blocks().stream())
                .map(UnlikeUnits::rounded)
                .toList();
        Function<Function<PairForm, Matrix>, Matrix> then = change -> scaled.transform()
                .times(DoubleMatrix.of(
                        Matrix.directSum(parts.stream().map(change).toList())));
        Decomposition form = scaled.decomposition();
        Diagnostics found = Objects.requireNonNull(form.diagnostics());
        return Optional.of(new PairForm(
                new Decomposition(
                        form.options(),
                        form.certainty(),
                        given.doubles().orElseThrow(),
                        blocks.stream().map(PairBlock::block).toList(),
                        then.apply(part -> part.decomposition().transform()),
                        form.trace(),
                        form.scaling(),
                        // A rival's parameters would be those of the scaled pair.
                        new Diagnostics(
                                found.tolerance(),
                                found.backwardError(),
                                found.condition(),
                                found.closest(),
                                List.of())),
                blocks,
                then.apply(PairForm::transform)));
    }

    /** By the median over the rows in which neither is zero, so that a few large rows do not set the unit. */
    private static int power(PairSource given) {
        DoubleMatrix first = given.first().doubles().orElse(null);
        DoubleMatrix second = given.second().doubles().orElse(null);
        if (first == null || second == null) {
            return 0;
        }
        double[] gaps = IntStream.range(0, first.rows())
                .mapToDouble(r -> first.block(r, r + 1, 0, first.rows()).log2Max()
                        - second.block(r, r + 1, 0, first.rows()).log2Max())
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return gaps.length == 0 ? 0 : (int) Math.round(gaps[gaps.length / 2]);
    }

    private static Matrix exactly(Matrix matrix) {
        return Matrix.of(
                matrix.rows(),
                matrix.columns(),
                (r, c) -> matrix.get(r, c).toBall(64).midpoint());
    }

    private static Value rounded(Value value) {
        return Value.of(new Rounded(value.re().real(), value.im().real()));
    }

    private static PairBlock rounded(PairBlock exact) {
        Block block = exact.block() instanceof Block.Ray ray
                ? new Block.Ray(ray.size(), rounded(ray.direction()))
                : exact.block() instanceof Block.Pair pair
                        ? new Block.Pair(pair.size(), rounded(pair.mu()))
                        : exact.block();
        Map<String, Value> parameters = new TreeMap<>(exact.parameters());
        parameters.replaceAll((name, value) -> rounded(value));
        return new PairBlock(
                block,
                DoubleMatrix.of(exact.first()),
                DoubleMatrix.of(exact.second()),
                exact.listed(),
                exact.sign(),
                parameters);
    }
}
