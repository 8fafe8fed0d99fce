package cosquare.teach.worksheet;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.solve.form.Block;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Makes matrices of small Gaussian integers that have the blocks of a topic. Under congruence they are real. */
final class Plant {
    /** The directions of rays. The last four have the modulus 5, so that no fourth root is needed to scale them. */
    private static final List<Gaussian> DIRECTIONS = List.of(
            Gaussian.ONE,
            Gaussian.of(-1),
            Gaussian.I,
            Gaussian.of(0, -1),
            Gaussian.of(3, 4),
            Gaussian.of(-3, 4),
            Gaussian.of(4, -3),
            Gaussian.of(-4, -3));

    /** The parameters of pairs. The first six are real. */
    private static final List<Gaussian> PARAMETERS = List.of(
            Gaussian.of(2),
            Gaussian.of(-2),
            Gaussian.of(3),
            Gaussian.of(-3),
            Gaussian.of(4),
            Gaussian.of(-4),
            Gaussian.of(0, 2),
            Gaussian.of(1, 1),
            Gaussian.of(-1, 1),
            Gaussian.of(1, -1));

    private static final int REAL_PARAMETERS = 6;
    private static final int SIMPLE = 4;
    private static final int LONGEST_CHAIN = 3;

    private final Relation relation;
    private final boolean star;
    private final Random random;

    Plant(Relation relation, Random random) {
        this.relation = relation;
        this.star = relation == Relation.STAR;
        this.random = random;
    }

    /** One matrix, or for a comparison two: with the same blocks, or with a change that is likely to part them. */
    List<Matrix> matrices(Topic topic, int order, boolean equivalent) {
        if (topic != Topic.COMPARE) {
            return List.of(hidden(blocks(topic, order), topic == Topic.INERTIA && order < 3));
        }
        List<Topic> sources = Topic.under(relation).stream()
                .filter(other -> other != Topic.COMPARE)
                .toList();
        Topic source = sources.get(random.nextInt(sources.size()));
        List<Matrix> first = blocks(source, order);
        List<Matrix> second = new ArrayList<>(first);
        if (!equivalent) {
            // A sign leaves the spectrum as it is. Under congruence it changes nothing, so other blocks are taken.
            second.set(0, first.get(0).scaled(Gaussian.of(-1)));
            second = star ? second : blocks(source, order);
        }
        return List.of(hidden(first, false), hidden(second, false));
    }

    /** The block that the topic is about, and then simpler ones. */
    private List<Matrix> blocks(Topic topic, int order) {
        List<Matrix> blocks = new ArrayList<>();
        for (int room = order; room > 0; room -= blocks.get(blocks.size() - 1).rows()) {
            boolean own = blocks.isEmpty() || random.nextInt(3) == 0;
            blocks.add(
                    switch (topic) {
                        case INERTIA -> blocks.size() > 1 && random.nextInt(4) == 0 ? singular(1) : ray(1, 2);
                        case PAIRS -> own && room > 1 ? pair() : ray(1, SIMPLE);
                        case SINGULAR ->
                            own ? singular(1 + random.nextInt(Math.min(room, LONGEST_CHAIN))) : ray(1, SIMPLE);
                        case CHAINS ->
                            ray(own && room > 1 ? 2 + random.nextInt(Math.min(room, LONGEST_CHAIN) - 1) : 1, SIMPLE);
                        case RAYS, COMPARE -> ray(1, random.nextInt(3) == 0 ? DIRECTIONS.size() : SIMPLE);
                    });
        }
        return blocks;
    }

    private static Matrix singular(int size) {
        return new Block.Singular(size).matrix();
    }

    /** A multiple of Δ in one of the first few directions, or under congruence of Γ. */
    private Matrix ray(int size, int directions) {
        int choice = random.nextInt(star ? directions : 2);
        Gaussian factor =
                DIRECTIONS.get(choice).multiply(Gaussian.of(choice < SIMPLE && size == 1 ? 1 + random.nextInt(3) : 1));
        Matrix block = star ? Block.delta(size, Gaussian.ONE, Gaussian.I) : new Block.Gamma(size).matrix();
        // In a block of size 2 the last entry may be any positive multiple of the standard one.
        Gaussian corner = Gaussian.of(size == 2 ? 1 + random.nextInt(3) : 1);
        return Matrix.of(size, size, (r, c) -> r + c == size ? block.get(r, c).multiply(corner) : block.get(r, c))
                .scaled(factor);
    }

    private Matrix pair() {
        Gaussian mu = PARAMETERS.get(random.nextInt(star ? PARAMETERS.size() : REAL_PARAMETERS));
        Gaussian lower = star || random.nextInt(5) > 0 ? mu : Gaussian.of(-1);
        // Beside 3, an upper entry of 2 gives the parameter 3/2.
        Gaussian upper = Gaussian.of(lower.norm().equals(Gaussian.of(9)) ? 1 + random.nextInt(2) : 1);
        return Matrix.of(2, 2, (r, c) -> r == c ? Gaussian.ZERO : r < c ? upper : lower);
    }

    /** The direct sum after some column additions and their row additions, of which every column takes part in one. */
    private Matrix hidden(List<Matrix> blocks, boolean real) {
        Matrix matrix = Matrix.directSum(blocks);
        int order = matrix.rows();
        List<Integer> places = new ArrayList<>(IntStream.range(0, order).boxed().toList());
        Collections.shuffle(places, random);
        // Order 2 has few matrices unless a column may also be doubled.
        if (order < 3 && random.nextInt(3) == 0) {
            matrix = matrix.congruence(
                    Matrix.identity(2).scaledColumns(List.of(Gaussian.ONE, Gaussian.of(2))), relation);
        }
        for (int k = 0; k < order; k++) {
            int from = places.get(k);
            int to = places.get((k + 1) % order);
            Gaussian factor = DIRECTIONS
                    .get(random.nextInt(star && !real && random.nextInt(3) == 0 ? SIMPLE : 2))
                    .multiply(Gaussian.of(order < 3 && random.nextInt(3) == 0 ? 2 : 1));
            Matrix shear = Matrix.of(
                    order, order, (r, c) -> r == c ? Gaussian.ONE : r == from && c == to ? factor : Gaussian.ZERO);
            matrix = k + 1 < order || random.nextBoolean() ? matrix.congruence(shear, relation) : matrix;
        }
        return matrix;
    }
}
