package dev.steinet.formats.internal.read.json;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steinet.formats.internal.crs.Crs;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the coordinate system that JSON names, in the ways of GeoJSON and of Esri. */
public final class JsonSystem {
    private JsonSystem() {}

    /** Takes the value of a member such as {@code crs} or {@code spatialReference}. */
    public static Optional<Crs> of(JsonNode value) {
        return Stream.of("", "/properties/name", "/properties/code", "/properties/href", "/latestWkid", "/wkid", "/wkt")
                .map(pointer -> value.at(pointer).asText(""))
                .filter(text -> !text.isBlank())
                .findFirst()
                .map(Crs::named);
    }
}
