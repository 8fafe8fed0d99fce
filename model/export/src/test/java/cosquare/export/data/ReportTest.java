package cosquare.export.data;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import com.google.gson.stream.JsonWriter;
import cosquare.algebra.matrix.Relation;
import cosquare.analysis.theory.RealForm;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.solve.Forms;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Options;
import cosquare.solve.trace.Decomposition;
import java.io.IOException;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [1 2; 0 1]                                      | STAR      | −iΔ₂
            [1 2; 0 1]                                      | TRANSPOSE | Γ₂
            [0 (3+4i)/3; (3+4i)/3 i]                        | STAR      | ((3+4i)/5)Δ₂
            [0 0; 0 0]                                      | STAR      | J₁(0) ⊕ J₁(0)
            [1 3; 0 1]                                      | STAR      | H₂(−(7+3√5)/2)
            [1 1; 0 1]                                      | STAR      | e^(πi/6)Δ₁ ⊕ e^(11πi/6)Δ₁
            [1 1; 0 1]                                      | TRANSPOSE | H₂(e^(πi/3))
            [0 1; 1/2 0]                                    | TRANSPOSE | H₂(2)
            [0 e^(i*pi/5)/cos(pi/5); e^(i*pi/5)/cos(pi/5) i]| STAR      | e^(πi/5)Δ₂
            [1 sqrt(2)*(1+i); 0 1]                          | STAR      | −iΔ₂
            [3.141592653589793 2e-6; 2e-6 -1e-12]           | STAR      | ≈ Δ₁ ⊕ (−Δ₁)
            """)
    void aFormIsPrintedOnOneLine(String matrix, Relation relation, String expected) {
        assertThat(Report.form(Forms.solve(matrix, relation).blocks())).isEqualTo(expected);
    }

    @Test
    void aRealFormHasItsBlocksItsNotationAndBothMatrices() {
        assertThat(new Report(6).real(real("[1 1 0; -1 1 0; 0 0 -4]")).toString())
                .isEqualTo("""
                Under real congruence, this real matrix has the canonical form

                  SᵀAS = (−Γ₁) ⊕ R(((1+i)/√2)Γ₁)

                R(Z) has the real block [a, b; −b, a] for each entry a + bi of Z.
                Proved, in exact arithmetic.

                C =
                  −1       0      0
                   0    1/√2   1/√2
                   0   −1/√2   1/√2

                S =
                    0      0   −1/∜2
                    0   1/∜2       0
                  1/2      0       0
                """);
    }

    @Test
    void aRealFormInJson() throws IOException {
        StringWriter text = new StringWriter();
        JsonWriter out = new JsonWriter(text).beginObject();
        new Json(out, 6).real(real("[1 1 0; -1 1 0; 0 0 -4]"));
        out.endObject();
        assertThat(JsonParser.parseString(text.toString())).isEqualTo(JsonParser.parseString("""
                {"relation": "star", "certainty": "proved", "arithmetic": "exact", "field": "real",
                 "matrix": [[["1","0"], ["1","0"], ["0","0"]],
                            [["-1","0"], ["1","0"], ["0","0"]],
                            [["0","0"], ["0","0"], ["-4","0"]]],
                 "blocks": [{"kind": "Gamma", "size": 1, "parameter": ["-1","0"]},
                            {"kind": "GammaR", "size": 2, "parameter": ["0.707107","0.707107"]}],
                 "transform": [[["0","0"], ["0","0"], ["-0.840896","0"]],
                               [["0","0"], ["0.840896","0"], ["0","0"]],
                               [["0.5","0"], ["0","0"], ["0","0"]]]}
                """));
    }

    private static RealForm real(String matrix) {
        return RealForm.of(Forms.read(matrix), Options.of(Relation.TRANSPOSE), stage -> {});
    }

    @Test
    void aTransformThatRoundingSpoilsComesWithAWarning() {
        Options star = Options.of(Relation.STAR);
        Decomposition frank = Engine.decompose(
                Entries.of(20, (r, c) -> Entry.of(r <= c + 1 ? 20 - Math.max(r, c) : 0, 0)), star.withDigits(60));
        assertThat(PrintedTransform.warning(frank, 6))
                .hasValueSatisfying(text -> assertThat(text).contains("digits would do"));
        assertThat(PrintedTransform.warning(frank, 60)).isEmpty();
        assertThat(PrintedTransform.warning(Engine.decompose(Forms.read("[1 1; 0 1]"), star), 6))
                .isEmpty();
    }
}
