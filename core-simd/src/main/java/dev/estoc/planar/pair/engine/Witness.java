package dev.estoc.planar.pair.engine;

import dev.estoc.pair.CastStatus;

/** A point on each of two shapes, and the distance or the time that goes with them. */
public final class Witness extends Meeting {
    /** The signed distance, or the time of a cast's hit. */
    public double value;

    public double x1;
    public double y1;
    public double x2;
    public double y2;
    public CastStatus status = CastStatus.TOUCHING;

    Witness() {}

    void setPoints(double x1, double y1, double x2, double y2) {
        this.x1 = x1;
        this.y1 = y1;
        this.x2 = x2;
        this.y2 = y2;
    }

    void copy(Witness other) {
        setPoints(other.x1, other.y1, other.x2, other.y2);
        value = other.value;
        status = other.status;
        nx = other.nx;
        ny = other.ny;
        part1 = other.part1;
        part2 = other.part2;
        path1 = other.path1;
        path2 = other.path2;
    }

    /** Becomes another, if that has a lower value, or the same and earlier pieces. With part -1, it loses every tie. */
    void keepBetter(Witness other) {
        if (other.value < value || (other.value == value && (part1 < 0 || other.compare(this) < 0))) {
            copy(other);
        }
    }

    /** Starts a search for a value up to a limit. */
    void clear(double limit) {
        value = limit;
        part1 = -1;
        part2 = -1;
    }

    boolean isFound() {
        return part1 >= 0;
    }
}
