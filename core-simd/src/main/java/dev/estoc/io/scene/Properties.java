package dev.estoc.io.scene;

import dev.estoc.io.document.Fields;
import dev.estoc.io.stream.FormatException;
import dev.estoc.io.stream.TextInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * The optional fields of one kind of object in a scene file, each described once for reading and for writing. Reading
 * changes a definition, and writing leaves out what has its default.
 *
 * @param <D> the definition
 * @param <S> what the values are written from
 */
final class Properties<D, S> {
    /** Whole numbers up to this are exact as doubles. */
    private static final long EXACT = 1L << 53;

    private final S defaults;
    private final List<Property<D, S, ?>> all = new ArrayList<>();

    interface Reader<V> {
        V read(Fields fields, String name) throws FormatException;
    }

    interface Writer<V> {
        void write(Fields fields, String name, V value);
    }

    private record Property<D, S, V>(
            String name, Reader<V> reader, Writer<V> writer, BiFunction<D, V, D> with, Function<S, V> get) {
        D read(Fields fields, D definition) throws FormatException {
            return fields.has(name) ? with.apply(definition, reader.read(fields, name)) : definition;
        }

        void write(Fields fields, S source, S defaults) {
            if (!get.apply(source).equals(get.apply(defaults))) {
                writer.write(fields, name, get.apply(source));
            }
        }
    }

    Properties(S defaults) {
        this.defaults = defaults;
    }

    <V> Properties<D, S> add(
            String name, Reader<V> reader, Writer<V> writer, BiFunction<D, V, D> with, Function<S, V> get) {
        all.add(new Property<>(name, reader, writer, with, get));
        return this;
    }

    Properties<D, S> flag(String name, BiFunction<D, Boolean, D> with, Function<S, Boolean> get) {
        return add(name, Fields::flag, Fields::put, with, get);
    }

    Properties<D, S> number(String name, BiFunction<D, Double, D> with, Function<S, Double> get) {
        return add(name, Properties::number, Properties::putNumber, with, get);
    }

    /** 32 bits, given with or without a sign. */
    Properties<D, S> bits(String name, BiFunction<D, Integer, D> with, Function<S, Integer> get) {
        return add(
                name,
                Properties::bits,
                (fields, key, bits) -> fields.put(key, (double) Integer.toUnsignedLong(bits)),
                with,
                get);
    }

    /** 64 bits, in a string if a double could not hold them. */
    Properties<D, S> userData(BiFunction<D, Long, D> with, Function<S, Long> get) {
        Writer<Long> writer = (fields, name, value) -> {
            if (value > -EXACT && value < EXACT) {
                fields.put(name, value.doubleValue());
            } else {
                fields.put(name, value.toString());
            }
        };
        return add("user_data", Properties::userData, writer, with, get);
    }

    <E extends Enum<E>> Properties<D, S> choice(
            String name, List<E> choices, BiFunction<D, E, D> with, Function<S, E> get) {
        return add(
                name,
                (fields, key) -> choose(fields, key, fields.text(key), choices),
                (fields, key, value) -> fields.put(key, word(value)),
                with,
                get);
    }

    D read(Fields fields, D start) throws FormatException {
        D definition = start;
        for (Property<D, S, ?> property : all) {
            definition = property.read(fields, definition);
        }
        return definition;
    }

    Fields write(Fields fields, S source) {
        all.forEach(property -> property.write(fields, source, defaults));
        return fields;
    }

    /** A number, or "inf" or "-inf", which JSON lacks. */
    static double number(Fields fields, String name) throws FormatException {
        return switch (fields.isText(name) ? fields.text(name) : "") {
            case "inf", "Infinity" -> Double.POSITIVE_INFINITY;
            case "-inf", "-Infinity" -> Double.NEGATIVE_INFINITY;
            default -> fields.number(name);
        };
    }

    static void putNumber(Fields fields, String name, double number) {
        if (Double.isInfinite(number)) {
            fields.put(name, number > 0 ? "inf" : "-inf");
        } else {
            fields.put(name, number);
        }
    }

    static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }

    static <E extends Enum<E>> E choose(Fields fields, String name, String word, List<E> choices)
            throws FormatException {
        List<String> words = choices.stream().map(Properties::word).toList();
        int at = words.indexOf(word.toLowerCase(Locale.ROOT));
        if (at < 0) {
            throw fields.error(
                    name, "has " + TextInput.quote(word) + ", which is not one of " + String.join(", ", words));
        }
        return choices.get(at);
    }

    static <E extends Enum<E>> List<E> chooseAll(Fields fields, String name, List<E> choices) throws FormatException {
        List<E> chosen = new ArrayList<>();
        for (String word : fields.words(name)) {
            chosen.add(choose(fields, name, word, choices));
        }
        return chosen;
    }

    private static int bits(Fields fields, String name) throws FormatException {
        double number = fields.number(name);
        if (number != Math.rint(number) || number < Integer.MIN_VALUE || number >= 0x1p32) {
            throw fields.error(name, "must be a whole number of 32 bits, but is " + number);
        }
        return (int) (long) number;
    }

    private static long userData(Fields fields, String name) throws FormatException {
        String wanted = "must be a whole number of 64 bits, written as a string if it is beyond ±2^53";
        if (fields.isText(name)) {
            try {
                return Long.parseLong(fields.text(name));
            } catch (NumberFormatException _) {
                throw fields.error(name, wanted);
            }
        }
        double number = fields.number(name);
        if (number != Math.rint(number) || Math.abs(number) >= (double) EXACT) {
            throw fields.error(name, wanted);
        }
        return (long) number;
    }
}
