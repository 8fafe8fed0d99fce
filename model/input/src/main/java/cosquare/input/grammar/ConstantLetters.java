package cosquare.input.grammar;

import cosquare.algebra.work.Refusal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** I, J, E and e are constants in an entry. Where a matrix shows them to be something else, it is refused. */
final class ConstantLetters {
    /** e or E on its own, and not as the base of a power. */
    private static final Pattern EULER =
            Pattern.compile("(?<![\\p{L}\\d.\\\\%_])[eE](?![\\p{L}\\d_(^]|\\s*+(?:\\^|\\*\\*))");
    /** J or E on its own, but not E^x or GAP's E(n). */
    private static final Pattern CAPITAL =
            Pattern.compile("(?<![\\p{L}\\d.\\\\_])(?:J|E(?!\\s*+\\^))(?![\\p{L}\\d_(])");

    private static final Pattern ROOT_OF_UNITY = Pattern.compile("(?<![\\w.])E\\(\\d++\\)");
    /** 0, or a capital letter with any sign, factor and index. */
    private static final Pattern BLOCK = Pattern.compile("0|[-+]?[\\d\\s*]*+\\p{Lu}++(?:[_^]\\S++|')?");

    private static final Pattern BARE_I = Pattern.compile("[-+]?\\s*+I");
    /** As in 2+3I. */
    private static final Pattern I_AS_UNIT = Pattern.compile("(?s).*\\d.*(?<!\\p{L})I");

    private static final List<Pattern> QUATERNION_UNITS = Stream.of("i", "j", "k")
            .map(unit -> Pattern.compile("(?<![\\p{L}_{\\\\])" + unit + "(?![\\p{L}_\\d])"))
            .toList();

    private ConstantLetters() {}

    /** @param worded the cells that have letters, with the values of defined names put in */
    static void check(List<List<String>> rows, List<String> worded, MatrixExpression formula) {
        for (String cell : worded) {
            if (cell.contains("Z(") || cell.contains("od")) {
                Remarks.refuseOtherFields(cell);
            }
            Matcher capital = CAPITAL.matcher(cell);
            if (capital.find()
                    && (capital.group().equals("J")
                            || formula.scope.conventions.capitalI() == Conventions.CapitalI.IDENTITY
                            || worded.contains("F"))) {
                throw new Refusal(
                        "The letter " + capital.group()
                                + " can be a block, a parameter or a constant. Write I_2 for an identity, i or e for the constants, or another letter.");
            }
            Matcher euler = EULER.matcher(cell);
            if (euler.find()) {
                if (cell.equals("e") && worded.contains("d") && worded.contains("f")) {
                    throw new Refusal(
                            "The letter e is Euler's number, but here it stands between d and f. Use another letter for the parameter.");
                }
                formula.notes.add("Read " + euler.group() + " as Euler's number.");
            }
            if (ROOT_OF_UNITY.matcher(cell).find()) {
                formula.notes.add("Read E(n) as the root of unity exp(2πi/n), as in GAP.");
            }
        }
        if (QUATERNION_UNITS.stream()
                .allMatch(unit ->
                        worded.stream().anyMatch(cell -> unit.matcher(cell).find()))) {
            throw new Refusal(
                    "With i, j and k, the entries are quaternions or letters. Only complex numbers can be read: i and j both mean the imaginary unit.");
        }
        boolean bare = formula.scope.isTypeset()
                && worded.stream().anyMatch(BARE_I.asMatchPredicate())
                && worded.stream().noneMatch(I_AS_UNIT.asMatchPredicate());
        if (bare
                || (worded.stream().anyMatch(cell -> formula.identityFactor(cell) != null)
                        && rows.stream()
                                .flatMap(List::stream)
                                .allMatch(cell ->
                                        BLOCK.matcher(cell).matches() || formula.identityFactor(cell) != null))) {
            if (formula.scope.conventions.capitalI() == Conventions.CapitalI.IDENTITY) {
                throw new Refusal(
                        "I can be an identity block, whose size is not given, or the imaginary unit. Write I_2 for the identity of order 2, or i.");
            }
            formula.notes.add("Read I as the imaginary unit. For an identity block, write I_2 or eye(2).");
        }
    }
}
