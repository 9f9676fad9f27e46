package dev.estoc.world.snapshot;

import static dev.estoc.world.state.Table.MOST_ENTITIES;

import dev.estoc.io.shapes.ShapeCodec;
import dev.estoc.shape.BuildOptions;
import dev.estoc.world.EventKind;
import dev.estoc.world.engine.ColliderEdits;
import dev.estoc.world.engine.Masses;
import dev.estoc.world.handle.Ranges;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.ColliderState;
import dev.estoc.world.state.Entity;
import dev.estoc.world.state.EventLog;
import dev.estoc.world.state.JointState;
import dev.estoc.world.state.Poses;
import dev.estoc.world.state.Table;
import dev.estoc.world.state.Tape;
import dev.estoc.world.state.WorldState;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The part of a snapshot that every later release reads: all that a user set or can see, but for contact points. It is the
 * settings, the shapes, the bodies, colliders and joints in the order of their ids, which colliders touch, and the events.
 * An entity names another by its row, with -1 for the ground.
 */
final class Model {
    private static final List<EventKind> EVENTS = List.of(
            EventKind.CONTACT_START,
            EventKind.CONTACT_STOP,
            EventKind.SENSOR_START,
            EventKind.SENSOR_STOP,
            EventKind.CONTACT_FORCE,
            EventKind.BODY_SET_ASIDE,
            EventKind.JOINT_BROKEN);

    /** Leaves room for more steps and ids than any world will see. */
    static final long MOST_COUNTED = 1L << 62;

    private final WorldState world;
    private final Tape tape;
    private final Records records;

    Model(WorldState world, Tape tape) {
        this.world = world;
        this.tape = tape;
        records = new Records(tape, world.dimensions);
    }

    void transfer(BuildOptions options) {
        records.settings(world.settings);
        world.steps = tape.whole("the count of steps", world.steps, 0, MOST_COUNTED);
        world.lastDt = tape.real("the last step's length", world.lastDt, 0, Ranges.LARGEST);
        tape.require(world.lastDt == 0 || world.lastDt > Float.MIN_NORMAL, "the last step is too short");
        world.lastSubsteps = tape.whole("the last step's substeps", world.lastSubsteps, 1, Records.MOST_SUBSTEPS);
        StoredShapes<?> shapes = new StoredShapes<>(ShapeCodec.of(world.dimensions, options));
        shapes.transfer(tape, world.colliders.rows());
        table(world.bodies, BodyState::new, _ -> {}, records::body);
        table(
                world.colliders,
                () -> shapes.collider(tape, readBody()),
                collider -> {
                    write(collider.body);
                    tape.bits(shapes.number(collider));
                },
                records::collider);
        table(
                world.joints,
                () -> new JointState(readBody(), readBody()),
                joint -> {
                    write(joint.bodyA);
                    write(joint.bodyB);
                },
                records::joint);
        if (tape.isReading()) {
            derive();
        }
        new StoredPairs(world, tape).transfer(pair -> pair.touching, pair -> pair.touching = true);
        events();
    }

    /**
     * The last id given, a count, and for each entity what it links to, its id, its user data and its own fields.
     *
     * @param readLinks makes an entity from the links that {@code writeLinks} wrote
     */
    private <T extends Entity> void table(
            Table<T> table, Supplier<T> readLinks, Consumer<T> writeLinks, Consumer<T> fields) {
        long lastId = tape.whole("the last id of a " + table.noun(), table.lastId(), 0, MOST_COUNTED);
        List<T> rows = table.rows();
        int count = tape.whole("the count of a table", rows.size(), 0, MOST_ENTITIES);
        for (int row = 0; row < count; row++) {
            if (tape.isReading()) {
                T entity = readLinks.get();
                entity.id = tape.whole("an id", 0, table.lastId() + 1, lastId);
                entity.userData = tape.bits(0L);
                fields.accept(entity);
                table.append(entity);
            } else {
                T entity = rows.get(row);
                writeLinks.accept(entity);
                tape.bits(entity.id);
                tape.bits(entity.userData);
                fields.accept(entity);
            }
        }
        table.setLastId(lastId);
    }

    private void write(BodyState body) {
        tape.bits(body.id == Table.NONE ? -1 : body.row);
    }

    private BodyState readBody() {
        int row = tape.whole("the row of a body", 0, -1, world.bodies.size() - 1);
        return row < 0 ? world.ground : world.bodies.at(row);
    }

    /** Works out all that is not stored, but for the fat boxes and the pairs. */
    private void derive() {
        Poses poses = Poses.local();
        for (ColliderState collider : world.colliders.rows()) {
            ColliderEdits.measure(collider);
            ColliderEdits.hold(world, collider.geometry, 1);
            collider.present = collider.enabled && collider.body.enabled;
            if (collider.body.id == Table.NONE) {
                poses.follow(collider);
            } else {
                collider.body.colliders.add(collider);
            }
        }
        for (JointState joint : world.joints.rows()) {
            joint.bodyA.joints.add(joint);
            joint.bodyB.joints.add(joint);
        }
        for (BodyState body : world.bodies.rows()) {
            Masses.set(body, body.mass);
            poses.follow(body);
            if (body.awake) {
                world.awake.add(body);
            }
        }
        world.awakeStale = true;
        world.pairsStale = true;
    }

    private void events() {
        EventLog log = world.events;
        int count = tape.count("the count of events", log.size(), Long.BYTES);
        int published = tape.whole("the count of published events", log.published(), 0, count);
        for (int event = 0; event < count; event++) {
            EventKind kind =
                    tape.choice("an event's kind", tape.isReading() ? EVENTS.getFirst() : log.kind(event), EVENTS);
            if (tape.isReading()) {
                readEvent(log, log.add(kind));
                if (event + 1 == published) {
                    log.publish();
                }
            } else {
                writeEvent(log, event);
            }
        }
    }

    private void writeEvent(EventLog log, int event) {
        for (int side = 0; side < 2; side++) {
            tape.bits(log.id(event, side));
            tape.bits(log.bodyId(event, side));
            tape.bits(log.userData(event, side));
        }
        for (int axis = 0; axis < 3; axis++) {
            tape.bits(Double.doubleToLongBits(log.force(event, axis)));
        }
    }

    private void readEvent(EventLog log, int event) {
        for (int side = 0; side < 2; side++) {
            log.name(event, side, readId(), readId(), tape.bits(0L));
        }
        for (int axis = 0; axis < 3; axis++) {
            log.setForce(event, axis, Double.longBitsToDouble(tape.bits(0L)));
        }
    }

    private long readId() {
        return tape.whole("an id in an event", 0, 0, MOST_COUNTED);
    }
}
