package dev.estoc.world.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The entities of one kind in a world, in the order added. Any number of threads may read it at once. */
public final class Table<T extends Entity> {
    /** No entity has this id. */
    public static final long NONE = 0;

    public static final int MOST_ENTITIES = 1 << 24;

    /** An id is a serial number above this many bits of a tag, which tells most handles of other worlds from ours. */
    public static final int TAG_BITS = 16;

    private final String noun;
    private final List<T> entities = new ArrayList<>();
    private final List<T> view = java.util.Collections.unmodifiableList(entities);
    private long[] ids = new long[4];
    private int removed;
    private long lastId;

    /** @param noun what messages call an entity */
    public Table(String noun) {
        this.noun = noun;
    }

    /** Throws unless so many more entities fit. */
    public void checkRoom(int more) {
        if (more > MOST_ENTITIES - size()) {
            throw new IllegalStateException(
                    "there is no room for another " + noun + ": a world holds at most " + MOST_ENTITIES);
        }
    }

    /**
     * Gives the entity its id and adds it.
     *
     * @param fingerprint a hash of the entity, on which its tag and all later ones depend
     */
    public void add(T entity, long fingerprint) {
        checkRoom(1);
        long tag = ((lastId + fingerprint + (fingerprint >>> Integer.SIZE)) * 0x9E3779B97F4A7C15L) >>> -TAG_BITS;
        entity.id = ((lastId >>> TAG_BITS) + 1) << TAG_BITS | tag;
        append(entity);
    }

    /** Adds an entity that has its id, which must be above {@link #lastId()}. */
    public synchronized void append(T entity) {
        entity.row = entities.size();
        if (entity.row == ids.length) {
            ids = Arrays.copyOf(ids, 2 * ids.length);
        }
        ids[entity.row] = entity.id;
        lastId = entity.id;
        entity.table = this;
        entities.add(entity);
    }

    /** Leaves a gap, so that the entity's shape can be collected before the table is next compacted. */
    @SuppressWarnings("NullAway") // Gaps are closed before the rows are shown.
    public synchronized void remove(T entity) {
        entities.set(entity.row, null);
        entity.id = NONE;
        if (++removed > entities.size() / 2) {
            compact();
        }
    }

    public synchronized @Nullable T find(long id) {
        int at = Arrays.binarySearch(ids, 0, entities.size(), id);
        return at >= 0 ? entities.get(at) : null;
    }

    public T get(long id) {
        T entity = find(id);
        if (entity == null) {
            throw new IllegalArgumentException(
                    "this world has no " + noun + " with the id " + id + ": it was removed, or is of another world");
        }
        return entity;
    }

    public T at(int row) {
        List<T> rows = rows();
        if (row < 0 || row >= rows.size()) {
            throw new IllegalArgumentException(
                    "row is " + row + ", but the world has " + rows.size() + " " + noun + " rows, counted from 0");
        }
        return rows.get(row);
    }

    /** Whether an entity is in this table under an id. */
    public boolean holds(T entity, long id) {
        return entity.id == id && equals(entity.table);
    }

    public String noun() {
        return noun;
    }

    public synchronized int size() {
        return entities.size() - removed;
    }

    /** The entities, valid until the next edit of the table. It sets each one's row. */
    public synchronized List<T> rows() {
        if (removed > 0) {
            compact();
        }
        return view;
    }

    public synchronized long lastId() {
        return lastId;
    }

    public synchronized void setLastId(long id) {
        lastId = id;
    }

    private void compact() {
        int kept = 0;
        for (int at = 0; at < entities.size(); at++) {
            T entity = entities.get(at);
            if (entity != null) {
                entity.row = kept;
                ids[kept] = entity.id;
                entities.set(kept++, entity);
            }
        }
        entities.subList(kept, entities.size()).clear();
        removed = 0;
    }
}
