package cosquare.teach.words;

import cosquare.algebra.matrix.Relation;
import cosquare.analysis.theory.PairBlock;
import cosquare.analysis.theory.PairForm;
import cosquare.analysis.theory.RealBlock;
import cosquare.analysis.theory.RealForm;
import cosquare.scene.formula.Blocks;
import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Fence;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Operator;
import cosquare.scene.text.Sentence;
import cosquare.scene.text.Wording;
import java.util.List;

/** The notation of canonical pairs, which is that of Theorem 3, and of real forms. */
public final class FormNotation {
    private FormNotation() {}

    /** With its sign. */
    public static Formula pair(PairBlock pair) {
        int n = pair.block().size();
        Formula j = Formula.of("J_{‹1›}", n / 2);
        Formula one = Formula.of("I_{‹1›}", n / 2);
        Formula unsigned = switch (pair.listed()) {
            case SINGULAR -> Formula.of("(M_{‹1›}, N_{‹1›})", n);
            case HERMITIAN_SINGULAR -> Formula.of("(M_{‹1›}, iN_{‹1›})", n);
            case ODD_GAMMA -> Formula.of("(X_{‹1›}, Y_{‹1›})", n);
            case EVEN_GAMMA -> Formula.of("(Y_{‹1›}, X_{‹1›})", n);
            case RAY -> Formula.of("(Δ_{‹1›}(1, 0), Δ_{‹1›}(c, 1))", n);
            case UPRIGHT_RAY -> Formula.of("(Δ_{‹1›}(0, 1), Δ_{‹1›}(1, 0))", n);
            case PAIR ->
                Formula.of(
                        "([‹1›(μ+1) ╲ ‹1›(μ+1)^T], ‹2›)",
                        j,
                        skew(Formula.of("‹1›(μ-1)", j), Formula.of("-‹1›(μ-1)^T", j)));
            case HERMITIAN_PAIR -> Formula.of("([‹1› ╲ ‹1›], [‹2›(a+ib) ╲ ‹2›(a+ib)^*])", one, j);
            case PAIR_IN_NU ->
                Formula.of("([‹1› ╲ ‹1›], ‹2›)", one, skew(Formula.of("‹1›(ν)", j), Formula.of("-‹1›(ν)^T", j)));
            case PAIR_AT_MINUS_ONE -> Formula.of("([‹1›(0) ╲ ‹1›(0)^T], ‹2›)", j, skew(one, Compose.negated(one)));
        };
        return PhaseWords.signed(pair.sign(), unsigned);
    }

    /** The paper puts no brackets about a negative second part, as a template would. */
    private static Formula skew(Formula lower, Formula upper) {
        return new Formula.Fenced(Fence.SQUARE, new Formula.Infix(List.of(lower, upper), List.of(Operator.SKEW_SUM)));
    }

    /** Such as a = 1, b ≈ 0.5; empty if there are none. */
    public static Formula parameters(PairBlock pair) {
        return Compose.joined(
                Operator.COMMA,
                pair.parameters().entrySet().stream()
                        .map(named -> Formula.of("‹1› = ‹2›", EntryFormula.letter(named.getKey()), named.getValue()))
                        .toList());
    }

    /** What the symbols in the pairs stand for. */
    public static Sentence legend(PairForm pair) {
        return Sentence.joined(pair.blocks().stream()
                .map(listed -> Wording.sentence("notation." + listed.block().kind()))
                .distinct()
                .toList());
    }

    /** One of the pair's two matrices under R, such as R*HR. */
    public static Formula reduced(Relation relation, int which) {
        return Formula.of(
                "‹1›‹2›R",
                Compose.adjoint(new Formula.Letter("R"), relation),
                new Formula.Letter(PairForm.names(relation).get(which)));
    }

    /** S*AS or SᵀAS. */
    public static Formula congruence(Relation relation) {
        return Formula.of("‹1›AS", Compose.adjoint(new Formula.Letter("S"), relation));
    }

    /** The direct sum. */
    public static Formula real(List<RealBlock> blocks) {
        boolean exact = Blocks.isExact(blocks.stream().map(RealBlock::complex).toList());
        return Compose.joined(
                Operator.DIRECT_SUM,
                blocks.stream()
                        .map(block -> {
                            Formula complex = Blocks.block(block.complex(), exact);
                            boolean signed = blocks.size() > 1 && complex instanceof Formula.Prefixed;
                            return block.doubled()
                                    ? Formula.of("R(‹1›)", complex)
                                    : signed ? Compose.bracketed(complex) : complex;
                        })
                        .toList());
    }

    /** What R stands for; empty if no block has it. */
    public static Sentence legend(RealForm real) {
        return real.blocks().stream().anyMatch(RealBlock::doubled) ? Wording.sentence("real.doubled") : Sentence.EMPTY;
    }
}
