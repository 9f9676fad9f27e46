package dev.estoc.planar.pair.engine;

import dev.estoc.planar.shape.geometry.Geometry2;

/** One shape of a pair: where it is in the world, and for a cast, how it moves. */
public final class Mover {
    final Node root = new Node(this);
    double x;
    double y;
    double vx;
    double vy;
    double spin;

    /** The point that it turns about, from its position, along the world's axes. */
    double armX;

    double armY;

    Mover() {}

    /** Puts a shape at rest at a position, turned by the angle that has this cosine and sine. */
    public void place(Geometry2 shape, double x, double y, double cos, double sin) {
        this.x = x;
        this.y = y;
        root.setRoot(shape, cos, sin);
        move(0, 0, 0, 0, 0);
    }

    /** Gives the placed shape a velocity, and an angular velocity about a point of its own space. */
    public void move(double vx, double vy, double spin, double centerX, double centerY) {
        this.vx = vx;
        this.vy = vy;
        this.spin = spin;
        armX = root.cos * centerX - root.sin * centerY;
        armY = root.sin * centerX + root.cos * centerY;
    }

    double pivotX() {
        return root.x + armX;
    }

    double pivotY() {
        return root.y + armY;
    }
}
