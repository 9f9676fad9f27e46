package dev.estoc.planar.pair.engine;

import static dev.estoc.internal.Simd.DOUBLES;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GT;

import dev.estoc.pair.batch.AnyTile;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.geometry.Convex2;
import dev.estoc.shape.geometry.Geometry;
import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;

/**
 * The signed distance between shapes whose cores are upright boxes about their origins: balls, cuboids and upright
 * capsules. It is the widest gap along their four axes, or if that is positive, the least distance from a corner to the
 * other box. One pair and a pair a lane round alike. An instance is one thread's scratch space.
 */
final class Boxes {
    // A shape's poses are four rows.
    static final int X = 0;
    static final int Y = AnyTile.SIZE;
    static final int COS = 2 * AnyTile.SIZE;
    static final int SIN = 3 * AnyTile.SIZE;

    /** The other shape's pose as one sees it. */
    private final double[] seen = new double[4 * AnyTile.SIZE];

    private final double[] gaps = new double[AnyTile.SIZE];
    private final double[] squares = new double[AnyTile.SIZE];

    static boolean fit(Geometry a, Geometry b) {
        return a instanceof Convex2 first && first.isBox && b instanceof Convex2 second && second.isBox;
    }

    static double distance(Node a, Node b) {
        double x = b.x - a.x;
        double y = b.y - a.y;
        double cos = a.cos * b.cos + a.sin * b.sin;
        double sin = a.cos * b.sin - a.sin * b.cos;
        double firstX = a.cos * x + a.sin * y;
        double firstY = a.cos * y - a.sin * x;
        double secondX = b.cos * -x + b.sin * -y;
        double secondY = b.cos * -y - b.sin * -x;
        double gap = Math.max(gap(a, b, firstX, firstY, cos, sin), gap(b, a, secondX, secondY, cos, -sin));
        if (gap > 0) {
            gap = Math.sqrt(
                    Math.min(square(a, b, firstX, firstY, cos, sin), square(b, a, secondX, secondY, cos, -sin)));
        }
        return gap - (a.radius + b.radius);
    }

    private static double gap(Node own, Node other, double x, double y, double cos, double sin) {
        return Math.max(
                Math.abs(x) - (Math.abs(cos) * other.halfX + Math.abs(sin) * other.halfY + own.halfX),
                Math.abs(y) - (Math.abs(sin) * other.halfX + Math.abs(cos) * other.halfY + own.halfY));
    }

    private static double square(Node own, Node other, double x, double y, double cos, double sin) {
        double least = Double.POSITIVE_INFINITY;
        for (int corner = 0; corner < corners(other.halfX, other.halfY); corner++) {
            double along = along(corner, other.halfX);
            double across = across(corner, other.halfY);
            double gapX = Math.abs(cos * along - sin * across + x) - own.halfX;
            double gapY = Math.abs(sin * along + cos * across + y) - own.halfY;
            gapX += Math.abs(gapX);
            gapY += Math.abs(gapY);
            least = Math.min(least, (gapX * gapX + gapY * gapY) * 0.25);
        }
        return least;
    }

    /** The first two are opposite, so they are all of a segment's. */
    private static int corners(double halfX, double halfY) {
        return (halfX > 0 ? 2 : 1) * (halfY > 0 ? 2 : 1);
    }

    private static double along(int corner, double half) {
        return (1 - 2 * (corner & 1)) * half;
    }

    private static double across(int corner, double half) {
        return (1 - (corner + 1 & 2)) * half;
    }

    /** Does as {@link #distance} for each pair of poses. Lanes past the last hold leftovers. */
    void distances(Convex2 a, double[] posesA, Convex2 b, double[] posesB, int count, double[] into) {
        Arrays.fill(gaps, Double.NEGATIVE_INFINITY);
        Arrays.fill(squares, Double.POSITIVE_INFINITY);
        measure(a.half, posesA, b.half, posesB, count);
        measure(b.half, posesB, a.half, posesA, count);
        double radii = a.polygon.radius + b.polygon.radius;
        for (int at = 0; at < count; at += DOUBLES.length()) {
            DoubleVector gap = fromArray(DOUBLES, gaps, at);
            gap.blend(fromArray(DOUBLES, squares, at).sqrt(), gap.compare(GT, 0.0))
                    .sub(radii)
                    .intoArray(into, at);
        }
    }

    private void measure(Vec2 own, double[] ownPoses, Vec2 other, double[] otherPoses, int count) {
        see(ownPoses, otherPoses, count);
        widenGaps(own, other, count);
        for (int corner = 0; corner < corners(other.x(), other.y()); corner++) {
            lowerSquares(own, along(corner, other.x()), across(corner, other.y()), count);
        }
    }

    private void see(double[] own, double[] other, int count) {
        double[] seen = this.seen;
        for (int at = 0; at < count; at += DOUBLES.length()) {
            DoubleVector x = fromArray(DOUBLES, other, X + at).sub(fromArray(DOUBLES, own, X + at));
            DoubleVector y = fromArray(DOUBLES, other, Y + at).sub(fromArray(DOUBLES, own, Y + at));
            DoubleVector cos = fromArray(DOUBLES, own, COS + at);
            DoubleVector sin = fromArray(DOUBLES, own, SIN + at);
            DoubleVector otherCos = fromArray(DOUBLES, other, COS + at);
            DoubleVector otherSin = fromArray(DOUBLES, other, SIN + at);
            cos.mul(x).add(sin.mul(y)).intoArray(seen, X + at);
            cos.mul(y).sub(sin.mul(x)).intoArray(seen, Y + at);
            cos.mul(otherCos).add(sin.mul(otherSin)).intoArray(seen, COS + at);
            cos.mul(otherSin).sub(sin.mul(otherCos)).intoArray(seen, SIN + at);
        }
    }

    private void widenGaps(Vec2 own, Vec2 other, int count) {
        double[] seen = this.seen;
        double[] gaps = this.gaps;
        double ownX = own.x();
        double ownY = own.y();
        double otherX = other.x();
        double otherY = other.y();
        for (int at = 0; at < count; at += DOUBLES.length()) {
            DoubleVector cos = fromArray(DOUBLES, seen, COS + at).abs();
            DoubleVector sin = fromArray(DOUBLES, seen, SIN + at).abs();
            DoubleVector x = fromArray(DOUBLES, seen, X + at)
                    .abs()
                    .sub(cos.mul(otherX).add(sin.mul(otherY)).add(ownX));
            DoubleVector y = fromArray(DOUBLES, seen, Y + at)
                    .abs()
                    .sub(sin.mul(otherX).add(cos.mul(otherY)).add(ownY));
            x.max(y).max(fromArray(DOUBLES, gaps, at)).intoArray(gaps, at);
        }
    }

    private void lowerSquares(Vec2 own, double along, double across, int count) {
        double[] seen = this.seen;
        double[] squares = this.squares;
        double ownX = own.x();
        double ownY = own.y();
        for (int at = 0; at < count; at += DOUBLES.length()) {
            DoubleVector cos = fromArray(DOUBLES, seen, COS + at);
            DoubleVector sin = fromArray(DOUBLES, seen, SIN + at);
            DoubleVector x = cos.mul(along)
                    .sub(sin.mul(across))
                    .add(fromArray(DOUBLES, seen, X + at))
                    .abs()
                    .sub(ownX);
            DoubleVector y = sin.mul(along)
                    .add(cos.mul(across))
                    .add(fromArray(DOUBLES, seen, Y + at))
                    .abs()
                    .sub(ownY);
            // Twice the positive parts.
            x = x.add(x.abs());
            y = y.add(y.abs());
            x.mul(x)
                    .add(y.mul(y))
                    .mul(0.25)
                    .min(fromArray(DOUBLES, squares, at))
                    .intoArray(squares, at);
        }
    }
}
