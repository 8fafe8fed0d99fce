package cosquare.analysis.generate;

import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.work.Refusal;
import cosquare.analysis.theory.Ingredient;
import cosquare.input.entry.Brackets;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.input.entry.Limits;
import cosquare.solve.form.Block;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A list of blocks that Theorem 1 allows under a relation: a form to plant, and so a matrix with a known answer. */
public record Recipe(List<Ingredient> summands, Relation relation) {
    private static final Pattern SUMMAND =
            Pattern.compile("(?iu)([-+]?i?)\\s*(j|gamma|Γ|delta|Δ|h)_?([0-9₀-₉]{1,6})\\s*(?:\\((.+)\\))?");

    /** Throws {@link Refusal} for a block that the theorem does not list. */
    public Recipe {
        summands = List.copyOf(summands);
        if (summands.isEmpty()) {
            throw new Refusal("Name at least one block, as in Delta2(-i), H2(1+i), J3.");
        }
        Limits.checkOrder(summands.stream().mapToLong(Ingredient::size).sum());
        summands.forEach(summand -> summand.block(relation));
    }

    /** Reads a list such as {@code Delta2(-i), H2(1+i), J3}. Each number counts rows, and Delta2 is Delta2(1). */
    public static Recipe parse(String text, Relation relation) {
        return new Recipe(
                Brackets.split(text.replace('−', '-'), ",;⊕").stream()
                        .filter(part -> !part.isBlank())
                        .map(Recipe::summand)
                        .toList(),
                relation);
    }

    private static Ingredient summand(String text) {
        Matcher parts = SUMMAND.matcher(text.strip());
        if (parts.matches()) {
            int size = Integer.parseInt(Normalizer.normalize(parts.group(3), Normalizer.Form.NFKC));
            Ingredient.Kind kind = switch (Character.toUpperCase(parts.group(2).charAt(0))) {
                case 'J' -> Ingredient.Kind.J;
                case 'H' -> Ingredient.Kind.H;
                case 'D', 'Δ' -> Ingredient.Kind.DELTA;
                default -> Ingredient.Kind.GAMMA;
            };
            String factor = parts.group(1);
            if (parts.group(4) == null && kind == Ingredient.Kind.DELTA) {
                return new Ingredient(kind, size, Entry.of(factor.matches("[-+]?") ? factor + "1" : factor));
            }
            if (factor.isEmpty() && (parts.group(4) != null || kind != Ingredient.Kind.H)) {
                return new Ingredient(kind, size, parts.group(4) == null ? Entry.ZERO : Entry.of(parts.group(4)));
            }
        }
        throw new Refusal("“" + Entry.abridged(text)
                + "” is not a block. Write blocks as in Delta2(-i), H2(1+i), J3, Gamma2, with commas between.");
    }

    /** Blocks of every kind with small parameters, so that Jordan blocks and repeated eigenvalues are common. */
    public static Recipe random(int order, Relation relation, long seed) {
        return filled(new ArrayList<>(), order, relation, Seeds.random(seed));
    }

    /** A Jordan block, a pair and a singular block, as far as they fit, and then random blocks. */
    static Recipe interesting(int order, Relation relation, Random random) {
        List<Ingredient> wishes = new ArrayList<>(List.of(pair(2, relation, 2, random), Ingredient.singular(1)));
        Collections.shuffle(wishes, random);
        // A small matrix has no room for all three, and a ray of order 1 goes well with a pair.
        wishes.add(0, typeOne(order > 4 || random.nextInt(4) > 0 ? 2 : 1, relation, 1, random));
        List<Ingredient> chosen = new ArrayList<>();
        for (Ingredient wish : wishes) {
            if (rows(chosen) + wish.size() <= order && order > 1) {
                chosen.add(wish);
            }
        }
        if (rows(chosen) < order) {
            chosen.add(typeOne(1, relation, 2, random));
        }
        return filled(chosen, order, relation, random);
    }

    private static Recipe filled(List<Ingredient> chosen, int order, Relation relation, Random random) {
        Limits.checkOrder(order);
        int reach = 2 + (int) Math.sqrt(order / 16.0);
        for (int room = order - rows(chosen); room > 0; room = order - rows(chosen)) {
            int size = Math.min(room, random.nextBoolean() ? 1 : 1 + random.nextInt(3));
            int kind = random.nextInt(10);
            if (kind < 2) {
                chosen.add(Ingredient.singular(size));
            } else if (kind < 5 && room >= 2) {
                chosen.add(pair(size > 1 && room >= 4 ? 4 : 2, relation, reach, random));
            } else {
                chosen.add(typeOne(size, relation, 1 + random.nextInt(reach), random));
            }
        }
        return new Recipe(chosen, relation);
    }

    private static Ingredient typeOne(int size, Relation relation, int reach, Random random) {
        Gaussian w = Seeds.integer(random, reach);
        return relation == Relation.STAR ? Ingredient.ray(size, w.isZero() ? Gaussian.I : w) : Ingredient.gamma(size);
    }

    private static Ingredient pair(int size, Relation relation, int reach, Random random) {
        Gaussian mu = Seeds.integer(random, reach);
        boolean barred = relation == Relation.STAR
                ? mu.norm().equals(Gaussian.ONE)
                : mu.equals(Gaussian.of(size % 4 == 2 ? 1 : -1));
        return Ingredient.pair(size, mu.isZero() ? Gaussian.of(1, 1) : barred ? mu.add(mu) : mu);
    }

    private static int rows(List<Ingredient> summands) {
        return summands.stream().mapToInt(Ingredient::size).sum();
    }

    /** The canonical form of {@link #planted}, in the order of the list. */
    public List<Block> blocks() {
        return summands.stream().map(summand -> summand.block(relation)).toList();
    }

    /** The blocks down the diagonal, with their parameters as given. */
    public Entries directSum() {
        int order = rows(summands);
        int[] start = new int[order];
        List<Ingredient> owners = new ArrayList<>();
        for (Ingredient summand : summands) {
            int first = owners.size();
            for (int k = 0; k < summand.size(); k++) {
                start[first + k] = first;
                owners.add(summand);
            }
        }
        return Entries.of(
                order, (r, c) -> start[r] == start[c] ? entry(owners.get(r), r - start[r], c - start[r]) : Entry.ZERO);
    }

    /** The entry of a block's own matrix, with the parameter as it was typed. */
    private static Entry entry(Ingredient block, int row, int column) {
        int size = block.size();
        Entry parameter = block.parameter();
        int half = size / 2;
        boolean antidiagonal = row + column == size - 1;
        return switch (block.kind()) {
            case J -> column == row + 1 ? Entry.of(1, 0) : Entry.ZERO;
            case GAMMA ->
                antidiagonal || row + column == size ? Entry.of((size - row) % 2 == 1 ? 1 : -1, 0) : Entry.ZERO;
            case DELTA ->
                row + column == size
                        ? Terms.ZERO.plus(Gaussian.I, Terms.of(parameter)).entry()
                        : antidiagonal ? parameter : Entry.ZERO;
            case H -> {
                boolean one = row < half ? column == row + half : column == row - half + 1 && column < half;
                yield one ? Entry.of(1, 0) : column == row - half ? parameter : Entry.ZERO;
            }
        };
    }

    /** The direct sum, hidden by a small unimodular congruence. */
    public Entries planted(long seed) {
        return Scramble.of(directSum(), relation, seed);
    }

    /** As {@link #parse} reads it. */
    @Override
    public String toString() {
        return summands.stream().map(Ingredient::toString).collect(Collectors.joining(", "));
    }
}
