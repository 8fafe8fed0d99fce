package cosquare.input.dialect;

import cosquare.algebra.work.Refusal;
import cosquare.input.table.FoundMatrix;
import cosquare.input.table.Notes;
import java.util.List;
import java.util.Optional;

/** Tries the ways to write a matrix as text, in turn. */
public final class Dialects {
    /** The first dialect that finds anything reads the text. */
    private static final List<Dialect> DIALECTS = List.of(
            MatrixMarket::find,
            OctaveFile::find,
            LatexSource::find,
            Triplets::find,
            PrettyPrint::find,
            PolynomialForms::find,
            SourceCode::find,
            Printout::find);

    private Dialects() {}

    /** At least one matrix, or a {@link Refusal}. */
    public static List<FoundMatrix> find(String raw, Notes notes) {
        Optional<FoundMatrix> plain = PlainNumbers.find(raw, notes).or(() -> BareSquare.find(raw));
        if (plain.isPresent()) {
            return List.of(plain.get());
        }
        SourceText text = new SourceText(PlainCharacters.normalized(raw), notes);
        for (Dialect dialect : DIALECTS) {
            List<FoundMatrix> found = dialect.find(text, notes);
            if (!found.isEmpty()) {
                return found;
            }
        }
        throw new Refusal(text.whole().isBlank() ? "The input is empty." : "No matrix was found in the text.");
    }
}
