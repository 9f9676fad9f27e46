package dev.estoc.properties;

import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Random values that are the same on every machine. */
public final class Dice {
    private final SplittableRandom random;

    public Dice(long seed) {
        random = new SplittableRandom(seed);
    }

    public static <T> List<T> many(int count, Supplier<T> maker) {
        return Stream.generate(maker).limit(count).toList();
    }

    public int below(int bound) {
        return random.nextInt(bound);
    }

    /** Both ends are included. */
    public int between(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    public boolean oneIn(int chances) {
        return below(chances) == 0;
    }

    public double share() {
        return random.nextDouble();
    }

    /** A number whose logarithm is spread evenly between two powers of ten. */
    public double magnitude(double least, double most) {
        return StrictMath.pow(10, random.nextDouble(least, most));
    }

    public double powerOfTwo(int least, int most) {
        return Math.scalb(1.0, between(least, most));
    }

    /** Each coordinate is from -1 to 1. */
    public Vec3 vector() {
        return new Vec3(2 * share() - 1, 2 * share() - 1, 2 * share() - 1);
    }

    public Vec3 lattice(int reach) {
        return new Vec3(between(-reach, reach), between(-reach, reach), between(-reach, reach));
    }

    public Quat rotation() {
        return Quat.fromAxisAngle(vector(), 7 * share());
    }

    public <T> T pick(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    public <T> List<T> shuffled(List<T> values) {
        List<T> copy = new ArrayList<>(values);
        Collections.shuffle(copy, random);
        return copy;
    }
}
