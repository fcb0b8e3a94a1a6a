package dev.steinet.formats.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import dev.steinet.formats.internal.Source;
import dev.steinet.model.Certificate;
import dev.steinet.model.CostBound;
import dev.steinet.model.Device;
import dev.steinet.sndp.Edge;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Reads the bound and the design that a result claims. It judges only the form, and leaves the truth to the checkers. */
final class BoundReader implements StreamedLists.Reader {

    private final CertificateFields fields;
    private final List<Items<?, ?>> certificates = new ArrayList<>();
    private final List<Edge> design = new ArrayList<>();

    private record Items<C extends Certificate, I>(CertificateForm<C, I> form, List<I> seen) {
        void add(JsonNode item, CertificateFields fields) {
            seen.add(form.item().apply(item, fields));
        }

        C certificate(JsonNode object, CertificateFields fields) {
            fields.requireList(object, form.list());
            return form.whole().read(object, seen, fields);
        }
    }

    BoundReader(Source source, List<Device> sensors) {
        fields = new CertificateFields(source, sensors);
        CertificateForm.ALL.forEach(form -> certificates.add(new Items<>(form, new ArrayList<>())));
    }

    @Override
    public Optional<Consumer<JsonNode>> itemsOf(String list) {
        if (list.equals("sndp.edges")) {
            return Optional.of(item -> design.add(new Edge(
                    fields.sensor(item.path("u")),
                    fields.sensor(item.path("v")),
                    0,
                    item.path("cost").asDouble(Double.NaN))));
        }
        return certificates.stream()
                .filter(items ->
                        list.equals(items.form().field() + "." + items.form().list()))
                .findFirst()
                .map(items -> item -> items.add(item, fields));
    }

    /** Returns the edges of the SNDP design that it has seen. */
    List<Edge> design() {
        return design;
    }

    /** Takes the outline of the result whose lists it has seen. */
    CostBound read(JsonNode result) {
        CostBound bound = CostBound.of(
                fields.whole(result.path("lowerBound"), "lowerBound"),
                result.path("lowerBoundBy").asText());
        for (Items<?, ?> items : certificates) {
            if (result.hasNonNull(items.form().field())) {
                bound = bound.with(items.certificate(result.path(items.form().field()), fields));
            }
        }
        return bound;
    }
}
