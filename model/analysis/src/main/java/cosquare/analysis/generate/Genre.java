package cosquare.analysis.generate;

import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.work.Refusal;
import cosquare.analysis.theory.Ingredient;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.input.entry.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** The kinds of random matrix. All have small Gaussian integers as entries. */
public enum Genre {
    /** Planted blocks under a small unimodular congruence. */
    INTERESTING("Interesting"),
    DENSE("Dense"),
    HERMITIAN("Hermitian"),
    SYMMETRIC("Symmetric"),
    /** Skew-Hermitian under *congruence, and skew-symmetric under congruence. */
    SKEW("Skew"),
    NORMAL("Normal"),
    /** With 0 outside the numerical range. */
    SECTORIAL("Sectorial"),
    SINGULAR("Singular");

    private static final int REACH = 4;

    private final String label;

    Genre(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** The same arguments give the same matrix. */
    public Entries generate(int order, Relation relation, long seed) {
        Limits.checkOrder(order);
        if (order < 1) {
            throw new Refusal("A matrix has at least one row.");
        }
        Random random = Seeds.random(seed);
        return switch (this) {
            case INTERESTING -> Recipe.interesting(order, relation, random).planted(seed + 1);
            case DENSE -> Entries.of(order, (r, c) -> Entry.of(small(random), small(random)));
            case HERMITIAN -> mirrored(order, 1, -1, random);
            case SYMMETRIC -> mirrored(order, 1, 1, random);
            case SKEW -> mirrored(order, -1, relation == Relation.STAR ? 1 : -1, random);
            case NORMAL -> normal(order, random);
            case SECTORIAL -> sectorial(order, random);
            case SINGULAR -> singular(order, relation, random);
        };
    }

    private static int small(Random random) {
        return random.nextInt(-REACH, REACH + 1);
    }

    /** The real part is symmetric or skew as its sign is 1 or −1, and likewise the imaginary part. */
    private static Entries mirrored(int order, int realSign, int imagSign, Random random) {
        int[][] re = mirrored(order, realSign, random);
        int[][] im = mirrored(order, imagSign, random);
        return Entries.of(order, (r, c) -> Entry.of(re[r][c], im[r][c]));
    }

    private static int[][] mirrored(int order, int sign, Random random) {
        int[][] part = new int[order][order];
        for (int r = 0; r < order; r++) {
            for (int c = sign > 0 ? r : r + 1; c < order; c++) {
                part[r][c] = small(random);
                part[c][r] = sign * part[r][c];
            }
        }
        return part;
    }

    /** A circulant is normal, and stays so when rows and the like columns change sign. */
    private static Entries normal(int order, Random random) {
        List<Gaussian> first =
                Stream.generate(() -> Seeds.integer(random, REACH)).limit(order).toList();
        int[] signs = random.ints(order, 0, 2).toArray();
        return Entries.of(order, (r, c) -> {
            Gaussian z = first.get(Math.floorMod(c - r, order));
            return Entry.of(signs[r] == signs[c] ? z : z.negate());
        });
    }

    /** Rays inside one open half-plane. */
    private static Entries sectorial(int order, Random random) {
        Gaussian turn = Gaussian.I.pow(random.nextInt(4));
        List<Ingredient> rays = new ArrayList<>();
        for (int k = 0; k < order; k++) {
            rays.add(Ingredient.ray(
                    1, Gaussian.of(1 + random.nextInt(3), random.nextInt(-3, 4)).multiply(turn)));
        }
        return new Recipe(rays, Relation.STAR).planted(random.nextLong());
    }

    /** Singular blocks on about half of the rows, and a dense rest. */
    private static Entries singular(int order, Relation relation, Random random) {
        List<Ingredient> chains = new ArrayList<>();
        for (int room = Math.min(order, order / 2 + 1); room > 0; ) {
            int size = 1 + random.nextInt(Math.min(room, 5));
            chains.add(Ingredient.singular(size));
            room -= size;
        }
        Entries corner = new Recipe(chains, relation).directSum();
        int m = corner.order();
        Entries sum = Entries.of(
                order,
                (r, c) -> r < m && c < m
                        ? corner.get(r, c)
                        : r < m || c < m ? Entry.ZERO : Entry.of(random.nextInt(-2, 3), random.nextInt(-1, 2)));
        return Scramble.of(sum, relation, random.nextLong());
    }
}
