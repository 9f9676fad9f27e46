package dev.estoc.world.solver;

import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.JointState;
import dev.estoc.world.state.ManifoldState;
import dev.estoc.world.state.WorldState;
import java.util.ArrayList;
import java.util.List;

/** Some whole islands of one world. */
public final class Part {
    public final WorldState world;

    /** The dynamic bodies that have constraints, whose ends are places in this list. */
    public final List<BodyState> bodies = new ArrayList<>();

    /** The dynamic bodies that have none. */
    public final List<BodyState> free = new ArrayList<>();

    public final Links<ManifoldState> contacts = new Links<>();
    public final Links<JointState> joints = new Links<>();

    /** For each awake body of the world, by its awake index: what {@link Arrival} said of its step. */
    public byte[] outcomes = {};

    public Part(WorldState world) {
        this.world = world;
    }

    /** A measure of the work and the memory that it takes. */
    public int weight() {
        return bodies.size() + free.size() + contacts.size() + joints.size();
    }

    public void clear() {
        bodies.clear();
        free.clear();
        contacts.clear();
        joints.clear();
    }
}
