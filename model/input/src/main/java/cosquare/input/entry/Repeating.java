package cosquare.input.entry;

import cosquare.algebra.work.Refusal;
import java.math.BigInteger;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Repeating decimals, which would otherwise be taken for products: 0.\overline{6} is not 0 times 6. */
final class Repeating {
    /** The whole part, the digits before the period, and the period with or without braces. */
    private static final Pattern OVERLINED = Pattern.compile(
            "(?<!\\d)(\\d*+)(?:\\.|\\{,\\})(\\d*+)\\s*+\\\\(?:overline|bar|dot)\\s*+(?:\\{(\\d++)\\}|(\\d))(?!\\s*+(?:\\d|\\\\dot))");
    /** 0.(6) and 1.234(5). */
    private static final Pattern BRACKETED = Pattern.compile("(?:(?<!\\d)\\d*+\\.|^-?\\d++,)\\d*+\\(\\d++\\)");
    /** Digits under combining bars. */
    private static final Pattern BARRED = Pattern.compile("(?:\\d[\\u0304\\u0305]){1,100}+");

    private Repeating() {}

    /** The text with LaTeX's command for each run of barred digits. */
    static String withCommands(String text) {
        return BARRED.matcher(text)
                .replaceAll(run -> "\\\\overline{" + run.group().replaceAll("\\D", "") + "}");
    }

    static String asFractions(String text) {
        if (text.indexOf('(') >= 0 && (text.indexOf('.') >= 0 || text.indexOf(',') >= 0)) {
            Matcher bracketed = BRACKETED.matcher(text);
            if (bracketed.find()) {
                throw new Refusal("“" + Entry.abridged(bracketed.group())
                        + "” can be a repeating decimal, an uncertainty or a product; write a fraction, or use *");
            }
        }
        return text.indexOf('\\') < 0 ? text : OVERLINED.matcher(text).replaceAll(Repeating::fraction);
    }

    private static String fraction(MatchResult decimal) {
        String head = "0" + decimal.group(1) + decimal.group(2);
        String period = decimal.group(3) != null ? decimal.group(3) : decimal.group(4);
        BigInteger numerator = new BigInteger(head + period).subtract(new BigInteger(head));
        return "(" + numerator + "/" + "9".repeat(period.length())
                + "0".repeat(decimal.group(2).length()) + ")";
    }
}
