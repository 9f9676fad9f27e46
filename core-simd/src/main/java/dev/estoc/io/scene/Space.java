package dev.estoc.io.scene;

import dev.estoc.io.document.Fields;
import dev.estoc.io.stream.FormatException;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.planar.shape.geometry.Flat;
import java.util.Arrays;

/** How a scene file of one dimension spells vectors and rotations. In memory, those of the plane are lifted into space. */
record Space(int dimensions) {
    Vec3 vector(Fields fields, String name) throws FormatException {
        return dimensions == 2 ? Flat.lift(fields.vec2(name)) : fields.vec3(name);
    }

    void putVector(Fields fields, String name, Vec3 vector) {
        fields.put(name, Arrays.copyOf(new double[] {vector.x(), vector.y(), vector.z()}, dimensions), 0);
    }

    /** A vector, or in 2D the number about z. */
    Vec3 angular(Fields fields, String name) throws FormatException {
        return dimensions == 2 ? new Vec3(0, 0, fields.number(name)) : fields.vec3(name);
    }

    void putAngular(Fields fields, String name, Vec3 vector) {
        if (dimensions == 2) {
            fields.put(name, vector.z());
        } else {
            fields.put(name, vector);
        }
    }

    /** Reads "position" and "rotation", either of which may be left out. */
    Pose pose(Fields fields) throws FormatException {
        return dimensions == 2 ? Flat.lift(fields.pose2()) : fields.pose();
    }

    /** Adds those of "position" and "rotation" that do something. */
    Fields putPose(Fields fields, Pose pose) {
        if (pose.position().length() > 0) {
            putVector(fields, "position", pose.position());
        }
        Quat q = pose.rotation();
        if (q.x() == 0 && q.y() == 0 && q.z() == 0) {
            return fields;
        }
        return dimensions == 2
                ? fields.put("rotation", Flat.drop(pose).rotation().angle())
                : fields.put("rotation", new double[] {q.x(), q.y(), q.z(), q.w()}, 0);
    }
}
