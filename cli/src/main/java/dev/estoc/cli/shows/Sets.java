package dev.estoc.cli.shows;

import dev.estoc.math.Vec3;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.HalfSpace;
import dev.estoc.shape.HeightField;
import dev.estoc.world.Body;
import dev.estoc.world.BodyDefinition;
import dev.estoc.world.World;
import java.util.function.DoubleBinaryOperator;

/** Pieces that several scenes are built from. */
final class Sets {
    private Sets() {}

    static World onFloor() {
        World world = new World();
        world.addBody(BodyDefinition.FIXED, new HalfSpace(Vec3.Y));
        return world;
    }

    static BodyDefinition at(double x, double y, double z) {
        return BodyDefinition.DYNAMIC.withPosition(new Vec3(x, y, z));
    }

    static Cuboid box(double halfX, double halfY, double halfZ) {
        return new Cuboid(new Vec3(halfX, halfY, halfZ));
    }

    static Body block(World world, Vec3 center, Cuboid shape) {
        return world.addBody(BodyDefinition.FIXED.withPosition(center), shape);
    }

    /** A square of ground about the origin, with its height as a function of x and z. */
    static HeightField ground(int cells, double side, DoubleBinaryOperator height) {
        double[] heights = new double[(cells + 1) * (cells + 1)];
        for (int row = 0, at = 0; row <= cells; row++) {
            for (int column = 0; column <= cells; column++) {
                heights[at++] = height.applyAsDouble(side * column / cells - side / 2, side * row / cells - side / 2);
            }
        }
        return HeightField.of(cells + 1, cells + 1, heights, new Vec3(side, 1, side));
    }
}
