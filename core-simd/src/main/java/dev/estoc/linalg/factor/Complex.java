// twins: float
package dev.estoc.linalg.factor;

/** A complex number. */
record Complex(double real, double imaginary) {
    Complex minus(Complex other) {
        return new Complex(real - other.real, imaginary - other.imaginary);
    }

    Complex times(Complex other) {
        return new Complex(
                real * other.real - imaginary * other.imaginary, real * other.imaginary + imaginary * other.real);
    }

    Complex over(Complex other) {
        double size = other.size();
        double x = other.real / size;
        double y = other.imaginary / size;
        double divisor = (x * x + y * y) * size;
        return new Complex((real * x + imaginary * y) / divisor, (imaginary * x - real * y) / divisor);
    }

    /** The modulus, to within a factor of 1.5. */
    double size() {
        return Math.abs(real) + Math.abs(imaginary);
    }
}
