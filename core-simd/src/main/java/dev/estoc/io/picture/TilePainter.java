package dev.estoc.io.picture;

import dev.estoc.math.Vec3;
import dev.estoc.query.RayHits;
import dev.estoc.query.Rays;
import dev.estoc.query.Reals;
import dev.estoc.shape.TriMesh;
import java.util.Arrays;

/**
 * Paints square tiles of a picture, on one thread. Each pixel looks through a few places, and from what it sees there
 * samples the sky and the lamp. The floor shows only as the shadows on it, so the background has no horizon.
 */
final class TilePainter {
    static final int SIDE = 32;

    // Colours are linear red, green and blue.
    private static final double[] SKY = {0.50, 0.56, 0.66};
    private static final double[] LAMP = {0.80, 0.74, 0.62};
    private static final double[] BACKGROUND = {0.88, 0.89, 0.91};

    /** The lamp's radius over its distance, which sets how soft shadows are. */
    private static final double LAMP_SIZE = 0.3;

    /** The part of the sky's light that a blocked ray loses. The rest stands for light that has bounced. */
    private static final double OCCLUSION = 0.9;

    private static final double FLOOR_SKY_SHARE = 0.62;
    private static final double FLOOR_LAMP_SHARE = 0.3;

    /** Shadows on the floor fade to nothing at this many radii from the mesh's centre. */
    private static final double FLOOR_REACH = 1.7;

    /** Rays start this many radii off the surface, well clear of the rounding in a hit point. */
    private static final double LIFT = 1e-5;

    // What a pixel sums: sky light on the mesh, lamp light on the mesh, and the background's brightness.
    private static final int SKY_SUM = 0;
    private static final int LAMP_SUM = 1;
    private static final int BACKGROUND_SUM = 2;

    private final Assembly assembly;
    private final TriMesh mesh;
    private final Stage stage;
    private final int samples;
    private final int looks;
    private final byte[] rgb;
    private final int width;
    private final int height;
    private final double[] sights = new double[3 * SIDE * SIDE];
    private final double[] normals = new double[3 * SIDE * SIDE];
    private final double[] t = new double[SIDE * SIDE];
    private final double[] light = new double[3 * SIDE * SIDE];
    private final int[] faces = new int[SIDE * SIDE];

    /** For each pixel, the mean colour of the looks that met the mesh, and their number. */
    private final double[] colours = new double[3 * SIDE * SIDE];

    private final int[] meetings = new int[SIDE * SIDE];
    private final Shadows shadows;
    private long cameraRays;

    TilePainter(Assembly assembly, Stage stage, int samples, byte[] rgb, int width, int height) {
        this.assembly = assembly;
        this.mesh = assembly.mesh();
        this.stage = stage;
        this.samples = samples;
        this.rgb = rgb;
        this.width = width;
        this.height = height;
        looks = (int) Math.sqrt(samples);
        shadows = new Shadows(mesh, light);
    }

    long rays() {
        return cameraRays + shadows.rays();
    }

    void paint(int left, int top) {
        int columns = Math.min(SIDE, width - left);
        int pixels = columns * Math.min(SIDE, height - top);
        Arrays.fill(light, 0);
        Arrays.fill(colours, 0);
        Arrays.fill(meetings, 0);
        for (int look = 0; look < looks; look++) {
            castCameraRays(left, top, columns, pixels, look);
            for (int pixel = 0; pixel < pixels; pixel++) {
                int x = left + pixel % columns;
                int y = top + pixel / columns;
                if (t[pixel] < Double.POSITIVE_INFINITY) {
                    lightMesh(pixel, x, y, look);
                } else {
                    lightFloor(pixel, x, y, look);
                }
            }
        }
        shadows.cast();
        for (int pixel = 0; pixel < pixels; pixel++) {
            store(pixel, 3 * ((top + pixel / columns) * width + left + pixel % columns));
        }
    }

    private void castCameraRays(int left, int top, int columns, int pixels, int look) {
        double x = left + (look + 0.5) / looks;
        double y = top + Sampling.fraction(0.5 + look * Sampling.GOLDEN);
        for (int pixel = 0; pixel < pixels; pixel++) {
            int row = pixel / columns;
            Shadows.put(sights, pixel, stage.sight(x + pixel % columns, y + row));
        }
        Vec3 eye = stage.eye();
        mesh.castRays(
                Rays.of(Reals.of(eye.x(), eye.y(), eye.z()), Shadows.first(sights, 3 * pixels)),
                RayHits.NONE
                        .withT(Shadows.first(t, pixels))
                        .withNormals(Shadows.first(normals, 3 * pixels))
                        .withParts(faces),
                Shadows.ONE_THREAD);
        cameraRays += pixels;
    }

    private void lightMesh(int pixel, int x, int y, int look) {
        meetings[pixel]++;
        for (int channel = 0; channel < 3; channel++) {
            colours[3 * pixel + channel] +=
                    (assembly.colour(faces[pixel], channel) - colours[3 * pixel + channel]) / meetings[pixel];
        }
        Vec3 normal = get(normals, pixel);
        Vec3 point = stage.eye().add(get(sights, pixel).scale(t[pixel])).add(normal.scale(LIFT * stage.radius()));
        for (int sample = look; sample < samples; sample += looks) {
            Vec3 dome = Sampling.dome(x, y, sample, samples);
            Vec3 toSky = Sampling.around(normal, dome.x(), dome.y(), dome.z());
            // The sky is brightest overhead, and the floor gives back a little of it.
            double sky = 0.7 + 0.45 * toSky.y();
            light[3 * pixel + SKY_SUM] += sky;
            shadows.add(point, toSky, 3 * pixel + SKY_SUM, OCCLUSION * sky);
            Vec3 toLamp = toLamp(dome);
            double lamp = toLamp.dot(normal);
            if (lamp > 0) {
                light[3 * pixel + LAMP_SUM] += lamp;
                shadows.add(point, toLamp, 3 * pixel + LAMP_SUM, lamp);
            }
        }
    }

    private void lightFloor(int pixel, int x, int y, int look) {
        int sum = 3 * pixel + BACKGROUND_SUM;
        light[sum] += Math.ceilDiv(samples - look, looks);
        Vec3 sight = get(sights, pixel);
        Vec3 point = stage.eye().add(sight.scale((stage.floor() - stage.eye().y()) / sight.y()));
        Vec3 toCentre = stage.centre().sub(point).scale(1 / stage.radius());
        double fade = 1 - (toCentre.x() * toCentre.x() + toCentre.z() * toCentre.z()) / (FLOOR_REACH * FLOOR_REACH);
        if (!(sight.y() < 0 && fade > 0)) {
            return;
        }
        for (int sample = look; sample < samples; sample += looks) {
            Vec3 dome = Sampling.dome(x, y, sample, samples);
            Vec3 toSky = new Vec3(dome.x(), dome.z(), dome.y());
            if (mayBeBlocked(toCentre, toSky)) {
                shadows.add(point, toSky, sum, FLOOR_SKY_SHARE * fade * fade * fade);
            }
            Vec3 toLamp = toLamp(dome);
            if (mayBeBlocked(toCentre, toLamp)) {
                shadows.add(point, toLamp, sum, FLOOR_LAMP_SHARE * fade);
            }
        }
    }

    private Vec3 toLamp(Vec3 dome) {
        double x = LAMP_SIZE * dome.x();
        double y = LAMP_SIZE * dome.y();
        return Sampling.around(stage.light(), x, y, Math.sqrt(1 - x * x - y * y));
    }

    /** Whether a unit direction meets the mesh's sphere, whose centre is given in radii. */
    private static boolean mayBeBlocked(Vec3 toCentre, Vec3 direction) {
        double ahead = Math.max(0, toCentre.dot(direction));
        return toCentre.lengthSquared() - ahead * ahead <= 1;
    }

    private void store(int pixel, int at) {
        for (int channel = 0; channel < 3; channel++) {
            double onMesh = SKY[channel] * light[3 * pixel + SKY_SUM] + LAMP[channel] * light[3 * pixel + LAMP_SUM];
            double linear =
                    (colours[3 * pixel + channel] * onMesh + BACKGROUND[channel] * light[3 * pixel + BACKGROUND_SUM])
                            / samples;
            // A square root is close enough to the sRGB curve for colours that are chosen by eye.
            rgb[at + channel] = (byte) Math.round(255 * Math.sqrt(Math.clamp(linear, 0.0, 1.0)));
        }
    }

    private static Vec3 get(double[] triples, int index) {
        return new Vec3(triples[3 * index], triples[3 * index + 1], triples[3 * index + 2]);
    }
}
