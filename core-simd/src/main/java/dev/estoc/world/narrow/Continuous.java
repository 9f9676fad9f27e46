package dev.estoc.world.narrow;

import static dev.estoc.shape.gjk.Rigid.length;

import dev.estoc.internal.Crew;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.ColliderState;
import dev.estoc.world.state.Poses;
import dev.estoc.world.state.WorldState;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps fast bodies from passing through others. A body that would is stopped where it first touches, with its velocity,
 * so that the next step's contact deals with the impact like any other.
 */
public final class Continuous {
    /** A body that moves by less than this share of its thickness cannot get its middle past anything. */
    private static final double SAFE = 0.5;

    private static final int BODIES_A_TASK = 32;

    private final IntConsumer task = this::sweepSome;
    private @Nullable WorldState world;
    private List<BodyState> fast = List.of();

    public Continuous() {}

    /** Whether a dynamic body moved so far in this step, for its thickness, that it needs a sweep. */
    public static boolean isFast(BodyState body, double dt) {
        return body.thickness < Double.POSITIVE_INFINITY && travel(body) > SAFE * body.thickness;
    }

    /** A bound on how far the body's surface advanced. Turning takes it no farther out than its reach. */
    static double travel(BodyState body) {
        double x = body.qx - body.fromQx;
        double y = body.qy - body.fromQy;
        double z = body.qz - body.fromQz;
        double w = body.qw - body.fromQw;
        double angle = 2 * Math.sqrt(x * x + y * y + z * z + w * w);
        double swing = angle * body.reach;
        double most = body.reach - body.thickness;
        return length(body.centerX - body.fromX, body.centerY - body.fromY, body.centerZ - body.fromZ)
                + (swing < most ? swing : most);
    }

    /**
     * Takes each fast body back along its path to where it first met something. Every body has moved, and the broad phase
     * knows. The caller places the colliders of these bodies again afterwards. It may call the world's hook.
     */
    public void sweep(WorldState world, List<BodyState> fast, double dt, Crew crew) {
        this.world = world;
        this.fast = fast;
        try {
            (world.hook == null ? crew : Crew.ALONE).run(Math.ceilDiv(fast.size(), BODIES_A_TASK), task);
        } finally {
            this.world = null;
            this.fast = List.of();
        }
        for (int at = 0; at < fast.size(); at++) {
            if (fast.get(at).bullet) {
                sweepBullets(world, fast, dt);
                return;
            }
        }
    }

    private void sweepSome(int index) {
        try (Sweeper sweeper = Sweeper.borrow()) {
            for (int at = index * BODIES_A_TASK; at < Math.min(fast.size(), (index + 1) * BODIES_A_TASK); at++) {
                sweeper.sweepFixed(Objects.requireNonNull(world), fast.get(at));
            }
        }
    }

    /** Bullets go one by one, since they may stop each other. Meanwhile, the box of each fast body holds all its path. */
    private static void sweepBullets(WorldState world, List<BodyState> fast, double dt) {
        try (Sweeper sweeper = Sweeper.borrow()) {
            for (int at = 0; at < fast.size(); at++) {
                sweeper.stretchBoxes(world, fast.get(at));
            }
            for (int at = 0; at < fast.size(); at++) {
                if (fast.get(at).bullet) {
                    sweeper.sweepMoving(world, fast.get(at));
                }
            }
        }
        Poses poses = Poses.local();
        for (int at = 0; at < fast.size(); at++) {
            BodyState body = fast.get(at);
            poses.followCenter(body);
            for (int index = 0; index < body.colliders.size(); index++) {
                ColliderState collider = body.colliders.get(index);
                if (collider.present) {
                    poses.refit(collider, world.settings, dt, true);
                    world.broadPhase.changed(collider);
                }
            }
        }
    }
}
