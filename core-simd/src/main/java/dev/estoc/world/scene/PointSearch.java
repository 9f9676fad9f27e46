package dev.estoc.world.scene;

import dev.estoc.query.batch.Placement;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.shape.geometry.PointBlock;
import dev.estoc.shape.geometry.PointBlock.Inside;
import dev.estoc.shape.geometry.Probe;
import dev.estoc.shape.gjk.Rigid;
import dev.estoc.world.state.Box;
import dev.estoc.world.state.ColliderState;
import org.jspecify.annotations.Nullable;

/** Points against a world, one at a time. */
final class PointSearch {
    /** What {@link #project} found: the distance, the part, the feature, and the closest point and its weights. */
    double distance;

    int part;
    int feature;
    final double[] closest = new double[3];
    final double[] weights = new double[3];

    private final Search search;
    private final Probe local = new Probe();
    private final Box spot = new Box();

    PointSearch(Search search) {
        this.search = search;
    }

    /** Gives a probe a point of the world, in a pose's own space. */
    static void enter(Rigid pose, double x, double y, double z, Probe probe) {
        double dx = x - pose.x;
        double dy = y - pose.y;
        double dz = z - pose.z;
        probe.setOrigin(pose.backX(dx, dy, dz), pose.backY(dx, dy, dz), pose.backZ(dx, dy, dz));
    }

    /** Lists the colliders that may hold a point, as {@link Search#near} does. */
    int near(double x, double y, double z) {
        spot.set(x, y, z, x, y, z);
        return search.near(spot);
    }

    /** Whether a collider holds the point that was last given. */
    boolean holds(ColliderState collider) {
        enter(collider.pose, spot.minX, spot.minY, spot.minZ, local);
        return collider.geometry.contains(local);
    }

    /** Whether the point that was just projected is in or on the collider that it found. */
    boolean isInside(ColliderState collider) {
        return distance == 0 || (!search.isSolid(collider.geometry) && holds(collider));
    }

    /** Returns the nearest collider within a distance. */
    @Nullable
    ColliderState project(double x, double y, double z, double maxDistance) {
        spot.set(x, y, z, x, y, z);
        search.walk.start(search.state().broadPhase, spot);
        distance = maxDistance;
        ColliderState best = null;
        for (ColliderState collider; (collider = search.next(distance)) != null; ) {
            Geometry geometry = collider.geometry;
            enter(collider.pose, x, y, z, local);
            try (PointBlock block = geometry.kernels().borrowPoint()) {
                Triples.set(block.points, 0, local.x, local.y, local.z);
                Inside rule = search.isSolid(geometry) ? Inside.SOLID : Inside.HOLLOW;
                block.project(geometry, Placement.IDENTITY, 1, distance, rule, true, _ -> {});
                if (block.parts[0] >= 0 && Search.beats(block.distances[0], collider, distance, best)) {
                    best = collider;
                    distance = block.distances[0];
                    part = block.parts[0];
                    feature = block.features[0];
                    Triples.copy(block.closest, 0, closest, 0);
                    Triples.copy(block.barycentrics, 0, weights, 0);
                }
            }
        }
        if (best != null && distance > 0) {
            best.pose.apply(closest, 0);
            // Adding zero turns -0 into 0.
            Triples.set(closest, 0, closest[0] + 0.0, closest[1] + 0.0, closest[2] + 0.0);
        } else {
            Triples.set(closest, 0, x, y, z);
        }
        return best;
    }
}
