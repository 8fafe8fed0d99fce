package cosquare.analysis.theory;

import cosquare.algebra.matrix.Relation;
import cosquare.solve.form.Block;
import cosquare.solve.form.Eigenvalue;
import cosquare.solve.trace.Decomposition;
import java.util.List;

/**
 * How many conditions single out the matrices congruent to A: real ones under *congruence, and complex ones under
 * congruence. It is counted from the blocks, as De Terán and Dopico do.
 *
 * @param orbit the nullity of X ↦ adj(X) A + A X
 * @param parameters how many of those conditions only fix an eigenvalue that is free to move
 */
public record Codimension(int orbit, int parameters) {
    /** 0 for a generic form, and 1 for a border that a sweep of one letter meets. */
    public int rarity() {
        return orbit - parameters;
    }

    public static Codimension of(Decomposition form) {
        boolean star = form.relation() == Relation.STAR;
        List<Block> blocks = form.blocks();
        int orbit = 0;
        for (List<Integer> indices : form.blocksByEigenvalue()) {
            boolean pair =
                    form.spectrum().get(form.eigenvalueOf(indices.get(0))).isPair();
            for (int j : indices) {
                orbit += own(blocks.get(j), star, !pair);
                for (int k = indices.get(0); k < j; k++) {
                    orbit += (star ? 2 : 1) * shared(blocks.get(j), blocks.get(k), pair);
                }
            }
        }
        // The singular blocks come last.
        for (int j : form.singularBlocks()) {
            orbit += own(blocks.get(j), star, false);
            for (int k = 0; k < j; k++) {
                orbit += (star ? 2 : 1) * withSingular(blocks.get(j), blocks.get(k));
            }
        }
        int pairs = (int) form.spectrum().stream().filter(Eigenvalue::isPair).count();
        return new Codimension(orbit, star ? form.spectrum().size() + pairs : pairs);
    }

    private static int own(Block block, boolean star, boolean ownMirror) {
        int n = block.size();
        if (block instanceof Block.Singular) {
            return (star ? 2 : 1) * ((n + 1) / 2);
        }
        if (star) {
            return n;
        }
        return n / 2 + (block instanceof Block.Pair && ownMirror ? 2 * ((n / 2 + 1) / 2) : 0);
    }

    private static int withSingular(Block x, Block y) {
        if (x instanceof Block.Singular && y instanceof Block.Singular) {
            int p = Math.min(x.size(), y.size());
            int q = Math.max(x.size(), y.size());
            return p % 2 == 0 ? p : p == q ? q + 1 : q;
        }
        return x instanceof Block.Singular ? x.size() % 2 * y.size() : y.size() % 2 * x.size();
    }

    /** Each Jordan block of one cosquare meets each of the other at the same eigenvalue. An H block has two, of half its size. */
    private static int shared(Block x, Block y, boolean apart) {
        int inX = x instanceof Block.Pair ? 2 : 1;
        int inY = y instanceof Block.Pair ? 2 : 1;
        return (apart ? 2 : inX * inY) * Math.min(x.size() / inX, y.size() / inY);
    }
}
