package dev.estoc.cli.animation;

import dev.estoc.world.LineKind;

/** The colours of an animation: sRGB, as 0xRRGGBB. */
final class Colours {
    static final int BACKGROUND = 0xF3F4F6;
    static final int FIXED = 0xCDD3DA;
    static final int INK = 0x2B303A;

    /** Neighbours in the list differ most. */
    private static final int[] MOVING = {0xE8793A, 0x3F88D4, 0xF2C14E, 0x4FB286, 0xD9534F, 0x8E6CC9, 0x45B8C8};

    private Colours() {}

    static int moving(int number) {
        return MOVING[number % MOVING.length];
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
        return colour >> 8 * channel & 0xFF;
    }

    static int mix(int first, int second, double share) {
        int mixed = 0;
        for (int channel = 0; channel < 3; channel++) {
            int from = channel(first, channel);
            mixed |= (int) Math.round(from + share * (channel(second, channel) - from)) << 8 * channel;
        }
        return mixed;
    }
}
