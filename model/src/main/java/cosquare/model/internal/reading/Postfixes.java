package cosquare.model.internal.reading;

import cosquare.model.internal.entry.Brackets;
import cosquare.model.internal.number.Gaussian;
import java.util.List;
import java.util.regex.Matcher;
import java.text.Normalizer;
import org.jspecify.annotations.Nullable;
import java.util.Optional;
import java.util.regex.Pattern;
import cosquare.model.internal.work.Refusal;

/** What may follow a matrix in a formula: transposes, powers, and the methods of Python. */
final class Postfixes {
private static final String TRANSPOSED = "(?:[Tt]|\\\\top|\\\\intercal|⊤)(?![a-zA-Z])";
private static final String STARRED = "(?:\\*|†|(?:H|\\\\ast|\\\\star|\\\\dagger|\\\\prime)(?![a-zA-Z]))";
private static final Pattern TRANSPOSE = Pattern.compile("\\s*+(?:\\.'|ᵀ|~|" + raised(TRANSPOSED) + ")");
private static final Pattern ADJOINT = Pattern.compile("\\s*+(?:['†ᴴ]|" + raised(STARRED) + ")");
private static final Pattern INVERSE_TRANSPOSE = Pattern.compile("\\s*+(?:⁻ᵀ|" + raised("-\\s*+" + TRANSPOSED) + ")");
private static final Pattern INVERSE_ADJOINT = Pattern.compile("\\s*+" + raised("-\\s*+" + STARRED));
/** ^n, **n or a superscript, but not the foot of a tower of powers. */
private static final Pattern POWER = Pattern.compile("\\s*+(?:(?:\\^|\\*\\*)\\s*+([-+]?\\s*+(?:\\d++(?![.\\d])|\\p{L}\\w*+)|\\{[^{}]*+\\}|\\([^()]*+\\))(?!\\s*+(?:\\^|\\*\\*))|(⁻?[⁰¹²³⁴-⁹]++))");
/** Mathematica's // MatrixForm and its like. */
private static final Pattern DISPLAY = Pattern.compile("\\s*+//\\s*+(?:(?:Matrix|Table|Traditional)Form|N|Simplify)\\b");
/** The subscript in A_{2×2}. */
private static final Pattern SIZE = Pattern.compile("\\s*+_\\{\\s*+(\\d{1,4})\\s*+[*×]\\s*+(\\d{1,4})\\s*+\\}");
/** .T, .H, .I, or a method before its bracket. */
private static final Pattern METHOD = Pattern.compile("\\.(?:([THI])\\b|([a-z]\\w*+)(?=\\())");

private Postfixes() {}

private static String raised(String sign) {
return "\\^\\s*+(?:" + sign + "|\\{[\\s{]*+" + sign + "\\s*+\\}(?:(?<=\\{\\{.{1,12})\\})?)";
}

static Formula.Operand applied(Formula.Operand operand, String text, Formula formula) {
Formula.Operand result = operand;
for (Formula.Operand next = operand; next != null; next = next(result, text, formula)) {
result = next;
}
return result;
}

private static Formula.@Nullable Operand next(Formula.Operand operand, String text, Formula formula) {
Grid a = operand.value();
for (Pattern pattern : List.of(TRANSPOSE, ADJOINT, INVERSE_TRANSPOSE, INVERSE_ADJOINT, POWER, DISPLAY, SIZE, METHOD)) {
Matcher found = pattern.matcher(text).region(operand.end(), text.length());
if (!found.lookingAt()) {
continue;
}
if (pattern.equals(METHOD)) {
return method(a, found, text, formula);
} else if (pattern.equals(POWER)) {
return new Formula.Operand(power(a, found, formula), found.end());
} else if (pattern.equals(SIZE) && !a.shape().equals(found.group(1) + " × " + found.group(2))) {
throw new Refusal("The matrix is marked as " + found.group(1) + " × " + found.group(2) + ", but is " + a.shape() + ".");
} else if (pattern.equals(DISPLAY) || pattern.equals(SIZE)) {
return new Formula.Operand(a, found.end());
} else if (formula.scope.isTypeset() && found.group().matches("(?s).*(?:'|prime).*") && !a.terms().stream().allMatch(Postfixes::isReal)) {
throw new Refusal("In print, a prime can be the transpose or the conjugate transpose. Write ^T or ^*.");
}
boolean inverted = pattern.equals(INVERSE_TRANSPOSE) || pattern.equals(INVERSE_ADJOINT);
Change change = pattern.equals(TRANSPOSE) || pattern.equals(INVERSE_TRANSPOSE) ? Change.TRANSPOSE : Change.ADJOINT;
return new Formula.Operand(change.of(inverted ? Change.INVERSE.of(a, formula) : a, formula), found.end());
}
return null;
}

private static boolean isReal(Term term) {
return term.entry().approximate().filter(z -> z.imag() == 0).isPresent();
}

private static Grid power(Grid a, Matcher power, Formula formula) {
if (a.array()) {
throw new NotRun(Notes.quoted(power.group()) + " after an array can act entry by entry, or on the matrix. Use inv or @, or give the resulting matrix.");
}
return power(a, power.group(1) != null ? power.group(1) : Normalizer.normalize(power.group(2), Normalizer.Form.NFKC), formula);
}

static Grid power(Grid a, String exponent, Formula formula) {
Term term = formula.number(exponent);
Gaussian exact = term.exact();
if (exact == null || !exact.isIntegral() || !exact.isReal()) {
throw Formula.cannotApply("^" + exponent);
}
int times = term.integer();
formula.notes.add(times == -1 ? "Took the inverse, as written." : "Took the power " + times + ", as written.");
return formula.algebra.power(a, times);
}

private static Formula.@Nullable Operand method(Grid a, Matcher method, String text, Formula formula) {
if (method.group(1) != null) {
Change change = method.group(1).equals("T") ? Change.TRANSPOSE : method.group(1).equals("H") ? Change.ADJOINT : Change.INVERSE;
return new Formula.Operand(change.of(a, formula), method.end());
}
int close = Brackets.partner(text, method.end());
if (close < 0) {
return null;
}
String name = method.group(2);
String argument = text.substring(method.end() + 1, close);
Optional<Change> change = Change.named(name);
Grid value;
if (change.isPresent() && argument.isBlank()) {
value = change.get().of(a, formula);
} else if (name.equals("dot")) {
value = formula.algebra.product(a, formula.value(argument));
} else if (name.equals("reshape")) {
value = Builders.reshaped(a, Constructors.arguments(name, "(" + argument + ")"), true, formula);
} else if (name.equals("astype")) {
value = Constructors.converted(a, argument, formula);
} else if (name.matches("toarray|todense|tolist|copy") && argument.isBlank()) {
value = a;
} else {
throw NotRun.call(text.substring(method.start(), close + 1));
}
return new Formula.Operand(value, close + 1);
}
}
