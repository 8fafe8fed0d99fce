package cosquare.scene.formula;

import cosquare.scene.style.Ink;
import cosquare.solve.form.Block;
import java.util.ArrayList;
import java.util.List;

/** Formulas for blocks and their direct sums. In one sum, the parameters are all exact or all rounded. */
public final class Blocks {
    private Blocks() {}

    public static boolean isExact(List<? extends Block> blocks) {
        return blocks.stream().flatMap(block -> block.parameter().stream()).allMatch(Numbers::isExact);
    }

    /** Such as −iΔ₂ or H₂(1+i). */
    public static Formula block(Block block) {
        return block(block, isExact(List.of(block)));
    }

    public static Formula block(Block block, boolean exact) {
        return block(block, exact, Numbers.DIGITS);
    }

    private static Formula block(Block block, boolean exact, int digits) {
        String letter = switch (block.kind()) {
            case "Delta" -> "Δ";
            case "Gamma" -> "Γ";
            default -> block.kind();
        };
        Formula name = Compose.indexed(new Formula.Letter(letter), Formula.of(block.size()));
        Formula parameter = block.parameter()
                .map(value -> Numbers.value(value, exact, digits))
                .orElse(Numbers.ZERO);
        if (block instanceof Block.Ray) {
            return Compose.times(parameter, name);
        }
        return block instanceof Block.Gamma
                ? name
                : Compose.joined(Operator.JUXTAPOSED, name, Compose.bracketed(parameter));
    }

    public static Formula form(List<? extends Block> blocks) {
        return form(blocks, Numbers.DIGITS);
    }

    /** With this many significant digits in a rounded parameter. */
    public static Formula form(List<? extends Block> blocks, int digits) {
        boolean exact = isExact(blocks);
        return Compose.joined(
                Operator.DIRECT_SUM,
                blocks.stream().map(block -> block(block, exact, digits)).toList());
    }

    /** With each block in its colour on the plane. */
    public static Formula inkedForm(List<? extends Block> blocks) {
        boolean exact = isExact(blocks);
        return Compose.joined(
                Operator.DIRECT_SUM,
                blocks.stream()
                        .map(block -> block(block, exact).inked(Ink.of(block)))
                        .toList());
    }

    /** With k equal blocks X written once, as X^{⊕k}, in the place of the first. */
    public static Formula groupedForm(List<? extends Block> blocks, int digits) {
        boolean exact = isExact(blocks);
        List<Formula> groups = new ArrayList<>();
        for (List<Block> rest = new ArrayList<>(blocks); !rest.isEmpty(); ) {
            Block first = rest.remove(0);
            int others = rest.size();
            rest.removeIf(first::mayEqual);
            Formula block = block(first, exact, digits);
            Formula count = new Formula.Prefixed(Operator.DIRECT_SUM, Formula.of(1L + others - rest.size()));
            // The brackets of H and J hold their parameter, and need no others round them.
            boolean closed = first instanceof Block.Pair || first instanceof Block.Singular;
            groups.add(
                    others == rest.size()
                            ? block
                            : closed
                                    ? new Formula.Scripted(block, Formula.empty(), count)
                                    : Compose.power(block, count));
        }
        return Compose.joined(Operator.DIRECT_SUM, groups);
    }
}
