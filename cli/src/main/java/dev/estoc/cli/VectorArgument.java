package dev.estoc.cli;

import dev.estoc.math.Vec3;
import java.util.Arrays;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads an option's value of the form X,Y,Z. */
final class VectorArgument implements ITypeConverter<Vec3> {
    @Override
    public Vec3 convert(String text) {
        double[] numbers;
        try {
            numbers = Arrays.stream(text.split(",", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        } catch (NumberFormatException _) {
            numbers = new double[0];
        }
        if (numbers.length != 3 || !Arrays.stream(numbers).allMatch(Double::isFinite)) {
            throw new TypeConversionException("'" + text + "' is not three finite numbers, such as 1,0,-2.5");
        }
        return new Vec3(numbers[0], numbers[1], numbers[2]);
    }
}
