package cosquare.teach.idea;

import cosquare.algebra.matrix.Matrix;
import cosquare.scene.diagram.Listing;
import cosquare.scene.formula.Blocks;
import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Numbers;
import cosquare.scene.formula.Operator;
import cosquare.scene.text.Sentence;
import cosquare.solve.form.Block;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The ways in which the singular blocks of a matrix could be, of which the rounds strike out all but one. */
final class PathCandidates {
    private static final int MOST_LISTED = 6;

    /** Up to this order a candidate is drawn as a matrix. */
    private static final int LARGEST_DRAWN = 3;

    private final Narration story;

    /** The lengths of the paths, descending. */
    private final List<List<Integer>> candidates = new ArrayList<>();

    private Listing listing;

    PathCandidates(Narration story) {
        this.story = story;
        list(List.of(), story.order(), story.answer.singularBlocks().size());
        listing = Listing.of(
                List.of("Candidate", "Path lengths", ""),
                candidates.stream()
                        .map(lengths -> Listing.Row.of(
                                written(lengths),
                                Compose.joined(
                                        Operator.COMMA,
                                        lengths.stream()
                                                .map(k -> Formula.of(k.longValue()))
                                                .toList()),
                                Formula.empty()))
                        .toList());
    }

    private void list(List<Integer> start, int room, int more) {
        if (more == 0) {
            candidates.add(start);
        }
        int longest = Math.min(room - more + 1, start.isEmpty() ? room : start.get(start.size() - 1));
        for (int length = 1; more > 0 && length <= longest && candidates.size() <= MOST_LISTED; length++) {
            list(Stream.concat(start.stream(), Stream.of(length)).toList(), room - length, more - 1);
        }
    }

    private Formula written(List<Integer> lengths) {
        List<Block> paths = lengths.stream().<Block>map(Block.Singular::new).toList();
        int n = story.order();
        int rest = n - lengths.stream().mapToInt(length -> length).sum();
        if (n > LARGEST_DRAWN) {
            return rest == 0 ? Blocks.form(paths) : Formula.of("B \\oplus ‹1›", Blocks.form(paths));
        }
        List<List<Formula>> cells =
                Numbers.cells(Matrix.directSum(List.of(Matrix.zero(rest, rest), Block.directSum(paths))));
        return Compose.matrix(Tables.cells(
                n,
                (r, c) -> r < rest && c < rest
                        ? Formula.of("\\bullet")
                        : cells.get(r).get(c)));
    }

    boolean areListed() {
        return candidates.size() <= MOST_LISTED;
    }

    boolean areDrawn() {
        return story.order() <= LARGEST_DRAWN;
    }

    Listing listing() {
        return listing;
    }

    /** Strikes out those that have another number of paths of this length. Empty if that changes nothing on show. */
    Optional<Listing> keep(int length, int count) {
        List<Listing.Row> rows = IntStream.range(0, candidates.size())
                .mapToObj(k -> {
                    Listing.Row row = listing.rows().get(k);
                    int own = Collections.frequency(candidates.get(k), length);
                    return own == count || row.standing() == Listing.Standing.STRUCK
                            ? row
                            : new Listing.Row(
                                    List.of(
                                            row.cells().get(0),
                                            row.cells().get(1),
                                            story.words("paths.has", paths(own), length)
                                                    .formula()),
                                    Listing.Standing.STRUCK);
                })
                .toList();
        boolean changed = !rows.equals(listing.rows());
        listing = listing.then(rows);
        return changed && areListed() ? Optional.of(listing) : Optional.empty();
    }

    /** "no path", "one path" or "2 paths". */
    Sentence paths(int count) {
        return count == 0 ? story.words("path.none") : story.voice.count("path", count);
    }
}
