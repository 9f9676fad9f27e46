package dev.estoc.ffm;

import dev.estoc.math.Vec3;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.Ball2;
import dev.estoc.planar.shape.Cuboid2;
import dev.estoc.planar.world.BodyDefinition2;
import dev.estoc.planar.world.World2;
import dev.estoc.shape.Ball;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.Shape;
import dev.estoc.world.Body;
import dev.estoc.world.BodyDefinition;
import dev.estoc.world.JointDefinition;
import dev.estoc.world.World;
import dev.estoc.world.WorldGroup;
import java.util.List;

/** Steps made-up worlds, so that the start-up cache holds the classes that a host's first step needs. */
final class WorldRehearsal {
    private static final double DT = 1.0 / 60;
    private static final int STEPS = 3;

    private WorldRehearsal() {}

    static void run(Shape ground) {
        World world = new World();
        var _ = world.addBody(BodyDefinition.FIXED, ground);
        Body box = world.addBody(BodyDefinition.DYNAMIC.withPosition(Vec3.X), new Cuboid(new Vec3(1, 1, 1)));
        Body ball = world.addBody(BodyDefinition.DYNAMIC.withVelocity(Vec3.X.scale(100)), new Ball(1));
        var _ = world.addBody(BodyDefinition.DYNAMIC.withPosition(Vec3.Y), new Cuboid(new Vec3(1, 1, 1)));
        var _ = world.addJoint(box, ball, JointDefinition.revolute(Vec3.ZERO, Vec3.Z));
        world.step(DT, STEPS);
        new WorldGroup(List.of(world, new World())).step(DT);
        var _ = world.events();
        var _ = World.restore(world.snapshot()).contacts();

        World2 plane = new World2();
        var _ = plane.addBody(BodyDefinition2.FIXED, new Cuboid2(new Vec2(1, 1)));
        var _ = plane.addBody(BodyDefinition2.DYNAMIC.withPosition(Vec2.Y), new Cuboid2(new Vec2(1, 1)));
        var _ = plane.addBody(BodyDefinition2.DYNAMIC.withPosition(Vec2.X), new Ball2(1));
        plane.step(DT, STEPS);
    }
}
