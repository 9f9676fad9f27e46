package dev.estoc.world;

import dev.estoc.internal.Workers;
import dev.estoc.world.handle.Ranges;
import dev.estoc.world.state.Settings;
import java.util.function.Consumer;

/**
 * How a world of either dimension steps. It is immutable: start from {@link #DEFAULT} or a world's own, and change it with
 * the {@code with} methods. Its speeds are in length units a second.
 */
public final class WorldSettings {
    /** Suits bodies of about a metre, at about 60 steps a second. */
    public static final WorldSettings DEFAULT = new WorldSettings(new Settings(), 0);

    private static final int MOST_SUBSTEPS = 1024;

    /** The solver squares these numbers as floats. */
    private static final double LEAST = 1e-9;

    private static final double MOST = 1e9;

    /** It never changes, and its gravity is not used. */
    final Settings values = new Settings();

    private final int threads;

    WorldSettings(Settings values, int threads) {
        this(values, threads, _ -> {});
    }

    private WorldSettings(Settings values, int threads, Consumer<Settings> change) {
        this.values.tuneLike(values);
        change.accept(this.values);
        this.threads = Workers.checkThreads(threads);
    }

    /** Cuts each step into so many parts, from 1 to 1024. More make stacks and joints stiffer. The default is 4. */
    public WorldSettings withSubsteps(int substeps) {
        if (substeps < 1 || substeps > MOST_SUBSTEPS) {
            throw new IllegalArgumentException("substeps must be from 1 to " + MOST_SUBSTEPS + ", but is " + substeps);
        }
        return with(settings -> settings.substeps = substeps);
    }

    /** Says whether bodies at rest fall asleep, as they do by default. */
    public WorldSettings withSleep(boolean sleep) {
        return with(settings -> settings.sleep = sleep);
    }

    /** Says whether fast bodies are swept so that they pass through nothing fixed, as they are by default. */
    public WorldSettings withContinuous(boolean continuous) {
        return with(settings -> settings.continuous = continuous);
    }

    /** Sets the size of a typical body, which scales all tolerances: 1, the default, for metres, and about 100 for pixels. */
    public WorldSettings withLengthUnit(double lengthUnit) {
        return with(settings -> settings.lengthUnit = Ranges.within("lengthUnit", lengthUnit, LEAST, MOST));
    }

    /** Sets a contact's natural frequency. The solver uses no more than its substeps can follow. */
    public WorldSettings withContactHertz(double contactHertz) {
        return with(settings -> settings.contactHertz = Ranges.within("contactHertz", contactHertz, LEAST, MOST));
    }

    /** Sets a contact's damping ratio. More lets overlaps resolve more slowly. */
    public WorldSettings withContactDampingRatio(double ratio) {
        return with(settings -> settings.contactDampingRatio = Ranges.within("contactDampingRatio", ratio, 0, MOST));
    }

    /** Sets the greatest speed at which overlapping bodies are pushed apart. */
    public WorldSettings withPushSpeed(double pushSpeed) {
        return with(settings -> settings.pushSpeed = Ranges.within("pushSpeed", pushSpeed, 0, MOST));
    }

    /** Sets the speed under which an impact does not bounce. */
    public WorldSettings withBounceSpeed(double bounceSpeed) {
        return with(settings -> settings.bounceSpeed = Ranges.within("bounceSpeed", bounceSpeed, 0, MOST));
    }

    /** Sets the speed under which a body counts as being at rest. */
    public WorldSettings withSleepSpeed(double sleepSpeed) {
        return with(settings -> settings.sleepSpeed = Ranges.within("sleepSpeed", sleepSpeed, 0, MOST));
    }

    /** Sets the seconds for which all of an island must be at rest before it sleeps. */
    public WorldSettings withSleepTime(double sleepTime) {
        return with(settings -> settings.sleepTime = Ranges.within("sleepTime", sleepTime, 0, MOST));
    }

    /** Limits a step's threads, the caller's included; 0 means {@link dev.estoc.Estoc#threads}. It changes no result. */
    public WorldSettings withThreads(int threads) {
        return new WorldSettings(values, threads);
    }

    /** Returns the number of parts of a step. */
    public int substeps() {
        return values.substeps;
    }

    /** Returns whether bodies at rest fall asleep. */
    public boolean sleep() {
        return values.sleep;
    }

    /** Returns whether fast bodies are swept. */
    public boolean continuous() {
        return values.continuous;
    }

    /** Returns the size of a typical body. */
    public double lengthUnit() {
        return values.lengthUnit;
    }

    /** Returns a contact's natural frequency. */
    public double contactHertz() {
        return values.contactHertz;
    }

    /** Returns a contact's damping ratio. */
    public double contactDampingRatio() {
        return values.contactDampingRatio;
    }

    /** Returns the greatest speed at which overlapping bodies are pushed apart. */
    public double pushSpeed() {
        return values.pushSpeed;
    }

    /** Returns the speed under which an impact does not bounce. */
    public double bounceSpeed() {
        return values.bounceSpeed;
    }

    /** Returns the speed under which a body counts as being at rest. */
    public double sleepSpeed() {
        return values.sleepSpeed;
    }

    /** Returns the seconds at rest after which an island sleeps. */
    public double sleepTime() {
        return values.sleepTime;
    }

    /** Returns the thread limit, or 0 for the default. */
    public int threads() {
        return threads;
    }

    private WorldSettings with(Consumer<Settings> change) {
        return new WorldSettings(values, threads, change);
    }
}
