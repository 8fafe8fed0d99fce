package cosquare.scene.text;

import cosquare.algebra.work.Refusal;
import cosquare.scene.formula.Fillers;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.FormulaReader;

/** A bridge from LaTeX strings, for code that does not hold formulas yet. It goes with {@link Prose} and {@code Tex}. */
public final class Legacy {
    private Legacy() {}

    public static Formula formula(String latex) {
        try {
            return FormulaReader.read(
                    latex.replaceAll("\\\\begin\\{array}\\{[c|]*}|\\\\end\\{array}|\\\\hline|\\[3pt]", "")
                            .replaceAll("\\{([-+:])}", "$1"),
                    Fillers.of());
        } catch (Refusal unread) {
            return new Formula.Words("⚠" + latex);
        }
    }

    public static Sentence sentence(String markup) {
        return sentence(Prose.parse(markup));
    }

    public static Sentence sentence(Prose prose) {
        return new Sentence(prose.spans().stream()
                .<Sentence.Span>map(span -> span instanceof Prose.Formula formula
                        ? new Sentence.Inline(formula(formula.latex()))
                        : span instanceof Prose.Term term
                                ? new Sentence.Term(term.text(), term.key())
                                : new Sentence.Text(((Prose.Words) span).text()))
                .toList());
    }

    public static Prose prose(Sentence sentence) {
        return new Prose(sentence.spans().stream()
                .<Prose.Span>map(span -> span instanceof Sentence.Inline inline
                        ? new Prose.Formula(inline.formula().latex())
                        : span instanceof Sentence.Term term
                                ? new Prose.Term(term.text(), term.key())
                                : new Prose.Words(((Sentence.Text) span).text()))
                .toList());
    }
}
