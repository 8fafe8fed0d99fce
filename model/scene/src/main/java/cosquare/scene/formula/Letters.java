package cosquare.scene.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The symbols that LaTeX writes as commands. */
final class Letters {
    /** Of two names for one symbol, the first is printed. */
    private static final List<String> TABLE =
            List.of(("α alpha β beta γ gamma δ delta ε varepsilon ε epsilon ζ zeta η eta"
                            + " θ theta ι iota κ kappa λ lambda μ mu ν nu ξ xi π pi ρ rho σ sigma τ tau υ upsilon φ varphi φ phi"
                            + " χ chi ψ psi ω omega Γ Gamma Δ Delta Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma Φ Phi Ψ Psi Ω Omega"
                            + " ℓ ell ∞ infty ⋯ cdots … ldots … dots ⋮ vdots ⋱ ddots ° circ ′ prime • bullet ⊛ circledast")
                    .split(" "));

    private static final Map<String, String> NAMES = new HashMap<>();
    private static final Map<String, String> SYMBOLS = new HashMap<>();

    static {
        for (int k = 0; k < TABLE.size(); k += 2) {
            NAMES.putIfAbsent(TABLE.get(k), "\\" + TABLE.get(k + 1));
            SYMBOLS.put("\\" + TABLE.get(k + 1), TABLE.get(k));
        }
    }

    private Letters() {}

    static String latex(String symbol) {
        return NAMES.getOrDefault(symbol, symbol);
    }

    /** The symbol that a command or a character stands for, if it is one. */
    static Optional<String> symbol(String token) {
        return token.matches("[a-zA-Z*?!.]") || NAMES.containsKey(token)
                ? Optional.of(token)
                : Optional.ofNullable(SYMBOLS.get(token));
    }
}
