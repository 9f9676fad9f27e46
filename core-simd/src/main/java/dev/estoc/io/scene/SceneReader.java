package dev.estoc.io.scene;

import dev.estoc.Progress;
import dev.estoc.io.ShapeFiles;
import dev.estoc.io.document.Fields;
import dev.estoc.io.document.JsonDocument;
import dev.estoc.io.shapes.ShapeCodec;
import dev.estoc.io.stream.FileHeader;
import dev.estoc.io.stream.FormatException;
import dev.estoc.io.stream.RegularFiles;
import dev.estoc.io.stream.TextInput;
import dev.estoc.math.Vec3;
import dev.estoc.planar.shape.Shape2;
import dev.estoc.planar.shape.geometry.Flat;
import dev.estoc.shape.BuildOptions;
import dev.estoc.world.Body;
import dev.estoc.world.BodyDefinition;
import dev.estoc.world.Collider;
import dev.estoc.world.ColliderDefinition;
import dev.estoc.world.World;
import dev.estoc.world.WorldSettings;
import dev.estoc.world.engine.Edits;
import dev.estoc.world.engine.Sleep;
import dev.estoc.world.handle.Handles;
import dev.estoc.world.snapshot.Snapshots;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.JointState;
import dev.estoc.world.state.WorldState;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes a world of either dimension from a scene file or a snapshot. */
public final class SceneReader<S> {
    static final int VERSION = 1;

    private static final int MOST_FILE_BYTES = Integer.MAX_VALUE - 8;

    private final World world;
    private final WorldState state;
    private final ShapeCodec<S> codec;
    private final BuildOptions options;
    private final @Nullable Path file;
    private final Space space;
    private final Schema schema;
    private final Map<String, S> shapes = new HashMap<>();
    private final Map<String, Body> names = new HashMap<>();
    private final List<BodyState> sleepers = new ArrayList<>();

    private interface Part {
        void read(Fields fields) throws IOException;
    }

    private SceneReader(ShapeCodec<S> codec, BuildOptions options, @Nullable Path file) {
        this.codec = codec;
        this.options = options;
        this.file = file;
        state = new WorldState(codec.dimensions());
        world = Handles.world(state);
        space = new Space(state.dimensions);
        schema = new Schema(space);
    }

    /**
     * Reads a file, beside which those that it names are looked for. A fault in its content is a {@link FormatException}
     * that names it.
     *
     * @param dimensions those that the world must have, or 0 for either
     */
    public static World read(Path file, int dimensions, BuildOptions options) throws IOException {
        try {
            if (RegularFiles.size(file, "a world") > MOST_FILE_BYTES) {
                throw new FormatException("a world's file holds at most 2 GB");
            }
            return read(Files.readAllBytes(file), dimensions, options, file);
        } catch (FormatException fault) {
            throw new FormatException(file + ": " + fault.getMessage());
        }
    }

    /** Reads data that came from a file, or else from nowhere, in which case it can name no other. */
    public static World read(byte[] data, int dimensions, BuildOptions options, @Nullable Path file)
            throws IOException {
        if (Snapshots.recognises(data)) {
            try {
                return Handles.world(Snapshots.read(data, dimensions, options));
            } catch (IllegalArgumentException fault) {
                throw new FormatException(String.valueOf(fault.getMessage()));
            }
        }
        Fields root = JsonDocument.read(new TextInput(new ByteArrayInputStream(data), data.length, Progress.NONE));
        if (root.has("kind")) {
            throw new FormatException("the file holds a shape, not a scene; a collider can name it as {\"file\": ...}");
        }
        new FileHeader("", root.whole("version")).require(new FileHeader("", VERSION), "a scene");
        int found = root.has("dimensions") ? root.whole("dimensions") : dimensions == 0 ? 3 : dimensions;
        if (dimensions == 0 ? found != 2 && found != 3 : found != dimensions) {
            throw root.error(
                    "dimensions",
                    "is " + found + ", but "
                            + (dimensions == 0 ? "must be 2 or 3" : "a " + dimensions + "D world was asked for"));
        }
        SceneReader<?> reader = new SceneReader<>(ShapeCodec.of(found, options), options, file);
        whole(root, reader::scene);
        return reader.world;
    }

    /** Reads all of an object, and gives its place to whatever the world refuses. */
    private static void whole(Fields fields, Part part) throws IOException {
        try {
            part.read(fields);
        } catch (IllegalArgumentException refusal) {
            throw fields.refused(refusal);
        }
        fields.requireAllRead();
    }

    private static void each(Fields owner, String name, Part part) throws IOException {
        for (Fields item : owner.has(name) ? owner.list(name) : List.<Fields>of()) {
            whole(item, part);
        }
    }

    private void scene(Fields root) throws IOException {
        if (root.has("gravity")) {
            world.setGravity(space.vector(root, "gravity"));
        }
        if (root.has("settings")) {
            whole(
                    root.fields("settings"),
                    fields -> world.setSettings(schema.settings.read(fields, WorldSettings.DEFAULT)));
        }
        if (root.has("shapes")) {
            Fields named = root.fields("shapes");
            for (String name : named.names()) {
                shapes.put(name, shape(named, name));
            }
        }
        each(root, "bodies", this::body);
        each(root, "colliders", fields -> {
            Body body = find(fields, "body");
            Collider _ = body == null ? world.addCollider(collider(fields)) : body.addCollider(collider(fields));
        });
        JointFields joints = new JointFields(space);
        each(root, "joints", fields -> {
            JointState joint = joints.read(fields).join(end(fields, "body_a"), end(fields, "body_b"));
            joint.enabled = !fields.has("enabled") || fields.flag("enabled");
            Edits.add(state, joint);
        });
        // Adding a joint wakes its bodies.
        sleepers.forEach(body -> Sleep.rest(state, body));
    }

    private void body(Fields fields) throws IOException {
        List<ColliderDefinition> colliders = new ArrayList<>();
        if (fields.has("shape")) {
            colliders.add(material(fields));
        }
        each(fields, "colliders", each -> colliders.add(collider(each)));
        BodyDefinition definition = schema.body.read(fields, BodyDefinition.DYNAMIC.withPose(space.pose(fields)));
        Body body = world.addBody(definition, colliders.toArray(ColliderDefinition[]::new));
        if (fields.has("name") && names.put(fields.text("name"), body) != null) {
            throw fields.error("name", "is that of an earlier body too");
        }
        if (fields.has("awake") && !fields.flag("awake")) {
            sleepers.add(Handles.state(body));
        }
    }

    private ColliderDefinition collider(Fields fields) throws IOException {
        return schema.collider.read(fields, material(fields).withLocalPose(space.pose(fields)));
    }

    private ColliderDefinition material(Fields fields) throws IOException {
        S shape = shape(fields, "shape");
        if (fields.has("density") && fields.has("mass")) {
            throw fields.error("mass", "is given with a density: give one of the two");
        }
        return schema.material.read(fields, Handles.definition(shape, codec.geometry(shape)));
    }

    /** A shape is its own fields, the name of one in "shapes", or an object that names a "file". */
    private S shape(Fields owner, String name) throws IOException {
        if (owner.isText(name)) {
            S named = shapes.get(owner.text(name));
            if (named == null) {
                throw owner.error(name, "is " + TextInput.quote(owner.text(name)) + ", which is no name in \"shapes\"");
            }
            return named;
        }
        Fields fields = owner.fields(name);
        return fields.has("file") ? load(fields) : codec.read(fields);
    }

    private S load(Fields fields) throws IOException {
        if (file == null) {
            throw fields.error("file", "can be named only by a scene that is itself read from a file");
        }
        Path path = file.resolveSibling(fields.text("file"));
        Vec3 scale = fields.has("scale") ? space.vector(fields, "scale") : null;
        fields.requireAllRead();
        try {
            if (state.dimensions == 2) {
                Shape2 flat = ShapeFiles.readPlanar(path);
                return codec.cast(scale == null ? flat : flat.scaled(Flat.drop(scale)));
            }
            return codec.cast(
                    scale == null
                            ? ShapeFiles.read(path, options)
                            : ShapeFiles.read(path).scaled(scale));
        } catch (NoSuchFileException _) {
            throw fields.error("file", "names " + path + ", which does not exist");
        }
    }

    private BodyState end(Fields joint, String name) throws FormatException {
        Body body = find(joint, name);
        return body == null ? state.ground : Handles.state(body);
    }

    /** The body that a field gives by its name or its row, or null if there is no such field. */
    private @Nullable Body find(Fields fields, String name) throws FormatException {
        if (!fields.has(name)) {
            return null;
        }
        if (!fields.isText(name)) {
            return world.bodyAt(fields.whole(name));
        }
        Body body = names.get(fields.text(name));
        if (body == null) {
            throw fields.error(name, "is " + TextInput.quote(fields.text(name)) + ", but no body has that name");
        }
        return body;
    }
}
