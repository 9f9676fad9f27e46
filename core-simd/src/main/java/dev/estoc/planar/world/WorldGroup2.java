package dev.estoc.planar.world;

import dev.estoc.Progress;
import dev.estoc.world.BodyBuffers;
import dev.estoc.world.WorldGroup;
import java.util.List;

/**
 * Worlds that step together, in parallel, each with the result that it would have alone. Between a group's calls its worlds
 * can be used as ever, and a world may be in several groups. Contact hooks may run on any thread.
 */
public final class WorldGroup2 {
    private final List<World2> worlds;
    private final WorldGroup spatial;

    /** Groups one or more different worlds. */
    public WorldGroup2(List<World2> worlds) {
        this.worlds = List.copyOf(worlds);
        spatial =
                new WorldGroup(this.worlds.stream().map(world -> world.spatial).toList());
    }

    /** Returns its worlds. */
    public List<World2> worlds() {
        return worlds;
    }

    /** Returns the thread limit, or 0 for the default. */
    public int threads() {
        return spatial.threads();
    }

    /** Limits a step's threads, in place of the worlds' own limits; 0 means {@link dev.estoc.Estoc#threads}. */
    public void setThreads(int threads) {
        spatial.setThreads(threads);
    }

    /** Returns the number of bodies in all its worlds. */
    public long bodyCount() {
        return spatial.bodyCount();
    }

    /** Copies the state of all bodies into buffers, one world's rows after another's. */
    public void readBodies(BodyBuffers buffers) {
        spatial.readBodies(buffers);
    }

    /** Sets the state of all bodies from buffers, one world's rows after another's. Bad input changes no world. */
    public void writeBodies(BodyBuffers buffers) {
        spatial.writeBodies(buffers);
    }

    /** Advances each world by so many seconds. */
    public void step(double dt) {
        spatial.step(dt);
    }

    /** Takes several steps in each world. */
    public void step(double dt, int steps) {
        spatial.step(dt, steps);
    }

    /**
     * Takes several steps, and asks between them whether to go on. A cancelled call ends as if it had been for the steps that
     * it took, the same in each world, and throws {@link java.util.concurrent.CancellationException}.
     */
    public void step(double dt, int steps, Progress progress) {
        spatial.step(dt, steps, progress);
    }

    /** Returns the events of all its worlds, one world's after another's. */
    public List<WorldEvent2> events() {
        return worlds.stream().flatMap(world -> world.events().stream()).toList();
    }
}
