package dev.estoc.control.engine;

import dev.estoc.shape.geometry.Probe;
import dev.estoc.shape.gjk.Rigid;
import dev.estoc.world.engine.Sleep;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.ColliderState;
import dev.estoc.world.state.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What characters do to dynamic bodies. It is noted while the world is only read, and applied afterwards in order. */
final class Pushes {
    /** The cosine, of about 8°, within which a point of a collider faces the same way as a contact. */
    private static final double FACING = 0.99;

    private static final class Push {
        final Lever lever = new Lever();

        @Nullable
        BodyState body;

        /** The speed to bring the point up to, or NaN for the character's weight. */
        double speed;
    }

    private final List<Push> pushes = new ArrayList<>();
    private final Probe probe = new Probe();
    private final Arrow origin = new Arrow();
    private final Arrow point = new Arrow();
    private final Arrow other = new Arrow();
    private final Arrow along = new Arrow();
    private int count;

    void note(Outing outing, Walker walker) {
        if (outing.dt() == 0) {
            return;
        }
        origin.set(walker.start.x, walker.start.y, walker.start.z);
        for (int at = 0; at < walker.contacts.count && outing.gait().pushForce() > 0; at++) {
            Gap contact = walker.contacts.get(at);
            if (contact.collider().body.isDynamic() && !walker.isFloor(contact.normal)) {
                along.set(contact.normal).scale(-1);
                locate(walker, contact);
                // Its fall is not a push, or what it leans on would be driven into the floor.
                if (along.dot(walker.up) < 0) {
                    along.flatten(walker.up).normalize();
                }
                double speed = along.dot(walker.wish) / outing.dt();
                if (speed > 0) {
                    add(contact.collider().body, speed + along.dot(walker.groundVelocity));
                }
            }
        }
        if (walker.grounded
                && outing.gait().mass() > 0
                && walker.ground.collider().body.isDynamic()) {
            Settings settings = outing.world().settings;
            along.set(settings.gravityX, settings.gravityY, settings.gravityZ);
            walker.axisAt(Double.NEGATIVE_INFINITY, point);
            point.add(1, origin);
            add(walker.ground.collider().body, Double.NaN);
        }
    }

    /**
     * Sets the point to push at. Where flat sides meet, the contact's is any corner, and would spin the body. The point
     * that is opposite the character's axis, level with the centre of mass, is taken if it is on that side too.
     */
    private void locate(Walker walker, Gap contact) {
        ColliderState collider = contact.collider();
        Rigid pose = collider.pose;
        other.set(collider.body.centerX, collider.body.centerY, collider.body.centerZ);
        walker.axisAt(other.add(-1, origin).dot(walker.up), other);
        other.add(1, origin);
        point.set(other.x - pose.x, other.y - pose.y, other.z - pose.z);
        probe.setOrigin(
                pose.backX(point.x, point.y, point.z),
                pose.backY(point.x, point.y, point.z),
                pose.backZ(point.x, point.y, point.z));
        probe.limit = Double.POSITIVE_INFINITY;
        boolean found = collider.geometry.nearest(probe);
        point.set(probe.px, probe.py, probe.pz).turn(pose);
        point.set(point.x + pose.x, point.y + pose.y, point.z + pose.z);
        if (!(found && other.add(-1, point).normalize() && other.dot(contact.normal) > FACING)) {
            point.set(contact.point).add(1, origin);
        }
    }

    private void add(BodyState body, double speed) {
        if (count == pushes.size()) {
            pushes.add(new Push());
        }
        Push push = pushes.get(count++);
        push.body = body;
        push.speed = speed;
        push.lever.set(body, point, along);
    }

    /** Applies what was noted, and forgets it. */
    void apply(Outing outing) {
        for (int at = 0; at < count; at++) {
            Push push = pushes.get(at);
            BodyState body = Objects.requireNonNull(push.body);
            Lever lever = push.lever;
            if (Double.isNaN(push.speed)) {
                Sleep.wake(outing.world(), body);
                lever.addForce(body, outing.gait().mass());
            } else if (lever.compliance() > 0 && lever.speed(body) < push.speed) {
                double needed = (push.speed - lever.speed(body)) / lever.compliance();
                lever.applyImpulse(
                        outing.world(), body, Math.min(needed, outing.gait().pushForce() * outing.dt()));
            }
            push.body = null;
        }
        count = 0;
    }
}
