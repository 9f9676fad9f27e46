package dev.estoc.cli;

import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import picocli.CommandLine.Option;

/** The options that place the second of two shapes. */
final class SecondPose {
    @Option(
            names = "--turn",
            paramLabel = "X,Y,Z",
            converter = VectorArgument.class,
            description = "Turn the second shape by so many degrees about the x, then the y, then the z axis.")
    Vec3 turn = Vec3.ZERO;

    @Option(names = "--move", paramLabel = "X,Y,Z", converter = VectorArgument.class, description = "Then move it.")
    Vec3 move = Vec3.ZERO;

    Pose get() {
        return new Pose(
                move, about(Vec3.Z, turn.z()).mul(about(Vec3.Y, turn.y())).mul(about(Vec3.X, turn.x())));
    }

    private static Quat about(Vec3 axis, double degrees) {
        return Quat.fromAxisAngle(axis, Math.toRadians(degrees));
    }
}
