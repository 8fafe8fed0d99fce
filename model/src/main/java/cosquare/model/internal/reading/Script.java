package cosquare.model.internal.reading;

import java.util.ArrayList;
import cosquare.model.internal.work.Cancel;
import cosquare.model.internal.entry.Limits;
import java.util.List;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import java.util.regex.Pattern;
import cosquare.model.internal.work.Refusal;
import java.util.stream.Stream;
import java.util.function.Supplier;

/**
 * Statements in turn. Each defines a number, gives a matrix, or is prose. A matrix that a later one is made from is
 * only its part, and is not offered as a rival.
 */
final class Script {
private static final Pattern CONTROL = Pattern.compile("\\s*+(?:for|while|if|switch|def|function)\\b.*(?:[=<>(]|:\\s*+$).*", Pattern.DOTALL);
private static final Pattern DECLARING = Pattern.compile("\\s*+(?:syms\\s++([\\w ]++)|for\\s*+\\(?(?:int )?(\\w++)\\s*+(?:=|in\\b).*|((?:\\w++\\s*+,\\s*+){1,20}+\\w++)\\s*+=.*)", Pattern.DOTALL);
private static final Pattern CHANGING = Pattern.compile("(?<![\\w.])(\\p{L}\\w*+)\\s*+(?:(?:\\([^=]*\\)|\\[[^=]*\\]|\\.(?:real|imag|flat))\\s*+(?:[-+*/:]?=|<-)(?!=)|\\.?[-+*/@^]=|\\+\\+|\\.(?:set|swap|add_|rescale|fill|resize|sort|row_|col_|\\w*(?:InPlace|in_place)))"
+ "|(?:\\w!|fill_diagonal)\\(\\s*+(\\w++)");

private static final class Result {
final Candidate candidate;
final Scope.Definition definition;
final boolean written;

/** Made from sizes alone, as eye(2) is. */
final boolean plain;

boolean part;

Result(Candidate candidate, Scope.Definition definition, boolean written, boolean plain) {
this.candidate = candidate;
this.definition = definition;
this.written = written;
this.plain = plain;
}
}

private final Scope scope;
private final Notes notes;
private final Notes skipped = new Notes();
private final List<Result> results = new ArrayList<>();
private @Nullable Refusal objection;
private @Nullable Refusal unbuilt;
private boolean stray;
private boolean unclosed;
private boolean branching;

Script(Scope scope, Notes notes) {
this.scope = scope;
this.notes = notes;
}

/** @param near whether the statement stands where it could act on a matrix */
void read(String text, boolean near) {
Cancel.check();
if (text.isBlank()) {
return;
}
try {
followEffects(text);
Statement statement = Statement.of(text);
if (!gaveMatrix(statement) && !definedNumber(statement)) {
if (near) {
Prose.skipLine(text, skipped);
} else {
Prose.skipSetting("the text", text, skipped);
}
}
} catch (Refusal e) {
stray |= e instanceof Prose.Outside;
objection = objection == null ? e : objection;
}
}

/** None if the text has no formula, or has rows outside its brackets, as a printout does. */
List<Candidate> candidates() {
boolean written = results.stream().anyMatch(result -> result.written);
if (!written && !unclosed && (stray || (results.isEmpty() && unbuilt == null))) {
return List.of();
}
Refusal refusal = objection == null && results.isEmpty() ? unbuilt : objection;
if (refusal != null) {
throw refusal;
}
notes.include(skipped);
boolean rivals = results.stream().anyMatch(result -> !result.plain && result.candidate.order() > 1);
return results.stream().map(result -> result.part || (result.plain && rivals) ? result.candidate.asPart() : result.candidate).toList();
}

/** Code that is not run may still change what a name stands for. */
private void followEffects(String text) {
if (scope.typeset) {
return;
}
String head = text.substring(0, Math.min(text.length(), 300));
branching |= CONTROL.matcher(head).matches();
Matcher declaring = DECLARING.matcher(head);
for (int group = 1; group <= 3 && declaring.matches(); group++) {
if (declaring.group(group) != null) {
Stream.of(declaring.group(group).split("[\\s,]++", -1)).forEach(name -> lose(name, text));
}
}
for (Matcher changing = CHANGING.matcher(head); changing.find(); ) {
String name = changing.group(1) != null ? changing.group(1) : changing.group(2);
if (scope.defines(name)) {
lose(name, text);
}
}
}

private void lose(String name, String statement) {
if (scope.matrix(name) != null) {
throw new Refusal(Prose.quoted(statement) + " changes the matrix, and code is not run. Give the resulting matrix.");
}
scope.forget(name);
}

private boolean gaveMatrix(Statement statement) {
List<String> sides = statement.sides();
String name = "";
int before = results.size();
List<String> others = new ArrayList<>();
for (int k = 0; k < sides.size(); k++) {
String side = sides.get(k);
boolean last = k == sides.size() - 1;
String target = last ? "" : Statement.target(side);
if (!target.isEmpty()) {
name = target;
if (!side.replaceAll("[\"']", "").equals(target)) {
others.add(side);
}
} else if (!evaluated(side, name, last && results.size() == before, statement.text()) && !side.isEmpty()) {
others.add(side);
}
}
if (results.size() == before) {
return false;
}
others.forEach(side -> Prose.skipSetting("the words", side, skipped));
return true;
}

/** @param alone whether the side counts even with no rows written out */
private boolean evaluated(String side, String name, boolean alone, String statement) {
Formula formula = new Formula(scope);
Refusal failure = null;
Grid value = null;
try {
String text = side;
try {
text = Statement.formula(side, scope, formula.notes);
} catch (Refusal words) {
failure = words;
}
value = formula.matrix(text);
} catch (Formula.Unclosed e) {
unclosed |= side.matches("(?s)[^\\[{]*+[\\[{][\\s\\[{(+.-]*+[\\di].*");
if (unclosed) {
throw e;
}
return false;
} catch (Refusal e) {
failure = failure == null ? e : failure;
}
Table table = formula.firstTable();
if (failure != null && table != null) {
Refusal refusal = failure;
Supplier<Grid> refused = () -> {
throw refusal;
};
add(name, table.candidate(name), refused, formula, statement);
return true;
}
if (failure != null && formula.isBuilt() && unbuilt == null) {
unbuilt = failure;
}
if (failure != null || value == null || (table == null && !(alone && counts(name, value, formula)))) {
return false;
}
Grid grid = value;
if (table == null && !formula.isBuilt() && grid.isVector()) {
define(name, new Scope.Definition(() -> grid, formula.notes), statement);
return false;
}
add(name, new Candidate(name, grid.shape(), grid.rows() == grid.columns() ? grid.rows() : 0, grid::entries), () -> grid, formula, statement);
return true;
}

/** Not in print(A), y = A*x or "find $A^{-1}$", which only speak of a matrix. */
private boolean counts(String name, Grid value, Formula formula) {
if (formula.used().isEmpty()) {
return formula.isBuilt() || !name.isEmpty();
} else if (name.isEmpty()) {
return !scope.typeset && formula.used().stream().noneMatch(used -> used.value().get().cells().equals(value.cells()));
}
return !formula.hasLetteredFactor() || Character.isUpperCase(name.charAt(0));
}

private void add(String name, Candidate shown, Supplier<Grid> value, Formula formula, String statement) {
Scope.Definition definition = new Scope.Definition(value, formula.notes);
Scope.Definition replaced = name.isEmpty() ? null : scope.matrix(name);
define(name, definition, statement);
if (shown.order() > 1) {
results.stream().filter(result -> formula.used().contains(result.definition)).forEach(result -> result.part = true);
}
results.removeIf(result -> result.definition.equals(replaced) && formula.used().contains(replaced));
Candidate candidate = new Candidate(name.replaceAll("[{}\\\\]", ""), shown.shape(), shown.order(), () -> {
notes.include(formula.notes);
return value.get().entries();
});
boolean written = formula.firstTable() != null;
results.add(new Result(candidate, definition, written, !written && formula.used().isEmpty() && statement.matches("(?s)[^\\[]*(?:eye|zeros|ones|identity)\\([\\w\\s,()]*\\)\\s*")));
Limits.checkOrder(results.size());
}

private void define(String name, Scope.Definition definition, String statement) {
if (branching && scope.matrix(name) != null) {
lose(name, statement);
}
if (!name.isEmpty()) {
scope.defineMatrix(name, definition);
}
}

/** Such as e = 1e-4. The statement is noted either way, since the number may never be used. */
private boolean definedNumber(Statement statement) {
List<String> sides = statement.sides();
String name = sides.size() == 2 ? Statement.target(sides.get(0)) : "";
if (name.isEmpty() || !sides.get(0).endsWith(name) || !statement.text().matches("(?s)[^=]*(?:=(?!=)|<-).*") || isListed(name, sides.get(1))) {
return false;
}
if (scope.typeset && (scope.matrix(name) != null || name.matches("[ij]"))) {
return false;
}
Prose.refuseOtherFields(statement.text());
Term value = new Term(scope.substituted(sides.get(1).replaceFirst("[.,:]$", ""), new Notes()));
boolean known = !branching && !value.isBad() && !value.entry().parameters().contains(Scope.key(name)) && !value.text().matches("(?s).*['\"].*");
if (scope.matrix(name) != null || !known) {
lose(name, statement.text());
return false;
}
scope.defineNumber(name, value.text());
skipped.defined(statement.text());
return true;
}

/** Whether the statement has just defined a vector. */
private boolean isListed(String name, String side) {
return scope.matrix(name) != null && side.matches("(?s)(?:[\\w.]*+\\()?[\\[{].*|c\\(.*") && results.stream().noneMatch(result -> result.definition.equals(scope.matrix(name)));
}
}
