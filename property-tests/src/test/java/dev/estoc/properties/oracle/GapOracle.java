package dev.estoc.properties.oracle;

import dev.estoc.math.Pose;
import dev.estoc.math.Vec3;
import dev.estoc.properties.Dice;
import dev.estoc.shape.Shape;

/** Two convex shapes at poses. Their signed distance is the largest gap along any unit normal. */
public record GapOracle(Shape a, Pose poseA, Shape b, Pose poseB) {
    /** The least n · x over the second shape, less the greatest over the first. */
    public double gap(Vec3 n) {
        return n.dot(poseB.position().sub(poseA.position()))
                - SupportOracle.height(b, poseB.inverseTransformVector(n.negate()))
                - SupportOracle.height(a, poseA.inverseTransformVector(n));
    }

    /** The largest gap that climbing finds, from a given normal and from the best of many others. */
    public double largestGap(Vec3 hint, Dice dice) {
        Vec3 best = Vec3.X;
        double most = gap(best);
        for (int trial = 0; trial < 100; trial++) {
            Vec3 normal = dice.vector().normalize();
            double gap = gap(normal);
            if (gap > most) {
                most = gap;
                best = normal;
            }
        }
        return Math.max(climb(hint, dice), climb(best, dice));
    }

    private double climb(Vec3 start, Dice dice) {
        Vec3 best = start;
        double most = gap(best);
        for (double step = 0.5; step > 1e-6; step *= 0.9) {
            Vec3 normal = best.add(dice.vector().scale(step)).normalize();
            double gap = gap(normal);
            if (gap > most) {
                most = gap;
                best = normal;
            }
        }
        return most;
    }
}
