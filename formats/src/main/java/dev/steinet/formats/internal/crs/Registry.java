package dev.steinet.formats.internal.crs;

import dev.steinet.formats.internal.text.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** Looks systems and datums up in the tables of EPSG and Esri that proj4j ships. */
final class Registry {
    private static final Pattern NAMED_ENTRY = Pattern.compile("(?m)^# (.*)\\R<\\d+>(.*)<>");

    private Registry() {}

    /** Returns the parameters of a code such as {@code EPSG:25832}. */
    static Optional<String> definition(String code) {
        String start = "<" + code.substring(code.indexOf(':') + 1) + ">";
        return table(code.startsWith("ESRI") ? "nad/esri" : "nad/epsg")
                .lines()
                .filter(line -> line.startsWith(start))
                .findFirst()
                .map(line -> line.replaceAll("<\\d*>", "").strip());
    }

    /** Returns the parameters of the system that EPSG calls so, but for case and punctuation. */
    static Optional<String> definitionNamed(String name) {
        // Esri spells the years of these datums out.
        String key = Words.key(name).replaceFirst("^(wgs|nad|etrs|gda)19", "$1");
        return NAMED_ENTRY
                .matcher(table("nad/epsg"))
                .results()
                .filter(entry -> entry.group(1).regionMatches(true, 0, name, 0, 1)
                        && Words.key(entry.group(1)).equals(key))
                .map(entry -> entry.group(2).strip())
                .findFirst();
    }

    /** Returns the parameters of a datum and its ellipsoid, by the name that Esri gives it. */
    static Optional<String> datum(String name) {
        String end = ",\"d_" + name.toLowerCase(Locale.ROOT).replaceFirst("^d_", "") + '"';
        // EPSG's datum 6277 is that of the degrees 4277, and so on. A later one of the same name corrects an earlier.
        return Pattern.compile("\n(?=\\d{4},)")
                .splitAsStream(table("gdal_datum.csv"))
                .filter(row -> row.startsWith("6")
                        && row.strip().toLowerCase(Locale.ROOT).endsWith(end))
                .flatMap(row -> definition("EPSG:4" + row.substring(1, 4)).stream())
                .filter(degrees -> !degrees.contains("+pm="))
                .reduce((earlier, later) -> later)
                .map(Registry::withoutMethod);
    }

    /** As {@link #datum}, by the name of a system of degrees on it. */
    static Optional<String> datumOfDegrees(String name) {
        return definitionNamed(name.replaceFirst("^GCS_", ""))
                .filter(degrees -> degrees.contains("+proj=longlat") && !degrees.contains("+pm="))
                .map(Registry::withoutMethod);
    }

    private static String withoutMethod(String definition) {
        return definition.replaceAll("\\+proj=\\S+|\\+no_defs", "");
    }

    private static String table(String name) {
        try (InputStream stream = Objects.requireNonNull(Registry.class.getResourceAsStream("/proj4/" + name), name)) {
            return new String(stream.readAllBytes(), StandardCharsets.ISO_8859_1);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
