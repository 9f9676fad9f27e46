package dev.estoc.io.scene;

import dev.estoc.io.document.Fields;
import dev.estoc.io.document.JsonDocument;
import dev.estoc.io.shapes.ShapeCodec;
import dev.estoc.io.stream.ByteOutput;
import dev.estoc.shape.BuildOptions;
import dev.estoc.world.World;
import dev.estoc.world.handle.Handles;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.ColliderState;
import dev.estoc.world.state.JointState;
import dev.estoc.world.state.Table;
import dev.estoc.world.state.WorldState;
import java.util.ArrayList;
import java.util.List;

/** Describes a world of either dimension as a scene file. Bodies, colliders and joints keep their rows. */
public final class SceneWriter<S> {
    private final WorldState world;
    private final ShapeCodec<S> shapes;
    private final Space space;
    private final Schema schema;

    private SceneWriter(WorldState world, ShapeCodec<S> shapes) {
        this.world = world;
        this.shapes = shapes;
        space = new Space(world.dimensions);
        schema = new Schema(space);
    }

    public static byte[] write(World world) {
        WorldState state = Handles.state(world);
        Fields root = new SceneWriter<>(state, ShapeCodec.of(state.dimensions, BuildOptions.DEFAULT)).describe(world);
        return ByteOutput.collect(out -> JsonDocument.write(root, out));
    }

    private Fields describe(World handle) {
        Fields root = new Fields().put("version", SceneReader.VERSION).put("dimensions", world.dimensions);
        space.putVector(root, "gravity", handle.gravity());
        root.putUnlessEmpty("settings", schema.settings.write(new Fields(), handle.settings()));
        List<ColliderState> colliders = world.colliders.rows();
        List<Fields> bodies = new ArrayList<>();
        int next = 0;
        for (BodyState body : world.bodies.rows()) {
            // A collider goes inside its body only if that keeps its row.
            List<Fields> own = new ArrayList<>();
            for (; next < colliders.size() && colliders.get(next).body.id == body.id; next++) {
                own.add(collider(new Fields(), colliders.get(next)));
            }
            bodies.add(putAny(body(body), "colliders", own));
        }
        putAny(root, "bodies", bodies);
        List<Fields> rest = new ArrayList<>();
        for (ColliderState collider : colliders.subList(next, colliders.size())) {
            rest.add(collider(link(new Fields(), "body", collider.body), collider));
        }
        JointFields joints = new JointFields(space);
        return putAny(
                putAny(root, "colliders", rest),
                "joints",
                world.joints.rows().stream().map(joint -> joint(joints, joint)).toList());
    }

    private Fields body(BodyState body) {
        Fields fields = schema.body.write(space.putPose(new Fields(), body.pose()), body);
        return body.isDynamic() && body.enabled && !body.awake ? fields.put("awake", false) : fields;
    }

    private Fields collider(Fields fields, ColliderState collider) {
        space.putPose(fields.put("shape", shapes.write(shapes.cast(collider.shape))), collider.offset);
        return schema.collider.write(schema.material.write(fields, collider), collider);
    }

    private static Fields joint(JointFields joints, JointState joint) {
        Fields fields = link(link(new Fields(), "body_a", joint.bodyA), "body_b", joint.bodyB);
        joints.write(fields, joint);
        return joint.enabled ? fields : fields.put("enabled", false);
    }

    private static Fields link(Fields fields, String name, BodyState body) {
        return body.id == Table.NONE ? fields : fields.put(name, body.row);
    }

    private static Fields putAny(Fields fields, String name, List<Fields> items) {
        return items.isEmpty() ? fields : fields.put(name, items);
    }
}
