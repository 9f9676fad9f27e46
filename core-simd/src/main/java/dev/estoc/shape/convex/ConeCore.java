package dev.estoc.shape.convex;

import dev.estoc.bvh.Frame;
import dev.estoc.shape.geometry.Features;
import dev.estoc.shape.geometry.Probe;

/** A cone along Y, with its apex at the top. */
public final class ConeCore extends RevolvedCore {
    public ConeCore(double halfHeight, double radius) {
        super(halfHeight, radius, 0);
    }

    /** Works where the cone is x² + z² ≤ w², for w from 0 at the apex to 1 at the base. */
    @Override
    public double enter(Probe p, double sign, double rounding) {
        if (rounding > 0) {
            return super.enter(p, sign, rounding);
        }
        double dx = sign * p.dx / radius;
        double dz = sign * p.dz / radius;
        double dw = -sign * p.dy / (2 * halfHeight);
        double scale = Frame.exactScale(Math.abs(dx) + Math.abs(dz) + Math.abs(dw));
        dx *= scale;
        dz *= scale;
        dw *= scale;
        double x = p.x / radius;
        double z = p.z / radius;
        double w = (halfHeight - p.y) / (2 * halfHeight);
        // A far origin moves to the line's point nearest the apex, where the quadratic loses no digits.
        boolean far = Math.abs(x) + Math.abs(z) + Math.abs(w) > 8;
        double shift = far ? -(x * dx + z * dz + w * dw) / (dx * dx + dz * dz + dw * dw) : 0;
        x = Math.fma(shift, dx, x);
        z = Math.fma(shift, dz, z);
        w = Math.fma(shift, dw, w);

        double slab = BoxCore.slab(w - 0.5, dw, 0.5);
        double side = side(x, z, w, dx, dz, dw);
        double in = Math.max(side, slab);
        if (!(in < MISS) || slab > -side(x, z, w, -dx, -dz, -dw) || side > -BoxCore.slab(w - 0.5, -dw, 0.5)) {
            return MISS;
        }
        double hitX = Math.fma(in, dx, x);
        double hitZ = Math.fma(in, dz, z);
        double out = Math.sqrt(hitX * hitX + hitZ * hitZ);
        if (slab >= side && dw < 0) {
            p.setNormal(0, -1, 0);
            p.feature = slab == side ? Features.edge(0) : Features.face(1);
        } else if (out == 0) {
            // Of the apex's normals, take one that faces the ray.
            double across = Math.sqrt(dx * dx + dz * dz);
            boolean falls = dw >= 0 || across == 0;
            p.setNormal(falls ? 0 : -sideOut * dx / across, falls ? 1 : sideUp, falls ? 0 : -sideOut * dz / across);
            p.feature = Features.vertex(0);
        } else {
            p.setNormal(sideOut * hitX / out, sideUp, sideOut * hitZ / out);
            p.feature = Features.face(0);
        }
        return (shift + in) * scale;
    }

    /**
     * The t at which a line enters the endless cone: minus infinity if it comes from inside. A line that meets only the
     * mirror image beyond the apex may give where it enters that.
     */
    private static double side(double x, double z, double w, double dx, double dz, double dw) {
        double a = dx * dx + dz * dz - dw * dw;
        double b = x * dx + z * dz - w * dw;
        double c = x * x + z * z - w * w;
        if (a < 0 && dw < 0) {
            return Double.NEGATIVE_INFINITY;
        }
        // This is b² - ac by Lagrange's identity, which stays accurate for a line through the apex.
        double u = x * dw - w * dx;
        double v = z * dw - w * dz;
        double twist = x * dz - z * dx;
        double discriminant = u * u + v * v - twist * twist;
        if (discriminant < 0 && a > 0 && c > 0) {
            return MISS;
        }
        double root = Math.sqrt(Math.max(discriminant, 0));
        if (b < 0) {
            return c / (root - b);
        }
        return a != 0 ? (-b - root) / a : b > 0 || c <= 0 ? Double.NEGATIVE_INFINITY : MISS;
    }
}
