package cosquare.model.internal.certified;

import cosquare.model.internal.form.Value;
import cosquare.model.internal.matrix.Echelon;
import cosquare.model.internal.matrix.Matrix;
import cosquare.model.internal.matrix.Relation;
import cosquare.model.internal.number.Gaussian;
import cosquare.model.internal.polynomial.Characteristic;
import cosquare.model.internal.polynomial.Divisors;
import cosquare.model.internal.polynomial.Polynomial;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The cosquare of a rational matrix. Its Jordan structure is found exactly, at irrational eigenvalues too. */
final class ExactCosquare implements Cosquare {
    private final Matrix cosquare;
    private final Polynomial characteristic;
    private final List<Root> rational = new ArrayList<>();

    /** Factors with no rational root, and the Jordan sizes that all their roots share. */
    private final Map<AlgebraicRoots, List<Integer>> irrational = new LinkedHashMap<>();

    ExactCosquare(Matrix regular, Relation relation) {
        Matrix adjoint = regular.adjoint(relation);
        cosquare = adjoint.solve(regular);
        characteristic = Characteristic.exact(adjoint, regular);
        Divisors.squareFree(characteristic).forEach((multiplicity, factor) -> {
            AlgebraicRoots roots = new AlgebraicRoots(factor);
            roots.removeRational().forEach(root -> rational.add(rationalRoot(root, multiplicity)));
            if (roots.polynomial().degree() > 0) {
                byNullities(roots.polynomial(), multiplicity)
                        .forEach((nullities, part) ->
                                irrational.put(roots.restrictedTo(part), Cosquare.sizes(nullities)));
            }
        });
    }

    private Root rationalRoot(Gaussian root, int multiplicity) {
        List<Echelon> kernels = Kernels.ofPowers(cosquare.shifted(root), multiplicity);
        return new Root(
                Value.of(root),
                Cosquare.sizes(Kernels.dimensions(kernels)),
                CertifiedArithmetic.tidy(kernels.get(kernels.size() - 1).kernel()),
                () -> root.norm().equals(Gaussian.ONE));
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
        for (Echelon power : Kernels.ofPowers(factor.multipleAt(cosquare), multiplicity * factor.degree())) {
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
        Matrix restricted = cosquare.select(invariant.free(), Matrix.range(0, cosquare.rows()))
                .times(invariant.kernel());
        return Characteristic.exact(Matrix.identity(restricted.rows()), restricted);
    }

    @Override
    public Polynomial characteristic() {
        return characteristic;
    }

    @Override
    public List<Root> roots(int bits) {
        List<Root> roots = new ArrayList<>(rational);
        if (irrational.isEmpty()) {
            return roots;
        }
        Projector projector = new Projector(cosquare, characteristic, bits);
        irrational.forEach((factor, sizes) -> {
            int multiplicity = sizes.stream().mapToInt(Integer::intValue).sum();
            List<Value> values = factor.values(bits);
            for (int k = 0; k < values.size(); k++) {
                int index = k;
                Matrix basis = projector
                        .eigenspace(values.get(k).number(), multiplicity)
                        .rows()
                        .transpose();
                roots.add(new Root(values.get(k), sizes, basis, () -> factor.isOnCircle(index)));
            }
        });
        return roots;
    }
}
