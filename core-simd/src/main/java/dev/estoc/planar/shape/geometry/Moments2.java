package dev.estoc.planar.shape.geometry;

import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.MassProperties2;

/** Sums the integrals of 1, p and p·p over a region, with p taken from a point near it, so that a far one loses nothing. */
public final class Moments2 {
    private final Vec2 from;
    private double area;
    private Vec2 first = Vec2.ZERO;
    private double second;

    public Moments2(Vec2 from) {
        this.from = from;
    }

    /** Adds the triangle between the reference point and an edge of the region's outline. */
    public void addEdge(Vec2 start, Vec2 end) {
        Vec2 a = start.sub(from);
        Vec2 b = end.sub(from);
        double size = a.cross(b.sub(a)) / 2;
        area += size;
        first = first.add(a.add(b).scale(size / 3));
        second += size * (a.dot(a) + a.dot(b) + b.dot(b)) / 6;
    }

    /** Adds a sector of a disc, whose angle runs counter-clockwise from one unit direction to another. */
    public void addSector(Vec2 center, double radius, Vec2 start, Vec2 end, double angle) {
        Vec2 arm = center.sub(from);
        double size = angle * radius * radius / 2;
        Vec2 moment = start.sub(end).perpendicular().scale(radius * radius * radius / 3);
        area += size;
        first = first.add(arm.scale(size)).add(moment);
        second += size * (radius * radius / 2 + arm.dot(arm)) + 2 * arm.dot(moment);
    }

    /** Negative for an outline that runs clockwise. */
    public double signedArea() {
        return area;
    }

    /** The mass at a density of 1, whichever sign the area has. */
    public MassProperties2 toMass() {
        if (area == 0) {
            return MassProperties2.of(0, from, 0);
        }
        Vec2 center = first.scale(1 / area);
        double inertia = Math.signum(area) * (second - area * center.dot(center));
        return MassProperties2.of(Math.abs(area), from.add(center), Math.max(inertia, 0));
    }
}
