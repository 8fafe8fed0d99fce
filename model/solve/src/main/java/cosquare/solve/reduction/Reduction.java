package cosquare.solve.reduction;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.work.Cancel;
import cosquare.solve.form.Eigenvalue;
import cosquare.solve.form.Options;
import cosquare.solve.trace.Regularization;
import cosquare.solve.trace.Summand;
import cosquare.solve.trace.Trace;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/** The whole reduction of a matrix (Horn and Sergeichuk 2006, Sections 2 and 4), not yet checked. */
public final class Reduction {

    private static final Comparator<Eigenvalue> ORDER = Comparator.comparing(Eigenvalue::isPair)
            .thenComparingDouble(eigenvalue -> eigenvalue.value().angle())
            .thenComparingDouble(eigenvalue -> eigenvalue.value().number().log2Abs());

    private Reduction() {}

    /** Throws {@code Undecided} when the arithmetic cannot make a decision. {@code stage} hears what is being done. */
    public static Trace of(Matrix a, Options options, Arithmetic arithmetic, Consumer<String> stage) {
        Relation relation = options.relation();
        stage.accept("Regularizing");
        Regularization regularization = Regularizer.of(a, relation, arithmetic);
        Matrix regular = regularization.regular();

        if (regular.rows() == 0) {
            return new Trace(a, regularization, Matrix.identity(1), List.of(), List.of());
        }

        stage.accept("Finding the spectrum of the cosquare");
        Arithmetic.Spectrum spectrum = arithmetic.spectrum(regular, relation);
        List<Arithmetic.Eigenspace> spaces = spectrum.spaces().stream()
                .sorted(Comparator.comparing(Arithmetic.Eigenspace::eigenvalue, ORDER))
                .toList();
        List<Matrix> bases = spaces.stream().map(Arithmetic.Eigenspace::basis).toList();

        stage.accept("Reducing the blocks");
        List<Summand> summands = new ArrayList<>();
        for (Arithmetic.Eigenspace space : spaces) {
            Cancel.check();
            summands.add(reduce(space.eigenvalue(), space.form(), options, arithmetic));
        }
        return new Trace(a, regularization, spectrum.characteristic(), bases, List.copyOf(summands));
    }

    private static Summand reduce(Eigenvalue eigenvalue, Matrix form, Options options, Arithmetic arithmetic) {
        if (eigenvalue.isPair()) {
            return Pairs.reduce(eigenvalue, form, options.relation(), arithmetic);
        }
        if (options.relation() == Relation.TRANSPOSE) {
            return Gammas.reduce(eigenvalue, form, arithmetic);
        }
        Summand rays = StandardOrder.of(
                options.route() == Options.Route.TOEPLITZ
                        ? ToeplitzSigns.reduce(eigenvalue, form, arithmetic)
                        : SplittingSigns.reduce(eigenvalue, form, arithmetic));
        return options.gamma() ? Exchange.withGammas(rays, arithmetic) : rays;
    }
}
