package cosquare.analysis.theory;

import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.number.Undecided;
import cosquare.analysis.theory.Comparison.Difference;
import cosquare.analysis.theory.Comparison.Invariant;
import cosquare.solve.form.Block;
import cosquare.solve.form.Eigenvalue;
import cosquare.solve.form.Value;
import cosquare.solve.trace.Decomposition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Matches the blocks of two forms, one invariant after another. */
final class Matching {

    private final Decomposition a;
    private final Decomposition b;
    private final double limit;

    /** For each eigenvalue of B, its place in the spectrum of A. */
    private final List<Integer> partners = new ArrayList<>();

    private final List<Integer> order = new ArrayList<>();
    private final @Nullable Difference difference;

    /** {@code limit} is the relative distance within which floating eigenvalues are the same; 0 for exact ones and balls. */
    Matching(Decomposition a, Decomposition b, double limit) {
        this.a = a;
        this.b = b;
        this.limit = limit;
        difference = singular()
                .or(this::spectrum)
                .or(this::jordanSizes)
                .or(this::signs)
                .orElse(null);
    }

    @Nullable
    Difference difference() {
        return difference;
    }

    /** With no difference: the blocks of A in the order of those of B. */
    List<Integer> order() {
        return order;
    }

    private static List<Integer> at(Decomposition form, int eigenvalue) {
        return form.positions(k -> form.isAt(k, eigenvalue));
    }

    private static Optional<Difference> differ(Invariant invariant, List<Integer> inA, List<Integer> inB) {
        return Optional.of(new Difference(invariant, inA, inB, null, null));
    }

    /** At an eigenvalue of B, and its partner. */
    private Optional<Difference> differAt(Invariant invariant, int eigenvalue) {
        int mine = partners.get(eigenvalue);
        return Optional.of(new Difference(
                invariant,
                at(a, mine),
                at(b, eigenvalue),
                a.spectrum().get(mine),
                b.spectrum().get(eigenvalue)));
    }

    private Optional<Difference> singular() {
        if (a.matrix().rows() != b.matrix().rows()) {
            return differ(Invariant.ORDER, List.of(), List.of());
        }
        List<Integer> inA = a.singularBlocks();
        List<Integer> inB = b.singularBlocks();
        if (a.rank() != b.rank()) {
            return differ(Invariant.RANK, inA, inB);
        }
        return a.blocks(inA).equals(b.blocks(inB)) ? Optional.empty() : differ(Invariant.SINGULAR_BLOCKS, inA, inB);
    }

    private Optional<Difference> spectrum() {
        for (int k = 0; k < b.spectrum().size(); k++) {
            Eigenvalue sought = b.spectrum().get(k);
            List<Integer> found = IntStream.range(0, a.spectrum().size())
                    .filter(j -> isSame(a.spectrum().get(j), sought) && (limit == 0 || !partners.contains(j)))
                    .boxed()
                    .sorted(Comparator.comparingDouble(j -> gap(a.spectrum().get(j), sought)))
                    .toList();
            if (limit == 0 && (found.size() > 1 || found.stream().anyMatch(partners::contains))) {
                throw new Undecided("the spectra do not match one to one");
            }
            if (found.isEmpty()) {
                List<Integer> unmatched = a.positions(j -> a.isRegular(j)
                        && b.spectrum().stream()
                                .noneMatch(other -> isSame(a.spectrum().get(a.eigenvalueOf(j)), other)));
                return Optional.of(new Difference(Invariant.SPECTRUM, unmatched, at(b, k), null, sought));
            }
            partners.add(found.get(0));
        }
        for (int k = 0; k < partners.size(); k++) {
            if (a.spectrum().get(partners.get(k)).multiplicity()
                    != b.spectrum().get(k).multiplicity()) {
                return differAt(Invariant.SPECTRUM, k);
            }
        }
        return Optional.empty();
    }

    private boolean isSame(Eigenvalue x, Eigenvalue y) {
        return x.isPair() == y.isPair() && (limit == 0 ? x.value().mayEqual(y.value()) : gap(x, y) <= limit);
    }

    /** Under congruence μ and 1/μ name one block, and near the circle rounding decides which is listed. */
    private double gap(Eigenvalue x, Eigenvalue y) {
        double plain = gap(x.value(), y.value());
        Value mirror = x.mirror();
        return mirror == null || a.relation() == Relation.STAR ? plain : Math.min(plain, gap(mirror, y.value()));
    }

    /** With no difference: whether a block of A is listed by 1/μ where its partner is by μ. */
    boolean isMirrored(int block) {
        if (!a.isRegular(block)) {
            return false;
        }
        int mine = a.eigenvalueOf(block);
        Eigenvalue own = a.spectrum().get(mine);
        Eigenvalue theirs = b.spectrum().get(partners.indexOf(mine));
        return gap(own, theirs) < gap(own.value(), theirs.value());
    }

    private static double gap(Value x, Value y) {
        Scalar number = x.number();
        return Math.pow(2, number.subtract(y.number()).log2Abs() - number.log2Abs());
    }

    private Optional<Difference> jordanSizes() {
        for (int k = 0; k < partners.size(); k++) {
            if (!a.spectrum()
                    .get(partners.get(k))
                    .sizes()
                    .equals(b.spectrum().get(k).sizes())) {
                return differAt(Invariant.JORDAN_SIZES, k);
            }
        }
        return Optional.empty();
    }

    private Optional<Difference> signs() {
        for (int k = 0; k < partners.size(); k++) {
            List<Integer> left = new ArrayList<>(at(a, partners.get(k)));
            List<Integer> unmatched = new ArrayList<>();
            for (int index : at(b, k)) {
                Optional<Integer> match = left.stream()
                        .filter(j -> isSame(a.blocks().get(j), b.blocks().get(index)))
                        .findFirst();
                match.ifPresentOrElse(j -> order.add(left.remove(left.indexOf(j))), () -> unmatched.add(index));
            }
            if (!unmatched.isEmpty()) {
                return differ(Invariant.SIGN, left, unmatched);
            }
        }
        order.addAll(a.singularBlocks());
        return Optional.empty();
    }

    /** At one eigenvalue, two rays are either the same or opposite. */
    private static boolean isSame(Block x, Block y) {
        return x.size() == y.size()
                && x.kind().equals(y.kind())
                && !(x instanceof Block.Ray mine
                        && y instanceof Block.Ray theirs
                        && gap(mine.direction(), theirs.direction()) > 1);
    }
}
