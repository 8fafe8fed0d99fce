package cosquare.model.internal.export;

import cosquare.model.internal.form.CanonicalAngle;
import cosquare.model.internal.form.Decomposition;
import cosquare.model.internal.form.Value;
import cosquare.model.internal.number.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** Tables as comma-separated values with one line of headings (RFC 4180), in ASCII and with decimal points. */
public final class Csv {
    private static final int DIGITS = 15;

    private Csv() {}

    /** The table of canonical angles. With no rays, as always under congruence, it is the headings alone. */
    public static String angles(Decomposition form) {
        StringBuilder csv = new StringBuilder("degrees,radians,re,im,order,multiplicity,certainty\n");
        for (CanonicalAngle row : CanonicalAngle.of(form.blocks())) {
            Value direction = row.direction();
            csv.append(line(
                    number(Math.toDegrees(direction.angle())),
                    number(direction.angle()),
                    number(direction.re().real()),
                    number(direction.im().real()),
                    row.order(),
                    row.multiplicity(),
                    form.certainty().name().toLowerCase(Locale.ROOT)));
        }
        return csv.toString();
    }

    private static String line(Object... cells) {
        return Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(",", "", "\n"));
    }

    private static String number(double value) {
        return Decimals.text(
                BigDecimal.valueOf(value).round(new MathContext(DIGITS)).stripTrailingZeros());
    }
}
