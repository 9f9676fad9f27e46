package dev.estoc.shape.convex;

import dev.estoc.shape.geometry.Features;
import dev.estoc.shape.geometry.Probe;

/** A cylinder along Y. */
public final class CylinderCore extends RevolvedCore {
    public CylinderCore(double halfHeight, double radius) {
        super(halfHeight, radius, radius);
    }

    @Override
    public double enter(Probe p, double sign, double rounding) {
        if (rounding > 0) {
            return super.enter(p, sign, rounding);
        }
        double dy = sign * p.dy;
        double back = Rounds.enter(p.x, 0, p.z, -sign * p.dx, 0, -sign * p.dz, radius, p);
        double side = back == MISS ? MISS : Rounds.enter(p.x, 0, p.z, sign * p.dx, 0, sign * p.dz, radius, p);
        double cap = BoxCore.slab(p.y, dy, halfHeight);
        double in = Math.max(side, cap);
        if (cap > -back || side > -BoxCore.slab(p.y, -dy, halfHeight)) {
            return MISS;
        }
        p.feature = Features.face(0);
        if (cap >= side) {
            p.setNormal(0, -Math.signum(dy), 0);
            p.feature = cap == side ? Features.edge(dy > 0 ? 0 : 1) : Features.face(dy > 0 ? 1 : 2);
        }
        return in;
    }
}
