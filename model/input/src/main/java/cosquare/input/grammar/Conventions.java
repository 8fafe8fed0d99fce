package cosquare.input.grammar;

import java.util.regex.Pattern;

/**
 * What a text shows of the system that it came from, where the systems disagree on a sign or a name.
 *
 * @param typeset whether it is LaTeX
 * @param numpy whether // rounds down
 * @param r whether diag(3) is an identity
 */
public record Conventions(boolean typeset, CapitalI capitalI, boolean numpy, boolean r) {
    /** The signs of a system are looked for at the start of a text. */
    private static final int SAMPLE = 10_000;

    /** SymPy, Sage, Maple, Maxima and Mathematica. */
    private static final Pattern ALGEBRA_SYSTEM =
            Pattern.compile("(?<!np\\.)\\b[Mm]atrix\\(|Matrix\\[|\\{\\s*+\\{|<\\s*+<|sympy");

    private static final Pattern NUMPY = Pattern.compile("\\b(?:np|numpy)\\.");
    /** Rows between semicolons with no comma, as in MATLAB and Julia but not in PARI. */
    private static final Pattern SPACED_ROWS = Pattern.compile("\\[[^,;\\[\\]]*+;[^,\\[\\]]*+\\]");

    private static final Pattern R = Pattern.compile("<- |%\\*%|(?:matrix|[rc]bind)\\(c\\(");

    enum CapitalI {
        UNIT,
        IDENTITY,
        EITHER
    }

    public static Conventions ofLatex() {
        return new Conventions(true, CapitalI.IDENTITY, false, false);
    }

    public static Conventions of(String text) {
        String start = text.substring(0, Math.min(text.length(), SAMPLE));
        boolean numpy = NUMPY.matcher(start).find();
        CapitalI capitalI = ALGEBRA_SYSTEM.matcher(start).find()
                ? CapitalI.UNIT
                : numpy || SPACED_ROWS.matcher(start).find() ? CapitalI.IDENTITY : CapitalI.EITHER;
        return new Conventions(false, capitalI, numpy, R.matcher(start).find());
    }
}
