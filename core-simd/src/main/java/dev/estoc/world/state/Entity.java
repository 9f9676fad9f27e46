package dev.estoc.world.state;

import org.jspecify.annotations.Nullable;

/** A body, a collider or a joint. */
public abstract class Entity {
    /**
     * Positive, greater for one added later, and never used again in its table, so it orders whatever needs an order. It
     * is {@link Table#NONE} while the entity is in no table.
     */
    public long id;

    public long userData;

    /** The place among {@link Table#rows()}, valid from that call to the next removal. */
    public int row;

    /** The last table that it was in. Two worlds can give the same id to a joint that moves between them. */
    @Nullable
    Table<?> table;

    protected Entity() {}
}
