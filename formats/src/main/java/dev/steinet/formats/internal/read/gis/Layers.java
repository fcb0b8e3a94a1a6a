package dev.steinet.formats.internal.read.gis;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.read.table.Archive;
import dev.steinet.formats.internal.read.value.Names;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** Tells a Shapefile or a GeoPackage, bare or zipped, and picks its layer. JTS and SQLite are loaded only for those. */
public final class Layers {
    private static final String SHAPEFILE_MARK = "\0\0'\n\0\0\0\0";
    private static final String SQLITE_MARK = "SQLite format 3\0";

    /** The kind of geometry that is wanted, by which a layer is picked if none is named. */
    public enum Shape {
        POINT,
        POLYGON
    }

    private Layers() {}

    /** Returns nothing for a file of another format. */
    public static Optional<Layer> read(Source source, Optional<String> name, Shape shape) {
        String head = new String(source.firstBytes(), ISO_8859_1);
        if (head.startsWith(SQLITE_MARK)) {
            return Optional.of(GeoPackage.read(source, name, shape));
        }
        if (head.startsWith(SHAPEFILE_MARK) && source.partOr(Optional.empty()).isPresent()) {
            throw source.error("has no layers to pick from");
        }
        return head.startsWith(SHAPEFILE_MARK)
                ? Optional.of(Shapefile.read(source, source::sibling))
                : Optional.empty();
    }

    /** Returns nothing for an archive that holds neither format. */
    public static Optional<Layer> read(Source source, Archive archive, Optional<String> name, Shape shape) {
        List<String> files = archive.named("shp");
        if (files.isEmpty()) {
            List<String> packages = archive.named("gpkg");
            return packages.size() == 1 ? read(archive.entry(packages.get(0)), name, shape) : Optional.empty();
        }
        String file = pick(source, files, name, Layers::stem, other -> Shapefile.holds(archive.entry(other), shape));
        return Optional.of(Shapefile.read(
                archive.entry(file),
                extension -> archive.named(extension).stream()
                        .filter(other ->
                                other.equalsIgnoreCase(file.substring(0, file.length() - "shp".length()) + extension))
                        .findFirst()
                        .map(archive::entry)));
    }

    /** Returns the layer of this name, or the only one, or the only one that fits. */
    static <T> T pick(
            Source source, List<T> layers, Optional<String> name, Function<T, String> nameOf, Predicate<T> fits) {
        List<T> found = layers.stream()
                .filter(layer -> name.map(nameOf.apply(layer)::equalsIgnoreCase)
                        .orElseGet(() -> layers.size() == 1 || fits.test(layer)))
                .toList();
        if (found.size() != 1) {
            throw source.error(
                    layers.isEmpty()
                            ? "has no layer of features"
                            : "has the layers "
                                    + Names.list(layers.stream().map(nameOf).toList())
                                    + "; pick one with --layer, or with #NAME after the file's name");
        }
        return found.get(0);
    }

    private static String stem(String path) {
        return path.substring(path.lastIndexOf('/') + 1, path.lastIndexOf('.'));
    }
}
