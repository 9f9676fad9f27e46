package dev.estoc.properties.io;

import static dev.estoc.io.MatrixFiles.DOUBLES;
import static dev.estoc.io.MatrixFiles.FLOATS;
import static dev.estoc.io.MatrixFiles.INTS;
import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.estoc.io.FileFormatException;
import dev.estoc.io.MatrixFiles;
import dev.estoc.io.MatrixFormat;
import dev.estoc.linalg.FloatMatrix;
import dev.estoc.linalg.IntMatrix;
import dev.estoc.linalg.Matrix;
import java.io.IOException;
import java.io.InputStream;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MatrixFilesTest {
    private static final String WIDE = "[[1.0, 2.0, 3.0],\n [4.0, 5.0, 6.0]]";

    @TempDir
    Path folder;

    /** Lines end at a slash, and MM stands for the start of a banner. */
    private static byte[] text(String text) {
        return text.replace('/', '\n').replace("MM", "%%MatrixMarket matrix").getBytes(UTF_8);
    }

    @ParameterizedTest
    @EnumSource(names = {"BINARY", "JSON", "NPY", "MATRIX_MARKET", "CSV"})
    void everyBitSurvives(MatrixFormat format) throws IOException {
        long[] bits = new Random(1).longs(60 * 150).toArray();
        // NaNs of each sign, with and without payloads, then infinities and zeros: as doubles, and as pairs of floats.
        long[] special = {
            0x7FF0_0000_0000_07A2L,
            0x7FF8L << 48,
            0xFFF8L << 48,
            -1,
            0x7FF0L << 48,
            0xFFF0L << 48,
            1L << 63,
            1,
            0x7F80_0001_FFC0_0000L,
            0x7F80_0000_FF80_0000L,
            0x7F7F_FFFF_15AE_43FDL
        };
        System.arraycopy(special, 0, bits, 0, special.length);
        MemorySegment data = MemorySegment.ofArray(bits);
        byte[] expected = data.toArray(JAVA_BYTE);
        Matrix doubles = Matrix.wrap(data, 60, 150);
        assertThat(again(DOUBLES, doubles, format).segment().toArray(JAVA_BYTE)).isEqualTo(expected);
        assertThat(again(FLOATS, FloatMatrix.wrap(data, 120, 150), format)
                        .segment()
                        .toArray(JAVA_BYTE))
                .isEqualTo(expected);
        assertThat(again(INTS, IntMatrix.wrap(data, 1, 18000), format).segment().toArray(JAVA_BYTE))
                .isEqualTo(expected);
        Matrix view = again(DOUBLES, doubles.block(0, 0, 4, 3).transpose(), format);
        assertThat(view.segment().getAtIndex(JAVA_LONG_UNALIGNED, 3 * 2 + 1)).isEqualTo(bits[60 + 2]);
    }

    private <M> M again(MatrixFiles<M> files, M matrix, MatrixFormat format) throws IOException {
        Path path = folder.resolve("no-extension");
        files.write(matrix, path, format);
        return files.read(path);
    }

    @ParameterizedTest
    @EnumSource(names = {"BINARY", "JSON", "NPY", "MATRIX_MARKET", "NALGEBRA"})
    void emptyShapesSurvive(MatrixFormat format) throws IOException {
        for (int[] shape : new int[][] {{0, 0}, {0, 3}, {3, 0}, {0, Integer.MAX_VALUE}}) {
            Matrix read = DOUBLES.fromBytes(DOUBLES.toBytes(Matrix.zeros(shape[0], shape[1]), format), format);
            assertThat(new int[] {read.rows(), read.columns()}).isEqualTo(shape);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            JSON                   | [[1.0, 2.0, 3.0],/ [4.0, 5.0, 6.0]]/
            CSV                    | 1.0,2.0,3.0/4.0,5.0,6.0/
            MATRIX_MARKET          | MM array real general/2 3/1.0/4.0/2.0/5.0/3.0/6.0/
            NALGEBRA               | [[1.0,4.0,2.0,5.0,3.0,6.0],2,3]/
            NALGEBRA_FIXED_ROWS    | [[1.0,4.0,2.0,5.0,3.0,6.0],null,3]/
            NALGEBRA_FIXED_COLUMNS | [[1.0,4.0,2.0,5.0,3.0,6.0],2,null]/
            """)
    void textIsLaidOutAsOtherProgramsExpect(MatrixFormat format, String text) throws IOException {
        assertThat(DOUBLES.toBytes(DOUBLES.fromJson(WIDE), format)).isEqualTo(text(text));
        assertThat(DOUBLES.toJson(DOUBLES.fromBytes(text(text), format))).isEqualTo(WIDE);
        byte[] wide = new String(text(text), UTF_8).replace("\n", "\r\n").getBytes(UTF_16);
        assertThat(DOUBLES.toJson(DOUBLES.fromBytes(wide, format))).isEqualTo(WIDE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            JSON           | [[1], [2]]                                                  | [1, 2]
            JSON           | {"name": [0], "data": [1, 2, 3, 4], "rows": 2, "columns": 2} | [[1, 2], [3, 4]]
            JSON           | [NaN, -Infinity, "Infinity", -0]                            | ["NaN", "-Infinity", "Infinity", -0.0]
            NALGEBRA_FIXED | [1, 4, 2, 5]                                                | [1, 4, 2, 5]
            NALGEBRA       | [[], 0, null]                                               | []
            CSV            | The stiffness of a beam/a;b/1,5;2//3;4                      | [[1.5, 2], [3, 4]]
            CSV            | The stiffness of a beam/1,2/3,4                             | [[1, 2], [3, 4]]
            CSV            | # saved by NumPy/1e0 2e0/3e0 4e0                            | [[1, 2], [3, 4]]
            MATRIX_MARKET  | MM array real symmetric/% note//2 2/1/2/3                   | [[1, 2], [2, 3]]
            MATRIX_MARKET  | MM array integer skew-symmetric/2 2/5                       | [[0, -5], [5, 0]]
            MATRIX_MARKET  | MM coordinate real general/2 2 3/1 2 1D1/2 1 3/1 2 1 % more | [[0, 11], [3, 0]]
            MATRIX_MARKET  | MM Coordinate Pattern Symmetric/2 2 2/1 1/2 1               | [[1, 1], [1, 0]]
            """)
    void textIsReadAsOthersWriteIt(MatrixFormat format, String text, String json) throws IOException {
        assertThat(DOUBLES.toJson(DOUBLES.fromBytes(text(text), format)))
                .isEqualTo(DOUBLES.toJson(DOUBLES.fromJson(json)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            JSON          | [[1, 2],/[3, 4],/[5]]                               | line 3: the rows are ragged: row 2 has 1
            JSON          | [[1, 2], 2, 1]                                      | nalgebra's layout
            JSON          | [[1, null]]                                         | $[0][1] is null
            JSON          | [[1], [2],]                                         | a comma too many
            MATRIX_MARKET | MM array real general 1 1/5                         | follows the banner
            JSON          | [[[1]]]                                             | $[0][0] must be a number
            JSON          | [1, 2] [3, 4]                                       | more follows
            JSON          | [[1, 2]                                             | truncated
            JSON          | {"rows": 2000000000, "columns": 9, "data": [1]}     | but the data has 1
            JSON          | {"rows": 1, "columns": 2, "data": [[1], [2]]}       | is 2x1, not 1x2
            NALGEBRA      | [[1, 2, 3], 2, null]                                | but the data has 3
            CSV           | 1,2/3                                               | line 2: column 2 of 2 has no number
            CSV           | 1,2/3,4,5                                           | line 2: the row has more
            CSV           | 1,oops/3,4                                          | mixes the number '1'
            CSV           | x,y                                                 | no row of numbers
            MATRIX_MARKET | MM array real general/2000000 2000000/1             | too short for the 4000000000000
            MATRIX_MARKET | MM coordinate real general/900000 900000 1/1 1 1    | too large to hold
            MATRIX_MARKET | MM coordinate real general/2 2 1/0 1 1              | line 3: '0' is not a row from 1 to 2
            MATRIX_MARKET | MM coordinate real general/2 2 2/1 1 1              | holds 1 of its 2
            MATRIX_MARKET | MM coordinate real symmetric/2 2 2/2 1 1/1 2 1      | one triangle
            MATRIX_MARKET | MM array real general/2 2/1 2/3 4                   | '2' is one number too many
            MATRIX_MARKET | MM array real general/1 1/1/2                       | comes after the 1 entries
            MATRIX_MARKET | MM array complex general/1 1/1 2                    | 'complex' is not supported
            BINARY        | 1,2                                                 | not a file in Estoc's binary format
            """)
    void faultsAreNamedWithTheirPlace(MatrixFormat format, String text, String message) {
        assertThatThrownBy(() -> DOUBLES.fromBytes(text(text), format))
                .isInstanceOf(FileFormatException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @EnumSource
    void damagedBytesGiveAMatrixOrAFormatError(MatrixFormat format) throws IOException {
        byte[] whole = DOUBLES.toBytes(DOUBLES.fromJson(WIDE), format);
        Random random = new Random(2);
        int refused = 0;
        for (int at = 0; at < whole.length; at++) {
            byte[] changed = whole.clone();
            changed[at] = (byte) (random.nextBoolean() ? random.nextInt() : "9-[]{\",% ".charAt(random.nextInt(9)));
            for (byte[] damaged : new byte[][] {changed, Arrays.copyOf(whole, at)}) {
                try {
                    assertThat(DOUBLES.fromBytes(damaged, format).rows()).isLessThan(10);
                } catch (FileFormatException _) {
                    refused++;
                }
            }
        }
        assertThat(refused).isGreaterThan(whole.length / 2);
    }

    @Test
    void storedSampleOfVersionOneIsReadAndWrittenAlike() throws IOException {
        try (InputStream stream = getClass().getResourceAsStream("/matrix-version-1.estoc")) {
            byte[] sample = stream.readAllBytes();
            assertThat(DOUBLES.toJson(DOUBLES.fromBytes(sample, MatrixFormat.BINARY)))
                    .isEqualTo(WIDE);
            assertThat(DOUBLES.toBytes(DOUBLES.fromJson(WIDE), MatrixFormat.BINARY))
                    .isEqualTo(sample);
            sample[19] = 0x7F;
            assertThatThrownBy(() -> DOUBLES.fromBytes(sample, MatrixFormat.BINARY))
                    .hasMessageContaining("truncated");
            sample[12] = 2;
            assertThatThrownBy(() -> DOUBLES.fromBytes(sample, MatrixFormat.BINARY))
                    .hasMessageContaining("version 2");
        }
    }

    @Test
    void aNumberIsConvertedOnlyIfItFits() throws IOException {
        byte[] npy = DOUBLES.toBytes(DOUBLES.fromJson("[2, 0.1]"), MatrixFormat.NPY);
        assertThat(FLOATS.fromBytes(npy, MatrixFormat.NPY).get(1, 0)).isEqualTo(0.1f);
        assertThatThrownBy(() -> INTS.fromBytes(npy, MatrixFormat.NPY)).hasMessageContaining("offset 136: 0.1 is not");
        assertThatThrownBy(() -> FLOATS.fromJson("[1e39]")).hasMessageContaining("too large for a float");
        byte[] huge = new String(npy, ISO_8859_1)
                .replace("(2, 1), }         ", "(2000000000, 9), }")
                .getBytes(ISO_8859_1);
        assertThatThrownBy(() -> DOUBLES.fromBytes(huge, MatrixFormat.NPY)).hasMessageContaining("truncated");
    }

    @Test
    void binaryFilesAreMappedInTheirOwnOrderAndType() throws IOException {
        FloatMatrix matrix = FLOATS.fromJson(WIDE).transpose();
        for (Path path : new Path[] {folder.resolve("a.estoc"), folder.resolve("a.NPY")}) {
            FLOATS.write(matrix, path);
            assertThat(MatrixFiles.suiting(path)).isSameAs(FLOATS);
            try (Arena arena = Arena.ofConfined()) {
                FloatMatrix mapped = FLOATS.map(path, arena);
                assertThat(mapped.segment().isMapped()).isTrue();
                assertThat(FLOATS.toJson(mapped.transpose())).isEqualTo(WIDE);
                assertThatThrownBy(() -> DOUBLES.map(path, arena)).hasMessageContaining("read it instead");
            }
        }
    }

    @Test
    void aVectorMayBeFlatOrNestedEitherWay() throws IOException {
        Path path = folder.resolve("v.json");
        for (String json : new String[] {"[1, 2]", "[[1, 2]]", "[[1], [2]]"}) {
            assertThat(INTS.toJson(INTS.readVector(Files.writeString(path, json))))
                    .isEqualTo("[1, 2]");
        }
        assertThatThrownBy(() -> INTS.readVector(Files.writeString(path, WIDE)))
                .hasMessageContaining("v.json: the file holds a 2x3 matrix, not a vector");
    }

    @Test
    void aMatrixThatTheFormatCannotHoldLeavesNoFile() throws IOException {
        Path path = folder.resolve("a.csv");
        Matrix infinite = DOUBLES.fromJson("[1, Infinity]");
        assertThatThrownBy(() -> DOUBLES.write(Matrix.zeros(0, 3), path)).hasMessageContaining("empty 0x3");
        assertThatThrownBy(() -> DOUBLES.write(infinite, path, MatrixFormat.NALGEBRA))
                .hasMessageContaining("(1, 0)");
        assertThat(folder).isEmptyDirectory();
    }
}
