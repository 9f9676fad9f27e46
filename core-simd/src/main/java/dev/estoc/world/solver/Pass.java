package dev.estoc.world.solver;

/** What a sweep over the constraints is for. */
public enum Pass {
    /** Before bodies move in a substep: solves for velocities that also close errors of position. */
    PUSH,
    /** After they have moved: solves again without that, which takes back the energy that it added. */
    RELAX,
    /** Once, after the last substep, if any contact has restitution. Only contacts see it. */
    BOUNCE
}
