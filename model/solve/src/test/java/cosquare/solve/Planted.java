package cosquare.solve;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.solve.form.Block;
import cosquare.solve.form.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A matrix with a known answer: a direct sum, and the blocks that it is equivalent to. */
public record Planted(Matrix sum, List<Block> blocks, Relation relation) {
    private static final Pattern BLOCK = Pattern.compile("(J|Gamma|Delta|H)(\\d+)(?:\\((.+)\\))?");
    private static final int BITS = 256;

    /** From a list such as "Delta2(2-i), H2(1+i), J3". A ray takes any multiple of its λ, and a pair the μ that is listed. */
    public static Planted parse(String text, Relation relation) {
        List<Block> blocks = new ArrayList<>();
        List<Matrix> parts = new ArrayList<>();
        for (String name : text.split(", ", -1)) {
            MatchResult match = BLOCK.matcher(name).results().findFirst().orElseThrow();
            int size = Integer.parseInt(match.group(2));
            Scalar z = Entry.of(Objects.requireNonNullElse(match.group(3), "1")).value(BITS);
            Block block = switch (match.group(1)) {
                case "J" -> new Block.Singular(size);
                case "Gamma" -> new Block.Gamma(size);
                case "H" -> new Block.Pair(size, Value.of(z));
                default -> new Block.Ray(size, Value.of(z.divide(z.norm().sqrt(BITS))));
            };
            blocks.add(block);
            parts.add(block instanceof Block.Ray ? Block.delta(size, z, z.multiply(Gaussian.I)) : block.matrix());
        }
        return new Planted(Matrix.directSum(parts), blocks, relation);
    }

    /** Blocks of every kind with few parameters, so that Jordan blocks and repeated eigenvalues are common. */
    public static Planted random(int order, Relation relation, long seed) {
        Random random = new Random(seed);
        boolean star = relation == Relation.STAR;
        List<String> names = new ArrayList<>();
        for (int room = order, size; room > 0; room -= size) {
            size = Math.min(room, random.nextBoolean() ? 1 : 1 + random.nextInt(3));
            int kind = random.nextInt(10);
            Gaussian z = Gaussian.of(random.nextInt(-2, 3), random.nextInt(-2, 3));
            if (kind < 2) {
                names.add("J" + size);
            } else if (kind < 5 && room >= 2) {
                size = size > 1 && room >= 4 ? 4 : 2;
                String onTheCircle = z.im().isZero() ? (size == 2 ? "-1" : "1") : "i";
                names.add("H" + size + "(" + (z.norm().real() > 1 ? z : star ? "1+i" : onTheCircle) + ")");
            } else {
                names.add(star ? "Delta" + size + "(" + (z.isZero() ? Gaussian.I : z) + ")" : "Gamma" + size);
            }
        }
        return parse(String.join(", ", names), relation);
    }

    public Entries hidden(long seed) {
        return scrambled(sum, relation, new Random(seed));
    }

    /** Under a congruence by two sweeps of shears, whose S has small Gaussian integers and an inverse that has too. */
    public static Entries scrambled(Matrix a, Relation relation, Random random) {
        int n = a.rows();
        Matrix s = Matrix.identity(n);
        for (int sweep = 0; sweep < 2; sweep++) {
            List<Integer> order = new ArrayList<>(IntStream.range(0, n).boxed().toList());
            Collections.shuffle(order, random);
            int[] added = IntStream.range(0, n)
                    .map(c -> c + 1 < n ? random.nextInt(c + 1, n) : -1)
                    .toArray();
            s = s.columns(order.stream().mapToInt(k -> k).toArray())
                    .times(Matrix.of(
                            n,
                            n,
                            (r, c) -> r == c
                                    ? Gaussian.ONE
                                    : r == added[c] ? Gaussian.I.pow(random.nextInt(4)) : Gaussian.ZERO));
        }
        return Entries.of(a.congruence(s, relation));
    }
}
