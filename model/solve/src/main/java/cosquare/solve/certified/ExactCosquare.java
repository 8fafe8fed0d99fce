package cosquare.solve.certified;

import cosquare.algebra.matrix.DoubleMatrix;
import cosquare.algebra.matrix.Echelon;
import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.matrix.Schur;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Rounded;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.number.Undecided;
import cosquare.algebra.polynomial.Characteristic;
import cosquare.algebra.polynomial.Divisors;
import cosquare.algebra.polynomial.Polynomial;
import cosquare.algebra.polynomial.Roots;
import cosquare.algebra.work.Lazy;
import cosquare.solve.form.RootOfUnity;
import cosquare.solve.form.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The cosquare of a rational matrix. Its Jordan structure is found exactly, at irrational eigenvalues too. */
final class ExactCosquare implements CosquareStructure {
    /** Up to this order, the eigenspace of a quadratic eigenvalue is exact. Beyond it, balls are much quicker. */
    private static final int LARGEST_IN_SURDS = 12;

    /** So they are if the cosquare has an entry of more bits, and the surds would be too long to show. */
    private static final int LONGEST_IN_SURDS = 80;

    /** Above this order, the search for simple roots starts from the eigenvalues in doubles. */
    private static final int LARGEST_UNGUIDED = 12;

    private final Matrix regular;
    private final Matrix adjoint;
    private final Supplier<Matrix> cosquare;

    private final Polynomial characteristic;
    private final List<Root> rational = new ArrayList<>();

    /** Irreducible quadratic factors, and the Jordan sizes that their roots share. */
    private final Map<Polynomial, List<Integer>> quadratic = new LinkedHashMap<>();

    /** The other factors with no rational root, likewise. */
    private final Map<AlgebraicRoots, List<Integer>> higher = new LinkedHashMap<>();

    ExactCosquare(Matrix regular, Relation relation) {
        this.regular = regular;
        adjoint = regular.adjoint(relation);
        cosquare = new Lazy<>(() -> adjoint.solve(regular));
        characteristic = Characteristic.exact(adjoint, regular);
        Divisors.squareFree(characteristic).forEach((multiplicity, factor) -> {
            AlgebraicRoots roots = factor.degree() == regular.rows() && regular.rows() > LARGEST_UNGUIDED
                    ? new AlgebraicRoots(factor, this::guesses)
                    : new AlgebraicRoots(factor);

            roots.removeRational().forEach(root -> rational.add(exactRoot(root, multiplicity)));
            if (roots.polynomial().degree() > 0) {
                byNullities(roots.polynomial(), multiplicity)
                        .forEach(
                                (nullities, part) -> add(roots.restrictedTo(part), CosquareStructure.sizes(nullities)));
            }
        });
    }

    /** By way of (M − σ)⁻¹ with σ on the circle, so that a huge eigenvalue does not cost the others their digits. */
    private List<Scalar> guesses() {
        int power = (int) -regular.log2Max();
        Rounded sigma = Rounded.polar(1, 2.03);
        DoubleMatrix x = DoubleMatrix.of(adjoint.timesPowerOfTwo(power));
        try {
            return Roots.guesses(
                    characteristic,
                    Schur.eigenvalues(DoubleMatrix.of(regular.timesPowerOfTwo(power))
                                    .minus(x.scaled(sigma))
                                    .solve(x))
                            .stream()
                            .map(t -> t.isZero()
                                    ? new Rounded(Double.POSITIVE_INFINITY, 0)
                                    : Rounded.of(t.inverse().add(sigma)))
                            .toList());
        } catch (Undecided singularInDoubles) {
            return Roots.guesses(characteristic);
        }
    }

    private void add(AlgebraicRoots roots, List<Integer> sizes) {
        roots.removeQuadratic().forEach(factor -> quadratic.put(factor, sizes));
        if (roots.polynomial().degree() > 0) {
            higher.put(roots, sizes);
        }
    }

    private Root exactRoot(Scalar root, int multiplicity) {
        List<Echelon> kernels = Kernels.ofPowers(cosquare.get().shifted(root), multiplicity);
        return new Root(
                named(root),
                CosquareStructure.sizes(Kernels.dimensions(kernels)),
                CertifiedArithmetic.tidy(kernels.get(kernels.size() - 1).kernel()),
                () -> root.norm().equals(Gaussian.ONE));
    }

    /** A root of unity other than ±1 and ±i is written as one. */
    private static Value named(Scalar root) {
        Optional<RootOfUnity> turn =
                root instanceof Gaussian ? Optional.empty() : Recognition.turn(root.toBall(root.bits()));
        return Value.of(root)
                .with(turn.filter(found -> root.pow(2 * found.denominator()).equals(Gaussian.ONE))
                        .orElse(null));
    }

    /**
     * Splits a square-free factor q by the dimensions of ker (M − μ)ᵏ at its roots μ. That dimension is the multiplicity
     * of μ in the characteristic polynomial of M on ker q(M)ᵏ.
     */
    private Map<List<Integer>, Polynomial> byNullities(Polynomial factor, int multiplicity) {
        if (multiplicity == 1) {
            return Map.of(List.of(1), factor);
        }
        Map<List<Integer>, Polynomial> parts = Map.of(List.of(), factor);
        for (Echelon power : Kernels.ofPowers(factor.multipleAt(cosquare.get()), multiplicity * factor.degree())) {
            Map<Integer, Polynomial> byNullity = power.kernel().columns() == multiplicity * factor.degree()
                    ? Map.of(multiplicity, factor)
                    : Divisors.squareFree(restrictedCharacteristic(power));
            Map<List<Integer>, Polynomial> finer = new LinkedHashMap<>();
            parts.forEach((nullities, part) -> byNullity.forEach((nullity, roots) -> {
                Polynomial common = Divisors.gcd(part, roots);
                if (common.degree() > 0) {
                    finer.put(
                            Stream.concat(nullities.stream(), Stream.of(nullity))
                                    .toList(),
                            common);
                }
            }));
            parts = finer;
        }
        return parts;
    }

    private Polynomial restrictedCharacteristic(Echelon invariant) {
        Matrix restricted = cosquare.get().rows(invariant.free()).times(invariant.kernel());
        return Characteristic.exact(Matrix.identity(restricted.rows()), restricted);
    }

    @Override
    public Polynomial characteristic() {
        return characteristic;
    }

    @Override
    public List<Root> roots(int bits) {
        List<Root> roots = new ArrayList<>(rational);

        if (isInSurds()) {
            quadratic.forEach((factor, sizes) ->
                    AlgebraicRoots.solve(factor, bits).forEach(root -> roots.add(exactRoot(root, total(sizes)))));
        }
        List<Enclosed> enclosed = enclosed(bits);
        if (enclosed.isEmpty()) {
            return roots;
        }
        Substitution variable = Substitution.choose(
                characteristic,
                Stream.concat(roots.stream().map(Root::value), enclosed.stream().map(Enclosed::value))
                        .<Scalar>map(value -> value.number().toBall(bits))
                        .toList());
        int working = Precision.checked(bits + variable.extraBits(regular.rows()));
        Projector projector = projector(variable, working);
        for (Enclosed root : working == bits ? enclosed : enclosed(working)) {
            Echelon space = projector.eigenspace(variable.at(root.value.number().toBall(working)), total(root.sizes));
            roots.add(new Root(root.value, root.sizes, space.rows().transpose(), root.onCircle));
        }
        return roots;
    }

    private boolean isInSurds() {
        return !quadratic.isEmpty()
                && regular.rows() <= LARGEST_IN_SURDS
                && cosquare.get().entries().stream().allMatch(entry -> entry.bitLength() <= LONGEST_IN_SURDS);
    }

    /** A root whose eigenspace is to be found in balls. */
    private record Enclosed(Value value, List<Integer> sizes, BooleanSupplier onCircle) {}

    private List<Enclosed> enclosed(int bits) {
        List<Enclosed> roots = new ArrayList<>();
        if (!isInSurds()) {
            quadratic.forEach((factor, sizes) -> AlgebraicRoots.solve(factor, bits)
                    .forEach(root -> roots.add(
                            new Enclosed(named(root), sizes, () -> root.norm().equals(Gaussian.ONE)))));
        }
        higher.forEach((factor, sizes) -> {
            List<Value> values = factor.values(bits);
            for (int k = 0; k < values.size(); k++) {
                int index = k;
                roots.add(new Enclosed(values.get(k), sizes, () -> factor.isOnCircle(index)));
            }
        });
        return roots;
    }

    private Projector projector(Substitution variable, int bits) {
        if (!variable.inverted() && variable.centre().isZero()) {
            return new Projector(cosquare.get(), characteristic, bits);
        }
        Polynomial polynomial = characteristic.shifted(variable.centre());
        return variable.inverted()
                ? new Projector(
                        regular.minus(adjoint.scaled(variable.centre())).solve(adjoint),
                        polynomial.reversed().monic(),
                        bits)
                : new Projector(cosquare.get().shifted(variable.centre()), polynomial, bits);
    }

    private static int total(List<Integer> sizes) {
        return sizes.stream().mapToInt(Integer::intValue).sum();
    }
}
