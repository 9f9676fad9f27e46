package dev.estoc.control.engine;

import dev.estoc.internal.Scratch;
import dev.estoc.internal.Workers;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.query.Reals;
import dev.estoc.query.batch.Columns;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.world.scene.Criteria;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.WorldState;
import java.util.Arrays;
import java.util.List;

/** Moves many characters in one call. Only the calling thread touches the caller's buffers. */
final class Crowd {
    /** The characters that one thread takes at a time, and those between which pushes are applied. */
    private static final int BLOCK = 32;

    private static final int ROUND = 32 * BLOCK;
    private static final Scratch<Crowd> SCRATCH = new Scratch<>(Crowd::new);

    private static final class Member {
        final Arrow position = new Arrow();
        final Arrow wish = new Arrow();
        final Arrow normal = new Arrow();
        int ground;

        void takeGround(Walker walker) {
            ground = walker.grounded ? walker.ground.collider().row : -1;
            normal.set(walker.ground.normal).scale(walker.grounded ? 1 : 0);
        }
    }

    private final Member[] members = new Member[ROUND];
    private final Pushes[] pushes = new Pushes[ROUND / BLOCK];

    private Crowd() {
        Arrays.setAll(members, _ -> new Member());
        Arrays.setAll(pushes, _ -> new Pushes());
    }

    /** Moves bodies in turn, so that each is pushed by those before it. */
    static void moveBodies(Outing outing, int[] rows, Reals translations, Reports reports) {
        WorldState world = outing.world();
        List<BodyState> bodies = Buffers.checkRows(world, rows);
        Buffers.checkInput("translations", translations, world.dimensions, rows.length);
        reports.check(world.dimensions, rows.length);
        for (int row : rows) {
            Characters.colliderOf(bodies.get(row));
        }
        world.colliders.rows();
        Member member = new Member();
        Characters.use(world, characters -> {
            for (int at = 0; at < rows.length; at++) {
                Buffers.get(translations, world.dimensions, at, characters.walker.wish);
                Pose target = characters.move(outing, Characters.colliderOf(bodies.get(rows[at])));
                member.takeGround(characters.walker);
                reports.write(
                        world.dimensions, at, member.position.set(target.position()), member.ground, member.normal);
            }
        });
    }

    /** Moves shapes, which do not see each other, on as many threads as the filter's options, or else the world, allow. */
    static void moveShapes(
            Outing outing, Geometry shape, Quat rotation, Reals positions, Reals translations, Reports reports) {
        WorldState world = outing.world();
        int width = world.dimensions;
        long count = Columns.count("positions", positions, width);
        Buffers.checkInput("positions", positions, width, count);
        Buffers.checkInput("translations", translations, width, count);
        reports.check(width, count);
        world.colliders.rows();
        boolean alone = world.perishable.keySet().stream().anyMatch(Geometry::isConfined);
        Criteria options = Criteria.of(outing.filter());
        int threads = alone ? 1 : options.threads != 0 ? options.threads : world.threads;
        Workers workers = new Workers(threads, count, options.progress::report);
        SCRATCH.use(crowd -> {
            for (long first = 0; first < count; first += ROUND) {
                int size = (int) Math.min(ROUND, count - first);
                for (int at = 0; at < size; at++) {
                    Buffers.get(positions, width, first + at, crowd.members[at].position);
                    Buffers.get(translations, width, first + at, crowd.members[at].wish);
                }
                workers.run(Math.ceilDiv(size, BLOCK), block -> crowd.move(outing, shape, rotation, (int) block, size));
                for (Pushes noted : crowd.pushes) {
                    noted.apply(outing);
                }
                for (int at = 0; at < size; at++) {
                    Member member = crowd.members[at];
                    reports.write(width, first + at, member.position, member.ground, member.normal);
                }
                workers.advance(size);
            }
        });
        workers.finish();
    }

    private void move(Outing outing, Geometry shape, Quat rotation, int block, int size) {
        Characters.use(outing.world(), characters -> {
            Walker walker = characters.walker;
            walker.start.setRotation(rotation.x(), rotation.y(), rotation.z(), rotation.w());
            for (int at = block * BLOCK; at < Math.min(size, (block + 1) * BLOCK); at++) {
                Member member = members[at];
                walker.start.setPosition(member.position.x, member.position.y, member.position.z);
                walker.wish.set(member.wish);
                walker.move(outing, shape, null);
                pushes[block].note(outing, walker);
                member.position.add(1, walker.moved);
                member.takeGround(walker);
            }
        });
    }
}
