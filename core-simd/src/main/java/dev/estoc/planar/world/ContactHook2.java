package dev.estoc.planar.world;

/** Filters and changes the contacts of hooked colliders during a step. */
@FunctionalInterface
public interface ContactHook2 {
    /**
     * Sees one manifold, in each step in which one of its bodies is awake, before the solver does. It may read the world,
     * but not change it. If it throws, the call that steps goes on without it, and throws the same at its end.
     */
    void modify(ContactEditor2 contact);
}
