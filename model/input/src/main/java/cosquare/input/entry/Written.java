package cosquare.input.entry;

/** The text of an expression, and how tightly it holds together. */
record Written(String text, int level) {
    static final int SUM = 0;
    static final int POLAR = 1;
    static final int SLASH = 2;
    static final int PRODUCT = 3;
    static final int POWER = 4;
    static final int ATOM = 5;

    static Written atom(String text) {
        return new Written(text, ATOM);
    }
}
