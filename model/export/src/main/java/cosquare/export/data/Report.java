package cosquare.export.data;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.analysis.theory.Comparison;
import cosquare.analysis.theory.PairForm;
import cosquare.analysis.theory.RealForm;
import cosquare.analysis.theory.Squares;
import cosquare.scene.formula.Blocks;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Numbers;
import cosquare.scene.text.Sentence;
import cosquare.scene.text.Wording;
import cosquare.solve.form.Block;
import cosquare.solve.form.CanonicalAngle;
import cosquare.solve.form.Certainty;
import cosquare.solve.form.Diagnostics;
import cosquare.solve.form.Value;
import cosquare.solve.trace.Decomposition;
import cosquare.teach.story.Beat;
import cosquare.teach.story.Caption;
import cosquare.teach.story.Panel;
import cosquare.teach.story.Phase;
import cosquare.teach.story.Quadratics;
import cosquare.teach.story.Step;
import cosquare.teach.story.StepMatrices;
import cosquare.teach.story.Story;
import cosquare.teach.words.ComparisonWords;
import cosquare.teach.words.Finding;
import cosquare.teach.words.FormNotation;
import cosquare.teach.words.InertiaWords;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Answers as plain text for people to read. */
public final class Report {
    /** A larger matrix is named, and left to JSON. */
    private static final int LARGEST_PRINTED = 16;

    private final StringBuilder text = new StringBuilder();
    private final int digits;

    /** {@code digits} is for the numbers that cannot be written exactly. */
    public Report(int digits) {
        this.digits = digits;
    }

    @Override
    public String toString() {
        return text.toString();
    }

    /** The direct sum on one line, with ≈ before it if it is rounded. */
    public static String form(List<Block> blocks) {
        return Blocks.form(blocks).marked().plain();
    }

    private String headline(List<Block> blocks) {
        return Blocks.form(blocks, digits).marked().plain();
    }

    private static String relation(Decomposition form) {
        return form.relation() == Relation.STAR ? "*congruence" : "congruence";
    }

    private static String magnitude(double size) {
        return Numbers.magnitude(size).plain();
    }

    public Report line(String line) {
        text.append(line).append('\n');
        return this;
    }

    public Report form(Decomposition form) {
        return form(form, form.transform());
    }

    /** With the S of a derivation, in place of the solver's. */
    public Report form(Decomposition form, Matrix transform) {
        int n = form.matrix().rows();
        line("Under " + relation(form) + ", this " + n + " × " + n + " matrix of rank " + form.rank()
                + " has the canonical form\n");
        line(wrap(
                "  "
                        + Formula.of(
                                        "‹1› = ‹2›",
                                        FormNotation.congruence(form.relation()),
                                        Blocks.form(form.blocks(), digits))
                                .plain(),
                " ⊕ ",
                "      ⊕ "));
        line("");
        certainty(form, form.certainty());
        List<List<String>> angles = CanonicalAngle.of(form.blocks()).stream()
                .map(angle -> List.of(
                        Numbers.unsignedAngle(angle.direction()).plain(),
                        String.valueOf(angle.order()),
                        String.valueOf(angle.multiplicity()),
                        value(angle.direction())))
                .toList();
        table("Canonical angles", List.of("angle", "order", "multiplicity", "λ"), angles);
        List<List<String>> pairs = form.blocks().stream()
                .filter(Block.Pair.class::isInstance)
                .map(block -> List.of(Formula.of("H_{‹1›}", block.size()).plain(), value(((Block.Pair) block).mu())))
                .toList();
        table("Pairs", List.of("block", "μ"), pairs);
        return transform("S", transform, () -> PrintedTransform.warning(form, transform, digits));
    }

    private Report transform(String name, Matrix transform, Supplier<Optional<String>> warning) {
        matrix(name, transform);
        if (transform.rows() <= LARGEST_PRINTED && !Numbers.isExact(transform)) {
            warning.get().ifPresent(text -> line("\n" + wrap("Warning: " + text, " ", "")));
        }
        return this;
    }

    private void certainty(Decomposition form, Certainty certainty) {
        line(
                switch (certainty) {
                    case PROVED -> "Proved, in exact arithmetic.";
                    case CONFIRMED ->
                        "Confirmed, in precise arithmetic: every zero stayed zero at a precision beyond the least possible pivot.";
                    case LIKELY ->
                        form.diagnostics() != null
                                ? "Likely, in floating arithmetic."
                                : "Likely, in precise arithmetic: the precision that would confirm its zeros is out of reach.";
                    case AMBIGUOUS -> "Ambiguous, in floating arithmetic: the data do not settle the answer.";
                });
        Diagnostics diagnostics = form.diagnostics();
        if (diagnostics != null) {
            line("Tolerance " + magnitude(diagnostics.tolerance()) + ", backward error "
                    + magnitude(diagnostics.backwardError()) + ", condition of S " + magnitude(diagnostics.condition())
                    + ".");
            Diagnostics.Decision closest = diagnostics.closest();
            if (closest != null) {
                line("The closest decision, on " + closest.subject() + ", had size " + magnitude(closest.size()) + ".");
            }
            if (!diagnostics.alternative().isEmpty()) {
                line(wrap("The other candidate is " + headline(diagnostics.alternative()), " ⊕ ", "  ⊕ "));
            } else if (form.certainty() == Certainty.AMBIGUOUS) {
                paragraph(Wording.sentence("best-fit"));
            }
        }
    }

    public Report nearby(Decomposition near) {
        line("\nA more degenerate form lies within the last digit of the entries:");
        line(wrap("  " + headline(near.blocks()), " ⊕ ", "    ⊕ "));
        return line("To take the entries as rounded, add --tolerance "
                + BigDecimal.valueOf(near.options().tolerance()).toString().toLowerCase(Locale.ROOT));
    }

    public Report steps(Story story) {
        for (int k = 0; k < story.steps().size(); k++) {
            Step step = story.steps().get(k);
            Caption caption = step.caption();
            line("\nStep " + (k + 1) + ". " + caption.title().plain()
                    + (caption.reference().isEmpty() ? "" : " (" + caption.reference() + ")"));
            for (Beat beat : caption.beats()) {
                thought("  ", beat.say().plain(), beat.lines());
                beat.asides()
                        .forEach(aside -> thought(
                                "      ",
                                aside.kind().question() + " " + aside.say().plain(),
                                aside.lines()));
                if (!beat.method().isEmpty()) {
                    line("  " + Beat.METHOD + ":");
                    beat.numberedMethod().forEach(item -> line(wrap("    " + item.plain(), " ", "       ")));
                }
            }
            step.scene()
                    .filter(scene -> scene.link() != StepMatrices.Link.NONE || step.phase() == Phase.RESULT)
                    .ifPresent(scene -> {
                        scene.named().forEach(this::panel);
                        panel(scene.after());
                    });
        }
        return this;
    }

    private void thought(String indent, String words, List<Formula> lines) {
        line(wrap(indent + words, " ", indent));
        lines.forEach(shown -> line(indent + "  " + shown.plain()));
    }

    private void panel(Panel panel) {
        matrix(panel.label().plain(), panel.matrix());
    }

    public Report findings(List<Finding> classes, List<Finding> remarks) {
        line("\nWhat kind of matrix this is");
        classes.forEach(each -> finding(each, each.verdict().toLowerCase(Locale.ROOT)));
        remarks.forEach(each -> finding(each, each.verdict()));
        return this;
    }

    private void finding(Finding finding, String verdict) {
        String title = finding.title() + (finding.title().endsWith("?") ? " " : ": ");
        line(wrap(
                "  " + title + (verdict.isEmpty() ? "" : verdict + ". ")
                        + finding.detail().plain(),
                " ",
                "    "));
    }

    private void paragraph(Sentence words) {
        if (!words.isEmpty()) {
            line(wrap(words.plain(), " ", ""));
        }
    }

    public Report real(RealForm real) {
        line("Under real congruence, this real matrix has the canonical form\n");
        line(wrap(
                        "  "
                                + Formula.of("S^TAS = ‹1›", FormNotation.real(real.blocks()))
                                        .plain(),
                        " ⊕ ",
                        "      ⊕ ") + "\n");
        if (real.transform().rows() <= LARGEST_PRINTED) {
            Squares.of(real)
                    .ifPresent(squares -> line("As a sum of squares, its quadratic form is\n")
                            .line(wrap("  " + Quadratics.equation(squares).plain(), " ", "      ") + "\n"));
        }
        real.inertia().ifPresent(inertia -> {
            InertiaWords.facts(inertia).forEach(this::paragraph);
            line("");
        });
        paragraph(FormNotation.legend(real));
        certainty(real.decomposition(), real.decomposition().certainty());
        return matrix("C", real.canonical())
                .transform("S", real.transform(), () -> PrintedTransform.warning(real, digits));
    }

    public Report comparison(Comparison comparison) {
        Decomposition a = comparison.first();
        line("A and B are " + (comparison.equivalent() ? "" : "not ")
                + (a.relation() == Relation.STAR ? "*congruent." : "congruent."));
        ComparisonWords.reason(comparison).ifPresent(this::paragraph);
        ComparisonWords.overTheReals(comparison).ifPresent(this::paragraph);
        line("\n" + wrap("  A: " + headline(a.blocks()), " ⊕ ", "     ⊕ "));
        line(wrap("  B: " + headline(comparison.second().blocks()), " ⊕ ", "     ⊕ ") + "\n");
        certainty(a, comparison.certainty());
        Matrix transform = comparison.transform();
        return transform == null
                ? this
                : line("\n" + FormNotation.congruence(a.relation()).plain() + " = B, with")
                        .transform("S", transform, () -> PrintedTransform.warning(comparison, digits));
    }

    public Report pair(PairForm pair) {
        Decomposition form = pair.decomposition();
        List<String> names = PairForm.names(form.relation());
        List<List<String>> rows = pair.blocks().stream()
                .map(listed -> List.of(
                        headline(List.of(listed.block())),
                        FormNotation.pair(listed).plain(),
                        FormNotation.parameters(listed).plain()))
                .toList();
        boolean parametric = rows.stream().anyMatch(row -> !row.get(2).isEmpty());
        line("Under simultaneous " + relation(form) + ", the pair (" + String.join(", ", names) + ") is a direct sum.");
        table("Canonical pairs", List.of("block", "pair", parametric ? "parameters" : ""), rows);
        line("");
        certainty(form, form.certainty());
        matrix(FormNotation.reduced(form.relation(), 0).plain(), pair.first());
        matrix(FormNotation.reduced(form.relation(), 1).plain(), pair.second());
        return transform("R", pair.transform(), () -> PrintedTransform.warning(pair, digits));
    }

    private String value(Value value) {
        String decimals = "≈ " + Numbers.rounded(value.number(), digits).plain();
        if (!Numbers.isExact(value)) {
            return decimals;
        }
        return Numbers.value(value).plain() + (value.number() instanceof Gaussian ? "" : " " + decimals);
    }

    private String number(Scalar number, boolean exact) {
        return (exact || number.isZero() ? Numbers.exact(number) : Numbers.rounded(number, digits)).plain();
    }

    private Report matrix(String name, Matrix matrix) {
        if (matrix.rows() > LARGEST_PRINTED) {
            return line("\n" + name + " is too large to print here; --format json gives it.");
        }
        boolean exact = Numbers.isExact(matrix);
        line("\n" + name + (exact ? " =" : " ≈"));
        columns(
                IntStream.range(0, matrix.rows())
                        .mapToObj(r -> IntStream.range(0, matrix.columns())
                                .mapToObj(c -> number(matrix.get(r, c), exact))
                                .toList())
                        .toList(),
                true);
        return this;
    }

    private void table(String title, List<String> header, List<List<String>> rows) {
        if (!rows.isEmpty()) {
            line("\n" + title);
            List<List<String>> all = new ArrayList<>(rows);
            all.add(0, header);
            columns(all, false);
        }
    }

    private void columns(List<List<String>> rows, boolean right) {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(c ->
                        rows.stream().mapToInt(row -> row.get(c).length()).max().orElseThrow())
                .toArray();
        for (List<String> row : rows) {
            line(IntStream.range(0, widths.length)
                    .mapToObj(c -> {
                        String room = " ".repeat(widths[c] - row.get(c).length());
                        return "  " + (right ? room + row.get(c) : row.get(c) + room);
                    })
                    .collect(Collectors.joining(" "))
                    .stripTrailing());
        }
    }

    /** Breaks at a separator before column 100, and goes on after {@code indent}. */
    private static String wrap(String line, String separator, String indent) {
        StringBuilder wrapped = new StringBuilder();
        String rest = line;
        while (rest.length() > 100 && rest.lastIndexOf(separator, 100) > indent.length() + 2) {
            int cut = rest.lastIndexOf(separator, 100);
            wrapped.append(rest, 0, cut).append('\n');
            rest = indent + rest.substring(cut + separator.length());
        }
        return wrapped.append(rest).toString();
    }
}
