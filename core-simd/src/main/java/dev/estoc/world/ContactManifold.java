package dev.estoc.world;

import dev.estoc.math.Vec3;
import java.util.List;

/**
 * Where two colliders touched in the last step that moved either, with one normal. A mesh or a compound can have several
 * with one other collider.
 *
 * @param colliderA the first collider
 * @param colliderB the second collider
 * @param partA the part of the first one's shape
 * @param partB the part of the second one's shape
 * @param normal the unit normal, from the first toward the second
 * @param points at least one
 * @param frictionImpulse what friction gave the second collider over the step, at the rate of its last substep
 */
public record ContactManifold(
        Collider colliderA,
        Collider colliderB,
        int partA,
        int partB,
        Vec3 normal,
        List<ContactPoint> points,
        Vec3 frictionImpulse) {
    /** Copies the list. */
    public ContactManifold {
        points = List.copyOf(points);
    }

    /** Returns the impulse along the normal of all the points together. */
    public double impulse() {
        return points.stream().mapToDouble(ContactPoint::impulse).sum();
    }
}
