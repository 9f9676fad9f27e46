package dev.estoc.linalg.untyped;

/** The methods of {@link dev.estoc.linalg.Matrix}. A result may overlap the operands in any way. */
public interface AnyArithmetic {
    /** Operations on each pair of entries. */
    enum Pairwise {
        ADD,
        SUB,
        MUL,
        DIV,
        MIN,
        MAX
    }

    /** Numbers that describe a matrix. */
    enum Measure {
        SUM,
        TRACE,
        MIN_ENTRY,
        MAX_ENTRY
    }

    /** Converts the source to the result's type, which is this one's. */
    void copy(AnyMatrix source, AnyMatrix result);

    void fill(double value, AnyMatrix result);

    void identity(AnyMatrix result);

    void random(long seed, AnyMatrix result);

    void combine(Pairwise operation, AnyMatrix a, AnyMatrix b, AnyMatrix result);

    void addScaled(AnyMatrix a, double factor, AnyMatrix b, AnyMatrix result);

    void scale(AnyMatrix a, double factor, AnyMatrix result);

    void abs(AnyMatrix a, AnyMatrix result);

    void clamp(AnyMatrix a, double least, double greatest, AnyMatrix result);

    void product(double alpha, AnyMatrix a, AnyMatrix b, double beta, int threads, AnyMatrix result);

    void kronecker(AnyMatrix a, AnyMatrix b, AnyMatrix result);

    double dot(AnyMatrix a, AnyMatrix b);

    double measure(Measure measure, AnyMatrix a);

    boolean allLess(AnyMatrix a, AnyMatrix b, boolean orEqual);

    String text(AnyMatrix a);

    default double norm(AnyMatrix a, double p) {
        throw a.notReal();
    }

    default void normalize(AnyMatrix a, AnyMatrix result) {
        throw a.notReal();
    }

    default boolean isClose(AnyMatrix a, AnyMatrix b, double relative, double absolute) {
        throw a.notReal();
    }

    default boolean isCloseUlps(AnyMatrix a, AnyMatrix b, int ulps) {
        throw a.notReal();
    }
}
