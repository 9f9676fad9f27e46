package dev.estoc.world.handle;

import dev.estoc.world.Axis;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** Sets of axes as the engine's bit masks. */
public final class Masks {
    private static final Axis[] AXES = Axis.values();

    private Masks() {}

    public static int of(Set<Axis> axes) {
        int mask = 0;
        for (int bit = 0; bit < AXES.length; bit++) {
            mask |= axes.contains(AXES[bit]) ? 1 << bit : 0;
        }
        return mask;
    }

    public static Set<Axis> axes(int mask) {
        Set<Axis> axes = EnumSet.noneOf(Axis.class);
        for (int bit = 0; bit < AXES.length; bit++) {
            if ((mask >> bit & 1) != 0) {
                axes.add(AXES[bit]);
            }
        }
        return Collections.unmodifiableSet(axes);
    }
}
