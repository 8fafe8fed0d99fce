package cosquare.analysis.theory;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.matrix.Source;
import cosquare.solve.certified.CertifiedArithmetic;
import cosquare.solve.engine.Certificate;
import cosquare.solve.engine.Engine;
import cosquare.solve.floating.FloatingArithmetic;
import cosquare.solve.form.Block;
import cosquare.solve.form.Options;
import cosquare.solve.reduction.Arithmetic;
import cosquare.solve.trace.Decomposition;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The canonical pair of Theorem 3 for A = H + iK or A = S + C.
 *
 * @param transform R, which reduces both parts of A at once, to {@link #first} and {@link #second}
 */
public record PairForm(Decomposition decomposition, List<PairBlock> blocks, Matrix transform) {
    /** {@code alternative} takes the table in ν, under congruence. For two given matrices, pass a {@link PairSource}. */
    public static PairForm of(Source source, Options options, boolean alternative, Consumer<String> stage) {
        Options chosen = options.withMethod(Engine.method(source, options)).withGamma(false);
        Function<Source, PairForm> reduce = pair -> Digits.untilSure(
                chosen, more -> of(Engine.decompose(pair, more, stage), alternative, Digits.sureBits(options)));
        return source instanceof PairSource given && chosen.method() == Options.Method.FLOATING
                ? UnlikeUnits.of(given, alternative, reduce).orElseGet(() -> reduce.apply(source))
                : reduce.apply(source);
    }

    private static PairForm of(Decomposition form, boolean alternative, int bits) {
        Relation relation = form.relation();
        boolean floating = form.diagnostics() != null;
        Arithmetic arithmetic =
                floating ? new FloatingArithmetic(1, 0) : new CertifiedArithmetic(2 * Digits.sureBits(form.options()));
        List<PairBlock> blocks = new ArrayList<>();
        List<Matrix> columns = new ArrayList<>();
        int at = 0;
        for (Block block : form.blocks()) {
            PairBlock listed = PairBlock.of(block, relation, alternative);
            blocks.add(listed);
            columns.add(form.transform().columns(at, at + block.size()).times(listed.transform(relation, arithmetic)));
            at += block.size();
        }
        PairForm pair = new PairForm(form, List.copyOf(blocks), Matrix.beside(columns));
        Digits.check(form, pair.transform, pair.joined(), relation, bits);
        if (!floating) {
            List.of(pair.first(), pair.second()).forEach(matrix -> Certificate.requireDigits(matrix, bits));
        }
        return pair;
    }

    public Matrix first() {
        return Matrix.directSum(blocks.stream().map(PairBlock::first).toList());
    }

    /** The one matrix whose two parts they are. */
    public Matrix joined() {
        return PairSource.join(first(), second(), decomposition.relation());
    }

    public Matrix second() {
        return Matrix.directSum(blocks.stream().map(PairBlock::second).toList());
    }

    /** What the two matrices of a pair are called. */
    public static List<String> names(Relation relation) {
        return relation == Relation.STAR ? List.of("H", "K") : List.of("S", "C");
    }
}
