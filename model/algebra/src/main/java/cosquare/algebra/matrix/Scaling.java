package cosquare.algebra.matrix;

import cosquare.algebra.number.Rounded;
import cosquare.algebra.number.Scalar;
import java.util.Collections;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** A diagonal matrix D of powers of 2, which rounds nothing. Doubles that would leave their range become balls of no radius. */
public record Scaling(List<Integer> powers) {
    private static final int WIDEST_DOUBLE = 800;

    public static Scaling uniform(int order, int power) {
        return new Scaling(Collections.nCopies(order, power));
    }

    public boolean isUniform() {
        return Collections.frequency(powers, powers.get(0)) == powers.size();
    }

    public Scaling times(Scaling other) {
        return new Scaling(IntStream.range(0, powers.size())
                .mapToObj(k -> powers.get(k) + other.powers.get(k))
                .toList());
    }

    /** D M. */
    public Matrix times(Matrix matrix) {
        return scale(matrix, (r, c) -> powers.get(r), 1);
    }

    /** D M D. */
    public Matrix congruence(Matrix matrix) {
        return scale(matrix, (r, c) -> powers.get(r) + powers.get(c), 2);
    }

    private Matrix scale(Matrix matrix, IntBinaryOperator power, int sides) {
        if (isUniform() && powers.get(0) == 0) {
            return matrix;
        }
        double size = matrix.log2Max();
        boolean overflows = Double.isFinite(size) && Math.abs(size + sides * Collections.max(powers)) > WIDEST_DOUBLE;
        return Matrix.of(matrix.rows(), matrix.columns(), (r, c) -> {
            Scalar entry = matrix.get(r, c);
            return (overflows && entry instanceof Rounded ? entry.toBall(128) : entry)
                    .timesPowerOfTwo(power.applyAsInt(r, c));
        });
    }
}
