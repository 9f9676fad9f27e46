package dev.estoc.cli.animation;

import dev.estoc.math.Pose;
import java.util.List;

/**
 * A collider as an animation shows it.
 *
 * @param colour sRGB, as 0xRRGGBB
 * @param poses one for each frame, or one alone if the collider is fixed
 */
record Actor(String name, Figure figure, int colour, List<Pose> poses) {
    boolean moves() {
        return poses.size() > 1;
    }

    Pose pose(int frame) {
        return poses.get(moves() ? frame : 0);
    }

    int markColour() {
        return Colours.mix(colour, 0xFFFFFF, 0.45);
    }
}
