package dev.estoc.planar.pair.engine;

import dev.estoc.planar.math.angle.Trig;
import dev.estoc.planar.shape.geometry.Polygon;

/** A convex piece of a cast, and where it is at one time. */
final class MovingPiece {
    final Polygon start = new Polygon();
    final Polygon now = new Polygon();
    boolean plane;
    double vx;
    double vy;
    double spin;
    double startX;
    double startY;
    double x;
    double y;

    /** How far its corners are from the pivot. */
    double reach;

    void set(Node node) {
        Mover mover = node.mover;
        plane = node.isPlane();
        vx = mover.vx;
        vy = mover.vy;
        startX = mover.pivotX();
        startY = mover.pivotY();
        start.setPlaced(node.polygon(), 1, 0, -startX, -startY);
        double squared = 0;
        for (int vertex = 0; vertex < start.count; vertex++) {
            squared = Math.max(squared, start.along(vertex, start.xy[2 * vertex], start.xy[2 * vertex + 1]));
        }
        reach = Math.sqrt(squared);
        spin = reach == 0 && !plane ? 0 : mover.spin;
    }

    void advance(double t) {
        x = startX + t * vx;
        y = startY + t * vy;
        now.setPlaced(start, Trig.cos(spin * t), Trig.sin(spin * t), x, y);
    }
}
