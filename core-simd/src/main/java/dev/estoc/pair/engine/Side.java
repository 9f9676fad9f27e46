package dev.estoc.pair.engine;

import dev.estoc.bvh.Frame;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.composite.Composite;
import dev.estoc.shape.composite.PartWalk;
import dev.estoc.shape.convex.Convex;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.shape.geometry.HalfSpaceGeometry;
import dev.estoc.shape.gjk.Piece;
import dev.estoc.shape.gjk.Rigid;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One shape of a pair, or a part of it at some depth: either a composite or a convex piece, and where it is. */
final class Side {
    /** Covers the roundings of a box, as a share of its coordinates. */
    private static final double ROUNDING = 0x1p-40;

    /** An odd number with well-mixed bits, from the golden ratio. */
    private static final long MIX = 0x9E37_79B9_7F4A_7C15L;

    final Rigid pose = new Rigid();
    final PartWalk walk = new PartWalk();
    final PlaneWalk planeWalk = new PlaneWalk();

    /** What this is a part of, or null for a whole shape. */
    final @Nullable Side parent;

    @Nullable
    Composite composite;

    /** Meaningless for a composite. */
    Piece piece;

    /** The part of the whole shape that this is in. */
    int part;

    /** Which part of its parent this is. */
    int index;

    /** A hash of the parts below {@link #part} that lead here, and 0 if there are none. */
    long path;

    /** For a triangle, a segment or a voxel: where its piece's origin is in its composite's space. */
    final double[] origin = new double[3];

    private final Piece own = new Piece();
    private final double[] corners = new double[9];
    private @Nullable Side child;

    Side(@Nullable Side parent) {
        this.parent = parent;
        piece = own;
    }

    Composite composite() {
        return Objects.requireNonNull(composite);
    }

    /** The composite of which this is a triangle, a segment or a voxel, if it is one. */
    @Nullable
    Composite owner() {
        Composite above = parent == null ? null : parent.composite;
        return above == null || above.kind == Composite.Kind.SHAPES ? null : above;
    }

    boolean isHalfSpace() {
        return composite == null && piece.kind == Piece.HALF_SPACE;
    }

    void set(Geometry shape) {
        composite = shape instanceof Composite parts ? parts : null;
        piece = shape instanceof Convex convex ? convex.piece : own;
        if (shape instanceof HalfSpaceGeometry space) {
            own.setHalfSpace(space.normal);
        }
    }

    /** Returns one of the composite's parts. It takes the place of the last. */
    Side enter(int which) {
        Side inner = child;
        if (inner == null) {
            inner = new Side(this);
            child = inner;
        }
        inner.part = parent == null ? which : part;
        inner.path = parent == null ? 0 : Long.rotateLeft((path + which + 1) * MIX, 29);
        inner.load(composite(), which, pose);
        return inner;
    }

    /** Becomes a part of a composite that is at a pose. */
    @SuppressWarnings("ReferenceEquality") // Storing a reference costs a barrier, so it is done only on a change.
    void load(Composite shape, int which, Rigid outer) {
        index = which;
        if (shape.kind == Composite.Kind.SHAPES) {
            set(shape.child(which));
            pose.set(shape.pose(which));
            pose.setProduct(outer, pose);
            return;
        }
        if (composite != null || piece != own) {
            composite = null;
            piece = own;
        }
        double[] c = corners;
        shape.corners(which, c);
        if (shape.kind == Composite.Kind.BOXES) {
            Triples.set(origin, 0, (c[0] + c[3]) / 2, (c[1] + c[4]) / 2, (c[2] + c[5]) / 2);
            own.setBox((c[3] - c[0]) / 2, (c[4] - c[1]) / 2, (c[5] - c[2]) / 2);
        } else {
            Triples.copy(c, 0, origin, 0);
            for (int at = 3; at < 3 * shape.kind.corners; at += 3) {
                Triples.set(own.vertices, at, c[at] - c[0], c[at + 1] - c[1], c[at + 2] - c[2]);
            }
            own.setCorners(shape.kind.corners);
        }
        Triples.copy(origin, 0, c, 0);
        outer.apply(c, 0);
        pose.set(outer);
        pose.setPosition(c[0], c[1], c[2]);
    }

    /** Writes a box round this, as min x, y, z and max x, y, z, were it at another pose, and grown by a margin. */
    void box(Rigid at, double margin, double[] into) {
        Composite shape = composite;
        if (shape == null ? piece.kind == Piece.HALF_SPACE : shape.unboundedParts().length > 0) {
            Arrays.fill(into, 0, 3, Double.NEGATIVE_INFINITY);
            Arrays.fill(into, 3, 6, Double.POSITIVE_INFINITY);
        } else if (shape != null) {
            Frame frame = shape.tree().frame();
            double unit = 1 / frame.scale();
            Triples.set(corners, 0, frame.x(), frame.y(), frame.z());
            double slack = 0x1p-20 * unit + ROUNDING * Rigid.length(frame.x(), frame.y(), frame.z());
            around(at, frame.halfX() * unit, frame.halfY() * unit, frame.halfZ() * unit, margin + slack, into);
        } else if (piece.kind == Piece.BOX) {
            Triples.fill(corners, 0, 0);
            around(at, piece.x, piece.y, piece.z, margin + piece.radius + ROUNDING * piece.extent, into);
        } else {
            double grown = margin + piece.radius + 4 * piece.roughness + ROUNDING * (piece.extent + at.offset());
            for (int axis = 0; axis < 3; axis++) {
                double x = axis == 0 ? 1 : 0;
                double y = axis == 1 ? 1 : 0;
                double z = axis == 2 ? 1 : 0;
                into[axis] = piece.lowest(at, x, y, z, corners) - grown;
                into[axis + 3] = grown - piece.lowest(at, -x, -y, -z, corners);
            }
        }
    }

    /** The box about the point in {@link #corners}. */
    private void around(Rigid m, double halfX, double halfY, double halfZ, double margin, double[] into) {
        m.apply(corners, 0);
        double grown = margin + ROUNDING * m.offset();
        double x = Rigid.dot(Math.abs(m.xx), Math.abs(m.xy), Math.abs(m.xz), halfX, halfY, halfZ) + grown;
        double y = Rigid.dot(Math.abs(m.yx), Math.abs(m.yy), Math.abs(m.yz), halfX, halfY, halfZ) + grown;
        double z = Rigid.dot(Math.abs(m.zx), Math.abs(m.zy), Math.abs(m.zz), halfX, halfY, halfZ) + grown;
        Triples.set(into, 0, corners[0] - x, corners[1] - y, corners[2] - z);
        Triples.set(into, 3, corners[0] + x, corners[1] + y, corners[2] + z);
    }

    /** A distance from a point that holds this, leaving out a piece's radius, which turning does not move. */
    double reachFrom(double x, double y, double z) {
        Composite shape = composite;
        double reach = piece.reach;
        piece.center(corners, 0);
        if (shape != null) {
            Frame frame = shape.tree().frame();
            Triples.set(corners, 0, frame.x(), frame.y(), frame.z());
            reach = shape.unboundedParts().length > 0 ? Double.POSITIVE_INFINITY : 1 / frame.scale();
        }
        pose.apply(corners, 0);
        return reach + Rigid.length(corners[0] - x, corners[1] - y, corners[2] - z);
    }

    /** More than the error of a search on any part of this composite. */
    double roughness() {
        Composite shape = composite();
        return (shape.kind == Composite.Kind.SHAPES ? 0x1p-20 : ROUNDING)
                / shape.tree().frame().scale();
    }

    /** Lets go of the shapes, here and below. */
    void release() {
        for (Side side = this; side != null; side = side.child) {
            side.composite = null;
            side.piece = side.own;
        }
    }
}
