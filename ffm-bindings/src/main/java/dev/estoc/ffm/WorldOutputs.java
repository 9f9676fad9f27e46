package dev.estoc.ffm;

import dev.estoc.ffm.generated.estoc_contact_manifold;
import dev.estoc.ffm.generated.estoc_contact_point;
import dev.estoc.ffm.generated.estoc_world_event;
import dev.estoc.ffm.generated.estoc_world_settings;
import dev.estoc.world.Body;
import dev.estoc.world.ContactManifold;
import dev.estoc.world.ContactPoint;
import dev.estoc.world.EventKind;
import dev.estoc.world.WorldEvent;
import dev.estoc.world.WorldSettings;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.function.ToLongFunction;

/** Writes the settings, ids, events and contacts of worlds. */
final class WorldOutputs {
    /** The kinds of event, each at its number in the header. */
    private static final List<EventKind> EVENTS = List.of(
            EventKind.CONTACT_START,
            EventKind.CONTACT_STOP,
            EventKind.SENSOR_START,
            EventKind.SENSOR_STOP,
            EventKind.CONTACT_FORCE,
            EventKind.BODY_SET_ASIDE,
            EventKind.JOINT_BROKEN);

    private WorldOutputs() {}

    static <T> void ids(MemorySegment out, List<T> entities, ToLongFunction<T> id) {
        Outputs.array(out, MemorySegment.ofArray(entities.stream().mapToLong(id).toArray()), entities.size());
    }

    /** Fills as much of the struct as the caller's version has. */
    static void settings(MemorySegment out, WorldSettings settings) {
        MemorySegment struct = Inputs.current("settings", out, estoc_world_settings.sizeof());
        estoc_world_settings.substeps(struct, settings.substeps());
        estoc_world_settings.threads(struct, settings.threads());
        estoc_world_settings.sleep(struct, settings.sleep());
        estoc_world_settings.continuous(struct, settings.continuous());
        estoc_world_settings.length_unit(struct, settings.lengthUnit());
        estoc_world_settings.contact_hertz(struct, settings.contactHertz());
        estoc_world_settings.contact_damping_ratio(struct, settings.contactDampingRatio());
        estoc_world_settings.push_speed(struct, settings.pushSpeed());
        estoc_world_settings.bounce_speed(struct, settings.bounceSpeed());
        estoc_world_settings.sleep_speed(struct, settings.sleepSpeed());
        estoc_world_settings.sleep_time(struct, settings.sleepTime());
        MemorySegment.copy(struct, 0, out, 0, Math.min(estoc_world_settings.size(out), estoc_world_settings.sizeof()));
    }

    static void events(MemorySegment out, List<HostWorld> worlds) {
        long count = worlds.stream()
                .mapToLong(world -> world.state().events.published())
                .sum();
        MemorySegment structs = structs(count, estoc_world_event.sizeof());
        long at = 0;
        for (HostWorld world : worlds) {
            for (WorldEvent event : world.spatial().events()) {
                MemorySegment struct = estoc_world_event.asSlice(structs, at++);
                estoc_world_event.world(struct, world.handle());
                event(struct, event);
            }
        }
        Outputs.array(out, structs, count);
    }

    private static void event(MemorySegment struct, WorldEvent event) {
        estoc_world_event.kind(struct, EVENTS.indexOf(event.kind()));
        if (event.kind() != EventKind.JOINT_BROKEN && event.kind() != EventKind.BODY_SET_ASIDE) {
            estoc_world_event.collider_a(struct, event.colliderA().id());
            estoc_world_event.collider_b(struct, event.colliderB().id());
        }
        if (event.kind() == EventKind.JOINT_BROKEN) {
            estoc_world_event.joint(struct, event.joint().id());
        }
        estoc_world_event.body_a(struct, event.bodyA().map(Body::id).orElse(0L));
        estoc_world_event.body_b(struct, event.bodyB().map(Body::id).orElse(0L));
        estoc_world_event.user_data_a(struct, event.userDataA());
        estoc_world_event.user_data_b(struct, event.userDataB());
        Outputs.vec3(estoc_world_event.force(struct), event.force());
    }

    static void contacts(MemorySegment manifoldsOut, MemorySegment pointsOut, List<ContactManifold> contacts) {
        int count =
                contacts.stream().mapToInt(contact -> contact.points().size()).sum();
        MemorySegment manifolds = structs(contacts.size(), estoc_contact_manifold.sizeof());
        MemorySegment points = structs(count, estoc_contact_point.sizeof());
        int written = 0;
        for (int at = 0; at < contacts.size(); at++) {
            manifold(estoc_contact_manifold.asSlice(manifolds, at), contacts.get(at), written);
            for (ContactPoint point : contacts.get(at).points()) {
                MemorySegment struct = estoc_contact_point.asSlice(points, written++);
                Outputs.vec3(estoc_contact_point.point(struct), point.point());
                estoc_contact_point.distance(struct, point.distance());
                estoc_contact_point.impulse(struct, point.impulse());
            }
        }
        Outputs.array(manifoldsOut, manifolds, contacts.size());
        Outputs.array(pointsOut, points, count);
    }

    private static void manifold(MemorySegment struct, ContactManifold contact, int firstPoint) {
        estoc_contact_manifold.collider_a(struct, contact.colliderA().id());
        estoc_contact_manifold.collider_b(struct, contact.colliderB().id());
        estoc_contact_manifold.part_a(struct, contact.partA());
        estoc_contact_manifold.part_b(struct, contact.partB());
        estoc_contact_manifold.first_point(struct, firstPoint);
        estoc_contact_manifold.point_count(struct, contact.points().size());
        Outputs.vec3(estoc_contact_manifold.normal(struct), contact.normal());
        Outputs.vec3(estoc_contact_manifold.friction_impulse(struct), contact.frictionImpulse());
    }

    /** Zeroed room on the heap for the elements of an array. */
    static MemorySegment structs(long count, long bytes) {
        return MemorySegment.ofArray(new long[Math.toIntExact(count * bytes / Long.BYTES)]);
    }
}
