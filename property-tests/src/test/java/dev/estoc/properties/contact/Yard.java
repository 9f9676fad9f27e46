package dev.estoc.properties.contact;

import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.planar.math.Rot2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.world.Body2;
import dev.estoc.planar.world.BodyDefinition2;
import dev.estoc.planar.world.ColliderDefinition2;
import dev.estoc.planar.world.World2;
import dev.estoc.world.Body;
import dev.estoc.world.BodyDefinition;
import dev.estoc.world.BodyKind;
import dev.estoc.world.ColliderDefinition;
import dev.estoc.world.World;
import dev.estoc.world.WorldSettings;
import java.util.function.Supplier;

/** A world of either dimension that takes any {@link Form}, and never sleeps. Its settings are for the next body. */
final class Yard {
    static final double DT = 1.0 / 60;

    double friction;
    double restitution;
    double angle;
    double spin;
    boolean bullet;
    boolean sensor;
    int mask = -1;

    private final int dimensions;
    private final World spatial;
    private final World2 planar;

    /** A body's state, with z = 0 in the plane. */
    record State(Vec3 position, Vec3 velocity, Vec3 spin) {}

    Yard(int dimensions, double gravity) {
        this.dimensions = dimensions;
        WorldSettings settings = WorldSettings.DEFAULT.withSleep(false).withThreads(1);
        spatial = new World(new Vec3(0, -gravity, 0), settings);
        planar = new World2(new Vec2(0, -gravity), settings);
    }

    void fix(Form form, double x, double y) {
        add(BodyKind.FIXED, form, new Vec3(x, y, 0), Vec3.ZERO);
    }

    Supplier<State> launch(Form form, Vec3 position, Vec3 velocity) {
        return add(BodyKind.DYNAMIC, form, position, velocity);
    }

    Supplier<State> add(BodyKind kind, Form form, Vec3 position, Vec3 velocity) {
        if (dimensions == 3) {
            Body body = spatial.addBody(
                    BodyDefinition.DYNAMIC
                            .withKind(kind)
                            .withPosition(position)
                            .withRotation(Quat.fromAxisAngle(Vec3.Z, angle))
                            .withVelocity(velocity)
                            .withAngularVelocity(Vec3.Z.scale(spin))
                            .withBullet(bullet),
                    ColliderDefinition.of(form.spatial())
                            .withFriction(friction)
                            .withRestitution(restitution)
                            .withSensor(sensor)
                            .withMask(mask));
            return () -> new State(body.position(), body.velocity(), body.angularVelocity());
        }
        Body2 body = planar.addBody(
                BodyDefinition2.DYNAMIC
                        .withKind(kind)
                        .withPosition(new Vec2(position.x(), position.y()))
                        .withRotation(Rot2.fromAngle(angle))
                        .withVelocity(new Vec2(velocity.x(), velocity.y()))
                        .withAngularVelocity(spin)
                        .withBullet(bullet),
                ColliderDefinition2.of(form.planar())
                        .withFriction(friction)
                        .withRestitution(restitution)
                        .withSensor(sensor)
                        .withMask(mask));
        return () -> new State(lift(body.position()), lift(body.velocity()), Vec3.Z.scale(body.angularVelocity()));
    }

    private static Vec3 lift(Vec2 vector) {
        return new Vec3(vector.x(), vector.y(), 0);
    }

    void step(int steps) {
        if (dimensions == 3) {
            spatial.step(DT, steps);
        } else {
            planar.step(DT, steps);
        }
    }
}
