package dev.estoc.ffm;

import static dev.estoc.ffm.Host.flat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.estoc.Estoc;
import dev.estoc.ffm.generated.estoc_core_h;
import dev.estoc.ffm.generated.estoc_poses_h;
import dev.estoc.linalg.batch.PoseTransform;
import dev.estoc.math.EulerAngles;
import dev.estoc.math.EulerOrder;
import dev.estoc.math.Mat3;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.query.Reals;
import java.lang.foreign.MemorySegment;
import java.util.function.BiConsumer;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Rotations and poses through the C ABI give the same bits as the Java API. */
class MathCallsTest {
    @Example
    void engineFactsAreThoseOfJava() {
        Host c = new Host(0);
        assertThat(estoc_core_h.estoc_version().getString(0)).isEqualTo(Estoc.version());
        assertThat(c.int64(estoc_core_h::estoc_vector_bits)).isEqualTo(Estoc.vectorBits());
        assertThat(c.int64(estoc_core_h::estoc_threads)).isEqualTo(Estoc.threads());
    }

    @Property(tries = 100)
    void rotationsAgree(@ForAll long seed) {
        Host c = new Host(seed);
        Quat a = c.quat();
        Quat b = c.quat();
        Vec3 u = c.vec3();
        Vec3 v = c.vec3();
        double t = c.random.nextDouble(-1, 2);
        assertThat(c.doubles(4, out -> estoc_poses_h.estoc_quat_mul(c.struct(a), c.struct(b), out)))
                .isEqualTo(flat(a.mul(b)));
        assertThat(c.doubles(4, out -> estoc_poses_h.estoc_quat_inverse(c.struct(a), out)))
                .isEqualTo(flat(a.inverse()));
        assertThat(c.doubles(4, out -> estoc_poses_h.estoc_quat_slerp(c.struct(a), c.struct(b), t, out)))
                .isEqualTo(flat(a.slerp(b, t)));
        assertThat(c.doubles(1, out -> estoc_poses_h.estoc_quat_angle_to(c.struct(a), c.struct(b), out)))
                .isEqualTo(flat(a.angleTo(b)));
        assertThat(c.doubles(4, out -> estoc_poses_h.estoc_quat_between(c.struct(u), c.struct(v), out)))
                .isEqualTo(flat(Quat.between(u, v)));
        assertThat(c.doubles(4, out -> estoc_poses_h.estoc_quat_from_axis_angle(c.struct(u), t, out)))
                .isEqualTo(flat(Quat.fromAxisAngle(u, t)));
        assertThat(c.doubles(4, out -> estoc_poses_h.estoc_quat_to_axis_angle(c.struct(a), out, out.asSlice(24))))
                .isEqualTo(flat(a.axis(), a.angle()));
        Mat3 m = a.toMatrix();
        assertThat(c.doubles(9, out -> estoc_poses_h.estoc_quat_to_matrix(c.struct(a), out)))
                .isEqualTo(flat(m.row(0), m.row(1), m.row(2)));
        assertThat(c.doubles(
                        4, out -> estoc_poses_h.estoc_quat_from_matrix(c.struct(m.row(0), m.row(1), m.row(2)), out)))
                .isEqualTo(flat(Quat.fromMatrix(m)));
    }

    @Property(tries = 100)
    void eulerAnglesAgree(@ForAll long seed, @ForAll EulerOrder order) {
        Host c = new Host(seed);
        MemorySegment name = c.arena.allocateFrom(order.name());
        Quat rotation = c.quat();
        EulerAngles angles = rotation.toEuler(order);
        Vec3 turns = new Vec3(angles.first(), angles.second(), angles.third());
        assertThat(c.doubles(3, out -> estoc_poses_h.estoc_quat_to_euler(c.struct(rotation), name, out)))
                .isEqualTo(flat(turns));
        assertThat(c.doubles(4, out -> estoc_poses_h.estoc_quat_from_euler(name, c.struct(turns), out)))
                .isEqualTo(flat(Quat.fromEuler(angles)));
    }

    @Property(tries = 100)
    void posesAgree(@ForAll long seed) {
        Host c = new Host(seed);
        Pose a = c.pose();
        Pose b = c.pose();
        Vec3 v = c.vec3();
        MemorySegment pose = c.struct(a);
        MemorySegment numbers = c.struct(v);
        MemorySegment input = c.view(Reals.ofDoubles(numbers));
        assertThat(c.doubles(7, out -> estoc_poses_h.estoc_pose_mul(pose, c.struct(b), out)))
                .isEqualTo(flat(a.mul(b)));
        assertThat(c.doubles(7, out -> estoc_poses_h.estoc_pose_inverse(pose, out)))
                .isEqualTo(flat(a.inverse()));
        assertThat(c.doubles(3, out -> estoc_poses_h.estoc_pose_transform_points(pose, input, view(c, out))))
                .isEqualTo(moved(PoseTransform.of(a)::transformPoints, v));
        assertThat(c.doubles(3, out -> estoc_poses_h.estoc_pose_transform_vectors(pose, input, view(c, out))))
                .isEqualTo(moved(PoseTransform.of(a)::transformVectors, v));
        assertThat(c.doubles(3, out -> estoc_poses_h.estoc_pose_inverse_transform_points(pose, input, view(c, out))))
                .isEqualTo(moved(PoseTransform.of(a)::inverseTransformPoints, v));
        assertThat(c.doubles(3, out -> estoc_poses_h.estoc_pose_inverse_transform_vectors(pose, input, view(c, out))))
                .isEqualTo(moved(PoseTransform.of(a)::inverseTransformVectors, v));
        Mat3 m = a.rotation().toMatrix();
        Vec3 p = a.position();
        Object[] matrix = {m.row(0), p.x(), m.row(1), p.y(), m.row(2), p.z(), Vec3.ZERO, 1};
        assertThat(c.doubles(16, out -> estoc_poses_h.estoc_pose_to_matrix(pose, out)))
                .isEqualTo(flat(matrix));
        assertThat(c.doubles(7, out -> estoc_poses_h.estoc_pose_from_matrix(c.struct(matrix), out)))
                .containsExactly(flat(p, Quat.fromMatrix(m)), within(0.0));
    }

    private static MemorySegment view(Host c, MemorySegment doubles) {
        return c.view(Reals.ofDoubles(doubles));
    }

    private static double[] moved(BiConsumer<Reals, Reals> batch, Vec3 v) {
        double[] result = new double[3];
        batch.accept(Reals.of(v.x(), v.y(), v.z()), Reals.of(result));
        return result;
    }
}
