package dev.estoc.world.snapshot;

import dev.estoc.io.document.BinaryDocument;
import dev.estoc.io.document.Fields;
import dev.estoc.io.shapes.ShapeCodec;
import dev.estoc.io.stream.ByteOutput;
import dev.estoc.io.stream.FileHeader;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.ColliderState;
import dev.estoc.world.state.Tape;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The shapes of a snapshot, by number. Equal shapes are stored once, whether or not they are one object. */
final class StoredShapes<S> {
    private static final FileHeader NEWEST = new FileHeader("SHPS", 1);

    private final ShapeCodec<S> codec;
    private final List<S> shapes = new ArrayList<>();

    StoredShapes(ShapeCodec<S> codec) {
        this.codec = codec;
    }

    /** A block that holds the shapes of these colliders, and the shapes that those are made of, as a binary document. */
    void transfer(Tape tape, List<ColliderState> colliders) {
        if (!tape.isReading()) {
            colliders.forEach(this::number);
            Fields root = new Fields().put("shapes", codec.listed());
            tape.block("shapes", ByteOutput.collect(out -> BinaryDocument.write(NEWEST, root, out)));
            return;
        }
        byte[] block = tape.block("the size of the shapes", new byte[0]);
        try {
            Fields root = BinaryDocument.read(new ByteArrayInputStream(block), block.length, NEWEST, "shapes");
            for (Fields fields : root.list("shapes")) {
                shapes.add(codec.read(fields.put("id", shapes.size())));
            }
        } catch (IOException fault) {
            throw new IllegalArgumentException(fault.getMessage(), fault);
        }
    }

    /** The number of a collider's shape, for writing. */
    int number(ColliderState collider) {
        return codec.list(codec.cast(collider.shape));
    }

    /** Reads the number of a shape, and makes a collider of it. */
    ColliderState collider(Tape tape, BodyState body) {
        S shape = shapes.get(tape.whole("a collider's shape", 0, 0, shapes.size() - 1));
        return new ColliderState(body, shape, codec.geometry(shape));
    }
}
