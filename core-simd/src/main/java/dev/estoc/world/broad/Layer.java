package dev.estoc.world.broad;

import static dev.estoc.world.broad.Nodes.NONE;
import static dev.estoc.world.broad.Nodes.WIDTH;

import dev.estoc.world.state.Box;
import dev.estoc.world.state.ColliderState;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Some colliders, each under the number of an item, and the tree over their fat boxes. An item that moves keeps its leaf
 * until it has strayed by its own size. A few strays are then inserted anew, and many have the tree built again.
 */
final class Layer {
    /** Inserting an item costs about as much as building the tree for this many. */
    private static final int INSERTION_COST = 8;

    /** The item is in {@link #pending}. */
    private static final int PENDING = 1;

    /** The item is in {@link #fresh}. */
    private static final int FRESH = 2;

    final Nodes nodes;

    /** The id of each item's collider, or for a free item the next free one. */
    long[] ids = {};

    /** For each item, x, y and z of its centre when it was given its leaf. */
    double[] anchors = {};

    /** The items that have changed since pairs were last found. Some may have gone. */
    int[] fresh = {};

    int freshCount;

    private final Grouping grouping;
    private final double[] sides = new double[Nodes.SIDES];
    private @Nullable ColliderState[] colliders = {};
    private byte[] flags = {};

    /** The items that have changed since the tree was last brought up to date. */
    private int[] pending = {};

    private int pendingCount;
    private int used;
    private int free = NONE;
    private int count;

    /** The insertions and removals since the tree was built. Each leaves it a little worse. */
    private int wear;

    Layer(int dimensions) {
        nodes = new Nodes(dimensions);
        grouping = new Grouping(this);
    }

    ColliderState collider(int item) {
        return Objects.requireNonNull(colliders[item]);
    }

    int add(ColliderState collider) {
        int item = free;
        if (item != NONE) {
            free = (int) ids[item];
        } else {
            item = used++;
            if (item == ids.length) {
                grow(item + item / 2 + 2);
            }
        }
        colliders[item] = collider;
        ids[item] = collider.id;
        nodes.places[item] = NONE;
        count++;
        changed(item);
        return item;
    }

    private void grow(int capacity) {
        ids = Arrays.copyOf(ids, capacity);
        anchors = Arrays.copyOf(anchors, 3 * capacity);
        fresh = Arrays.copyOf(fresh, capacity);
        colliders = Arrays.copyOf(colliders, capacity);
        flags = Arrays.copyOf(flags, capacity);
        pending = Arrays.copyOf(pending, capacity);
        nodes.places = Arrays.copyOf(nodes.places, capacity);
    }

    void remove(int item) {
        unplace(item);
        colliders[item] = null;
        ids[item] = free;
        free = item;
        count--;
        wear++;
    }

    void changed(int item) {
        int had = flags[item];
        flags[item] = PENDING | FRESH;
        if ((had & PENDING) == 0) {
            pending[pendingCount++] = item;
        }
        if ((had & FRESH) == 0) {
            fresh[freshCount++] = item;
        }
    }

    void clearFresh() {
        for (int at = 0; at < freshCount; at++) {
            flags[fresh[at]] &= ~FRESH;
        }
        freshCount = 0;
    }

    /** Brings the tree up to date. */
    void refresh() {
        int strays = 0;
        for (int at = 0; at < pendingCount; at++) {
            int item = pending[at];
            flags[item] &= ~PENDING;
            int place = nodes.places[item];
            if (!hasBox(item)) {
                unplace(item);
            } else if (place == NONE || hasStrayed(item)) {
                pending[strays++] = item;
            } else {
                writeBox(place, item);
                nodes.loosen(place / WIDTH);
            }
        }
        pendingCount = 0;
        wear += strays;
        if (strays * INSERTION_COST > count || wear > count / 2) {
            rebuild();
            return;
        }
        for (int at = 0; at < strays; at++) {
            unplace(pending[at]);
        }
        nodes.tighten();
        for (int at = 0; at < strays; at++) {
            insert(pending[at]);
        }
    }

    private void rebuild() {
        int placed = 0;
        for (int item = 0; item < used; item++) {
            if (hasBox(item)) {
                anchor(item);
                pending[placed++] = item;
            }
        }
        grouping.build(pending, placed);
        wear = 0;
    }

    private void insert(int item) {
        anchor(item);
        write(collider(item).fat, sides, 0, 1);
        int place = Insertion.insert(nodes, item, sides);
        writeBox(place, item);
        nodes.loosen(place / WIDTH);
        nodes.tighten();
    }

    private void unplace(int item) {
        int place = nodes.places[item];
        if (place != NONE) {
            nodes.remove(place);
            nodes.places[item] = NONE;
        }
    }

    /** Whether the item is in use, with a box that is neither empty nor NaN. */
    private boolean hasBox(int item) {
        ColliderState collider = colliders[item];
        return collider != null && collider.fat.overlaps(collider.fat);
    }

    private boolean hasStrayed(int item) {
        Box fat = collider(item).fat;
        double size = Math.max(fat.maxX - fat.minX, Math.max(fat.maxY - fat.minY, fat.maxZ - fat.minZ));
        return Math.abs(centre(fat.minX, fat.maxX) - anchors[3 * item]) > size
                || Math.abs(centre(fat.minY, fat.maxY) - anchors[3 * item + 1]) > size
                || Math.abs(centre(fat.minZ, fat.maxZ) - anchors[3 * item + 2]) > size;
    }

    private void anchor(int item) {
        Box fat = collider(item).fat;
        anchors[3 * item] = centre(fat.minX, fat.maxX);
        anchors[3 * item + 1] = centre(fat.minY, fat.maxY);
        anchors[3 * item + 2] = nodes.sides == Nodes.SIDES ? centre(fat.minZ, fat.maxZ) : 0;
    }

    private static double centre(double min, double max) {
        return (Insertion.near(min) + Insertion.near(max)) / 2;
    }

    void writeBox(int place, int item) {
        write(collider(item).fat, nodes.boxes, Nodes.at(place), WIDTH);
    }

    private static void write(Box box, double[] into, int at, int stride) {
        into[at] = box.minX;
        into[at + stride] = -box.maxX;
        into[at + 2 * stride] = box.minY;
        into[at + 3 * stride] = -box.maxY;
        into[at + 4 * stride] = box.minZ;
        into[at + 5 * stride] = -box.maxZ;
    }
}
