package dev.estoc.io.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.estoc.Progress;
import dev.estoc.shape.TriMesh;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.zip.InflaterInputStream;
import org.junit.jupiter.api.Test;

class RendererTest {
    private static final int WIDTH = 70;
    private static final int HEIGHT = 50;
    private static final int RED = 0;
    private static final int BLUE = 2;

    /** It stands on its tip, and so hangs over the floor. */
    private static TriMesh pyramid(double scale, double offset) {
        double[] vertices = {-1, 0, -1, 1, 0, -1, 1, 0, 1, -1, 0, 1, 0, -2, 0};
        return TriMesh.of(
                Arrays.stream(vertices).map(value -> value * scale + offset).toArray(),
                new int[] {0, 1, 2, 0, 2, 3, 1, 0, 4, 2, 1, 4, 3, 2, 4, 0, 3, 4});
    }

    /** Decodes a picture into rows, columns and channels. */
    private static int[][][] pixels(TriMesh mesh, int threads) throws IOException {
        return pixels(Assembly.of(List.of(mesh)), threads);
    }

    private static int[][][] pixels(Assembly assembly, int threads) throws IOException {
        byte[] png = Renderer.render(assembly, WIDTH, HEIGHT, 16, threads, Progress.NONE)
                .png();
        assertThat(ByteBuffer.wrap(png).getInt(16)).isEqualTo(WIDTH);
        assertThat(ByteBuffer.wrap(png).getInt(20)).isEqualTo(HEIGHT);
        assertThat(png).endsWith('I', 'E', 'N', 'D', 0xAE, 0x42, 0x60, 0x82);
        int[][][] pixels = new int[HEIGHT][WIDTH][3];
        try (InputStream rows = new InflaterInputStream(new ByteArrayInputStream(png, 41, png.length))) {
            for (int[][] row : pixels) {
                assertThat(rows.read()).as("the filter").isEqualTo(1);
                for (int i = 0; i < 3 * WIDTH; i++) {
                    row[i / 3][i % 3] = (rows.read() + (i < 3 ? 0 : row[i / 3 - 1][i % 3])) & 0xFF;
                }
            }
        }
        return pixels;
    }

    private static boolean isClay(int[] pixel) {
        return pixel[RED] > pixel[BLUE];
    }

    @Test
    void theMeshIsCentredWholeAndDarkensTheFloor() throws IOException {
        int[][][] pixels = pixels(pyramid(1, 0), 1);
        assertThat(isClay(pixels[HEIGHT / 2][WIDTH / 2])).isTrue();
        assertThat(Arrays.stream(pixels)
                        .filter(row -> Arrays.stream(row).anyMatch(RendererTest::isClay))
                        .count())
                .isBetween(HEIGHT * 7L / 10, HEIGHT * 9L / 10);
        assertThat(Arrays.stream(pixels[HEIGHT - 1])).noneMatch(RendererTest::isClay);
        int background = pixels[0][0][BLUE];
        assertThat(Arrays.stream(pixels)
                        .flatMap(Arrays::stream)
                        .filter(pixel -> pixel[BLUE] > pixel[RED] + 1)
                        .mapToInt(pixel -> pixel[BLUE])
                        .min()
                        .orElseThrow())
                .isLessThan(background - 40);
    }

    @Test
    void threadsScaleAndPositionDoNotChangeThePicture() throws IOException {
        int[][][] expected = pixels(pyramid(1, 0), 1);
        assertThat(pixels(pyramid(1, 0), 3)).isEqualTo(expected);
        assertThat(pixels(pyramid(0x1p-40, 0), 1)).isEqualTo(expected);
        assertThat(pixels(pyramid(1, 0x1p20), 1)).isEqualTo(expected);
    }

    @Test
    void aMeshWithNoExtentGivesAnEmptyPicture() throws IOException {
        assertThat(Arrays.stream(pixels(pyramid(0, 5), 1)).flatMap(Arrays::stream))
                .allMatch(pixel -> pixel[BLUE] > 200 && !isClay(pixel));
    }

    @Test
    void eachPartHasItsOwnColour() throws IOException {
        Assembly pair = Assembly.of(List.of(pyramid(1, 0), pyramid(1, 2)));
        int[][][] pixels = pixels(pair, 1);
        assertThat(Arrays.stream(pixels, HEIGHT / 2, HEIGHT).flatMap(Arrays::stream))
                .anyMatch(RendererTest::isClay);
        assertThat(Arrays.stream(pixels, 0, HEIGHT / 3).flatMap(Arrays::stream))
                .noneMatch(RendererTest::isClay)
                .anyMatch(pixel -> pixel[BLUE] > 2 * pixel[RED]);
        assertThat(pixels(pair, 3)).isEqualTo(pixels);
    }

    @Test
    void progressCanCancel() {
        assertThatThrownBy(() -> Renderer.render(pyramid(1, 0), WIDTH, HEIGHT, 1, 1, _ -> false))
                .isInstanceOf(CancellationException.class);
    }
}
