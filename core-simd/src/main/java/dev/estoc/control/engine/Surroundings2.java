package dev.estoc.control.engine;

import dev.estoc.bvh.Tree;
import dev.estoc.internal.Simd;
import dev.estoc.planar.math.Rot2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.composite.Composite2;
import dev.estoc.planar.shape.composite.CompoundGeometry2;
import dev.estoc.planar.shape.composite.Edged;
import dev.estoc.planar.shape.composite.ItemTree;
import dev.estoc.planar.shape.geometry.Convex2;
import dev.estoc.planar.shape.geometry.Difference;
import dev.estoc.planar.shape.geometry.HalfPlane;
import dev.estoc.planar.shape.geometry.Polygon;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.shape.geometry.Probe;
import dev.estoc.shape.gjk.Rigid;
import dev.estoc.world.state.ColliderState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The surroundings of a character in the plane. */
final class Surroundings2 extends Surroundings {
    private final Polygon character = new Polygon();
    private final Difference difference = new Difference();
    private final Probe probe = new Probe();
    private final List<Rigid> childPoses = new ArrayList<>();
    private final double[] box = new double[6];
    private final double[] lanes = new double[4 * Simd.LANES];

    private final class Area extends Obstacle {
        /** For a half-plane: a point of its boundary, with its normal. */
        final Polygon polygon = new Polygon();

        boolean halfPlane;

        @Override
        void measure(Arrow at, boolean pointAlone, Gap into) {
            if (halfPlane) {
                measureFromPlane(at, pointAlone, into);
            } else if (pointAlone) {
                into.distance = polygon.project(at.x, at.y, probe) - polygon.radius;
                describe(probe.px, probe.py, into);
            } else {
                difference.set(polygon, character);
                Polygon both = difference.polygon;
                into.distance = both.project(at.x, at.y, probe) - both.radius;
                int from = 2 * difference.source(probe.feature / 4, 0);
                int to = 2 * difference.source(both.next(probe.feature / 4), 0);
                double[] xy = polygon.xy;
                double share = probe.weights[1];
                describe(
                        xy[from] + share * (xy[to] - xy[from]),
                        xy[from + 1] + share * (xy[to + 1] - xy[from + 1]),
                        into);
            }
        }

        private void describe(double coreX, double coreY, Gap into) {
            into.normal.set(probe.nx, probe.ny, 0);
            into.point.set(coreX, coreY, 0).add(polygon.radius, into.normal);
        }

        private void measureFromPlane(Arrow at, boolean pointAlone, Gap into) {
            Arrow n = into.normal.set(polygon.normals[0], polygon.normals[1], 0);
            into.point.set(at);
            if (!pointAlone) {
                int lowest = 2 * character.support(-n.x, -n.y);
                into.point.set(at.x + character.xy[lowest], at.y + character.xy[lowest + 1], 0);
                into.point.add(-character.radius, n);
            }
            into.distance = n.dot(into.point) - polygon.along(0, n.x, n.y);
            into.point.add(-into.distance, n);
        }
    }

    @Override
    void setShape(Geometry shape) {
        character.setPlaced(((Convex2) shape).polygon, start.xx, start.yx, 0, 0);
    }

    @Override
    double reach(double x, double y, double z) {
        return z != 0 ? 0 : character.along(character.support(x, y), x, y) + character.radius;
    }

    @Override
    Obstacle newObstacle() {
        return new Area();
    }

    @Override
    void add(ColliderState collider, Rigid at) {
        add(collider, collider.geometry, at, 0, 0);
    }

    private void add(ColliderState collider, Geometry shape, Rigid at, int part, int depth) {
        if (!(shape instanceof Composite2 composite)) {
            Area area = (Area) next(collider, part);
            place(area, shape instanceof HalfPlane plane ? plane.marker : ((Convex2) shape).polygon, at);
            area.halfPlane = shape instanceof HalfPlane;
            return;
        }
        int first = partCount;
        boxFrom(at, box);
        ItemTree tree = composite.parts();
        for (int item : tree.unbounded) {
            push(item);
        }
        find(tree, Tree.ROOT);
        Arrays.sort(parts, first, partCount);
        if (depth == childPoses.size()) {
            childPoses.add(new Rigid());
        }
        for (int index = first; index < partCount; index++) {
            int item = parts[index];
            int number = depth == 0 ? composite.number(item) : part;
            if (composite instanceof CompoundGeometry2 compound) {
                Rigid child = childPoses.get(depth);
                Rot2 turn = compound.pose(item).rotation();
                Vec2 offset = compound.pose(item).position();
                child.setRows(turn.cos(), -turn.sin(), 0, turn.sin(), turn.cos(), 0, 0, 0, 1);
                child.setPosition(offset.x(), offset.y(), 0);
                child.setProduct(at, child);
                add(collider, compound.shape(item), child, number, depth + 1);
            } else {
                Area area = (Area) next(collider, number);
                ((Edged) composite).load(item, area.polygon);
                place(area, area.polygon, at);
            }
        }
        partCount = first;
    }

    private static void place(Area area, Polygon local, Rigid at) {
        area.polygon.setPlaced(local, at.xx, at.yx, at.x, at.y);
        area.halfPlane = false;
    }

    /** Pushes the items under a link whose boxes meet the box. */
    private void find(ItemTree tree, int link) {
        for (int lane = 0, child; lane < Simd.LANES && (child = tree.child(link, lane, lanes)) >= 0; lane++) {
            if (meets(4 * lane, 0) && meets(4 * lane, 1)) {
                if ((link & Tree.IS_LEAF) != 0) {
                    push(child);
                } else {
                    find(tree, child);
                }
            }
        }
    }

    private boolean meets(int at, int axis) {
        return lanes[at + axis] - lanes[at + 2 + axis] <= box[3 + axis]
                && lanes[at + axis] + lanes[at + 2 + axis] >= box[axis];
    }
}
