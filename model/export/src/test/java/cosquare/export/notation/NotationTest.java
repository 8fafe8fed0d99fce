package cosquare.export.notation;

import static org.assertj.core.api.Assertions.assertThat;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Rounded;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.input.reading.MatrixReader;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class NotationTest {
    private static final List<String> LEAVES =
            List.of("1", "2", "17", "0.5", "1.5e-3", "i", "3i", "pi", "e", "t", "θ", "30°");
    private static final List<String> SHAPES = List.of(
            "(A)+(B)",
            "(A)-(B)",
            "(A)*(B)",
            "(A)/(B)",
            "-(A)",
            "(A)^2",
            "(A)^(-1/3)",
            "(A)∠(B)",
            "sqrt(A)",
            "exp(A)",
            "cos(A)",
            "conj(A)",
            "abs(A)");
    private static final Map<String, Entry> VALUES = Map.of("t", Entry.of("3/7"), "θ", Entry.of("1+i/3"));

    private static String expression(Random random, int depth) {
        if (depth == 0) {
            return LEAVES.get(random.nextInt(LEAVES.size()));
        }
        return SHAPES.get(random.nextInt(SHAPES.size()))
                .replace("A", expression(random, depth - 1))
                .replace("B", expression(random, random.nextInt(depth)));
    }

    @Property(tries = 600, seed = "1")
    void expressionsAreReadBack(@ForAll Notation notation, @ForAll long seed) {
        Random random = new Random(seed);
        Entries entries = Entries.parse(1 + random.nextInt(3), (r, c) -> expression(random, random.nextInt(4)));
        Assume.that(entries.with(VALUES).problems().isEmpty());
        String text = notation.write(entries);
        Matrix read = MatrixReader.read(text).entries().with(VALUES).evaluate(64);
        assertThat(read.rows()).as(text).isEqualTo(entries.order());
        assertThat(read.minus(entries.with(VALUES).evaluate(64)).mayBeZero())
                .as(text)
                .isTrue();
    }

    @Property(tries = 60, seed = "1")
    void doublesAreReadBackToTheLastBit(@ForAll Notation notation, @ForAll long seed) {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(12);
        Matrix matrix = Matrix.of(
                n,
                n,
                (r, c) ->
                        new Rounded(random.nextGaussian(), Math.scalb(random.nextGaussian(), random.nextInt(-99, 99))));
        Entries read = MatrixReader.read(notation.write(Entries.of(matrix))).entries();
        assertThat(read.doubles().orElseThrow().entries()).isEqualTo(matrix.entries());
        assertThat(read.roundoff()).isEqualTo(0x1p-53);
    }

    @Test
    void fractionsAndRadicalsStayExactInEachLanguage() {
        Matrix matrix = Matrix.of(
                2,
                2,
                (r, c) -> r == c
                        ? Gaussian.of(3, 4L * r, 5)
                        : r == 0 ? Gaussian.of(2).sqrt(64) : Gaussian.I.negate());
        assertThat(Notation.MATLAB.write(Entries.of(matrix))).isEqualTo("[3/5, sqrt(2);\n -1i, (3+4i)/5]");
        assertThat(Notation.NUMPY.write(Entries.of(matrix)))
                .isEqualToIgnoringWhitespace("np.array([[3/5, np.sqrt(2)], [-1j, (3+4j)/5]])");
        assertThat(Notation.MATHEMATICA.write(Entries.of(matrix))).isEqualTo("{{3/5, Sqrt[2]},\n {-I, (3+4*I)/5}}");
        assertThat(Notation.JULIA.write(Entries.of(matrix))).isEqualTo("[3//5 sqrt(2);\n -im (3+4im)//5]");
    }
}
