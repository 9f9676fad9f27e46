package dev.estoc.io.shapes;

import dev.estoc.io.document.Fields;
import dev.estoc.io.stream.FormatException;
import dev.estoc.io.stream.TextInput;
import dev.estoc.shape.BuildOptions;
import dev.estoc.shape.geometry.Geometry;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Turns the shapes of one dimension into fields and back. A shape that is used more than once is written once with an "id",
 * and afterward as just a "ref" to that. An instance serves one document.
 */
public abstract class ShapeCodec<S> {
    private final IdentityHashMap<S, Fields> written = new IdentityHashMap<>();
    private final IdentityHashMap<S, Integer> ids = new IdentityHashMap<>();
    private final Map<Integer, S> known = new HashMap<>();
    private final Map<Fields, Integer> listed = new LinkedHashMap<>();
    private boolean listing;

    ShapeCodec() {}

    /** The codec of a dimension. In 3D, it builds the big shapes that it reads with these options. */
    public static ShapeCodec<?> of(int dimensions, BuildOptions options) {
        return dimensions == 2 ? new Shapes2() : new Shapes3(options);
    }

    public abstract int dimensions();

    /** Takes a shape of this dimension that is held as an object. */
    public abstract S cast(Object shape);

    public abstract Geometry geometry(S shape);

    /** Returns a shape's own fields, using {@link #write} for the shapes that it is made of. */
    abstract Fields describe(S shape);

    /** Makes a shape of a kind, using {@link #read} for the shapes that it is made of. */
    abstract S make(String kind, Fields fields) throws FormatException;

    /**
     * In place of {@link #write}: returns a shape's place in {@link #listed}. Equal shapes get one place, so the list does
     * not show which objects were shared.
     */
    public final int list(S shape) {
        listing = true;
        Integer place = ids.get(shape);
        if (place == null) {
            place = listed.computeIfAbsent(describe(shape), _ -> listed.size());
            ids.put(shape, place);
        }
        return place;
    }

    /** Each shape comes after those that it is made of, and its "ref" to one is that one's place. */
    public final List<Fields> listed() {
        return List.copyOf(listed.keySet());
    }

    public final Fields write(S shape) {
        if (listing) {
            return new Fields().put("ref", list(shape));
        }
        Fields first = written.get(shape);
        if (first == null) {
            Fields fields = describe(shape);
            written.put(shape, fields);
            return fields;
        }
        int id = ids.computeIfAbsent(shape, _ -> ids.size());
        first.put("id", id);
        return new Fields().put("ref", id);
    }

    public final S read(Fields fields) throws FormatException {
        S shape;
        try {
            shape = fields.has("ref") ? known.get(fields.whole("ref")) : make(fields.text("kind"), fields);
        } catch (IllegalArgumentException refusal) {
            throw fields.refused(refusal);
        }
        if (shape == null) {
            throw fields.error("ref", "is the id of no shape before it");
        }
        if (fields.has("id") && known.put(fields.whole("id"), shape) != null) {
            throw fields.error("id", "is that of an earlier shape too");
        }
        fields.requireAllRead();
        return shape;
    }

    /** Reads the shape in a field, which must be convex. */
    final <C extends S> C readConvex(Fields fields, String name, Class<C> convex) throws FormatException {
        S shape = read(fields.fields(name));
        if (!convex.isInstance(shape)) {
            throw fields.error(name, "must be a convex shape");
        }
        return convex.cast(shape);
    }

    static Fields kind(String name) {
        return new Fields().put("kind", name);
    }

    static Fields upright(String name, double halfHeight, double radius) {
        return kind(name).put("half_height", halfHeight).put("radius", radius);
    }

    /** A height field's flags, which are left out if none is set. */
    static Fields cells(byte[] cells, int width) {
        int[] flags = IntStream.range(0, cells.length).map(cell -> cells[cell]).toArray();
        return Arrays.stream(flags).allMatch(flag -> flag == 0)
                ? new Fields()
                : new Fields().put("cells", flags, width);
    }

    static byte[] cells(Fields fields, int width) throws FormatException {
        int[] flags = fields.has("cells") ? fields.wholes("cells", Math.max(1, width)) : new int[0];
        byte[] cells = new byte[flags.length];
        for (int cell = 0; cell < flags.length; cell++) {
            cells[cell] = (byte) flags[cell];
            if (cells[cell] != flags[cell]) {
                throw fields.error("cells", "has " + flags[cell] + ", which is no set of flags");
            }
        }
        return cells;
    }

    static FormatException unknown(Fields fields, String kind, String others) {
        return fields.error(
                "kind",
                "is " + TextInput.quote(kind) + ", but must be one of ball, cuboid, capsule, " + others
                        + "segment, triangle, convex_hull, rounded, half_space, trimesh, polyline, height_field, voxels and compound");
    }
}
