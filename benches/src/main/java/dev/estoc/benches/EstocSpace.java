package dev.estoc.benches;

import dev.estoc.benches.scenes.Stage;
import dev.estoc.benches.scenes.Stage.Link;
import dev.estoc.benches.scenes.Stage.Piece;
import dev.estoc.math.Pose;
import dev.estoc.math.Vec3;
import dev.estoc.world.Body;
import dev.estoc.world.BodyDefinition;
import dev.estoc.world.ColliderDefinition;
import dev.estoc.world.JointDefinition;
import dev.estoc.world.World;
import dev.estoc.world.WorldSettings;
import java.util.List;

/** A scene in one of Estoc's 3D worlds. */
final class EstocSpace implements Simulation {
    final World world;

    EstocSpace(Stage stage, WorldSettings settings) {
        world = new World(Vec3.Y.scale(-Stage.GRAVITY), settings);
        for (Piece piece : stage.pieces()) {
            world.addBody(
                    (piece.fixed() ? BodyDefinition.FIXED : BodyDefinition.DYNAMIC).withPose(piece.pose()),
                    ColliderDefinition.of(piece.shape()).withDensity(1).withFriction(Stage.FRICTION));
        }
        for (Link link : stage.links()) {
            world.addJoint(world.bodyAt(link.first()), world.bodyAt(link.second()), joint(link));
        }
    }

    @Override
    public void step() {
        world.step(Stage.DT);
    }

    @Override
    public List<Pose> poses() {
        return world.bodies().stream().map(Body::pose).toList();
    }

    private static JointDefinition joint(Link link) {
        Vec3 anchor = link.frame().position();
        Vec3 axis = link.frame().transformVector(Vec3.X);
        JointDefinition joint;
        if (link.cone() == 0) {
            joint = JointDefinition.revolute(anchor, axis).withLimits(link.lower(), link.upper());
        } else if (Double.isFinite(link.cone())) {
            joint = JointDefinition.spherical(anchor, axis)
                    .withCone(link.cone())
                    .withTwist(link.lower(), link.upper());
        } else {
            joint = JointDefinition.spherical(anchor);
        }
        return joint.withContacts(link.contacts());
    }
}
