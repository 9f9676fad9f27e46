package dev.estoc.planar.pair.engine;

import dev.estoc.planar.shape.composite.Edged;
import dev.estoc.planar.shape.composite.Edges;
import dev.estoc.planar.shape.composite.Region;
import dev.estoc.planar.shape.geometry.Polygon;

/**
 * Judges a contact normal at a segment of a skin by the segments that it joins, so that nothing catches on a joint. A
 * normal that leans over an end is true only if that end sticks out farthest along it (after Catto, "Ghost Collisions",
 * 2020). An instance is one thread's scratch space.
 */
final class Seams {
    enum Verdict {
        KEEP,
        /** The contact is real, but along the segment's own normal. */
        STRAIGHTEN,
        /** The contact is a neighbour's, or from inside a solid. */
        DROP
    }

    /** A normal within this angle of a segment's is that segment's. */
    private static final double FLAT = 0x1p-30;

    /** The sine of the sharpest fall from a segment to its neighbour that still counts as the same slope: 30 degrees. */
    private static final double GENTLE = 0.5;

    /** The sine of the angle within which two skins that have crossed still lie flat on each other: 10 degrees. */
    static final double NEARLY_FLAT = 0.17;

    /**
     * Set by the caller: whether the pieces are two segments that cross. Their corners are then behind each other's skins,
     * where the neighbours that would answer for them touch nothing.
     */
    boolean crossed;

    /** The normal of the side of the last segment that the other piece is on. Of a solid, it is the outside. */
    double faceX;

    double faceY;

    /** Judges a normal that points from a piece toward the other. */
    Verdict judge(Node piece, Node other, double nx, double ny) {
        if (piece.kind != Node.Kind.EDGE) {
            return Verdict.KEEP;
        }
        Polygon segment = piece.polygon();
        boolean solid = piece.shape instanceof Region;
        faceX = segment.normals[0];
        faceY = segment.normals[1];
        double facing = faceX * nx + faceY * ny;
        if (other.isPlane()) {
            return solid && facing <= 0 ? Verdict.DROP : Verdict.KEEP;
        }
        double lean = segment.count == 1 ? 1 : faceX * ny - faceY * nx;
        double x = other.placeX(other.centerX, other.centerY) - segment.xy[0];
        double y = other.placeY(other.centerX, other.centerY) - segment.xy[1];
        boolean inFront = solid ? faceX * x + faceY * y >= 0 : isMostlyInFront(other.polygon(), segment);
        if (!solid && !inFront) {
            faceX = -faceX;
            faceY = -faceY;
        }
        Verdict straighten = segment.count > 1 && (inFront || !solid) ? Verdict.STRAIGHTEN : Verdict.DROP;
        if (Math.abs(lean) <= FLAT) {
            return solid && facing < 0 ? straighten : Verdict.KEEP;
        }
        return judgeEnd(piece, 2 * piece.index + (lean > 0 ? 1 : 0), nx, ny, Math.abs(lean), straighten);
    }

    /** A turned piece's box can have its middle on the side that the piece is less far into. */
    private boolean isMostlyInFront(Polygon other, Polygon segment) {
        double front = other.along(other.support(faceX, faceY), faceX, faceY);
        double back = other.along(other.support(-faceX, -faceY), faceX, faceY);
        return front + back >= 2 * segment.along(0, faceX, faceY);
    }

    private Verdict judgeEnd(Node piece, int end, double nx, double ny, double lean, Verdict straighten) {
        Edges edges = ((Edged) piece.shape).edges();
        Verdict verdict = Verdict.KEEP;
        for (int other = edges.nextAtSamePlace(end); other != end; other = edges.nextAtSamePlace(other)) {
            double localX = edges.ends[2 * (other ^ 1)] - edges.ends[2 * other];
            double localY = edges.ends[2 * (other ^ 1) + 1] - edges.ends[2 * other + 1];
            double length = Math.sqrt(localX * localX + localY * localY);
            // The way along the neighbour. One with no length gives NaN, and so no verdict.
            double x = (piece.cos * localX - piece.sin * localY) / length;
            double y = (piece.sin * localX + piece.cos * localY) / length;
            double rise = nx * x + ny * y;
            if (rise > FLAT && faceX * x + faceY * y > -GENTLE) {
                return straighten;
            }
            // Of the segments at a true corner, the one whose normal is nearest answers for it.
            boolean yields = -rise < lean - FLAT || (-rise <= lean + FLAT && other < end);
            if (crossed ? rise > NEARLY_FLAT : yields) {
                verdict = Verdict.DROP;
            }
        }
        return verdict;
    }
}
