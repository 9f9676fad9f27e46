package dev.estoc.control.engine;

import dev.estoc.pair.convex.ConvexPair;
import dev.estoc.pair.convex.Touch;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.composite.Composite;
import dev.estoc.shape.composite.PartWalk;
import dev.estoc.shape.convex.Convex;
import dev.estoc.shape.convex.PointCore;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.shape.geometry.HalfSpaceGeometry;
import dev.estoc.shape.gjk.Piece;
import dev.estoc.shape.gjk.Rigid;
import dev.estoc.world.state.ColliderState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The surroundings of a character in space. */
final class Surroundings3 extends Surroundings {
    private final Piece dot = new Piece(PointCore.INSTANCE, 0);
    private final ConvexPair pair = new ConvexPair();
    private final Touch touch = new Touch();
    private final PartWalk walk = new PartWalk();
    private final Rigid placed = new Rigid();
    private final List<Rigid> childPoses = new ArrayList<>();
    private final double[] numbers = new double[9];
    private final Arrow side = new Arrow();
    private final Arrow other = new Arrow();
    private Piece character = dot;

    private final class Solid extends Obstacle {
        final Rigid pose = new Rigid();
        final Piece own = new Piece();
        Piece piece = own;

        /** The normal of a triangle, and otherwise zero. */
        final Arrow face = new Arrow();

        @Override
        void measure(Arrow at, boolean pointAlone, Gap into) {
            if (pointAlone || face.dot(face) == 0 || !measureFace(at, into)) {
                search(pointAlone ? dot : character, at, into);
            }
        }

        /** Sets the gap along the triangle's normal, on the side of the character's middle. */
        void bound(Arrow at, Gap into) {
            side.set(at.x - pose.x, at.y - pose.y, at.z - pose.z);
            double height = face.dot(side) + (face.dot(low) + face.dot(high)) / 2;
            Arrow n = into.normal.set(face).scale(height < 0 ? -1 : 1);
            placed.setPosition(side.x, side.y, side.z);
            into.distance = character.lowest(placed, n.x, n.y, n.z, numbers) - character.radius;
        }

        /**
         * Returns whether the character's lowest point is over the triangle, which makes that gap the answer. A character
         * that has sunk into a mesh then leaves by the face, though the way past an inner edge may be shorter.
         */
        private boolean measureFace(Arrow at, Gap into) {
            bound(at, into);
            Arrow foot = into.point.set(numbers[0], numbers[1], numbers[2]).flatten(face);
            double[] v = own.vertices;
            for (int from = 6, to = 0; to < 9; from = to, to += 3) {
                side.set(v[to] - v[from], v[to + 1] - v[from + 1], v[to + 2] - v[from + 2]);
                other.set(foot.x - v[from], foot.y - v[from + 1], foot.z - v[from + 2]);
                if (side.cross(side, other).dot(face) < 0) {
                    return false;
                }
            }
            foot.set(foot.x + pose.x, foot.y + pose.y, foot.z + pose.z);
            return true;
        }

        private void search(Piece mover, Arrow at, Gap into) {
            placed.setPosition(at.x, at.y, at.z);
            boolean swapped = ConvexPair.swaps(piece, mover);
            Piece a = swapped ? mover : piece;
            Piece b = swapped ? piece : mover;
            pair.place(a, swapped ? placed : pose, b, swapped ? pose : placed);
            pair.measure(a, b, Double.POSITIVE_INFINITY, true);
            pair.describe(a, b, touch);
            if (swapped) {
                touch.mirror();
            }
            into.distance = touch.distance;
            into.normal.set(touch.nx, touch.ny, touch.nz);
            into.point.set(touch.x1, touch.y1, touch.z1);
        }

        @Override
        void release() {
            super.release();
            piece = own;
        }
    }

    @Override
    void setShape(Geometry shape) {
        character = ((Convex) shape).piece;
        placed.set(start);
    }

    @Override
    double reach(double x, double y, double z) {
        placed.setPosition(0, 0, 0);
        return character.radius - character.lowest(placed, -x, -y, -z, numbers);
    }

    @Override
    Obstacle newObstacle() {
        return new Solid();
    }

    @Override
    void add(ColliderState collider, Rigid at) {
        add(collider, collider.geometry, at, 0, 0);
    }

    private void add(ColliderState collider, Geometry shape, Rigid at, int part, int depth) {
        if (!(shape instanceof Composite composite)) {
            Solid solid = nextSolid(collider, part, at);
            if (shape instanceof HalfSpaceGeometry space) {
                solid.own.setHalfSpace(space.normal);
            } else {
                solid.piece = ((Convex) shape).piece;
            }
            return;
        }
        int first = partCount;
        boxFrom(at, numbers);
        walk.startOverlap(composite, numbers);
        for (int found = walk.next(composite); found >= 0; found = walk.next(composite)) {
            push(found);
        }
        Arrays.sort(parts, first, partCount);
        if (depth == childPoses.size()) {
            childPoses.add(new Rigid());
        }
        for (int index = first; index < partCount; index++) {
            int inner = parts[index];
            if (composite.kind == Composite.Kind.SHAPES) {
                Rigid child = childPoses.get(depth);
                child.set(composite.pose(inner));
                child.setProduct(at, child);
                add(collider, composite.child(inner), child, depth == 0 ? inner : part, depth + 1);
            } else {
                load(nextSolid(collider, depth == 0 ? inner : part, at), composite, inner);
            }
        }
        partCount = first;
    }

    private Solid nextSolid(ColliderState collider, int part, Rigid at) {
        Solid solid = (Solid) next(collider, part);
        solid.pose.set(at);
        solid.face.clear();
        return solid;
    }

    /** A triangle or a segment is given the world's axes, and its first corner for an origin. */
    private void load(Solid solid, Composite composite, int part) {
        double[] c = numbers;
        Rigid pose = solid.pose;
        composite.corners(part, c);
        if (composite.kind == Composite.Kind.BOXES) {
            solid.own.setBox((c[3] - c[0]) / 2, (c[4] - c[1]) / 2, (c[5] - c[2]) / 2);
            side.set(c[0] + c[3], c[1] + c[4], c[2] + c[5]).turn(pose);
            pose.shift(0.5, side.x, side.y, side.z);
            return;
        }
        double[] v = solid.own.vertices;
        for (int at = 3; at < 3 * composite.kind.corners; at += 3) {
            side.set(c[at] - c[0], c[at + 1] - c[1], c[at + 2] - c[2]).turn(pose);
            Triples.set(v, at, side.x, side.y, side.z);
        }
        solid.own.setCorners(composite.kind.corners);
        pose.apply(c, 0);
        pose.clearRotation();
        pose.setPosition(c[0], c[1], c[2]);
        if (composite.kind == Composite.Kind.TRIANGLES) {
            double size = solid.own.extent * solid.own.extent;
            solid.face.cross(other.set(v[3], v[4], v[5]), side).scale(size > 0 ? 1 / size : 0);
            if (solid.face.normalize()) {
                solid.bound(solid.seenFrom, solid);
            }
        }
    }

    @Override
    void end() {
        super.end();
        character = dot;
    }
}
