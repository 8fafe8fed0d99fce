package cosquare.scene.formula;

/** What stands between two parts of a formula. */
public enum Operator {
    /** A wide space between formulas on one line. */
    GAP(Level.LIST, "\\quad", ""),
    /** A comma and a wide space. */
    AND(Level.LIST, ",\\quad", ","),
    COMMA(Level.LIST, ",", ","),
    SEMICOLON(Level.LIST, ";\\;", ";"),
    COLON(Level.LIST, "\\colon\\;", ":"),
    /** Words beside mathematics. The words bring their own spaces. */
    BESIDE(Level.PHRASE, "", ""),
    EQUALS(Level.RELATION, "=", "="),
    APPROX(Level.RELATION, "\\approx", "≈"),
    UNEQUAL(Level.RELATION, "\\ne", "≠"),
    LESS(Level.RELATION, "<", "<"),
    GREATER(Level.RELATION, ">", ">"),
    AT_MOST(Level.RELATION, "\\le", "≤"),
    AT_LEAST(Level.RELATION, "\\ge", "≥"),
    SIMILAR(Level.RELATION, "\\sim", "~"),
    IN(Level.RELATION, "\\in", "∈"),
    TO(Level.RELATION, "\\to", "→"),
    MAPS_TO(Level.RELATION, "\\mapsto", "↦"),
    GETS(Level.RELATION, "\\leftarrow", "←"),
    SWAPS(Level.RELATION, "\\leftrightarrow", "↔"),
    /** The skew sum of Theorem 3. */
    SKEW_SUM(Level.DIRECT_SUM, "\\diagdown", "╲"),
    DIRECT_SUM(Level.DIRECT_SUM, "\\oplus", "⊕"),
    PLUS(Level.SUM, "+", "+"),
    MINUS(Level.SUM, "-", "−"),
    PLUS_MINUS(Level.SUM, "\\pm", "±"),
    /** A product with no sign. */
    JUXTAPOSED(Level.PRODUCT, "", ""),
    /** The same, between letters that must not be read as one word. */
    SPACED(Level.PRODUCT, " ", ""),
    DOT(Level.PRODUCT, "\\cdot", "·"),
    TIMES(Level.PRODUCT, "\\times", "×"),
    SLASH(Level.PRODUCT, "/", "/"),
    DIVIDED(Level.PRODUCT, "\\div", "÷"),
    /** A modulus at an angle. */
    ANGLE(Level.PRODUCT, "\\angle", "∠");

    /** From the loosest binding to the tightest. */
    public enum Level {
        LIST,
        PHRASE,
        RELATION,
        DIRECT_SUM,
        SUM,
        PRODUCT,
        ATOM
    }

    private final Level level;
    final String latex;
    final String symbol;

    Operator(Level level, String latex, String symbol) {
        this.level = level;
        this.latex = latex;
        this.symbol = symbol;
    }

    public Level level() {
        return level;
    }

    /** Whether a ∘ (b ∘ c) may be written with no brackets. */
    boolean isAssociative() {
        return this != MINUS && this != PLUS_MINUS && this != SLASH && this != DIVIDED && this != ANGLE;
    }
}
