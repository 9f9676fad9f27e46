package dev.estoc.world.narrow;

import dev.estoc.math.Vec3;
import dev.estoc.pair.convex.Clipper;
import dev.estoc.pair.convex.ContactPatch;
import dev.estoc.pair.convex.ConvexPair;
import dev.estoc.pair.convex.PatchScreen;
import dev.estoc.pair.engine.PairEngine;
import dev.estoc.shape.HalfSpace;
import dev.estoc.shape.composite.Composite;
import dev.estoc.shape.convex.Convex;
import dev.estoc.shape.convex.SupportCore;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.shape.gjk.Piece;
import dev.estoc.world.state.ColliderState;
import dev.estoc.world.state.PairState;

/** Finds contact points in 3D. Two convex shapes, and one on gentle ground, have ways that are quicker than a pair query. */
final class SpatialFinder implements Finder {
    /** Under the last normal, an overlap of more than this share of the size is checked by a full search. */
    private static final double SHALLOW = 0.05;

    /** The cosine within which the triangles under a shape with flat sides share a manifold: 5 degrees. */
    private static final double ONE_SLOPE = 0.996;

    private static final Geometry LEVEL = Geometry.of(new HalfSpace(Vec3.Y));

    private final Found found;
    private final Ghosts ghosts;
    private final Terrain terrain;
    private final PatchScreen screen;
    private final PairEngine engine = new PairEngine();
    private final ConvexPair convex = new ConvexPair();
    private final Clipper clipper = new Clipper(convex);
    private final ContactPatch patch = new ContactPatch();

    SpatialFinder(Found found) {
        this.found = found;
        ghosts = new Ghosts(found);
        terrain = new Terrain(found);
        screen = new PatchScreen(ghosts);
        engine.setScreen(ghosts);
    }

    @Override
    public boolean intersects(ColliderState a, ColliderState b) {
        engine.poseA.set(a.pose);
        engine.poseB.set(b.pose);
        engine.setSolid(!(a.sensor ? a : b).geometry.isSolidByDefault());
        return engine.intersects(a.geometry, b.geometry);
    }

    @Override
    public void find(PairState pair) {
        ColliderState a = pair.a;
        ColliderState b = pair.b;
        if (Dome.isUnder(a, b)) {
            Dome.place(a, b, engine.poseA);
            engine.poseB.set(b.pose);
            findParts(pair, LEVEL, b.geometry);
        } else if (Dome.isUnder(b, a)) {
            engine.poseA.set(a.pose);
            Dome.place(b, a, engine.poseB);
            findParts(pair, a.geometry, LEVEL);
        } else if (a.geometry instanceof Convex first && b.geometry instanceof Convex second) {
            findConvex(pair, first.piece, second.piece);
        } else if (!findOnTerrain(a, b, true) && !findOnTerrain(b, a, false)) {
            engine.poseA.set(a.pose);
            engine.poseB.set(b.pose);
            findParts(pair, a.geometry, b.geometry);
        }
    }

    private void findConvex(PairState pair, Piece first, Piece second) {
        // The larger shape goes first, since the normal is likely to turn with it.
        boolean swapped = ConvexPair.swaps(first, second) || (!second.isPoint() && second.reach > first.reach);
        Piece a = swapped ? second : first;
        Piece b = swapped ? first : second;
        ConvexPair both = convex;
        both.place(a, (swapped ? pair.b : pair.a).pose, b, (swapped ? pair.a : pair.b).pose);
        both.setNormal(pair.axisX, pair.axisY, pair.axisZ);
        double distance = both.follow(a, b, found.margin, Math.min(SHALLOW * pair.size, found.speculative));
        pair.axisX = (float) both.nx;
        pair.axisY = (float) both.ny;
        pair.axisZ = (float) both.nz;
        if (!(distance <= found.margin)) {
            found.clearance = distance;
            return;
        }
        clipper.clip(a, b, found.margin, false, patch);
        if (swapped) {
            patch.mirror();
        }
        if (distance > found.touching || Ghosts.hasSeams(pair.a) || Ghosts.hasSeams(pair.b)) {
            ghosts.start(pair, 0, 0, 0);
            screen.apply(first, pair.a.pose, second, pair.b.pose, patch);
            ghosts.finish();
        }
        add(patch);
    }

    private boolean findOnTerrain(ColliderState ground, ColliderState mover, boolean groundIsFirst) {
        if (ground.geometry instanceof Composite mesh
                && mesh.kind == Composite.Kind.TRIANGLES
                && mover.geometry instanceof Convex shape
                && !(shape.core instanceof SupportCore)
                && mover.body.isDynamic()
                && mover.radius < ground.radius) {
            // A round shape's points are right only for their own normals.
            found.alike = shape.radius > 0 || shape.piece.roughness > 0 ? Found.ALIKE : ONE_SLOPE;
            if (terrain.find(ground, mesh, mover, shape.piece, groundIsFirst)) {
                return true;
            }
            found.clear();
        }
        return false;
    }

    /** The engine has the poses. */
    private void findParts(PairState pair, Geometry first, Geometry second) {
        ghosts.start(pair, engine.poseA.x, engine.poseA.y, engine.poseA.z);
        int count = engine.manifolds(first, second, found.margin);
        ghosts.finish();
        for (int at = 0; at < count; at++) {
            add(engine.manifold(at));
        }
    }

    private void add(ContactPatch one) {
        found.open(one.nx, one.ny, one.nz, one.part1, one.part2);
        long parts = one.key + Long.rotateLeft(one.part1, 13) * 31 + Long.rotateLeft(one.part2, 41);
        for (int point = 0; point < one.count; point++) {
            double distance = one.distances[point];
            found.add(
                    one.points[3 * point] + 0.5 * distance * one.nx,
                    one.points[3 * point + 1] + 0.5 * distance * one.ny,
                    one.points[3 * point + 2] + 0.5 * distance * one.nz,
                    distance,
                    one.ids[point] + parts);
        }
    }
}
