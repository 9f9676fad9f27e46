package dev.estoc.control.engine;

import dev.estoc.shape.geometry.Geometry;
import dev.estoc.shape.gjk.Rigid;
import dev.estoc.world.scene.Search;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.ColliderState;
import org.jspecify.annotations.Nullable;

/**
 * One move of a character of either dimension. It first moves through the world as that is now, and is then carried and
 * pushed by what moves in the coming step. Nothing is kept from move to move, and the world is only read. An instance is
 * one thread's scratch space.
 */
final class Walker {
    /** A move is made in strides no longer than the character's half-width, unless that takes more than this many. */
    private static final int MOST_STRIDES = 256;

    /** In a gap too narrow for its skin, a character makes do with as little as this share of it. */
    private static final double THINNEST = 0.125;

    /** Where the character is at the start, and the translation that it wants. The caller sets both. */
    final Rigid start;

    final Arrow wish = new Arrow();

    /** The translation that it made. */
    final Arrow moved;

    /** The velocity of the ground at its feet. */
    final Arrow groundVelocity = new Arrow();

    final Contacts contacts;

    /** Meaningless unless it is {@link #grounded}. */
    final Gap ground;

    boolean grounded;
    boolean sliding;
    boolean stuck;

    final Arrow up;

    private final Surroundings near;
    private final Sweeper sweeper;
    private final Slider slider;
    private final Footing footing;
    private final Recovery recovery;
    private final Drift drift = new Drift();
    private final Arrow level = new Arrow();
    private final Arrow path = new Arrow();
    private final Arrow before = new Arrow();
    private final Arrow blocked = new Arrow();
    private final Arrow support = new Arrow();

    Walker(int dimensions) {
        near = dimensions == 3 ? new Surroundings3() : new Surroundings2();
        sweeper = new Sweeper(near);
        slider = new Slider(sweeper);
        footing = new Footing(sweeper, slider);
        recovery = new Recovery(sweeper, slider);
        start = near.start;
        moved = sweeper.position;
        contacts = slider.contacts;
        ground = footing.ground;
        up = sweeper.up;
    }

    /** @param own the character's collider, if it has one */
    void move(Outing outing, Geometry shape, @Nullable ColliderState own) {
        try (Search search = Search.open(outing.scene(), outing.filter())) {
            near.begin(search, shape, own, outing.dt());
            move(outing);
        }
    }

    private void move(Outing outing) {
        Gait gait = outing.gait();
        sweeper.begin(gait);
        contacts.count = 0;
        footing.begin(gait);
        int strides = (int) Math.clamp(Math.ceil(wish.length() / (near.halfWidth + gait.skin())), 1, MOST_STRIDES);
        double rise = wish.dot(up) / strides;
        level.set(wish).flatten(up).scale(1.0 / strides);
        // With a tilted up, a level wish has a rise that is only rounding, and must not count as a jump.
        rise = Math.abs(rise) <= 1e-12 * level.length() ? 0 : rise;
        sweeper.cover(path.set(level).add(rise > 0 ? rise : rise - gait.snapDistance(), up), 0);
        recover();
        before.set(moved);
        grounded = rise <= 0 && footing.land(sweeper.skin);
        moved.set(before);
        sliding = false;
        for (int stride = 0; stride < strides; stride++) {
            stride(gait, rise);
        }
        ride(outing);
    }

    private void recover() {
        double clearance = recovery.run();
        stuck = clearance < 0;
        sweeper.skin = Math.max(clearance, THINNEST * sweeper.skin);
    }

    /** Sets the point of the character's axis that is nearest to a height, relative to its start. */
    void axisAt(double height, Arrow into) {
        double top = up.dot(moved) + near.reach(up.x, up.y, up.z);
        into.set(near.low).add(1, near.high).scale(0.5).add(1, moved);
        into.flatten(up).add(Math.max(Math.min(height, top), footing.feet()), up);
    }

    boolean isFloor(Arrow normal) {
        return sweeper.isFloor(normal);
    }

    private void stride(Gait gait, double rise) {
        if (rise > 0) {
            slider.climb(path.set(up).scale(rise), support);
            slider.walk(level);
            return;
        }
        before.set(moved);
        if (slider.walk(level) && grounded && gait.stepHeight() > 0) {
            step(gait);
        }
        double lifted = Math.max(up.dot(moved) - up.dot(before), 0);
        double snap = grounded ? Math.max(gait.snapDistance() + lifted, sweeper.skin) : 0;
        grounded = footing.land(Math.max(snap, -rise));
        sliding = false;
        if (grounded) {
            contacts.add(ground);
        } else if (rise < 0) {
            before.set(moved);
            grounded = footing.fall(-rise);
            sliding = !grounded && up.dot(before) - up.dot(moved) < -rise - sweeper.slack / 64;
        }
    }

    /** Makes a blocked stride again from a step's height, and keeps that if it gets further and ends on its feet. */
    private void step(Gait gait) {
        blocked.set(moved);
        int listed = contacts.count;
        moved.set(before);
        double top = Math.max(footing.feet(), up.dot(ground.point)) + gait.stepHeight();
        double height = top - footing.feet();
        height *= sweeper.sweep(path.set(up).scale(height));
        slider.walk(level);
        contacts.count = listed;
        boolean further = level.dot(moved) - level.dot(blocked) > level.length() * sweeper.slack;
        if (!further
                || (footing.drop(height)
                        && !(up.dot(sweeper.hit.point) <= top + 4 * sweeper.slack && footing.stands(top)))) {
            moved.set(blocked);
        }
    }

    private void ride(Outing outing) {
        groundVelocity.clear();
        BodyState under = grounded ? ground.collider().body : outing.world().ground;
        boolean carried = Drift.moves(under);
        if (outing.dt() == 0 || !(carried || near.anyMoves())) {
            return;
        }
        if (carried) {
            axisAt(footing.feet(), path);
            drift.set(under, outing.dt()).shift(start.x + path.x, start.y + path.y, start.z + path.z, path);
            groundVelocity.set(path).scale(1 / outing.dt());
            near.setMoment(Surroundings.Moment.DURING, under.id);
            slider.slide(path);
        }
        near.setMoment(Surroundings.Moment.AFTER, under.id);
        recover();
    }

    /** Lets go of the world. */
    void release() {
        near.end();
        contacts.release();
        sweeper.hit.collider = null;
        footing.release();
    }
}
