package dev.estoc.world.state;

import dev.estoc.world.EventKind;
import java.util.Arrays;

/** What happened in the last call that stepped a world, and in edits before it, in order. */
public final class EventLog {
    private static final EventKind[] KINDS = EventKind.values();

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

    public EventKind kind(int event) {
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
    public int add(EventKind kind) {
        if (words.length == size * WORDS) {
            words = Arrays.copyOf(words, Math.max(16 * WORDS, 2 * words.length));
        }
        Arrays.fill(words, size * WORDS, (size + 1) * WORDS, 0);
        words[size * WORDS] = Arrays.binarySearch(KINDS, kind);
        return size++;
    }

    public int add(EventKind kind, ColliderState first, ColliderState second) {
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
