package cosquare.input.grammar;

import cosquare.algebra.work.Cancel;
import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Entry;
import cosquare.input.entry.Limits;
import cosquare.input.table.CellTable;
import cosquare.input.table.FoundMatrix;
import cosquare.input.table.Notes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Statements in turn. Each defines a number, gives a matrix, or is prose. A matrix that a later one is made from is
 * only its part, and is not offered as a rival.
 */
public final class StatementReader {
    /** The head of a loop, a branch or a function, after which no value is sure. */
    private static final Pattern CONTROL =
            Pattern.compile("\\s*+(?:for|while|if|switch|def|function)\\b.*(?:[=<>(]|:\\s*+$).*", Pattern.DOTALL);
    /** syms a b, for k = …, or a, b = …. One of the groups holds the names. */
    private static final Pattern DECLARING = Pattern.compile(
            "\\s*+(?:syms\\s++([\\w ]++)|for\\s*+\\(?(?:int )?(\\w++)\\s*+(?:=|in\\b).*|((?:\\w++\\s*+,\\s*+){1,20}+\\w++)\\s*+=.*)",
            Pattern.DOTALL);
    /** fill_diagonal(A, …), Julia's f!(A), diag(A) <- …, A(1, 2) = …, A *= … and A.swap_rows(…). Either group is the name. */
    private static final Pattern CHANGING = Pattern.compile(
            "(?:\\w!|fill_diagonal|\\b(?:diag|dim)(?=\\(\\w++\\)\\s*+<-))\\(\\s*+(\\w++)"
                    + "|(?<![\\w.])(\\p{L}\\w*+)\\s*+(?:(?:\\([^=]*\\)|\\[[^=]*\\]|\\.(?:real|imag|flat))\\s*+(?:[-+*/:]?=|<-|(?<=\\]):)(?!=)|\\.?[-+*/@^]=|\\+\\+|\\.(?:set|swap|add_|rescale|fill|resize|sort|row_|col_|\\w*(?:InPlace|in_place)))");

    /** Brackets that show a statement to be meant as a matrix. */
    private static final Pattern NESTED = Pattern.compile("^\\[\\[|^\\(\\(|\\{\\{");

    private static final Pattern ASSIGNING = Pattern.compile("[^=]*(?:=(?!=)|<-)");
    private static final Pattern CONSTANT_DEFINED = Pattern.compile("\\s*+([eEI])\\s*+:?=\\s*+(.{1,200}?)[.,]?");
    private static final Pattern CAPITAL_DEFINED = Pattern.compile("([A-Z])\\s*+=\\s*+(.{1,200})");
    private static final Pattern WHERE = Pattern.compile("(?i)[\\s,.]*+(?:where|with)\\b");
    /** A function that tells something of a matrix, and makes no other that could be meant. */
    private static final Pattern QUERY = Pattern.compile(
            "(?i)\\b(?:eig\\w*+|det\\w*+|\\w*rank|tr|trace|norm|size|length|len|shape|svd\\w*+|cond|jordan\\w*+|\\w*poly\\w*+|null\\w*+|kernel|rref|schur|lu|qr|chol\\w*+|solve|is\\w++)\\s*+[(\\[]");

    private static final class GivenMatrix {
        final FoundMatrix candidate;
        final Scope.BoundMatrix definition;
        final boolean written;

        /** Made from sizes alone, as eye(2) is. */
        final boolean plain;

        boolean part;

        GivenMatrix(FoundMatrix candidate, Scope.BoundMatrix definition, boolean written, boolean plain) {
            this.candidate = candidate;
            this.definition = definition;
            this.written = written;
            this.plain = plain;
        }
    }

    private final Scope scope;
    private final Notes notes;
    private final Notes skipped = new Notes();
    private final List<GivenMatrix> results = new ArrayList<>();
    private @Nullable Refusal objection;
    private @Nullable Refusal unbuilt;
    /** Why the statement being read gives no matrix, if it was meant to. */
    private @Nullable Refusal failed;

    /** The name of the vector that the statement being read has defined, if any. */
    private String vector = "";

    private String previous = "";
    private boolean stray;
    private boolean unclosed;
    private boolean branching;

    public StatementReader(Scope scope, Notes notes) {
        this.scope = scope;
        this.notes = notes;
    }

    /** A statement, and whether it stands where it could act on a matrix. */
    public record PlacedStatement(String text, boolean near) {}

    /** "where ω = …" defines a letter after its use, and so does any definition of e that comes too late. */
    public void read(List<PlacedStatement> pieces) {
        List<PlacedStatement> later = new ArrayList<>();
        Set<String> constants = new HashSet<>();
        boolean where = false;
        for (PlacedStatement piece : pieces) {
            String text = piece.text();
            Matcher constant = CONSTANT_DEFINED.matcher(text);
            boolean first = constant.matches()
                    && constants.add(constant.group(1))
                    && Entry.of(constant.group(2)).approximate().isPresent();
            where = WHERE.matcher(text).lookingAt() || (where && !text.contains(". "));
            if (first || (where && text.contains("="))) {
                read(text, false);
            } else {
                later.add(piece);
            }
            where &= scope.isTypeset();
        }
        previous = "";
        later.forEach(piece -> read(piece.text(), piece.near()));
    }

    private void read(String text, boolean near) {
        Cancel.check();
        if (text.isBlank()) {
            return;
        }
        Limits.checkOrder(results.size());
        failed = null;
        vector = "";
        try {
            followEffects(text);
            Statement statement = Statement.of(text);
            if (!gaveMatrix(statement) && !definedNumber(statement)) {
                if (near) {
                    Remarks.skipLine(text, skipped);
                } else {
                    Remarks.refuseLeadingIn(text);
                    Remarks.skipSetting("the text", text, skipped);
                }
            }
        } catch (Refusal e) {
            boolean outside = e instanceof Remarks.Outside;
            stray |= outside && failed == null;
            objection = objection != null ? objection : outside && failed != null ? failed : e;
        }
        previous = text;
    }

    /** None if the text has no formula, or has rows outside its brackets, as a printout does. */
    public List<FoundMatrix> candidates() {
        // Beside bare rows, only a square counts: a title may hold a list, as "Stiffness [kN; m]" does.
        boolean written =
                results.stream().anyMatch(result -> result.written && (!stray || result.candidate.order() > 1));
        if (!written && !unclosed && (stray || (results.isEmpty() && unbuilt == null))) {
            return List.of();
        }
        Refusal refusal = objection == null && results.isEmpty() ? unbuilt : objection;
        if (refusal != null) {
            throw refusal;
        }
        notes.include(skipped);
        boolean rivals = results.stream().anyMatch(result -> !result.plain && result.candidate.order() > 1);
        // Prose about one matrix may speak of another that is made from it, and mean either.
        boolean sole = scope.isTypeset()
                && results.stream().filter(result -> result.written).count() == 1;
        return results.stream()
                .map(result -> (result.part && !(sole && result.written)) || (result.plain && rivals)
                        ? result.candidate.asPart()
                        : result.candidate)
                .toList();
    }

    /** Code that is not run may still change what a name stands for. */
    private void followEffects(String text) {
        if (scope.isTypeset()) {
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
            throw new Refusal(
                    Notes.quoted(statement) + " changes the matrix, and code is not run. Give the resulting matrix.");
        }
        scope.forget(name);
    }

    private boolean gaveMatrix(Statement statement) {
        List<String> sides = statement.sides();
        String name = "";
        boolean gave = false;
        List<String> others = new ArrayList<>();
        for (int k = 0; k < sides.size(); k++) {
            String side = sides.get(k);
            boolean last = k == sides.size() - 1;
            String target = last ? "" : Statement.target(side);
            if (!target.isEmpty()) {
                if (!name.isEmpty()) {
                    others.add(name);
                }
                name = target;
                if (!side.replaceAll("[\"']", "").equals(target)) {
                    others.add(side);
                }
            } else if (evaluated(side, name, last && !gave, statement.text())) {
                gave = true;
            } else if (!side.isEmpty()) {
                others.add(side);
            }
        }
        if (!gave) {
            return false;
        }
        others.forEach(side -> Remarks.skipSetting("the words", side, skipped));
        return true;
    }

    /** @param alone whether the side counts even with no rows written out */
    private boolean evaluated(String side, String name, boolean alone, String statement) {
        MatrixExpression formula = new MatrixExpression(scope);
        Refusal failure = null;
        CellGrid value = null;
        try {
            String text = side;
            try {
                text = Statement.formula(side, scope, formula.notes);
            } catch (Refusal words) {
                failure = words;
            }
            value = formula.matrix(text);
        } catch (MatrixExpression.Unclosed e) {
            unclosed |= side.matches("(?s)[^\\[{]*+[\\[{][\\s\\[{(+.-]*+[\\di].*");
            if (unclosed) {
                throw e;
            }
            return false;
        } catch (Refusal e) {
            failure = failure == null ? e : failure;
        }
        CellTable table = formula.firstTable();
        if (failure != null && table != null) {
            Refusal refusal = failure;
            Supplier<CellGrid> refused = () -> {
                throw refusal;
            };
            add(name, table.candidate(name), refused, formula, statement);
            return true;
        }
        if (failure != null
                && (formula.isBuilt()
                        || side.length() > Limits.LENGTH
                        || NESTED.matcher(side).find())) {
            failed = failure;
            unbuilt = unbuilt == null ? failure : unbuilt;
        }
        if (failure instanceof NotRun notRun && alone && !formula.used().isEmpty() && isRival(name, side)) {
            scope.forget(name);
            results.add(new GivenMatrix(
                    new FoundMatrix(name, "not computed", Limits.ORDER, () -> {
                        throw notRun;
                    }),
                    new Scope.BoundMatrix(
                            () -> {
                                throw notRun;
                            },
                            formula.notes),
                    false,
                    false));
            return true;
        }
        if (failure != null || value == null || (table == null && !(alone && counts(name, value, formula)))) {
            return false;
        }
        CellGrid grid = value;
        if (table == null && !formula.isBuilt() && grid.isVector()) {
            define(name, new Scope.BoundMatrix(() -> grid, formula.notes), statement);
            vector = name;
            return false;
        }
        add(
                name,
                new FoundMatrix(name, grid.shape(), grid.rows() == grid.columns() ? grid.rows() : 0, grid::entries),
                () -> grid,
                formula,
                statement);
        return true;
    }

    /** In B = expm(A), the matrix that is meant may be B. In D = eig(A) it is A. */
    private boolean isRival(String name, String side) {
        return !scope.isTypeset()
                && name.matches("\\p{Lu}.*")
                && scope.matrix(name) == null
                && !QUERY.matcher(side).find();
    }

    /** Not in print(A), y = A*x or "find $A^{-1}$", which only speak of a matrix. */
    private boolean counts(String name, CellGrid value, MatrixExpression formula) {
        if (formula.used().isEmpty()) {
            return formula.isBuilt() || !name.isEmpty();
        } else if (name.isEmpty()) {
            return !scope.isTypeset()
                    && formula.used().stream()
                            .noneMatch(used -> used.value().get().cells().equals(value.cells()));
        }
        return !formula.hasLetteredFactor() || Character.isUpperCase(name.charAt(0));
    }

    private void add(
            String name, FoundMatrix shown, Supplier<CellGrid> value, MatrixExpression formula, String statement) {
        Matcher above = CAPITAL_DEFINED.matcher(previous);
        if (name.isEmpty()
                && above.matches()
                && scope.matrix(above.group(1)) == null
                && scope.defines(above.group(1))
                && Remarks.mayNameMatrix(above.group(1), above.group(2))
                && !statement.contains(above.group(1))
                && !scope.isTypeset()) {
            unbuilt = MatrixExpression.cannotApply(above.group(2));
            throw unbuilt;
        }
        Scope.BoundMatrix definition = new Scope.BoundMatrix(value, formula.notes);
        Scope.BoundMatrix replaced = name.isEmpty() ? null : scope.matrix(name);
        define(name, definition, statement);
        if (shown.order() > 1) {
            results.stream()
                    .filter(result -> formula.used().contains(result.definition))
                    .forEach(result -> result.part = true);
        }
        results.removeIf(
                result -> result.definition.equals(replaced) && formula.used().contains(replaced));
        FoundMatrix candidate = new FoundMatrix(name.replaceAll("[{}\\\\]", ""), shown.shape(), shown.order(), () -> {
            notes.include(formula.notes);
            return value.get().entries();
        });
        boolean written = formula.firstTable() != null;
        results.add(new GivenMatrix(
                candidate,
                definition,
                written,
                !written
                        && formula.used().isEmpty()
                        && statement.matches("(?s)[^\\[]*(?:eye|zeros|ones|identity)\\([\\w\\s,()]*\\)\\s*")));
    }

    private void define(String name, Scope.BoundMatrix definition, String statement) {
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
        if (name.isEmpty()
                || sides.get(1).isEmpty()
                || !sides.get(0).endsWith(name)
                || !isAssignment(statement.text(), name)
                || name.equals(vector)) {
            return false;
        }
        if (scope.isTypeset() && (scope.matrix(name) != null || name.matches("[ij]"))) {
            return false;
        }
        Remarks.refuseOtherFields(statement.text());
        CellValue value = new CellValue(scope.substituted(sides.get(1).replaceFirst("[.,:]$", ""), new Notes()));
        boolean known = !branching
                && !value.isBad()
                && !value.entry().parameters().contains(Scope.key(name))
                && !value.text().matches("(?s).*['\"].*");
        if (scope.matrix(name) != null || !known) {
            lose(name, statement.text());
            return false;
        }
        scope.defineNumber(name, value.text());
        skipped.defined(statement.text());
        return true;
    }

    /** Maxima assigns with a colon, which elsewhere ends a label. */
    private boolean isAssignment(String text, String name) {
        return ASSIGNING.matcher(text).lookingAt()
                || (scope.conventions.capitalI() == Conventions.CapitalI.UNIT && text.startsWith(name + ":"));
    }
}
