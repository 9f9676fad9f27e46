package dev.estoc.cli.animation;

import dev.estoc.world.BodyKind;
import dev.estoc.world.LineKind;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.JointState;
import dev.estoc.world.state.WorldState;
import java.util.ArrayList;
import java.util.List;

/** The colours of an animation: sRGB, as 0xRRGGBB. */
final class Colours {
    static final int BACKGROUND = 0xF3F4F6;
    static final int FLOOR = 0xEBEDF1;
    static final int FIXED = 0xB8C3D1;
    static final int INK = 0x2B303A;

    /** Neighbours in the list differ most. */
    private static final int[] MOVING = {0xE8793A, 0x3F88D4, 0xF2C14E, 0x4FB286, 0xD9534F, 0x8E6CC9, 0x45B8C8};

    private Colours() {}

    /**
     * The colour of each moving body, by row. Bodies that are joined have one hue, and every other of them is paler.
     *
     * @param hue that of all the moving bodies, or -1 to give each its own
     */
    static int[] of(WorldState world, int hue) {
        List<BodyState> bodies = world.bodies.rows();
        int[] colours = new int[bodies.size()];
        boolean[] seen = new boolean[bodies.size()];
        int next = 0;
        for (BodyState first : bodies) {
            if (first.kind != BodyKind.FIXED && !seen[first.row]) {
                int colour = MOVING[(hue < 0 ? next++ : hue) % MOVING.length];
                List<BodyState> joined = joined(first, seen);
                for (BodyState body : joined) {
                    boolean pale = (hue >= 0 || joined.size() > 1) && body.row % 2 == 1;
                    colours[body.row] = mix(colour, 0xFFFFFF, pale ? 0.25 : 0);
                }
            }
        }
        return colours;
    }

    private static List<BodyState> joined(BodyState first, boolean[] seen) {
        List<BodyState> found = new ArrayList<>(List.of(first));
        seen[first.row] = true;
        for (int at = 0; at < found.size(); at++) {
            for (JointState joint : found.get(at).joints) {
                BodyState other = joint.bodyA.id == found.get(at).id ? joint.bodyB : joint.bodyA;
                if (other.kind != BodyKind.FIXED && !seen[other.row]) {
                    seen[other.row] = true;
                    found.add(other);
                }
            }
        }
        return found;
    }

    static int of(LineKind kind) {
        return switch (kind) {
            case CONTACT -> 0xE01040;
            case BOX -> 0x8A94A3;
            default -> INK;
        };
    }

    /** Channel 0 is blue. */
    static int channel(int colour, int channel) {
        return colour >> (8 * channel) & 0xFF;
    }

    static int mix(int first, int second, double share) {
        int mixed = 0;
        for (int channel = 0; channel < 3; channel++) {
            int from = channel(first, channel);
            mixed |= (int) Math.round(from + share * (channel(second, channel) - from)) << (8 * channel);
        }
        return mixed;
    }
}
