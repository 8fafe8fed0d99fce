package cosquare.model.internal.derivation;

import cosquare.model.internal.form.Block;
import cosquare.model.internal.form.Eigenvalue;
import cosquare.model.internal.form.Options;
import cosquare.model.internal.form.Value;
import cosquare.model.internal.formula.Tex;
import cosquare.model.internal.matrix.Relation;
import cosquare.model.internal.number.Gaussian;
import cosquare.model.internal.number.Scalar;
import cosquare.model.internal.text.Wording;
import cosquare.model.internal.trace.Summand;
import cosquare.model.internal.trace.Summand.Move;
import java.util.List;
import java.util.Objects;

/**
 * The words of the steps at one eigenvalue.
 *
 * @param name of its diagonal block, in LaTeX
 */
record SummandCaptions(Summand summand, String name, Options options) {
    private static final List<String> ORDINALS = List.of("first", "second", "third", "fourth", "fifth", "sixth");

    static List<Integer> integers(Move move) {
        return move.numbers().stream().map(number -> (int) number.real()).toList();
    }

    private Caption caption(String key, String formula, Object... arguments) {
        return Caption.of(options.relation(), key, formula, arguments);
    }

    private Eigenvalue eigenvalue() {
        return summand.eigenvalue();
    }

    private Value lambda() {
        return Objects.requireNonNull(summand.lambda());
    }

    private String sizes() {
        return "$(" + Caption.list(eigenvalue().sizes()) + ")$";
    }

    Caption candidates() {
        int count = eigenvalue().sizes().size();
        return caption(
                "candidates",
                Tex.equation("\\lambda", lambda()) + ", \\quad " + Tex.equation("-\\lambda", lambda().negate()),
                Tex.equation("\\lambda^{2}", eigenvalue().value()),
                count == 1 ? Wording.text("candidates.one") : Wording.text("candidates.several", count));
    }

    Caption turn() {
        int size = summand.form().rows();
        String key =
                size == 1 ? "turn.simple" : size == eigenvalue().sizes().size() ? "turn.hermitian" : "turn.general";
        return caption(
                "turn",
                "\\hat{B} = e^{-i\\varphi/2}" + name + ", \\quad "
                        + Tex.equation("e^{i\\varphi/2} = \\lambda", lambda()),
                Wording.text(key));
    }

    Caption move(int index) {
        Move move = summand.moves().get(index);
        List<Block> found = summand.blocks()
                .subList(index == 0 ? 0 : summand.moves().get(index - 1).known(), move.known());
        boolean idle = move.numbers().isEmpty();
        return switch (move.kind()) {
            case JORDAN_BASIS -> jordanBasis();
            case PAIR -> pair();
            case TOEPLITZ ->
                caption(
                        "toeplitz",
                        "W = \\Delta_{N}^{-1}\\,X^{*}\\hat{B}X",
                        Caption.list(eigenvalue().sizes()));
            case PIVOT -> pivot(move);
            case SCALE ->
                caption(
                        "scale",
                        "a = |w_{11}|^{-1/2}",
                        Tex.equation("a", Value.of(move.numbers().get(0))));
            case STRAIGHTEN ->
                idle
                        ? caption("straight", "W_{11} = \\pm I")
                        : caption(
                                "straighten",
                                "U^{-1/2} = I - \\tfrac{1}{2}(U - I) + \\tfrac{3}{8}(U - I)^{2} - \\cdots",
                                integers(move).get(0));
            case CLEAR ->
                idle
                        ? caption("cleared", "W_{1j} = 0 \\quad (j > 1)")
                        : caption("clear", "W \\mapsto S^{\\circledast}WS, \\quad S_{1j} = -w_{11}W_{1j}");
            case SIGN ->
                idle
                        ? manySigns()
                        : sign(
                                move.numbers().get(0).sign(),
                                found.stream()
                                        .<Block>map(
                                                block -> new Block.Ray(block.size(), ((Block.Ray) block).direction()))
                                        .toList());
            case SQUARE_ROOT -> idle ? caption("gammas", "", found.size()) : gamma(move, found.get(0));
            case EXCHANGE -> caption("exchange", "\\lambda\\Delta_{k} \\mapsto i^{k-1}\\lambda\\Gamma_{k}");
            case QUOTIENT -> caption("quotient", "M = X^{*}\\hat{B}X\\,\\Delta_{N}^{-1}", Caption.list(integers(move)));
            case NEGATIVE_SPLIT ->
                caption(
                        "negative",
                        "\\hat{B} \\mapsto (-D_{-}) \\oplus D_{+}",
                        integers(move).toArray());
            default -> throw new IllegalArgumentException(move.kind().toString());
        };
    }

    private Caption jordanBasis() {
        if (eigenvalue().isPair()) {
            return caption(
                    "pair-basis",
                    "\\Phi X = X\\,J(\\mu)",
                    Tex.equation("\\mu", eigenvalue().value()),
                    sizes());
        }
        boolean plus = eigenvalue().value().re().sign() > 0;
        return caption(
                "gamma-basis",
                "\\Gamma_{k}^{-T}\\Gamma_{k} \\sim J_{k}\\left((-1)^{k+1}\\right)",
                plus ? "1" : "-1",
                sizes(),
                plus ? "odd" : "even",
                plus ? "even" : "odd");
    }

    private Caption pair() {
        boolean star = options.relation() == Relation.STAR;
        List<Block> blocks = summand.blocks();
        String symbols = blocks.size() > 3
                ? "H \\oplus \\cdots \\oplus H"
                : String.join(
                        " \\oplus ",
                        blocks.stream()
                                .map(block -> "H_{" + block.size() + "}(\\mu)")
                                .toList());
        return caption(
                "pair",
                "Y \\mapsto Y\\left(X^{‹adj›}BY\\right)^{-1}",
                symbols,
                Tex.equation("\\mu", eigenvalue().value()),
                Tex.equation(
                        star ? "\\bar{\\mu}^{-1}" : "\\mu^{-1}",
                        Objects.requireNonNull(eigenvalue().mirror())),
                Wording.text(eigenvalue().multiplicity() == 1 ? "pair.simple" : "pair.jordan"),
                star ? "Section 4, step 3" : "Section 2, proof of Theorem 1(a)");
    }

    private Caption pivot(Move move) {
        if (move.numbers().size() > 1) {
            Scalar multiple = move.numbers().get(1);
            return caption(
                    "pivot-mixed",
                    "w_{11} \\mapsto w_{11} + 2\\operatorname{Re}\\left(e^{i\\theta}w_{12}\\right) + w_{22}",
                    multiple.equals(Gaussian.ONE)
                            ? Wording.text("pivot-mixed.plain")
                            : Wording.text("pivot-mixed.multiple", Tex.number(multiple)));
        }
        int moved = integers(move).get(0);
        return caption(
                moved == 0 ? "pivot-kept" : "pivot-swapped",
                "w_{11} = x_{" + move.parts().get(move.lead()) + "}^{*}\\hat{B}x_{1} \\ne 0",
                ordinal(move.lead()),
                ordinal(move.lead() + moved));
    }

    private static String ordinal(int index) {
        int number = index + 1;
        String suffix = number / 10 == 1 || number % 10 == 0 || number % 10 > 3
                ? "th"
                : List.of("st", "nd", "rd").get(number % 10 - 1);
        return index < ORDINALS.size() ? ORDINALS.get(index) : number + suffix;
    }

    private Caption sign(int sign, List<Block> found) {
        String mark = sign > 0 ? "+" : "-";
        String word = sign > 0 ? "positive" : "negative";
        String epsilon = "\\varepsilon = " + mark + "1";
        Block.Ray ray = (Block.Ray) found.get(0);
        String near = Tex.isExact(ray.direction()) ? "" : "\\approx ";
        if (options.route() == Options.Route.SPLITTING) {
            String blocks = found.size() <= 3 ? Tex.form(found) : Tex.block(ray) + " \\oplus \\cdots";
            return caption(
                    "quotient-sign",
                    epsilon,
                    mark + "1",
                    word,
                    sign > 0 ? "" : "-",
                    Wording.text(sign > 0 ? "quotient-sign.plus" : "quotient-sign.minus"),
                    near + blocks);
        }
        boolean simple = summand.form().rows() == 1;
        return caption(
                "sign",
                epsilon + ", \\quad \\varepsilon\\lambda\\Delta_{" + ray.size() + "}" + Tex.equality(near.isEmpty())
                        + Tex.block(ray),
                mark + "1",
                Wording.text(simple ? "sign.simple" : "sign.pivot", word),
                sign > 0 ? "\\lambda" : "-\\lambda",
                Tex.angle(ray.direction(), true),
                near.isEmpty() ? Tex.block(ray) : (sign > 0 ? "" : "-") + "\\lambda\\Delta_{" + ray.size() + "}",
                near.isEmpty()
                        ? Tex.block(new Block.Ray(ray.size(), ray.direction().negate()))
                        : (sign > 0 ? "-" : "") + "\\lambda\\Delta_{" + ray.size() + "}",
                simple ? "Section 5" : "Section 4, step 5");
    }

    private Caption manySigns() {
        int all = summand.blocks().size();
        long plus = summand.blocks().stream()
                .filter(block -> ((Block.Ray) block).direction().equals(lambda()))
                .count();
        String place = options.route() == Options.Route.TOEPLITZ ? "Lemma 6" : "Section 3, Lemma 5";
        return caption(
                "signs",
                Tex.equation("\\lambda", lambda()),
                all,
                Caption.count("block", plus),
                Caption.count("block", all - plus),
                place);
    }

    private Caption gamma(Move move, Block block) {
        boolean single = block instanceof Block.Gamma;
        return caption(
                "gamma",
                "M = F\\," + (single ? Tex.block(block) : "H_{" + block.size() + "}")
                        + "^{-1}, \\quad M^{-1/2}\\,F\\,\\left(M^{-1/2}\\right)^{T} = " + Tex.block(block),
                Tex.block(block),
                Wording.text(single ? "gamma.chain" : "gamma.chains"),
                Tex.equation("c", Value.of(move.numbers().get(0))),
                Wording.text(move.known() < summand.blocks().size() ? "gamma.cleared" : "gamma.no-sign"));
    }
}
