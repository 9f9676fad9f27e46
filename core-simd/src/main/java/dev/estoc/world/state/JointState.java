package dev.estoc.world.state;

/** A joint between two bodies, either of which may be the world's ground. */
public final class JointState extends Entity {
    public BodyState bodyA;
    public BodyState bodyB;
    public boolean enabled = true;

    /** Whether its bodies collide with each other. */
    public boolean contacts = true;

    /** Set by the solver when the load passes the threshold. The step then disables the joint, and reports it. */
    public boolean breaking;

    public JointState(BodyState bodyA, BodyState bodyB) {
        this.bodyA = bodyA;
        this.bodyB = bodyB;
    }

    /** Whether steps solve it. */
    public boolean isActive() {
        return enabled && bodyA.enabled && bodyB.enabled && (bodyA.isDynamic() || bodyB.isDynamic());
    }
}
