package cosquare.export.latex;

import static cosquare.export.latex.Element.joined;
import static cosquare.export.latex.Element.say;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.analysis.theory.Comparison;
import cosquare.analysis.theory.PairBlock;
import cosquare.analysis.theory.PairForm;
import cosquare.analysis.theory.RealBlock;
import cosquare.analysis.theory.RealForm;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.scene.formula.Blocks;
import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Numbers;
import cosquare.scene.formula.Operator;
import cosquare.scene.formula.RootNames;
import cosquare.scene.text.Sentence;
import cosquare.scene.text.Wording;
import cosquare.solve.form.Block;
import cosquare.solve.form.CanonicalAngle;
import cosquare.solve.form.Certainty;
import cosquare.solve.form.Diagnostics;
import cosquare.solve.trace.Decomposition;
import cosquare.teach.words.ComparisonWords;
import cosquare.teach.words.EntryFormula;
import cosquare.teach.words.FormNotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Results without their derivations: a form, a comparison, a canonical pair. */
final class Statements {
    private static final int ROWS_PER_TABLE = 24;

    private Statements() {}

    static String relation(Decomposition form) {
        return relation(form.relation());
    }

    static String relation(Relation relation) {
        return relation == Relation.STAR ? "*congruence" : "congruence";
    }

    /** S*AS or SᵀAS. */
    static Formula transformed(Relation relation) {
        return Formula.of("‹1›AS", Compose.adjoint(Formula.of("S"), relation));
    }

    /** A, with the values of its letters in their places. */
    static MatrixDisplay given(Subject.Form subject) {
        Entries entries = subject.letters().isEmpty()
                ? subject.entries()
                : subject.entries().with(subject.letters());
        return MatrixDisplay.typed(Formula.of("A"), entries, subject.form().matrix());
    }

    /** The result of any subject. */
    static List<Element> result(Chapter chapter, DisplayArea room) {
        if (chapter.subject() instanceof Subject.Form single) {
            return decomposition(single, chapter.digits(), room);
        }
        if (chapter.subject() instanceof Subject.Real real) {
            return real(real, room);
        }
        return chapter.subject() instanceof Subject.Compared compared
                ? comparison(compared, chapter.digits(), room)
                : pair(((Subject.Pair) chapter.subject()).pair(), room);
    }

    static List<Element> problem(Subject.Form subject, DisplayArea room) {
        Sentence question = Sentence.of(
                "We look for a nonsingular $S$ for which ‹1› is in canonical form under ‹2›, where",
                transformed(subject.form().relation()),
                relation(subject.form()));
        return joined(where(List.of(given(subject)), question, room), family(subject, room));
    }

    /** The family that A belongs to, if it was typed with letters. */
    private static List<Element> family(Subject.Form subject, DisplayArea room) {
        if (subject.entries().parameters().isEmpty()) {
            return List.of();
        }
        List<String> letters = subject.entries().parameters();
        List<Formula> names = letters.stream().map(EntryFormula::letter).toList();
        List<Sentence> values = letters.stream()
                .map(letter -> Sentence.of(
                        "$‹1› = ‹2›$",
                        names.get(letters.indexOf(letter)),
                        EntryFormula.of(Entries.of(1, (r, c) -> Entry.of(letter))
                                .with(subject.letters())
                                .get(0, 0))))
                .toList();
        return joined(
                List.of(say("This $A$ is the case ‹1› of the family", Sentence.joined(", ", values))),
                MatrixDisplay.lettered(Formula.of("A(‹1›)", Compose.joined(Operator.COMMA, names)), subject.entries())
                        .on(room, "."));
    }

    /** An S, and C with its blocks ruled. */
    static List<MatrixDisplay> solution(Decomposition form, Matrix transform, RootNames names) {
        return List.of(
                MatrixDisplay.of(Formula.of("S"), transform, names),
                MatrixDisplay.of(Formula.of("C"), form.canonical(), names).ruled(sizes(form)));
    }

    private static List<Integer> sizes(Decomposition form) {
        return form.blocks().stream().map(Block::size).toList();
    }

    /** The form as a direct sum, then A as it was typed, S, and C with its blocks ruled. */
    private static List<Element> decomposition(Subject.Form subject, int digits, DisplayArea room) {
        Decomposition form = subject.form();
        List<Element> elements = new ArrayList<>(directSum(form, ",", digits, room));
        List<MatrixDisplay> matrices = new ArrayList<>(solution(form, form.transform(), new RootNames()));
        matrices.add(0, given(subject));
        elements.addAll(where(matrices, Sentence.words("where"), room));
        elements.addAll(family(subject, room));
        elements.addAll(powers(List.of(form)));
        if (form.diagnostics() != null) {
            elements.addAll(certainty(form, digits, room));
        }
        return elements;
    }

    /** The form as a direct sum, and how sure it is. */
    static List<Element> answer(Decomposition form, int digits, DisplayArea room) {
        return joined(joined(directSum(form, ".", digits, room), powers(List.of(form))), certainty(form, digits, room));
    }

    /** left = the direct sum, or ≈ if a parameter is rounded. */
    static Formula equation(Formula left, List<Block> blocks, int digits) {
        return Compose.joined(Operator.EQUALS, left, Blocks.groupedForm(blocks, digits));
    }

    /** What the exponent of a group of equal blocks means, if one of these forms has such a group. */
    static List<Element> powers(List<Decomposition> forms) {
        return forms.stream()
                        .anyMatch(form -> !Blocks.groupedForm(form.blocks(), 1).equals(Blocks.form(form.blocks(), 1)))
                ? List.of(
                        say("An exponent $\\oplus k$ stands for $k$ equal blocks, wherever they are on the diagonal."))
                : List.of();
    }

    /** A floating answer is never stated as a sure one. */
    private static Element hedged(Sentence start, Decomposition form) {
        return switch (form.certainty()) {
            case AMBIGUOUS -> say("The ‹1› ambiguous in floating-point arithmetic. The best candidate is", start);
            case LIKELY -> say("As far as rounded arithmetic can tell, the ‹1›", start);
            default -> say("The ‹1›", start);
        };
    }

    private static List<Element> directSum(Decomposition form, String ending, int digits, DisplayArea room) {
        Formula left = Formula.of("‹1› = C", transformed(form.relation()));
        return List.of(
                hedged(Sentence.of("canonical form of $A$ under ‹1› is", relation(form)), form),
                Element.display(List.of(equation(left, form.blocks(), digits)), ending, room));
    }

    /** Matrices that end a sentence, two on a line where they fit. */
    static List<Element> where(List<MatrixDisplay> matrices, Sentence words, DisplayArea room) {
        List<Element> elements = new ArrayList<>();
        for (int k = 0; k < matrices.size(); k++) {
            Optional<Element> both = k + 1 < matrices.size()
                    ? matrices.get(k)
                            .beside(Operator.AND, matrices.get(k + 1), k + 2 < matrices.size() ? "," : ".", room)
                    : Optional.empty();
            elements.addAll(
                    both.isPresent()
                            ? List.of(both.get())
                            : matrices.get(k).on(room, k + 1 < matrices.size() ? "," : "."));
            k += both.isPresent() ? 1 : 0;
        }
        boolean whole = elements.stream().noneMatch(Element.Paragraph.class::isInstance);
        elements.add(0, say("‹1› ‹2›", words, whole ? "" : "the matrices are as follows."));
        return elements;
    }

    private static List<Element> certainty(Decomposition form, int digits, DisplayArea room) {
        Diagnostics floating = form.diagnostics();
        if (floating == null) {
            return List.of(say(
                    "‹1›",
                    form.certainty() == Certainty.PROVED
                            ? "The kinds, sizes and signs of the blocks are proved, by exact arithmetic or by error bounds."
                            : "The form was computed in multiple precision. Every quantity that was taken as zero stayed"
                                    + " zero when the precision was doubled."));
        }
        Sentence figures = Sentence.of(
                "The tolerance was ‹1›, the relative backward error is ‹2›, and the condition number of $S$ is ‹3›.",
                Numbers.magnitude(floating.tolerance()),
                Numbers.magnitude(floating.backwardError()),
                Numbers.magnitude(floating.condition()));
        return floating.alternative().isEmpty()
                ? List.of(say(
                        "‹1› ‹2›",
                        figures,
                        form.certainty() == Certainty.AMBIGUOUS ? Wording.sentence("best-fit") : Sentence.EMPTY))
                : List.of(
                        say("‹1› Another form fits the data about as well:", figures),
                        Element.display(
                                List.of(equation(Formula.of("C'"), floating.alternative(), digits)), ".", room));
    }

    /** The table of canonical angles, in parts that each fit on a page; nothing if there are no rays. */
    static List<Element> angles(Decomposition form, int mostRows) {
        List<List<Formula>> rows = CanonicalAngle.of(form.blocks()).stream()
                .map(row -> List.of(
                        Numbers.angle(row.direction(), true),
                        Numbers.angle(row.direction(), false),
                        Formula.of(row.order()),
                        Formula.of(row.multiplicity())))
                .toList();
        List<Element> tables = new ArrayList<>();
        int most = Math.min(mostRows, ROWS_PER_TABLE);
        for (int from = 0; from < rows.size(); from += most) {
            tables.add(new Element.Table(
                    List.of("canonical angle", "in radians", "order", "multiplicity"),
                    rows.subList(from, Math.min(rows.size(), from + most))));
        }
        return tables;
    }

    private static List<Element> real(Subject.Real subject, DisplayArea room) {
        RealForm real = subject.real();
        Decomposition form = real.decomposition();
        Sentence start = Sentence.of("canonical form of the real matrix $A$ under real congruence is");
        List<Element> elements = new ArrayList<>(List.of(
                hedged(start, form),
                Element.display(
                        List.of(Formula.of("S^{T}AS = C = ‹1›", FormNotation.real(real.blocks()))), ",", room)));
        RootNames names = new RootNames();
        elements.addAll(where(
                List.of(
                        MatrixDisplay.typed(Formula.of("A"), subject.entries(), form.matrix()),
                        MatrixDisplay.of(Formula.of("S"), real.transform(), names),
                        MatrixDisplay.of(Formula.of("C"), real.canonical(), names)
                                .ruled(real.blocks().stream()
                                        .map(RealBlock::size)
                                        .toList())),
                Sentence.words("where"),
                room));
        if (real.blocks().stream().anyMatch(RealBlock::doubled)) {
            elements.add(say("‹1›", Wording.sentence("real.doubled")));
        }
        return elements;
    }

    private static List<Element> comparison(Subject.Compared subject, int digits, DisplayArea room) {
        Comparison comparison = subject.comparison();
        Decomposition a = comparison.first();
        Decomposition b = comparison.second();
        List<Element> elements = new ArrayList<>(where(
                List.of(
                        MatrixDisplay.typed(Formula.of("A"), subject.first(), a.matrix()),
                        MatrixDisplay.typed(Formula.of("B"), subject.second(), b.matrix())),
                Sentence.words("Suppose that"),
                room));
        elements.addAll(verdict(comparison, digits, room));
        ComparisonWords.overTheReals(comparison).ifPresent(words -> elements.add(new Element.Paragraph(words, "")));
        Matrix transform = comparison.transform();
        if (transform != null) {
            elements.addAll(where(
                    List.of(MatrixDisplay.of(Formula.of("S"), transform)),
                    Sentence.of("Indeed $‹1› = B$, where", transformed(a.relation())),
                    room));
        }
        return elements;
    }

    /** The two forms, and whether they are the same. */
    static List<Element> verdict(Comparison comparison, int digits, DisplayArea room) {
        Decomposition a = comparison.first();
        Decomposition b = comparison.second();
        List<Element> elements = new ArrayList<>();
        elements.add(say("The canonical forms of $A$ and $B$ under ‹1› are", relation(a)));
        elements.add(Element.display(
                List.of(
                        Element.ended(equation(Formula.of("C_A"), a.blocks(), digits), ","),
                        equation(Formula.of("C_B"), b.blocks(), digits)),
                ".",
                room));
        String verdict = switch (comparison.certainty()) {
            case AMBIGUOUS -> "Floating-point arithmetic cannot decide the question. The best guess is that";
            case LIKELY -> "As far as rounded arithmetic can tell,";
            default -> "So";
        };
        elements.add(say(
                "‹1› $A$ and $B$ are ‹2›. ‹3›",
                verdict,
                (comparison.equivalent() ? "" : "not ") + (a.relation() == Relation.STAR ? "*congruent" : "congruent"),
                ComparisonWords.reason(comparison).orElse(Sentence.EMPTY)));
        return joined(elements, powers(List.of(a, b)));
    }

    private static List<Element> pair(PairForm pair, DisplayArea room) {
        Decomposition form = pair.decomposition();
        boolean star = form.relation() == Relation.STAR;
        Formula first = new Formula.Letter(PairForm.names(form.relation()).get(0));
        Formula second = new Formula.Letter(PairForm.names(form.relation()).get(1));
        Matrix adjoint = form.matrix().adjoint(form.relation());
        Gaussian half = star ? Gaussian.of(0, -1, 2) : Gaussian.HALF;
        List<Element> elements = new ArrayList<>(where(
                List.of(
                        MatrixDisplay.of(first, form.matrix().plus(adjoint).scaled(Gaussian.HALF)),
                        MatrixDisplay.of(second, form.matrix().minus(adjoint).scaled(half))),
                star
                        ? Sentence.of("Let $H$ and $K$ be Hermitian, where")
                        : Sentence.of("Let $S$ be symmetric and $C$ skew-symmetric, where"),
                room));
        String doubt = switch (form.certainty()) {
            case AMBIGUOUS -> "Floating-point arithmetic leaves the form ambiguous. At the best guess, under";
            case LIKELY -> "As far as rounded arithmetic can tell, under";
            default -> "Under";
        };
        elements.add(say(
                "‹1› simultaneous ‹2› the pair $(‹3›, ‹4›)$ is ‹5›, in the notation of Horn and Sergeichuk’s Theorem 3:",
                doubt,
                relation(form),
                first,
                second,
                pair.blocks().size() == 1 ? "this pair" : "the direct sum of these pairs"));
        for (PairBlock block : pair.blocks()) {
            Formula listed = FormNotation.pair(block);
            Formula line = block.parameters().isEmpty()
                    ? listed
                    : Compose.joined(Operator.AND, listed, FormNotation.parameters(block));
            elements.add(Element.display(List.of(line), room));
        }
        elements.add(new Element.Paragraph(FormNotation.legend(pair), ""));
        Formula left = Compose.adjoint(Formula.of("R"), form.relation());
        RootNames names = new RootNames();
        elements.addAll(where(
                List.of(
                        MatrixDisplay.of(Formula.of("‹1›‹2›R", left, first), pair.first(), names)
                                .ruled(sizes(form)),
                        MatrixDisplay.of(Formula.of("‹1›‹2›R", left, second), pair.second(), names)
                                .ruled(sizes(form)),
                        MatrixDisplay.of(Formula.of("R"), pair.transform(), names)),
                Sentence.of("One $R$ reduces both, and"),
                room));
        return elements;
    }
}
