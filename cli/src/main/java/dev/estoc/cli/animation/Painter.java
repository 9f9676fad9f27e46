package dev.estoc.cli.animation;

import dev.estoc.math.Aabb;
import dev.estoc.math.Mat3;
import dev.estoc.math.Pose;
import dev.estoc.math.Vec3;
import dev.estoc.world.debug.Sketch;
import java.util.ArrayList;
import java.util.List;

/**
 * Paints the frames of a recording with flat faces and sharp shadows. Unlike the ray tracer of still pictures it leaves no
 * grain, which a GIF could not compress, and what does not move keeps its pixels.
 */
final class Painter {
    /** A pixel is the mean of this many cells each way. */
    private static final int CELLS = 2;

    private static final Vec3 LAMP = new Vec3(-0.4, 1, 0.55).normalize();
    private static final int SHADE = 0x1C2338;
    private static final double SHARE_OF_PICTURE = 0.92;

    /** The lamp sees this much more than the focus, in a square of cells this many times the picture's longer side. */
    private static final double LAMP_RANGE = 1.7;

    private static final int LAMP_CELLS = 3;

    /** A point is tested for shadow this many of the lamp's cells off its face, which would otherwise shade itself. */
    private static final double LIFT = 1.6;

    private final Recording recording;
    private final List<Actor> actors;
    private final boolean flat;
    private final Raster scenery;
    private final Raster sceneryFromLamp;
    private final Raster picture;
    private final Raster fromLamp;
    private final List<Paint> paints = new ArrayList<>();
    private final int sceneryPaints;

    /** The lamp's projection of the middle of the picture's first cell at depth 0, and its steps by column, row and depth. */
    private final Vec3 corner;

    private final Mat3 steps;

    /** A triangle's colours, and its lift in the lamp's projection. */
    private record Paint(int lit, int shaded, Vec3 lift) {}

    /** @param from the direction of the eye from the focus, which 2D ignores */
    Painter(Recording recording, Aabb focus, Vec3 from, int width, int height) {
        this.recording = recording;
        actors = recording.actors(focus);
        flat = recording.dimensions() == 2;
        View eye = View.of(focus, flat ? Vec3.Z : from, SHARE_OF_PICTURE, CELLS * width, CELLS * height);
        int side = flat ? 1 : LAMP_CELLS * Math.max(width, height);
        View lamp = View.of(focus, LAMP, 1 / LAMP_RANGE, side, side);
        corner = lamp.project(eye.unproject(0.5, 0.5, 0));
        steps = Mat3.fromColumns(
                lamp.project(eye.unproject(side + 0.5, 0.5, 0)).sub(corner).scale(1.0 / side),
                lamp.project(eye.unproject(0.5, side + 0.5, 0)).sub(corner).scale(1.0 / side),
                lamp.project(eye.unproject(0.5, 0.5, side)).sub(corner).scale(1.0 / side));
        picture = new Raster(eye);
        fromLamp = new Raster(lamp);
        actors.stream().filter(actor -> !actor.moves()).forEach(actor -> draw(actor, 0));
        scenery = new Raster(eye);
        scenery.copy(picture);
        sceneryFromLamp = new Raster(lamp);
        sceneryFromLamp.copy(fromLamp);
        sceneryPaints = paints.size();
    }

    /** Fills in a colour for each pixel, in rows from the top. */
    void paint(int frame, int[] pixels) {
        picture.copy(scenery);
        fromLamp.copy(sceneryFromLamp);
        paints.subList(sceneryPaints, paints.size()).clear();
        actors.stream().filter(Actor::moves).forEach(actor -> draw(actor, frame));
        recording.lines(frame).forEach(this::overlay);
        int width = picture.view.width() / CELLS;
        for (int row = 0; row < pixels.length / width; row++) {
            resolve(row, pixels, width);
        }
    }

    private void draw(Actor actor, int frame) {
        Pose pose = actor.pose(frame);
        fill(actor.figure().faces(), pose, actor.colour());
        fill(actor.figure().marks(), pose, actor.markColour());
        double[] lines = actor.figure().lines();
        int ink = plain(Colours.mix(actor.colour(), Colours.INK, 0.55));
        for (int at = 0; at < lines.length; at += 6) {
            picture.stroke(
                    picture.view.project(pose.transformPoint(Figure.point(lines, at))),
                    picture.view.project(pose.transformPoint(Figure.point(lines, at + 3))),
                    CELLS,
                    ink);
        }
    }

    private void fill(double[] corners, Pose pose, int colour) {
        View eye = picture.view;
        View lamp = fromLamp.view;
        for (int at = 0; at < corners.length; at += 9) {
            Vec3 a = pose.transformPoint(Figure.point(corners, at));
            Vec3 b = pose.transformPoint(Figure.point(corners, at + 3));
            Vec3 c = pose.transformPoint(Figure.point(corners, at + 6));
            Vec3 normal = b.sub(a).cross(c.sub(a));
            if (normal.length() > 0) {
                picture.fill(
                        eye.project(a), eye.project(b), eye.project(c), flat ? plain(colour) : lit(colour, normal));
                fromLamp.fill(lamp.project(a), lamp.project(b), lamp.project(c), 0);
            }
        }
    }

    /** Draws debug lines in front of everything. */
    private void overlay(Sketch sketch) {
        double[] ends = sketch.ends();
        for (int line = 0; line < sketch.count(); line++) {
            picture.stroke(
                    inFront(Figure.point(ends, 6 * line)),
                    inFront(Figure.point(ends, 6 * line + 3)),
                    CELLS,
                    plain(Colours.of(sketch.kind(line))));
        }
    }

    private Vec3 inFront(Vec3 point) {
        Vec3 projected = picture.view.project(point);
        return new Vec3(projected.x(), projected.y(), -Float.MAX_VALUE);
    }

    private int plain(int colour) {
        paints.add(new Paint(colour, colour, Vec3.ZERO));
        return paints.size() - 1;
    }

    /** Either side of a face may show. The sky lights it more the more it faces up. */
    private int lit(int colour, Vec3 across) {
        Vec3 normal = across.scale(Math.copySign(1 / across.length(), across.dot(picture.view.back())));
        double sky = 0.6 + 0.12 * normal.y();
        double lamp = 0.34 * Math.max(0, normal.dot(LAMP));
        View view = fromLamp.view;
        paints.add(new Paint(
                Colours.mix(SHADE, colour, Math.min(1, sky + lamp)),
                Colours.mix(SHADE, colour, sky),
                new Vec3(normal.dot(view.right()), -normal.dot(view.up()), -normal.dot(view.back())).scale(LIFT)));
        return paints.size() - 1;
    }

    private void resolve(int row, int[] pixels, int width) {
        for (int column = 0; column < width; column++) {
            int redAndBlue = 0;
            int green = 0;
            for (int cell = 0; cell < CELLS * CELLS; cell++) {
                int colour = colour(CELLS * column + cell % CELLS, CELLS * row + cell / CELLS);
                redAndBlue += colour & 0xFF00FF;
                green += colour & 0xFF00;
            }
            pixels[row * width + column] =
                    (redAndBlue / (CELLS * CELLS) & 0xFF00FF) | (green / (CELLS * CELLS) & 0xFF00);
        }
    }

    private int colour(int column, int row) {
        int cell = row * picture.view.width() + column;
        if (picture.numbers[cell] == Raster.EMPTY) {
            return Colours.BACKGROUND;
        }
        Paint paint = paints.get(picture.numbers[cell]);
        if (paint.lit == paint.shaded) {
            return paint.lit;
        }
        double depth = picture.depths[cell];
        double x = corner.x() + paint.lift.x() + steps.m00() * column + steps.m01() * row + steps.m02() * depth;
        double y = corner.y() + paint.lift.y() + steps.m10() * column + steps.m11() * row + steps.m12() * depth;
        double z = corner.z() + paint.lift.z() + steps.m20() * column + steps.m21() * row + steps.m22() * depth;
        int side = fromLamp.view.width();
        boolean seen = x >= 0 && x < side && y >= 0 && y < side;
        return seen && fromLamp.depths[((int) y) * side + (int) x] < z ? paint.shaded : paint.lit;
    }
}
