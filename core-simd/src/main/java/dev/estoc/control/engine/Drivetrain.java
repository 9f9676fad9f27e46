package dev.estoc.control.engine;

import dev.estoc.shape.gjk.Rigid;
import dev.estoc.world.engine.Sleep;
import dev.estoc.world.scene.RaySearch;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.PairList;
import dev.estoc.world.state.Settings;
import dev.estoc.world.state.WorldState;
import java.util.List;

/**
 * Works out the forces of a vehicle's wheels. Springs and tyres are solved together for the velocities that the coming step
 * will end with, by Gauss and Seidel's method from a cold start. So a stiff spring is stable, a braked vehicle does not
 * creep, and nothing is kept from step to step.
 */
public final class Drivetrain {
    /** The solve ends once a sweep changes the velocities by less than this share of the speed at which bodies sleep. */
    private static final double SETTLED = 1e-7;

    private static final int MOST_SWEEPS = 32;

    /** A sleeping chassis wakes if it would reach the speed at which bodies sleep within this many seconds. */
    private static final double STARTLE = 0.1;

    private final Rigid pose = new Rigid();
    private final Arrow velocity = new Arrow();
    private final Arrow turning = new Arrow();
    private final Arrow lastVelocity = new Arrow();
    private final Arrow lastTurning = new Arrow();

    public Drivetrain() {}

    public void update(WorldState world, BodyState body, List<Tyre> tyres, RaySearch ray, double dt) {
        Settings settings = world.settings;
        pose.setRotation(body.qx, body.qy, body.qz, body.qw);
        pose.setPosition(body.x, body.y, body.z);
        double mass = body.mass.mass() > 0 ? body.mass.mass() : 1;
        double weight = mass * body.gravityScale;
        velocity.set(body.forceX, body.forceY, body.forceZ);
        velocity.add(weight, lastVelocity.set(settings.gravityX, settings.gravityY, settings.gravityZ));
        Lever.respond(
                body,
                velocity.scale(dt),
                turning.set(body.torqueX, body.torqueY, body.torqueZ).scale(dt),
                velocity,
                turning);
        velocity.add(1, lastVelocity.set(body.vx, body.vy, body.vz));
        turning.add(1, lastTurning.set(body.wx, body.wy, body.wz));

        boolean driven = false;
        for (int at = 0; at < tyres.size(); at++) {
            Tyre tyre = tyres.get(at);
            tyre.prepare(settings, ray, body, pose, velocity, turning, mass / tyres.size(), dt);
            driven |= tyre.grounded && tyre.engineForce != 0;
        }
        double slow = settings.sleepSpeed * settings.lengthUnit;
        solve(tyres, SETTLED * slow, body.reach);
        boolean unbalanced = velocity.length() + turning.length() * body.reach > slow * dt / STARTLE;
        if (driven || (!body.awake && unbalanced && !rests(body))) {
            Sleep.wake(world, body);
        }
        for (int at = 0; at < tyres.size(); at++) {
            Tyre tyre = tyres.get(at);
            if (tyre.grounded
                    && body.awake
                    && body.restTime == 0
                    && tyre.ground.collider().body.isDynamic()) {
                Sleep.wake(world, tyre.ground.collider().body);
            }
            tyre.finish(body, velocity, turning);
        }
    }

    /** Sweeps go to and fro, so that no wheel is favoured. */
    private void solve(List<Tyre> tyres, double tolerance, double reach) {
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            lastVelocity.set(velocity);
            lastTurning.set(turning);
            for (int at = 0; at < tyres.size(); at++) {
                Tyre tyre = tyres.get(sweep % 2 == 0 ? at : tyres.size() - 1 - at);
                if (tyre.grounded) {
                    tyre.solve(velocity, turning, tyres.size());
                }
            }
            if (lastVelocity.add(-1, velocity).length()
                            + lastTurning.add(-1, turning).length() * reach
                    <= tolerance) {
                return;
            }
        }
    }

    /** Whether something other than its wheels may be holding the chassis up. */
    private static boolean rests(BodyState body) {
        for (int index = 0; index < body.colliders.size(); index++) {
            PairList pairs = body.colliders.get(index).pairs;
            for (int at = 0; at < pairs.count; at++) {
                if (pairs.pairs[at].manifolds != null) {
                    return true;
                }
            }
        }
        return !body.joints.isEmpty();
    }
}
