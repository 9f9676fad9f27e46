package dev.estoc.properties.world;

import dev.estoc.pair.convex.Touch;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Rot2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.Ball2;
import dev.estoc.planar.shape.Cuboid2;
import dev.estoc.planar.shape.Polyline2;
import dev.estoc.planar.world.Body2;
import dev.estoc.planar.world.BodyDefinition2;
import dev.estoc.planar.world.ColliderDefinition2;
import dev.estoc.planar.world.World2;
import dev.estoc.planar.world.WorldEvent2;
import dev.estoc.world.EventKind;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A lab in the plane. */
record PlanarLab(World2 world) implements Lab {
    @Override
    public Thing add(Spec spec) {
        return new Figure(world.addBody(
                BodyDefinition2.DYNAMIC
                        .withKind(spec.kind)
                        .withPosition(spec.position)
                        .withRotation(Rot2.fromAngle(spec.angle))
                        .withVelocity(spec.velocity)
                        .withAngularVelocity(spec.spin)
                        .withLinearDamping(spec.damping)
                        .withAngularDamping(spec.damping)
                        .withUserData(spec.name),
                ColliderDefinition2.of(spec.half.y() == 0 ? new Ball2(spec.half.x()) : new Cuboid2(spec.half))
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
        double[] vertices = IntStream.rangeClosed(-20, 20)
                .boxed()
                .flatMapToDouble(x -> DoubleStream.of(x, 0))
                .toArray();
        world.addCollider(ColliderDefinition2.of(Polyline2.of(vertices)).withFriction(friction));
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
                .map(WorldEvent2::force)
                .toList();
    }

    @Override
    public void hook(Consumer<Touch> hook) {
        world.setContactHook(contact -> hook.accept(
                new Touch(contact.normal(), contact.wasIgnored(), contact::ignore, contact::setSurfaceVelocity)));
    }

    private record Figure(Body2 body) implements Thing {
        @Override
        public Vec2 position() {
            return body.position();
        }

        @Override
        public double angle() {
            return body.rotation().angle();
        }

        @Override
        public Vec2 velocity() {
            return body.velocity();
        }

        @Override
        public double spin() {
            return body.angularVelocity();
        }

        @Override
        public double mass() {
            return body.mass();
        }

        @Override
        public double inertia() {
            return body.massProperties().inertia();
        }

        @Override
        public double kineticEnergy() {
            return (mass() * velocity().lengthSquared() + inertia() * spin() * spin()) / 2;
        }

        @Override
        public Vec2 contactImpulse() {
            return body.contacts().stream()
                    .map(contact -> contact.normal().scale(contact.impulse()).add(contact.frictionImpulse()))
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
            body.setPosition(position);
        }

        @Override
        public void setTarget(Vec2 position, double angle) {
            body.setTarget(new Pose2(position, Rot2.fromAngle(angle)));
        }

        @Override
        public void addForce(Vec2 force, Vec2 point) {
            body.addForce(force, point);
        }

        @Override
        public void applyImpulse(Vec2 impulse, Vec2 point) {
            body.applyImpulse(impulse, point);
        }

        @Override
        public void remove() {
            body.world().remove(body);
        }

        @Override
        public Thing moveTo(Lab other) {
            return new Figure(body.moveTo(((PlanarLab) other).world()));
        }
    }
}
