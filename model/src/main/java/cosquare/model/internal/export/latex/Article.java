package cosquare.model.internal.export.latex;

import static cosquare.model.internal.export.latex.Element.say;
import static cosquare.model.internal.export.latex.Element.section;

import cosquare.model.internal.export.plane.Plates;
import cosquare.model.internal.export.plane.Tikz;
import cosquare.model.internal.figure.Spectrum;
import cosquare.model.internal.figure.Viewport;
import cosquare.model.internal.form.Block;
import cosquare.model.internal.form.Eigenvalue;
import cosquare.model.internal.formula.Tex;
import cosquare.model.internal.matrix.Relation;
import cosquare.model.internal.text.Prose;
import cosquare.model.internal.trace.Decomposition;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The whole derivation in prose. */
final class Article {
    private static final Page PAGE = Page.ARTICLE;

    private Article() {}

    static List<Element> of(Subject.Form subject) {
        Decomposition form = subject.form();
        MatrixDisplay given = Statements.given(subject);
        List<Element> elements = new ArrayList<>();
        elements.add(section("The problem"));
        elements.addAll(problem(subject, PAGE));
        elements.addAll(theorem(form.relation(), form.options().gamma()));
        elements.addAll(Working.onPaper(form).paragraphs(given, true, PAGE));
        elements.add(section("The result"));
        elements.addAll(result(form, PAGE));
        elements.addAll(Statements.certainty(form, PAGE));
        elements.addAll(Statements.angles(form, Integer.MAX_VALUE));
        elements.add(plane(form, "A"));
        elements.addAll(terms(elements));
        return elements;
    }

    static List<Element> problem(Subject.Form subject, Page page) {
        String question = "We look for a nonsingular $S$ for which $"
                + Tex.adjoint("S", subject.form().relation()) + "AS$ is in canonical form under "
                + Statements.relation(subject.form());
        List<Element> matrix = Statements.given(subject).on(page, ".");
        List<Element> elements = new ArrayList<>();
        elements.add(say(question + (matrix.get(0) instanceof Element.Matrices ? ", where" : ".")));
        elements.addAll(matrix);
        return elements;
    }

    static List<Element> result(Decomposition form, Page page) {
        List<Element> elements = new ArrayList<>(Statements.directSum(form, ",", page));
        elements.addAll(Statements.where(Statements.solution(form), "where", page));
        return elements;
    }

    /** Theorem 1, with the blocks that it names. */
    static List<Element> theorem(Relation relation, boolean gamma) {
        boolean star = relation == Relation.STAR;
        String blocks = star
                ? "$\\lambda" + (gamma ? "\\Gamma" : "\\Delta")
                        + "_{k}$ with $|\\lambda| = 1$, and $H_{2k}(\\mu)$ with $|\\mu| > 1$"
                : "$\\Gamma_{k}$, and $H_{2k}(\\mu)$ with $0 \\ne \\mu \\ne (-1)^{k+1}$, where $\\mu$ may be replaced by $\\mu^{-1}$";
        String typeOne = star && !gamma
                ? "\\Delta_{3} = \\begin{bmatrix} 0 & 0 & 1 \\\\ 0 & 1 & i \\\\ 1 & i & 0 \\end{bmatrix}"
                : "\\Gamma_{3} = \\begin{bmatrix} 0 & 0 & 1 \\\\ 0 & -1 & -1 \\\\ 1 & 1 & 0 \\end{bmatrix}";
        String patterns =
                "J_{3}(\\mu) = \\begin{bmatrix} \\mu & 1 & 0 \\\\ 0 & \\mu & 1 \\\\ 0 & 0 & \\mu \\end{bmatrix}, \\qquad\n"
                        + typeOne
                        + ", \\qquad\nH_{2k}(\\mu) = \\begin{bmatrix} 0 & I_{k} \\\\ J_{k}(\\mu) & 0 \\end{bmatrix}.";
        return List.of(
                new Element.Paragraph(
                        Prose.parse("Every square complex matrix is " + (star ? "*" : "")
                                + "congruent to a direct sum, unique up to the order of its summands, of blocks $J_{k}(0)$, "
                                + blocks + "."),
                        star ? "Theorem 1(b)" : "Theorem 1(a)"),
                say((star && gamma
                                ? "Signs are found with $\\Delta_{k}$, which has ones on its antidiagonal and $i$ just below them. "
                                : "")
                        + "The blocks follow the patterns"),
                new Element.Matrices(patterns, Element.Size.NORMAL, false, 38));
    }

    static Element plane(Decomposition form, String name) {
        Spectrum spectrum = new Spectrum(form);
        Viewport view = Plates.fit(spectrum, 640, 480);
        boolean star = form.relation() == Relation.STAR;
        Predicate<Class<?>> has = kind -> form.blocks().stream().anyMatch(kind::isInstance);
        String caption = "The eigenvalues of the " + (star ? "*" : "") + "cosquare of the regular part of $" + name
                + "$."
                + (has.test(Block.Ray.class) ? " Arrows are canonical rays." : "")
                + (form.spectrum().stream().anyMatch(Eigenvalue::isPair)
                        ? " Diamonds are pairs $\\mu$, $" + (star ? "\\bar{\\mu}" : "\\mu") + "^{-1}$."
                        : "")
                + (has.test(Block.Singular.class) ? " The square at the origin stands for the singular blocks." : "")
                + (view.logSlope() > 0 ? " The radius is logarithmic." : "");
        return new Element.Plane(Tikz.drawing(spectrum.figure(), view, 1), Prose.parse(caption));
    }

    /** The terms that explain themselves on screen, in the order of their first use. */
    private static List<Element> terms(List<Element> elements) {
        Map<String, Prose.Term> used = new LinkedHashMap<>();
        for (Element element : elements) {
            if (element instanceof Element.Paragraph paragraph) {
                for (Prose.Span span : paragraph.text().spans()) {
                    if (span instanceof Prose.Term term) {
                        used.putIfAbsent(term.key(), term);
                    }
                }
            }
        }
        List<Element> glossary = new ArrayList<>(used.isEmpty() ? List.of() : List.of(section("Terms")));
        used.forEach((key, term) -> {
            String name = key.startsWith("N-") ? "$N$-" + key.substring(2).replace('-', ' ') : key.replace('-', ' ');
            glossary.add(
                    new Element.Heading(Prose.parse(Character.toUpperCase(name.charAt(0)) + name.substring(1) + ".")));
            glossary.add(new Element.Paragraph(term.definition(), ""));
        });
        return glossary;
    }
}
