package dev.steinet.formats.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steinet.formats.internal.Source;
import dev.steinet.model.Device;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Reads the values of a certificate. It judges only their form, and leaves the truth to the checkers. */
final class CertificateFields {
    private static final int NO_SUCH_SENSOR = -1;

    private final Source source;
    private final Map<String, Integer> numberOf = new HashMap<>();

    CertificateFields(Source source, List<Device> sensors) {
        this.source = source;
        sensors.forEach(sensor -> numberOf.put(sensor.id(), numberOf.size()));
    }

    void require(boolean holds, String otherwise) {
        if (!holds) {
            throw source.error(otherwise);
        }
    }

    /** An id that is not among the sensors gets a number that the checker refuses. */
    int sensor(JsonNode id) {
        return numberOf.getOrDefault(id.asText(), NO_SUCH_SENSOR);
    }

    <T> List<T> list(JsonNode parent, String field, Function<JsonNode, T> item) {
        requireList(parent, field);
        return parent.path(field).valueStream().map(item).toList();
    }

    void requireList(JsonNode parent, String field) {
        if (!parent.path(field).isArray()) {
            throw source.error("\"" + field + "\" in the certificate must be a list");
        }
    }

    int whole(JsonNode number, String what) {
        if (!number.canConvertToExactIntegral() || !number.canConvertToInt()) {
            throw source.error(what + " must be a whole number of at most " + Integer.MAX_VALUE);
        }
        return number.intValue();
    }
}
