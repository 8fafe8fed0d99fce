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
import cosquare.scene.formula.Names;
import cosquare.scene.formula.Tex;
import cosquare.scene.text.Prose;
import cosquare.scene.text.Wording;
import cosquare.solve.form.Block;
import cosquare.solve.form.CanonicalAngle;
import cosquare.solve.form.Certainty;
import cosquare.solve.form.Diagnostics;
import cosquare.solve.trace.Decomposition;
import cosquare.teach.story.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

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

    /** A, with the values of its letters in their places. */
    static MatrixDisplay given(Subject.Form subject) {
        Entries entries = subject.letters().isEmpty()
                ? subject.entries()
                : subject.entries().with(subject.letters());
        return MatrixDisplay.typed("A", entries, subject.form().matrix());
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
        String question = "We look for a nonsingular $S$ for which $"
                + Tex.adjoint("S", subject.form().relation()) + "AS$ is in canonical form under "
                + relation(subject.form());
        return joined(where(List.of(given(subject)), question + ", where", room), family(subject, room));
    }

    /** The family that A belongs to, if it was typed with letters. */
    private static List<Element> family(Subject.Form subject, DisplayArea room) {
        if (subject.entries().parameters().isEmpty()) {
            return List.of();
        }
        List<String> letters = subject.entries().parameters();
        String names = letters.stream().map(letter -> Entry.of(letter).tex()).collect(Collectors.joining(", "));
        String values = letters.stream()
                .map(letter -> "$" + Entry.of(letter).tex() + " = "
                        + Entries.of(1, (r, c) -> Entry.of(letter))
                                .with(subject.letters())
                                .get(0, 0)
                                .tex() + "$")
                .collect(Collectors.joining(", "));
        return joined(
                List.of(say("This $A$ is the case " + values + " of the family")),
                MatrixDisplay.lettered("A(" + names + ")", subject.entries()).on(room, "."));
    }

    /** An S, and C with its blocks ruled. */
    static List<MatrixDisplay> solution(Decomposition form, Matrix transform, Names names) {
        return List.of(
                MatrixDisplay.of("S", transform, names),
                MatrixDisplay.of("C", form.canonical(), names).ruled(sizes(form)));
    }

    private static List<Integer> sizes(Decomposition form) {
        return form.blocks().stream().map(Block::size).toList();
    }

    /** The form as a direct sum, then A as it was typed, S, and C with its blocks ruled. */
    private static List<Element> decomposition(Subject.Form subject, int digits, DisplayArea room) {
        Decomposition form = subject.form();
        List<Element> elements = new ArrayList<>(directSum(form, ",", digits, room));
        List<MatrixDisplay> matrices = new ArrayList<>(solution(form, form.transform(), new Names()));
        matrices.add(0, given(subject));
        elements.addAll(where(matrices, "where", room));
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
    static String equation(String left, List<Block> blocks, int digits) {
        return left + Tex.equality(Tex.isExact(blocks)) + Tex.groupedForm(blocks, digits);
    }

    /** What the exponent of a group of equal blocks means, if one of these forms has such a group. */
    static List<Element> powers(List<Decomposition> forms) {
        return forms.stream().anyMatch(form -> Tex.groupedForm(form.blocks(), 1).contains("^{\\oplus"))
                ? List.of(
                        say("An exponent ${\\oplus}k$ stands for $k$ equal blocks, wherever they are on the diagonal."))
                : List.of();
    }

    /** A floating answer is never stated as a sure one. */
    private static String hedged(String start, Decomposition form) {
        return switch (form.certainty()) {
            case AMBIGUOUS -> "The " + start + " ambiguous in floating-point arithmetic. The best candidate is";
            case LIKELY -> "As far as rounded arithmetic can tell, the " + start;
            default -> "The " + start;
        };
    }

    private static List<Element> directSum(Decomposition form, String ending, int digits, DisplayArea room) {
        String sentence = hedged("canonical form of $A$ under " + relation(form) + " is", form);
        String left = Tex.adjoint("S", form.relation()) + "AS = C";
        return List.of(say(sentence), Formulas.broken(equation(left, form.blocks(), digits) + ending, room));
    }

    /** Matrices that end a sentence, two on a line where they fit. */
    static List<Element> where(List<MatrixDisplay> matrices, String word, DisplayArea room) {
        List<Element> elements = new ArrayList<>();
        for (int k = 0; k < matrices.size(); k++) {
            Optional<Element> both = k + 1 < matrices.size()
                    ? matrices.get(k)
                            .beside(", \\qquad", matrices.get(k + 1), k + 2 < matrices.size() ? "," : ".", room)
                    : Optional.empty();
            elements.addAll(
                    both.isPresent()
                            ? List.of(both.get())
                            : matrices.get(k).on(room, k + 1 < matrices.size() ? "," : "."));
            k += both.isPresent() ? 1 : 0;
        }
        boolean whole = elements.stream().noneMatch(Element.Paragraph.class::isInstance);
        elements.add(0, say(whole ? word : word + " the matrices are as follows."));
        return elements;
    }

    private static List<Element> certainty(Decomposition form, int digits, DisplayArea room) {
        Diagnostics floating = form.diagnostics();
        if (floating == null) {
            return List.of(say(
                    form.certainty() == Certainty.PROVED
                            ? "The kinds, sizes and signs of the blocks are proved, by exact arithmetic or by error bounds."
                            : "The form was computed in multiple precision. Every quantity that was taken as zero stayed"
                                    + " zero when the precision was doubled."));
        }
        String figures =
                "The tolerance was $" + Tex.magnitude(floating.tolerance()) + "$, the relative backward error is $"
                        + Tex.magnitude(floating.backwardError()) + "$, and the condition number of $S$ is $"
                        + Tex.magnitude(floating.condition()) + "$.";
        return floating.alternative().isEmpty()
                ? List.of(
                        say(figures + (form.certainty() == Certainty.AMBIGUOUS ? " " + Wording.text("best-fit") : "")))
                : List.of(
                        say(figures + " Another form fits the data about as well:"),
                        Formulas.broken(equation("C'", floating.alternative(), digits) + ".", room));
    }

    /** The table of canonical angles, in parts that each fit on a page; nothing if there are no rays. */
    static List<Element> angles(Decomposition form, int mostRows) {
        List<List<String>> rows = CanonicalAngle.of(form.blocks()).stream()
                .map(row -> List.of(
                        Tex.angle(row.direction(), true),
                        Tex.angle(row.direction(), false),
                        String.valueOf(row.order()),
                        String.valueOf(row.multiplicity())))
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
        String start = "canonical form of the real matrix $A$ under real congruence is";
        List<Element> elements = new ArrayList<>(List.of(
                say(hedged(start, form)), Formulas.broken("S^{T}AS = C" + RealBlock.tex(real.blocks()) + ",", room)));
        Names names = new Names();
        elements.addAll(where(
                List.of(
                        MatrixDisplay.typed("A", subject.entries(), form.matrix()),
                        MatrixDisplay.of("S", real.transform(), names),
                        MatrixDisplay.of("C", real.canonical(), names)
                                .ruled(real.blocks().stream()
                                        .map(RealBlock::size)
                                        .toList())),
                "where",
                room));
        if (real.blocks().stream().anyMatch(RealBlock::doubled)) {
            elements.add(say(Wording.text("real.doubled")));
        }
        return elements;
    }

    private static List<Element> comparison(Subject.Compared subject, int digits, DisplayArea room) {
        Comparison comparison = subject.comparison();
        Decomposition a = comparison.first();
        Decomposition b = comparison.second();
        List<Element> elements = new ArrayList<>(where(
                List.of(
                        MatrixDisplay.typed("A", subject.first(), a.matrix()),
                        MatrixDisplay.typed("B", subject.second(), b.matrix())),
                "Suppose that",
                room));
        elements.addAll(verdict(comparison, digits, room));
        if (comparison.real() != null) {
            elements.add(new Element.Paragraph(comparison.real().words(), ""));
        }
        Matrix transform = comparison.transform();
        if (transform != null) {
            elements.addAll(where(
                    List.of(MatrixDisplay.of("S", transform)),
                    "Indeed $" + Tex.adjoint("S", a.relation()) + "AS = B$, where",
                    room));
        }
        return elements;
    }

    /** The two forms, and whether they are the same. */
    static List<Element> verdict(Comparison comparison, int digits, DisplayArea room) {
        Decomposition a = comparison.first();
        Decomposition b = comparison.second();
        List<Element> elements = new ArrayList<>();
        elements.add(say("The canonical forms of $A$ and $B$ under " + relation(a) + " are"));
        elements.add(Formulas.broken(
                List.of(
                        Line.of(equation("C_{A}", a.blocks(), digits) + ","),
                        Line.of(equation("C_{B}", b.blocks(), digits) + ".")),
                room));
        String verdict = switch (comparison.certainty()) {
                    case AMBIGUOUS -> "Floating-point arithmetic cannot decide the question. The best guess is that";
                    case LIKELY -> "As far as rounded arithmetic can tell,";
                    default -> "So";
                }
                + " $A$ and $B$ are " + (comparison.equivalent() ? "" : "not ")
                + (a.relation() == Relation.STAR ? "*congruent" : "congruent");
        List<Prose.Span> spans = new ArrayList<>(Prose.parse(verdict + ". ").spans());
        Optional.ofNullable(comparison.difference())
                .ifPresent(difference -> spans.addAll(difference.reason().spans()));
        elements.add(new Element.Paragraph(new Prose(spans), ""));
        return joined(elements, powers(List.of(a, b)));
    }

    private static List<Element> pair(PairForm pair, DisplayArea room) {
        Decomposition form = pair.decomposition();
        boolean star = form.relation() == Relation.STAR;
        String first = PairForm.names(form.relation()).get(0);
        String second = PairForm.names(form.relation()).get(1);
        Matrix adjoint = form.matrix().adjoint(form.relation());
        Gaussian half = star ? Gaussian.of(0, -1, 2) : Gaussian.HALF;
        List<Element> elements = new ArrayList<>(where(
                List.of(
                        MatrixDisplay.of(first, form.matrix().plus(adjoint).scaled(Gaussian.HALF)),
                        MatrixDisplay.of(second, form.matrix().minus(adjoint).scaled(half))),
                (star ? "Let $H$ and $K$ be Hermitian" : "Let $S$ be symmetric and $C$ skew-symmetric") + ", where",
                room));
        String doubt = switch (form.certainty()) {
            case AMBIGUOUS -> "Floating-point arithmetic leaves the form ambiguous. At the best guess, under";
            case LIKELY -> "As far as rounded arithmetic can tell, under";
            default -> "Under";
        };
        elements.add(say(doubt + " simultaneous " + relation(form) + " the pair $(" + first + ", " + second + ")$ is "
                + (pair.blocks().size() == 1 ? "this pair" : "the direct sum of these pairs")
                + ", in the notation of Horn and Sergeichuk’s Theorem 3:"));
        for (PairBlock block : pair.blocks()) {
            String parameters = block.parameters().isEmpty() ? "" : ", \\qquad " + block.parametersTex();
            elements.add(Formulas.broken(block.formula() + parameters, room));
        }
        elements.add(new Element.Paragraph(pair.notation(), ""));
        String left = Tex.adjoint("R", form.relation());
        Names names = new Names();
        elements.addAll(where(
                List.of(
                        MatrixDisplay.of(left + first + "R", pair.first(), names)
                                .ruled(sizes(form)),
                        MatrixDisplay.of(left + second + "R", pair.second(), names)
                                .ruled(sizes(form)),
                        MatrixDisplay.of("R", pair.transform(), names)),
                "One $R$ reduces both, and",
                room));
        return elements;
    }
}
