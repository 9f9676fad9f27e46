import dev.estoc.Estoc;
import dev.estoc.io.MeshFiles;
import dev.estoc.math.Ray;
import dev.estoc.math.Vec3;
import dev.estoc.query.RayHit;
import dev.estoc.query.RayHits;
import dev.estoc.query.Rays;
import dev.estoc.query.Reals;
import dev.estoc.shape.TriMesh;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;

/** The Java twin of driver.c. */
void main(String[] arguments) throws IOException {
    TriMesh mesh = MeshFiles.read(Path.of(arguments[0]));
    int count = Integer.parseInt(arguments[2]);
    Arena arena = Arena.ofAuto();
    MemorySegment numbers = arena.allocateFrom(ValueLayout.JAVA_BYTE, Files.readAllBytes(Path.of(arguments[1])));
    Rays rays = Rays.of(Reals.ofDoubles(numbers.asSlice(0, 24L * count)), Reals.ofDoubles(numbers.asSlice(24L * count)));
    double[] array = numbers.toArray(ValueLayout.JAVA_DOUBLE_UNALIGNED);
    MemorySegment parts = arena.allocate(ValueLayout.JAVA_INT, count);
    RayHits hits = RayHits.NONE
            .withT(Reals.ofDoubles(arena.allocate(ValueLayout.JAVA_DOUBLE, count)))
            .withParts(parts);
    Estoc.setThreads(1);
    for (String line; (line = IO.readln()) != null; ) {
        if (line.equals("batch")) {
            mesh.castRays(rays, hits);
            IO.println(sum(parts, count));
        } else {
            String[] words = line.split(" ", -1);
            IO.println(castSingly(mesh, array, count, Integer.parseInt(words[1]), Integer.parseInt(words[2])));
        }
    }
}

long sum(MemorySegment parts, int count) {
    long sum = 0;
    for (int ray = 0; ray < count; ray++) {
        sum += parts.getAtIndex(ValueLayout.JAVA_INT, ray);
    }
    return sum;
}

long castSingly(TriMesh mesh, double[] numbers, int count, int first, int end) {
    long sum = 0;
    for (int ray = first; ray < end; ray++) {
        RayHit hit = mesh.castRay(new Ray(vec3(numbers, ray), vec3(numbers, count + ray)))
                .orElse(null);
        sum += hit == null ? -1 : hit.part();
    }
    return sum;
}

Vec3 vec3(double[] numbers, int at) {
    return new Vec3(numbers[3 * at], numbers[3 * at + 1], numbers[3 * at + 2]);
}
