package dev.estoc.properties.contact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.planar.math.Rot2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.Segment2;
import dev.estoc.planar.world.Body2;
import dev.estoc.planar.world.BodyDefinition2;
import dev.estoc.planar.world.ColliderDefinition2;
import dev.estoc.planar.world.World2;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.Shape;
import dev.estoc.shape.Triangle;
import dev.estoc.world.Body;
import dev.estoc.world.BodyDefinition;
import dev.estoc.world.ColliderDefinition;
import dev.estoc.world.World;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A body with no thickness comes to rest on ground that has none, however it lands. */
class SurfacesTest {
    private static final int DROPS = 20;

    @Test
    void aTriangleRestsOnAMesh() {
        Shape ground = new Cuboid(9, 1, 9).toTriMesh();
        Triangle triangle = new Triangle(new Vec3(-0.5, 0, -0.4), new Vec3(0.5, 0, -0.4), new Vec3(0, 0, 0.5));
        for (Shape shape : List.of(triangle, triangle.toTriMesh())) {
            for (int drop = 0; drop < DROPS; drop++) {
                World world = new World();
                world.addBody(BodyDefinition.FIXED.withPosition(new Vec3(0, -1, 0)), ground);
                Body body = world.addBody(
                        BodyDefinition.DYNAMIC
                                .withPosition(new Vec3(0.1, 1.5, 0.2))
                                .withRotation(Quat.fromAxisAngle(new Vec3(0.6, 0, 0.8), 0.15 * drop)),
                        ColliderDefinition.of(shape).withMass(1));
                world.step(1.0 / 60, 240);
                assertThat(body.position().y()).as("drop %d", drop).isBetween(0.0, 0.01);
                assertThat(body.isAwake()).isFalse();
            }
        }
    }

    @Test
    void aSegmentRestsOnASegment() {
        for (int drop = 0; drop < DROPS; drop++) {
            World2 world = new World2();
            world.addBody(BodyDefinition2.FIXED, new Segment2(new Vec2(-9, 0), new Vec2(9, 0)));
            Body2 body = world.addBody(
                    BodyDefinition2.DYNAMIC.withPosition(new Vec2(0.1, 1.5)).withRotation(Rot2.fromAngle(0.07 * drop)),
                    ColliderDefinition2.of(new Segment2(new Vec2(-0.4, 0), new Vec2(0.4, 0)))
                            .withMass(1));
            world.step(1.0 / 60, 240);
            assertThat(body.position().y()).as("drop %d", drop).isBetween(0.0, 0.01);
            assertThat(body.isAwake()).isFalse();
        }
    }
}
