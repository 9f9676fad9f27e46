package dev.estoc.ffm;

import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;

import dev.estoc.Progress;
import dev.estoc.world.WorldGroup;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;

/** The functions named {@code estoc_world_group_*}. Each takes its turn on all the worlds. */
final class WorldGroupCalls {
    static final Kind<Group> WORLD_GROUP = Kind.of("a group of worlds", group -> {
        List<Runnable> holds = group.worlds().stream().map(HostWorld::hold).toList();
        return () -> holds.forEach(Runnable::run);
    });

    /** Worlds of either dimension. */
    record Group(List<HostWorld> worlds, WorldLocks locks, WorldGroup spatial) {}

    private WorldGroupCalls() {}

    /** Each world is leased until the group holds it, in case another thread destroys its handle meanwhile. */
    static void create(MemorySegment handles, long count, MemorySegment group) {
        MemorySegment given = Inputs.buffer("worlds", handles, count, Long.BYTES);
        List<Handles.Lease<HostWorld>> leases = new ArrayList<>();
        try {
            List<HostWorld> worlds = new ArrayList<>();
            for (long at = 0; at < count; at++) {
                String name = "worlds[" + at + "]";
                leases.add(Handles.lease(HostWorld.WORLD, name, given.getAtIndex(JAVA_LONG_UNALIGNED, at)));
                worlds.add(leases.getLast()
                        .value()
                        .checkDimensions(name, leases.getFirst().value().dimensions()));
            }
            WorldLocks locks = new WorldLocks(worlds);
            try (var _ = locks.edit()) {
                WorldGroup spatial =
                        new WorldGroup(worlds.stream().map(HostWorld::spatial).toList());
                Outputs.handle(group, WORLD_GROUP, new Group(worlds, locks, spatial));
            }
        } finally {
            leases.forEach(Handles.Lease::close);
        }
    }

    static void worldGroupThreads(Group group, MemorySegment threads) {
        try (var _ = group.locks().read()) {
            Outputs.int32(threads, group.spatial().threads());
        }
    }

    static void worldGroupSetThreads(Group group, int threads) {
        try (var _ = group.locks().edit()) {
            group.spatial().setThreads(threads);
        }
    }

    static void step(Group group, double dt, int steps, Progress progress) {
        try (var _ = group.locks().edit()) {
            group.spatial().step(dt, steps, progress);
        }
    }

    static void bodyCount(Group group, MemorySegment count) {
        try (var _ = group.locks().read()) {
            Outputs.int64(count, group.spatial().bodyCount());
        }
    }

    static void readBodies(Group group, WorldInputs.Columns buffers) {
        try (var _ = group.locks().read()) {
            group.spatial().readBodies(buffers.buffers());
        }
    }

    static void writeBodies(Group group, WorldInputs.Columns buffers) {
        try (var _ = group.locks().edit()) {
            group.spatial().writeBodies(buffers.buffers());
        }
    }

    static void events(Group group, MemorySegment events) {
        try (var _ = group.locks().read()) {
            WorldOutputs.events(events, group.worlds());
        }
    }
}
