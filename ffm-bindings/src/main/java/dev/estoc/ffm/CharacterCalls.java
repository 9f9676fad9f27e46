package dev.estoc.ffm;

import dev.estoc.control.CharacterBuffers;
import dev.estoc.control.CharacterContact;
import dev.estoc.control.CharacterMove;
import dev.estoc.control.engine.Roaming;
import dev.estoc.ffm.generated.estoc_character_move;
import dev.estoc.ffm.generated.estoc_surface_contact;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Rot2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.Shape2;
import dev.estoc.planar.shape.geometry.Flat;
import dev.estoc.planar.shape.geometry.Geometry2;
import dev.estoc.planar.world.Body2;
import dev.estoc.query.Reals;
import dev.estoc.shape.Shape;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.world.Body;
import java.lang.foreign.MemorySegment;
import java.util.function.Function;
import java.util.function.LongFunction;

/** Characters, in both dimensions. */
final class CharacterCalls {
    private CharacterCalls() {}

    static void moveBody(
            HostWorld world,
            Function<HostWorld, Roaming> character,
            Body body,
            Vec3 translation,
            double dt,
            MemorySegment move,
            MemorySegment contacts) {
        write(move, contacts, character.apply(world).move(body, translation, dt));
    }

    static void character2MoveBody(
            HostWorld world,
            Function<HostWorld, Roaming> character,
            Body2 body,
            Vec2 translation,
            double dt,
            MemorySegment move,
            MemorySegment contacts) {
        moveBody(
                world,
                character,
                dev.estoc.world.handle.Handles.spatial(body),
                Flat.lift(translation),
                dt,
                move,
                contacts);
    }

    static void moveShape(
            HostWorld world,
            Function<HostWorld, Roaming> character,
            Shape shape,
            Pose pose,
            Vec3 translation,
            double dt,
            MemorySegment move,
            MemorySegment contacts) {
        write(move, contacts, character.apply(world).move(world.spatial(), Geometry.of(shape), pose, translation, dt));
    }

    static void character2MoveShape(
            HostWorld world,
            Function<HostWorld, Roaming> character,
            Shape2 shape,
            Pose2 pose,
            Vec2 translation,
            double dt,
            MemorySegment move,
            MemorySegment contacts) {
        write(
                move,
                contacts,
                character
                        .apply(world)
                        .move(world.spatial(), Geometry2.of(shape), Flat.lift(pose), Flat.lift(translation), dt));
    }

    static void moveBodies(
            HostWorld world,
            Function<HostWorld, Roaming> character,
            MemorySegment rows,
            long count,
            Reals translations,
            double dt,
            LongFunction<CharacterBuffers> results) {
        character
                .apply(world)
                .moveAll(world.spatial(), ControlInputs.rows(rows, count), translations, dt, results.apply(count));
    }

    static void moveShapes(
            HostWorld world,
            Function<HostWorld, Roaming> character,
            Shape shape,
            Quat rotation,
            Reals positions,
            Reals translations,
            double dt,
            LongFunction<CharacterBuffers> results) {
        CharacterBuffers buffers = results.apply(positions.length() / 3);
        character
                .apply(world)
                .moveAll(world.spatial(), Geometry.of(shape), rotation, positions, translations, dt, buffers);
    }

    static void character2MoveShapes(
            HostWorld world,
            Function<HostWorld, Roaming> character,
            Shape2 shape,
            double rotation,
            Reals positions,
            Reals translations,
            double dt,
            LongFunction<CharacterBuffers> results) {
        Quat turn = Flat.lift(new Pose2(Vec2.ZERO, Rot2.fromAngle(rotation))).rotation();
        CharacterBuffers buffers = results.apply(positions.length() / 2);
        character
                .apply(world)
                .moveAll(world.spatial(), Geometry2.of(shape), turn, positions, translations, dt, buffers);
    }

    private static void write(MemorySegment out, MemorySegment contacts, CharacterMove move) {
        Outputs.vec3(estoc_character_move.position(out), move.position());
        Outputs.vec3(estoc_character_move.translation(out), move.translation());
        Outputs.vec3(estoc_character_move.ground_velocity(out), move.groundVelocity());
        MemorySegment ground = estoc_character_move.ground(out).fill((byte) 0);
        move.ground().ifPresent(contact -> write(ground, contact));
        estoc_character_move.grounded(out, move.grounded());
        estoc_character_move.sliding(out, move.sliding());
        estoc_character_move.stuck(out, move.stuck());
        if (!Inputs.isNull(contacts)) {
            int count = move.contacts().size();
            MemorySegment structs = WorldOutputs.structs(count, estoc_surface_contact.sizeof());
            for (int at = 0; at < count; at++) {
                write(
                        estoc_surface_contact.asSlice(structs, at),
                        move.contacts().get(at));
            }
            Outputs.array(contacts, structs, count);
        }
    }

    static void write(MemorySegment out, CharacterContact contact) {
        estoc_surface_contact.collider(out, contact.collider().id());
        estoc_surface_contact.part(out, contact.part());
        Outputs.vec3(estoc_surface_contact.point(out), contact.point());
        Outputs.vec3(estoc_surface_contact.normal(out), contact.normal());
    }
}
