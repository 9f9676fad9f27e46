package dev.estoc.planar.world;

import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.geometry.Flat;
import dev.estoc.world.ContactEditor;
import java.util.List;

/**
 * A manifold as a {@link ContactHook2} sees it. It is valid only during that call, and changes last for one step. The first
 * collider is always a hooked one. The two may still be a little apart, and closing.
 */
public final class ContactEditor2 {
    private final World2 world;
    final ContactEditor spatial;

    ContactEditor2(World2 world, ContactEditor spatial) {
        this.world = world;
        this.spatial = spatial;
    }

    /** Returns the first collider, which is hooked. */
    public Collider2 colliderA() {
        return world.handle(spatial.colliderA());
    }

    /** Returns the second collider. */
    public Collider2 colliderB() {
        return world.handle(spatial.colliderB());
    }

    /** Returns the part of the first collider's shape. */
    public int partA() {
        return spatial.partA();
    }

    /** Returns the part of the second collider's shape. */
    public int partB() {
        return spatial.partB();
    }

    /** Returns the unit normal, from the first collider toward the second. */
    public Vec2 normal() {
        return Flat.drop(spatial.normal());
    }

    /** Returns the points, with their impulses of the step before. */
    public List<ContactPoint2> points() {
        return spatial.points().stream().map(ContactPoint2::of).toList();
    }

    /** Returns the coefficient of friction. */
    public double friction() {
        return spatial.friction();
    }

    /** Sets the coefficient of friction. */
    public void setFriction(double friction) {
        spatial.setFriction(friction);
    }

    /** Returns the share of an impact's speed that comes back. */
    public double restitution() {
        return spatial.restitution();
    }

    /** Sets the share of an impact's speed that comes back, from 0 to 1. */
    public void setRestitution(double restitution) {
        spatial.setRestitution(restitution);
    }

    /** Returns the greatest torque against rolling over the normal force. */
    public double rollingResistance() {
        return spatial.rollingResistance();
    }

    /** Sets the greatest torque against rolling over the normal force. */
    public void setRollingResistance(double rollingResistance) {
        spatial.setRollingResistance(rollingResistance);
    }

    /** Has friction carry the second collider along the first at a velocity, as a conveyor belt does. */
    public void setSurfaceVelocity(Vec2 velocity) {
        spatial.setSurfaceVelocity(Flat.lift(velocity));
    }

    /** Lets the two colliders pass through each other in this step, at all their manifolds. */
    public void ignore() {
        spatial.ignore();
    }

    /** Returns whether the hook ignored these two colliders when it last saw them, and they have not parted since. */
    public boolean wasIgnored() {
        return spatial.wasIgnored();
    }
}
