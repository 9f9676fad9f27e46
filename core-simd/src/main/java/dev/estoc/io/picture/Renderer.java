package dev.estoc.io.picture;

import dev.estoc.Progress;
import dev.estoc.internal.Workers;
import dev.estoc.shape.TriMesh;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Draws a mesh standing on a floor, with ambient occlusion and a soft shadow. Threads do not change the picture. */
public final class Renderer {
    /** Keeps the bytes of the largest picture within one array. */
    public static final int MOST_PIXELS_A_SIDE = 16_384;

    public static final int MOST_SAMPLES = 4096;

    /** A finished picture, and how many rays were cast at the mesh for it. */
    @SuppressWarnings("ArrayRecordComponent") // The bytes are handed over, not shared.
    public record Picture(byte[] png, long rays) {}

    private Renderer() {}

    /**
     * Renders a mesh from a viewpoint chosen to show it whole, with Y up.
     *
     * @param samples how often the light is sampled in each pixel; more gives less grain
     * @param threads the thread limit, or 0 for the default; it must be 1 for a mesh in a confined arena
     */
    public static Picture render(TriMesh mesh, int width, int height, int samples, int threads, Progress progress) {
        return render(Assembly.of(List.of(mesh)), width, height, samples, threads, progress);
    }

    /** Renders a mesh in the same way, with a colour for each part. */
    public static Picture render(
            Assembly assembly, int width, int height, int samples, int threads, Progress progress) {
        TriMesh mesh = assembly.mesh();
        requireRange("width", width, MOST_PIXELS_A_SIDE);
        requireRange("height", height, MOST_PIXELS_A_SIDE);
        requireRange("samples", samples, MOST_SAMPLES);
        if (mesh.faceCount() == 0) {
            throw new IllegalArgumentException("mesh has no faces, so there is nothing to draw");
        }
        Stage stage = Stage.around(mesh, width, height);
        byte[] rgb = new byte[3 * width * height];
        int columns = Math.ceilDiv(width, TilePainter.SIDE);
        int tiles = columns * Math.ceilDiv(height, TilePainter.SIDE);
        Queue<TilePainter> idle = new ConcurrentLinkedQueue<>();
        Workers workers = new Workers(Workers.checkThreads(threads), tiles, progress::report);
        workers.run(tiles, tile -> {
            TilePainter painter = idle.poll();
            if (painter == null) {
                painter = new TilePainter(assembly, stage, samples, rgb, width, height);
            }
            painter.paint((int) (tile % columns) * TilePainter.SIDE, (int) (tile / columns) * TilePainter.SIDE);
            idle.add(painter);
            workers.advance(1);
        });
        workers.finish();
        return new Picture(
                Png.encode(rgb, width, height),
                idle.stream().mapToLong(TilePainter::rays).sum());
    }

    private static void requireRange(String name, int value, int most) {
        if (value < 1 || value > most) {
            throw new IllegalArgumentException(name + " must be from 1 to " + most + ", but is " + value);
        }
    }
}
