package cosquare.export.latex;

import static cosquare.export.latex.Element.say;

import cosquare.algebra.matrix.Relation;
import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Operator;
import cosquare.scene.text.Sentence;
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
        Formula letter = new Formula.Letter(star && !gamma ? "Δ" : "Γ");
        Sentence blocks = star
                ? Sentence.of("$\\lambda‹1›_k$ with $|\\lambda| = 1$, and $H_{2k}(\\mu)$ with $|\\mu| > 1$", letter)
                : Sentence.of(
                        "$\\Gamma_k$, and $H_{2k}(\\mu)$ with $0 \\ne \\mu \\ne (-1)^{k+1}$, where $\\mu$ may be replaced by $\\mu^{-1}$");
        Formula patterns = Compose.joined(
                Operator.AND,
                Formula.of("J_3(\\mu) = [\\mu & 1 & 0 \\\\ 0 & \\mu & 1 \\\\ 0 & 0 & \\mu]"),
                star && !gamma
                        ? Formula.of("\\Delta_3 = [0 & 0 & 1 \\\\ 0 & 1 & i \\\\ 1 & i & 0]")
                        : Formula.of("\\Gamma_3 = [0 & 0 & 1 \\\\ 0 & -1 & -1 \\\\ 1 & 1 & 0]"),
                Formula.of("H_{2k}(\\mu) = [0 & I_k \\\\ J_k(\\mu) & 0]"));
        return List.of(
                new Element.Paragraph(
                        Sentence.of(
                                "‹1› The matrices $A$ and $‹2›AS$ are called ‹3›congruent. Every square complex matrix is ‹3›congruent to a direct sum ($\\oplus$, blocks along the diagonal), unique up to its order, of blocks $J_k(0)$, ‹4›.",
                                star ? Sentence.of("Here $S^*$ is the conjugate transpose.") : Sentence.EMPTY,
                                Compose.adjoint(Formula.of("S"), star ? Relation.STAR : Relation.TRANSPOSE),
                                star ? "*" : "",
                                blocks),
                        star ? "Theorem 1(b)" : "Theorem 1(a)"),
                say(
                        "‹1› ‹2› A subscript counts rows, $‹3›_1 = [1]$, and the blocks follow the patterns",
                        star
                                ? Sentence.of("The angle of $\\lambda$ is a canonical angle, of order $k$.")
                                : Sentence.EMPTY,
                        star && gamma
                                ? Sentence.of(
                                        "Signs are found with $\\Delta_k$, which has ones on its antidiagonal and $i$ just below them.")
                                : Sentence.EMPTY,
                        letter),
                new Element.Matrices(Element.ended(patterns, "."), Element.Size.NORMAL, false, 38));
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
                    if (span instanceof Sentence.Term term) {
                        used.computeIfAbsent(term.key(), key -> new Element.Definition(name(key), term.definition()));
                    }
                });
        return List.copyOf(used.values());
    }

    private static Sentence name(String key) {
        String[] parts = key.split("-", 2);
        String letter = Map.of("N", "N", "Delta", "Δ", "Gamma", "Γ").get(parts[0]);
        return letter == null || parts.length == 1
                ? Sentence.words(
                        Character.toUpperCase(key.charAt(0)) + key.substring(1).replace('-', ' '))
                : Sentence.of(
                        "‹1›‹2›",
                        new Formula.Letter(letter),
                        (letter.equals("N") ? "-" : " ") + parts[1].replace('-', ' '));
    }
}
