package dev.estoc.benches;

import static dev.estoc.benches.Agreement.format;

import com.sun.management.ThreadMXBean;
import dev.estoc.benches.scenes.Fault;
import dev.estoc.benches.scenes.Quality;
import dev.estoc.benches.scenes.Stage;
import dev.estoc.math.Pose;
import java.io.Serializable;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;

/**
 * One engine's turn at all the steps of a scene. Building the scene is not timed, but its first step is.
 *
 * @param time milliseconds a step, by the clock
 * @param processorTime the same, of the stepping thread alone
 * @param allocation bytes on the Java heap, on all threads, in the median step of the last quarter
 * @param hash of the bits of the final poses
 */
record Run(String scene, Engine engine, double time, double processorTime, long allocation, Quality quality, int hash)
        implements Serializable {
    /** A swinging scene is slack at some times and taut at others, so its stretch is also read on the way. */
    private static final int STEPS_A_READING = 20;

    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    static Run of(String scene, Stage stage, Engine engine) {
        int steps = stage.steps();
        long[] bytes = new long[steps];
        long time = 0;
        long processorTime = 0;
        Fault stretch = new Fault(0, 0);
        try (Simulation simulation = engine.build(stage)) {
            // No engine pays for the garbage of another, or of building.
            ManagementFactory.getMemoryMXBean().gc();
            for (int step = 0; step < steps; step++) {
                bytes[step] -= THREADS.getTotalThreadAllocatedBytes();
                processorTime -= THREADS.getCurrentThreadCpuTime();
                time -= System.nanoTime();
                simulation.step();
                time += System.nanoTime();
                processorTime += THREADS.getCurrentThreadCpuTime();
                bytes[step] += THREADS.getTotalThreadAllocatedBytes();
                if (!stage.links().isEmpty() && step % STEPS_A_READING == 0) {
                    stretch = stretch.max(Quality.stretch(stage, simulation.poses()));
                }
            }
            List<Pose> poses = simulation.poses();
            long[] late = Arrays.stream(bytes, steps * 3 / 4, steps).sorted().toArray();
            return new Run(
                    scene,
                    engine,
                    time / 1e6 / steps,
                    processorTime / 1e6 / steps,
                    late[late.length / 2],
                    Quality.of(stage, poses, stretch.max(Quality.stretch(stage, poses))),
                    hash(poses));
        }
    }

    /** In millimetres, the mean and then the worst. */
    static String describe(Fault fault) {
        return fault.equals(Fault.NONE) ? "–" : format("%.2f / %.1f", 1e3 * fault.mean(), 1e3 * fault.worst());
    }

    String summary() {
        return format(
                "%s, %s: %.3f ms a step (%.3f of its thread); mean / worst mm of drift %s, penetration %s, stretch %s;"
                        + " height %.2f, %d lost%s",
                scene,
                engine.label,
                time,
                processorTime,
                describe(quality.drift()),
                describe(quality.penetration()),
                describe(quality.stretch()),
                quality.height(),
                quality.lost(),
                engine.isOurs() ? format("; %d bytes a step, hash %08x", allocation, hash) : "");
    }

    private static int hash(List<Pose> poses) {
        var crc = new CRC32C();
        ByteBuffer bits = Buffers.poses(poses).asByteBuffer();
        crc.update(bits);
        return (int) crc.getValue();
    }
}
