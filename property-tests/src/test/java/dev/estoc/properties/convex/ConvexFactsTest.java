package dev.estoc.properties.convex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.properties.Dice;
import dev.estoc.properties.SeededProperties;
import dev.estoc.properties.oracle.SupportOracle;
import dev.estoc.shape.ConvexHull;
import dev.estoc.shape.ConvexShape;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.MassProperties;
import dev.estoc.shape.Rounded;
import dev.estoc.shape.SupportFace;
import dev.estoc.shape.TriMesh;
import dev.estoc.shape.Triangle;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Boxes, supports, meshes, outlines, scaling and mass. */
class ConvexFactsTest extends SeededProperties {
    @Property(tries = 300)
    void supportsAndBoundsAreTight(@ForAll("seeds") long seed) {
        Sample sample = Sample.of(seed);
        ConvexShape shape = sample.shape();
        Vec3 n = sample.direction();
        assertThat(shape.supportPoint(n.scale(3)).dot(n))
                .isCloseTo(SupportOracle.height(shape, n), within(sample.slack()));
        assertThat(shape.supportPoint(n).distance(shape.boundingSphere().center()))
                .isLessThan(shape.boundingSphere().radius() + sample.slack());
        SupportFace face = shape.supportFace(n);
        for (Vec3 corner : face.corners()) {
            // A hull's faces may be bent by 2^-22 of its diagonal.
            assertThat(corner.dot(face.normal()))
                    .as("%s along %s", shape, n)
                    .isCloseTo(SupportOracle.height(shape, face.normal()), within(1e-6 * sample.size()));
            assertThat(shape.signedDistance(corner)).isCloseTo(0, within(1e-6 * sample.size()));
        }
        if (face.corners().size() > 2 && !(shape instanceof Triangle || shape instanceof Rounded)) {
            assertThat(face.corners()
                            .get(1)
                            .sub(face.corners().get(0))
                            .cross(face.corners().get(2).sub(face.corners().get(0)))
                            .dot(face.normal()))
                    .isNotNegative();
        }
        Pose start = new Pose(sample.point(), sample.dice().rotation());
        Pose end = new Pose(sample.point(), sample.dice().rotation());
        double top = start.position().y() + SupportOracle.height(shape, start.inverseTransformVector(Vec3.Y));
        assertThat(shape.bounds(start).max().y()).isBetween(top, top + sample.slack());
        assertThat(shape.bounds().min().x())
                .isCloseTo(-SupportOracle.height(shape, Vec3.X.negate()), within(sample.slack()));
        double share = sample.dice().share();
        Pose between = new Pose(
                start.position().lerp(end.position(), share), start.rotation().slerp(end.rotation(), share));
        assertThat(shape.sweptBounds(start, end).expand(sample.slack()).contains(shape.bounds(between)))
                .isTrue();
        assertThat(shape.linearThickness())
                .isBetween(
                        0.0,
                        (SupportOracle.height(shape, n) + SupportOracle.height(shape, n.negate())) / 2
                                + sample.slack());
        assertThat(shape.angularThickness()).isPositive().isLessThanOrEqualTo(Math.PI);
    }

    @Property(tries = 150)
    void meshesAndOutlinesLieOnTheSurface(@ForAll("seeds") long seed) {
        Sample sample = Sample.of(seed);
        ConvexShape shape = sample.shape();
        int pieces = sample.dice().between(3, 12);
        TriMesh mesh = shape.toTriMesh(pieces);
        for (Vec3 vertex : SupportOracle.points(mesh.vertices())) {
            assertThat(shape.signedDistance(vertex)).as("%s", shape).isCloseTo(0, within(1e-6 * sample.size()));
        }
        for (Vec3 vertex : SupportOracle.points(shape.toOutline(pieces).vertices())) {
            assertThat(shape.signedDistance(vertex)).as("%s", shape).isCloseTo(0, within(1e-6 * sample.size()));
        }
        if (shape.massProperties(1).mass() > 0) {
            assertThat(mesh.isClosed() && !mesh.isInsideOut()).isTrue();
        }
    }

    @Property(tries = 150)
    void scalingScalesTheSupport(@ForAll("seeds") long seed) {
        Sample sample = Sample.of(seed);
        ConvexShape shape = sample.shape();
        Vec3 signs = new Vec3(sample.dice().oneIn(2) ? -1 : 1, sample.dice().oneIn(2) ? -1 : 1, 1);
        Vec3 factors =
                signs.mul(sample.dice().pick(List.of(new Vec3(2, 2, 2), new Vec3(2, 0.5, 2), new Vec3(1, 2, 0.5))));
        ConvexShape scaled = shape.scaled(factors, 32);
        Vec3 n = sample.direction();
        double wanted = SupportOracle.height(shape, n.mul(factors));
        double sag = isHull(scaled) && (!isHull(shape) || scaled.getClass() != shape.getClass())
                ? 0.05 * sample.size()
                : sample.slack();
        assertThat(SupportOracle.height(scaled, n))
                .as("%s by %s", shape, factors)
                .isBetween(wanted - sag, wanted + 1e-6 * sample.size());
    }

    private static boolean isHull(ConvexShape shape) {
        return (shape instanceof Rounded rounded ? rounded.inner() : shape) instanceof ConvexHull;
    }

    /** The error of a tessellation falls as the square of its pieces, so two of them give a closer answer than either. */
    @Property(tries = 60)
    void massIsThatOfTheTessellation(@ForAll("seeds") long seed) {
        Sample sample = Sample.of(seed);
        ConvexShape shape = sample.shape();
        MassProperties found = shape.massProperties(2.5);
        Vec3 n = sample.direction();
        double[] coarse = moments(shape.toTriMesh(48), found.center(), n);
        double[] fine = moments(shape.toTriMesh(96), found.center(), n);
        double reach = shape.boundingSphere().radius();
        double[] claimed = {found.mass(), 0, n.dot(found.inertia().mul(n))};
        double[] scales = {found.mass(), found.mass() * reach, found.inertia().trace()};
        for (int i = 0; i < 3; i++) {
            double noise = 1e-14 * Math.pow(sample.size(), 3 + i);
            assertThat(2.5 * (4 * fine[i] - coarse[i]) / 3)
                    .as("%s, moment %d", shape, i)
                    .isCloseTo(claimed[i], within(5e-4 * scales[i] + noise));
        }
    }

    /** The volume, its moment along an axis, and its inertia about it, by a four-point rule on each cone from a point. */
    private static double[] moments(TriMesh mesh, Vec3 from, Vec3 axis) {
        List<Vec3> vertices = SupportOracle.points(mesh.vertices());
        int[] faces = mesh.faces();
        double[] sums = new double[3];
        double inner = (5 - Math.sqrt(5)) / 20;
        for (int at = 0, end = mesh.isClosed() ? faces.length : 0; at < end; at += 3) {
            Vec3 a = vertices.get(faces[at]).sub(from);
            Vec3 b = vertices.get(faces[at + 1]).sub(from);
            Vec3 c = vertices.get(faces[at + 2]).sub(from);
            double weight = a.dot(b.cross(c)) / 24;
            for (Vec3 corner : List.of(Vec3.ZERO, a, b, c)) {
                Vec3 point = a.add(b).add(c).scale(inner).add(corner.scale(1 - 4 * inner));
                sums[0] += weight;
                sums[1] += weight * point.dot(axis);
                sums[2] += weight * point.cross(axis).lengthSquared();
            }
        }
        return sums;
    }

    @Property(tries = 200)
    void massPropertiesAddSubtractAndMove(@ForAll("seeds") long seed) {
        Dice dice = new Dice(seed);
        Vec3 half = dice.vector().abs().add(new Vec3(0.1, 0.1, 0.1));
        Pose pose = new Pose(dice.vector().scale(10), dice.rotation());
        double cut = 0.1 + 0.8 * dice.share();
        MassProperties whole = new Cuboid(half).massProperties(3).transformBy(pose);
        MassProperties left = slice(half, 0, cut).transformBy(pose);
        MassProperties right = slice(half, cut, 1).transformBy(pose);
        assertThat(left.add(right).approxEquals(whole, 1e-12)).isTrue();
        assertThat(MassProperties.sum(List.of(left, MassProperties.ZERO, right)).approxEquals(whole, 1e-12))
                .isTrue();
        assertThat(whole.sub(left).approxEquals(right, 1e-10)).isTrue();
        assertThat(whole.approxEquals(left, 1e-2)).isFalse();
        assertThat(whole.sub(whole).inverseMass()).isZero();
        assertThat(MassProperties.of(whole.mass(), whole.center(), whole.inertia())
                        .approxEquals(whole, 1e-14))
                .isTrue();
        assertThat(whole.scaledToMass(2 * whole.mass()).approxEquals(whole.add(whole), 1e-14))
                .isTrue();
        assertThat(whole.withMass(7).inertia()).isEqualTo(whole.inertia());
        Pose other = new Pose(dice.vector(), dice.rotation());
        Vec3 spin = dice.vector();
        assertThat(whole.worldInverseInertia(other.rotation())
                        .mul(whole.transformBy(other).inertia().mul(spin))
                        .distance(spin))
                .isLessThan(1e-12);
        assertThat(whole.worldCenter(other).distance(other.transformPoint(pose.position())))
                .isLessThan(1e-13);
        assertThatThrownBy(() -> left.sub(whole)).isInstanceOf(IllegalArgumentException.class);
    }

    private static MassProperties slice(Vec3 half, double from, double to) {
        return new Cuboid(half.x() * (to - from), half.y(), half.z())
                .massProperties(3)
                .transformBy(new Pose(Vec3.X.scale(half.x() * (from + to - 1)), Quat.IDENTITY));
    }
}
