package dev.estoc.pair.engine;

import static dev.estoc.shape.gjk.Rigid.dot;

import dev.estoc.pair.convex.ConvexPair;
import dev.estoc.pair.convex.Faces;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.composite.Composite;
import dev.estoc.shape.composite.PartWalk;
import dev.estoc.shape.convex.PointCore;
import dev.estoc.shape.gjk.Piece;
import dev.estoc.shape.gjk.Rigid;
import java.util.Arrays;

/**
 * Mends ghost normals. A triangle, a segment or a voxel has edges that the whole shape does not. A normal there is true
 * only if no part that holds the contact point rises along it. Parts are found by position, so the rule covers whole fans,
 * unwelded meshes and T-junctions alike. A ghost gives way to the true normal with the largest gap, if there is one.
 */
final class Seams {
    /** What became of a contact. */
    enum Verdict {
        TRUE,
        REPLACED,
        DROPPED
    }

    /** A normal whose sine with a face's is smaller is that face's. */
    private static final double FACE = 0x1p-24;

    /** A slope under this is level: it allows for a mesh of floats. */
    private static final double LEVEL = 0x1p-20;

    /** The same against a curved shape, whose normals are rougher. */
    private static final double CURVED_LEVEL = 0x1p-12;

    /** A part within this share of its neighbour's size of a point holds it. */
    private static final double HOLDS = 0x1p-12;

    /** Faces whose normals have a larger cosine are the same stretch of surface. */
    static final double SMOOTH = 0.7;

    private static final Piece POINT = new Piece(PointCore.INSTANCE, 0);

    private final PartWalk walk = new PartWalk();
    private final Ledges ledges = new Ledges();
    private final Side near = new Side(null);
    private final ConvexPair projector = new ConvexPair();
    private final Rigid identity = new Rigid();
    private final Rigid place = new Rigid();
    private final double[] box = new double[6];
    private final double[] face = new double[3];
    private final double[] point = new double[3];

    // All that follows is in the space of the part's piece.
    /** The other piece. */
    private final Rigid other = new Rigid();

    /** The contact's normal, out of the part. */
    private final double[] normal = new double[3];

    /** The parts near the contact, in order, so that the answer does not depend on the tree. */
    private int[] parts = new int[16];

    /** Unit directions from the contact point to the corners of the parts that hold it. */
    private double[] rays = new double[3 * 32];

    private int rayLength;

    /** The unit normals of the other triangles that hold it. */
    private double[] faces = new double[3 * 16];

    private int faceLength;
    private double level;
    private final double[] best = new double[3];
    private double bestGap;

    /** Judges the pair's normal from the side of one of its pieces, and replaces it if need be. */
    Verdict judge(ConvexPair pair, Side a, Side b, boolean first) {
        Side part = first ? a : b;
        Piece piece = first ? b.piece : a.piece;
        Composite shape = part.owner();
        if (shape == null || piece.kind == Piece.HALF_SPACE) {
            return Verdict.TRUE;
        }
        Rigid m = pair.relative;
        if (first) {
            Triples.set(normal, 0, pair.nx, pair.ny, pair.nz);
        } else {
            Triples.set(
                    normal,
                    0,
                    -m.backX(pair.nx, pair.ny, pair.nz),
                    -m.backY(pair.nx, pair.ny, pair.nz),
                    -m.backZ(pair.nx, pair.ny, pair.nz));
        }
        boolean ownFace = isOwnFace(shape, part);
        if (ownFace && (shape.kind != Composite.Kind.TRIANGLES || piece.isPoint())) {
            return Verdict.TRUE;
        }
        pair.locate(a.piece, b.piece);
        Triples.copy(pair.point, 0, point, 0);
        if (first) {
            other.set(m);
        } else {
            other.setInverse(m);
            for (int axis = 0; axis < 3; axis++) {
                point[axis] += pair.cores * (axis == 0 ? pair.nx : axis == 1 ? pair.ny : pair.nz);
            }
            other.apply(point, 0);
        }
        if (ownFace) {
            return ledges.hides(shape, part, piece, other, normal, point) ? Verdict.DROPPED : Verdict.TRUE;
        }
        level = piece.roughness > 0 ? CURVED_LEVEL : LEVEL;
        int ownRays = gather(shape, part);
        int steepest = steepest(normal, ownRays);
        if (steepest < 0) {
            return Verdict.TRUE;
        }
        // What rises toward a ball is nearer to it, and has its own contact.
        if ((piece.isPoint() && pair.cores > 0) || !replace(shape, part, piece, steepest)) {
            return Verdict.DROPPED;
        }
        double x = best[0];
        double y = best[1];
        double z = best[2];
        if (first) {
            pair.setNormal(x, y, z);
        } else {
            pair.setNormal(-m.turnX(x, y, z), -m.turnY(x, y, z), -m.turnZ(x, y, z));
        }
        return Verdict.REPLACED;
    }

    /** Whether the normal is that of a face of the part that nothing covers. */
    private boolean isOwnFace(Composite shape, Side part) {
        if (shape.kind == Composite.Kind.TRIANGLES) {
            return Faces.normal(part.piece.vertices, face) && isAlong(face[0], face[1], face[2]);
        }
        for (int axis = 0; axis < 3 && shape.kind == Composite.Kind.BOXES; axis++) {
            if (isAlong(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0)) {
                return shape.neighbour(part.index, 2 * axis + (normal[axis] > 0 ? 1 : 0)) == Composite.NO_NEIGHBOUR;
            }
        }
        return false;
    }

    private boolean isAlong(double x, double y, double z) {
        double[] n = normal;
        return Math.abs(n[1] * z - n[2] * y) + Math.abs(n[2] * x - n[0] * z) + Math.abs(n[0] * y - n[1] * x) < FACE;
    }

    /** Sets the rays and faces round the contact point, and returns where the rays of other parts start. */
    private int gather(Composite shape, Side part) {
        double reach = HOLDS * part.piece.reach;
        for (int axis = 0; axis < 3; axis++) {
            box[axis] = part.origin[axis] + point[axis] - reach;
            box[axis + 3] = part.origin[axis] + point[axis] + reach;
        }
        int count = 0;
        walk.startOverlap(shape, box);
        for (int found; (found = walk.next(shape)) >= 0; ) {
            parts = count < parts.length ? parts : Arrays.copyOf(parts, 2 * count);
            int at = count++;
            for (; at > 0 && parts[at - 1] > found; at--) {
                parts[at] = parts[at - 1];
            }
            parts[at] = found;
        }
        rayLength = 0;
        faceLength = 0;
        addRays(part.piece, point, reach);
        int ownRays = rayLength;
        for (int at = 0; at < count; at++) {
            if (parts[at] != part.index) {
                addPart(shape, part, parts[at], reach);
            }
        }
        return ownRays;
    }

    private void addPart(Composite shape, Side part, int which, double reach) {
        near.load(shape, which, identity);
        place.setPosition(
                part.origin[0] - near.origin[0] + point[0],
                part.origin[1] - near.origin[1] + point[1],
                part.origin[2] - near.origin[2] + point[2]);
        projector.place(near.piece, identity, POINT, place);
        if (projector.measure(near.piece, POINT, reach, false) > reach) {
            return;
        }
        projector.locate(near.piece, POINT);
        addRays(near.piece, projector.point, reach);
        if (shape.kind == Composite.Kind.TRIANGLES && Faces.normal(near.piece.vertices, face)) {
            faces = faceLength < faces.length ? faces : Arrays.copyOf(faces, 2 * faceLength);
            Triples.copy(face, 0, faces, faceLength);
            faceLength += 3;
        }
    }

    private void addRays(Piece piece, double[] from, double shortest) {
        boolean isBox = piece.kind == Piece.BOX;
        for (int corner = 0; corner < (isBox ? 8 : piece.vertexCount); corner++) {
            double x = (isBox ? piece.x * (2 * (corner & 1) - 1) : piece.vertices[3 * corner]) - from[0];
            double y = (isBox ? piece.y * ((corner & 2) - 1) : piece.vertices[3 * corner + 1]) - from[1];
            double z = (isBox ? piece.z * (((corner >> 1) & 2) - 1) : piece.vertices[3 * corner + 2]) - from[2];
            double length = Rigid.length(x, y, z);
            if (length > shortest) {
                rays = rayLength < rays.length ? rays : Arrays.copyOf(rays, 2 * rayLength);
                Triples.set(rays, rayLength, x / length, y / length, z / length);
                rayLength += 3;
            }
        }
    }

    /** Where the ray that rises most along a direction is, of those from some place on, or -1 if none rises. */
    private int steepest(double[] up, int from) {
        int found = -1;
        double most = level;
        for (int at = from; at < rayLength; at += 3) {
            double slope = dot(rays[at], rays[at + 1], rays[at + 2], up[0], up[1], up[2]);
            if (slope > most) {
                most = slope;
                found = at;
            }
        }
        return found;
    }

    /** Sets the best true normal, and returns whether there is one. */
    private boolean replace(Composite shape, Side part, Piece piece, int steepest) {
        bestGap = Double.NEGATIVE_INFINITY;
        double toBeat = bestGap;
        if (shape.kind == Composite.Kind.TRIANGLES) {
            toBeat = offerOwnTriangle(part.piece, piece) ? toBeat : bestGap;
        } else if (shape.kind == Composite.Kind.BOXES) {
            offerOpenFaces(shape, part, piece);
        }
        for (int at = 0; at < 2 * faceLength; at += 3) {
            setFace(at);
            offerIfTrue(part.piece, piece);
        }
        // Along a ridge or a wire, the ghost is the true normal leaning toward the next part.
        double slope = dot(rays[steepest], rays[steepest + 1], rays[steepest + 2], normal[0], normal[1], normal[2]);
        if (slope < SMOOTH) {
            for (int axis = 0; axis < 3; axis++) {
                face[axis] = (normal[axis] - slope * rays[steepest + axis]) / Math.sqrt(1 - slope * slope);
            }
            offerIfTrue(part.piece, piece);
        }
        return bestGap > toBeat
                && !(shape.kind == Composite.Kind.TRIANGLES && ledges.hides(shape, part, piece, other, best, point));
    }

    /** Takes each of the faces, and then each of their opposites. */
    private void setFace(int at) {
        double sign = at < faceLength ? 1 : -1;
        int from = at % faceLength;
        Triples.set(face, 0, sign * faces[from], sign * faces[from + 1], sign * faces[from + 2]);
    }

    /** Offers the triangle's side that the piece is on. Returns false if the piece is really against a face round a corner. */
    private boolean offerOwnTriangle(Piece own, Piece piece) {
        if (!Faces.normal(own.vertices, face)) {
            return false;
        }
        offer(own, piece, 0);
        Triples.set(face, 0, -face[0], -face[1], -face[2]);
        offer(own, piece, 0);
        double most = bestGap;
        boolean sharp = false;
        for (int at = 0; at < 2 * faceLength; at += 3) {
            setFace(at);
            double gap = piece.lowest(other, face[0], face[1], face[2], box)
                    - dot(point[0], point[1], point[2], face[0], face[1], face[2]);
            if (gap > most) {
                most = gap;
                sharp = dot(face[0], face[1], face[2], best[0], best[1], best[2]) < SMOOTH;
            }
        }
        return !sharp;
    }

    private void offerOpenFaces(Composite shape, Side part, Piece piece) {
        int covered = shape.coveredSides(part.index);
        for (int side = 0; side < 6; side++) {
            Triples.fill(face, 0, 0);
            face[side / 2] = 2 * (side & 1) - 1;
            piece.center(box, 0);
            other.apply(box, 0);
            if ((covered >> side & 1) == 0 && box[side / 2] * face[side / 2] > 0) {
                offer(part.piece, piece, 0);
            }
        }
    }

    private void offerIfTrue(Piece own, Piece piece) {
        if (steepest(face, 0) < 0) {
            offer(own, piece, level * own.reach);
        }
    }

    /** Takes the normal in {@link #face} if its gap is the largest by more than some bias. */
    private void offer(Piece own, Piece piece, double bias) {
        double gap = piece.lowest(other, face[0], face[1], face[2], box)
                + own.lowest(identity, -face[0], -face[1], -face[2], box);
        if (gap - bias > bestGap) {
            bestGap = gap;
            Triples.copy(face, 0, best, 0);
        }
    }
}
