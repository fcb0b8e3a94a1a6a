package dev.steinet.formats.internal.elevation;

import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tags of a TIFF file's first image, and the keys that GeoTIFF keeps in three of them. */
record TiffTags(Directory directory) {
    private static final int KEY_DIRECTORY = 34735;
    private static final int TEXTS_OF_KEYS = 34737;
    private static final int NUMBERS_PER_KEY = 4;

    /** Returns no numbers for a tag that is missing or holds something else. */
    double[] numbers(int tag) {
        Entry entry = directory.getEntryById(tag);
        Object value = entry == null ? null : entry.getValue();
        Stream<Object> items = value != null && value.getClass().isArray()
                ? IntStream.range(0, Array.getLength(value)).mapToObj(at -> Array.get(value, at))
                : Stream.ofNullable(value);
        return items.filter(Number.class::isInstance)
                .mapToDouble(item -> ((Number) item).doubleValue())
                .toArray();
    }

    int whole(int tag, int otherwise) {
        return (int) Arrays.stream(numbers(tag)).findFirst().orElse(otherwise);
    }

    String text(int tag) {
        Entry entry = directory.getEntryById(tag);
        Object value = entry == null ? null : entry.getValue();
        return value instanceof String[] lines ? String.join(" ", lines) : Objects.toString(value, "");
    }

    /** Returns the code that a key holds, or 0. */
    int key(int key) {
        double[] keys = numbers(KEY_DIRECTORY);
        for (int at = NUMBERS_PER_KEY; at + NUMBERS_PER_KEY <= keys.length; at += NUMBERS_PER_KEY) {
            if (keys[at] == key && keys[at + 1] == 0) {
                return (int) keys[at + 3];
            }
        }
        return 0;
    }

    /** Returns the texts of all keys, which bars set apart. */
    String textOfKeys() {
        return text(TEXTS_OF_KEYS);
    }
}
