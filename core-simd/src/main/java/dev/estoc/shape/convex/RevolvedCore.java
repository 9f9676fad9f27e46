package dev.estoc.shape.convex;

import dev.estoc.math.Vec3;
import dev.estoc.query.Feature;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.MassProperties;
import dev.estoc.shape.geometry.Features;
import dev.estoc.shape.geometry.Lines;
import dev.estoc.shape.geometry.Probe;
import dev.estoc.shape.trimesh.MeshArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A cylinder or a cone along Y. Its faces are the side, the bottom and the top, and its edges the bottom and top rims. A
 * cone has the vertex 0 in place of a top. Queries work on the profile, in the half-plane of distance from the axis and y.
 */
public abstract sealed class RevolvedCore extends Core permits CylinderCore, ConeCore {
    /** The corners of the polygon that stands for a cap in a {@link Patch}. */
    private static final int CAP_CORNERS = 8;

    private static final double HALF_ROOT = Math.sqrt(0.5);

    /** Three-point Gauss quadrature on this many pieces of an arc is exact to rounding. */
    private static final int ARC_PIECES = 128;

    public final double halfHeight;

    /** At the bottom. */
    public final double radius;

    final double topRadius;

    /** The side's outward unit normal in the profile, and its length. */
    final double sideOut;

    final double sideUp;
    private final double sideLength;

    RevolvedCore(double halfHeight, double radius, double topRadius) {
        super(Vec3.ZERO, Math.sqrt(halfHeight * halfHeight + radius * radius));
        this.halfHeight = halfHeight;
        this.radius = radius;
        this.topRadius = topRadius;
        sideLength = new Vec3(radius - topRadius, 2 * halfHeight, 0).length();
        sideOut = 2 * halfHeight / sideLength;
        sideUp = (radius - topRadius) / sideLength;
    }

    @Override
    public int support(double dx, double dy, double dz, double[] into, int at) {
        double out = Math.sqrt(dx * dx + dz * dz);
        boolean top = 2 * halfHeight * dy > (radius - topRadius) * out;
        double stretch = out > 1e-150 ? (top ? topRadius : radius) / out : 0;
        Triples.set(into, at, stretch * dx, top ? halfHeight : -halfHeight, stretch * dz);
        return top && topRadius == 0 ? 0 : -1;
    }

    /** A cap is an inscribed polygon with a corner at the support point. */
    @Override
    public void supportFace(double dx, double dy, double dz, Patch patch) {
        double out = Math.sqrt(dx * dx + dz * dz);
        double x = out > 1e-150 ? dx / out : 1;
        double z = out > 1e-150 ? dz / out : 0;
        if ((topRadius > 0 ? Math.abs(dy) : -dy) <= out * sideOut + dy * sideUp) {
            patch.start(Features.face(0), sideOut * x, sideUp, sideOut * z);
            patch.add(radius * x, -halfHeight, radius * z, 0);
            patch.add(topRadius * x, halfHeight, topRadius * z, CAP_CORNERS);
            return;
        }
        double up = dy > 0 ? 1 : -1;
        patch.start(Features.face(dy > 0 ? 2 : 1), 0, up, 0);
        for (int corner = 0; corner < CAP_CORNERS; corner++) {
            patch.add(radius * x, up * halfHeight, radius * z, dy > 0 ? CAP_CORNERS + corner : corner);
            double turned = HALF_ROOT * (x + up * z);
            z = HALF_ROOT * (z - up * x);
            x = turned;
        }
    }

    @Override
    public double project(Probe p) {
        double out = Math.sqrt(p.x * p.x + p.z * p.z);
        double side = (out - radius) * sideOut + (p.y + halfHeight) * sideUp;
        double along = (radius - out) * sideUp + (p.y + halfHeight) * sideOut;
        double below = -halfHeight - p.y;
        double above = topRadius > 0 ? p.y - halfHeight : Double.NEGATIVE_INFINITY;
        if (along >= sideLength && out >= topRadius) {
            return toRim(p, out, topRadius, halfHeight, topRadius > 0 ? Features.edge(1) : Features.vertex(0));
        }
        if (along <= 0 && out >= radius) {
            return toRim(p, out, radius, -halfHeight, Features.edge(0));
        }
        if (side > Math.max(below, above)) {
            return set(p, out, out - side * sideOut, p.y - side * sideUp, sideOut, sideUp, Features.face(0), side);
        }
        return below >= above
                ? set(p, out, out, -halfHeight, 0, -1, Features.face(1), below)
                : set(p, out, out, halfHeight, 0, 1, Features.face(2), above);
    }

    private double toRim(Probe p, double out, double rim, double y, int feature) {
        double distance = Math.sqrt((out - rim) * (out - rim) + (p.y - y) * (p.y - y));
        // Within rounding of the rim, the way to the point may lean back along the side, as none of the rim's normals
        // does.
        boolean beyond = ((rim - out) * sideUp + (p.y - y) * sideOut) * y > 0;
        return beyond && distance > 0
                ? set(p, out, rim, y, (out - rim) / distance, (p.y - y) / distance, feature, distance)
                : set(p, out, rim, y, sideOut, sideUp, feature, distance);
    }

    /** Turns a point and a normal of the profile to the probe's side of the axis, and returns the distance. */
    private static double set(
            Probe p,
            double out,
            double nearOut,
            double nearY,
            double normalOut,
            double normalY,
            int feature,
            double distance) {
        double x = out > 0 ? p.x / out : 1;
        double z = out > 0 ? p.z / out : 0;
        p.setNearest(nearOut == out ? p.x : nearOut * x, nearY, nearOut == out ? p.z : nearOut * z);
        p.setNormal(normalOut * x, normalY, normalOut * z);
        p.feature = feature;
        return distance;
    }

    @Override
    public double innerRadius() {
        return topRadius > 0 ? Math.min(halfHeight, radius) : 2 * halfHeight * radius / (radius + sideLength);
    }

    @Override
    public Optional<Vec3> featureNormal(Feature feature, double rounding) {
        int tops = topRadius > 0 ? 1 : 0;
        Features.check(feature, 1 - tops, 1 + tops, 2 + tops);
        int code = feature.code();
        if (code == Features.face(2) || (code == Features.vertex(0) && rounding == 0)) {
            return Optional.of(Vec3.Y);
        }
        return code == Features.face(1) ? Optional.of(new Vec3(0, -1, 0)) : Optional.empty();
    }

    /** Integrates discs along the rounded profile: an arc, the side, and another arc. */
    @Override
    public MassProperties massProperties(double rounding) {
        double[] sums = new double[4];
        for (int stretch = rounding > 0 ? 0 : 1; stretch < (rounding > 0 ? 3 : 2); stretch++) {
            int pieces = stretch == 1 ? 1 : ARC_PIECES;
            for (int node = 0; node < 3 * pieces; node++) {
                int piece = node / 3;
                double share = (piece + 0.5 + (node % 3 - 1) * Math.sqrt(0.15)) / pieces;
                Vec3 at = profile(stretch, share, rounding);
                double disc = Math.PI * at.x() * at.x() * at.z() * (node % 3 == 1 ? 8 : 5) / (18.0 * pieces);
                sums[0] += disc;
                sums[1] += disc * at.y();
                sums[2] += disc * at.y() * at.y();
                sums[3] += disc * at.x() * at.x() / 2;
            }
        }
        double y = topRadius > 0 ? 0 : sums[1] / sums[0];
        double tumble = sums[3] / 2 + sums[2] - sums[0] * y * y;
        return MassProperties.of(sums[0], new Vec3(0, y, 0), new Vec3(tumble, sums[3], tumble));
    }

    /** A point some share of the way up a stretch of the profile: its distance from the axis, its y, and y's rate. */
    private Vec3 profile(int stretch, double share, double rounding) {
        if (stretch == 1) {
            return new Vec3(
                    radius + share * (topRadius - radius) + rounding * sideOut,
                    (2 * share - 1) * halfHeight + rounding * sideUp,
                    2 * halfHeight);
        }
        double tilt = StrictMath.atan2(sideUp, sideOut);
        double span = stretch == 0 ? Math.PI / 2 + tilt : Math.PI / 2 - tilt;
        double angle = stretch == 0 ? tilt - (1 - share) * span : tilt + share * span;
        double out = Math.abs(angle) >= Math.PI / 2 - 1e-12 ? 0 : rounding * StrictMath.cos(angle);
        return new Vec3(
                (stretch == 0 ? radius : topRadius) + out,
                (stretch - 1) * halfHeight + rounding * StrictMath.sin(angle),
                out * span);
    }

    /** The corners of the rounded profile, from the bottom up. */
    private List<Vec3> corners(double rounding, int subdivisions) {
        int pieces = rounding > 0 ? Math.ceilDiv(subdivisions, 4) : 0;
        List<Vec3> corners = new ArrayList<>();
        for (int piece = 0; piece < pieces; piece++) {
            corners.add(profile(0, (double) piece / pieces, rounding));
        }
        corners.add(profile(1, 0, rounding));
        corners.add(profile(1, 1, rounding));
        for (int piece = 1; piece <= pieces; piece++) {
            corners.add(profile(2, (double) piece / pieces, rounding));
        }
        return corners;
    }

    private static Vec3 turned(Vec3 corner, int piece, int pieces) {
        return Rounds.onCircle(piece, pieces).scale(corner.x()).add(new Vec3(0, corner.y(), 0));
    }

    @Override
    public MeshArrays surface(double rounding, int subdivisions) {
        return Rounds.lathe(corners(rounding, subdivisions), subdivisions, point -> point);
    }

    @Override
    public void outline(double rounding, int subdivisions, Lines lines) {
        List<Vec3> corners = corners(rounding, subdivisions);
        for (int quarter = 0; quarter < 4; quarter++) {
            int turn = quarter;
            lines.addPath(corners.size() - 1, corner -> turned(corners.get(corner), turn, 4));
        }
        for (Vec3 ring :
                List.of(corners.getFirst(), profile(1, 0, rounding), profile(1, 1, rounding), corners.getLast())) {
            lines.addPath(subdivisions, piece -> turned(ring, piece, subdivisions));
        }
    }
}
