package dev.estoc.properties.oracle;

import dev.estoc.math.Mat3;
import dev.estoc.math.Vec3;
import java.util.List;
import java.util.stream.Stream;

/** One step of two bodies that have one manifold, by plain sequential impulses in double. */
public final class ContactStep {
    /** A body, whose vectors are in world space. One of the plane has no inverse mass or inertia out of it. */
    public static final class Mover {
        public Vec3 center;
        public Vec3 velocity;
        public Vec3 spin;
        final Mat3 inverseMass;
        final Mat3 inverseInertia;
        Vec3 shift = Vec3.ZERO;
        Vec3 turn = Vec3.ZERO;

        public Mover(Vec3 center, Vec3 velocity, Vec3 spin, Mat3 inverseMass, Mat3 inverseInertia) {
            this.center = center;
            this.velocity = velocity;
            this.spin = spin;
            this.inverseMass = inverseMass;
            this.inverseInertia = inverseInertia;
        }
    }

    public record Point(Vec3 at, double gap) {}

    private static final int SUBSTEPS = 4;
    private static final int ROUNDS = 2;

    private final Mover a;
    private final Mover b;

    private ContactStep(Mover a, Mover b) {
        this.a = a;
        this.b = b;
    }

    /** Changes the bodies' centres and velocities, and returns each point's impulse over the step. Contacts are springs of these hertz and damping ratio. */
    public static double[] take(
            Mover a,
            Mover b,
            Vec3 normal,
            List<Point> points,
            double friction,
            double rolling,
            double hertz,
            double ratio,
            double dt) {
        ContactStep step = new ContactStep(a, b);
        double h = dt / SUBSTEPS;
        double omega = 2 * Math.PI * hertz;
        double stiffness = h * omega * (2 * ratio + h * omega);
        double rate = omega / (2 * ratio + h * omega);
        Vec3 center = center(points);
        Vec3 tangent =
                normal.cross(Math.abs(normal.z()) < 0.5 ? Vec3.Z : Vec3.X).normalize();
        Vec3 bitangent = normal.cross(tangent);
        List<Row> pushes = points.stream()
                .map(point -> step.new Row(point.at, normal, Vec3.ZERO))
                .toList();
        List<Row> tilts = List.of(step.new Row(center, Vec3.ZERO, tangent), step.new Row(center, Vec3.ZERO, bitangent));
        List<Row> slips = List.of(step.new Row(center, tangent, Vec3.ZERO), step.new Row(center, bitangent, Vec3.ZERO));
        Row twist = step.new Row(center, Vec3.ZERO, normal);
        double[] totals = new double[points.size()];
        for (int substep = 0; substep < SUBSTEPS; substep++) {
            Stream.of(pushes, tilts, slips, List.of(twist))
                    .flatMap(List::stream)
                    .forEach(row -> row.apply(row.impulse));
            for (int visit = 0; visit < ROUNDS * totals.length; visit++) {
                int i = visit % totals.length;
                Row row = pushes.get(i);
                double gap = points.get(i).gap + row.travel();
                double share = gap > 0 ? 1 : stiffness / (1 + stiffness);
                double wanted = gap > 0 ? -gap / h : Math.min(-share * rate * gap, 3);
                row.become(Math.max(share * row.impulse + (wanted - share * row.speed()) / row.response(row), 0));
            }
            for (Mover body : List.of(a, b)) {
                body.shift = body.shift.add(body.velocity.scale(h));
                body.turn = body.turn.add(body.spin.scale(h));
            }
            for (int visit = 0; visit < ROUNDS * totals.length; visit++) {
                int i = visit % totals.length;
                Row row = pushes.get(i);
                double open = Math.max(points.get(i).gap + row.travel(), 0);
                row.become(Math.max(row.impulse - (row.speed() + open / h) / row.response(row), 0));
            }
            double load = 0;
            double twistLimit = 0;
            for (int i = 0; i < totals.length; i++) {
                Row row = pushes.get(i);
                totals[i] += row.impulse;
                load += row.impulse;
                twistLimit += friction
                        * row.impulse
                        * points.get(i).at.sub(center).cross(normal).length();
            }
            oppose(tilts.get(0), tilts.get(1), rolling * load);
            oppose(slips.get(0), slips.get(1), friction * load);
            twistLimit += rolling * load;
            if (twist.response(twist) > 0) {
                twist.become(
                        Math.clamp(twist.impulse - twist.speed() / twist.response(twist), -twistLimit, twistLimit));
            }
        }
        a.center = a.center.add(a.shift);
        b.center = b.center.add(b.shift);
        return totals;
    }

    private static Vec3 center(List<Point> points) {
        Vec3 sum = Vec3.ZERO;
        double total = 0;
        for (Point point : points) {
            double faded = point.gap / 0.02;
            double weight = faded < 0.9999 ? Math.min(1 - faded, 1) : 1e-4 / faded;
            sum = sum.add(point.at.scale(weight));
            total += weight;
        }
        return sum.scale(1 / total);
    }

    private static void oppose(Row first, Row second, double limit) {
        double one = first.response(first);
        double other = second.response(second);
        double largest = (one + other) / 2 + Math.hypot((one - other) / 2, first.response(second));
        double x = first.impulse - first.speed() / largest;
        double y = second.impulse - second.speed() / largest;
        double scale = Math.hypot(x, y) > limit ? limit / Math.hypot(x, y) : 1;
        first.become(scale * x);
        second.become(scale * y);
    }

    /** An impulse at a point along one vector, with an angular impulse about another. */
    private final class Row {
        final Vec3 along;
        final Vec3 aboutA;
        final Vec3 aboutB;
        double impulse;

        Row(Vec3 at, Vec3 along, Vec3 about) {
            this.along = along;
            aboutA = at.sub(a.center).cross(along).add(about);
            aboutB = at.sub(b.center).cross(along).add(about);
        }

        double speed() {
            return along.dot(b.velocity.sub(a.velocity)) + aboutB.dot(b.spin) - aboutA.dot(a.spin);
        }

        double travel() {
            return along.dot(b.shift.sub(a.shift)) + aboutB.dot(b.turn) - aboutA.dot(a.turn);
        }

        double response(Row other) {
            return along.dot(a.inverseMass.add(b.inverseMass).mul(other.along))
                    + aboutA.dot(a.inverseInertia.mul(other.aboutA))
                    + aboutB.dot(b.inverseInertia.mul(other.aboutB));
        }

        void become(double value) {
            apply(value - impulse);
            impulse = value;
        }

        void apply(double amount) {
            a.velocity = a.velocity.sub(a.inverseMass.mul(along).scale(amount));
            b.velocity = b.velocity.add(b.inverseMass.mul(along).scale(amount));
            a.spin = a.spin.sub(a.inverseInertia.mul(aboutA).scale(amount));
            b.spin = b.spin.add(b.inverseInertia.mul(aboutB).scale(amount));
        }
    }
}
