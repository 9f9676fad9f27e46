package dev.estoc.planar.pair.engine;

import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.composite.Composite2;
import dev.estoc.planar.shape.composite.CompoundGeometry2;
import dev.estoc.planar.shape.composite.Edged;
import dev.estoc.planar.shape.geometry.Convex2;
import dev.estoc.planar.shape.geometry.Geometry2;
import dev.estoc.planar.shape.geometry.HalfPlane;
import dev.estoc.planar.shape.geometry.Polygon;

/**
 * Some of one shape of a pair: the whole, a branch of a tree, or a convex piece. It is placed in the pair's space, which
 * has the world's axes and the first shape's position for its origin.
 */
final class Node {
    enum Kind {
        /** A composite, not yet opened. */
        WHOLE,
        /** A node or a leaf of a composite's tree. */
        BRANCH,
        /** A convex shape. */
        CONVEX,
        /** A part of a polyline, height field, mesh or voxels. */
        PART,
        /** A segment of the skin of one of those. */
        EDGE,
        /** A half-plane. Its polygon is a point of its boundary, with its normal. */
        PLANE
    }

    /** What a node that is not in use holds, so that it keeps no shape alive. */
    private static final Geometry2 NOTHING = Convex2.polygon(0, 0);

    Mover mover;
    Kind kind = Kind.CONVEX;
    Geometry2 shape = NOTHING;

    /** The link of a branch, or the item of a part or an edge. */
    int index;

    /** The part of the pair's shape that this is in, or -1 above the parts. */
    int part;

    /** A hash of the items on the way down to here. */
    long path;

    /** The shape's pose. */
    double cos;

    double sin;
    double x;
    double y;

    /** In the shape's space: everything is within the radius of this box. */
    double centerX;

    double centerY;
    double halfX;
    double halfY;
    double radius;

    private final Polygon polygon = new Polygon();
    private boolean loaded;

    Node(Mover mover) {
        this.mover = mover;
    }

    void setRoot(Geometry2 shape, double cos, double sin) {
        this.cos = cos;
        this.sin = sin;
        part = -1;
        path = 0;
        setShape(shape);
    }

    void moveTo(double x, double y) {
        this.x = x;
        this.y = y;
        loaded = false;
    }

    void release() {
        shape = NOTHING;
    }

    /** Becomes the same as another, but for its box. */
    private void inherit(Node parent) {
        mover = parent.mover;
        shape = parent.shape;
        part = parent.part;
        path = parent.path;
        cos = parent.cos;
        sin = parent.sin;
        x = parent.x;
        y = parent.y;
        radius = 0;
        loaded = false;
    }

    /** Becomes a branch of the parent's tree, whose box is at {@code at}: the centre, then the half-extents. */
    void setBranch(Node parent, int link, double[] boxes, int at) {
        inherit(parent);
        kind = Kind.BRANCH;
        index = link;
        centerX = boxes[at];
        centerY = boxes[at + 1];
        halfX = boxes[at + 2];
        halfY = boxes[at + 3];
    }

    /** Becomes an item of the parent's parts, or of its skin. */
    void setItem(Node parent, int item, boolean ofSkin, double[] boxes, int at) {
        setBranch(parent, item, boxes, at);
        Composite2 composite = (Composite2) shape;
        part = part >= 0 ? part : ofSkin ? composite.partOf(item) : composite.number(item);
        path = Meeting.mix(path + item + 1);
        kind = ofSkin ? Kind.EDGE : Kind.PART;
        if (composite instanceof CompoundGeometry2 compound) {
            Pose2 pose = compound.pose(item);
            x = parent.placeX(pose.position().x(), pose.position().y());
            y = parent.placeY(pose.position().x(), pose.position().y());
            cos = parent.cos * pose.rotation().cos()
                    - parent.sin * pose.rotation().sin();
            sin = parent.sin * pose.rotation().cos()
                    + parent.cos * pose.rotation().sin();
            setShape(compound.shape(item));
        }
    }

    private void setShape(Geometry2 shape) {
        this.shape = shape;
        loaded = false;
        radius = 0;
        if (shape instanceof Convex2 convex) {
            kind = Kind.CONVEX;
            radius = convex.polygon.radius;
            setBox(convex.center, convex.half);
        } else if (shape instanceof Composite2 composite) {
            kind = Kind.WHOLE;
            setBox(composite.center, composite.half);
        } else {
            kind = Kind.PLANE;
            setBox(Vec2.ZERO, Vec2.ZERO);
        }
    }

    private void setBox(Vec2 center, Vec2 half) {
        centerX = center.x();
        centerY = center.y();
        halfX = half.x();
        halfY = half.y();
    }

    boolean isPlane() {
        return kind == Kind.PLANE;
    }

    /** The convex piece, in the pair's space. */
    Polygon polygon() {
        if (!loaded) {
            polygon.setPlaced(local(), cos, sin, x, y);
            loaded = true;
        }
        return polygon;
    }

    private Polygon local() {
        switch (kind) {
            case PART -> ((Edged) shape).load(index, polygon);
            case EDGE -> ((Edged) shape).edges().load(index, polygon);
            default -> {
                return shape instanceof HalfPlane half ? half.marker : ((Convex2) shape).polygon;
            }
        }
        return polygon;
    }

    /** The x in the pair's space of a point of the shape's. */
    double placeX(double localX, double localY) {
        return cos * localX - sin * localY + x;
    }

    double placeY(double localX, double localY) {
        return sin * localX + cos * localY + y;
    }

    /** The x in the shape's space of a point of the pair's. */
    double localX(double pairX, double pairY) {
        return cos * (pairX - x) + sin * (pairY - y);
    }

    double localY(double pairX, double pairY) {
        return cos * (pairY - y) - sin * (pairX - x);
    }
}
