package cosquare.teach.words;

import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Scalar;
import cosquare.analysis.theory.Comparison;
import cosquare.scene.formula.Blocks;
import cosquare.scene.formula.Formula;
import cosquare.scene.text.Sentence;
import cosquare.scene.text.Wording;
import cosquare.solve.form.Eigenvalue;
import cosquare.solve.form.Value;
import cosquare.solve.trace.Decomposition;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Why two matrices differ, and whether a real S takes one to the other. */
public final class ComparisonWords {
    private static final int MOST_BLOCKS = 6;

    /** Two eigenvalues that agree to so many bits may print alike. */
    private static final int ALIKE_BITS = 9;

    private ComparisonWords() {}

    /** The first invariant that differs; empty if none does. */
    public static Optional<Sentence> reason(Comparison comparison) {
        String relation = comparison.first().relation() == Relation.STAR ? "*congruence" : "congruence";
        return Optional.ofNullable(comparison.difference())
                .map(found -> Wording.sentence(
                        "differ.kept", reason(found, comparison.first(), comparison.second()), relation));
    }

    /** Empty unless both matrices are real. */
    public static Optional<Sentence> overTheReals(Comparison comparison) {
        return Optional.ofNullable(comparison.real())
                .map(real -> Optional.ofNullable(real.obstacle())
                        .flatMap(ComparisonWords::reason)
                        .map(why -> Wording.sentence("real.none", why))
                        .orElseGet(() -> Wording.sentence(real.exists() ? "real.found" : "real.neither")));
    }

    private static Sentence reason(Comparison.Difference found, Decomposition a, Decomposition b) {
        return switch (found.invariant()) {
            case ORDER ->
                Wording.sentence("differ.order", a.matrix().rows(), b.matrix().rows());
            case RANK -> Wording.sentence("differ.rank", a.rank(), b.rank());
            case SINGULAR_BLOCKS, SIGN ->
                Wording.sentence(
                        found.invariant() == Comparison.Invariant.SIGN ? "differ.sign" : "differ.singular",
                        sum(a, found.firstBlocks()),
                        sum(b, found.secondBlocks()));
            case SPECTRUM, JORDAN_SIZES -> atEigenvalue(found.inFirst(), Objects.requireNonNull(found.inSecond()), a);
        };
    }

    private static Sentence atEigenvalue(@Nullable Eigenvalue mine, Eigenvalue theirs, Decomposition a) {
        Value z = theirs.value();
        if (mine == null) {
            return Wording.sentence(
                    "differ.missing",
                    z,
                    a.relation() == Relation.STAR ? "*cosquare" : "cosquare",
                    nearMiss(z.number(), a));
        }
        return mine.multiplicity() != theirs.multiplicity()
                ? Wording.sentence("differ.multiplicity", z, mine.multiplicity(), theirs.multiplicity())
                : Wording.sentence("differ.sizes", z, sizes(mine), sizes(theirs));
    }

    private static Sentence nearMiss(Scalar sought, Decomposition a) {
        return a.spectrum().stream()
                .map(mine -> mine.value().number().subtract(sought))
                .filter(gap -> !gap.mayBeZero() && gap.log2Abs() < sought.log2Abs() - ALIKE_BITS)
                .min(Comparator.comparingDouble(Scalar::log2Abs))
                .map(gap -> Wording.sentence("differ.near", Math.round(gap.log2Abs() * Math.log10(2))))
                .orElse(Sentence.EMPTY);
    }

    private static String sizes(Eigenvalue eigenvalue) {
        return eigenvalue.sizes().stream().map(String::valueOf).collect(Collectors.joining(", "));
    }

    private static Formula sum(Decomposition form, List<Integer> positions) {
        Formula first = Blocks.form(form.blocks(positions.subList(0, Math.min(positions.size(), MOST_BLOCKS))));
        return positions.size() > MOST_BLOCKS ? Formula.of("‹1› \\oplus \\cdots", first) : first;
    }
}
