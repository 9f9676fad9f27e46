package dev.estoc.properties.oracle;

import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.shape.MassProperties;
import dev.estoc.world.JointAxis;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Two bodies and a joint, by Gauss's principle: the velocities that meet the joint are the nearest ones, in kinetic energy,
 * that do. Gradients are finite differences, and a state is 12 numbers: each body's velocity and then its angular velocity.
 */
public final class JointOracle {
    private static final double NUDGE = 1e-6;

    private final List<Pose> poses;
    private final List<MassProperties> masses;
    private final List<Pose> frames;

    /** Each list is of body A and then body B. Frames are in their bodies' spaces. */
    public JointOracle(List<Pose> poses, List<MassProperties> masses, List<Pose> frames) {
        this.poses = poses;
        this.masses = masses;
        this.frames = frames;
    }

    public double position(JointAxis axis) {
        return position(axis, relative(0, 0));
    }

    private static double position(JointAxis axis, Pose relative) {
        Quat turn = relative.rotation();
        return switch (axis) {
            case X -> relative.position().x();
            case Y -> relative.position().y();
            case Z -> relative.position().z();
            case ABOUT_X -> twist(turn, Vec3.X, Vec3.Y);
            case ABOUT_Y -> twist(turn, Vec3.Y, Vec3.Z);
            case ABOUT_Z -> twist(turn, Vec3.Z, Vec3.X);
            case DISTANCE -> relative.position().length();
            case SWING -> Math.acos(Math.clamp(turn.rotate(Vec3.Z).z(), -1, 1));
        };
    }

    /** Swings the axis back by the shortest way, and measures how far a vector across it is still turned. */
    private static double twist(Quat turn, Vec3 axis, Vec3 across) {
        Vec3 turned = Quat.between(turn.rotate(axis), axis).rotate(turn.rotate(across));
        return Math.atan2(across.cross(turned).dot(axis), across.dot(turned));
    }

    /** Frame B in frame A, after one of the 12 velocities has acted for a time. */
    private Pose relative(int velocity, double time) {
        Pose[] moved = new Pose[2];
        for (int side = 0; side < 2; side++) {
            Pose pose = poses.get(side);
            Vec3 step = List.of(Vec3.X, Vec3.Y, Vec3.Z).get(velocity % 3);
            if (velocity / 3 == 2 * side) {
                pose = new Pose(pose.position().add(step.scale(time)), pose.rotation());
            } else if (velocity / 3 == 2 * side + 1) {
                Pose center = new Pose(masses.get(side).worldCenter(pose), Quat.IDENTITY);
                pose = center.mul(new Pose(Vec3.ZERO, Quat.fromAxisAngle(step, time)))
                        .mul(center.inverse())
                        .mul(pose);
            }
            moved[side] = pose.mul(frames.get(side));
        }
        return moved[0].inverse().mul(moved[1]);
    }

    public double[] gradient(JointAxis axis) {
        double[] gradient = new double[12];
        Arrays.setAll(gradient, at -> {
            double change = position(axis, relative(at, NUDGE)) - position(axis, relative(at, -NUDGE));
            return Math.IEEEremainder(change, 2 * Math.PI) / (2 * NUDGE);
        });
        return gradient;
    }

    /** The nearest state in which each of some axes has a rate. */
    public double[] meet(double[] state, List<JointAxis> axes, double[] rates) {
        int count = axes.size();
        List<double[]> gradients = axes.stream().map(this::gradient).toList();
        double[][] system = new double[count][count + 1];
        for (int row = 0; row < count; row++) {
            for (int column = 0; column < count; column++) {
                system[row][column] = dot(gradients.get(row), strike(new double[12], gradients.get(column), 1));
            }
            system[row][count] = rates[row] - dot(gradients.get(row), state);
        }
        for (int pivot = 0; pivot < count; pivot++) {
            for (int row = 0; row < count; row++) {
                double factor = row == pivot ? 0 : system[row][pivot] / system[pivot][pivot];
                for (int column = 0; column <= count; column++) {
                    system[row][column] -= factor * system[pivot][column];
                }
            }
        }
        double[] met = state;
        for (int row = 0; row < count; row++) {
            met = strike(met, gradients.get(row), system[row][count] / system[row][row]);
        }
        return met;
    }

    /** The state after an impulse along a gradient. */
    public double[] strike(double[] state, double[] gradient, double impulse) {
        double[] struck = state.clone();
        for (int part = 0; part < 4; part++) {
            MassProperties mass = masses.get(part / 2);
            Vec3 push = new Vec3(gradient[3 * part], gradient[3 * part + 1], gradient[3 * part + 2]).scale(impulse);
            Vec3 change = part % 2 == 0
                    ? push.scale(mass.inverseMass())
                    : mass.worldInverseInertia(poses.get(part / 2).rotation()).mul(push);
            for (int axis = 0; axis < 3; axis++) {
                struck[3 * part + axis] += change.get(axis);
            }
        }
        return struck;
    }

    public static double dot(double[] first, double[] second) {
        return IntStream.range(0, 12).mapToDouble(at -> first[at] * second[at]).sum();
    }
}
