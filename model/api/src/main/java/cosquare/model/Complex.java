package cosquare.model;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.number.Decimals;
import cosquare.algebra.number.Scalar;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/** A complex number in an answer, rounded to the digits that were asked for. */
public record Complex(BigDecimal re, BigDecimal im) {
    static Complex of(Scalar re, Scalar im, int digits) {
        return new Complex(Decimals.realPart(re, digits), Decimals.realPart(im, digits));
    }

    static List<List<Complex>> rows(Matrix matrix, int digits) {
        return IntStream.range(0, matrix.rows())
                .mapToObj(r -> IntStream.range(0, matrix.columns())
                        .mapToObj(
                                c -> of(matrix.get(r, c).re(), matrix.get(r, c).im(), digits))
                        .toList())
                .toList();
    }
}
