package dev.estoc.world.state;

import java.util.Arrays;

/** What happened in the last call that stepped a world, and in edits before it, in order. */
public final class EventLog {
    /** What an event tells, and of which entities. */
    public enum Kind {
        /** Of two colliders. */
        CONTACT_START,
        CONTACT_STOP,
        /** Of a sensor and another collider. */
        SENSOR_START,
        SENSOR_STOP,
        /** Of two colliders, with the force on the second. */
        CONTACT_FORCE,
        /** Of a body that was disabled because it turned non-finite. */
        BODY_SET_ASIDE,
        /** Of a joint. */
        JOINT_BROKEN
    }

    private static final Kind[] KINDS = Kind.values();

    /** The kind, then the ids of the two entities, those of their bodies, their user data, and the force's bits. */
    private static final int WORDS = 10;

    private static final int IDS = 1;
    private static final int BODIES = 3;
    private static final int USER_DATA = 5;
    private static final int FORCE = 7;

    private long[] words = {};
    private int size;
    private int published;

    public EventLog() {}

    /** The events that a user may read. Those of later edits wait for the next step. */
    public int published() {
        return published;
    }

    /** Those that are published and those that wait. */
    public int size() {
        return size;
    }

    public Kind kind(int event) {
        return KINDS[(int) words[event * WORDS]];
    }

    /** The id of entity 0 or 1, which may since have been removed. It is {@link Table#NONE} if there is no such. */
    public long id(int event, int side) {
        return words[event * WORDS + IDS + side];
    }

    /** The id of a collider's body. */
    public long bodyId(int event, int side) {
        return words[event * WORDS + BODIES + side];
    }

    public long userData(int event, int side) {
        return words[event * WORDS + USER_DATA + side];
    }

    public double force(int event, int axis) {
        return Double.longBitsToDouble(words[event * WORDS + FORCE + axis]);
    }

    /** Adds an event that names nothing yet, and returns its number. */
    public int add(Kind kind) {
        if (words.length == size * WORDS) {
            words = Arrays.copyOf(words, Math.max(16 * WORDS, 2 * words.length));
        }
        Arrays.fill(words, size * WORDS, (size + 1) * WORDS, 0);
        words[size * WORDS] = Arrays.binarySearch(KINDS, kind);
        return size++;
    }

    public int add(Kind kind, ColliderState first, ColliderState second) {
        int event = add(kind);
        name(event, 0, first.id, first.body.id, first.userData);
        name(event, 1, second.id, second.body.id, second.userData);
        return event;
    }

    public void name(int event, int side, long id, long bodyId, long userData) {
        words[event * WORDS + IDS + side] = id;
        words[event * WORDS + BODIES + side] = bodyId;
        words[event * WORDS + USER_DATA + side] = userData;
    }

    public void setForce(int event, int axis, double force) {
        words[event * WORDS + FORCE + axis] = Double.doubleToLongBits(force);
    }

    public void dropPublished() {
        System.arraycopy(words, published * WORDS, words, 0, (size - published) * WORDS);
        size -= published;
        published = 0;
    }

    public void publish() {
        published = size;
    }
}
