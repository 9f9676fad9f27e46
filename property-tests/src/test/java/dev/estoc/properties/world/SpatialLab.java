package dev.estoc.properties.world;

import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.pair.convex.Touch;
import dev.estoc.planar.math.Vec2;
import dev.estoc.shape.Ball;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.Shape;
import dev.estoc.shape.TriMesh;
import dev.estoc.world.Body;
import dev.estoc.world.BodyDefinition;
import dev.estoc.world.ColliderDefinition;
import dev.estoc.world.EventKind;
import dev.estoc.world.World;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A lab in space. */
record SpatialLab(World world) implements Lab {
    @Override
    public Thing add(Spec spec) {
        Vec2 half = spec.half;
        Shape shape = half.y() == 0 ? new Ball(half.x()) : new Cuboid(half.x(), half.y(), half.x());
        return new Solid(world.addBody(
                BodyDefinition.DYNAMIC
                        .withKind(spec.kind)
                        .withPose(pose(spec.position, spec.angle))
                        .withVelocity(lift(spec.velocity))
                        .withAngularVelocity(new Vec3(0, 0, spec.spin))
                        .withLinearDamping(spec.damping)
                        .withAngularDamping(spec.damping)
                        .withUserData(spec.name),
                ColliderDefinition.of(shape)
                        .withDensity(spec.density)
                        .withFriction(spec.friction)
                        .withRestitution(spec.restitution)
                        .withRollingResistance(spec.rolling)
                        .withForceThreshold(spec.threshold)
                        .withSensor(spec.sensor)
                        .withHooked(spec.hooked)
                        .withUserData(spec.name)));
    }

    @Override
    public void addMeshFloor(double friction) {
        int side = 41;
        double[] vertices = IntStream.range(0, side * side)
                .boxed()
                .flatMapToDouble(at -> DoubleStream.of(at % side - 20, 0, at / side - 20.3))
                .toArray();
        int[] faces = IntStream.range(0, side * (side - 1))
                .filter(at -> at % side < side - 1)
                .flatMap(at -> IntStream.of(at, at + side, at + 1, at + 1, at + side, at + side + 1))
                .toArray();
        world.addCollider(ColliderDefinition.of(TriMesh.of(vertices, faces)).withFriction(friction));
    }

    @Override
    public void step(int steps) {
        world.step(DT, steps);
    }

    @Override
    public List<Seen> events() {
        return world.events().stream()
                .map(event -> new Seen(event.kind(), event.userDataA(), event.userDataB()))
                .toList();
    }

    @Override
    public List<Vec2> forces() {
        return world.events().stream()
                .filter(event -> event.kind() == EventKind.CONTACT_FORCE)
                .map(event -> drop(event.force()))
                .toList();
    }

    @Override
    public void hook(Consumer<Touch> hook) {
        world.setContactHook(contact -> hook.accept(new Touch(
                drop(contact.normal()),
                contact.wasIgnored(),
                contact::ignore,
                velocity -> contact.setSurfaceVelocity(lift(velocity)))));
    }

    private static Vec3 lift(Vec2 vector) {
        return new Vec3(vector.x(), vector.y(), 0);
    }

    private static Vec2 drop(Vec3 vector) {
        return new Vec2(vector.x(), vector.y());
    }

    private static Pose pose(Vec2 position, double angle) {
        return new Pose(lift(position), Quat.fromAxisAngle(Vec3.Z, angle));
    }

    private record Solid(Body body) implements Thing {
        @Override
        public Vec2 position() {
            return drop(body.position());
        }

        @Override
        public double angle() {
            Vec3 across = body.rotation().rotate(Vec3.X);
            return Math.atan2(across.y(), across.x());
        }

        @Override
        public Vec2 velocity() {
            return drop(body.velocity());
        }

        @Override
        public double spin() {
            return body.angularVelocity().z();
        }

        @Override
        public double mass() {
            return body.mass();
        }

        @Override
        public double inertia() {
            return body.massProperties().inertia().m22();
        }

        @Override
        public double kineticEnergy() {
            Vec3 spin = body.rotation().inverseRotate(body.angularVelocity());
            return (mass() * body.velocity().lengthSquared()
                            + spin.dot(body.massProperties().inertia().mul(spin)))
                    / 2;
        }

        @Override
        public Vec2 contactImpulse() {
            return body.contacts().stream()
                    .map(contact ->
                            drop(contact.normal().scale(contact.impulse()).add(contact.frictionImpulse())))
                    .reduce(Vec2.ZERO, Vec2::sub);
        }

        @Override
        public boolean isAwake() {
            return body.isAwake();
        }

        @Override
        public boolean isEnabled() {
            return body.isEnabled();
        }

        @Override
        public void setPosition(Vec2 position) {
            body.setPosition(lift(position));
        }

        @Override
        public void setTarget(Vec2 position, double angle) {
            body.setTarget(pose(position, angle));
        }

        @Override
        public void addForce(Vec2 force, Vec2 point) {
            body.addForce(lift(force), lift(point));
        }

        @Override
        public void applyImpulse(Vec2 impulse, Vec2 point) {
            body.applyImpulse(lift(impulse), lift(point));
        }

        @Override
        public void remove() {
            body.world().remove(body);
        }

        @Override
        public Thing moveTo(Lab other) {
            return new Solid(body.moveTo(((SpatialLab) other).world()));
        }
    }
}
