package dev.estoc.world.engine;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT_UNALIGNED;

import dev.estoc.math.Quat;
import dev.estoc.planar.math.angle.Trig;
import dev.estoc.query.Reals;
import dev.estoc.world.handle.Ranges;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.WorldState;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Copies the state of all the bodies of some worlds to and from flat buffers, visiting each body once. */
public final class Bulk {
    private final WorldState[] worlds;
    private final boolean flat;
    private final @Nullable Reals positions;
    private final @Nullable Reals rotations;
    private final @Nullable Reals velocities;
    private final @Nullable Reals spins;
    private final @Nullable Reals forces;
    private final @Nullable Reals torques;

    /** There is at least one world, and all have the same dimensions. */
    private Bulk(WorldState[] worlds, Map<BodyColumn, Reals> columns) {
        this.worlds = worlds;
        flat = worlds[0].dimensions == 2;
        long rows = 0;
        for (WorldState world : worlds) {
            rows += world.bodies.size();
        }
        positions = sized(columns, BodyColumn.POSITIONS, rows);
        rotations = sized(columns, BodyColumn.ROTATIONS, rows);
        velocities = sized(columns, BodyColumn.VELOCITIES, rows);
        spins = sized(columns, BodyColumn.ANGULAR_VELOCITIES, rows);
        forces = sized(columns, BodyColumn.FORCES, rows);
        torques = sized(columns, BodyColumn.TORQUES, rows);
    }

    /** Fills the buffers. */
    public static void read(WorldState[] worlds, Map<BodyColumn, Reals> columns) {
        Bulk bulk = new Bulk(worlds, columns);
        columns.forEach((column, buffer) -> {
            if (buffer.segment().isReadOnly()) {
                throw new IllegalArgumentException(column.noun + " is read-only: pass a buffer that can be written");
            }
        });
        long row = 0;
        for (WorldState world : worlds) {
            List<BodyState> bodies = world.bodies.rows();
            for (int at = 0; at < bodies.size(); at++) {
                bulk.read(bodies.get(at), row++);
            }
        }
    }

    /** Sets the bodies from the buffers, or throws and changes none. A body whose state stays the same is left asleep. */
    public static void write(WorldState[] worlds, Map<BodyColumn, Reals> columns) {
        for (WorldState world : worlds) {
            world.checkEditable();
        }
        Bulk bulk = new Bulk(worlds, columns);
        columns.forEach(bulk::checkValues);
        long row = 0;
        for (WorldState world : worlds) {
            List<BodyState> bodies = world.bodies.rows();
            for (int at = 0; at < bodies.size(); at++, row++) {
                bulk.writePose(world, bodies.get(at), row);
                bulk.writeMotion(world, bodies.get(at), row);
            }
        }
    }

    private @Nullable Reals sized(Map<BodyColumn, Reals> columns, BodyColumn column, long rows) {
        Reals buffer = columns.get(column);
        int width = column.width(worlds[0].dimensions);
        if (buffer != null && buffer.length() != rows * width) {
            throw new IllegalArgumentException(column.noun + " holds " + buffer.length() + " numbers, but " + rows
                    + " bodies need " + rows * width + ", " + width + " each");
        }
        return buffer;
    }

    private void checkValues(BodyColumn column, Reals buffer) {
        int width = column.width(worlds[0].dimensions);
        boolean quaternions = column == BodyColumn.ROTATIONS && !flat;
        for (long row = 0, rows = buffer.length() / width; row < rows; row++) {
            boolean zero = true;
            for (int axis = 0; axis < width; axis++) {
                double value = buffer.get(row * width + axis);
                if (!(Math.abs(value) <= Ranges.LARGEST)) {
                    throw new IllegalArgumentException(column.noun + " has " + value + " in row " + row
                            + ": its numbers must be finite and within ±1e100");
                }
                zero &= value == 0;
            }
            if (zero && quaternions) {
                throw new IllegalArgumentException(
                        "rotations has only zeros in row " + row + ": the rotation that does nothing is (0, 0, 0, 1)");
            }
        }
    }

    private void read(BodyState body, long row) {
        putLinear(positions, row, body.x, body.y, body.z);
        if (rotations != null && flat) {
            put(rotations, row, angle(body));
        } else if (rotations != null) {
            put(rotations, 4 * row, body.qx);
            put(rotations, 4 * row + 1, body.qy);
            put(rotations, 4 * row + 2, body.qz);
            put(rotations, 4 * row + 3, body.qw);
        }
        putLinear(velocities, row, body.vx, body.vy, body.vz);
        putAngular(spins, row, body.wx, body.wy, body.wz);
        putLinear(forces, row, body.forceX, body.forceY, body.forceZ);
        putAngular(torques, row, body.torqueX, body.torqueY, body.torqueZ);
    }

    private static double angle(BodyState body) {
        return StrictMath.atan2(2 * body.qz * body.qw, (body.qw - body.qz) * (body.qw + body.qz));
    }

    private void writePose(WorldState world, BodyState body, long row) {
        double x = linear(positions, row, 0, body.x);
        double y = linear(positions, row, 1, body.y);
        double z = linear(positions, row, 2, body.z);
        double qx = body.qx;
        double qy = body.qy;
        double qz = body.qz;
        double qw = body.qw;
        if (rotations != null && !flat) {
            qx = rotations.get(4 * row);
            qy = rotations.get(4 * row + 1);
            qz = rotations.get(4 * row + 2);
            qw = rotations.get(4 * row + 3);
        } else if (rotations != null && rotations.get(row) != angle(body)) {
            qz = Trig.sin(rotations.get(row) / 2);
            qw = Trig.cos(rotations.get(row) / 2);
        }
        if (x != body.x
                || y != body.y
                || z != body.z
                || qx != body.qx
                || qy != body.qy
                || qz != body.qz
                || qw != body.qw) {
            Quat unit = new Quat(qx, qy, qz, qw);
            Edits.setPose(world, body, x, y, z, unit.x(), unit.y(), unit.z(), unit.w());
        }
    }

    private void writeMotion(WorldState world, BodyState body, long row) {
        if (velocities != null || spins != null) {
            double x = linear(velocities, row, 0, body.vx);
            double y = linear(velocities, row, 1, body.vy);
            double z = linear(velocities, row, 2, body.vz);
            double aboutX = angular(spins, row, 0, body.wx);
            double aboutY = angular(spins, row, 1, body.wy);
            double aboutZ = angular(spins, row, 2, body.wz);
            if (x != body.vx
                    || y != body.vy
                    || z != body.vz
                    || aboutX != body.wx
                    || aboutY != body.wy
                    || aboutZ != body.wz) {
                Edits.cancelTarget(body);
                Edits.setVelocity(world, body, x, y, z);
                Edits.setAngularVelocity(world, body, aboutX, aboutY, aboutZ);
            }
        }
        if (forces != null || torques != null) {
            double x = linear(forces, row, 0, body.forceX);
            double y = linear(forces, row, 1, body.forceY);
            double z = linear(forces, row, 2, body.forceZ);
            double aboutX = angular(torques, row, 0, body.torqueX);
            double aboutY = angular(torques, row, 1, body.torqueY);
            double aboutZ = angular(torques, row, 2, body.torqueZ);
            body.clearForces();
            Edits.addForce(world, body, x, y, z, aboutX, aboutY, aboutZ);
        }
    }

    private double linear(@Nullable Reals buffer, long row, int axis, double otherwise) {
        return buffer == null || (flat && axis == 2) ? otherwise : buffer.get((flat ? 2 : 3) * row + axis);
    }

    private double angular(@Nullable Reals buffer, long row, int axis, double otherwise) {
        return buffer == null || (flat && axis != 2) ? otherwise : buffer.get(flat ? row : 3 * row + axis);
    }

    private void putLinear(@Nullable Reals buffer, long row, double x, double y, double z) {
        if (buffer != null) {
            long at = (flat ? 2 : 3) * row;
            put(buffer, at, x);
            put(buffer, at + 1, y);
            if (!flat) {
                put(buffer, at + 2, z);
            }
        }
    }

    private void putAngular(@Nullable Reals buffer, long row, double x, double y, double z) {
        if (buffer != null && flat) {
            put(buffer, row, z);
        } else {
            putLinear(buffer, row, x, y, z);
        }
    }

    private static void put(Reals buffer, long at, double value) {
        if (buffer.isFloat()) {
            buffer.segment().setAtIndex(JAVA_FLOAT_UNALIGNED, at, (float) value);
        } else {
            buffer.segment().setAtIndex(JAVA_DOUBLE_UNALIGNED, at, value);
        }
    }
}
