package cosquare.solve.floating;

import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Scalar;

/** An eigenvalue on the Riemann sphere, where both mirrors keep distances. */
record SpherePoint(double x, double y, double z) {
    /** The point a / b. */
    static SpherePoint of(Scalar a, Scalar b) {
        Scalar product = a.multiply(b.conjugate());
        double total = a.norm().real() + b.norm().real();
        return new SpherePoint(
                2 * product.real() / total,
                2 * product.imag() / total,
                (a.norm().real() - b.norm().real()) / total);
    }

    SpherePoint mirror(Relation relation) {
        return new SpherePoint(x, relation == Relation.STAR ? y : -y, -z);
    }

    double distanceSquared(SpherePoint other) {
        return (x - other.x) * (x - other.x) + (y - other.y) * (y - other.y) + (z - other.z) * (z - other.z);
    }
}
