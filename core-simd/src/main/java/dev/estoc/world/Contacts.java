package dev.estoc.world;

import dev.estoc.math.Vec3;
import dev.estoc.world.state.ColliderState;
import dev.estoc.world.state.ManifoldState;
import dev.estoc.world.state.PairState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Reads the contacts of colliders out of their pairs. */
final class Contacts {
    private Contacts() {}

    /** Those of the colliders. With {@code once}, a pair is given only for its first collider. */
    static List<ContactManifold> of(World world, List<ColliderState> colliders, boolean once) {
        List<ContactManifold> found = new ArrayList<>();
        for (ColliderState collider : colliders) {
            for (int at = 0; at < collider.pairs.count; at++) {
                PairState pair = collider.pairs.pairs[at];
                boolean swapped = pair.a.id != collider.id;
                if (pair.touching && !pair.ignored && !(once && swapped)) {
                    for (ManifoldState manifold = pair.manifolds; manifold != null; manifold = manifold.next) {
                        found.add(describe(world, manifold, swapped));
                    }
                }
            }
        }
        return List.copyOf(found);
    }

    static List<Collider> touching(World world, ColliderState collider) {
        return Arrays.stream(collider.pairs.pairs, 0, collider.pairs.count)
                .filter(pair -> pair.touching)
                .map(pair -> world.handle(pair.a.id == collider.id ? pair.b : pair.a))
                .toList();
    }

    /** The point goes with the centre of a dynamic body, so that after a step it is still at that body. */
    static ContactPoint point(ManifoldState manifold, int index) {
        PairState pair = manifold.pair;
        Vec3 origin = pair.bodyB.isDynamic()
                ? pair.bodyB.center().add(new Vec3(manifold.bx, manifold.by, manifold.bz))
                : pair.bodyA.center().add(new Vec3(manifold.ax, manifold.ay, manifold.az));
        float[] values = manifold.points;
        int at = index * ManifoldState.POINT_FLOATS;
        int offset = at + ManifoldState.OFFSET;
        return new ContactPoint(
                origin.add(new Vec3(values[offset], values[offset + 1], values[offset + 2])),
                values[at + ManifoldState.DISTANCE],
                values[at + ManifoldState.TOTAL_IMPULSE]);
    }

    private static ContactManifold describe(World world, ManifoldState manifold, boolean swapped) {
        PairState pair = manifold.pair;
        double sign = swapped ? -1 : 1;
        return new ContactManifold(
                world.handle(swapped ? pair.b : pair.a),
                world.handle(swapped ? pair.a : pair.b),
                swapped ? manifold.partB : manifold.partA,
                swapped ? manifold.partA : manifold.partB,
                new Vec3(manifold.nx, manifold.ny, manifold.nz).scale(sign),
                IntStream.range(0, manifold.count)
                        .mapToObj(at -> point(manifold, at))
                        .toList(),
                new Vec3(manifold.dragX, manifold.dragY, manifold.dragZ).scale(sign * world.state.lastSubsteps));
    }
}
