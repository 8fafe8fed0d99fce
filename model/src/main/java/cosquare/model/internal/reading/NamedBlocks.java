package cosquare.model.internal.reading;

import java.util.ArrayList;
import cosquare.model.internal.entry.Brackets;
import cosquare.model.internal.number.Gaussian;
import java.util.List;
import java.util.regex.Matcher;
import java.text.Normalizer;
import org.jspecify.annotations.Nullable;
import java.util.Objects;
import java.util.regex.Pattern;
import cosquare.model.internal.work.Refusal;
import java.util.stream.Stream;

/** Matrices that a letter and a size name: Iₙ, 0ₙ, and the paper's Jₙ(λ), Γₙ, Δₙ and H₂ₘ(μ). The size counts rows. */
final class NamedBlocks {
static final String KIND = "(?:\\\\?(?:Gamma|Delta)|[ΓΔJHI])";

/** The kind, then its size as _{m×n}, _n, ₙ or n, or in the brackets that follow. */
private static final Pattern BLOCK = Pattern.compile("(" + KIND + "|[0O](?=[_₀-₉]))(?:_\\{\\s*+(\\w++)\\s*+(?:[*×,]\\s*+(\\w++)\\s*+)?\\}|_(\\d++|[a-z])|([₀-₉]++|\\d++)|(?=\\())(?![\\p{L}_])");

private NamedBlocks() {}

/** The block that starts here, or null. In a cell, a name that may be a parameter is one. */
static Formula.@Nullable Operand at(String text, int at, boolean inCell, Formula formula) {
Matcher block = BLOCK.matcher(text).region(at, text.length());
if (!block.lookingAt() || formula.scope.defines(block.group()) || formula.scope.defines(block.group(1))) {
return null;
}
String kind = block.group(1).replace("\\", "").replace("Gamma", "Γ").replace("Delta", "Δ");
List<String> arguments = new ArrayList<>();
Stream.of(block.group(2), block.group(3), block.group(4), block.group(5)).filter(Objects::nonNull).forEach(size -> arguments.add(Normalizer.normalize(size, Normalizer.Form.NFKC)));
int end = block.end();
boolean parametric = kind.equals("J") || kind.equals("H");
if ((parametric || arguments.isEmpty()) && text.startsWith("(", end) && Brackets.partner(text, end) > 0) {
int close = Brackets.partner(text, end);
arguments.addAll(Brackets.split(text.substring(end + 1, close), ","));
end = close + 1;
}
boolean zero = kind.equals("0") || kind.equals("O");
boolean letter = inCell && (kind.equals("Γ") || kind.equals("Δ") || (kind.equals("I") && block.end() == at + 1));
boolean complete = parametric ? arguments.size() == 2 && block.group(3) == null : arguments.size() == 1 || (zero && arguments.size() == 2);
if (letter || !complete || formula.number(arguments.get(0)).exact() == null) {
return null;
}
formula.markBuilt();
if (inCell && kind.equals("I") && arguments.get(0).matches("1|11|22|33")) {
throw new Refusal(Notes.quoted(block.group()) + " can be an identity block or a letter with a subscript. Write eye(n), or use another letter.");
}
int n = formula.number(arguments.get(0)).integer();
Term second = formula.number(arguments.get(arguments.size() - 1));
if (kind.equals("H") && n % 2 != 0) {
throw new Refusal(Notes.quoted(text.substring(at, end)) + ": an H block has an even number of rows.");
}
Grid grid = formula.algebra.grid(n, zero ? second.integer() : n, (r, c) -> cell(kind, n, second, r, c));
formula.notes.add("Read " + Notes.quoted(text.substring(at, end)) + " as the " + grid.shape() + " " + (zero ? "zero matrix" : kind.equals("I") ? "identity" : kind + " block") + ".");
return new Formula.Operand(grid, end);
}

static Grid jordan(int order, Term eigenvalue, Algebra algebra) {
return algebra.grid(order, order, (r, c) -> jordan(eigenvalue, r, c));
}

private static Term cell(String kind, int n, Term parameter, int r, int c) {
return switch (kind) {
case "I" -> r == c ? Term.ONE : Term.ZERO;
case "J" -> jordan(parameter, r, c);
case "H" -> r < n / 2 ? (c == r + n / 2 ? Term.ONE : Term.ZERO) : c < n / 2 ? jordan(parameter, r - n / 2, c) : Term.ZERO;
case "Δ" -> r + c == n - 1 ? Term.ONE : r + c == n ? new Term(Gaussian.I) : Term.ZERO;
case "Γ" -> r + c != n - 1 && r + c != n ? Term.ZERO : (n - r) % 2 == 1 ? Term.ONE : Term.MINUS_ONE;
default -> Term.ZERO;
};
}

private static Term jordan(Term value, int r, int c) {
return r == c ? value : c == r + 1 ? Term.ONE : Term.ZERO;
}
}
