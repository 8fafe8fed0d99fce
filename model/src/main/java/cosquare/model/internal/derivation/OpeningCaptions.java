package cosquare.model.internal.derivation;

import cosquare.model.internal.form.Block;
import cosquare.model.internal.form.Eigenvalue;
import cosquare.model.internal.form.Value;
import cosquare.model.internal.formula.Tex;
import cosquare.model.internal.matrix.Matrix;
import cosquare.model.internal.matrix.Relation;
import cosquare.model.internal.number.Gaussian;
import cosquare.model.internal.number.Scalar;
import cosquare.model.internal.reduction.Reduction;
import cosquare.model.internal.reduction.Regularization;
import cosquare.model.internal.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The words of the steps from regularization to the split. */
final class OpeningCaptions {
    /** A longer polynomial or list is cut in the middle. */
    private static final int MOST_TERMS = 7;

    private final Reduction reduction;
    private final Relation relation;
    private final List<Eigenvalue> spectrum;

    OpeningCaptions(Reduction reduction) {
        this.reduction = reduction;
        this.relation = reduction.options().relation();
        this.spectrum = reduction.spectrum();
    }

    static Caption round(Relation relation, Regularization.Round round, int index) {
        String rest = round.rest() == 0 ? Wording.text("round.no-rest") : Wording.text("round.rest", round.rest());
        return Caption.of(
                relation,
                "round",
                "m_{" + (2 * index + 1) + "} = " + round.zeroRows() + ", \\quad m_{" + (2 * index + 2) + "} = "
                        + round.links(),
                index + 1,
                Caption.count("row", round.zeroRows()),
                Wording.text(index == 0 ? "round.first" : "round.later"),
                round.order() - round.zeroRows(),
                round.order(),
                round.links() == 0
                        ? Wording.text("round.unlinked", rest)
                        : Wording.text("round.linked", Caption.count("row", round.links()), rest));
    }

    static Caption chains(Relation relation, Regularization regularization) {
        List<Integer> chains = regularization.chains();
        int regular = regularization.regular().rows();
        List<String> counts = chains.stream()
                .distinct()
                .map(k -> "J_{" + k + "}(0)\\!: m_{" + k + "} - m_{" + (k + 1) + "} = "
                        + chains.stream().filter(k::equals).count())
                .toList();
        return Caption.of(
                relation,
                "chains",
                cut(counts, 2, ", \\quad "),
                Caption.count("slide", chains.size()),
                cut(chains.stream().map(k -> Tex.block(new Block.Singular(k))).toList(), 4, " \\oplus "),
                regular == 0 ? Wording.text("chains.no-rest") : Wording.text("chains.rest", regular));
    }

    private static String cut(List<String> items, int most, String separator) {
        return items.size() <= most
                ? String.join(separator, items)
                : String.join(separator, items.subList(0, most - 1)) + separator + "\\cdots" + separator
                        + items.get(items.size() - 1);
    }

    private String section() {
        return relation == Relation.STAR ? "Section 3" : "Section 2";
    }

    Caption cosquare() {
        return Caption.of(relation, "cosquare", "\\Phi = " + Tex.cosquare("B", relation), section());
    }

    Caption polynomial() {
        int degree = reduction.regularization().regular().rows();
        Matrix known = reduction.characteristic();
        String formula = "\\det(zI - \\Phi)";
        if (known == null) {
            formula += " \\approx " + cut(factors(), 3, "");
        } else if (degree < MOST_TERMS) {
            formula += Tex.equality(Tex.isExact(known)) + Tex.polynomial(known.entries());
        } else {
            List<Scalar> leading = IntStream.rangeClosed(0, degree)
                    .mapToObj(k -> k < degree - 2 ? Gaussian.ZERO : known.get(0, k))
                    .toList();
            formula += Tex.equality(leading.stream().allMatch(Tex::isExact) && Tex.isExact(known.get(0, 0)))
                    + Tex.sum(List.of(Tex.polynomial(leading), "\\cdots", Tex.number(known.get(0, 0))));
        }
        return Caption.of(
                relation,
                "polynomial",
                formula,
                degree,
                relation == Relation.STAR ? " " + Wording.text("polynomial.conjugated") : "",
                section());
    }

    /** The floating arithmetic finds the roots without the coefficients. */
    private List<String> factors() {
        List<String> factors = new ArrayList<>();
        for (Eigenvalue eigenvalue : spectrum) {
            for (Value root : values(eigenvalue)) {
                String power = eigenvalue.multiplicity() == 1 ? "" : "^{" + eigenvalue.multiplicity() + "}";
                factors.add("(" + Tex.sum(List.of("z", Tex.value(root.negate()))) + ")" + power);
            }
        }
        return factors;
    }

    private static List<Value> values(Eigenvalue eigenvalue) {
        Value mirror = eigenvalue.mirror();
        return mirror == null ? List.of(eigenvalue.value()) : List.of(eigenvalue.value(), mirror);
    }

    Caption spectrum() {
        List<Value> values = spectrum.stream()
                .flatMap(eigenvalue -> values(eigenvalue).stream())
                .toList();
        boolean repeated = spectrum.stream().anyMatch(eigenvalue -> eigenvalue.multiplicity() > 1);
        String multiplicities = repeated && values.size() == 1
                ? Wording.text("spectrum.single", spectrum.get(0).multiplicity())
                : Wording.text(repeated ? "spectrum.repeated" : "spectrum.simple");
        String structure = spectrum.stream()
                .filter(eigenvalue -> eigenvalue.sizes().size() < eigenvalue.multiplicity())
                .findFirst()
                .map(eigenvalue -> Wording.text(
                        "spectrum.defective", Tex.equation("z", eigenvalue.value()), Caption.list(eigenvalue.sizes())))
                .orElse(Wording.text("spectrum.diagonalizable"));
        String formula = "z" + Tex.equality(values.stream().allMatch(Tex::isExact))
                + cut(values.stream().map(Tex::value).toList(), 4, ", \\; ");
        return Caption.of(
                relation,
                "spectrum",
                formula,
                Caption.count("found", values.size()),
                multiplicities,
                structure,
                section());
    }

    Caption mirrors() {
        boolean star = relation == Relation.STAR;
        long pairs = spectrum.stream().filter(Eigenvalue::isPair).count();
        long own = spectrum.size() - pairs;
        String where = Wording.text(star ? "mirrors.where.star" : "mirrors.where.transpose");
        String outcome =
                Wording.text("mirrors.both", Caption.count("couple", pairs), Caption.count("eigenvalue", own), where);
        if (own == 0 || pairs == 0) {
            outcome = own == 0
                    ? Wording.text("mirrors.pairs", Caption.count("couple", pairs))
                    : Wording.text("mirrors.own", where);
        }
        return Caption.of(
                relation,
                "mirrors",
                "\\Phi^{-‹adj›} = B\\,\\Phi\\,B^{-1}",
                star ? "\\bar{\\mu}^{-1}" : "\\mu^{-1}",
                outcome,
                section());
    }

    Caption split() {
        List<String> names = IntStream.rangeClosed(1, spectrum.size())
                .mapToObj(k -> "B_{" + k + "}")
                .collect(Collectors.toList());
        return Caption.of(
                relation,
                "split",
                "X^{‹adj›}BX = " + cut(names, 5, " \\oplus "),
                Caption.count("part", spectrum.size()));
    }
}
