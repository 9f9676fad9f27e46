package dev.estoc.world;

import dev.estoc.math.Vec3;
import dev.estoc.world.handle.Ranges;
import dev.estoc.world.state.ManifoldState;
import dev.estoc.world.state.PairState;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A manifold as a {@link ContactHook} sees it. It is valid only during that call, and changes last for one step. The first
 * collider is always a hooked one. The two may still be a little apart, and closing.
 */
public final class ContactEditor {
    /** The solver holds these numbers as floats. */
    private static final double MOST = 1e30;

    private final World world;
    private final ContactHook hook;
    private @Nullable ManifoldState manifold;
    private boolean swapped;
    private boolean wasIgnored;
    private @Nullable Throwable failure;

    ContactEditor(World world, ContactHook hook) {
        this.world = world;
        this.hook = hook;
    }

    /** Returns the first collider, which is hooked. */
    public Collider colliderA() {
        return world.handle(swapped ? current().pair.b : current().pair.a);
    }

    /** Returns the second collider. */
    public Collider colliderB() {
        return world.handle(swapped ? current().pair.a : current().pair.b);
    }

    /** Returns the part of the first collider's shape. */
    public int partA() {
        return swapped ? current().partB : current().partA;
    }

    /** Returns the part of the second collider's shape. */
    public int partB() {
        return swapped ? current().partA : current().partB;
    }

    /** Returns the unit normal, from the first collider toward the second. */
    public Vec3 normal() {
        return oriented(new Vec3(current().nx, current().ny, current().nz));
    }

    /** Returns the points, with their impulses of the step before. */
    public List<ContactPoint> points() {
        return IntStream.range(0, current().count)
                .mapToObj(at -> Contacts.point(current(), at))
                .toList();
    }

    /** Returns the coefficient of friction. */
    public double friction() {
        return current().friction;
    }

    /** Sets the coefficient of friction. */
    public void setFriction(double friction) {
        current().friction = (float) Ranges.within("friction", friction, 0, MOST);
    }

    /** Returns the share of an impact's speed that comes back. */
    public double restitution() {
        return current().restitution;
    }

    /** Sets the share of an impact's speed that comes back, from 0 to 1. */
    public void setRestitution(double restitution) {
        current().restitution = (float) Ranges.within("restitution", restitution, 0, 1);
    }

    /** Returns the greatest torque against rolling over the normal force. */
    public double rollingResistance() {
        return current().rollingResistance;
    }

    /** Sets the greatest torque against rolling over the normal force. */
    public void setRollingResistance(double rollingResistance) {
        current().rollingResistance = (float) Ranges.within("rollingResistance", rollingResistance, 0, MOST);
    }

    /** Has friction carry the second collider along the first at a velocity, as a conveyor belt does. */
    public void setSurfaceVelocity(Vec3 velocity) {
        Ranges.within("velocity's length", velocity.length(), 0, MOST);
        Vec3 slide = oriented(velocity);
        current().slideX = (float) slide.x();
        current().slideY = (float) slide.y();
        current().slideZ = (float) slide.z();
    }

    /** Lets the two colliders pass through each other in this step, at all their manifolds. */
    public void ignore() {
        current().pair.ignored = true;
    }

    /** Returns whether the hook ignored these two colliders when it last saw them, and they have not parted since. */
    public boolean wasIgnored() {
        current();
        return wasIgnored;
    }

    void show(PairState pair) {
        swapped = !pair.a.hooked;
        wasIgnored = pair.ignored;
        pair.ignored = false;
        try {
            for (manifold = pair.manifolds; manifold != null && failure == null; manifold = manifold.next) {
                hook.modify(this);
            }
        } catch (Throwable thrown) {
            // Unwinding now would leave the world in the middle of a step.
            failure = thrown;
        } finally {
            manifold = null;
        }
    }

    /** Lets the hook run again, if it threw in an earlier call that stepped. */
    void arm() {
        failure = null;
    }

    void raiseFailure() {
        switch (failure) {
            case null -> {}
            case RuntimeException unchecked -> throw unchecked;
            case Error error -> throw error;
            default -> throw new IllegalStateException("the contact hook failed", failure);
        }
    }

    private Vec3 oriented(Vec3 vector) {
        return swapped ? vector.negate() : vector;
    }

    private ManifoldState current() {
        if (manifold == null) {
            throw new IllegalStateException("a contact can be used only inside the hook that was given it");
        }
        return manifold;
    }
}
