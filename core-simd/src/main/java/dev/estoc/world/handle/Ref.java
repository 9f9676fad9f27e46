package dev.estoc.world.handle;

import dev.estoc.world.state.Entity;
import dev.estoc.world.state.Table;
import dev.estoc.world.state.WorldState;
import org.jspecify.annotations.Nullable;

/** The inside of a handle: it names one entity of one world, and knows when that is gone. */
public final class Ref<T extends Entity> {
    private final WorldState world;
    private final Table<T> table;
    private final @Nullable T entity;
    private final long id;

    /** Names an entity that is in the table. */
    public Ref(WorldState world, Table<T> table, T entity) {
        this(world, table, entity, entity.id);
    }

    /** Names what has or had an id. */
    public Ref(WorldState world, Table<T> table, long id) {
        this(world, table, table.find(id), id);
    }

    private Ref(WorldState world, Table<T> table, @Nullable T entity, long id) {
        this.world = world;
        this.table = table;
        this.entity = entity;
        this.id = id;
    }

    public long id() {
        return id;
    }

    public boolean isLive() {
        return entity != null && table.holds(entity, id);
    }

    /** The entity, to be read. */
    public T read() {
        if (entity == null || !table.holds(entity, id)) {
            throw new IllegalStateException(this + " is stale: it was removed, or moved to another world");
        }
        return entity;
    }

    /** The entity, to be changed. */
    public T edit() {
        world.checkEditable();
        return read();
    }

    public int row() {
        T live = read();
        table.rows();
        return live.row;
    }

    /** The entity that this means as an argument of a world's method, with that world's table of its kind. */
    @SuppressWarnings("ReferenceEquality") // A world is its identity.
    public T in(WorldState asked, Table<T> own, String name) {
        if (asked != world && !(asked.restored && asked.dimensions == world.dimensions)) {
            throw new IllegalArgumentException(name + " is " + this + " of another world: use a handle of this one");
        }
        T found = asked != world ? own.find(id) : isLive() ? entity : null;
        if (found == null) {
            throw new IllegalArgumentException(name + " is " + this + ", which is "
                    + (asked == world ? "stale: it was removed, or moved to another world" : "not in this world"));
        }
        return found;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Ref<?> that && id == that.id && table.equals(that.table);
    }

    @Override
    public int hashCode() {
        return Long.hashCode(id);
    }

    @Override
    public String toString() {
        return table.noun() + " " + id;
    }
}
