package dev.estoc.benches.scenes;

import dev.estoc.benches.scenes.Stage.Link;
import dev.estoc.benches.scenes.Stage.Piece;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.shape.Capsule;
import java.util.List;

/** Eleven capsules with its pelvis at the origin, its head toward +Y and its arms out along X. */
final class Ragdoll {
    private static final Capsule PELVIS = new Capsule(0.05, 0.12);
    private static final Capsule CHEST = new Capsule(0.1, 0.15);
    private static final Capsule HEAD = new Capsule(0.03, 0.11);
    private static final Capsule ARM = new Capsule(0.1, 0.06);
    private static final Capsule LEG = new Capsule(0.14, 0.08);

    private static final double TWIST = 0.5;

    /** A knee or an elbow starts a little inside its limits. */
    private static final double LEAST_BEND = -0.1;

    private static final double MOST_BEND = 2.2;

    private final Pose pose;
    private final List<Piece> pieces;
    private final List<Link> links;

    private Ragdoll(Pose pose, List<Piece> pieces, List<Link> links) {
        this.pose = pose;
        this.pieces = pieces;
        this.links = links;
    }

    static void add(Pose pose, List<Piece> pieces, List<Link> links) {
        var doll = new Ragdoll(pose, pieces, links);
        int pelvis = doll.bone(PELVIS, Vec3.X.scale(-length(PELVIS) / 2), Vec3.X);
        int chest = doll.socket(pelvis, CHEST, new Vec3(0, 0.12, 0), Vec3.Y, 0.5);
        doll.socket(chest, HEAD, new Vec3(0, 0.12 + length(CHEST), 0), Vec3.Y, 0.6);
        for (int side = -1; side <= 1; side += 2) {
            doll.limb(chest, ARM, new Vec3(0.15 * side, 0.5, 0), Vec3.X.scale(side), 1.4, Vec3.Y.scale(-side));
            doll.limb(pelvis, LEG, new Vec3(0.1 * side, -0.12, 0), Vec3.Y.negate(), 1, Vec3.X);
        }
    }

    /** Two bones in line: one in a socket, and the next on a hinge. */
    private void limb(int parent, Capsule shape, Vec3 root, Vec3 along, double cone, Vec3 hinge) {
        int upper = socket(parent, shape, root, along, cone);
        Vec3 middle = root.add(along.scale(length(shape)));
        links.add(new Link(upper, bone(shape, middle, along), frame(middle, hinge), LEAST_BEND, MOST_BEND, 0, false));
    }

    private int socket(int parent, Capsule shape, Vec3 root, Vec3 along, double cone) {
        int child = bone(shape, root, along);
        links.add(new Link(parent, child, frame(root, along), -TWIST, TWIST, cone, false));
        return child;
    }

    /** A capsule with one tip at the root. */
    private int bone(Capsule shape, Vec3 root, Vec3 along) {
        Vec3 centre = root.add(along.scale(length(shape) / 2));
        pieces.add(new Piece(shape, pose.mul(new Pose(centre, Quat.between(Vec3.Y, along))), false));
        return pieces.size() - 1;
    }

    private Pose frame(Vec3 anchor, Vec3 axis) {
        return pose.mul(new Pose(anchor, Quat.between(Vec3.X, axis)));
    }

    private static double length(Capsule shape) {
        return 2 * (shape.halfHeight() + shape.radius());
    }
}
