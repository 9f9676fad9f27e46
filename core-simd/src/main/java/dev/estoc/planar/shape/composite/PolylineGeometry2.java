package dev.estoc.planar.shape.composite;

import dev.estoc.math.Vec3;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.MassProperties2;
import dev.estoc.planar.shape.geometry.Figure;
import dev.estoc.planar.shape.geometry.Flat;
import dev.estoc.planar.shape.geometry.Moments2;
import dev.estoc.planar.shape.geometry.Polygon;
import dev.estoc.query.Feature;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.geometry.Features;
import dev.estoc.shape.geometry.Probe;
import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Segments as a shape: a polyline, or a height field. Those that form closed pieces go round an inside. */
public final class PolylineGeometry2 extends Edged {
    private final Edges edges;
    private final Lazy<BitSet> closed;

    public PolylineGeometry2(Figure segments, int @Nullable [] numbers) {
        Edges edges = new Edges(segments);
        super(boxAround(edges.ends), numbers);
        this.edges = edges;
        closed = new Lazy<>(() -> Pieces.closedSegments(segments));
    }

    /** Whether there are segments, and all are in closed pieces. */
    public boolean isClosed() {
        return edges.count() > 0 && closed.get().cardinality() == edges.count();
    }

    /** Of what the closed pieces go round. */
    public Moments2 moments() {
        Moments2 moments = new Moments2(box().center());
        closed.get().stream()
                .forEach(edge -> moments.addEdge(Flat.get(edges.ends, 2 * edge), Flat.get(edges.ends, 2 * edge + 1)));
        return moments;
    }

    @Override
    public Edges edges() {
        return edges;
    }

    @Override
    public ItemTree parts() {
        return skin();
    }

    @Override
    public int partOf(int item) {
        return number(item);
    }

    @Override
    public void load(int part, Polygon into) {
        edges.load(part, into);
    }

    @Override
    void describe(int edge, double share, Probe probe) {
        probe.part = partOf(edge);
        probe.feature = share == 0 ? Features.vertex(0) : share == 1 ? Features.vertex(1) : Features.edge(0);
        Triples.set(probe.weights, 0, 1 - share, share, 0);
    }

    @Override
    boolean holds(int part, Probe probe) {
        return edges.holds(part, probe.x, probe.y);
    }

    @Override
    public boolean encloses() {
        return !closed.get().isEmpty();
    }

    @Override
    int winding(int part, double x, double y, double sign) {
        return closed.get().get(part) ? edges.crossing(part, x, y, sign) : 0;
    }

    @Override
    public boolean isSolidByDefault() {
        return false;
    }

    @Override
    public MassProperties2 mass() {
        return moments().toMass();
    }

    @Override
    public Optional<Vec3> featureNormal(int part, Feature feature) {
        int edge = item(part, edges.count());
        Features.check(feature, 2, 1, 0);
        Vec2 backward = Flat.get(edges.ends, 2 * edge).sub(Flat.get(edges.ends, 2 * edge + 1));
        return feature.kind() == Feature.Kind.INTERIOR || backward.length() == 0
                ? Optional.empty()
                : Optional.of(Flat.lift(backward.perpendicular().normalize()));
    }

    @Override
    public Figure triangles(int subdivisions) {
        return Figure.EMPTY;
    }
}
