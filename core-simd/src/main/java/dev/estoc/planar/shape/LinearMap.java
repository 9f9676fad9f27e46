package dev.estoc.planar.shape;

import dev.estoc.planar.math.Mat2;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Rot2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.composite.Region;
import dev.estoc.planar.shape.geometry.Flat;
import java.util.List;

/** Applies any invertible matrix to a shape, as scaling a compound does to a part that is turned. */
final class LinearMap {
    /** An entry this much smaller than the diagonal is the rounding of a quarter turn. */
    private static final double NEGLIGIBLE = 0x1p-50;

    private LinearMap() {}

    static Compound2 apply(Mat2 matrix, Compound2 compound, int subdivisions) {
        return Compound2.of(compound.parts().stream()
                .map(part -> apply(matrix, part, subdivisions))
                .toList());
    }

    /** A part keeps its kind if the matrix only scales it along its own axes, turning it as it was or the other way. */
    private static Compound2.Part apply(Mat2 matrix, Compound2.Part part, int subdivisions) {
        Vec2 position = matrix.mul(part.pose().position());
        Rot2 turn = part.pose().rotation();
        Mat2 whole = matrix.mul(turn.toMatrix());
        for (Rot2 after : List.of(turn, turn.inverse())) {
            Mat2 own = after.inverse().toMatrix().mul(whole);
            if (Math.abs(own.m01()) <= NEGLIGIBLE * Math.abs(own.m11())
                    && Math.abs(own.m10()) <= NEGLIGIBLE * Math.abs(own.m00())) {
                Vec2 factors = new Vec2(own.m00(), own.m11());
                // An even scale must stay even, or a ball would become a polygon.
                if (Math.abs(matrix.m00()) == Math.abs(matrix.m11()) && matrix.m01() == 0 && matrix.m10() == 0) {
                    factors = new Vec2(Math.copySign(matrix.m00(), own.m00()), Math.copySign(matrix.m00(), own.m11()));
                }
                return new Compound2.Part(
                        new Pose2(position, after), part.shape().scale(factors, subdivisions));
            }
        }
        return new Compound2.Part(new Pose2(position, Rot2.IDENTITY), shear(whole, part.shape(), subdivisions));
    }

    private static Shape2 shear(Mat2 matrix, Shape2 shape, int subdivisions) {
        return switch (shape) {
            case Compound2 compound -> apply(matrix, compound, subdivisions);
            case HalfSpace2 half -> new HalfSpace2(matrix.inverse().transpose().mul(half.normal()));
            case ConvexShape2 convex -> {
                double[] loop =
                        convex.geometry.segments(subdivisions).mapped(matrix, 2).xy();
                yield loop.length > 4
                        ? ConvexHull2.of(loop)
                        : new Segment2(Flat.get(loop, 0), Flat.get(loop, loop.length / 2 - 1));
            }
            case CompositeShape2 composite ->
                composite.geometry instanceof Region region
                        ? new TriMesh2(region.triangles(subdivisions).mapped(matrix, 3))
                        : new Polyline2(
                                composite.geometry.segments(subdivisions).mapped(matrix, 2));
        };
    }
}
