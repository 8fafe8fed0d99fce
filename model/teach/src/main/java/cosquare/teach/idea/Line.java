package cosquare.teach.idea;

import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Operator;
import cosquare.scene.style.Ink;
import cosquare.scene.text.Legacy;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One displayed line of a step. It may be broken between its pieces. */
public record Line(List<Piece> pieces) {
    /** LaTeX for math mode, in the colour that its subject has on the plane. */
    public record Piece(String tex, Ink ink) {}

    public static Line of(String... pieces) {
        return new Line(List.of()).and(List.of(pieces), Ink.TEXT);
    }

    public Line and(String tex) {
        return and(tex, Ink.TEXT);
    }

    public Line and(String tex, Ink ink) {
        return and(List.of(tex), ink);
    }

    public Line and(List<String> more, Ink ink) {
        return new Line(Stream.concat(pieces.stream(), more.stream().map(tex -> new Piece(tex, ink)))
                .toList());
    }

    static String index(int position, int count) {
        return count == 1 ? "" : "_{" + (position + 1) + "}";
    }

    public String tex() {
        return pieces.stream().map(Piece::tex).collect(Collectors.joining(" "));
    }

    public Formula formula() {
        return pieces.stream().allMatch(piece -> piece.ink == Ink.TEXT)
                ? Legacy.formula(tex())
                : Compose.joined(
                        Operator.BESIDE,
                        pieces.stream()
                                .map(piece -> Legacy.formula(piece.tex).inked(piece.ink))
                                .toList());
    }
}
