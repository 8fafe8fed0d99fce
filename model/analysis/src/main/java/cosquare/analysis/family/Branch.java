package cosquare.analysis.family;

import cosquare.algebra.number.Scalar;
import cosquare.solve.form.Block;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One ray or pair, followed continuously through a sweep for as long as it keeps its kind and size.
 *
 * @param isRay whether it is a ray; otherwise it is a pair
 * @param size the rows of its block
 */
public record Branch(boolean isRay, int size, List<Waypoint> places) {
    /** A step longer than this, in angle and log modulus, is a jump to another branch. */
    private static final double LONGEST_STEP = 1;

    /** λ or μ at one value of the letter. The angle does not wrap, so it may leave [0, 2π). */
    public record Waypoint(double at, double angle, double logModulus) {}

    private record Candidate(int branch, int block, double length) {}

    static List<Branch> of(List<Sweep.Sample> samples) {
        List<Branch> all = new ArrayList<>();
        List<Branch> open = List.of();
        for (Sweep.Sample sample : samples) {
            List<Block> blocks = sample.blocks().stream()
                    .filter(block -> block.parameter().isPresent())
                    .toList();
            List<Branch> next = extend(open, blocks, sample.at());
            all.addAll(next.stream().filter(branch -> branch.places.size() == 1).toList());
            open = next;
        }
        return all.stream()
                .filter(branch -> branch.places.size() > 1)
                .map(branch -> new Branch(branch.isRay, branch.size, List.copyOf(branch.places)))
                .toList();
    }

    /** Gives each block to the open branch that was heading for it, the nearest first, and starts branches for the rest. */
    private static List<Branch> extend(List<Branch> open, List<Block> blocks, double at) {
        List<Candidate> links = new ArrayList<>();
        for (int b = 0; b < open.size(); b++) {
            for (int k = 0; k < blocks.size(); k++) {
                Branch branch = open.get(b);
                if (branch.isRay == (blocks.get(k) instanceof Block.Ray)
                        && branch.size == blocks.get(k).size()) {
                    links.add(new Candidate(b, k, branch.miss(place(blocks.get(k), at, branch.last().angle))));
                }
            }
        }
        links.sort(Comparator.comparingDouble(Candidate::length));
        Branch[] owners = new Branch[blocks.size()];
        boolean[] extended = new boolean[open.size()];
        for (Candidate link : links) {
            if (link.length < LONGEST_STEP && owners[link.block] == null && !extended[link.branch]) {
                Branch branch = open.get(link.branch);
                branch.places.add(place(blocks.get(link.block), at, branch.last().angle));
                owners[link.block] = branch;
                extended[link.branch] = true;
            }
        }
        return IntStream.range(0, owners.length)
                .mapToObj(k -> owners[k] != null
                        ? owners[k]
                        : new Branch(
                                blocks.get(k) instanceof Block.Ray,
                                blocks.get(k).size(),
                                new ArrayList<>(List.of(place(blocks.get(k), at, 0)))))
                .toList();
    }

    private static Waypoint place(Block block, double at, double nearAngle) {
        Scalar z = block.parameter().orElseThrow().number();
        return new Waypoint(
                at, nearAngle + Math.IEEEremainder(z.argument() - nearAngle, 2 * Math.PI), z.log2Abs() * Math.log(2));
    }

    private Waypoint last() {
        return places.get(places.size() - 1);
    }

    /** How far a place is from where the branch was heading. Two branches that cross thus go straight on. */
    private double miss(Waypoint next) {
        Waypoint last = last();
        Waypoint before = places.get(Math.max(0, places.size() - 2));
        double ahead = last.at > before.at ? Math.min(4, (next.at - last.at) / (last.at - before.at)) : 0;
        return Math.hypot(
                next.angle - last.angle - ahead * (last.angle - before.angle),
                (next.logModulus - last.logModulus - ahead * (last.logModulus - before.logModulus)) / 2);
    }
}
