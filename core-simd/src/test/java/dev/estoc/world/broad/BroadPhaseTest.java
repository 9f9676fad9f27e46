package dev.estoc.world.broad;

import static org.assertj.core.api.Assertions.assertThat;

import dev.estoc.internal.Crew;
import dev.estoc.shape.Ball;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.world.BodyKind;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.Box;
import dev.estoc.world.state.ColliderState;
import dev.estoc.world.state.PairState;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The trees against loops over all boxes. */
class BroadPhaseTest {
    private static final Ball BALL = new Ball(1);
    private static final double ENDLESS = Double.POSITIVE_INFINITY;

    private final Random random = new Random(5);
    private final List<ColliderState> all = new ArrayList<>();
    private final Set<ColliderState> changed = new HashSet<>();
    private BroadPhase broad = new BroadPhase(3);
    private int dimensions = 3;
    private long lastId;

    @Test
    void pairsAndVisitsMatchLoopsAfterAnyEdits() {
        for (dimensions = 2; dimensions <= 3; dimensions++) {
            broad = new BroadPhase(dimensions);
            all.clear();
            for (int round = 0; round < 300; round++) {
                int edits = round % 50 == 0 ? 300 : random.nextInt(12);
                for (int edit = 0; edit < edits; edit++) {
                    edit(round / 100 == 2);
                }
                checkVisit();
                if (random.nextBoolean()) {
                    checkPairs(Crew.of(1 + round % 2));
                }
            }
        }
    }

    @Test
    void collidersAddedInARowBetweenQueriesKeepTheTreeShallow() {
        for (int at = 0; at < 5000; at++) {
            add(BodyKind.DYNAMIC).fat.set(at, 0, 0, at + 1, 1, 1);
            broad.refresh();
        }
        assertThat(depth(broad.moving.nodes, broad.moving.nodes.root)).isLessThan(9);
    }

    @Test
    void evenlySpreadExponentsKeepTheTreeShallow() {
        for (int at = 0; at < 900; at++) {
            double x = Math.scalb(1.0, at - 450);
            add(BodyKind.DYNAMIC).fat.set(x, 0, 0, x, 0, 0);
        }
        broad.refresh();
        assertThat(depth(broad.moving.nodes, broad.moving.nodes.root)).isLessThan(30);
    }

    private static int depth(Nodes nodes, int node) {
        int deepest = 0;
        for (int lane = 0; !nodes.leaves[node] && lane < nodes.counts[node]; lane++) {
            deepest = Math.max(deepest, depth(nodes, nodes.links[node * Nodes.WIDTH + lane]));
        }
        return deepest + 1;
    }

    private ColliderState add(BodyKind kind) {
        ColliderState collider = new ColliderState(new BodyState(), BALL, Geometry.of(BALL));
        collider.body.kind = kind;
        collider.id = ++lastId;
        all.add(collider);
        broad.add(collider);
        changed.add(collider);
        return collider;
    }

    private void edit(boolean shrinking) {
        int choice = random.nextInt(10);
        if (all.isEmpty() || choice < (shrinking ? 1 : 3)) {
            scatter(add(random.nextInt(4) == 0 ? BodyKind.FIXED : BodyKind.DYNAMIC).fat);
            return;
        }
        ColliderState collider = all.get(random.nextInt(all.size()));
        Box fat = collider.fat;
        if (choice < (shrinking ? 7 : 4)) {
            all.remove(collider);
            broad.remove(collider);
            return;
        } else if (choice < 8) {
            double step = random.nextGaussian();
            fat.set(fat.minX + step, fat.minY, fat.minZ, fat.maxX + step, fat.maxY, fat.maxZ);
        } else if (choice == 8) {
            scatter(fat);
        } else {
            collider.body.kind = collider.body.isDynamic() ? BodyKind.FIXED : BodyKind.DYNAMIC;
        }
        broad.changed(collider);
        changed.add(collider);
    }

    /** Whole numbers, so that many boxes just touch. */
    private void scatter(Box box) {
        int kind = random.nextInt(60);
        if (kind < 2) {
            double far = kind == 0 ? ENDLESS : -ENDLESS;
            box.set(-far, -far, -far, far, far, far);
            return;
        }
        double x = random.nextInt(20) + (kind < 10 ? 1e12 : 0);
        double y = random.nextInt(20);
        double z = dimensions == 2 ? 0 : random.nextInt(10);
        box.set(x, y, z, x + random.nextInt(3), y + random.nextInt(3), z + random.nextInt(3));
    }

    private void checkVisit() {
        Box box = new Box();
        scatter(box);
        List<Long> seen = new ArrayList<>();
        broad.visit(box, collider -> seen.add(collider.id));
        assertThat(seen.stream().sorted())
                .isEqualTo(all.stream()
                        .filter(collider -> overlap(box, collider.fat))
                        .map(collider -> collider.id)
                        .toList());
    }

    private void checkPairs(Crew crew) {
        List<Long> expected = new ArrayList<>();
        for (ColliderState a : all) {
            for (ColliderState b : all) {
                if (a.id < b.id
                        && overlap(a.fat, b.fat)
                        && (changed.contains(a) || changed.contains(b))
                        && (a.body.isDynamic() || b.body.isDynamic())
                        && a.pairs.find(b.id) == null) {
                    expected.add(a.id << 32 | b.id);
                }
            }
        }
        List<Long> seen = new ArrayList<>();
        broad.findPairs(crew, (a, b) -> {
            seen.add(Math.min(a.id, b.id) << 32 | Math.max(a.id, b.id));
            if ((a.id + b.id) % 2 == 0) {
                PairState pair = new PairState(a, b);
                a.pairs.add(b.id, pair);
                b.pairs.add(a.id, pair);
            }
        });
        changed.clear();
        assertThat(seen.stream().sorted()).isEqualTo(expected);
    }

    private static boolean overlap(Box a, Box b) {
        return a.overlaps(a) && b.overlaps(b) && a.overlaps(b);
    }
}
