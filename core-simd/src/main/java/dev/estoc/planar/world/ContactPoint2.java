package dev.estoc.planar.world;

import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.geometry.Flat;
import dev.estoc.world.ContactPoint;

/**
 * One point of a contact.
 *
 * @param point midway between the two surfaces, in world space
 * @param distance the gap along the normal at the start of the last step, negative for an overlap
 * @param impulse what the point gave the second collider along the normal over the last step: its force times dt
 */
public record ContactPoint2(Vec2 point, double distance, double impulse) {
    static ContactPoint2 of(ContactPoint point) {
        return new ContactPoint2(Flat.drop(point.point()), point.distance(), point.impulse());
    }
}
