package cosquare.export.latex;

import static cosquare.export.latex.Element.say;

import cosquare.algebra.matrix.Relation;
import cosquare.scene.text.Prose;
import cosquare.solve.form.Options;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What one document explains once: the standard blocks, and the terms that explain themselves on screen. */
final class Glossary {
    private final Set<List<Element>> stated = new HashSet<>();

    /** Theorem 1 with the blocks that it names, or nothing if the document has it already. */
    List<Element> blocks(Options options) {
        List<Element> theorem = theorem(options.relation() == Relation.STAR, options.gamma());
        return stated.add(theorem) ? theorem : List.of();
    }

    private static List<Element> theorem(boolean star, boolean gamma) {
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
                        Prose.parse((star ? "Here $S^{*}$ is the conjugate transpose. " : "")
                                + "The matrices $A$ and $" + (star ? "S^{*}" : "S^{T}") + "AS$ are called "
                                + (star ? "*" : "") + "congruent. Every square complex matrix is " + (star ? "*" : "")
                                + "congruent to a direct sum ($\\oplus$, blocks along the diagonal), unique up to its order, of blocks $J_{k}(0)$, "
                                + blocks + "."),
                        star ? "Theorem 1(b)" : "Theorem 1(a)"),
                say((star ? "The angle of $\\lambda$ is a canonical angle, of order $k$. " : "")
                        + (star && gamma
                                ? "Signs are found with $\\Delta_{k}$, which has ones on its antidiagonal and $i$ just below them. "
                                : "")
                        + "A subscript counts rows, $" + (star && !gamma ? "\\Delta" : "\\Gamma")
                        + "_{1} = [1]$, and the blocks follow the patterns"),
                new Element.Matrices(patterns, Element.Size.NORMAL, false, 38));
    }

    /** The terms that these elements use, in the order of their first use. */
    static List<Element> terms(List<Element> elements) {
        Map<String, Element> used = new LinkedHashMap<>();
        elements.stream()
                .flatMap(Element::withParts)
                .flatMap(part -> part instanceof Element.Paragraph paragraph
                        ? paragraph.text().spans().stream()
                        : Stream.empty())
                .forEach(span -> {
                    if (span instanceof Prose.Term term) {
                        used.computeIfAbsent(term.key(), key -> new Element.Definition(name(key), term.definition()));
                    }
                });
        return List.copyOf(used.values());
    }

    private static Prose name(String key) {
        String name = key.startsWith("N-")
                ? "$N$-" + key.substring(2).replace('-', ' ')
                : key.replaceFirst("^(Delta|Gamma)-", "\\$\\\\$1\\$ ").replace('-', ' ');
        return Prose.parse(Character.toUpperCase(name.charAt(0)) + name.substring(1));
    }
}
