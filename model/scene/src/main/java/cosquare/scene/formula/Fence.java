package cosquare.scene.formula;

/** A kind of brackets. */
public enum Fence {
    ROUND("(", ")", "(", ")"),
    SQUARE("[", "]", "[", "]"),
    CURLY("\\{", "\\}", "{", "}"),
    HALF_OPEN("[", ")", "[", ")"),
    HALF_CLOSED("(", "]", "(", "]"),
    MODULUS("|", "|", "|", "|"),
    NORM("\\|", "\\|", "‖", "‖");

    final String openLatex;
    final String closeLatex;
    final String open;
    final String close;

    Fence(String openLatex, String closeLatex, String open, String close) {
        this.openLatex = openLatex;
        this.closeLatex = closeLatex;
        this.open = open;
        this.close = close;
    }
}
