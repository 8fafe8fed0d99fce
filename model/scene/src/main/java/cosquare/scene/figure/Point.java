package cosquare.scene.figure;

import cosquare.solve.form.Value;

/**
 * A point of the complex plane. It keeps the logarithm of its modulus, since μ may lie far outside a double's range.
 *
 * @param logRadius the natural logarithm of the modulus
 * @param angle the argument, in radians
 */
public record Point(double logRadius, double angle) {
    public static final Point ORIGIN = new Point(Double.NEGATIVE_INFINITY, 0);

    public static Point polar(double radius, double angle) {
        return new Point(Math.log(radius), angle);
    }

    public static Point of(double re, double im) {
        return polar(Math.hypot(re, im), Math.atan2(im, re));
    }

    public static Point of(Value value) {
        return new Point(value.number().log2Abs() * Math.log(2), value.angle());
    }

    /** The point a fraction of the way to another, along a logarithmic spiral. Neither may be the origin. */
    public Point towards(Point other, double fraction) {
        return new Point(
                logRadius + fraction * (other.logRadius - logRadius), angle + fraction * (other.angle - angle));
    }
}
