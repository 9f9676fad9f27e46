package dev.estoc.world;

import dev.estoc.Progress;
import dev.estoc.internal.Workers;
import dev.estoc.world.engine.Bulk;
import dev.estoc.world.engine.Stepper;
import dev.estoc.world.handle.Ranges;
import dev.estoc.world.state.WorldState;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;

/**
 * Worlds that step together, in parallel, each with the result that it would have alone. Between a group's calls its worlds
 * can be used as ever, and a world may be in several groups. Contact hooks may run on any thread.
 */
public final class WorldGroup {
    private final List<World> worlds;
    private final WorldState[] states;
    private final Stepper[] steppers;
    private int threads;

    /** Groups one or more different worlds. */
    public WorldGroup(List<World> worlds) {
        this.worlds = List.copyOf(worlds);
        if (this.worlds.isEmpty()) {
            throw new IllegalArgumentException("worlds is empty: a group needs at least one");
        }
        Map<World, Integer> places = new HashMap<>();
        for (World world : this.worlds) {
            int place = places.size();
            Integer earlier = places.put(world, place);
            if (earlier != null) {
                throw new IllegalArgumentException(
                        "worlds has the same world at " + earlier + " and " + place + ": list each once");
            }
        }
        states = this.worlds.stream().map(world -> world.state).toArray(WorldState[]::new);
        steppers = this.worlds.stream().map(World::stepper).toArray(Stepper[]::new);
    }

    /** Returns its worlds. */
    public List<World> worlds() {
        return worlds;
    }

    /** Returns the thread limit, or 0 for the default. */
    public int threads() {
        return threads;
    }

    /** Limits a step's threads, in place of the worlds' own limits; 0 means {@link dev.estoc.Estoc#threads}. */
    public void setThreads(int threads) {
        this.threads = Workers.checkThreads(threads);
    }

    /** Returns the number of bodies in all its worlds. */
    public long bodyCount() {
        return worlds.stream().mapToLong(World::bodyCount).sum();
    }

    /** Copies the state of all bodies into buffers, one world's rows after another's. */
    public void readBodies(BodyBuffers buffers) {
        Bulk.read(states, buffers.columns);
    }

    /** Sets the state of all bodies from buffers, one world's rows after another's. Bad input changes no world. */
    public void writeBodies(BodyBuffers buffers) {
        Bulk.write(states, buffers.columns);
    }

    /** Advances each world by so many seconds. */
    public void step(double dt) {
        step(dt, 1);
    }

    /** Takes several steps in each world. */
    public void step(double dt, int steps) {
        step(dt, steps, Progress.NONE);
    }

    /**
     * Takes several steps, and asks between them whether to go on. A cancelled call ends as if it had been for the steps that
     * it took, the same in each world, and throws {@link java.util.concurrent.CancellationException}.
     */
    public void step(double dt, int steps, Progress progress) {
        Ranges.checkStep(dt, steps);
        Objects.requireNonNull(progress, "progress");
        for (WorldState state : states) {
            state.checkEditable();
        }
        if (steps > 0) {
            worlds.forEach(World::armHook);
            try {
                Stepper.step(steppers, dt, steps, threads, progress);
            } catch (CancellationException cancelled) {
                worlds.forEach(World::raiseHookFailure);
                throw cancelled;
            }
            worlds.forEach(World::raiseHookFailure);
        }
    }

    /** Returns the events of all its worlds, one world's after another's. */
    public List<WorldEvent> events() {
        return worlds.stream().flatMap(world -> world.events().stream()).toList();
    }
}
