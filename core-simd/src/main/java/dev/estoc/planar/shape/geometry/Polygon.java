package dev.estoc.planar.shape.geometry;

import dev.estoc.shape.geometry.Features;
import dev.estoc.shape.geometry.Probe;

/**
 * All points within a radius of a convex polygon, its core. A core of one vertex is a point, and one of two a segment,
 * with an edge on each side. Edge i runs from vertex i to the next, counter-clockwise. A shape's polygon never changes;
 * one that is scratch space is set again and again, and allocates only to grow.
 */
public final class Polygon {
    /** The t of a ray that misses. */
    public static final double MISS = Double.POSITIVE_INFINITY;

    /** The x and y of each vertex, and of each edge's outward unit normal. */
    public double[] xy = new double[8];

    public double[] normals = new double[8];
    public int count;
    public double radius;

    public Polygon() {}

    /** Takes distinct corners in counter-clockwise order. */
    public Polygon(double[] xy, double radius) {
        this.xy = xy;
        this.normals = new double[xy.length];
        this.count = xy.length / 2;
        this.radius = radius;
        findNormals();
    }

    /** Sets the number of vertices. Their values are then unspecified. */
    public void resize(int count) {
        if (xy.length < 2 * count) {
            xy = new double[2 * count];
            normals = new double[2 * count];
        }
        this.count = count;
    }

    public void setVertex(int vertex, double x, double y) {
        xy[2 * vertex] = x;
        xy[2 * vertex + 1] = y;
    }

    public void setSegment(double ax, double ay, double bx, double by) {
        resize(ax == bx && ay == by ? 1 : 2);
        setVertex(0, ax, ay);
        setVertex(1, bx, by);
        radius = 0;
        findNormals();
    }

    /** Becomes a triangle whose corners are in any order. A flat one becomes its longest side. */
    public void setTriangle(double ax, double ay, double bx, double by, double cx, double cy) {
        double turn = Turns.left(ax, ay, bx, by, cx, cy);
        if (turn != 0) {
            resize(3);
            setVertex(0, ax, ay);
            setVertex(turn > 0 ? 1 : 2, bx, by);
            setVertex(turn > 0 ? 2 : 1, cx, cy);
            radius = 0;
            findNormals();
        } else if (Turns.isOn(ax, ay, bx, by, cx, cy)) {
            setSegment(ax, ay, bx, by);
        } else if (Turns.isOn(bx, by, cx, cy, ax, ay)) {
            setSegment(bx, by, cx, cy);
        } else {
            setSegment(cx, cy, ax, ay);
        }
    }

    /** Becomes a box, from its least corner on. */
    public void setBox(double minX, double minY, double maxX, double maxY) {
        resize(4);
        radius = 0;
        for (int side = 0; side < 4; side++) {
            setVertex(side, side == 1 || side == 2 ? maxX : minX, side >= 2 ? maxY : minY);
            normals[2 * side] = (side & 1) * (2 - side);
            normals[2 * side + 1] = (~side & 1) * (side - 1);
        }
    }

    /** Becomes a polygon, which may be this one, turned and then moved. */
    public void setPlaced(Polygon local, double cos, double sin, double x, double y) {
        resize(local.count);
        radius = local.radius;
        for (int at = 0; at < 2 * count; at += 2) {
            double px = local.xy[at];
            double py = local.xy[at + 1];
            double nx = local.normals[at];
            double ny = local.normals[at + 1];
            xy[at] = cos * px - sin * py + x;
            xy[at + 1] = sin * px + cos * py + y;
            normals[at] = cos * nx - sin * ny;
            normals[at + 1] = sin * nx + cos * ny;
        }
    }

    public int next(int vertex) {
        return vertex + 1 == count ? 0 : vertex + 1;
    }

    public int previous(int vertex) {
        return (vertex == 0 ? count : vertex) - 1;
    }

    /** How far a vertex is along a direction. */
    public double along(int vertex, double dx, double dy) {
        return xy[2 * vertex] * dx + xy[2 * vertex + 1] * dy;
    }

    /** The cosine between an edge's normal and a unit direction. */
    public double facing(int edge, double dx, double dy) {
        return normals[2 * edge] * dx + normals[2 * edge + 1] * dy;
    }

    /** The lowest of the vertices that are farthest along a direction. */
    public int support(double dx, double dy) {
        return greatest(xy, dx, dy);
    }

    /** The lowest of the edges that look most nearly along a direction. */
    public int supportEdge(double dx, double dy) {
        return greatest(normals, dx, dy);
    }

    /** Whether the core holds a point, exactly: 1 if it is inside, 0 on the boundary, and -1 outside. */
    public int locate(double x, double y) {
        if (count <= 2) {
            return Turns.isOn(xy[0], xy[1], xy[2 * count - 2], xy[2 * count - 1], x, y) ? 0 : -1;
        }
        double least = 1;
        for (int from = 2 * count - 2, to = 0; to < 2 * count && least >= 0; from = to, to += 2) {
            least = Math.min(least, Turns.left(xy[from], xy[from + 1], xy[to], xy[to + 1], x, y));
        }
        return (int) Math.signum(least);
    }

    /**
     * Finds the point of the core's boundary that is nearest to (x, y). Sets it, the outward normal, the feature, and as
     * {@code weights[1]} its share of the way along the edge.
     *
     * @return the distance, negative inside
     */
    public double project(double x, double y, Probe found) {
        if (count == 1) {
            return atVertex(0, x, y, found);
        }
        int edge = 0;
        double highest = Double.NEGATIVE_INFINITY;
        for (int other = 0; other < count; other++) {
            double height = height(other, x, y);
            if (height > highest) {
                highest = height;
                edge = other;
            }
        }
        // The nearest point is on that edge or at its end, unless others are in line with it.
        boolean forward = past(edge, next(edge), x, y) > 0;
        for (int step = 0; step < count && isBeyond(edge, forward, x, y); step++) {
            int other = forward ? next(edge) : previous(edge);
            if (isBeyond(other, !forward, x, y)) {
                // Under a blunt corner, only rounding puts a point beyond both edges.
                if (highest < 0 && facing(other, normals[2 * edge], normals[2 * edge + 1]) > 0) {
                    break;
                }
                return atVertex(forward ? other : edge, x, y, found);
            }
            edge = other;
        }
        double height = height(edge, x, y);
        double start = past(edge, edge, x, y);
        double end = past(edge, next(edge), x, y);
        onEdge(edge, start <= 0 ? 0 : end >= 0 ? 1 : start / (start - end), found);
        found.setNearest(x - height * found.nx, y - height * found.ny, 0);
        return height;
    }

    /**
     * Finds where the line from (x, y) along d enters the core grown by {@code grown}. Sets the outward normal, the
     * feature and {@code weights[1]} as {@link #project} does.
     *
     * @return the t, which may be negative, or {@link #MISS}
     */
    public double enter(double x, double y, double dx, double dy, double grown, Probe found) {
        double best = MISS;
        for (int edge = 0; edge < count && count > 1; edge++) {
            int to = next(edge);
            double ax = xy[2 * edge] + grown * normals[2 * edge];
            double ay = xy[2 * edge + 1] + grown * normals[2 * edge + 1];
            double bx = xy[2 * to] + grown * normals[2 * edge];
            double by = xy[2 * to + 1] + grown * normals[2 * edge + 1];
            double start = Turns.side(x, y, dx, dy, ax, ay);
            double end = start >= 0 ? Turns.side(x, y, dx, dy, bx, by) : 1;
            if (end <= 0 && end != start) {
                double t = Turns.crossing(x, y, dx, dy, ax, ay, bx, by);
                if (t < best) {
                    best = t;
                    onEdge(edge, start / (start - end), found);
                }
            }
        }
        // A convex outline is entered once, so an edge that is crossed settles it.
        return best < MISS ? best : enterCorner(x, y, dx, dy, grown, found);
    }

    /** Each corner's whole disc lies in the shape, so the first that is entered is entered on the outline. */
    private double enterCorner(double x, double y, double dx, double dy, double grown, Probe found) {
        double best = MISS;
        double speed = Math.sqrt(dx * dx + dy * dy);
        for (int vertex = 0; vertex < count; vertex++) {
            double aside = Turns.side(x, y, dx, dy, xy[2 * vertex], xy[2 * vertex + 1]) / speed;
            if (Math.abs(aside) <= grown) {
                double back = Math.sqrt((grown - aside) * (grown + aside));
                double t = Turns.passing(x, y, dx, dy, xy[2 * vertex], xy[2 * vertex + 1]) - back / speed;
                if (t < best) {
                    best = t;
                    double backward = (grown > 0 ? back / grown : 1) / speed;
                    double rightward = (grown > 0 ? aside / grown : 0) / speed;
                    found.setNormal(rightward * dy - backward * dx, -rightward * dx - backward * dy, 0);
                    found.feature = Features.vertex(vertex);
                    found.weights[1] = 0;
                }
            }
        }
        return best;
    }

    private void findNormals() {
        for (int edge = 0; edge < count; edge++) {
            double x = xy[2 * next(edge)] - xy[2 * edge];
            double y = xy[2 * next(edge) + 1] - xy[2 * edge + 1];
            // Dividing by the longer first keeps the squares in range.
            double longer = Math.max(Math.abs(x), Math.abs(y));
            x = longer == 0 ? -1 : x / longer;
            y = longer == 0 ? 0 : y / longer;
            double length = Math.sqrt(x * x + y * y);
            normals[2 * edge] = y / length;
            normals[2 * edge + 1] = (0 - x) / length;
        }
    }

    private int greatest(double[] pairs, double dx, double dy) {
        int best = 0;
        double most = pairs[0] * dx + pairs[1] * dy;
        for (int other = 1; other < count; other++) {
            double value = pairs[2 * other] * dx + pairs[2 * other + 1] * dy;
            if (value > most) {
                most = value;
                best = other;
            }
        }
        return best;
    }

    private double height(int edge, double x, double y) {
        return normals[2 * edge] * (x - xy[2 * edge]) + normals[2 * edge + 1] * (y - xy[2 * edge + 1]);
    }

    /** How far a point is past a vertex, in the direction of an edge. */
    private double past(int edge, int vertex, double x, double y) {
        return normals[2 * edge] * (y - xy[2 * vertex + 1]) - normals[2 * edge + 1] * (x - xy[2 * vertex]);
    }

    private boolean isBeyond(int edge, boolean forward, double x, double y) {
        return forward ? past(edge, next(edge), x, y) > 0 : past(edge, edge, x, y) < 0;
    }

    private void onEdge(int edge, double share, Probe found) {
        found.setNormal(normals[2 * edge], normals[2 * edge + 1], 0);
        found.feature =
                share == 0 ? Features.vertex(edge) : share == 1 ? Features.vertex(next(edge)) : Features.edge(edge);
        found.weights[1] = share == 1 ? 0 : share;
    }

    private double atVertex(int vertex, double x, double y, Probe found) {
        double awayX = x - xy[2 * vertex];
        double awayY = y - xy[2 * vertex + 1];
        double distance = Math.sqrt(awayX * awayX + awayY * awayY);
        onEdge(vertex, 0, found);
        found.setNearest(xy[2 * vertex], xy[2 * vertex + 1], 0);
        if (distance > 0) {
            found.setNormal(awayX / distance, awayY / distance, 0);
        }
        return distance;
    }
}
