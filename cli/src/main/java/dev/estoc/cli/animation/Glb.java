package dev.estoc.cli.animation;

import com.google.gson.Gson;
import dev.estoc.io.formats.GltfWriter;
import dev.estoc.io.stream.ByteOutput;
import dev.estoc.math.Aabb;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.math.Vec4;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Writes a recording as a binary glTF 2.0 scene with one animation. Each collider is a node, and each that moves has a channel
 * for its translation and one for its rotation. Meshes have no normals, so viewers shade them flat.
 */
public final class Glb {
    private static final int FLOAT = 5126;
    private static final int VERTEX_BUFFER = 34962;
    private static final int LINES = 1;
    private static final int TRIANGLES = 4;

    /** The root node sits on a grid this coarse, so floats keep their digits far away, and nothing is shifted near by. */
    private static final double GRID = 4096;

    private final Recording recording;
    private final Aabb focus;
    private final Vec3 origin;
    private final ByteArrayOutputStream buffer = new ByteArrayOutputStream();

    /** The document's arrays, each of which glTF wants absent if it is empty. */
    private final Map<String, List<Object>> arrays = new LinkedHashMap<>();

    private final IdentityHashMap<double[], Integer> positions = new IdentityHashMap<>();
    private final Map<List<Object>, Integer> shared = new HashMap<>();
    private final List<Object> channels = new ArrayList<>();
    private final List<Object> samplers = new ArrayList<>();

    public Glb(Recording recording, Aabb focus) {
        this.recording = recording;
        this.focus = focus;
        Vec3 cells = focus.center().scale(1 / GRID);
        origin = new Vec3(Math.rint(cells.x()), Math.rint(cells.y()), Math.rint(cells.z())).scale(GRID);
    }

    public void write(ByteOutput out) throws IOException {
        int times = accessor(
                IntStream.range(0, recording.frames())
                        .mapToDouble(recording::time)
                        .toArray(),
                1,
                false);
        List<Integer> nodes = new ArrayList<>();
        for (Actor actor : recording.actors(focus)) {
            nodes.add(node(actor, times));
        }
        int root = add("nodes", object("name", "scene", "translation", numbers(origin), "children", nodes));
        add("scenes", object("nodes", List.of(root)));
        if (!channels.isEmpty()) {
            add("animations", object("name", "simulation", "channels", channels, "samplers", samplers));
        }
        add("buffers", object("byteLength", buffer.size()));
        Map<String, Object> document = object("asset", object("version", "2.0", "generator", "Estoc"), "scene", 0);
        document.putAll(arrays);
        GltfWriter.startBinary(new Gson().toJson(document), buffer.size(), out);
        buffer.writeTo(out.flush());
    }

    private int node(Actor actor, int times) {
        double[] translations = actor.poses().stream()
                .flatMapToDouble(pose -> Arrays.stream(numbers(pose.position().sub(origin))))
                .toArray();
        double[] rotations = rotations(actor.poses());
        Map<String, Object> fields = object(
                "name",
                actor.name(),
                "translation",
                Arrays.copyOf(translations, 3),
                "rotation",
                Arrays.copyOf(rotations, 4));
        List<Object> primitives = primitives(actor);
        if (!primitives.isEmpty()) {
            fields.put("mesh", addOnce("meshes", object("primitives", primitives)));
        }
        int node = add("nodes", fields);
        if (actor.moves()) {
            animate(node, "translation", times, accessor(translations, 3, false));
            animate(node, "rotation", times, accessor(rotations, 4, false));
        }
        return node;
    }

    /** Each has the sign that is nearer the one before, so that a viewer that ignores signs turns the short way too. */
    private static double[] rotations(List<Pose> poses) {
        DoubleStream.Builder numbers = DoubleStream.builder();
        Vec4 last = Vec4.W;
        for (Pose pose : poses) {
            Quat q = pose.rotation();
            Vec4 next = new Vec4(q.x(), q.y(), q.z(), q.w());
            last = next.dot(last) < 0 ? next.negate() : next;
            numbers.add(last.x()).add(last.y()).add(last.z()).add(last.w());
        }
        return numbers.build().toArray();
    }

    private void animate(int node, String path, int times, int values) {
        channels.add(object("sampler", samplers.size(), "target", object("node", node, "path", path)));
        samplers.add(object("input", times, "output", values, "interpolation", "LINEAR"));
    }

    private List<Object> primitives(Actor actor) {
        List<Object> primitives = new ArrayList<>();
        addPrimitive(primitives, actor.figure().faces(), TRIANGLES, actor.colour());
        addPrimitive(primitives, actor.figure().marks(), TRIANGLES, actor.markColour());
        addPrimitive(primitives, actor.figure().lines(), LINES, Colours.INK);
        return primitives;
    }

    private void addPrimitive(List<Object> primitives, double[] corners, int mode, int colour) {
        if (corners.length > 0) {
            int accessor = positions.computeIfAbsent(corners, _ -> accessor(corners, 3, true));
            List<Double> linear = List.of(linear(colour, 2), linear(colour, 1), linear(colour, 0), 1.0);
            Object surface = object("baseColorFactor", linear, "metallicFactor", 0, "roughnessFactor", 0.7);
            int material = addOnce("materials", object("pbrMetallicRoughness", surface, "doubleSided", true));
            primitives.add(object("attributes", object("POSITION", accessor), "mode", mode, "material", material));
        }
    }

    private static double linear(int colour, int channel) {
        return StrictMath.pow(Colours.channel(colour, channel) / 255.0, 2.2);
    }

    /** Stores rows of floats, with the bounds that glTF requires of positions and of times. */
    private int accessor(double[] numbers, int width, boolean vertices) {
        ByteBuffer floats = ByteBuffer.allocate(Float.BYTES * numbers.length).order(ByteOrder.LITTLE_ENDIAN);
        double[] min = new double[width];
        double[] max = new double[width];
        for (int at = 0; at < numbers.length; at++) {
            float number = (float) numbers[at];
            if (!Float.isFinite(number)) {
                throw new IllegalArgumentException("the scene reaches " + numbers[at] + ", beyond the floats of glTF");
            }
            floats.putFloat(number);
            min[at % width] = at < width ? number : Math.min(min[at % width], number);
            max[at % width] = at < width ? number : Math.max(max[at % width], number);
        }
        Map<String, Object> view = object("buffer", 0, "byteOffset", buffer.size(), "byteLength", floats.capacity());
        if (vertices) {
            view.put("target", VERTEX_BUFFER);
        }
        buffer.writeBytes(floats.array());
        Map<String, Object> accessor = object("bufferView", add("bufferViews", view), "componentType", FLOAT);
        accessor.putAll(object("type", width == 1 ? "SCALAR" : "VEC" + width, "count", numbers.length / width));
        accessor.putAll(object("min", min, "max", max));
        return add("accessors", accessor);
    }

    private int add(String array, Object item) {
        List<Object> items = arrays.computeIfAbsent(array, _ -> new ArrayList<>());
        items.add(item);
        return items.size() - 1;
    }

    private int addOnce(String array, Object item) {
        return shared.computeIfAbsent(List.of(array, item), _ -> add(array, item));
    }

    private static double[] numbers(Vec3 vector) {
        return new double[] {vector.x(), vector.y(), vector.z()};
    }

    /** A JSON object from names and values in turn. */
    private static Map<String, Object> object(Object... members) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int at = 0; at < members.length; at += 2) {
            object.put((String) members[at], members[at + 1]);
        }
        return object;
    }
}
