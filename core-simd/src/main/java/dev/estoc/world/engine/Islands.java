package dev.estoc.world.engine;

import dev.estoc.world.joint.JointConstraints;
import dev.estoc.world.solver.Arrival;
import dev.estoc.world.solver.Links;
import dev.estoc.world.solver.Part;
import dev.estoc.world.solver.Solver;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.JointState;
import dev.estoc.world.state.WorldState;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Finds, each step, the groups of awake bodies that contacts and joints tie together, and deals them into parts for the
 * solver. An island sleeps as a whole.
 */
final class Islands {
    private final WorldState world;
    private final Active active;
    private final List<Part> parts = new ArrayList<>();
    private final Links<JointState> joints = new Links<>();
    private final List<JointState> breakable = new ArrayList<>();
    private int partCount;

    /** By awake index: a body of the same island with a smaller index, and in the end the smallest, its root. */
    private int[] parents = {};

    /** By awake index: how many constraints it has, and later its place among its part's bodies. */
    private int[] places = {};

    /** By root: the island's weight, and later the number of its part. */
    private int[] weights = {};

    /** By root: whether the island must stay awake. */
    private boolean[] restless = {};

    byte[] outcomes = {};

    Islands(WorldState world, Active active) {
        this.active = active;
        this.world = world;
    }

    /** A body as an end of a link. */
    static int end(BodyState body) {
        return !body.awake ? Links.STILL : body.isDynamic() ? body.awakeIndex : Links.DRIVEN;
    }

    int partCount() {
        return partCount;
    }

    Part part(int number) {
        return parts.get(number);
    }

    /** The joints of this step that have a threshold. */
    List<JointState> breakable() {
        return breakable;
    }

    void build(Collisions collisions) {
        int count = world.awake.size();
        if (parents.length < count) {
            int capacity = count + count / 2;
            parents = new int[capacity];
            places = new int[capacity];
            weights = new int[capacity];
            restless = new boolean[capacity];
            outcomes = new byte[capacity];
        }
        for (int index = 0; index < count; index++) {
            parents[index] = index;
            places[index] = 0;
            weights[index] = 0;
            restless[index] = false;
        }
        if (world.jointsStale) {
            listJoints();
        }
        join(joints);
        for (int task = 0; task < collisions.taskCount(); task++) {
            join(collisions.findings(task).contacts);
        }
        for (int index = 0; index < count; index++) {
            parents[index] = parents[parents[index]];
            // Each constraint has been counted at both its ends.
            weights[parents[index]] += 1 + (places[index] + 1) / 2;
        }
        dealBodies(count);
        deal(joints, part -> part.joints);
        for (int task = 0; task < collisions.taskCount(); task++) {
            deal(collisions.findings(task).contacts, part -> part.contacts);
        }
    }

    /** Puts to sleep each island whose bodies have all rested long enough. */
    void settle() {
        int count = world.awake.size();
        for (int index = 0; index < count; index++) {
            restless[parents[index]] |= (outcomes[index] & Arrival.RESTLESS) != 0;
        }
        for (int index = 0; index < count; index++) {
            if (!restless[parents[index]]) {
                Sleep.rest(world, world.awake.get(index));
            }
        }
    }

    /** Lets go of the bodies and the constraints. */
    void clear() {
        for (int number = 0; number < partCount; number++) {
            parts.get(number).clear();
        }
        partCount = 0;
    }

    /** Each joint is listed by the first of its bodies that is dynamic. */
    private void listJoints() {
        world.jointsStale = false;
        joints.clear();
        breakable.clear();
        for (int index = 0, count = world.joints.size() == 0 ? 0 : world.awake.size(); index < count; index++) {
            BodyState body = world.awake.get(index);
            for (int at = 0; at < body.joints.size(); at++) {
                JointState joint = body.joints.get(at);
                if (joint.isActive() && (joint.bodyA.isDynamic() ? joint.bodyA : joint.bodyB).id == body.id) {
                    joints.add(joint, end(joint.bodyA), end(joint.bodyB), JointConstraints.sortOf(joint));
                    if (joint.isBreakable()) {
                        breakable.add(joint);
                    }
                }
            }
        }
    }

    private void join(Links<?> links) {
        for (int link = 0; link < links.size(); link++) {
            int a = links.endA(link);
            int b = links.endB(link);
            if (a < 0 || b < 0) {
                places[Math.max(a, b)]++;
                if (Math.min(a, b) == Links.DRIVEN) {
                    world.awake.get(Math.max(a, b)).restTime = 0;
                }
            } else {
                places[a]++;
                places[b]++;
                a = root(a);
                b = root(b);
                parents[Math.max(a, b)] = Math.min(a, b);
            }
        }
    }

    private int root(int index) {
        int at = index;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }

    private void dealBodies(int count) {
        int room = 0;
        for (int index = 0; index < count; index++) {
            BodyState body = world.awake.get(index);
            if (!active.isDynamic(index)) {
                continue;
            }
            if (parents[index] == index) {
                if (weights[index] > room) {
                    addPart();
                    room = Solver.BUNDLE_WEIGHT;
                }
                room -= weights[index];
                weights[index] = partCount - 1;
            }
            Part part = parts.get(weights[parents[index]]);
            if (places[index] == 0) {
                part.free.add(body);
            } else {
                places[index] = part.bodies.size();
                part.bodies.add(body);
            }
        }
    }

    private void addPart() {
        if (partCount == parts.size()) {
            parts.add(new Part(world));
        }
        parts.get(partCount++).outcomes = outcomes;
    }

    private int partOf(Links<?> links, int link) {
        return weights[parents[Math.max(links.endA(link), links.endB(link))]];
    }

    private <T> void deal(Links<T> links, Function<Part, Links<T>> target) {
        for (int from = 0, to = 0; from < links.size(); from = to) {
            int part = partOf(links, from);
            do {
                to++;
            } while (to < links.size() && partOf(links, to) == part);
            target.apply(parts.get(part)).addRun(links, from, to, places);
        }
    }
}
