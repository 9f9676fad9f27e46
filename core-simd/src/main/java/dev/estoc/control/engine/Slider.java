package dev.estoc.control.engine;

import java.util.Arrays;

/** Moves a character along what it runs into, and lists what that was. */
final class Slider {
    /** The most surfaces that one slide meets. What is left of the path is then dropped. */
    private static final int MOST_HITS = 10;

    final Contacts contacts = new Contacts();

    private final Arrow up;
    private final Sweeper sweeper;
    private final Gap[] planes = new Gap[MOST_HITS];
    private final Cone cone = new Cone(MOST_HITS * (MOST_HITS + 4) / 4);
    private final Arrow path = new Arrow();
    private final Arrow normal = new Arrow();
    private int count;

    Slider(Sweeper sweeper) {
        this.sweeper = sweeper;
        up = sweeper.up;
        Arrays.setAll(planes, _ -> new Gap());
    }

    /** Goes as near to a path as the surfaces allow. */
    void slide(Arrow wish) {
        count = 0;
        double left = 1;
        path.set(wish);
        while ((left *= advance()) > 0) {
            turnAlong(wish, left);
        }
    }

    /**
     * Goes up or down. It slides along what is steep, and stops at a floor or a ceiling, or in a crease that is as flat.
     *
     * @return whether it was stopped, by the sweeper's last hit. If so, {@code support} is the normal of what stopped it
     */
    boolean climb(Arrow wish, Arrow support) {
        count = 0;
        double left = 1;
        double length = wish.length();
        path.set(wish);
        while ((left *= advance()) > 0) {
            turnAlong(wish, left);
            support.set(path).add(-left, wish).scale(1 / (left * length));
            if (support.length() >= sweeper.flat) {
                return support.normalize();
            }
        }
        return false;
    }

    private void turnAlong(Arrow wish, double share) {
        cone.clear();
        for (int at = 0; at < count; at++) {
            cone.add(planes[at].normal);
        }
        cone.project(path.set(wish).scale(share));
    }

    /**
     * Follows a level path. Floors lift it and ceilings lower it, with no change to its heading or its level speed, and
     * anything steeper is a wall.
     *
     * @return whether it met a wall
     */
    boolean walk(Arrow wish) {
        count = 0;
        double left = 1;
        boolean walled = false;
        path.set(wish);
        while ((left *= advance()) > 0) {
            walled |= !sweeper.isFloor(sweeper.hit.normal);
            listWalls();
            cone.project(path.set(wish).scale(left));
            path.add(lift(), up);
        }
        return walled;
    }

    /** Where a floor and a ceiling close in, they too make a wall: the mix of their normals that is level. */
    private void listWalls() {
        cone.clear();
        for (int at = 0; at < count; at++) {
            Arrow own = planes[at].normal;
            double rise = own.dot(up);
            if (Math.abs(rise) < sweeper.flat) {
                cone.add(normal.set(own).flatten(up));
            }
            for (int index = 0; index < count && rise > 0; index++) {
                Arrow other = planes[index].normal;
                double fall = -other.dot(up);
                if (fall > 0 && Math.max(rise, fall) >= sweeper.flat) {
                    cone.add(normal.set(own).scale(fall).add(rise, other).flatten(up));
                }
            }
        }
    }

    private double lift() {
        double least = 0;
        double most = Double.POSITIVE_INFINITY;
        for (int at = 0; at < count; at++) {
            double rise = planes[at].normal.dot(up);
            if (rise >= sweeper.flat) {
                least = Math.max(least, -planes[at].normal.dot(path) / rise);
            } else if (rise <= -sweeper.flat) {
                most = Math.min(most, -planes[at].normal.dot(path) / rise);
            }
        }
        return Math.min(least, most);
    }

    /** Sweeps along the path, keeps the planes that the character is then on, and returns the share still to go. */
    private double advance() {
        double share = path.dot(path) > 0 && count < MOST_HITS ? sweeper.sweep(path) : 1;
        if (share == 1) {
            return 0;
        }
        contacts.add(sweeper.hit);
        for (int at = 0; at < count; at++) {
            // A plane that has been left is not dropped, so that the slide ends, but it no longer has a normal.
            planes[at].distance += share * planes[at].normal.dot(path);
            if (planes[at].distance > sweeper.skin) {
                planes[at].normal.clear();
            }
        }
        planes[count].normal.set(sweeper.hit.normal);
        planes[count++].distance = 0;
        return 1 - share;
    }
}
