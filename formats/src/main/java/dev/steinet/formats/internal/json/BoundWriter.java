package dev.steinet.formats.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.steinet.model.CostBound;
import dev.steinet.model.Device;
import dev.steinet.model.ShellCertificate;
import dev.steinet.model.ShellCertificate.Ball;
import dev.steinet.model.TreeCertificate;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** Writes the certificates of a result. */
final class BoundWriter {
    private BoundWriter() {}

    /** Writes the field into the open object; it is null for a bound without weighted shells. */
    static void writeCertificate(JsonGenerator json, CostBound bound, List<Device> sensors) throws IOException {
        if (bound.shells().isEmpty()) {
            json.writeNullField("certificate");
            return;
        }
        ShellCertificate certificate = bound.shells().get();
        json.writeObjectFieldStart("certificate");
        json.writeNumberField("lowerBound", certificate.relays());
        json.writeNumberField("capacity", ShellCertificate.CAPACITY);
        Json.list(json, "shells", certificate.shells(), shell -> {
            json.writeNumberField("weight", shell.weight());
            writeIds(json, "around", shell.balls().stream().map(Ball::sensor), sensors);
            json.writeFieldName("hops");
            json.writeArray(
                    shell.balls().stream().mapToInt(Ball::hops).toArray(),
                    0,
                    shell.balls().size());
            writeIds(json, "holes", shell.holes().stream(), sensors);
        });
        json.writeEndObject();
    }

    /** Writes the field {@code treeCertificate} into the open object; it is null for a bound without a tree. */
    static void writeTree(JsonGenerator json, CostBound bound, List<Device> sensors) throws IOException {
        if (bound.tree().isEmpty()) {
            json.writeNullField("treeCertificate");
            return;
        }
        json.writeObjectFieldStart("treeCertificate");
        treeFields(json, bound.tree().get(), sensors);
        json.writeEndObject();
    }

    /** Writes the field {@code tileCertificate} into the open object; it is null for a bound without tiles. */
    static void writeTiles(JsonGenerator json, CostBound bound, List<Device> sensors) throws IOException {
        if (bound.tiles().isEmpty()) {
            json.writeNullField("tileCertificate");
            return;
        }
        json.writeObjectFieldStart("tileCertificate");
        json.writeNumberField("lowerBound", bound.relaysInTiles());
        json.writeArrayFieldStart("tiles");
        for (TreeCertificate tile : bound.tiles()) {
            json.writeStartObject();
            treeFields(json, tile, sensors);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void treeFields(JsonGenerator json, TreeCertificate tree, List<Device> sensors) throws IOException {
        json.writeNumberField("lowerBound", tree.relays());
        json.writeNumberField("unit", TreeCertificate.UNIT);
        json.writeNumberField("directions", tree.directions());
        json.writeBooleanField("hulls", tree.hulls());
        Json.list(json, "path", tree.path(), stop -> {
            json.writeNumberField("weight", stop.weight());
            writeIds(json, "sensors", stop.sensors().stream(), sensors);
        });
    }

    private static void writeIds(JsonGenerator json, String name, Stream<Integer> numbers, List<Device> sensors)
            throws IOException {
        String[] ids = numbers.map(number -> sensors.get(number).id()).toArray(String[]::new);
        json.writeFieldName(name);
        json.writeArray(ids, 0, ids.length);
    }
}
