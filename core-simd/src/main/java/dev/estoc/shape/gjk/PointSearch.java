package dev.estoc.shape.gjk;

import dev.estoc.internal.Scratch;
import dev.estoc.shape.convex.Core;
import dev.estoc.shape.convex.PointCore;
import dev.estoc.shape.geometry.Probe;

/** Projects points onto a core that has only support points. */
public final class PointSearch {
    private static final Piece POINT = new Piece(PointCore.INSTANCE, 0);

    /** Lent, since a user's support function may itself project points. */
    private static final Scratch<Gjk> SEARCHES = new Scratch<>(Gjk::new);

    private final Piece piece;

    public PointSearch(Core core) {
        piece = new Piece(core, 0);
    }

    /** As {@link Core#project}. The distance is the gap along the normal, so a ray that steps by it goes no way in. */
    public double project(Probe probe) {
        SEARCHES.use(gjk -> {
            Rigid pose = new Rigid();
            pose.setPosition(probe.x, probe.y, probe.z);
            double distance = gjk.measure(piece, POINT, pose, Double.POSITIVE_INFINITY, Gjk.EXACT, false);
            if (gjk.lacksNormal(piece, POINT, pose, distance)) {
                gjk.deepen(piece, POINT, pose);
            } else {
                gjk.locate();
            }
            probe.setNearest(gjk.point[0], gjk.point[1], gjk.point[2]);
            probe.setNormal(gjk.nx, gjk.ny, gjk.nz);
            probe.t = distance == 0 ? Math.min(gjk.gap, 0) : gjk.gap;
        });
        return probe.t;
    }
}
