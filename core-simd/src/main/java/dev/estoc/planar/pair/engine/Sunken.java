package dev.estoc.planar.pair.engine;

import dev.estoc.planar.shape.composite.CompoundGeometry2;
import dev.estoc.planar.shape.composite.Region;
import dev.estoc.planar.shape.geometry.Geometry2;
import dev.estoc.planar.shape.geometry.Polygon;
import dev.estoc.shape.geometry.Features;
import dev.estoc.shape.geometry.Probe;
import org.jspecify.annotations.Nullable;

/**
 * Gives each convex piece whose middle has sunk into a mesh or voxels, behind their skin, a manifold that pushes it out by
 * the shortest way.
 */
final class Sunken extends Search {
    private final Patches patches;
    private final Probe probe = new Probe();
    private final double[] noBox = new double[4];
    private @Nullable Node edge;

    Sunken(Patches patches) {
        this.patches = patches;
    }

    static boolean mayHold(Geometry2 shape) {
        return shape instanceof Region || (shape instanceof CompoundGeometry2 compound && compound.hasRegion);
    }

    @Override
    double limit() {
        return 0;
    }

    @Override
    boolean isPiece(Node node) {
        return !(node.shape instanceof CompoundGeometry2);
    }

    @Override
    void meet(Node a, Node b) {
        if (a.shape instanceof Region && b.kind == Node.Kind.CONVEX) {
            pushOut(a, b, true);
        } else if (b.shape instanceof Region && a.kind == Node.Kind.CONVEX) {
            pushOut(b, a, false);
        }
    }

    private void pushOut(Node solid, Node convex, boolean solidIsFirst) {
        Region region = (Region) solid.shape;
        double x = convex.placeX(convex.centerX, convex.centerY);
        double y = convex.placeY(convex.centerX, convex.centerY);
        probe.setOrigin(solid.localX(x, y), solid.localY(x, y), 0);
        int nearest = region.contains(probe) ? region.nearestItem(probe.x, probe.y) : -1;
        if (nearest < 0) {
            return;
        }
        Node side = edge == null ? new Node(solid.mover) : edge;
        edge = side;
        side.setItem(solid, nearest, true, noBox, 0);
        Patch2 patch = patches.spare();
        patch.setPieces(solidIsFirst ? side : convex, solidIsFirst ? convex : side);
        if (isNew(patch)) {
            Polygon segment = side.polygon();
            boolean atCorner = segment.project(x, y, probe) > 0 && probe.feature == Features.vertex(probe.feature / 4);
            double outX = atCorner ? -probe.nx : segment.normals[0];
            double outY = atCorner ? -probe.ny : segment.normals[1];
            describe(convex.polygon(), outX, outY, solidIsFirst, patch);
            patches.count++;
        }
        side.release();
    }

    private boolean isNew(Patch2 patch) {
        for (int i = 0; i < patches.count; i++) {
            if (patches.found[i].compare(patch) == 0) {
                return false;
            }
        }
        return true;
    }

    /** The convex piece's deepest point against the way out, which passes through the probe's nearest point. */
    private void describe(Polygon convex, double outX, double outY, boolean solidIsFirst, Patch2 patch) {
        int deepest = convex.support(-outX, -outY);
        double x = convex.xy[2 * deepest] - convex.radius * outX;
        double y = convex.xy[2 * deepest + 1] - convex.radius * outY;
        double distance = (x - probe.px) * outX + (y - probe.py) * outY;
        patch.nx = solidIsFirst ? outX : -outX;
        patch.ny = solidIsFirst ? outY : -outY;
        patch.count = 0;
        if (solidIsFirst) {
            patch.add(distance, x - distance * outX, y - distance * outY, x, y, 0, deepest, 0);
        } else {
            patch.add(distance, x, y, x - distance * outX, y - distance * outY, deepest, 0, 0);
        }
    }
}
