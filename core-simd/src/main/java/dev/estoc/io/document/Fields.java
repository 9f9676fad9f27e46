package dev.estoc.io.document;

import dev.estoc.io.stream.FormatException;
import dev.estoc.io.stream.TextInput;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Rot2;
import dev.estoc.planar.math.Vec2;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Named values, as both JSON and the binary form hold them: text, flags, finite numbers, arrays of those, and more fields,
 * alone or in a list. Reading names the place of a fault, and notes what was read, so that a misspelt name can be refused.
 */
public final class Fields {
    /** Deep enough for the deepest compound in a scene, and shallow enough for any stack. */
    static final int MAX_DEPTH = 128;

    final Map<String, Object> values = new LinkedHashMap<>();
    private final Set<String> asked = new LinkedHashSet<>();
    private String path = "";

    public Fields put(String name, String text) {
        return with(name, text);
    }

    public Fields put(String name, boolean flag) {
        return with(name, flag);
    }

    public Fields put(String name, double number) {
        return with(name, number);
    }

    /** Adds rows of this width, or with a width of 0, a flat array. */
    public Fields put(String name, double[] numbers, int width) {
        return with(name, new Numbers(numbers, width, false));
    }

    public Fields put(String name, int[] numbers, int width) {
        return with(name, new Numbers(Arrays.stream(numbers).asDoubleStream().toArray(), width, true));
    }

    public Fields put(String name, Vec3 vector) {
        return put(name, new double[] {vector.x(), vector.y(), vector.z()}, 0);
    }

    public Fields put(String name, Vec2 vector) {
        return put(name, new double[] {vector.x(), vector.y()}, 0);
    }

    /** Adds the fields "position" and "rotation". */
    public Fields put(Pose pose) {
        Quat q = pose.rotation();
        return put("position", pose.position()).put("rotation", new double[] {q.x(), q.y(), q.z(), q.w()}, 0);
    }

    public Fields put(Pose2 pose) {
        return put("position", pose.position())
                .put("rotation", new Vec2(pose.rotation().cos(), pose.rotation().sin()));
    }

    public Fields put(String name, Fields inner) {
        return with(name, inner);
    }

    public Fields put(String name, List<Fields> items) {
        return with(name, items);
    }

    public Fields putUnlessEmpty(String name, Fields inner) {
        return inner.values.isEmpty() ? this : with(name, inner);
    }

    /** Adds an array of strings, which only JSON can hold. */
    public Fields putWords(String name, List<String> words) {
        return with(name, new Words(words));
    }

    public Fields putAll(Fields other) {
        values.putAll(other.values);
        return this;
    }

    private Fields with(String name, Object value) {
        values.put(name, value);
        return this;
    }

    public boolean has(String name) {
        asked.add(name);
        return values.containsKey(name);
    }

    public boolean isText(String name) {
        return has(name) && values.get(name) instanceof String;
    }

    public boolean isObject(String name) {
        return has(name) && values.get(name) instanceof Fields;
    }

    public List<String> names() {
        return List.copyOf(values.keySet());
    }

    public List<String> words(String name) throws FormatException {
        return isEmptyArray(name)
                ? List.of()
                : get(name, Words.class, "an array of strings").all();
    }

    public String text(String name) throws FormatException {
        return get(name, String.class, "a string");
    }

    public boolean flag(String name) throws FormatException {
        return get(name, Boolean.class, "true or false");
    }

    public double number(String name) throws FormatException {
        return get(name, Double.class, "a number");
    }

    public int whole(String name) throws FormatException {
        return whole(name, number(name));
    }

    /** Reads rows of this width, which may also be given flat. */
    public double[] numbers(String name, int width) throws FormatException {
        Numbers found = get(name, Numbers.class, "an array of numbers");
        if (found.width() == 0 ? found.values().length % width != 0 : found.width() != width) {
            throw error(name, "must have " + width + " numbers to a row");
        }
        return found.values();
    }

    public int[] wholes(String name, int width) throws FormatException {
        double[] numbers = numbers(name, width);
        int[] wholes = new int[numbers.length];
        for (int at = 0; at < wholes.length; at++) {
            wholes[at] = whole(name, numbers[at]);
        }
        return wholes;
    }

    /** The length of the rows of an array, which must have rows. */
    public int width(String name) throws FormatException {
        int width = get(name, Numbers.class, "an array of rows").width();
        if (width == 0) {
            throw error(name, "must be an array of rows");
        }
        return width;
    }

    public Vec3 vec3(String name) throws FormatException {
        double[] xyz = exactly(name, 3);
        return new Vec3(xyz[0], xyz[1], xyz[2]);
    }

    public Vec2 vec2(String name) throws FormatException {
        double[] xy = exactly(name, 2);
        return new Vec2(xy[0], xy[1]);
    }

    /** Reads "position" and "rotation", either of which may be left out. A rotation is a quaternion, or an axis and an angle. */
    public Pose pose() throws FormatException {
        return new Pose(has("position") ? vec3("position") : Vec3.ZERO, has("rotation") ? rotation() : Quat.IDENTITY);
    }

    private Quat rotation() throws FormatException {
        if (!isObject("rotation")) {
            double[] q = exactly("rotation", 4);
            return new Quat(q[0], q[1], q[2], q[3]);
        }
        Fields turn = fields("rotation");
        Quat rotation = Quat.fromAxisAngle(turn.vec3("axis"), turn.number("angle"));
        turn.requireAllRead();
        return rotation;
    }

    /** Does the same in 2D, where a rotation is an angle, or its cosine and sine. */
    public Pose2 pose2() throws FormatException {
        Rot2 rotation = Rot2.IDENTITY;
        if (has("rotation")) {
            rotation = values.get("rotation") instanceof Double angle
                    ? Rot2.fromAngle(angle)
                    : new Rot2(vec2("rotation").x(), vec2("rotation").y());
        }
        return new Pose2(has("position") ? vec2("position") : Vec2.ZERO, rotation);
    }

    public Fields fields(String name) throws FormatException {
        Fields inner = get(name, Fields.class, "an object");
        inner.path = path + name + ".";
        return inner;
    }

    public List<Fields> list(String name) throws FormatException {
        if (isEmptyArray(name)) {
            return List.of();
        }
        List<Fields> items = new ArrayList<>();
        for (Object item : get(name, List.class, "an array of objects")) {
            ((Fields) item).path = path + name + "[" + items.size() + "].";
            items.add((Fields) item);
        }
        return items;
    }

    /** Refuses any field that has not been asked for. */
    public void requireAllRead() throws FormatException {
        for (String name : values.keySet()) {
            if (!asked.contains(name)) {
                throw error(TextInput.quote(name), "is no field here; there are " + String.join(", ", asked));
            }
        }
    }

    public FormatException error(String name, String problem) {
        return new FormatException(path + name + " " + problem);
    }

    /** An error for a value that these fields describe, but which refused to be made. */
    public FormatException refused(IllegalArgumentException refusal) {
        return new FormatException(
                (path.isEmpty() ? "" : path.substring(0, path.length() - 1) + ": ") + refusal.getMessage());
    }

    /** Two are equal if they hold the same values, to the bit. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Fields that && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    private boolean isEmptyArray(String name) {
        return has(name) && values.get(name) instanceof Numbers numbers && numbers.values().length == 0;
    }

    private double[] exactly(String name, int count) throws FormatException {
        double[] numbers = get(name, Numbers.class, count + " numbers").values();
        if (numbers.length != count) {
            throw error(name, "must be " + count + " numbers, but is " + numbers.length);
        }
        return numbers;
    }

    private int whole(String name, double number) throws FormatException {
        if (number != (int) number) {
            throw error(name, "must hold whole numbers within ±2^31, but has " + number);
        }
        return (int) number;
    }

    private <T> T get(String name, Class<T> type, String wanted) throws FormatException {
        Object value = has(name) ? values.get(name) : null;
        if (!type.isInstance(value)) {
            throw error(name, (value == null ? "is missing: it must be " : "must be ") + wanted);
        }
        return type.cast(value);
    }
}
