package cosquare.model.internal.reduction;

import cosquare.model.internal.form.Block;
import cosquare.model.internal.form.Eigenvalue;
import cosquare.model.internal.form.Options;
import cosquare.model.internal.matrix.Matrix;
import cosquare.model.internal.matrix.Relation;
import cosquare.model.internal.trace.Basis;
import cosquare.model.internal.trace.Summand;
import cosquare.model.internal.work.Cancel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The whole reduction of a matrix (Horn and Sergeichuk 2006, Sections 2 and 4), not yet checked.
 *
 * @param split S once the regular part is block diagonal, with one block for each summand
 */
public record Reduction(
        Matrix matrix,
        Options options,
        Regularization regularization,
        @Nullable Matrix characteristic,
        Matrix split,
        List<Summand> summands) {

    private static final Comparator<Eigenvalue> ORDER = Comparator.comparing(Eigenvalue::isPair)
            .thenComparingDouble(eigenvalue -> eigenvalue.value().angle())
            .thenComparingDouble(eigenvalue -> eigenvalue.value().number().log2Abs());

    /** Throws {@code Undecided} when the arithmetic cannot make a decision. {@code stage} hears what is being done. */
    public static Reduction of(Matrix a, Options options, Arithmetic arithmetic, Consumer<String> stage) {
        Relation relation = options.relation();
        stage.accept("Regularizing");
        Regularization regularization = Regularization.of(a, relation, arithmetic);
        Matrix regular = regularization.regular();
        Matrix s = regularization.transform();
        if (regular.rows() == 0) {
            return new Reduction(a, options, regularization, Matrix.identity(1), s, List.of());
        }

        stage.accept("Finding the spectrum of the cosquare");
        Arithmetic.Spectrum spectrum = arithmetic.spectrum(regular, relation);
        List<Arithmetic.Eigenspace> spaces = spectrum.spaces().stream()
                .sorted(Comparator.comparing(Arithmetic.Eigenspace::eigenvalue, ORDER))
                .toList();
        List<Matrix> bases = spaces.stream()
                .map(space -> space.basis().scaledColumns(Basis.taming(space.basis(), 0)))
                .toList();
        List<Matrix> forms = regular.diagonalBlocks(bases, relation);

        stage.accept("Reducing the blocks");
        List<Summand> summands = new ArrayList<>();
        for (int k = 0; k < spaces.size(); k++) {
            Cancel.check();
            summands.add(reduce(spaces.get(k).eigenvalue(), forms.get(k), options, arithmetic));
        }
        int rank = regular.rows();
        Matrix inner = Matrix.beside(bases);
        Matrix split =
                rank == a.rows() ? inner : Matrix.beside(s.columns(0, rank).times(inner), s.columns(rank, a.rows()));
        return new Reduction(a, options, regularization, spectrum.characteristic(), split, List.copyOf(summands));
    }

    private static Summand reduce(Eigenvalue eigenvalue, Matrix form, Options options, Arithmetic arithmetic) {
        if (eigenvalue.isPair()) {
            return Pairs.reduce(eigenvalue, form, options.relation(), arithmetic);
        }
        if (options.relation() == Relation.TRANSPOSE) {
            return Gammas.reduce(eigenvalue, form, arithmetic);
        }
        Summand rays = options.route() == Options.Route.TOEPLITZ
                ? ToeplitzSigns.reduce(eigenvalue, form, arithmetic)
                : SplittingSigns.reduce(eigenvalue, form, arithmetic);
        return options.gamma() ? Exchange.withGammas(rays, arithmetic) : rays;
    }

    public List<Block> blocks() {
        return Stream.concat(
                        summands.stream().flatMap(summand -> summand.blocks().stream()),
                        regularization.chains().stream().map(Block.Singular::new))
                .toList();
    }

    public List<Eigenvalue> spectrum() {
        return summands.stream().map(Summand::eigenvalue).toList();
    }

    /** The final S. */
    public Basis basis() {
        return basis(summands.stream().map(Summand::basis).toList());
    }

    /** S when each summand has the given basis. */
    public Basis basis(List<Basis> locals) {
        List<Basis> parts = new ArrayList<>();
        int at = 0;
        for (Basis local : locals) {
            int end = at + local.factors().size();
            parts.add(local.within(split.columns(at, end)));
            at = end;
        }
        parts.add(Basis.of(split.columns(at, split.columns())));
        return Basis.beside(parts);
    }
}
