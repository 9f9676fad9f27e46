package dev.estoc.world.state;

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

    protected Entity() {}
}
