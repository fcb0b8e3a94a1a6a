package dev.steinet.benchmarks.internal.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.steinet.benchmarks.internal.generate.Field;
import dev.steinet.benchmarks.model.Layout;
import dev.steinet.formats.InputFile;
import dev.steinet.formats.ResultWriter;
import dev.steinet.formats.internal.text.Text;
import dev.steinet.formats.options.ProblemReader;
import dev.steinet.model.Deployment;
import dev.steinet.space.LpSpace;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where a run's sensors come from: either a field or a file.
 *
 * @param file an absolute path
 */
public record SensorSource(
        String name, @Nullable Field field, @Nullable String file) {
    public static SensorSource generated(Field field) {
        boolean usualSize = field.equals(Field.of(field.layout(), field.sensors(), field.dimension()));
        String name = Text.kebab(field.layout()) + "-" + field.sensors()
                + (field.dimension() == 2 ? "" : "-" + field.dimension() + "d")
                + (usualSize ? "" : "-size" + Text.exact(field.size()));
        return new SensorSource(name, field, null);
    }

    static SensorSource read(String name, Path file) {
        return new SensorSource(name, null, file.toAbsolutePath().toString());
    }

    /** Reads the file, or the field as a table in memory, so that other files can be read beside it. */
    Deployment.Builder read(long seed, ProblemReader reader) {
        if (field == null) {
            return reader.builder(Objects.requireNonNull(file));
        }
        StringWriter table = new StringWriter();
        try {
            ResultWriter.writePoints(field.generate(seed), LpSpace.euclidean(field.dimension()), table);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return reader.builder(
                InputFile.of(name, new ByteArrayInputStream(table.toString().getBytes(UTF_8))));
    }

    public boolean has(Layout layout) {
        return field != null && field.layout() == layout;
    }
}
