package dev.steinet.formats.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.steinet.formats.internal.text.Text;
import dev.steinet.model.NodeWeightedResult;
import dev.steinet.model.SndpResult;
import dev.steinet.sndp.Bottleneck;
import dev.steinet.sndp.Edge;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;

/** The {@code sndp} field of a result. */
public final class SndpJson {
    private SndpJson() {}

    /** Writes the result of {@code sndp}; {@code ids} names the nodes by number. */
    public static void write(SndpResult sndp, List<String> ids, Writer out) throws IOException {
        document(out, Json.FORMAT, json -> fields(json, sndp, ids));
    }

    /** As the other {@code write}, for a graph whose nodes have costs. */
    public static void write(NodeWeightedResult design, List<String> ids, Writer out) throws IOException {
        boolean feasible = design.bottleneck().isEmpty();
        document(out, Json.DEPLOYMENT_FORMAT, json -> {
            json.writeStringField("method", Text.kebab(design.method()));
            json.writeStringField("status", Text.kebab(design.status()));
            Json.number(json, "cost", feasible ? design.cost() : Double.NaN);
            Json.number(json, "nodeCost", feasible ? design.nodeCost() : Double.NaN);
            Json.number(json, "lowerBound", feasible ? design.lowerBound() : Double.NaN);
            double ratio = feasible ? design.measuredRatio() : Double.NaN;
            json.writeNullField("lpValue");
            Json.real(json, "alpha", ratio);
            json.writeNullField("provenRatio");
            Json.real(json, "measuredRatio", ratio);
            Json.strings(json, "nodes", design.nodes().stream().map(ids::get).toList());
            edgesOrCut(json, design.edges(), design.bottleneck(), ids);
        });
    }

    private static void document(Writer out, int format, Json.Fields fields) throws IOException {
        Json.document(out, format, json -> {
            json.writeObjectFieldStart("sndp");
            fields.write(json);
            json.writeEndObject();
        });
    }

    static void fields(JsonGenerator json, SndpResult sndp, List<String> ids) throws IOException {
        boolean feasible = sndp.bottleneck().isEmpty();
        json.writeStringField("method", Text.kebab(sndp.method()));
        json.writeStringField("status", Text.kebab(sndp.status()));
        Json.number(json, "cost", feasible ? sndp.cost() : Double.NaN);
        Json.number(json, "lowerBound", feasible ? sndp.lowerBound() : Double.NaN);
        Json.real(json, "lpValue", sndp.lpValue());
        Json.real(json, "alpha", feasible ? sndp.alpha() : Double.NaN);
        Json.real(json, "provenRatio", sndp.provenRatio());
        Json.real(json, "measuredRatio", feasible ? sndp.measuredRatio() : Double.NaN);
        edgesOrCut(json, sndp.edges(), sndp.bottleneck(), ids);
    }

    private static void edgesOrCut(JsonGenerator json, List<Edge> edges, Optional<Bottleneck> cut, List<String> ids)
            throws IOException {
        edges(json, edges, ids);
        Json.objectOrNull(json, "bottleneck", cut, bottleneck -> {
            json.writeStringField("u", ids.get(bottleneck.demand().u()));
            json.writeStringField("v", ids.get(bottleneck.demand().v()));
            json.writeNumberField("required", bottleneck.demand().paths());
            json.writeNumberField(
                    "found", bottleneck.nodes().size() + bottleneck.edges().size());
            Json.strings(
                    json, "nodes", bottleneck.nodes().stream().map(ids::get).toList());
            edges(json, bottleneck.edges(), ids);
        });
    }

    public static void edges(JsonGenerator json, List<Edge> edges, List<String> ids) throws IOException {
        Json.list(json, "edges", edges, edge -> {
            json.writeStringField("u", ids.get(edge.u()));
            json.writeStringField("v", ids.get(edge.v()));
            Json.number(json, "cost", edge.cost());
        });
    }
}
