package cosquare.solve.floating;

import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Scalar;

/** An eigenvalue on the Riemann sphere, where both mirrors keep distances. */
record Point(double x, double y, double z) {
    /** The point a / b. */
    static Point of(Scalar a, Scalar b) {
        Scalar product = a.multiply(b.conjugate());
        double total = a.norm().real() + b.norm().real();
        return new Point(
                2 * product.real() / total,
                2 * product.imag() / total,
                (a.norm().real() - b.norm().real()) / total);
    }

    Point mirror(Relation relation) {
        return new Point(x, relation == Relation.STAR ? y : -y, -z);
    }

    double distanceSquared(Point other) {
        return (x - other.x) * (x - other.x) + (y - other.y) * (y - other.y) + (z - other.z) * (z - other.z);
    }
}
