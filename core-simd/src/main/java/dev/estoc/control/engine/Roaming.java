package dev.estoc.control.engine;

import dev.estoc.control.CharacterBuffers;
import dev.estoc.control.CharacterContact;
import dev.estoc.control.CharacterController;
import dev.estoc.control.CharacterMove;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.query.Reals;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.world.Body;
import dev.estoc.world.SceneOptions;
import dev.estoc.world.World;
import dev.estoc.world.handle.Handles;
import dev.estoc.world.handle.Ranges;
import dev.estoc.world.state.ColliderState;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A controller's settings, and its moves with a shape of either dimension. */
public record Roaming(Gait gait, SceneOptions filter) {
    private static final VarHandle OF_CONTROLLER;
    private static final VarHandle OF_BUFFERS;

    static {
        try {
            Class<?> owner = CharacterController.class;
            OF_CONTROLLER = MethodHandles.privateLookupIn(owner, MethodHandles.lookup())
                    .findVarHandle(owner, "roaming", Roaming.class);
            OF_BUFFERS = MethodHandles.privateLookupIn(CharacterBuffers.class, MethodHandles.lookup())
                    .findVarHandle(CharacterBuffers.class, "reports", Reports.class);
        } catch (ReflectiveOperationException failure) {
            throw new LinkageError("a controller or its buffers lack a field", failure);
        }
    }

    /** The engine's way into a controller, which the exported API does not show. */
    public static Roaming of(CharacterController controller) {
        return (Roaming) OF_CONTROLLER.get(controller);
    }

    public CharacterMove move(Body body, Vec3 translation, double dt) {
        ColliderState collider = Characters.colliderOf(Handles.state(body));
        Outing outing = outing(body.world(), dt);
        return run(
                body.world(),
                translation,
                characters -> characters.move(outing, collider).position());
    }

    public CharacterMove move(World world, Geometry shape, Pose pose, Vec3 translation, double dt) {
        Characters.convex("shape", shape);
        Ranges.finite("pose", pose);
        Outing outing = outing(world, dt);
        return run(world, translation, characters -> {
            characters.walker.start.set(pose);
            characters.move(outing, shape);
            return pose.position().add(characters.walker.moved.toVec3());
        });
    }

    public void moveAll(World world, int[] rows, Reals translations, double dt, CharacterBuffers results) {
        Crowd.moveBodies(outing(world, dt), rows, translations, (Reports) OF_BUFFERS.get(results));
    }

    public void moveAll(
            World world,
            Geometry shape,
            Quat rotation,
            Reals positions,
            Reals translations,
            double dt,
            CharacterBuffers results) {
        Characters.convex("shape", shape);
        Crowd.moveShapes(
                outing(world, dt), shape, rotation, positions, translations, (Reports) OF_BUFFERS.get(results));
    }

    private Outing outing(World world, double dt) {
        return new Outing(world, Handles.state(world), gait, filter, dt);
    }

    /** Runs a move that returns the new position, and describes it. */
    private static CharacterMove run(World world, Vec3 translation, Function<Characters, Vec3> move) {
        Ranges.finite("translation", translation);
        CharacterMove[] result = new CharacterMove[1];
        Characters.use(Handles.state(world), characters -> {
            Walker walker = characters.walker;
            walker.wish.set(translation);
            Vec3 position = move.apply(characters);
            CharacterContact[] contacts = new CharacterContact[walker.contacts.count];
            Arrays.setAll(contacts, at -> contact(world, walker, walker.contacts.get(at)));
            result[0] = new CharacterMove(
                    position,
                    walker.moved.toVec3(),
                    walker.grounded ? Optional.of(contact(world, walker, walker.ground)) : Optional.empty(),
                    walker.groundVelocity.toVec3(),
                    walker.sliding,
                    walker.stuck,
                    List.of(contacts));
        });
        return result[0];
    }

    private static CharacterContact contact(World world, Walker walker, Gap gap) {
        Vec3 point = gap.point.toVec3().add(new Vec3(walker.start.x, walker.start.y, walker.start.z));
        return new CharacterContact(Handles.collider(world, gap.collider()), gap.part, point, gap.normal.toVec3());
    }
}
